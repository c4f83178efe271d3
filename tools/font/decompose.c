// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: decompose FONT_DIRECTORY UNICODE_DIRECTORY
 *
 * Print look-alikes in the form of font/alike.txt: for each character that font/
 * leaves out, the one that Unicode decomposes it to, if that can be shown.
 */
#include <err.h>
#include <stdio.h>
#include <string.h>

#include "../lib/unicode.h"
#include "unicode.h"

#define NEGATION	0x338
#define LINE_CHARS	16

static const struct source *source;

static bool has_entry(unsigned int ch)
{
	return source->drawn[ch] || source->plain[ch] || source->stand_in[ch] || source->alike[ch];
}

static bool can_show(unsigned int ch)
{
	for (unsigned int i = 0; i < ROMS; i++)
		if (source->roms[i].code[ch])
			return true;
	return has_entry(ch);
}

static bool is(unsigned int ch, const char *category)
{
	return !strncmp(unicode[ch].category, category, strlen(category));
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

static void print_char(const char *before, unsigned int ch)
{
	/* A slash could start a comment. */
	if (is(ch, "Z") || ch == '/')
		printf("%sU+%04X", before, ch);
	else
		printf("%s%s", before, UTF8(ch));
}

int main(int argc, char **argv)
{
	static unsigned int target[CHARS];
	static bool is_target[CHARS];

	if (argc != 3)
		errx(2, "usage: decompose FONT_DIRECTORY UNICODE_DIRECTORY");
	source = source_read(argv[1], NULL);
	unicode_read(argv[2]);
	for (unsigned int ch = 1; ch < CHARS; ch++) {
		target[ch] = shown_as(ch);
		is_target[target[ch]] = true;
	}

	for (unsigned int to = 1; to < CHARS; to++) {
		for (unsigned int ch = 1, count = 0; is_target[to] && ch < CHARS; ch++) {
			if (target[ch] != to)
				continue;
			if (count % LINE_CHARS == 0)
				print_char("\n", to);
			print_char(count++ % LINE_CHARS ? " " : "\t", ch);
		}
	}
	putchar('\n');
	if (fclose(stdout))
		err(1, "standard output");
	return 0;
}
