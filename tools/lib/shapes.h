/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Bars and big digits, made of block characters from the driver's font so that none of the user's
 * own glyphs is overwritten. The Python package's tables are generated from these.
 */
#ifndef SHAPES_H
#define SHAPES_H

#define CELL_WIDTH	5
#define CELL_HEIGHT	8
#define FULL_BLOCK	0x2588

#define BIG_CHARS	"0123456789-"
#define BIG_COLUMNS	3

/* A cell with 0 to 5 columns of dots on. */
extern const unsigned int bar_blocks[CELL_WIDTH + 1];

/* Returns a cell of @ch, which is one of BIG_CHARS, at a @height of 2 to 4 rows. */
unsigned int big_cell(char ch, int height, int row, int column);

/* Returns what @row shows of any other character, which takes one column. */
unsigned int big_small(unsigned int ch, int height, int row);

#endif
