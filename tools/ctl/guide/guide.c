// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl guide: the order in which boards and modules are tried, until one fits. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../../lib/i2c.h"
#include "boards.h"
#include "guide.h"

/**
 * struct search - what is known so far
 * @place: where the display is
 * @found: its description, once a panel has been settled
 * @tried: the descriptions that have been tried, so that none is tried twice
 * @tried_count: how many there are
 */
struct search {
	struct place place;
	struct words found;
	struct words *tried;
	size_t tried_count;
};

static struct words wiring_of(const struct search *search, const struct board *board)
{
	struct words wiring = search->place.words;

	words_change(&wiring, "%s", board->words);
	return wiring;
}

static enum outcome try_once(struct search *search, const struct board *board,
			     struct words words, const char *panel)
{
	enum outcome outcome;

	words_change(&words, "%s", panel);
	for (size_t i = 0; i < search->tried_count; i++)
		if (!strcmp(search->tried[i].text, words.text))
			return NO_LETTERS;
	search->tried = must(reallocarray(search->tried, search->tried_count + 1, sizeof(words)));
	search->tried[search->tried_count++] = words;

	outcome = try_panel(&words, board);
	search->found = words;
	return outcome;
}

/* The wiring is known. The light comes first, since some modules cannot be read without it. */
static bool try_known_board(struct search *search, const struct board *board)
{
	struct words wiring = wiring_of(search, board);

	if (!board->native)
		settle_light(&wiring, board);
	for (const char *const *panel = board->panels; *panel; panel++)
		if (try_once(search, board, wiring, *panel) == SETTLED)
			return true;
	return false;
}

/* The wiring is a guess, which any letters at all bear out. */
static bool try_guess(struct search *search, const struct board *board, const char *panel)
{
	enum outcome outcome = try_once(search, board, wiring_of(search, board), panel);

	if (outcome == SETTLED)
		settle_light(&search->found, board);
	return outcome == SETTLED || (outcome == LETTERS && try_known_board(search, board));
}

static bool try_named_pins(struct search *search)
{
	struct words wiring = search->place.words;
	struct board board = named_pins;

	board.words = wiring.text;
	return ask_expander_pins(&wiring) && try_known_board(search, &board);
}

static bool can_be_at(const struct board *board, int address)
{
	return address >= board->first_address && address <= board->last_address;
}

/* Try the backpacks that have @label, or all if that is NULL, with the likeliest panel first. */
static bool try_backpacks(struct search *search, const char *label)
{
	for (const char *const *panel = i2c_boards->panels; *panel; panel++)
		for (const struct board *board = i2c_boards; board->label; board++)
			if (!board->native && can_be_at(board, search->place.address) &&
			    (!label || !strcmp(board->label, label)) &&
			    try_guess(search, board, *panel))
				return true;
	return false;
}

/* The user must know of a second address before choosing a board that has one. */
static void offer_board(struct menu *menu, const struct search *search, const struct board *board)
{
	struct words wiring = wiring_of(search, board);
	struct lcd204_config config;

	if (!words_check(&wiring, &config) && config.board)
		menu_add(menu, "%s; this also writes to its backlight at 0x%02x", board->label,
			 config.board->address);
	else
		menu_add(menu, "%s", board->label);
}

/* Returns the first board with the label that the user chooses, or NULL for "try each". */
static const struct board *ask_board(const struct search *search)
{
	const struct board *boards[MENU_MAX] = {};
	struct menu menu = {};

	for (const struct board *board = i2c_boards; board->label; board++) {
		if (!can_be_at(board, search->place.address) ||
		    (menu.count && !strcmp(board->label, boards[menu.count - 1]->label)))
			continue;
		boards[menu.count] = board;
		offer_board(&menu, search, board);
	}
	menu_add(&menu, "a backpack whose chip I cannot read: try each");
	boards[menu.count] = &named_pins;
	menu_add(&menu, "a backpack whose pins I can name, from its tracks or its schematic");
	return boards[ask_menu("What is it? Look at the chip and the print on its back.", &menu)];
}

/* Have the driver read a PCF8574 for its pin map. Returns the board that has it, or NULL. */
static const struct board *detect_board(const struct search *search)
{
	const char *map;
	char words[32];

	trial_start(&search->place.words);
	map = trial_detected_map();
	snprintf(words, sizeof(words), "pin_map=%.20s", map ?: "");
	for (const struct board *board = i2c_boards; board->label; board++)
		if (!strcmp(board->words, words))
			return board;
	return NULL;
}

static bool try_pcf8574(struct search *search)
{
	const struct board *board = detect_board(search);

	return board ? try_known_board(search, board) :
		       try_guess(search, i2c_boards, i2c_boards->panels[0]);
}

static bool try_chosen_board(struct search *search)
{
	const struct board *board = ask_board(search);

	if (board == &named_pins)
		return try_named_pins(search);
	if (board && board->native)
		return try_known_board(search, board);
	if (!search->tried_count && (!board || board == i2c_boards) && try_pcf8574(search))
		return true;
	return try_backpacks(search, board ? board->label : NULL);
}

/*
 * A native controller would take a PCF8574's bytes for instructions, and one of those can
 * turn an ST7032's booster on. So a PCF8574 is tried unasked only where none is likely.
 */
static bool is_likely_a_backpack(const struct place *place)
{
	return place->answers && (place->address < FIRST_NATIVE_ADDRESS || place->address == 0x3f);
}

static void advise_checks(void)
{
	say("\nThat does not fit. Check the module's power and contrast: with both right, most\n"
	    "LCDs show a row of blocks before anything is sent to them. Check that its pins are\n"
	    "soldered, not just pushed in.");
}

static bool search_i2c(struct search *search)
{
	if (is_likely_a_backpack(&search->place) && try_pcf8574(search))
		return true;
	while (!try_chosen_board(search)) {
		advise_checks();
		say("A backpack that is wired in another way works once its pins are named.");
		if (!ask_yes("Choose again what it is?"))
			return false;
		/* The user may have mended something, so what has failed gets another try. */
		search->tried_count = 0;
	}
	return true;
}

static bool search_gpio(struct search *search)
{
	if (try_known_board(search, &named_pins))
		return true;
	advise_checks();
	say("Check the order of the data lines, and that you typed GPIO numbers.");
	return false;
}

enum status run_guide(const struct args *args)
{
	struct search search = {};

	trial_prepare();
	say("This finds out what your display is, by showing patterns and asking what you see.\n"
	    "Type quit or press Ctrl-C at any time, and nothing is changed.");
	search.place = ask_place();
	if (!(search.place.address ? search_i2c(&search) : search_gpio(&search)))
		fail(STATUS_NO_DISPLAY, "nothing that was tried fits; nothing was changed");
	settle_rom(&search.found);
	trial_stop();
	free(search.tried);
	puts(search.found.text);
	return STATUS_OK;
}
