// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: reading UNICODE_DIRECTORY <PAGES
 *
 * Write each line of the input to a cleared 20x4 screen with ROM a00, and print
 * the number of letters, the percentage that read true, and that percentage if
 * no digit or other letter passes for one of a like shape.
 */
#include <err.h>
#include <stdio.h>
#include <string.h>
#include <uchar.h>

#include "../../font/unicode.h"
#include "../viewer/rom.h"
#include "terminal/ansi.h"
#include "render/glyphs.h"

static struct lcd204_cell storage[LCD204_MAX_CELLS];

#define CELLS	80

/* Pairs of a letter and the character of the ROM that has its shape. */
#define CYRILLIC	u"АAВBЕEКKМMНHОOРPСCТTХXІIаaеeоoрpсcуyхxіi"
#define GREEK		u"ΑAΒBΕEΖZΗHΙIΚKΜMΝNΟOΡPΤTΥYΧXοo"

static const char16_t same_shape[] = CYRILLIC GREEK;
static const char16_t like_shape[] = u"З3б6ЬbУY";

struct glass {
	u8 codes[CELLS];
	s16 cgram[LCD204_CGRAM_SIZE];
};

static bool has_shape(const char16_t *pairs, unsigned int letter, unsigned int shown)
{
	for (; *pairs; pairs += 2)
		if (pairs[0] == letter && pairs[1] == shown)
			return true;
	return letter == shown;
}

static bool reads_as(const char16_t *pairs, unsigned int letter, unsigned int shown)
{
	const struct unicode_char *ch = &unicode[letter];

	return has_shape(pairs, letter, shown) || has_shape(pairs, ch->capital, shown) ||
	       (ch->canonical && reads_as(pairs, ch->parts[0], shown));
}

/* Whether the slot @code has the dots that @letter gets on a screen of its own. */
static bool has_dots(const struct glass *picture, u8 code, unsigned int letter)
{
	static struct lcd204_screen screen;
	struct lcd204_glyphs glyphs = {};
	struct glass alone;

	lcd204_screen_init(&screen, storage, 1, 1);
	lcd204_screen_put(&screen, 0, letter);
	lcd204_glyphs_choose(&glyphs, &screen, 0, 1, LCD204_ROM_A00, alone.codes, alone.cgram);
	return alone.codes[0] == 0 && !memcmp(alone.cgram, picture->cgram + code * GLYPH_ROWS,
					      GLYPH_ROWS * sizeof(*alone.cgram));
}

static bool is_drawn(const struct glass *picture, u8 code, unsigned int letter)
{
	const struct unicode_char *ch = &unicode[letter];

	return has_dots(picture, code, letter) ||
	       (ch->capital && has_dots(picture, code, ch->capital)) ||
	       (ch->canonical && is_drawn(picture, code, ch->parts[0]));
}

int main(int argc, char **argv)
{
	unsigned int letters = 0, same = 0, like = 0;
	static struct lcd204_screen screen;
	struct lcd204_glyphs glyphs = {};
	struct lcd204_ansi ansi = {};
	struct glass picture;
	char line[1024];

	if (argc != 2)
		errx(2, "usage: reading UNICODE_DIRECTORY <PAGES");
	unicode_read(argv[1]);
	lcd204_screen_init(&screen, storage, 4, CELLS / 4);

	while (fgets(line, sizeof(line), stdin)) {
		lcd204_screen_reset(&screen);
		lcd204_ansi_feed(&ansi, &screen, (u8 *)line, strcspn(line, "\n"));
		lcd204_glyphs_choose(&glyphs, &screen, 0, CELLS, LCD204_ROM_A00, picture.codes,
				     picture.cgram);
		for (unsigned int i = 0; i < CELLS; i++) {
			unsigned int ch = screen.cells[i].ch, code = picture.codes[i], shown;

			if (ch >= CHARS || unicode[ch].category[0] != 'L')
				continue;
			letters++;
			if (code < LCD204_SLOTS) {
				same += is_drawn(&picture, code, ch);
				continue;
			}
			shown = rom_char(rom_find("a00"), code);
			if (reads_as(same_shape, ch, shown))
				same++;
			else
				like += reads_as(like_shape, ch, shown);
		}
	}
	if (!letters)
		errx(1, "there are no letters");
	printf("%u %.2f %.2f\n", letters, 100.0 * (same + like) / letters, 100.0 * same / letters);
	return 0;
}
