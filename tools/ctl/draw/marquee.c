// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl marquee: scroll text that is too long for its field. */
#include "draw.h"

#define GAP_CELLS	4

/*
 * Set @ring to the input's text: with a gap after it if it must scroll, or else padded to @width.
 * Returns whether that is another than before. If it is not, the scrolling goes on.
 */
static bool load(struct text *ring, const struct input *input, int width)
{
	struct text old = *ring;
	bool same;

	*ring = (struct text){};
	text_add_words(ring, input->words, input->count);
	text_repeat(ring, ' ', ring->count > width ? GAP_CELLS : width - ring->count);
	same = ring->count == old.count &&
	       !memcmp(ring->cells, old.cells, old.count * sizeof(*old.cells));
	free(old.cells);
	return !same;
}

enum status run_marquee(const struct args *args)
{
	int ms = args->interval ? parse_integer("--interval", args->interval, 1, 60000) : STEP_MS;
	long long step = 0, next_step = NEVER, rounds = args->count ?: NEVER;
	struct input input = { .args = args };
	struct text ring = {};
	struct field field;

	field_open(&field, args, 1);
	for (;;) {
		if (input_next(&input, next_step)) {
			if (!load(&ring, &input, field.width) && next_step != NEVER)
				continue;
			step = 0;
		} else if (next_step != NEVER) {
			step++;
		} else {
			return STATUS_OK;
		}
		for (int i = 0; i < field.width; i++)
			field.cells[0][i] = ring.cells[(step + i) % ring.count];
		field_draw(&field);
		next_step = now_ms() + ms;
		if (ring.count == field.width || step / ring.count == rounds)
			next_step = NEVER;
	}
}
