// SPDX-License-Identifier: GPL-2.0-only
/* Bars and big digits. */
#include <stdbool.h>
#include <string.h>

#include "shapes.h"

#define BULLET	0x2022
#define DEGREE	0xb0

/* Unicode's blocks come in eighths, and the driver's font draws these five in fifths. */
const unsigned int bar_blocks[CELL_WIDTH + 1] = { ' ', 0x258f, 0x258d, 0x258c, 0x258a, FULL_BLOCK };

static const char *const shapes[] = {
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
static const char *const parts[][4] = {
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

unsigned int big_cell(char ch, int height, int row, int column)
{
	const char *part = parts[height - 2][row];

	column += (strchr(BIG_CHARS, ch) - BIG_CHARS) * (BIG_COLUMNS + 1);
	if (is_on(part[1], column))
		return FULL_BLOCK;
	return (height == 2 ? thin : thick)[is_on(part[0], column) + 2 * is_on(part[2], column)];
}

unsigned int big_small(unsigned int ch, int height, int row)
{
	int upper_dot = (height - 1) / 2;

	if (ch == ':')
		return row == upper_dot || row == upper_dot + 1 ? BULLET : ' ';
	if (row != (ch == DEGREE ? 0 : height - 1))
		return ' ';
	return ch == '.' ? BULLET : ch;
}
