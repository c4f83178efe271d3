// SPDX-License-Identifier: GPL-2.0-only
/* The screen's storage. What a sequence means by a move or an erase is decided elsewhere. */
#include <linux/minmax.h>
#include <linux/string.h>

#include "screen.h"

#define GLYPH_WIDTH	5
#define GLYPH_DOTS	GENMASK(GLYPH_WIDTH - 1, 0)

void lcd204_screen_init(struct lcd204_screen *screen, struct lcd204_cell *cells,
			unsigned int rows, unsigned int cols)
{
	memset(screen, 0, sizeof(*screen));
	screen->cells = cells;
	screen->rows = rows;
	screen->cols = cols;
	lcd204_screen_reset(screen);
}

void lcd204_screen_init_cover(struct lcd204_screen *cover, struct lcd204_cell *cells,
			      const struct lcd204_screen *shared)
{
	*cover = *shared;
	cover->cells = cells;
	cover->events = 0;
	lcd204_screen_reset(cover);
}

unsigned int lcd204_screen_reach(const struct lcd204_screen *screen)
{
	unsigned int reach = screen->rows * screen->cols;

	while (reach && screen->cells[reach - 1].ch == ' ')
		reach--;
	return reach;
}

void lcd204_screen_light(struct lcd204_screen *screen, bool on)
{
	screen->events &= ~(LCD204_EVENT_LIGHT_ON | LCD204_EVENT_LIGHT_OFF);
	screen->events |= on ? LCD204_EVENT_LIGHT_ON : LCD204_EVENT_LIGHT_OFF;
}

void lcd204_screen_pass_events(struct lcd204_screen *cover, struct lcd204_screen *shared)
{
	if (!cover)
		return;
	if (cover->events & (LCD204_EVENT_LIGHT_ON | LCD204_EVENT_LIGHT_OFF))
		lcd204_screen_light(shared, cover->events & LCD204_EVENT_LIGHT_ON);
	shared->events |= cover->events;
	cover->events = 0;
}

void lcd204_screen_reset_modes(struct lcd204_screen *screen)
{
	screen->display = true;
	screen->shift = 0;
	screen->blink = screen->blink && screen->cursor;
	screen->blink_mode = screen->blink;
	screen->wrap = true;
	screen->top = 0;
	screen->bottom = screen->rows - 1;
	screen->saved = (struct lcd204_saved){};
	lcd204_screen_move(screen, screen->row, screen->col);
}

void lcd204_screen_reset(struct lcd204_screen *screen)
{
	screen->cursor = false;
	/* Every eighth column has a tab stop. */
	memset(screen->tab_stops, BIT(0), sizeof(screen->tab_stops));
	lcd204_screen_reset_modes(screen);
	lcd204_screen_erase(screen, 0, screen->rows * screen->cols);
	lcd204_screen_move(screen, 0, 0);
}

void lcd204_screen_move(struct lcd204_screen *screen, unsigned int row, unsigned int col)
{
	screen->row = min_t(unsigned int, row, screen->rows - 1);
	screen->col = min_t(unsigned int, col, screen->cols - 1);
	screen->past_end = false;
	screen->hidden = false;
	screen->stamp++;
}

void lcd204_screen_erase(struct lcd204_screen *screen, unsigned int start, unsigned int end)
{
	unsigned int i;

	for (i = start; i < end; i++)
		screen->cells[i] = (struct lcd204_cell){ .ch = ' ' };
	if (end - start == (unsigned int)screen->rows * screen->cols)
		screen->events |= LCD204_EVENT_CLEARED;
	if (screen->last >= start && screen->last < end)
		screen->stamp++;
}

void lcd204_screen_insert(struct lcd204_screen *screen, unsigned int start, unsigned int end,
			  unsigned int count)
{
	struct lcd204_cell *span = screen->cells + start;

	count = min(count, end - start);
	memmove(span + count, span, (end - start - count) * sizeof(*span));
	lcd204_screen_erase(screen, start, start + count);
	screen->stamp++;
}

void lcd204_screen_delete(struct lcd204_screen *screen, unsigned int start, unsigned int end,
			  unsigned int count)
{
	struct lcd204_cell *span = screen->cells + start;

	count = min(count, end - start);
	memmove(span, span + count, (end - start - count) * sizeof(*span));
	lcd204_screen_erase(screen, end - count, end);
	screen->stamp++;
}

/* An entry of @named has a glyph's 40 dots in its low bits, and the character above them. */
static u32 named_char(u64 named)
{
	return named >> (GLYPH_WIDTH * LCD204_GLYPH_ROWS);
}

/* Return the index of @ch in @named, or else the first free one, or LCD204_NAMED_GLYPHS. */
static unsigned int find_named(const struct lcd204_screen *screen, u32 ch)
{
	unsigned int i;

	for (i = 0; i < LCD204_NAMED_GLYPHS; i++)
		if (!screen->named[i] || named_char(screen->named[i]) == ch)
			break;
	return i;
}

/* Return the entry to drop from a full @named: the oldest that no cell shows, or the oldest. */
static unsigned int spare_named(const struct lcd204_screen *screen)
{
	unsigned int cells = screen->rows * screen->cols, cell;
	int i;

	for (i = LCD204_NAMED_GLYPHS - 1; i >= 0; i--) {
		for (cell = 0; cell < cells; cell++)
			if (screen->cells[cell].ch == named_char(screen->named[i]))
				break;
		if (cell == cells)
			return i;
	}
	return LCD204_NAMED_GLYPHS - 1;
}

static void define_named(struct lcd204_screen *screen, u32 ch, const u8 *rows)
{
	unsigned int at = find_named(screen, ch), last = LCD204_NAMED_GLYPHS - 1, i;
	u64 *named = screen->named;

	if (rows) {
		/* The newer entries move down, over the one that this definition replaces. */
		memmove(named + 1, named, (at > last ? spare_named(screen) : at) * sizeof(*named));
		named[0] = ch;
		for (i = 0; i < LCD204_GLYPH_ROWS; i++)
			named[0] = named[0] << GLYPH_WIDTH | (rows[i] & GLYPH_DOTS);
	} else if (at <= last) {
		memmove(named + at, named + at + 1, (last - at) * sizeof(*named));
		named[last] = 0;
	}
}

void lcd204_screen_define(struct lcd204_screen *screen, u32 ch, const u8 *rows)
{
	u32 own = ch - LCD204_OWN_BASE;
	unsigned int i;

	if (own >= LCD204_OWN_GLYPHS) {
		define_named(screen, ch, rows);
		return;
	}
	for (i = 0; i < LCD204_GLYPH_ROWS; i++)
		screen->own[own][i] = rows ? rows[i] & GLYPH_DOTS : 0;
	screen->own_defined &= ~BIT_ULL(own);
	screen->own_defined |= rows ? BIT_ULL(own) : 0;
}

bool lcd204_screen_glyph(const struct lcd204_screen *screen, u32 ch, u8 rows[LCD204_GLYPH_ROWS])
{
	u32 own = ch - LCD204_OWN_BASE;
	u64 dots;
	int i;

	if (own < LCD204_OWN_GLYPHS) {
		memcpy(rows, screen->own[own], LCD204_GLYPH_ROWS);
		return screen->own_defined & BIT_ULL(own);
	}

	i = find_named(screen, ch);
	if (i == LCD204_NAMED_GLYPHS || !screen->named[i])
		return false;
	dots = screen->named[i];
	for (i = LCD204_GLYPH_ROWS - 1; i >= 0; i--, dots >>= GLYPH_WIDTH)
		rows[i] = dots & GLYPH_DOTS;
	return true;
}
