// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl bar: draw a bar graph. */
#include <stdlib.h>
#include <string.h>

#include "field.h"

#define CELL_DOTS	5

/*
 * A cell with 0 to 5 columns of dots on. Unicode's blocks come in eighths, and the driver's
 * font draws these five at those widths.
 */
static const unsigned int blocks[CELL_DOTS + 1] = { ' ', 0x258f, 0x258d, 0x258c, 0x258a, 0x2588 };

/* Returns how full the bar is, from 0 to 1. "42%" is taken too, since df and others print that. */
static double parse_share(const struct args *args)
{
	char *word = args->operands[0], *percent = strrchr(word, '%');
	double max = args->max ? args->max : 100, share;

	if (percent && percent > word && !percent[1 + strspn(percent + 1, " \t\r\n")]) {
		*percent = '\0';
		max = 100;
	}
	share = parse_decimal("the value", word) / max;
	return share < 0 ? 0 : share > 1 ? 1 : share;
}

enum status run_bar(const struct args *args)
{
	double share = parse_share(args);
	struct text text = {};
	struct field field;
	int dots;

	field_open(&field, args);
	text_add(&text, args->label ? args->label : "");
	text_repeat(&text, ' ', text.count > 0);
	if (text.count >= field.width)
		fail(STATUS_USAGE, "the label leaves no room for a bar in %d cells", field.width);

	dots = share * (field.width - text.count) * CELL_DOTS + 0.5;
	text_repeat(&text, blocks[CELL_DOTS], dots / CELL_DOTS);
	text_repeat(&text, blocks[dots % CELL_DOTS], 1);
	field_draw(&field, 0, &text, 0);
	free(text.cells);
	return STATUS_OK;
}
