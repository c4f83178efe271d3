// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl print */
#include <stdlib.h>

#include "field.h"

enum status run_print(const struct args *args)
{
	struct text text = {};
	struct field field;
	int spare, indent = 0;

	field_open(&field, args);
	text_add_words(&text, args->operands, args->operand_count);
	spare = field.width - text.count;
	if (spare > 0 && args->align != ALIGN_LEFT)
		indent = args->align == ALIGN_RIGHT ? spare : spare / 2;
	field_draw(&field, indent, &text, 0);
	free(text.cells);
	return STATUS_OK;
}
