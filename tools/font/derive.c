// SPDX-License-Identifier: GPL-2.0-only
/* The entries that font/ leaves out, because they follow from Unicode's decompositions. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "source.h"

/* Newer characters are left out, so that any later copy of the data gives the same. */
#define VERSION		15.0
#define MAX_PARTS	18
#define NEGATION	0x338

enum field { CODE, CATEGORY = 2, COMBINING_CLASS, DECOMPOSITION = 5, FIELDS };

static struct unicode_char {
	char category[3];
	uint8_t combining_class;
	unsigned int parts[MAX_PARTS];	/* one step of its decomposition, then zeros */
	uint8_t part_count;
	bool canonical;			/* it has a decomposition, and of that kind */
} unicode[CHARS];

/* Latin, Greek, Cyrillic and kana are composed. Polytonic Greek shows as its base either way. */
static const unsigned int composed[][2] = {
	{ 0xc0, 0x4ff }, { 0x1e00, 0x1eff }, { u'≠', u'≠' },
	{ u'ぁ', u'ゖ' }, { u'ァ', u'ヺ' },
};

static void read_char(struct unicode_char *ch, char **fields)
{
	char *parts = fields[DECOMPOSITION], *tag_end = strchr(parts, '>');

	snprintf(ch->category, sizeof(ch->category), "%s", fields[CATEGORY]);
	ch->combining_class = atoi(fields[COMBINING_CLASS]);
	ch->canonical = *parts && !tag_end;
	if (tag_end)
		parts = tag_end + 1;
	while (*parts && ch->part_count < MAX_PARTS) {
		unsigned long part = strtoul(parts, &parts, 16);

		ch->parts[ch->part_count++] = part < CHARS ? part : 0xfffd;
	}
}

static void read_chars(FILE *file)
{
	char line[512];

	while (fgets(line, sizeof(line), file)) {
		char *fields[FIELDS], *rest = line;
		unsigned long code = strtoul(line, NULL, 16);

		for (int i = 0; i < FIELDS; i++)
			fields[i] = strsep(&rest, ";");
		if (!rest)
			errx(1, "UnicodeData.txt: a line has too few fields");
		if (code < CHARS)
			read_char(&unicode[code], fields);
	}
	fclose(file);
	if (!unicode[u'é'].parts[1])
		errx(1, "UnicodeData.txt has no decompositions");
}

static void forget_newer(FILE *ages)
{
	char line[512], *rest;

	while (fgets(line, sizeof(line), ages)) {
		unsigned long ch = strtoul(line, &rest, 16);
		unsigned long last = *rest == '.' ? strtoul(rest + 2, &rest, 16) : ch;

		rest = strchr(rest, ';');
		if (*line == '#' || !rest || atof(rest + 1) <= VERSION)
			continue;
		for (; ch <= last && ch < CHARS; ch++)
			unicode[ch] = (struct unicode_char){};
	}
	fclose(ages);
}

static bool is(unsigned int ch, const char *category)
{
	return !strncmp(unicode[ch].category, category, strlen(category));
}

static void add_pair(unsigned int mark, unsigned int base, unsigned int result)
{
	if (source.pair_count == MAX_PAIRS)
		errx(1, "more than %d pairs", MAX_PAIRS);
	source.pairs[source.pair_count++] = (struct source_pair){ mark, base, result };
}

static void add_pairs_for(unsigned int ch)
{
	unsigned int base = unicode[ch].parts[0], mark = unicode[ch].parts[1];
	unsigned int letter = unicode[base].parts[0], inner = unicode[base].parts[1];

	if (!unicode[ch].canonical || !mark || is(ch, "M") || base == u'¨' || base == u'ϒ')
		return;
	add_pair(mark, base, ch);

	/* Two marks on different sides of a letter may come in either order. */
	if (!inner || unicode[inner].combining_class == unicode[mark].combining_class)
		return;
	for (unsigned int other = 0; other < CHARS; other++)
		if (unicode[other].parts[0] == letter && unicode[other].parts[1] == mark)
			add_pair(inner, other, ch);
}

static int compare_pairs(const void *left, const void *right)
{
	const struct source_pair *a = left, *b = right;

	return a->mark != b->mark ? a->mark - b->mark : a->base - b->base;
}

/* A drawn letter has as its plain form the base of its first pair. */
static void derive_pairs(void)
{
	for (size_t i = 0; i < sizeof(composed) / sizeof(*composed); i++)
		for (unsigned int ch = composed[i][0]; ch <= composed[i][1]; ch++)
			add_pairs_for(ch);
	qsort(source.pairs, source.pair_count, sizeof(*source.pairs), compare_pairs);
	for (unsigned int i = 0; i < source.pair_count; i++) {
		unsigned int ch = source.pairs[i].result;

		if (source.drawn[ch] && !source.stand_in[ch] && !source.plain[ch])
			source.plain[ch] = source.pairs[i].base;
	}
}

static bool has_entry(unsigned int ch)
{
	return source.drawn[ch] || source.plain[ch] || source.stand_in[ch] || source.alike[ch];
}

static bool can_show(unsigned int ch)
{
	for (unsigned int i = 0; i < ROMS; i++)
		if (source.roms[i].code[ch])
			return true;
	return has_entry(ch);
}

/* The one character that stands for the decomposition of @ch, or 0. */
static unsigned int core(unsigned int ch, bool *accented)
{
	const unsigned int *parts = unicode[ch].parts;
	unsigned int count = unicode[ch].part_count;

	for (; count > 1 && is(parts[count - 1], "M"); count--) {
		if (parts[count - 1] == NEGATION)
			return 0;
		*accented = true;
	}
	if (count == 3 && is(parts[0], "Ps") && is(parts[2], "Pe"))
		return parts[1];
	if (count == 2 && is(parts[0], "Nd") && is(parts[1], "Po"))
		return parts[0];
	/* The first letter is a fair hint of a ligature, but would falsify a number or a unit. */
	return count == 1 || is(ch, "L") ? parts[0] : 0;
}

static unsigned int shown_as(unsigned int ch)
{
	bool accented = false;

	if (has_entry(ch) || is(ch, "M"))
		return 0;
	/* A letter that loses one accent loses all, or the rest would pass for the whole. */
	do
		ch = core(ch, &accented);
	while (ch && (!can_show(ch) || (accented && unicode[ch].canonical)));
	/* An accent by itself decomposes to a space with that accent. */
	return ch == ' ' && accented ? 0 : ch;
}

void source_derive(const char *directory)
{
	static uint32_t alike[CHARS];

	read_chars(source_open(directory, "UnicodeData.txt"));
	forget_newer(source_open(directory, "DerivedAge.txt"));
	derive_pairs();

	/* The ROMs and the glyphs have kana under their half-width forms. */
	for (unsigned int ch = u'｡'; ch <= u'ﾝ'; ch++)
		if (!source.alike[unicode[ch].parts[0]])
			source.alike[unicode[ch].parts[0]] = ch;

	/* These go in together, or one would count as an entry in finding the next. */
	for (unsigned int ch = 1; ch < CHARS; ch++)
		alike[ch] = source.alike[ch] ?: shown_as(ch);
	memcpy(source.alike, alike, sizeof(alike));
}
