// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl print: put text on one row. */
#include "draw.h"

enum status run_print(const struct args *args)
{
	struct input input = { .args = args };
	struct field field;

	field_open(&field, args);
	while (input_next(&input, NEVER)) {
		struct text text = {};

		text_add_words(&text, input.words, input.count);
		field_draw(&field, field_indent(&field, args->align, text.count), &text, 0);
		free(text.cells);
	}
	return STATUS_OK;
}
