// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl glyph: give a character a glyph that the user has drawn as text. */
#include <wchar.h>

#include "../../lib/shapes.h"
#include "draw.h"

#define FILE_MAX	4096
#define TEXT_STYLE	0xfe0e
#define EMOJI_STYLE	0xfe0f

#define DOTS_ON		L"#*@Xx1\u2588"
#define DOTS_OFF	L"._-0\u00b7"
#define BLANKS		L" \t\u00a0"

/* Read the file at @path, or standard input if that is NULL. Returns the number of @chars. */
static size_t read_file(unsigned int chars[FILE_MAX], const char *path, const char *name)
{
	FILE *file = path ? fopen(path, "r") : stdin;
	char bytes[FILE_MAX + 1];
	size_t length = file ? fread(bytes, 1, sizeof(bytes), file) : 0;

	if (!file || ferror(file))
		fail(STATUS_USAGE, "%s: %s", name, strerror(errno));
	if (length > FILE_MAX)
		fail(STATUS_USAGE, "%s is too long for a glyph of %dx%d dots", name, CELL_WIDTH,
		     CELL_HEIGHT);
	fclose(file);
	return unicode_decode(chars, bytes, length);
}

static noreturn void bad_dot(const char *name, int line, int column, int ch)
{
	char shown[16];

	snprintf(shown, sizeof(shown), ch > ' ' && ch < 0x7f ? "'%c'" : "U+%04X", ch);
	fail(STATUS_USAGE, "%s: line %d, column %d: %s is no dot; write # for on and . for off",
	     name, line, column, ch == '\t' ? "a tab" : shown);
}

/* Returns the dots of the line at @chars, which ends in '\n'; or -1 if it has only blanks. */
static int parse_line(const unsigned int *chars, const char *name, int line)
{
	int row = 0, tab = 0;
	bool drawn = false;

	for (int column = 1, ch; (ch = *chars++) != '\n'; column++) {
		if (ch == '\t' && !tab)
			tab = column;
		if (ch && wcschr(BLANKS, ch))
			continue;
		if (tab)
			bad_dot(name, line, tab, '\t');
		if (!ch || !wcschr(DOTS_ON DOTS_OFF, ch))
			bad_dot(name, line, column, ch);
		if (column > CELL_WIDTH)
			fail(STATUS_USAGE, "%s: line %d is more than %d dots wide", name, line,
			     CELL_WIDTH);
		if (wcschr(DOTS_ON, ch))
			row |= 1 << (CELL_WIDTH - column);
		drawn = true;
	}
	return drawn ? row : -1;
}

static void read_rows(unsigned char rows[CELL_HEIGHT], const char *operand)
{
	const char *path = operand && strcmp(operand, "-") ? operand : NULL;
	const char *name = path ?: "standard input";
	unsigned int chars[FILE_MAX + 1];
	int count = read_file(chars, path, name);
	bool drawn = false;

	chars[count] = '\n';
	for (int at = 0, line = 1; at < count; at++, line++) {
		int row = parse_line(chars + at, name, line);

		while (chars[at] != '\n')
			at++;
		if (row < 0)
			continue;
		if (line > CELL_HEIGHT)
			fail(STATUS_USAGE, "%s: line %d: a glyph has %d rows, empty lines included",
			     name, line, CELL_HEIGHT);
		rows[line - 1] = row;
		drawn = true;
	}
	if (!drawn)
		fail(STATUS_USAGE, "%s is empty; draw up to %d lines of %d dots with # and .", name,
		     CELL_HEIGHT, CELL_WIDTH);
}

/*
 * Returns the character if @word is just one that takes a cell, or else 0. A variation
 * selector for text or emoji style may follow it.
 */
static unsigned int only_char(const char *word)
{
	const char *rest = word;
	unsigned int ch = *rest ? utf8_next(&rest) : 0, next = *rest ? utf8_next(&rest) : 0;
	struct text text = {};

	text_add(&text, word);
	if (*rest || (next && next != TEXT_STYLE && next != EMOJI_STYLE) || !text.count ||
	    text.cells->chars[0] != ch)
		ch = 0;
	free(text.cells);
	return ch;
}

static unsigned int parse_name(const char *word)
{
	unsigned int ch = only_char(word);
	char *end;

	if (ch && !isdigit((unsigned char)*word))
		return ch;
	if (toupper((unsigned char)*word) != 'U' || word[1] != '+')
		return LCD204_OWN_BASE +
		       parse_integer("a glyph's name, unless one character or U+XXXX,", word, 0,
				     LCD204_OWN_GLYPHS - 1);

	ch = strtoul(word + 2, &end, 16);
	if (!isxdigit((unsigned char)word[2]) || *end || end - word > 8 || !ch || ch > 0x10ffff ||
	    only_char(UTF8(ch)) != ch)
		fail(STATUS_USAGE, "%s is not a character that takes a cell", word);
	return ch;
}

enum status run_glyph(const struct args *args)
{
	unsigned int ch = parse_name(args->operands[0]);
	struct message message = {};
	unsigned char rows[CELL_HEIGHT] = {};
	struct display display;

	if (!args->remove)
		read_rows(rows, args->operands[1]);
	else if (args->operands[1])
		fail(STATUS_USAGE, "--remove takes no file");
	display_find(&display, args);
	display_need_ansi(&display);
	display_open(&display, O_WRONLY);

	/*
	 * A numbered glyph is sent by its number, which an older driver that is still loaded
	 * after an upgrade understands too.
	 */
	if (ch - LCD204_OWN_BASE < LCD204_OWN_GLYPHS)
		message_add(&message, "\033]204;glyph;%u;", ch - LCD204_OWN_BASE);
	else
		message_add(&message, "\033]204;glyph;U+%X;", ch);
	for (int i = 0; !args->remove && i < CELL_HEIGHT; i++)
		message_add(&message, "%02x", rows[i]);
	message_add(&message, args->remove ? "-\a" : "\a");
	display_send(&display, &message);
	if (!args->remove)
		puts(UTF8(ch));
	return STATUS_OK;
}
