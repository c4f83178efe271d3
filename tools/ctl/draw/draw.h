/* SPDX-License-Identifier: GPL-2.0-only */
/* What the commands that draw share: text as cells, fields to put it in, input and the light. */
#ifndef DRAW_H
#define DRAW_H

#include "../../lib/unicode.h"
#include "../display.h"
#include "../wait.h"

/*
 * A cell has room for this many characters. That is more than the driver keeps of one, and few
 * enough that the 160 cells of a 40x4 fit in one write.
 */
#define CELL_CHARS	6

/* A cell holds a character and those that combine with it. The unused places are 0. */
struct cell {
	unsigned int chars[CELL_CHARS];
};

/* A text starts zeroed and grows as it is added to. Its @cells are on the heap. */
struct text {
	struct cell *cells;
	int count;
};

void text_add(struct text *text, const char *string);
void text_add_words(struct text *text, char *const *words, int count);
void text_add_cell(struct text *text, const struct cell *cell);
void text_repeat(struct text *text, unsigned int ch, int count);

/* Add a bar of so many @cells, which is empty at a @share of 0 and full at 1. */
void text_add_bar(struct text *text, double share, int cells);

/* Liquid crystal is slow, so letters smear if they scroll much faster than this. */
#define STEP_MS	350

/*
 * A field is the part of the display that --row, --column, --width and --height describe.
 * Text is put in its @cells, which are then drawn together. A zeroed cell is blank.
 */
struct field {
	struct display display;
	int row;
	int column;
	int width;
	int height;
	enum align align;
	struct cell cells[LCD204_MAX_ROWS][LCD204_MAX_COLS];
};

/* Open a blank field. Without --height it has @rows rows, or as many as there is room for. */
void field_open(struct field *field, const struct args *args, int rows);

/* Replace a @row, from 0, with @count cells, aligned and cut to fit. */
void field_put(struct field *field, int row, const struct cell *cells, int count);

/* Add the field to a message, or draw it in one write. */
void field_add(struct message *message, const struct field *field);
void field_draw(const struct field *field);

/*
 * Break @words into rows, and fill @field with them from its row @top on, which may lie above
 * the field. Returns how many rows they take, in view or not.
 */
int wrap(struct field *field, int top, char *const *words, int count);

/* A line is cut off after this many bytes. */
#define INPUT_LINE_MAX	4096

/* An input starts zeroed, but for @args. @words and @count are the text that was read last. */
struct input {
	const struct args *args;
	char **words;
	int count;
	bool ended;
	char *word;
	size_t length;
	char line[INPUT_LINE_MAX + 1];
};

/* Returns whether there is a new text by @deadline. With NEVER, false means that none will come. */
bool input_next(struct input *input, long long deadline);

/* Add the sequence that switches the light. It keeps the brightness, unless that is 0. */
void light_add(struct message *message, const struct display *display, bool on);

/*
 * An alert claims the light until it ends. Meanwhile pages puts off switching it, or the alert
 * would put back a state that is out of date.
 */
void light_claim(const struct display *display);
bool light_is_claimed(const struct display *display);

#endif
