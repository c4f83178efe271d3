// SPDX-License-Identifier: GPL-2.0-only
/*
 * Write every code point after a letter, in each encoding as the C library spells
 * it, and read the screen back. List those that do not take a cell.
 */
#include <err.h>
#include <iconv.h>
#include <stdio.h>
#include <string.h>

#include <linux/kernel.h>

#include "terminal/dump.h"
#include "terminal/parser.h"

#define BASE	'#'	/* composes with nothing */

static const char * const names[] = { "UTF-8", "UTF-16LE", "UTF-16BE" };
static iconv_t converters[ARRAY_SIZE(names)];

static size_t spell(size_t encoding, u32 *chars, size_t count, u8 bytes[16])
{
	size_t left = count * sizeof(*chars), room = 16;
	char *from = (char *)chars, *to = (char *)bytes;

	if (iconv(converters[encoding], &from, &left, &to, &room))
		err(1, "iconv");
	return 16 - room;
}

static const char *fate(size_t encoding, u32 ch)
{
	static struct lcd204_cell storage[LCD204_MAX_CELLS];
	u32 chars[] = { 0xfeff, BASE, ch };
	struct lcd204_parser parser = {};
	u8 bytes[16], text[LCD204_DUMP_MAX];
	struct lcd204_screen screen;
	size_t size;

	lcd204_screen_init(&screen, storage, 1, 3);
	size = spell(encoding, chars, 3, bytes);
	lcd204_parser_feed(&parser, &screen, LCD204_DIALECT_ANSI, bytes, size);
	lcd204_dump(&screen, LCD204_ROM_A00, text);

	if (screen.col == 1 && text[0] == BASE && text[1] == ' ')
		return "dropped";
	if (memcmp(text, bytes, spell(0, chars + 1, 2, bytes)))
		errx(1, "U+%04X in %s does not read back", ch, names[encoding]);
	return screen.col == 1 ? "joins" : "cell";
}

int main(void)
{
	const char *first;
	size_t i;
	u32 ch;

	for (i = 0; i < ARRAY_SIZE(names); i++) {
		converters[i] = iconv_open(names[i], "WCHAR_T");
		if (converters[i] == (iconv_t)-1)
			err(1, "%s", names[i]);
	}
	for (ch = ' '; ch <= 0x10ffff; ch = ch == 0xd7ff ? 0xe000 : ch + 1) {
		first = fate(0, ch);
		for (i = 1; i < ARRAY_SIZE(names); i++)
			if (strcmp(fate(i, ch), first))
				errx(1, "U+%04X differs in %s", ch, names[i]);
		if (strcmp(first, "cell"))
			printf("%04X %s\n", ch, first);
	}
	return 0;
}
