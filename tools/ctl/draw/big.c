// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcd204ctl big: show digits two to four rows high. They are made of block characters from the
 * driver's font, so that none of the user's own glyphs is overwritten.
 */
#include <stdlib.h>
#include <string.h>

#include "field.h"

#define SHAPE_ROWS	5
#define SHAPE_COLUMNS	3
#define BULLET		0x2022
#define DEGREE		0xb0
#define MINUS		0x2212
#define FULL_BLOCK	0x2588

static const char big_chars[] = "0123456789-";
static const char *const shapes[SHAPE_ROWS] = {
	"### ##. ### ### #.# ### ### ### ### ### ...",
	"#.# .#. ..# ..# #.# #.. #.. ..# #.# #.# ...",
	"#.# .#. ### ### ### ### ### ..# ### ### ###",
	"#.# .#. #.. ..# ..# ..# #.# ..# #.# ..# ...",
	"### ### ### ### ..# ### ### ..# ### ### ...",
};

/*
 * How the five rows of a shape are shared among the rows of the display, for the heights 2, 3
 * and 4. Each string names the shape's rows that decide the top, the middle and the bottom of a
 * cell, with '-' for none. A middle that is on fills the whole cell.
 */
static const char *const parts[][MAX_ROWS] = {
	{ "012", "-34" },
	{ "--0", "1-2", "3-4" },
	{ "--0", "1-1", "2-3", "3-4" },
};

/*
 * The characters with nothing, the top, the bottom and both on. A height of 2 has room only
 * for thin bars.
 */
static const unsigned int thin[] = { ' ', 0x1fb82, 0x2582, 0x1fb80 };
static const unsigned int thick[] = { ' ', 0x2580, 0x2584, FULL_BLOCK };

static bool is_on(char shape_row, int column)
{
	return shape_row != '-' && shapes[shape_row - '0'][column] == '#';
}

static unsigned int block(int height, int row, int column)
{
	const char *part = parts[height - 2][row];

	if (is_on(part[1], column))
		return FULL_BLOCK;
	return (height == 2 ? thin : thick)[is_on(part[0], column) + 2 * is_on(part[2], column)];
}

/* Returns the column of shapes[] at which @cell's shape starts, or -1 if it has none. */
static int find_shape(const struct cell *cell)
{
	unsigned int ch = cell->chars[0] == MINUS ? '-' : cell->chars[0];
	const char *found = ch < 0x80 ? strchr(big_chars, ch) : NULL;

	return found ? (found - big_chars) * (SHAPE_COLUMNS + 1) : -1;
}

/* Returns what @row shows of a character that has no shape, and so takes one column. */
static struct cell small(const struct cell *cell, int height, int row)
{
	static const struct cell blank = { { ' ' } }, bullet = { { BULLET } };
	int upper_dot = (height - 1) / 2;

	switch (cell->chars[0]) {
	case ':':
		return row == upper_dot || row == upper_dot + 1 ? bullet : blank;
	case '.':
		return row == height - 1 ? bullet : blank;
	case DEGREE:
		return row == 0 ? *cell : blank;
	default:
		return row == height - 1 ? *cell : blank;
	}
}

static void add_row(struct text *out, const struct text *text, int height, int row)
{
	for (int i = 0; i < text->count; i++) {
		int shape = find_shape(&text->cells[i]);

		if (shape < 0) {
			text_repeat(out, ' ', 1);
			out->cells[out->count - 1] = small(&text->cells[i], height, row);
			continue;
		}
		text_repeat(out, ' ', i > 0 && find_shape(&text->cells[i - 1]) >= 0);
		for (int column = 0; column < SHAPE_COLUMNS; column++)
			text_repeat(out, block(height, row, shape + column), 1);
	}
}

enum status run_big(const struct args *args)
{
	struct text text = {}, out[MAX_ROWS] = {};
	struct row rows[MAX_ROWS];
	struct field field;

	field_open_rows(&field, args);
	if (field.height < 2)
		fail(STATUS_USAGE, "big digits need 2 to %d rows, and the field has 1", MAX_ROWS);
	text_add_words(&text, args->operands, args->operand_count);
	for (int i = 0; i < field.height; i++) {
		add_row(&out[i], &text, field.height, i);
		rows[i] = (struct row){
			.text = &out[i],
			.count = out[i].count,
			.indent = field_indent(&field, args->align, out[i].count),
		};
	}
	/* Text that is too wide is refused, since a number that is cut off is another number. */
	if (out[0].count > field.width)
		fail(STATUS_USAGE, "in big digits that takes %d columns, and the field has %d",
		     out[0].count, field.width);

	field_draw_rows(&field, rows);
	for (int i = 0; i < field.height; i++)
		free(out[i].cells);
	free(text.cells);
	return STATUS_OK;
}
