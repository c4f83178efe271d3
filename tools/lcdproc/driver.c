// SPDX-License-Identifier: GPL-2.0-only
/*
 * A driver for LCDproc's server, LCDd, which looks its functions up by name.
 *
 * Each is passed the server's record of the driver. That record's layout differs between
 * servers that give the same API version, so it is never looked into, and one LCDd drives
 * one display. Columns and rows count from 1.
 */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../driver/font/zerowidth.h"
#include "../../driver/terminal/screen.h"
#include "../lib/device.h"
#include "../lib/shapes.h"
#include "../lib/sysfs.h"
#include "../lib/unicode.h"

#define EXPORTED	__attribute__((visibility("default")))

/* These are the numbers that LCDd gives the kinds of cursor. */
#define CURSOR_OFF	0
#define CURSOR_BLOCK	4

EXPORTED const char *api_version = "0.5";
EXPORTED const char *symbol_prefix = "lcd204_";
EXPORTED int stay_in_foreground;
EXPORTED int supports_multiple;

static int columns, rows;
static char path[PATH_MAX];
/* Both files stay open, since LCDd gives up root once it has loaded its drivers. */
static int display = -1, backlight = -1;
static int lit;
static unsigned int cells[LCD204_MAX_ROWS][LCD204_MAX_COLS];
static char cursor[48];

static int complain(const char *why)
{
	fprintf(stderr, "lcd204: %s: %s\n", path, why);
	return -1;
}

static int read_number(const char *sysfs, const char *name, int most)
{
	char value[SYSFS_MAX];

	return sysfs_read(sysfs, name, value) > 0 && atoi(value) <= most ? atoi(value) : 0;
}

EXPORTED int lcd204_init(void *server)
{
	char sysfs[DEVICE_SYSFS_MAX], setting[PATH_MAX];

	if (!device_path(path, device_default()))
		return complain(strerror(ENAMETOOLONG));
	if (device_sysfs(sysfs, path))
		return complain(errno == ENOTTY ? "not an lcd204 display" : strerror(errno));
	if (!sysfs_is(sysfs, "dialect", "ansi"))
		return complain("its dialect must be ansi");
	columns = read_number(sysfs, "columns", LCD204_MAX_COLS);
	rows = read_number(sysfs, "rows", LCD204_MAX_ROWS);
	if (columns < 1 || rows < 1)
		return complain("its size cannot be read");
	display = device_open(path, O_WRONLY);
	if (display < 0)
		return complain(strerror(errno));
	snprintf(setting, sizeof(setting), "%s/backlight", sysfs);
	backlight = open(setting, O_WRONLY | O_CLOEXEC);
	lit = -1;
	return 0;
}

EXPORTED void lcd204_close(void *server)
{
	close(display);
	if (backlight >= 0)
		close(backlight);
}

EXPORTED int lcd204_width(void *server)
{
	return columns;
}

EXPORTED int lcd204_height(void *server)
{
	return rows;
}

EXPORTED const char *lcd204_get_info(void *server)
{
	return "lcd204 character LCD";
}

static void put(int x, int y, unsigned int ch)
{
	if (x >= 1 && x <= columns && y >= 1 && y <= rows)
		cells[y - 1][x - 1] = ch;
}

EXPORTED void lcd204_clear(void *server)
{
	memset(cells, 0, sizeof(cells));
	cursor[0] = '\0';
}

EXPORTED void lcd204_cursor(void *server, int x, int y, int type)
{
	cursor[0] = '\0';
	if (type != CURSOR_OFF && x >= 1 && x <= columns && y >= 1 && y <= rows)
		sprintf(cursor, "\033[%d;%dH\033[?12%c\033[?25h", y, x,
			type == CURSOR_BLOCK ? 'h' : 'l');
}

/* The frame goes in one write, which the kernel applies as a unit. It sends only what differs. */
EXPORTED void lcd204_flush(void *server)
{
	char frame[LCD204_MAX_ROWS * (UTF8_SIZE * LCD204_MAX_COLS + 16) + sizeof(cursor)];
	char *end = frame;

	for (int y = 0; y < rows; y++) {
		end += sprintf(end, "\033[%dH", y + 1);
		for (int x = 0; x < columns; x++)
			end = stpcpy(end, UTF8(cells[y][x] ?: ' '));
	}
	end = stpcpy(end, cursor[0] ? cursor : "\033[?25l");

	/* LCDd has given up root, so it must be restarted to open a display that comes back. */
	if (write(display, frame, end - frame) < 0 && errno == ENODEV) {
		complain("the display has gone");
		exit(EXIT_FAILURE);
	}
}

/*
 * LCDd calls this for every frame. Only a change is passed on, so that other programs can
 * switch the light too.
 */
EXPORTED void lcd204_backlight(void *server, int on)
{
	if (backlight >= 0 && lit != !!on && pwrite(backlight, on ? "1" : "0", 1, 0) == 1)
		lit = !!on;
}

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
