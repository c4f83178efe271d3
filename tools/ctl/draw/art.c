// SPDX-License-Identifier: GPL-2.0-only
/* Reading a glyph drawn as text, however an editor saved it. */
#include <errno.h>
#include <string.h>

#include "../../lib/unicode.h"
#include "../ctl.h"
#include "art.h"

#define FILE_MAX	4096

struct source {
	const char *name;
	const unsigned int *next;
	const unsigned int *end;
	int line;
};

static bool is_one_of(int ch, const char *set)
{
	while (*set)
		if ((int)utf8_next(&set) == ch)
			return true;
	return false;
}

static noreturn void bad_dot(const struct source *source, int ch, int column)
{
	char shown[16];

	if (ch > ' ' && ch < 0x7f)
		snprintf(shown, sizeof(shown), "'%c'", ch);
	else if (ch == '\t')
		snprintf(shown, sizeof(shown), "a tab");
	else
		snprintf(shown, sizeof(shown), "U+%04X", ch);
	fail(STATUS_USAGE, "%s: line %d, column %d: %s is no dot; write # for on and . for off",
	     source->name, source->line, column, shown);
}

/* Returns the number of dots on the line, less trailing blanks. */
static int read_line(struct source *source, unsigned char *row)
{
	int ch, column = 0, dots = 0, tab = 0;

	*row = 0;
	while (source->next < source->end && (ch = *source->next++) != '\n') {
		column++;
		if (ch == '\t' && !tab)
			tab = column;
		if (is_one_of(ch, " \t\u00a0"))
			continue;
		if (tab)
			bad_dot(source, '\t', tab);
		if (!is_one_of(ch, "#*@Xx1\u2588._-0\u00b7"))
			bad_dot(source, ch, column);
		if (column > ART_COLUMNS)
			fail(STATUS_USAGE, "%s: line %d is more than %d dots wide", source->name,
			     source->line, ART_COLUMNS);
		if (is_one_of(ch, "#*@Xx1\u2588"))
			*row |= 1 << (ART_COLUMNS - column);
		dots = column;
	}
	return dots;
}

void art_read(unsigned char rows[ART_ROWS], FILE *file, const char *name)
{
	char bytes[FILE_MAX + 1];
	unsigned int chars[FILE_MAX];
	size_t length = fread(bytes, 1, sizeof(bytes), file);
	struct source source = { name, chars, chars, 1 };
	bool drawn = false;

	if (ferror(file))
		fail(STATUS_USAGE, "%s: %s", name, strerror(errno));
	if (length > FILE_MAX)
		fail(STATUS_USAGE, "%s is too long for a glyph of %dx%d dots", name, ART_COLUMNS,
		     ART_ROWS);
	source.end += unicode_decode(chars, bytes, length);

	memset(rows, 0, ART_ROWS);
	for (; source.next < source.end; source.line++) {
		unsigned char row;

		if (!read_line(&source, &row))
			continue;
		if (source.line > ART_ROWS)
			fail(STATUS_USAGE, "%s: line %d: a glyph has %d rows, empty lines included",
			     name, source.line, ART_ROWS);
		rows[source.line - 1] = row;
		drawn = true;
	}
	if (!drawn)
		fail(STATUS_USAGE, "%s is empty; draw up to %d lines of %d dots with # and .", name,
		     ART_ROWS, ART_COLUMNS);
}
