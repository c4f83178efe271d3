// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl glyph: give a character a glyph that the user has drawn. */
#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>

#include "../../lib/unicode.h"
#include "../display.h"
#include "art.h"
#include "text.h"

#define OWN_BASE	0xe000
#define OWN_GLYPHS	64
#define TEXT_STYLE	0xfe0e
#define EMOJI_STYLE	0xfe0f

static void read_rows(unsigned char rows[ART_ROWS], const char *path)
{
	FILE *file;

	if (!path || !strcmp(path, "-")) {
		art_read(rows, stdin, "standard input");
		return;
	}
	file = fopen(path, "r");
	if (!file)
		fail(STATUS_USAGE, "%s: %s", path, strerror(errno));
	art_read(rows, file, path);
	fclose(file);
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
	char bytes[UTF8_SIZE], *end;

	if (ch && !isdigit((unsigned char)*word))
		return ch;
	if (toupper((unsigned char)*word) != 'U' || word[1] != '+')
		return OWN_BASE + parse_integer("a glyph's name, unless one character or U+XXXX,",
						word, 0, OWN_GLYPHS - 1);

	ch = strtoul(word + 2, &end, 16);
	if (!isxdigit((unsigned char)word[2]) || *end || end - word > 8 || !ch || ch > 0x10ffff ||
	    only_char(utf8_encode(bytes, ch)) != ch)
		fail(STATUS_USAGE, "%s is not a character that takes a cell", word);
	return ch;
}

enum status run_glyph(const struct args *args)
{
	unsigned int ch = parse_name(args->operands[0]);
	struct message message = {};
	unsigned char rows[ART_ROWS];
	struct display display;
	char bytes[UTF8_SIZE];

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
	if (ch - OWN_BASE < OWN_GLYPHS)
		message_add(&message, "\033]204;glyph;%u;", ch - OWN_BASE);
	else
		message_add(&message, "\033]204;glyph;U+%X;", ch);
	for (int i = 0; !args->remove && i < ART_ROWS; i++)
		message_add(&message, "%02x", rows[i]);
	message_add(&message, args->remove ? "-\a" : "\a");
	display_send(&display, &message);
	if (!args->remove)
		puts(utf8_encode(bytes, ch));
	return STATUS_OK;
}
