// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: specimen FONT_DIRECTORY DECOMPOSED_FILE PNG_FILE
 *
 * Draw every glyph of the font, then sample text in which they stand among the
 * letters of ROM a00.
 */
#include <err.h>
#include <string.h>

#include "../lib/panel/panel.h"
#include "../lib/unicode.h"
#include "source.h"

#define DOT		4
#define COLUMNS		40
#define PITCH_X		((GLYPH_COLUMNS + 1) * DOT)
#define PITCH_Y		((GLYPH_ROWS + 2) * DOT)
#define MARGIN		(3 * DOT)
#define MAX_CELLS	(COLUMNS * 64)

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

static uint8_t cells[MAX_CELLS][GLYPH_ROWS];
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

static void add_text(const struct source *source, const char *text)
{
	const uint32_t *codes = source->roms[0].code;

	for (unsigned int ch; (ch = utf8_next(&text));) {
		while (!codes[ch] && source->alike[ch])
			ch = source->alike[ch];
		if (codes[ch])
			char_dots(source->roms[0].chars[codes[ch]], false, next_cell());
		else if (source->drawn[ch])
			memcpy(next_cell(), source->rows[ch], GLYPH_ROWS);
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

		for (unsigned int y = 0; y < GLYPH_ROWS; y++)
			for (unsigned int x = 0; x < GLYPH_COLUMNS; x++)
				picture_fill(&picture, left + x * DOT, top + y * DOT, DOT, DOT,
					     cells[i][y] << x & LEFT_DOT ? DOT_ON : DOT_OFF);
	}
	picture_save(&picture, path);
}

int main(int argc, char **argv)
{
	const struct source *source;

	if (argc != 4)
		errx(2, "usage: specimen FONT_DIRECTORY DECOMPOSED_FILE PNG_FILE");
	source = source_read(argv[1], argv[2]);
	for (unsigned int ch = 0; ch < CHARS; ch++)
		if (source->drawn[ch])
			memcpy(next_cell(), source->rows[ch], GLYPH_ROWS);
	end_line();
	add_text(source, " ");
	for (size_t i = 0; i < sizeof(samples) / sizeof(*samples); i++)
		add_text(source, samples[i]);
	save(argv[3]);
	return 0;
}
