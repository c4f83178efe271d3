// SPDX-License-Identifier: GPL-2.0-only
/* LCDd's frames, cursor and backlight, sent to the display. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../driver/terminal/screen.h"
#include "../lib/device.h"
#include "../lib/sysfs.h"
#include "../lib/unicode.h"
#include "lcdproc.h"

/* These are the numbers that LCDd gives the kinds of cursor. */
#define CURSOR_OFF	0
#define CURSOR_BLOCK	4

EXPORTED const char *api_version = "0.5";
EXPORTED const char *symbol_prefix = "lcd204_";
EXPORTED int stay_in_foreground;
EXPORTED int supports_multiple;

int columns, rows;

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

void put(int x, int y, unsigned int ch)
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
