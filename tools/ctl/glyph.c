// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl glyph */
#include <errno.h>
#include <fcntl.h>
#include <string.h>

#include "art.h"
#include "display.h"
#include "unicode.h"

#define OWN_BASE	0xe000
#define OWN_GLYPHS	64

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

enum status run_glyph(const struct args *args)
{
	int number = parse_integer("the glyph's number", args->operands[0], 0, OWN_GLYPHS - 1);
	struct message message = {};
	unsigned char rows[ART_ROWS];
	struct display display;
	char bytes[UTF8_SIZE];

	read_rows(rows, args->operands[1]);
	display_find(&display, args);
	display_need_ansi(&display);
	display_open(&display, O_WRONLY);

	message_add(&message, "\033]204;glyph;%d;", number);
	for (int i = 0; i < ART_ROWS; i++)
		message_add(&message, "%02x", rows[i]);
	message_add(&message, "\a");
	display_send(&display, &message);
	puts(utf8_encode(bytes, OWN_BASE + number));
	return STATUS_OK;
}
