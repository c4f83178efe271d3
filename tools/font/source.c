// SPDX-License-Identifier: GPL-2.0-only
/* The text files of font/, read into arrays that a code point indexes. */
#include <err.h>
#include <glob.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/unicode.h"
#include "source.h"

#define BLANKS		" \t\r\n"
#define MAX_WORDS	64
#define MAX_LIST	256

#define fail(format, ...)	errx(1, "%s:%u: " format, path, line_number, ##__VA_ARGS__)

/* The first name is that of the file in font/roms/. */
static const char *const rom_names[ROMS][2] = {
	{ "a00" }, { "a02" }, { "0b" }, { "0t" }, { "ks0073" }, { "st7032", "us2066" },
};

struct source source;

/* The file that is being read, and its last line. */
static char path[PATH_MAX], *words[MAX_WORDS];
static unsigned int line_number, word_count;

FILE *source_open(const char *directory, const char *name)
{
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s", directory, name);
	line_number = 0;
	file = fopen(path, "r");
	if (!file)
		err(1, "%s", path);
	return file;
}

/* Read the next line that is no comment and not blank. At the end, close the file. */
static bool next_line(FILE *file)
{
	static size_t size;
	static char *text;

	while (getline(&text, &size, file) >= 0) {
		line_number++;
		if (!strncmp(text, "//", 2))
			continue;
		word_count = 0;
		for (char *word = strtok(text, BLANKS); word; word = strtok(NULL, BLANKS)) {
			if (word_count == MAX_WORDS)
				fail("more than %d words", MAX_WORDS);
			words[word_count++] = word;
		}
		if (word_count)
			return true;
	}
	if (ferror(file))
		err(1, "%s", path);
	fclose(file);
	return false;
}

/* Take one character, written as itself or as U+XXXX, from the front of @text. */
static unsigned int take_char(char **text)
{
	unsigned long ch;
	size_t length;

	if (!strncmp(*text, "U+", 2)) {
		ch = strtoul(*text + 2, text, 16);
	} else {
		ch = utf8_decode(*text, &length);
		*text += length;
	}
	if (ch < ' ' || ch > 0x1ffff || (ch >= 0xd800 && ch <= 0xdfff))
		fail("expected a character from U+0020 to U+1FFFF, in UTF-8 or as U+XXXX");
	return ch;
}

/* List the characters in the words from @start up to @end, with ranges such as a..z spelled out. */
static unsigned int list_chars(unsigned int start, unsigned int end, unsigned int list[MAX_LIST])
{
	unsigned int length = 0;

	for (unsigned int i = start; i < end; i++) {
		char *rest = words[i];
		unsigned int first = take_char(&rest), last = first;

		if (!strncmp(rest, "..", 2)) {
			rest += 2;
			last = take_char(&rest);
		}
		if (*rest || last < first)
			fail("'%s' is neither one character nor a range", words[i]);
		if (length + last - first >= MAX_LIST)
			fail("more than %d characters", MAX_LIST);
		while (first <= last)
			list[length++] = first++;
	}
	return length;
}

static void set_once(uint32_t *table, unsigned int ch, unsigned int value)
{
	if (table[ch])
		fail("U+%04X already has an entry", ch);
	table[ch] = value;
}

/* "CODE CHARACTER..." fills codes from CODE on; "also" or "near" in front adds to that one code. */
static void read_rom(FILE *file, struct source_rom *rom)
{
	unsigned int list[MAX_LIST];

	while (next_line(file)) {
		bool also = !strcmp(words[0], "also"), near = !strcmp(words[0], "near");
		unsigned int skip = also || near ? 2 : 1, count;
		unsigned long code;
		char *end;

		if (word_count <= skip)
			fail("expected a code and its characters");
		code = strtoul(words[skip - 1], &end, 16);
		count = list_chars(skip, word_count, list);
		for (unsigned int i = 0; i < count; i++) {
			if (*end || code < 0x10 || code > 0xff)
				fail("codes run from 10 to ff");
			set_once(near ? rom->near : rom->code, list[i], code);
			if (also || near)
				continue;
			if (rom->chars[code])
				fail("code %02lx is taken", code);
			if (list[i] > UINT16_MAX)
				fail("expected a character up to U+FFFF");
			rom->chars[code++] = list[i];
		}
	}
}

static uint8_t read_dots(const char *word)
{
	uint8_t dots = 0;

	if (strlen(word) != GLYPH_COLUMNS || word[strspn(word, "#.")])
		fail("'%s' is not %d dots, each # or .", word, GLYPH_COLUMNS);
	while (*word)
		dots = dots << 1 | (*word++ == '#');
	return dots;
}

/* A line of characters, then their rows side by side. */
static void read_glyphs(FILE *file)
{
	unsigned int list[MAX_LIST];

	while (next_line(file)) {
		unsigned int count = list_chars(0, word_count, list);

		for (unsigned int i = 0; i < count; i++)
			set_once(source.drawn, list[i], true);
		for (unsigned int row = 0; row < GLYPH_ROWS; row++) {
			if (!next_line(file) || word_count != count)
				fail("expected row %u of %u glyphs", row + 1, count);
			for (unsigned int i = 0; i < count; i++)
				source.rows[list[i]][row] = read_dots(words[i]);
		}
	}
}

/* A character, then those that map to it; or a range, then ranges that map to it one for one. */
static void read_map(FILE *file, uint32_t *table)
{
	unsigned int to[MAX_LIST], from[MAX_LIST];

	while (next_line(file)) {
		unsigned int targets = list_chars(0, 1, to);
		unsigned int count = list_chars(1, word_count, from);

		if (!count || count % targets)
			fail("%u characters cannot map to %u", count, targets);
		for (unsigned int i = 0; i < count; i++)
			set_once(table, from[i], to[i % targets]);
	}
}

void source_read(const char *directory)
{
	char name[PATH_MAX];
	glob_t found;

	for (unsigned int i = 0; i < ROMS; i++) {
		source.roms[i].name = rom_names[i][0];
		source.roms[i].other_name = rom_names[i][1];
		snprintf(name, sizeof(name), "roms/%s.txt", rom_names[i][0]);
		read_rom(source_open(directory, name), &source.roms[i]);
	}

	snprintf(name, sizeof(name), "%s/glyphs/*.txt", directory);
	if (glob(name, 0, NULL, &found))
		errx(1, "%s/glyphs has no .txt file", directory);
	for (size_t i = 0; i < found.gl_pathc; i++)
		read_glyphs(source_open(directory, found.gl_pathv[i] + strlen(directory) + 1));
	globfree(&found);

	read_map(source_open(directory, "alike.txt"), source.alike);
	read_map(source_open(directory, "plain.txt"), source.plain);
	read_map(source_open(directory, "stand-ins.txt"), source.stand_in);
}
