// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl print: put text on one row. */
#include <stdlib.h>

#include "field.h"

enum status run_print(const struct args *args)
{
	struct text text = {};
	struct field field;

	field_open(&field, args);
	text_add_words(&text, args->operands, args->operand_count);
	field_draw(&field, field_indent(&field, args->align, text.count), &text, 0);
	free(text.cells);
	return STATUS_OK;
}
