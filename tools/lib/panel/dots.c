// SPDX-License-Identifier: GPL-2.0-only
/* The dots of a character, and of a cell. */
#include <string.h>
#include <uchar.h>

#include "panel.h"

#define ALL_DOTS	((1 << CELL_WIDTH) - 1)
#define CROSSED_BOX	"##### #...# ##.## #.#.# ##.## #...# #####"

/* The driver uses these codes only as stand-ins, so its tables name no character for them. */
static const struct {
	enum lcd204_rom rom;
	const char *codes;
	const char16_t *chars;
} stand_ins[] = {
	{ LCD204_ROM_A00, "\xed", u"Ⱡ" },
	{ LCD204_ROM_A02, "\xd8", u"Φ" },
	{ LCD204_ROM_0B, "\x86\x8f\xc9\xca\xcb\xcc\xcd\xd5", u"åÅ┌┐└┘·Δ" },
	{ LCD204_ROM_0T, "\xcc\xdf\xef", u"№·○" },
	{ LCD204_ROM_ST7032, "\x15\x86", u"Δå" },
	{ LCD204_ROM_US2066, "\x15\x86", u"Δå" },
};

unsigned int char_at(enum lcd204_rom rom, uint8_t code)
{
	for (size_t i = 0; i < sizeof(stand_ins) / sizeof(*stand_ins); i++)
		for (int j = 0; stand_ins[i].rom == rom && stand_ins[i].codes[j]; j++)
			if ((uint8_t)stand_ins[i].codes[j] == code)
				return stand_ins[i].chars[j];
	return lcd204_rom_char(rom, code);
}

static void read_art(const char *art, uint8_t rows[CELL_HEIGHT])
{
	memset(rows, 0, CELL_HEIGHT);
	for (; *art; art++) {
		if (*art == ' ')
			rows++;
		else
			*rows = *rows << 1 | (*art == '#');
	}
}

void char_dots(unsigned int ch, bool low, uint8_t dots[CELL_HEIGHT])
{
	const struct drawing *drawing = drawings;
	int glyph = lcd204_font_find(ch);

	while (drawing->ch && drawing->ch != ch)
		drawing++;
	if (!drawing->ch && glyph < 0) {
		read_art(CROSSED_BOX, dots);
		return;
	}
	if (drawing->ch)
		read_art(drawing->art, dots);
	else
		lcd204_font_draw(glyph, dots);
	if (low && !dots[CELL_HEIGHT - 1]) {
		memmove(dots + 1, dots, CELL_HEIGHT - 1);
		dots[0] = 0;
	}
}

void panel_dots(const struct panel *panel, int row, int column, uint8_t dots[CELL_HEIGHT])
{
	bool here = row == panel->cursor_at[0] && column == panel->cursor_at[1];
	/* A panel with more cells than one controller has room for has a second one below. */
	bool second = panel->rows * panel->columns > LCD204_DDRAM_SIZE && row >= panel->rows / 2;
	int code = panel->codes[row][column], slot = second * LCD204_SLOTS + code % LCD204_SLOTS;

	if (code >= LCD204_FIRST_ROM_CODE)
		char_dots(panel->rom[code], panel->low, dots);
	for (int y = 0; y < CELL_HEIGHT; y++) {
		if (!panel->display)
			dots[y] = 0;
		else if (here && (panel->blink || (panel->cursor && y == CELL_HEIGHT - 1)))
			dots[y] = ALL_DOTS;
		else if (code < LCD204_FIRST_ROM_CODE)
			dots[y] = panel->cgram[slot][y] & ALL_DOTS;
	}
}
