// SPDX-License-Identifier: GPL-2.0-only
/* What driver.py cannot ask the driver itself, for want of its structures or of speed. */
#include <stdio.h>
#include <string.h>

#include "render/glyphs.h"
#include "terminal/dump.h"
#include "terminal/parser.h"

/* What a cell without a slot holds, or -1 for the question mark of last resort. */
int code_of(int rom, u32 ch)
{
	u8 code;

	if (lcd204_rom_code(rom, ch) >= 0)
		return lcd204_rom_code(rom, ch);
	return lcd204_rom_stand_in(rom, ch, &code) == LCD204_FIT_NONE ? -1 : code;
}

int known(u32 ch)
{
	for (int rom = 0; rom < LCD204_ROM_COUNT; rom++)
		if (code_of(rom, ch) >= 0)
			return true;
	return lcd204_font_find(ch) >= 0;
}

/* The first character after @base and below @end that composes with @mark, or 0. */
u32 next_base(u32 mark, u32 base, u32 end)
{
	while (++base < end)
		if (lcd204_compose(base, mark))
			return base;
	return 0;
}

/*
 * Write to a new screen, a byte at a time. Returns what read() gives, and then a line with the
 * cursor's column and a word for each state that can be seen.
 */
const char *screen_after(const u8 *bytes, int count, int rows, int columns)
{
	static char text[LCD204_DUMP_MAX + 32];
	struct lcd204_parser parser = {};
	struct lcd204_cell cells[80];
	struct lcd204_screen screen;

	lcd204_screen_init(&screen, cells, rows, columns);
	for (int i = 0; i < count; i++)
		lcd204_parser_feed(&parser, &screen, LCD204_DIALECT_ANSI, bytes + i, 1);
	sprintf(text + lcd204_dump(&screen, LCD204_ROM_A00, (u8 *)text), "%d%s%s%s", screen.col,
		screen.cursor ? " cursor" : "", screen.blink ? " blink" : "",
		screen.events & LCD204_EVENT_BELL ? " bell" : "");
	return text;
}

const size_t glyphs_size = sizeof(struct lcd204_glyphs);

/* Write @text to a cleared 20x4 with ROM a00, whose slots hold @glyphs. */
void show(struct lcd204_glyphs *glyphs, const char *text, u32 chars[80], u8 codes[80], s16 *cgram)
{
	struct lcd204_cell cells[80];
	struct lcd204_ansi ansi = {};
	struct lcd204_screen screen;

	lcd204_screen_init(&screen, cells, 4, 20);
	lcd204_ansi_feed(&ansi, &screen, (const u8 *)text, strlen(text));
	lcd204_glyphs_choose(glyphs, &screen, 0, 80, LCD204_ROM_A00, codes, cgram);
	for (int i = 0; i < 80; i++)
		chars[i] = cells[i].ch;
}
