// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl marquee: scroll text that is too long for its field. */
#include <stdlib.h>
#include <time.h>

#include "field.h"

/* Liquid crystal is slow, so letters smear if the steps come much faster than this. */
#define DEFAULT_INTERVAL_MS	350
#define GAP_CELLS		4

static void scroll(const struct field *field, struct text *text, const struct args *args)
{
	int ms = args->interval ? parse_integer("--interval", args->interval, 1, 60000) : 350;
	struct timespec step = { .tv_sec = ms / 1000, .tv_nsec = ms % 1000 * 1000000L };
	int rounds = args->count, period = text->count + GAP_CELLS;

	/* The text's start is repeated after the gap, so that no frame has to wrap around. */
	text_repeat(text, ' ', GAP_CELLS);
	text_repeat(text, ' ', field->width);
	for (int i = 0; i < field->width; i++)
		text->cells[period + i] = text->cells[i];

	do {
		for (int first = 1; first <= period; first++) {
			nanosleep(&step, NULL);
			field_draw(field, 0, text, first);
		}
	} while (!args->count || --rounds);
}

enum status run_marquee(const struct args *args)
{
	struct text text = {};
	struct field field;

	field_open(&field, args);
	text_add_words(&text, args->operands, args->operand_count);
	field_draw(&field, 0, &text, 0);
	if (text.count > field.width)
		scroll(&field, &text, args);
	free(text.cells);
	return STATUS_OK;
}
