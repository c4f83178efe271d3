// SPDX-License-Identifier: GPL-2.0-only
/* What the contract promises of any screen. */
#include <assert.h>
#include <string.h>
#include <uchar.h>

#include "terminal/dump.h"
#include "display.h"

#define NO_CELL		0xff
#define ALL_SLOTS	0xff

void judge_screen(const struct lcd204_screen *screen)
{
	assert(screen->row < screen->rows && screen->col < screen->cols);
	assert(screen->top <= screen->bottom && screen->bottom < screen->rows);
	assert(!screen->hidden || (screen->row == screen->bottom && !screen->past_end));
	assert(!screen->past_end || screen->col == screen->cols - 1);
	assert(screen->shift < 80);
	assert(!(screen->events & LCD204_EVENT_LIGHT_ON) ||
	       !(screen->events & LCD204_EVENT_LIGHT_OFF));
}

/* Valid UTF-8 with no control but the newlines, so that it is safe to print. */
void judge_dump(const struct lcd204_screen *screen, enum lcd204_rom rom)
{
	u8 text[LCD204_DUMP_MAX];
	size_t length = lcd204_dump(screen, rom, text), at, size;
	unsigned int rows = 0, cols = 0;
	mbstate_t state = {};
	char32_t ch;

	for (at = 0; at < length; at += size) {
		size = mbrtoc32(&ch, (char *)text + at, length - at, &state);
		assert(size >= 1 && size <= 4 && ch <= 0x10ffff);
		if (ch == '\n') {
			assert(cols >= screen->cols);
			cols = 0;
			rows++;
		} else {
			assert(ch >= ' ' && (ch < 0x7f || ch >= 0xa0));
			cols++;
		}
	}
	assert(rows == screen->rows && !cols);
}

static bool drawing(const struct lcd204_screen *screen, enum lcd204_rom rom, u32 ch,
		    u8 rows[LCD204_GLYPH_ROWS])
{
	int glyph = lcd204_font_find(ch);

	if (lcd204_screen_glyph(screen, ch, rows))
		return true;
	if (glyph < 0 || lcd204_rom_code(rom, ch) >= 0)
		return false;
	lcd204_font_draw(glyph, rows);
	return true;
}

static bool is_plain_form(u32 ch, const u8 *dots)
{
	u8 rows[LCD204_GLYPH_ROWS];

	while ((ch = lcd204_plain_form(ch))) {
		if (lcd204_font_find(ch) < 0)
			continue;
		lcd204_font_draw(lcd204_font_find(ch), rows);
		if (!memcmp(dots, rows, sizeof(rows)))
			return true;
	}
	return false;
}

/* Returns whether the cell has had to do without a glyph that could be drawn. */
static bool judge_cell(const struct display *display, const struct lcd204_screen *screen,
		       u32 ch, int code)
{
	const u8 *dots = display_dots(&display->controller, code);
	u8 rows[LCD204_GLYPH_ROWS], wanted;

	if (ch >= LCD204_RAW_BASE) {
		wanted = ch - LCD204_RAW_BASE;
		/* An ST7032 need not repeat its slots at codes 8 to 15. */
		if (display->rom == LCD204_ROM_ST7032 && wanted < 16)
			wanted %= 8;
		assert(code == wanted);
		assert(code >= 16 || !memcmp(dots, screen->own[code % 8], sizeof(rows)));
		return false;
	}

	if (code < 16) {
		assert(drawing(screen, display->rom, ch, rows));
		if (!memcmp(dots, rows, sizeof(rows)))
			return false;
		assert(!lcd204_screen_glyph(screen, ch, rows) && is_plain_form(ch, dots));
		return true;
	}

	if (lcd204_rom_code(display->rom, ch) >= 0)
		wanted = lcd204_rom_code(display->rom, ch);
	else
		lcd204_rom_stand_in(display->rom, ch, &wanted);
	assert(code == wanted);
	return drawing(screen, display->rom, ch, rows);
}

/*
 * A second controller that holds each cell's number for its code, and shifts
 * the display by its own means. It tells which cell belongs where.
 */
static void make_map(struct sim_controller *map, const struct sim_glass *glass,
		     const struct lcd204_screen *screen)
{
	int row, col, i, cursor = 0;

	*map = (struct sim_controller){ .clear_fill = NO_CELL };
	sim_controller_reset(map);
	sim_controller_instruct(map, glass->rows > 1 ? 0x38 : 0x30);
	for (row = 0; row < glass->rows; row++) {
		int start = 0x80 + (row & 1) * 0x40 + (row >= 2) * glass->fold;

		sim_controller_instruct(map, start);
		for (col = 0; col < glass->columns; col++)
			sim_controller_write(map, row * glass->columns + col);
		if (row == screen->row)
			cursor = start + screen->col;
	}
	for (i = 0; i < screen->shift; i++)
		sim_controller_instruct(map, 0x18);
	sim_controller_instruct(map, cursor);
	sim_controller_instruct(map, 8 + 4 * screen->display + 2 * screen->cursor + screen->blink);
}

static void judge_cursor(const struct display *display, const struct sim_controller *map)
{
	const struct sim_controller *controller = &display->controller;
	int row, col, wanted_row, wanted_col;

	sim_controller_cursor_at(controller, &display->glass, &row, &col);
	sim_controller_cursor_at(map, &display->glass, &wanted_row, &wanted_col);
	assert(row == wanted_row && col == wanted_col);
	assert(controller->cursor == map->cursor && controller->blink == map->blink);
}

void judge_glass(const struct display *display, const struct lcd204_screen *screen)
{
	const struct sim_glass *glass = &display->glass;
	unsigned int slots = 0;
	struct sim_controller map;
	bool starved = false;
	int i;

	make_map(&map, glass, screen);
	judge_cursor(display, &map);
	for (i = 0; i < glass->rows * glass->columns; i++) {
		int row = i / glass->columns, col = i % glass->columns;
		int code = sim_controller_cell(&display->controller, glass, row, col);
		int cell = sim_controller_cell(&map, glass, row, col);

		if (cell == SIM_DARK || cell == NO_CELL) {
			assert(code == (cell == SIM_DARK ? SIM_DARK : ' '));
			continue;
		}
		assert(code != SIM_DARK);
		starved |= judge_cell(display, screen, screen->cells[cell].ch, code);
		if (code < 16)
			slots |= 1 << code % 8;
	}
	/* A cell that is shifted out of sight may hold a slot. */
	assert(!starved || slots == ALL_SLOTS || screen->shift);
}
