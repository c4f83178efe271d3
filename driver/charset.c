// SPDX-License-Identifier: GPL-2.0-only
/* What is known about single characters: font ROMs, our font, Unicode. */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/types.h>

#include "charset.h"

#define HALF_WIDTH_KANA	0xff61	/* codes 0xa1 to 0xdf, in the same order */

static const u16 a00[256] = {
	[0x5c] = 0x00a5, [0x7e] = 0x2192, [0x7f] = 0x2190, [0xdf] = 0x00b0, [0xe0] = 0x03b1,
	[0xe1] = 0x00e4, [0xe2] = 0x03b2, [0xe3] = 0x03b5, [0xe4] = 0x00b5, [0xe5] = 0x03c3,
	[0xe6] = 0x03c1, [0xe8] = 0x221a, [0xec] = 0x00a2, [0xee] = 0x00f1, [0xef] = 0x00f6,
	[0xf2] = 0x03b8, [0xf3] = 0x221e, [0xf4] = 0x03a9, [0xf5] = 0x00fc, [0xf6] = 0x03a3,
	[0xf7] = 0x03c0, [0xfd] = 0x00f7, [0xff] = 0x2588,
};

static const struct {
	u16 ch;
	char base;
	u16 mark;
	u8 rows[LCD204_GLYPH_ROWS];
} font[] = {
	{ 0x005c, '/', 0, { 0, 16, 8, 4, 2, 1, 0, 0 } },
	{ 0x007e, '-', 0, { 0, 0, 8, 21, 2, 0, 0, 0 } },
	{ 0x00e0, 'a', 0x300, { 8, 4, 14, 1, 15, 17, 15, 0 } },
	{ 0x00e1, 'a', 0x301, { 2, 4, 14, 1, 15, 17, 15, 0 } },
	{ 0x00e2, 'a', 0x302, { 4, 10, 14, 1, 15, 17, 15, 0 } },
	{ 0x00e8, 'e', 0x300, { 8, 4, 14, 17, 31, 16, 14, 0 } },
	{ 0x00e9, 'e', 0x301, { 2, 4, 14, 17, 31, 16, 14, 0 } },
	{ 0x00ea, 'e', 0x302, { 4, 10, 14, 17, 31, 16, 14, 0 } },
	{ 0x00f3, 'o', 0x301, { 2, 4, 0, 14, 17, 17, 14, 0 } },
	{ 0x00fc, 'u', 0x308, { 10, 0, 17, 17, 17, 19, 13, 0 } },
	{ 0x0141, 'L', 0, { 8, 8, 10, 12, 24, 8, 15, 0 } },
	{ 0x017a, 'z', 0x301, { 2, 4, 31, 2, 4, 8, 31, 0 } },
	{ 0x20ac, 'E', 0, { 7, 8, 30, 8, 30, 8, 7, 0 } },
	{ 0x2665, 0, 0, { 0, 10, 31, 31, 14, 4, 0, 0 } },
};

u32 lcd204_rom_char(enum lcd204_rom rom, u8 code)
{
	if (rom == LCD204_ROM_A00 && a00[code])
		return a00[code];
	if (rom == LCD204_ROM_A00 && code >= 0xa1 && code <= 0xdf)
		return HALF_WIDTH_KANA + code - 0xa1;
	if (code >= ' ' && code <= 'z' && code != '\\')
		return code;
	if (rom == LCD204_ROM_A00 && code >= '{' && code <= '}')
		return code;
	return 0xfffd;
}

int lcd204_rom_code(enum lcd204_rom rom, u32 ch)
{
	unsigned int code;

	if (ch < 0x80 && lcd204_rom_char(rom, ch) == ch)
		return ch;
	for (code = 16; code < 256 && ch != 0xfffd; code++)
		if (lcd204_rom_char(rom, code) == ch)
			return code;
	return -ENOENT;
}

int lcd204_rom_stand_in(enum lcd204_rom rom, u32 ch)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(font); i++)
		if (font[i].ch == ch && font[i].base)
			return lcd204_rom_code(rom, font[i].base);
	return -ENOENT;
}

bool lcd204_font_glyph(u32 ch, u8 rows[LCD204_GLYPH_ROWS])
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(font); i++) {
		if (font[i].ch == ch) {
			memcpy(rows, font[i].rows, LCD204_GLYPH_ROWS);
			return true;
		}
	}
	return false;
}

u32 lcd204_compose(u32 base, u32 mark)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(font); i++)
		if (mark && font[i].mark == mark && font[i].base == base)
			return font[i].ch;
	return 0;
}
