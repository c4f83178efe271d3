// SPDX-License-Identifier: GPL-2.0-only
/* Look-ups in the character tables. charset.h defines the terms. */
#include <linux/bits.h>
#include <linux/bsearch.h>
#include <linux/errno.h>
#include <linux/limits.h>

#include "charset.h"
#include "charset_tables.h"

#define REPLACEMENT_CHARACTER	0xfffd

/* The low byte of a braille pattern has a bit for each dot. The masks pick its two halves. */
#define BRAILLE			0x2800
#define BRAILLE_HIGH		0x1b
#define BRAILLE_LOW		0xe4

static const struct lcd204_set alike_set = LCD204_SET(alikes);
static const struct lcd204_set plain_set = LCD204_SET(plains);
static const struct lcd204_set stand_in_set = LCD204_SET(stand_ins);
static const struct lcd204_set glyph_set = LCD204_SET(glyphs);
static const struct lcd204_set mark_set = LCD204_SET(marks);

static int compare_run(const void *key, const void *element)
{
	const struct lcd204_run *run = element;
	u32 ch = *(const u32 *)key;

	return ch < run->first ? -1 : ch >= run[1].first;
}

/* Return the last run that starts at or before @ch, or NULL. */
static noinline const struct lcd204_run *find_run(const struct lcd204_set *set, u32 ch)
{
	return __inline_bsearch(&ch, set->runs, set->count, sizeof(*set->runs), compare_run);
}

static int index_in(const struct lcd204_run *run, u32 ch)
{
	int i = run ? run->index + ch - run->first : 0;

	return run && i < run[1].index ? i : -ENOENT;
}

/* Return the index of @ch's value in the table that goes with @set, or -ENOENT. */
static int find(const struct lcd204_set *set, u32 ch)
{
	return index_in(find_run(set, ch), ch);
}

/* Return the character that a map gives for @ch, or 0. */
static u32 map(const struct lcd204_set *set, const u16 *values, u32 ch)
{
	const struct lcd204_run *run = find_run(set, ch);
	int i = index_in(run, ch);

	if (run && run->ascending) {
		ch += values[run->index] - run->first;
		if (ch > values[run->index + 1])
			return 0;
	} else {
		ch = i < 0 ? 0 : values[i];
	}
	if (ch - LCD204_SURROGATES < LCD204_PICTOGRAPH_COUNT)
		return ch - LCD204_SURROGATES + LCD204_PICTOGRAPHS;
	return ch;
}

/* The generator checks that following the maps from any character comes to an end. */
static u32 look_alike(u32 ch)
{
	return map(&alike_set, alikes, ch);
}

u32 lcd204_plain_form(u32 ch)
{
	return map(&plain_set, plains, ch) ?: look_alike(ch);
}

static u32 next_best(u32 ch)
{
	return map(&stand_in_set, stand_ins, ch) ?: lcd204_plain_form(ch);
}

/* Try find() on @ch, then on next(@ch), and so on until a character is in @set. */
static int find_along(const struct lcd204_set *set, u32 (*next)(u32), u32 ch)
{
	int i;

	for (; ch; ch = next(ch)) {
		i = find(set, ch);
		if (i >= 0)
			return i;
	}
	return -ENOENT;
}

static bool is_braille(u32 ch)
{
	return ch > BRAILLE && ch <= BRAILLE + U8_MAX;
}

/* Only read() asks this, and only of raw codes, so a search is cheaper than a second table. */
u32 lcd204_rom_char(enum lcd204_rom rom, u8 code)
{
	const struct lcd204_rom_tables *tables = &roms[rom];
	const struct lcd204_run *run = tables->has.runs;
	unsigned int i;

	for (; run < tables->has.runs + tables->has.count; run++)
		for (i = run->index; i < run[1].index; i++)
			if (tables->codes[i] == code && !run->borrowed)
				return run->first + i - run->index;
	return REPLACEMENT_CHARACTER;
}

int lcd204_rom_code(enum lcd204_rom rom, u32 ch)
{
	int i;

	/* Every ROM has most of ASCII at its ASCII codes, and those need no search. */
	if (ch <= '~' && roms[rom].ascii[ch / 8] & BIT(ch % 8))
		return ch;

	i = find_along(&roms[rom].has, look_alike, ch);
	return i < 0 ? i : roms[rom].codes[i];
}

/* Every ROM has the punctuation that is written out here at its ASCII codes. */
enum lcd204_fit lcd204_rom_stand_in(enum lcd204_rom rom, u32 ch, u8 *code)
{
	const struct lcd204_rom_tables *tables = &roms[rom];
	int near = find_along(&tables->resembles, look_alike, ch);
	int i = find_along(&tables->has, lcd204_plain_form, ch);

	if (near >= 0 || i >= 0) {
		*code = near >= 0 ? tables->near[near] : tables->codes[i];
		return i >= 0 ? LCD204_FIT_PLAIN : LCD204_FIT_NEAR;
	}
	if (is_braille(ch)) {
		*code = !(ch & BRAILLE_LOW) ? '\'' : ch & BRAILLE_HIGH ? ':' : '.';
		return LCD204_FIT_HINT;
	}

	while ((ch = next_best(ch))) {
		i = find_along(&tables->has, look_alike, ch);
		if (i >= 0) {
			*code = tables->codes[i];
			return LCD204_FIT_HINT;
		}
		near = find(&tables->resembles, ch);
		if (near >= 0) {
			*code = tables->near[near];
			return LCD204_FIT_HINT;
		}
	}
	*code = '?';
	return LCD204_FIT_NONE;
}

/* Braille is computed. A pattern's number is its code point, far above any index of glyphs[]. */
int lcd204_font_find(u32 ch)
{
	return is_braille(ch) ? (int)ch : find_along(&glyph_set, look_alike, ch);
}

void lcd204_font_draw(int glyph, u8 rows[LCD204_GLYPH_ROWS])
{
	/* For each row of a braille pattern, these are the bits of its left and right dots. */
	static const u8 braille[][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	unsigned int x, y;

	for (y = 0; y < LCD204_GLYPH_ROWS; y++) {
		u8 row = 0;

		if (!is_braille(glyph))
			for (x = 0; x < LCD204_GLYPH_COLUMNS; x++)
				row = row << 1 | (glyphs[glyph][x] >> y & 1);
		else if (y % 2 == 0)
			for (x = 0; x < 2; x++)
				row = row << 3 | (glyph & BIT(braille[y / 2][x]) ? 0x3 : 0);
		rows[y] = row;
	}
}

static int compare_pair(const void *key, const void *element)
{
	const struct lcd204_pair *pair = element;
	u32 base = *(const u32 *)key;

	return base < pair->base ? -1 : base > pair->base;
}

u32 lcd204_compose(u32 base, u32 mark)
{
	const struct lcd204_pair *pair;
	int i = find(&mark_set, mark);

	if (i < 0)
		return 0;
	pair = bsearch(&base, &pairs[marks[i]], marks[i + 1] - marks[i], sizeof(*pair),
		       compare_pair);
	return pair ? pair->result : 0;
}
