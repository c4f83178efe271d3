// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl print: put text on one row. */
#include "draw.h"

enum status run_print(const struct args *args)
{
	struct input input = { .args = args };
	struct field field;

	field_open(&field, args, 1);
	while (input_next(&input, NEVER)) {
		struct text text = {};

		text_add_words(&text, input.words, input.count);
		field_put(&field, 0, text.cells, text.count);
		field_draw(&field);
		free(text.cells);
	}
	return STATUS_OK;
}
