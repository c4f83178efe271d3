// SPDX-License-Identifier: GPL-2.0-only
/* Cutting a user's text into cells, with its control characters replaced. */
#include "../../lib/shapes.h"
#include "draw.h"
#include "zerowidth.h"

#define GROWTH			256
#define ZERO_WIDTH_JOINER	0x200d

void text_add_cell(struct text *text, const struct cell *cell)
{
	if (text->count % GROWTH == 0)
		text->cells = must(reallocarray(text->cells, text->count + GROWTH, sizeof(*cell)));
	text->cells[text->count++] = *cell;
}

void text_repeat(struct text *text, unsigned int ch, int count)
{
	while (count-- > 0)
		text_add_cell(text, &(struct cell){ { ch } });
}

static bool is_blank_control(unsigned int ch)
{
	return (ch >= '\t' && ch <= '\r') || ch == 0x85 || ch == 0x2028 || ch == 0x2029;
}

static unsigned int harmless(unsigned int ch)
{
	if (is_blank_control(ch))
		return ' ';
	return ch < ' ' || (ch >= 0x7f && ch < 0xa0) ? '?' : ch;
}

/*
 * Add @ch to @cell, after a zero-width joiner if @joiner is set. If both do not fit, neither
 * is added: the driver would join the next cell to one that ends in a joiner.
 */
static void join(struct cell *cell, bool joiner, unsigned int ch)
{
	int used = 1;

	while (used < CELL_CHARS && cell->chars[used])
		used++;
	if (used + joiner >= CELL_CHARS)
		return;
	if (joiner)
		cell->chars[used++] = ZERO_WIDTH_JOINER;
	cell->chars[used] = ch;
}

/* Add @ch to @cell if it belongs there. Returns false if @ch needs a cell of its own. */
static bool continue_cell(struct cell *cell, bool joiner, unsigned int ch)
{
	unsigned int base = cell->chars[0];

	if (lcd204_is_flag_half(ch)) {
		if (!lcd204_is_flag_half(base) || cell->chars[1])
			return false;
		join(cell, false, ch);
	} else if (lcd204_is_mark(ch)) {
		join(cell, false, ch);
	} else if (lcd204_is_pictograph(base) &&
		   (joiner ? lcd204_is_pictograph(ch) : lcd204_is_skin_tone(ch))) {
		join(cell, joiner, ch);
	} else {
		return false;
	}
	return true;
}

void text_add(struct text *text, const char *string)
{
	unsigned int ch, before = 0;

	for (; *string; before = ch) {
		struct cell none = {};
		struct cell *last = text->count ? &text->cells[text->count - 1] : &none;

		ch = harmless(utf8_next(&string));
		if (!lcd204_is_format(ch) && !continue_cell(last, before == ZERO_WIDTH_JOINER, ch))
			text_repeat(text, ch, 1);
	}
}

void text_add_words(struct text *text, char *const *words, int count)
{
	for (int i = 0; i < count; i++) {
		text_repeat(text, ' ', i > 0);
		text_add(text, words[i]);
	}
}

void text_add_bar(struct text *text, double share, int cells)
{
	int dots = min(max(share, 0), 1) * cells * CELL_WIDTH + 0.5;

	for (; cells > 0; cells--, dots -= CELL_WIDTH)
		text_repeat(text, bar_blocks[min(max(dots, 0), CELL_WIDTH)], 1);
}
