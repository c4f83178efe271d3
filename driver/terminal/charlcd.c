// SPDX-License-Identifier: GPL-2.0-only
/*
 * The charlcd dialect: the byte language of the kernel's /dev/lcd.
 *
 * It neither wraps nor scrolls. Its cursor can stand one place beyond the last cell of a
 * row, where text is dropped. The screen records that place as past_end.
 */
#include <linux/ctype.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../compat.h"
#include "parser.h"

#define ESC		0x1b
#define GLYPHS		8

static unsigned int position(const struct lcd204_screen *screen)
{
	return screen->col + screen->past_end;
}

static void go_to(struct lcd204_screen *screen, unsigned int row, unsigned int x)
{
	lcd204_screen_move(screen, row % screen->rows, x);
	screen->past_end = x >= screen->cols;
}

static void print(struct lcd204_screen *screen, u8 code)
{
	if (screen->past_end)
		return;

	lcd204_screen_put(screen, lcd204_screen_index(screen, screen->row, screen->col),
			  code == ' ' ? ' ' : LCD204_RAW_BASE + code);
	go_to(screen, screen->row, screen->col + 1);
}

static bool step_left(struct lcd204_screen *screen)
{
	if (!position(screen))
		return false;

	go_to(screen, screen->row, position(screen) - 1);
	return true;
}

static void erase_up_to(struct lcd204_screen *screen, unsigned int x)
{
	lcd204_screen_erase(screen, lcd204_screen_index(screen, screen->row, position(screen)),
			    lcd204_screen_index(screen, screen->row, x));
}

static void clear(struct lcd204_screen *screen)
{
	lcd204_screen_erase(screen, 0, screen->rows * screen->cols);
	screen->shift = 0;
	go_to(screen, 0, 0);
}

/* After ESC [ L I, /dev/lcd has both cursors on and the backlight off. */
static void reinitialise(struct lcd204_screen *screen)
{
	lcd204_screen_reset(screen);
	screen->cursor = true;
	screen->blink = true;
	lcd204_screen_light(screen, false);
	screen->events |= LCD204_EVENT_REPAIR;
}

/* @text is any run of xN and yN, up to a semicolon. The last x and the last y count. */
static void do_move(struct lcd204_screen *screen, const char *text)
{
	unsigned int x = position(screen), y = screen->row;

	while ((*text == 'x' || *text == 'y') && isdigit(text[1])) {
		unsigned int *axis = *text++ == 'x' ? &x : &y;

		for (*axis = 0; isdigit(*text); text++)
			*axis = min_t(unsigned int, *axis * 10 + *text - '0', U16_MAX);
	}
	if (*text == ';')
		go_to(screen, y, x);
}

/* @text is a glyph's number, and then its rows from the top. Rows left out stay as they are. */
static void do_define_glyph(struct lcd204_screen *screen, const char *text)
{
	unsigned int glyph = text[0] - '0', i = 0;
	u8 rows[LCD204_GLYPH_ROWS];

	if (glyph >= GLYPHS)
		return;

	memcpy(rows, screen->own[glyph], sizeof(rows));
	while (i < sizeof(rows) && !hex2bin(&rows[i], text + 1 + 2 * i, 1))
		i++;
	if (i)
		lcd204_screen_define(screen, LCD204_OWN_BASE + glyph, rows);
}

/* Act on @text, which follows ESC [ L. Return false if it is not a whole command. */
static bool do_command(struct lcd204_screen *screen, const char *text, bool semicolon)
{
	switch (text[0]) {
	case 'D':
	case 'd':
		screen->display = text[0] == 'D';
		return true;
	case 'C':
	case 'c':
		screen->cursor = text[0] == 'C';
		return true;
	case 'B':
	case 'b':
		screen->blink = text[0] == 'B';
		return true;
	case '+':
	case '-':
		lcd204_screen_light(screen, text[0] == '+');
		return true;
	case '*':
		screen->events |= LCD204_EVENT_LIGHT_TIMED;
		return true;
	case 'F':
	case 'f':
	case 'N':
	case 'n':
		/* The panel decides the font and the line count, so a writer cannot set them. */
		return true;
	case 'l':
		step_left(screen);
		return true;
	case 'r':
		go_to(screen, screen->row, position(screen) + 1);
		return true;
	case 'L':
		screen->shift = (screen->shift + 1) % LCD204_SHIFTS;
		return true;
	case 'R':
		screen->shift = (screen->shift + LCD204_SHIFTS - 1) % LCD204_SHIFTS;
		return true;
	case 'k':
		erase_up_to(screen, screen->cols);
		return true;
	case 'I':
		reinitialise(screen);
		return true;
	case 'G':
		if (semicolon)
			do_define_glyph(screen, text + 1);
		return semicolon;
	case 'x':
	case 'y':
		if (semicolon)
			do_move(screen, text);
		return semicolon;
	default:
		return false;
	}
}

/* Act on @text, which follows ESC. Return false if it is not a whole sequence. */
static bool do_sequence(struct lcd204_screen *screen, const char *text, bool semicolon)
{
	if (!strcmp(text, "[2J"))
		clear(screen);
	else if (!strcmp(text, "[H"))
		go_to(screen, 0, 0);
	else
		return !strncmp(text, "[L", 2) && do_command(screen, text + 2, semicolon);
	return true;
}

static void do_byte(struct lcd204_screen *screen, u8 byte)
{
	switch (byte) {
	case '\b':
		if (step_left(screen))
			erase_up_to(screen, position(screen) + 1);
		break;
	case '\t':
		print(screen, ' ');
		break;
	case '\n':
		erase_up_to(screen, screen->cols);
		go_to(screen, screen->row + 1, 0);
		break;
	case '\f':
		clear(screen);
		break;
	case '\r':
		go_to(screen, screen->row, 0);
		break;
	default:
		print(screen, byte);
	}
}

void lcd204_charlcd_feed(struct lcd204_charlcd *charlcd, struct lcd204_screen *screen,
			 const u8 *bytes, size_t count)
{
	size_t i;

	for (i = 0; i < count; i++) {
		/* An unknown sequence ends only at a newline, or at the greatest length. */
		if (charlcd->escaped && bytes[i] != '\n') {
			charlcd->text[charlcd->length++] = bytes[i];
			if (do_sequence(screen, charlcd->text, bytes[i] == ';') ||
			    charlcd->length == LCD204_CHARLCD_MAX)
				charlcd->escaped = false;
		} else if (bytes[i] == ESC) {
			*charlcd = (struct lcd204_charlcd){ .escaped = true };
		} else {
			charlcd->escaped = false;
			do_byte(screen, bytes[i]);
		}
	}
}
