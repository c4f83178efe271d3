// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl guide: a pattern from whose last characters the size of a panel can be told. */
#include "guide.h"

/*
 * The ruler has a character for each column, all the same in every font ROM. It lacks 0
 * and 1, which look like O and I. Each row starts further along it, by an odd step.
 */
#define RULER		"ABCDEFGHIJKLMNOPQRSTUVWXYZ23456789+=#%&?"
#define RULER_LENGTH	((int)sizeof(RULER) - 1)
#define RULER_STEP	13

char ruler_cell(int row, int column, int columns)
{
	return RULER[(column + row * RULER_STEP) % RULER_LENGTH];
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
	struct words first = words_value(words, "pin_en"), second = words_value(words, "pin_en2");
	bool are_named = *first.text && *second.text;

	if (are_named)
		words_change(words, "pin_en=%s,pin_en2=%s", second.text, first.text);
	else
		say("The halves have changed places: exchange the two E wires.");
	return are_named;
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
	if (rows <= 2 || (tried == LCD204_MAX_ROWS && width_of_pair(ends + 2, 2) == width))
		return !words_change(words, "size=%dx%d", width, rows);

	if (tried == LCD204_MAX_ROWS) {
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
	return *answer && !answer[strspn(answer, RULER)] && end - answer <= LCD204_MAX_ROWS;
}

/* Give @words the size that the user's @answer tells. Returns false if no panel fits it. */
bool ruler_measure(struct words *words, char *answer, int tried_rows)
{
	struct lcd204_config config;
	struct words sized = *words;

	if (!clean_ends(answer) || !take_ends(&sized, answer, tried_rows) ||
	    words_check(&sized, &config))
		return false;
	*words = sized;
	return true;
}
