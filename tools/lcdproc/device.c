// SPDX-License-Identifier: GPL-2.0-only
/* LCDd's frames, cursor and backlight, sent to the display. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "../../driver/terminal/utf8.h"
#include "../lib/device-path.h"
#include "lcdproc.h"

#define MAX_COLUMNS	80
#define MAX_ROWS	4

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
static unsigned int cells[MAX_ROWS][MAX_COLUMNS];
static char cursor[48];

static int complain(const char *why)
{
	fprintf(stderr, "lcd204: %s: %s\n", path, why);
	return -1;
}

static int open_setting(const char *name, int flags)
{
	struct stat node;
	char file[64];

	if (fstat(display, &node) || !S_ISCHR(node.st_mode))
		return -1;
	snprintf(file, sizeof(file), "/sys/dev/char/%u:%u/%s", major(node.st_rdev),
		 minor(node.st_rdev), name);
	return open(file, flags | O_CLOEXEC);
}

static int check_dialect(void)
{
	int file = open_setting("dialect", O_RDONLY);
	char dialect[16] = "";

	if (file < 0)
		return complain("not an lcd204 display");
	if (read(file, dialect, sizeof(dialect) - 1) < 0)
		complain(strerror(errno));
	close(file);
	return strcmp(dialect, "ansi\n") ? complain("its dialect must be ansi") : 0;
}

EXPORTED int lcd204_init(void *server)
{
	struct winsize size;

	if (!device_path(path, getenv("LCD204_DEVICE")))
		return complain(strerror(ENAMETOOLONG));
	display = open(path, O_WRONLY | O_NOCTTY | O_CLOEXEC);
	if (display < 0)
		return complain(strerror(errno));
	if (check_dialect() || ioctl(display, TIOCGWINSZ, &size) ||
	    size.ws_col > MAX_COLUMNS || size.ws_row > MAX_ROWS) {
		close(display);
		return -1;
	}
	columns = size.ws_col;
	rows = size.ws_row;
	backlight = open_setting("backlight", O_WRONLY);
	lit = -1;
	dprintf(display, "\033]204;glyph;62;1f1f000000000000\a");
	dprintf(display, "\033]204;glyph;63;1f1f000000001f1f\a");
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
	char frame[MAX_ROWS * (3 * MAX_COLUMNS + 16) + sizeof(cursor)], *end = frame;

	for (int y = 0; y < rows; y++) {
		end += sprintf(end, "\033[%dH", y + 1);
		for (int x = 0; x < columns; x++)
			end = lcd204_put_utf8(end, cells[y][x] ?: ' ');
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
