// SPDX-License-Identifier: GPL-2.0-only
/*
 * The driver's own sequences, which are operating system commands. Any other is ignored.
 *
 *   204;glyph;NAME;HHHHHHHHHHHHHHHH	defines an own glyph, and "-" for the dots takes it away
 *   204;light;N			sets the backlight
 *   204;cover;on			gives the writer a blank cover, and "off" takes it away
 */
#include <linux/string.h>

#include "../compat.h"
#include "ansi.h"

#define FULL_LIGHT	100

/* If the text from *@at to @end starts with @prefix, step past that and return true. */
static bool skip(const char **at, const char *end, const char *prefix)
{
	size_t length = strlen(prefix);

	if ((size_t)(end - *at) < length || memcmp(*at, prefix, length))
		return false;
	*at += length;
	return true;
}

/* Return the number from @at to @end, or -1 if that is not a number below @limit. */
static int parse_number(const char *at, const char *end, u32 base, u32 limit)
{
	u32 value = 0, digit;

	if (at == end)
		return -1;
	for (; at < end; at++) {
		digit = hex_to_bin(*at);
		value = value * base + digit;
		if (digit >= base || value >= limit)
			return -1;
	}
	return value;
}

/* Return the character that an own glyph's name, "N" or "U+XXXX", stands for, or -1. */
static int parse_glyph_name(const char *at, const char *end)
{
	int number;

	if (skip(&at, end, "U+"))
		return parse_number(at, end, 16, LCD204_RAW_BASE);
	number = parse_number(at, end, 10, LCD204_OWN_GLYPHS);
	return number < 0 ? -1 : LCD204_OWN_BASE + number;
}

static void do_glyph(struct lcd204_screen *screen, const char *name, const char *end)
{
	const char *dots = memchr(name, ';', end - name);
	int ch = dots ? parse_glyph_name(name, dots++) : -1;
	u8 rows[LCD204_GLYPH_ROWS];

	if (ch < ' ')
		return;
	if (end - dots == 1 && *dots == '-')
		lcd204_screen_define(screen, ch, NULL);
	else if (end - dots == 2 * sizeof(rows) && !hex2bin(rows, dots, sizeof(rows)))
		lcd204_screen_define(screen, ch, rows);
}

static void do_light(struct lcd204_screen *shared, int percent)
{
	if (percent >= 0)
		lcd204_screen_light(shared, percent);
	if (percent > 0)
		shared->brightness = percent;
}

static int do_cover(struct lcd204_ansi *ansi, struct lcd204_screen *shared, const char *at,
		    const char *end)
{
	bool on = skip(&at, end, "on");

	if (!(on || skip(&at, end, "off")) || at != end || !ansi->set_cover)
		return 0;
	lcd204_screen_pass_events(ansi->cover, shared);
	/* A mark that follows must not join a cell of the other screen. */
	ansi->text.last = 0;
	return ansi->set_cover(ansi, on);
}

int lcd204_osc(struct lcd204_ansi *ansi, struct lcd204_screen *shared)
{
	const char *at = ansi->escape.command, *end = at + ansi->escape.count;

	if (skip(&at, end, "204;glyph;"))
		do_glyph(ansi->cover ?: shared, at, end);
	else if (skip(&at, end, "204;light;"))
		do_light(shared, parse_number(at, end, 10, FULL_LIGHT + 1));
	else if (skip(&at, end, "204;cover;"))
		return do_cover(ansi, shared, at, end);
	return 0;
}
