// SPDX-License-Identifier: GPL-2.0-only
/* LCDd's text, bars, icons and big numbers, as characters of the display's font. */
#include <string.h>

#include "../../driver/font/charset.h"
#include "../../driver/font/zerowidth.h"
#include "../lib/shapes.h"
#include "../lib/unicode.h"
#include "lcdproc.h"

/* A single byte is Latin-1, with 0xff for a block as in the ROM. */
EXPORTED void lcd204_chr(void *server, int x, int y, char byte)
{
	unsigned int ch = (unsigned char)byte;

	if (ch == 0xff)
		ch = FULL_BLOCK;
	else if (ch == 0xad)
		ch = '-';
	else if (ch < ' ' || (ch >= 0x7f && ch < 0xa0))
		ch = '?';
	put(x, y, ch);
}

/*
 * What is valid UTF-8 is shown as such, and any other byte as above. A character takes one cell,
 * so one that would take none in the driver is composed with the one before, or left out.
 */
EXPORTED void lcd204_string(void *server, int x, int y, const char *text)
{
	unsigned int before = 0;
	size_t length;

	for (; *text && x <= columns + 1; text += length) {
		unsigned int ch = utf8_decode(text, &length);

		if (length == 1) {
			before = (unsigned char)*text;
			lcd204_chr(server, x++, y, *text);
		} else if (lcd204_is_mark(ch)) {
			if (lcd204_compose(before, ch)) {
				before = lcd204_compose(before, ch);
				put(x - 1, y, before);
			}
		} else if (!lcd204_is_format(ch) && !lcd204_is_skin_tone(ch)) {
			before = ch < 0xa0 || lcd204_is_flag_half(ch) ? '?' : ch;
			put(x++, y, before);
		}
	}
}

/* LCDd rounds down to get promille from a client's dots, so round up to get them back. */
static long long bar_dots(int cells, int cell_dots, int promille)
{
	return ((long long)cells * cell_dots * promille + 999) / 1000;
}

EXPORTED void lcd204_hbar(void *server, int x, int y, int cells, int promille, int pattern)
{
	long long dots = bar_dots(cells, CELL_WIDTH, promille);

	for (int i = 0; i < cells && i < columns && dots > 0; i++, dots -= CELL_WIDTH)
		put(x + i, y, dots < CELL_WIDTH ? bar_blocks[dots] : FULL_BLOCK);
}

EXPORTED void lcd204_vbar(void *server, int x, int y, int cells, int promille, int pattern)
{
	long long dots = bar_dots(cells, CELL_HEIGHT, promille);

	for (int i = 0; i < cells && i < rows && dots > 0; i++, dots -= CELL_HEIGHT)
		put(x, y - i, dots < CELL_HEIGHT ? 0x2580 + dots : FULL_BLOCK);
}

/* The icons, with the numbers that LCDd gives them. Its heartbeat uses the two hearts. */
static const struct {
	int number;
	const wchar_t *cells;
} icons[] = {
	{ 0x100, L"█" }, { 0x108, L"♡" }, { 0x109, L"♥" },
	{ 0x110, L"↑" }, { 0x111, L"↓" }, { 0x112, L"←" }, { 0x113, L"→" },
	{ 0x120, L"□" }, { 0x121, L"✓" }, { 0x122, L"▒" },
	{ 0x128, L"▶" }, { 0x129, L"◀" }, { 0x130, L"…" },
	{ 0x200, L"■ " }, { 0x201, L"⏸ " }, { 0x202, L"▶ " }, { 0x203, L"◀ " },
	{ 0x204, L"▶▶" }, { 0x205, L"◀◀" }, { 0x206, L"▶|" }, { 0x207, L"|◀" },
	{ 0x208, L"● " },
};

EXPORTED int lcd204_icon(void *server, int x, int y, int number)
{
	for (size_t i = 0; i < sizeof(icons) / sizeof(*icons); i++) {
		if (icons[i].number != number)
			continue;
		for (const wchar_t *ch = icons[i].cells; *ch; ch++)
			put(x++, y, *ch);
		return 0;
	}
	return -1;
}

/* @number is a digit, or 10 for the colon, which is one cell wide. */
EXPORTED void lcd204_num(void *server, int x, int number)
{
	if (number < 0 || number > 10)
		return;
	for (int y = 0; y < rows; y++) {
		if (rows == 1)
			put(x, 1, "0123456789:"[number]);
		else if (number == 10)
			put(x, y + 1, big_small(':', rows, y));
		else
			for (int i = 0; i < BIG_COLUMNS; i++)
				put(x + i, y + 1, big_cell('0' + number, rows, y, i));
	}
}
