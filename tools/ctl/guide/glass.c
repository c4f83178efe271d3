// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl guide: the patterns that it shows, and what the answers say about the module. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../rom-key.h"
#include "guide.h"

/*
 * The ruler has a character for each column, all the same in every font ROM. It lacks 0
 * and 1, which look like O and I. Each row starts further along it, by an odd step.
 */
#define RULER		"ABCDEFGHIJKLMNOPQRSTUVWXYZ23456789+=#%&?"
#define RULER_LENGTH	((int)sizeof(RULER) - 1)
#define RULER_STEP	13

#define MAX_ROWS	4
#define PATTERN_SIZE	(MAX_ROWS * (2 * RULER_LENGTH + 1))

/* The ruler is sent at this pace, so that a slow module is not taken for a miswired one. */
#define SLOW		"oscillator=100000"

enum sight { IN_ORDER, NOTHING, BLOCKS, JUMBLE, ON_AN_OLED };

static char ruler_cell(int row, int column, int columns)
{
	return RULER[(column + row * RULER_STEP) % RULER_LENGTH];
}

/* The frame has each row's number at both its ends, so that a lost character shows. */
static char frame_cell(int row, int column, int columns)
{
	return column && column < columns - 1 ? '-' : '1' + row;
}

/* Start a trial of @words with a pattern on it. Returns false if they are refused or unanswered. */
static bool show(struct words *words, struct lcd204_config *config, char pattern[PATTERN_SIZE],
		 char (*cell)(int row, int column, int columns))
{
	char *end = pattern;

	if (words_check(words, config))
		return false;
	for (int row = 0; row < config->layout.rows; row++) {
		for (int column = 0; column < config->layout.cols; column++)
			*end++ = cell(row, column, config->layout.cols);
		*end++ = '\n';
	}
	end[-1] = '\0';

	trial_start(words);
	say("\nTrying %s", words->text);
	if (trial_show(pattern))
		return true;
	say("The display does not answer%s.",
	    config->board ? ", or it is a version with another backlight chip" : "");
	return false;
}

static enum sight ask_sight(const struct board *board)
{
	struct menu menu = {};

	menu_add(&menu, "letters and digits in order, such as ABCDEFGH");
	menu_add(&menu, "nothing");
	menu_add(&menu, "blocks");
	menu_add(&menu, "a jumble of characters");
	/* A WS0010 often passes for an HD44780 from cold, and then fails after a reboot. */
	if (!board->native)
		menu_add(&menu, "letters in order on an OLED, which glows and has no backlight");
	return ask_menu("What does the display show?", &menu);
}

static enum sight look(const struct board *board)
{
	enum sight sight = ask_sight(board);
	static bool contrast_is_set;

	if (!contrast_is_set && (sight == NOTHING || sight == BLOCKS)) {
		say("\nTurn the contrast potentiometer slowly from end to end, if there is one.\n"
		    "On a backpack it is the small screw. Leave it where letters are clear; if\n"
		    "none come, leave it where blocks just show.");
		sight = ask_sight(board);
	}
	contrast_is_set = true;
	return sight;
}

/* Returns how many cells of the ruler's @row there are up to and including @end. */
static int width_to(char end, int row)
{
	int index = strchr(RULER, end) - RULER;

	return (index + row * (RULER_LENGTH - RULER_STEP)) % RULER_LENGTH + 1;
}

/* Returns the width of two rows that show the ruler from @row on, or 0 if they differ. */
static int width_of_pair(const char *ends, int row)
{
	int width = width_to(ends[0], row);

	return !ends[1] || width_to(ends[1], row + 1) == width ? width : 0;
}

static bool exchange_enables(struct words *words)
{
	char *first = words_value(words, "pin_en"), *second = words_value(words, "pin_en2");

	if (!first || !second)
		fail(STATUS_OTHER, "the halves have changed places: exchange the two E wires");
	words_change(words, "pin_en=%s,pin_en2=%s", second, first);
	free(first);
	free(second);
	return true;
}

/* Give @words the size and row order with which a ruler of @tried rows has these @ends. */
static bool take_ends(struct words *words, const char *ends, int tried)
{
	int rows = strlen(ends), width = width_of_pair(ends, 0), second_end;

	/* A single row has an even width, so an odd one means that it ends in the second line. */
	if (rows == 1 && tried == 2 && width % 2)
		return !words_change(words, "size=%dx1,split_row", 2 * width_to(ends[0], 1));
	if (!width || (rows > 1 && tried == 1))
		return false;
	if (rows <= 2 || (tried == MAX_ROWS && width_of_pair(ends + 2, 2) == width))
		return !words_change(words, "size=%dx%d", width, rows);

	if (tried == MAX_ROWS) {
		width = width_of_pair(ends, 2);
		return width > RULER_LENGTH / 2 && width_of_pair(ends + 2, 0) == width &&
		       exchange_enables(words) && !words_change(words, "size=%dx%d", width, rows);
	}

	/* The third and fourth rows show later parts of the controller's two lines. */
	second_end = width_of_pair(ends + 2, 0);
	if (second_end == 2 * width)
		return !words_change(words, "size=%dx%d", width, rows);
	return second_end && !words_change(words, "size=%dx%d,buffer_width=%d", width, rows,
					   second_end - width);
}

/* Leave in @answer just its characters, as the ruler has them. Returns false if it lacks one. */
static bool clean_ends(char *answer)
{
	char *end = answer;

	for (const char *at = answer; *at; at++)
		if (!strchr(" \t,", *at))
			*end++ = *at == '0' ? 'O' : *at == '1' ? 'I' : toupper((unsigned char)*at);
	*end = '\0';
	return *answer && !answer[strspn(answer, RULER)] && end - answer <= MAX_ROWS;
}

static bool measure(struct words *words, int tried_rows)
{
	for (;;) {
		char *answer = ask_text("Type the last character of each row, from the top down.");
		struct words sized = *words;
		struct lcd204_config config;

		if (!*answer)
			return false;
		if (clean_ends(answer) && take_ends(&sized, answer, tried_rows) &&
		    !words_check(&sized, &config)) {
			*words = sized;
			return true;
		}
		say("No module fits that. Look again, or press Enter to try something else.");
	}
}

static bool shows_frame(struct words *words)
{
	char pattern[PATTERN_SIZE], *rest = pattern;
	struct lcd204_config config;

	if (!show(words, &config, pattern, frame_cell))
		return false;
	while (rest)
		say("    [%s]", strsep(&rest, "\n"));
	return ask_yes("Does the display show just that, from corner to corner?");
}

/* Try @words, which have one of @board's panels. If that settles the size, they are given it. */
enum outcome try_panel(struct words *words, const struct board *board)
{
	struct words slow = *words;
	struct lcd204_config config;
	char pattern[PATTERN_SIZE];
	enum sight sight;

	if (words_change(&slow, SLOW) || !show(&slow, &config, pattern, ruler_cell))
		return NO_LETTERS;
	sight = look(board);
	if (sight != IN_ORDER && sight != ON_AN_OLED)
		return NO_LETTERS;
	if (sight == ON_AN_OLED)
		words_change(words, "controller=ws0010");
	if (!measure(words, config.layout.rows))
		return LETTERS;
	if (shows_frame(words))
		return SETTLED;
	return !words_change(words, SLOW) && shows_frame(words) ? SETTLED : LETTERS;
}

static bool is_lit(const struct words *words)
{
	trial_start(words);
	return !trial_has_light() || !trial_show("Light") || ask_yes("Is the backlight on?");
}

/* Find the backlight's polarity. @words need not have the size yet. */
void settle_light(struct words *words, const struct board *board)
{
	struct words sized = *words, other;
	struct lcd204_config config;

	/* Until the size is known, any that the wiring can have will do. */
	for (const char *const *panel = board->panels; *panel; panel++) {
		if (!words_check(&sized, &config))
			break;
		words_change(&sized, "%s", *panel);
	}
	if (is_lit(&sized))
		return;

	other = sized;
	if (board->other_light && !words_change(&other, "%s", board->other_light) &&
	    !words_check(&other, &config)) {
		say("\nTrying the backlight another way.");
		if (is_lit(&other)) {
			words_change(words, "%s", board->other_light);
			return;
		}
	}
	say("\nIf the module has a backlight, check its wires, and the jumper on a backpack.");
}

void settle_rom(struct words *words)
{
	struct lcd204_config config;
	char key[ROM_KEY_SIZE];
	struct menu menu = {};
	int choice;

	/* A controller with a ROM of its own has just that one. */
	if (words_check(words, &config) || config.rom != LCD204_ROM_A00)
		return;
	trial_start(words);
	if (!trial_show("ROM " ROM_KEY_CODES))
		fail(STATUS_IO, "the display has stopped answering; nothing was changed");

	for (enum lcd204_rom rom = 0; rom < LCD204_ROM_COUNT; rom++)
		menu_add(&menu, "%s", rom_key_text(key, rom));
	menu_add(&menu, "none of these");
	choice = ask_menu("Which two characters follow the word ROM?", &menu);
	if (choice == LCD204_ROM_COUNT)
		say("\nLetters and digits will be right, but accents and symbols may not be.");
	else if (choice != LCD204_ROM_A00)
		words_change(words, "font_rom=%s", lcd204_rom_names[choice]);
}
