// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl bar: draw a bar graph. */
#include "draw.h"

/* Returns the value as a share of a full bar. "42%" is taken too, since df prints that. */
static double parse_share(const struct args *args)
{
	char *word = args->operands[0], *percent = strrchr(word, '%');
	double max = args->max ? args->max : 100;

	if (percent && percent > word && !percent[1 + strspn(percent + 1, " \t\r\n")]) {
		*percent = '\0';
		max = 100;
	}
	return parse_decimal("the value", word) / max;
}

enum status run_bar(const struct args *args)
{
	double share = parse_share(args);
	struct text text = {};
	struct field field;

	field_open(&field, args, 1);
	text_add(&text, args->label ? args->label : "");
	text_repeat(&text, ' ', text.count > 0);
	if (text.count >= field.width)
		fail(STATUS_USAGE, "the label leaves no room for a bar in %d cells", field.width);

	text_add_bar(&text, share, field.width - text.count);
	field_put(&field, 0, text.cells, text.count);
	field_draw(&field);
	return STATUS_OK;
}
