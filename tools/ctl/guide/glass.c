// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl guide: the patterns that it shows, and what the answers say about the panel. */
#include "../rom-key.h"
#include "guide.h"

#define PATTERN_SIZE	(LCD204_MAX_CELLS + LCD204_MAX_ROWS)

/* The ruler is sent at this pace, so that a slow panel is not taken for a miswired one. */
#define SLOW		"oscillator=100000"

/* No glass is legible in a narrower range of contrast than this. */
#define CONTRAST_RANGE	12

enum sight { IN_ORDER, NOTHING, BLOCKS, JUMBLE, ON_AN_OLED };

/* The frame has each row's number at both its ends, so that a lost character shows. */
static char frame_cell(int row, int column, int columns)
{
	return column && column < columns - 1 ? '-' : '1' + row;
}

/* Fill @pattern for the panel that @words describe, and return its configuration. */
static struct lcd204_config draw(char pattern[PATTERN_SIZE], struct words *words,
				 char (*cell)(int row, int column, int columns))
{
	struct lcd204_config config;
	char *end = pattern;

	words_check(words, &config);
	for (int row = 0; row < config.layout.rows; row++) {
		for (int column = 0; column < config.layout.cols; column++)
			*end++ = cell(row, column, config.layout.cols);
		*end++ = '\n';
	}
	end[-1] = '\0';
	return config;
}

static enum step show_ruler(struct words words, struct lcd204_config *config)
{
	char pattern[PATTERN_SIZE];

	words_change(&words, SLOW);
	*config = draw(pattern, &words, ruler_cell);
	return trial_show(&words, pattern);
}

/* Find the backlight's polarity. */
enum step step_light(struct search *search)
{
	struct words words = search->attempt.words, other = words;
	const char *other_light = search->board->other_light;
	struct lcd204_config config;
	enum step failure;
	bool is_lit;

	if (search->light)
		words_change(&words, "%s", search->light);
	failure = trial_show(&words, "Light");
	if (failure)
		return failure;

	is_lit = !sysfs_is(TRIAL_SYSFS, "backlight", "1") || ask_yes("Is the backlight on?");
	if (!is_lit && !search->light && other_light && !words_change(&other, "%s", other_light) &&
	    !words_check(&other, &config)) {
		search->light = other_light;
		return STEP_LIGHT;
	}
	if (is_lit) {
		search->attempt.words = words;
	} else {
		say("\nIf the LCD has a backlight, check its wires, and the jumper on a backpack.");
		search->light = NULL;
	}
	search->light_is_settled = true;
	return search->attempt.is_settled ? STEP_ROM : STEP_LOOK;
}

static enum sight ask_sight(const struct board *board, bool sets_contrast)
{
	menu_begin("What does the display show?");
	menu_add(IN_ORDER, "letters and digits in order, such as ABCDEFGH");
	menu_add(NOTHING, "nothing%s", sets_contrast ? ", or it is too faint" : "");
	menu_add(BLOCKS, "blocks%s", sets_contrast ? ", or it is too dark" : "");
	menu_add(JUMBLE, "a jumble of characters");
	/* A WS0010 often passes for an HD44780 from cold, and then fails after a reboot. */
	if (!board->native)
		menu_add(ON_AN_OLED,
			 "letters in order on an OLED, which glows and has no backlight");
	return menu_choose();
}

/* Halve the range in which a contrast register may be right. Returns false when none is left. */
static bool adjust_contrast(struct attempt *attempt, int tried, enum sight sight)
{
	if (sight == NOTHING)
		attempt->too_faint = tried;
	else
		attempt->too_dark = tried;
	return attempt->too_dark - attempt->too_faint > CONTRAST_RANGE &&
	       !words_change(&attempt->words, "contrast=%d",
			     (attempt->too_faint + attempt->too_dark) / 2);
}

enum step step_look(struct search *search)
{
	struct attempt *attempt = &search->attempt;
	struct lcd204_config config;
	enum step failure = show_ruler(attempt->words, &config);
	char level[SYSFS_MAX];
	bool sets_contrast = sysfs_read(TRIAL_SYSFS, "contrast", level) > 0;
	enum sight sight;

	if (failure)
		return failure;
	sight = ask_sight(search->board, sets_contrast);
	if (sight == IN_ORDER || sight == ON_AN_OLED) {
		if (sight == ON_AN_OLED)
			words_change(&attempt->words, "controller=ws0010");
		search->first = search->board;
		search->last = search->board;
		search->is_wired_so = true;
		return STEP_MEASURE;
	}

	if (sight == JUMBLE || attempt->was_blank || config.type == &lcd204_types[LCD204_US2066])
		return STEP_NEXT_TRY;
	if (sets_contrast)
		return adjust_contrast(attempt, atoi(level), sight) ? STEP_LOOK : STEP_NEXT_TRY;
	say("\nTurn the contrast potentiometer slowly from end to end, if there is one.\n"
	    "On a backpack it is the small screw. Leave it where letters are clear; if\n"
	    "none come, leave it where blocks just show.");
	attempt->was_blank = true;
	return STEP_LOOK;
}

enum step step_measure(struct search *search)
{
	struct lcd204_config config;
	enum step failure = show_ruler(search->attempt.words, &config);
	char *answer;

	if (failure)
		return failure;
	answer = ask_text("Type the last character of each row, from the top down.");
	if (!*answer)
		return STEP_NEXT_TRY;
	if (ruler_measure(&search->attempt.words, answer, config.layout.rows))
		return STEP_FRAME;
	say("No LCD fits that. Look again, or press Enter to try something else.");
	return STEP_MEASURE;
}

enum step step_frame(struct search *search)
{
	struct attempt *attempt = &search->attempt;
	char pattern[PATTERN_SIZE], *rest = pattern;
	enum step failure;

	draw(pattern, &attempt->words, frame_cell);
	failure = trial_show(&attempt->words, pattern);
	if (failure)
		return failure;
	while (rest)
		say("    [%s]", strsep(&rest, "\n"));
	attempt->is_settled = ask_yes("Does the display show just that, from corner to corner?");
	if (attempt->is_settled)
		return search->light_is_settled ? STEP_ROM : STEP_LIGHT;
	if (attempt->is_slow)
		return STEP_NEXT_TRY;
	attempt->is_slow = true;
	words_change(&attempt->words, SLOW);
	return STEP_FRAME;
}

enum step step_rom(struct search *search)
{
	struct words *words = &search->attempt.words;
	struct lcd204_config config;
	enum step failure;
	int choice;

	/* A controller with a ROM of its own has just that one. */
	if (words_check(words, &config) || config.rom != LCD204_ROM_A00)
		return STEP_CONFIRM;
	failure = trial_show(words, "ROM " ROM_KEY_CODES);
	if (failure)
		return failure;

	menu_begin("Which two characters follow the word ROM?");
	for (enum lcd204_rom rom = 0; rom < LCD204_ROM_COUNT; rom++)
		menu_add(rom, "%s  %s", rom_keys[rom].chars, rom_keys[rom].looks);
	menu_add(LCD204_ROM_COUNT, "none of these");
	choice = menu_choose();
	if (choice == LCD204_ROM_COUNT)
		say("\nLetters and digits will be right, but accents and symbols may not be.");
	else if (choice != LCD204_ROM_A00)
		words_change(words, "font_rom=%s", lcd204_rom_names[choice]);
	return STEP_CONFIRM;
}
