// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl guide: the order in which boards and panels are tried, until one fits. */
#include "boards.h"
#include "guide.h"

enum { TRY_EACH = -1, NAME_PINS = -2 };

/* Returns the words that say where the display is: a bus and an address, pins, or both. */
struct words place_of(const struct search *search)
{
	struct words place = search->pins;

	if (search->client.address)
		words_change(&place, "i2c_bus=%d,addr=0x%02x", search->client.bus,
			     search->client.address);
	return place;
}

static bool can_be_at(const struct board *board, int address)
{
	return board == &named_pins ||
	       (address >= board->first_address && address <= board->last_address);
}

static void start_over(struct search *search)
{
	search->board = search->first;
	search->panel = search->board->panels;
	search->light = NULL;
	search->light_is_settled = search->board->native;
}

/* Start on the boards from @first to @last. */
enum step try_boards(struct search *search, const struct board *first, const struct board *last)
{
	search->first = first;
	search->last = last;
	start_over(search);
	search->is_wired_so = first == &named_pins;
	search->is_first_guess = false;
	/* The driver finds a pin map by reading, and the user may be wrong about the chip. */
	if (first == i2c_boards && !search->map_was_read &&
	    search->client.address != NEVER_READ_ADDRESS)
		return STEP_DETECT;
	return STEP_FIRST_TRY;
}

/* The user must know of a second address before choosing a board that has one. */
static void offer_board(struct words wiring, const struct board *board)
{
	struct lcd204_config config;

	words_change(&wiring, "%s", board->words);
	if (!words_check(&wiring, &config) && config.board)
		menu_add(board - i2c_boards, "%s; this also writes to its backlight at 0x%02x",
			 board->label, config.board->address);
	else
		menu_add(board - i2c_boards, "%s", board->label);
}

static bool is_like_the_last(const struct board *board)
{
	return board != i2c_boards && board->label && !strcmp(board->label, board[-1].label);
}

enum step step_board(struct search *search)
{
	const struct board *first, *last;
	int choice;

	trial_stop();
	search->pins = (struct words){};
	menu_begin("What is it? Look at the chip and the print on its back.");
	for (const struct board *board = i2c_boards; board->label; board++)
		if (can_be_at(board, search->client.address) && !is_like_the_last(board))
			offer_board(place_of(search), board);
	menu_add(TRY_EACH, "a backpack whose chip I cannot read: try each");
	menu_add(NAME_PINS, "a backpack whose pins I can name, from its tracks or its plan");
	choice = menu_choose();
	if (choice == NAME_PINS)
		return STEP_EXPANDER;

	first = choice == TRY_EACH ? i2c_boards : &i2c_boards[choice];
	for (last = first; choice == TRY_EACH ? !last[1].native : is_like_the_last(last + 1);)
		last++;
	return try_boards(search, first, last);
}

/* Have the driver read a PCF8574 for its pin map. */
enum step step_detect(struct search *search)
{
	struct words place = place_of(search);
	enum step failure = trial_show(&place, "");
	char map[SYSFS_MAX], words[32];

	if (failure)
		return failure;
	search->map_was_read = true;
	sysfs_read(TRIAL_SYSFS, "pin_map", map);
	if (!strstr(map, " detected"))
		return STEP_FIRST_TRY;
	snprintf(words, sizeof(words), "pin_map=%.20s", strtok(map, " "));
	for (const struct board *board = i2c_boards; board->label; board++) {
		if (strcmp(board->words, words))
			continue;
		try_boards(search, board, board);
		search->is_wired_so = true;
	}
	return STEP_FIRST_TRY;
}

/* Start on the present board and panel, unless the driver's rules refuse them here. */
static enum step start_attempt(struct search *search)
{
	struct words *words = &search->attempt.words;
	struct lcd204_config config;

	search->attempt = (struct attempt){ .words = place_of(search), .too_dark = 100 };
	if (!can_be_at(search->board, search->client.address) ||
	    words_change(words, "%s", search->board->words) ||
	    words_change(words, "%s,%s", *search->panel, search->light ?: "") ||
	    words_check(words, &config))
		return STEP_NEXT_TRY;
	/* Where the wiring is known the light comes first: some panels cannot be read without. */
	return search->is_wired_so && !search->light_is_settled ? STEP_LIGHT : STEP_LOOK;
}

enum step step_first_try(struct search *search)
{
	start_over(search);
	return start_attempt(search);
}

/* Each board is tried with the likeliest panel before any is tried with the next. */
enum step step_next_try(struct search *search)
{
	if (search->is_first_guess && !search->is_wired_so)
		return STEP_BOARD;
	if (search->board != search->last) {
		search->board++;
		return start_attempt(search);
	}
	search->board = search->first;
	if (*++search->panel)
		return start_attempt(search);

	say("\nThat does not fit. Check the LCD's power and contrast: with both right, most\n"
	    "show a row of blocks before anything is sent to them. Check that no wire has come\n"
	    "out, and that its pins are soldered, not just pushed in.");
	if (*search->pins.text)
		say("Check the order of the data lines, and that you typed the lines' numbers.");
	else if (!search->board->native)
		say("A backpack that is wired in another way works once its pins are named.");
	return STEP_TROUBLE;
}
