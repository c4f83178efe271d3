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
	struct text text = {}, out[LCD204_MAX_ROWS] = {};
	struct row rows[LCD204_MAX_ROWS];
	struct field field;

	field_open_rows(&field, args);
	if (field.height < 2)
		fail(STATUS_USAGE, "big digits need 2 to %d rows, and the field has 1",
		     LCD204_MAX_ROWS);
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
