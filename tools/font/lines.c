// SPDX-License-Identifier: GPL-2.0-only
/* The syntax that the files of font/ share: lines of words, and characters. */
#include <err.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../lib/unicode.h"
#include "lines.h"

#define BLANKS	" \t\r\n"

static FILE *file;
static const char *name;
static unsigned int number;

void lines_open(const char *path)
{
	file = fopen(path, "r");
	if (!file)
		err(1, "%s", path);
	name = path;
	number = 0;
}

const char *lines_place(void)
{
	static char place[PATH_MAX + 16];

	snprintf(place, sizeof(place), "%s:%u", name, number);
	return place;
}

bool lines_next(struct line *line)
{
	static size_t size;
	static char *text;

	while (getline(&text, &size, file) >= 0) {
		number++;
		if (!strncmp(text, "//", 2))
			continue;
		line->count = 0;
		for (char *word = strtok(text, BLANKS); word; word = strtok(NULL, BLANKS)) {
			if (line->count == MAX_WORDS)
				lines_fail("more than %d words", MAX_WORDS);
			line->words[line->count++] = word;
		}
		if (line->count)
			return true;
	}
	if (ferror(file))
		err(1, "%s", name);
	fclose(file);
	return false;
}

unsigned int lines_take_char(char **text)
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
		lines_fail("expected a character from U+0020 to U+1FFFF, in UTF-8 or as U+XXXX");
	return ch;
}

unsigned int lines_list(char *const *words, unsigned int count, unsigned int list[MAX_LIST])
{
	unsigned int length = 0;

	for (unsigned int i = 0; i < count; i++) {
		char *rest = words[i];
		unsigned int first = lines_take_char(&rest), last = first;

		if (!strncmp(rest, "..", 2)) {
			rest += 2;
			last = lines_take_char(&rest);
		}
		if (*rest || last < first)
			lines_fail("'%s' is neither one character nor a range", words[i]);
		if (length + last - first >= MAX_LIST)
			lines_fail("more than %d characters", MAX_LIST);
		while (first <= last)
			list[length++] = first++;
	}
	return length;
}
