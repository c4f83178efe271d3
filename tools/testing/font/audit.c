// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: audit UNICODE_DIRECTORY CHECK
 *
 * Hold the answers of driver/font/charset.c against what does not come from font/:
 * Unicode's data, the viewer's ROMs, and the coverage that the manual promises.
 */
#include <err.h>
#include <stdio.h>
#include <string.h>
#include <uchar.h>

#include "font/charset.h"
#include "../../lib/unicode.h"
#include "../viewer/rom.h"
#include "../../font/unicode.h"

static const char *const *const rom_names = lcd204_rom_names;
static unsigned int checked, faults;

static void expect(bool good, unsigned int ch, const char *fault, const char *detail)
{
	checked++;
	if (good)
		return;
	printf("U+%04X %s %s%s\n", ch, UTF8(ch), fault, detail);
	faults++;
}

static bool draw(unsigned int ch, u8 rows[LCD204_GLYPH_ROWS])
{
	int glyph = lcd204_font_find(ch);

	if (glyph >= 0)
		lcd204_font_draw(glyph, rows);
	return glyph >= 0;
}

static bool drawn(unsigned int ch)
{
	return lcd204_font_find(ch) >= 0;
}

/* What a cell without a slot holds, or -1 for the question mark of last resort. */
static int code_of(int rom, unsigned int ch)
{
	u8 code;

	if (lcd204_rom_code(rom, ch) >= 0)
		return lcd204_rom_code(rom, ch);
	return lcd204_rom_stand_in(rom, ch, &code) == LCD204_FIT_NONE ? -1 : code;
}

static bool known(unsigned int ch)
{
	for (int rom = 0; rom < LCD204_ROM_COUNT; rom++)
		if (code_of(rom, ch) >= 0)
			return true;
	return drawn(ch);
}

static bool show_alike(unsigned int a, unsigned int b)
{
	for (int rom = 0; rom < LCD204_ROM_COUNT; rom++)
		if (code_of(rom, a) != code_of(rom, b) ||
		    lcd204_rom_code(rom, a) != lcd204_rom_code(rom, b))
			return false;
	return lcd204_font_find(a) == lcd204_font_find(b);
}

static void expect_shown(unsigned int ch)
{
	for (int rom = 0; rom < LCD204_ROM_COUNT; rom++)
		expect(lcd204_rom_code(rom, ch) >= 0 || drawn(ch), ch, "is missing on ",
		       rom_names[rom]);
}

static void expect_all_shown(const char *text)
{
	for (unsigned int ch; (ch = utf8_next(&text));)
		expect_shown(ch);
}

static void check_coverage(void)
{
	/* The gap in Latin-1 is the soft hyphen, which takes no cell. */
	static const char16_t ranges[][2] = {
		{ 0x20, 0x7e }, { 0xa0, 0xac }, { 0xae, 0x17f }, { 0x218, 0x21b },
		{ 0x386, 0x3ce }, { 0x400, 0x45f }, { 0x490, 0x491 }, { 0x2190, 0x2199 },
		{ 0x2500, 0x259f }, { 0x30a1, 0x30ed }, { 0xff01, 0xff5e }, { 0xff61, 0xff9f },
	};

	for (size_t i = 0; i < sizeof(ranges) / sizeof(*ranges); i++)
		for (unsigned int ch = ranges[i][0]; ch <= ranges[i][1]; ch++)
			if (unicode[ch].category[0])
				expect_shown(ch);
	expect_all_shown("✓✗♥♪№");
	/* Windows-1252 */
	expect_all_shown("€‚ƒ„…†‡ˆ‰‹‘’“”•–—˜™›");
	/* curses and the VT100 */
	expect_all_shown("◆␉␌␍␊␤␋⎺⎻⎼⎽≤≥≠▮☃");
	expect_all_shown("⏮⏪▶⏸⏯⏹⏺⏩⏭⏏🔀🔁🔇🔈🔊🎧⏻");
	expect_all_shown("☀☁☂❄⚡🌧💨🌡💧🌑🌒🌓🌔🌕🌖🌗🌘");
	expect_all_shown("⚠🔋🪫🔌🔒🔓🔑🔔💡");
	expect_all_shown("🔥🚪🏠⏰✉☎📶🛜💻💾");
	expect_all_shown("☺☹😐😀△▷▽◁◇☆◐◑◒◓♠♣⇦⇧⇨⇩↺↻");
	expect_all_shown("₺₩₪₫₱₿₸₼₾₡₲₵₭₮฿֏");
	for (unsigned int ch = 0x20a0; ch <= 0x20cf; ch++)
		if (unicode[ch].category[0])
			expect(known(ch), ch, "is an unknown currency", "");
}

static void expect_pairs_alike(const char *pairs)
{
	for (unsigned int emoji; (emoji = utf8_next(&pairs));) {
		unsigned int symbol = utf8_next(&pairs);

		expect(known(emoji) && show_alike(emoji, symbol), emoji, "does not show as ",
		       UTF8(symbol));
	}
}

static void check_emoji(void)
{
	expect_pairs_alike("🌞☀⛅☁☔☂🌨❄🌩⚡🌙☾⛄☃🎵♪🎶♫💚♥");
	expect_pairs_alike("🙂☺🙁☹🏠⌂📧✉📞☎");
	expect_pairs_alike("🔴●🟩■🔐🔒😃😀💶€");
}

/*
 * The input has pairs of a character and the one that its NFKD has beside any marks. The
 * first must show as the second, unless it has a drawing or a code that is nearer to it.
 */
static void check_decompositions(void)
{
	unsigned int ch, base;

	while (scanf("%x %x", &ch, &base) == 2) {
		bool nearer = drawn(ch) && lcd204_font_find(ch) != lcd204_font_find(base);
		bool kana = ch >= 0x3041 && ch <= 0x30ff;

		for (int rom = 0; rom < LCD204_ROM_COUNT; rom++)
			nearer |= lcd204_rom_char(rom, lcd204_rom_code(rom, ch)) == ch;
		if (known(base))
			expect(known(ch) && (show_alike(ch, base) || nearer || kana), ch,
			       "does not show as ", UTF8(base));
	}
	for (const char16_t *at = u"≮≢∤⑪Ⅶ㎏˛"; *at; at++)
		expect(!known(*at), *at, "would be falsified by a part of it", "");
}

/* Unicode numbers the dots 1 2 3 7 down the left, 4 5 6 8 down the right, and bit 0 is dot 1. */
static void check_braille(void)
{
	for (unsigned int ch = 0x2801; ch <= 0x28ff; ch++) {
		u8 wanted[LCD204_GLYPH_ROWS] = {}, rows[LCD204_GLYPH_ROWS];

		for (int y = 0; y < 4; y++)
			wanted[2 * y] = (ch >> ("1237"[y] - '1') & 1) * 0x18 +
					(ch >> ("4568"[y] - '1') & 1) * 0x03;
		expect(draw(ch, rows) && !memcmp(rows, wanted, sizeof(rows)), ch,
		       "has other dots", "");
		expect(code_of(LCD204_ROM_A00, ch) >= 0, ch, "has no stand-in", "");
	}
}

static void check_punctuation(void)
{
	const char16_t *marks = u"‘’‚‛“”„‟‐‑‒–—―−";

	for (int rom = 0; rom < LCD204_ROM_COUNT; rom++) {
		for (const char16_t *ch = marks; *ch; ch++)
			expect(lcd204_rom_code(rom, *ch) >= 0, *ch, "is not in ", rom_names[rom]);
		for (unsigned int ch = 0; ch < CHARS; ch++)
			if (!strcmp(unicode[ch].category, "Zs"))
				expect(lcd204_rom_code(rom, ch) == ' ', ch, "is no space on ",
				       rom_names[rom]);
	}
}

static void check_widths(void)
{
	/* The last two kana are marks, whose other forms take no cell. */
	for (unsigned int ch = 0xff01; ch < 0xff9e; ch++) {
		unsigned int other = unicode[ch].parts[0];

		for (int rom = 0; rom < LCD204_ROM_COUNT; rom++)
			expect(lcd204_rom_code(rom, ch) == lcd204_rom_code(rom, other), ch,
			       "differs from its other width on ", rom_names[rom]);
	}
}

static void check_stand_ins(void)
{
	for (unsigned int ch = 0; ch < CHARS; ch++) {
		bool wanted = unicode[ch].category[0] == 'L' || (ch >= 0x2500 && ch <= 0x259f);

		/* The backslash has no stand-in, and neither has the line that looks like it. */
		if (!wanted || !known(ch) || ch == u'╲')
			continue;
		for (int rom = 0; rom < LCD204_ROM_COUNT; rom++)
			expect(code_of(rom, ch) >= 0, ch, "has no stand-in on ", rom_names[rom]);
	}
}

static void check_compositions(void)
{
	for (unsigned int ch = 0; ch < CHARS; ch++) {
		const unsigned int *parts = unicode[ch].parts;

		/* Polytonic Greek shows as the base either way, and is not worth the space. */
		if ((ch >= 0x1f00 && ch <= 0x1fff) || parts[0] == u'¨' || parts[0] == u'ϒ')
			continue;
		if (unicode[ch].canonical && parts[1] && known(ch))
			expect(lcd204_compose(parts[0], parts[1]) == ch, ch, "is not composed", "");
	}
	for (unsigned int mark = 0; mark < CHARS; mark++) {
		for (unsigned int base = 0; base < CHARS && unicode[mark].combining_class; base++) {
			unsigned int ch = lcd204_compose(base, mark);

			if (ch)
				expect(unicode_equivalent(base, mark, ch), ch, "is not made from ",
				       UTF8(base));
		}
	}
}

static void check_preview(void)
{
	for (int rom = 0; rom < LCD204_ROM_COUNT; rom++) {
		for (unsigned int ch = ' '; ch < 0x20000; ch++) {
			u8 theirs[CELL_HEIGHT], ours[CELL_HEIGHT];
			int code = code_of(rom, ch);

			if (code < 0)
				continue;
			rom_dots(rom_find(rom_names[rom]), code, theirs);
			char_dots(char_at(rom, code), rom == LCD204_ROM_A02, ours);
			expect(!memcmp(ours, theirs, sizeof(ours)), ch, "has other dots on ",
			       rom_names[rom]);
		}
	}
}

/* The viewer has one name for characters that look the same, and the driver may have another. */
static void check_roms(void)
{
	for (int rom = 0; rom < LCD204_ROM_COUNT; rom++) {
		for (unsigned int code = 0x10; code <= 0xff; code++) {
			unsigned int ours = lcd204_rom_char(rom, code);
			unsigned int theirs = rom_char(rom_find(rom_names[rom]), code);

			if (ours != 0xfffd)
				expect(ours == theirs || lcd204_rom_code(rom, theirs) == (int)code,
				       ours, "is something else on the viewer's ", rom_names[rom]);
		}
	}
}

static void check_ascii(void)
{
	for (int rom = 0; rom < LCD204_ROM_COUNT; rom++) {
		const struct rom *viewed = rom_find(rom_names[rom]);

		for (unsigned int code = 0x10; code <= 0xff; code++) {
			unsigned int ch = rom_char(viewed, code);
			int used = lcd204_rom_code(rom, ch);

			if (ch <= '~')
				expect(used >= 0 && rom_char(viewed, used) == ch, ch,
				       "is not taken from ", rom_names[rom]);
		}
		for (unsigned int ch = ' '; ch <= '~'; ch++)
			if (lcd204_rom_code(rom, ch) >= 0)
				expect(rom_char(viewed, lcd204_rom_code(rom, ch)) == ch, ch,
				       "shows as something else on ", rom_names[rom]);
	}
}

/* The generator keeps our glyphs apart from each other; this keeps them apart from the ROM's. */
static void check_distinct(void)
{
	for (unsigned int code = ' '; code <= '}'; code++) {
		u8 theirs[CELL_HEIGHT], ours[LCD204_GLYPH_ROWS];

		rom_dots(rom_find("a00"), code, theirs);
		for (unsigned int ch = 0; ch < CHARS; ch++)
			if (draw(ch, ours) && !memcmp(ours, theirs, sizeof(ours)))
				expect(lcd204_rom_code(LCD204_ROM_A00, ch) == (int)code, ch,
				       "has the dots of ", UTF8(code));
	}
}

/* The tables' fields are narrow: a larger character must not find the entry of its low bits. */
static void check_bounds(void)
{
	for (unsigned int low = 0; low < CHARS; low++) {
		expect(!known(CHARS + low) && !known(0x40000 + low) && !known(0xfffe0000 + low) &&
		       !lcd204_compose(0x10000 + low, 0x301) && !lcd204_compose('e', 0x10000 + low),
		       low, "is found again further on", "");
		/* Controls, surrogates, private use and what is not assigned. */
		if (unicode[low].category[0] == 'C' || low == 0xfffd ||
		    (low > 0xffff && !unicode[low].category[0]) || (low >= 0xd800 && low < 0xf900))
			expect(!known(low), low, "should be unknown", "");
	}
	for (int rom = 0; rom < LCD204_ROM_COUNT; rom++)
		for (unsigned int code = 0; code < 0x10; code++)
			expect(lcd204_rom_char(rom, code) == 0xfffd, code, "is not CGRAM's on ",
			       rom_names[rom]);
}

int main(int argc, char **argv)
{
	static const struct {
		const char *name;
		void (*run)(void);
	} checks[] = {
		{ "coverage", check_coverage },
		{ "emoji", check_emoji },
		{ "decompositions", check_decompositions },
		{ "braille", check_braille },
		{ "punctuation", check_punctuation },
		{ "widths", check_widths },
		{ "stand-ins", check_stand_ins },
		{ "compositions", check_compositions },
		{ "roms", check_roms },
		{ "preview", check_preview },
		{ "ascii", check_ascii },
		{ "distinct", check_distinct },
		{ "bounds", check_bounds },
	};

	if (argc != 3)
		errx(2, "usage: audit UNICODE_DIRECTORY CHECK");
	unicode_read(argv[1]);
	for (size_t i = 0; i < sizeof(checks) / sizeof(*checks); i++)
		if (!strcmp(argv[2], checks[i].name))
			checks[i].run();
	if (!checked)
		errx(2, "'%s' checked nothing", argv[2]);
	printf("%u of %u are wrong\n", faults, checked);
	return faults != 0;
}
