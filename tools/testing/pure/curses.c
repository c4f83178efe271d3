// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: curses TERM
 *
 * Have ncurses draw seeded changes on a 20x4 of that type, and give the driver's parser
 * what it sends. After each refresh, the screen must be the one that ncurses has in mind.
 */
#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <err.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

#include "terminal/parser.h"

#define HEIGHT		4
#define WIDTH		20
#define REFRESHES	20000

static struct lcd204_cell cells[HEIGHT * WIDTH];
static struct lcd204_screen screen;
static struct lcd204_parser parser;

static void change(void)
{
	static const char *const words[] = {
		"a", "lqk", "10000000000", "          ", "some longer words", "\n", "\tx",
	};
	static const attr_t looks[] = { A_NORMAL, A_NORMAL, A_BOLD, A_REVERSE, COLOR_PAIR(1) };
	int row = rand() % HEIGHT, count = rand() % 5 - 2;

	move(row, rand() % WIDTH);
	switch (rand() % 16) {
	case 0:
		scrl(count);
		break;
	case 1:
		insdelln(count);
		break;
	case 2:
		insch('A' + row);
		break;
	case 3:
		delch();
		break;
	case 4:
		clrtoeol();
		break;
	case 5:
		hline(ACS_HLINE, rand() % WIDTH);
		break;
	case 6:
		vline(ACS_VLINE, HEIGHT);
		break;
	case 7:
		attrset(looks[rand() % 5]);
		break;
	case 8:
		setscrreg(row / 2, HEIGHT - 1 - row % 2);
		break;
	default:
		addstr(words[rand() % 7]);
	}
}

static wchar_t wanted(int row, int col, bool has_lines)
{
	chtype cell = mvwinch(curscr, row, col);
	bool across = (cell & A_CHARTEXT) == 'q';

	if (!(cell & A_ALTCHARSET))
		return cell & A_CHARTEXT;
	if (has_lines)
		return across ? L'─' : L'│';
	return across ? '-' : '|';
}

static void compare(int refreshes, bool has_lines)
{
	int row, col;

	/* Reading curscr moves the place where ncurses believes the cursor to be. */
	getyx(curscr, row, col);
	for (int i = 0; i < HEIGHT * WIDTH; i++) {
		wchar_t ch = wanted(i / WIDTH, i % WIDTH, has_lines);

		if (cells[i].ch != ch)
			errx(1, "after %d refreshes, cell %d is U+%04X and not U+%04X", refreshes,
			     i, cells[i].ch, ch);
	}
	wmove(curscr, row, col);
}

int main(int argc, char **argv)
{
	FILE *sent = tmpfile();
	off_t offset = 0;
	u8 bytes[4096];
	ssize_t count;

	if (argc != 2)
		errx(2, "usage: curses TERM");
	setenv("LINES", "4", 1);
	setenv("COLUMNS", "20", 1);
	if (!setlocale(LC_ALL, "") || !sent || !newterm(argv[1], sent, stdin))
		errx(2, "cannot start curses for %s", argv[1]);
	start_color();
	init_pair(1, COLOR_RED, COLOR_BLUE);
	if (can_change_color())
		init_color(COLOR_RED, 1000, 500, 0);
	scrollok(stdscr, true);
	idlok(stdscr, true);
	lcd204_screen_init(&screen, cells, HEIGHT, WIDTH);

	for (int i = 1; i <= REFRESHES; i++) {
		for (int changes = rand() % 3; changes >= 0; changes--)
			change();
		refresh();
		while ((count = pread(fileno(sent), bytes, sizeof(bytes), offset)) > 0) {
			lcd204_parser_feed(&parser, &screen, LCD204_DIALECT_ANSI, bytes, count);
			offset += count;
		}
		compare(i, MB_CUR_MAX > 1 || strcmp(argv[1], "lcd204"));
	}
	return 0;
}
