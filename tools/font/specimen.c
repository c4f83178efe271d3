// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: specimen PNG_FILE
 *
 * Draw every glyph of the driver's font, then text in which they stand among ROM a00's letters.
 */
#include <err.h>

#include "../../driver/font/charset.h"
#include "../lib/panel/panel.h"
#include "../lib/unicode.h"

#define DOT		4
#define COLUMNS		40
#define PITCH_X		((CELL_WIDTH + 1) * DOT)
#define PITCH_Y		((CELL_HEIGHT + 2) * DOT)
#define MARGIN		(3 * DOT)
#define MAX_CELLS	(COLUMNS * 64)
#define LEFT_DOT	(1 << (CELL_WIDTH - 1))
#define CHARS		0x20000
#define BRAILLE		0x2800	/* The driver computes these, and numbers them from here. */

enum colour { GLASS, DOT_OFF, DOT_ON };

static const char *const samples[] = {
	"21.5°C, Zürich, Łódź, 5 €, C:\\tmp, ~/x",
	"Zażółć gęślą jaźń. Příliš žluťoučký kůň",
	"Ångström, cœur, Straße, știință, Győr",
	"Съешь ещё этих мягких булок. Ґанок, їжак",
	"Καλημέρα κόσμε, ψυχή, ζωή. デジタル ポンプ",
	"┌─┬─┐ ▁▂▃▄▅▆▇█ ███▌ ░▒▓ ✓ ✗ ♥ ♪ ↑↓ …",
	"⏮ ⏯ ⏭ 🔊 ☀ 21° ☁ ❄ ☂ 🌡 💧 ⚠ 🔒 🔋 📶 ₺120",
};

static uint8_t cells[MAX_CELLS][CELL_HEIGHT];
static unsigned int count;

static uint8_t *next_cell(void)
{
	if (count == MAX_CELLS)
		errx(1, "the sheet is full");
	return cells[count++];
}

static void end_line(void)
{
	while (count % COLUMNS)
		next_cell();
}

static void add_text(const char *text)
{
	for (unsigned int ch; (ch = utf8_next(&text));) {
		int code = lcd204_rom_code(LCD204_ROM_A00, ch), glyph = lcd204_font_find(ch);

		if (code >= 0)
			char_dots(lcd204_rom_char(LCD204_ROM_A00, code), false, next_cell());
		else if (glyph >= 0)
			lcd204_font_draw(glyph, next_cell());
		else
			errx(1, "U+%04X of the sample cannot be shown", ch);
	}
	end_line();
}

static void save(const char *path)
{
	struct look look = look_of(100, NORMAL_DUTY);
	struct picture picture;

	picture_init(&picture, COLUMNS * PITCH_X + 2 * MARGIN - DOT,
		     count / COLUMNS * PITCH_Y + 2 * MARGIN - 2 * DOT);
	picture.palette[GLASS] = look.glass;
	picture.palette[DOT_OFF] = look.off;
	picture.palette[DOT_ON] = look.on;
	for (unsigned int i = 0; i < count; i++) {
		unsigned int left = MARGIN + i % COLUMNS * PITCH_X;
		unsigned int top = MARGIN + i / COLUMNS * PITCH_Y;

		for (unsigned int y = 0; y < CELL_HEIGHT; y++)
			for (unsigned int x = 0; x < CELL_WIDTH; x++)
				picture_fill(&picture, left + x * DOT, top + y * DOT, DOT, DOT,
					     cells[i][y] << x & LEFT_DOT ? DOT_ON : DOT_OFF);
	}
	picture_save(&picture, path);
}

int main(int argc, char **argv)
{
	int glyphs = 0;

	if (argc != 2)
		errx(2, "usage: specimen PNG_FILE");
	for (unsigned int ch = 0; ch < CHARS; ch++)
		while (lcd204_font_find(ch) < BRAILLE && glyphs <= lcd204_font_find(ch))
			lcd204_font_draw(glyphs++, next_cell());
	end_line();
	add_text(" ");
	for (size_t i = 0; i < sizeof(samples) / sizeof(*samples); i++)
		add_text(samples[i]);
	save(argv[1]);
	return 0;
}
