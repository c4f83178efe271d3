// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl big: show digits two to four rows high. */
#include "../../lib/shapes.h"
#include "draw.h"

#define MINUS	0x2212

/* Returns the one of BIG_CHARS that @cell is, or 0. */
static char big_char(const struct cell *cell)
{
	unsigned int ch = cell->chars[0] == MINUS ? '-' : cell->chars[0];

	return ch < 0x80 && strchr(BIG_CHARS, ch) ? ch : 0;
}

static void add_row(struct text *out, const struct text *text, int height, int row)
{
	for (int i = 0; i < text->count; i++) {
		const struct cell *cell = &text->cells[i];

		if (!big_char(cell)) {
			text_repeat(out, big_small(cell->chars[0], height, row), 1);
			/* A character keeps its combining marks. */
			if (out->cells[out->count - 1].chars[0] == cell->chars[0])
				out->cells[out->count - 1] = *cell;
			continue;
		}
		text_repeat(out, ' ', i > 0 && big_char(cell - 1));
		for (int column = 0; column < BIG_COLUMNS; column++)
			text_repeat(out, big_cell(big_char(cell), height, row, column), 1);
	}
}

enum status run_big(const struct args *args)
{
	struct text text = {};
	struct field field;

	field_open(&field, args, LCD204_MAX_ROWS);
	if (field.height < 2)
		fail(STATUS_USAGE, "big digits need 2 to %d rows, and the field has 1",
		     LCD204_MAX_ROWS);
	text_add_words(&text, args->operands, args->operand_count);
	for (int row = 0; row < field.height; row++) {
		struct text out = {};

		add_row(&out, &text, field.height, row);
		/* Too wide a text is refused, since a number that is cut off is another number. */
		if (out.count > field.width)
			fail(STATUS_USAGE,
			     "in big digits that takes %d columns, and the field has %d",
			     out.count, field.width);
		field_put(&field, row, out.cells, out.count);
	}
	field_draw(&field);
	return STATUS_OK;
}
