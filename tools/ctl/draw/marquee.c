// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl marquee: scroll text that is too long for its field. */
#include "draw.h"

#define GAP_CELLS	4

struct marquee {
	struct text text;
	int period;		/* the steps of one round, or 0 if the text fits */
	long long step;		/* how many have been taken */
};

/* Returns whether the text is another than before. If it is not, the scrolling goes on. */
static bool load(struct marquee *marquee, const struct input *input, int width)
{
	struct text text = {}, old = marquee->text;
	bool same;

	text_add_words(&text, input->words, input->count);
	marquee->period = text.count > width ? text.count + GAP_CELLS : 0;
	/* The text's start is repeated after the gap, so that no frame has to wrap around. */
	text_repeat(&text, ' ', GAP_CELLS + width);
	for (int i = 0; marquee->period && i < width; i++)
		text.cells[marquee->period + i] = text.cells[i];

	same = text.count == old.count &&
	       !memcmp(text.cells, old.cells, text.count * sizeof(*text.cells));
	free(old.cells);
	marquee->text = text;
	return !same;
}

enum status run_marquee(const struct args *args)
{
	int ms = args->interval ? parse_integer("--interval", args->interval, 1, 60000) : STEP_MS;
	struct input input = { .args = args };
	struct marquee marquee = {};
	long long next_step = NEVER, rounds = args->count ?: NEVER;
	struct field field;

	field_open(&field, args);
	for (;;) {
		if (input_next(&input, next_step)) {
			if (!load(&marquee, &input, field.width) && next_step != NEVER)
				continue;
			marquee.step = 0;
		} else if (next_step != NEVER) {
			marquee.step++;
		} else {
			break;
		}
		field_draw(&field, 0, &marquee.text, marquee.step % (marquee.period ?: 1));
		next_step = now_ms() + ms;
		if (!marquee.period || marquee.step / marquee.period == rounds)
			next_step = NEVER;
	}
	free(marquee.text.cells);
	return STATUS_OK;
}
