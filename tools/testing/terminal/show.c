// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: show <BYTES
 *
 * Print the screen that the bytes give on a 20x4: its rows without their trailing
 * blanks and with a slash after each, and then a word for each state that can be seen.
 */
#include <stdio.h>
#include <string.h>

#include "terminal/dump.h"
#include "terminal/parser.h"

int main(void)
{
	static struct lcd204_cell cells[4 * 20];
	static char text[LCD204_DUMP_MAX + 1];
	struct lcd204_parser parser = {};
	struct lcd204_screen screen;
	u8 byte;

	lcd204_screen_init(&screen, cells, 4, 20);
	while (fread(&byte, 1, 1, stdin))
		lcd204_parser_feed(&parser, &screen, LCD204_DIALECT_ANSI, &byte, 1);

	lcd204_dump(&screen, LCD204_ROM_A00, (u8 *)text);
	for (char *row = strtok(text, "\n"); row; row = strtok(NULL, "\n")) {
		int length = strlen(row);

		while (length && row[length - 1] == ' ')
			length--;
		printf("%.*s/", length, row);
	}
	printf("%s%s%s\n", screen.cursor ? " cursor" : "", screen.blink ? " blink" : "",
	       screen.events & LCD204_EVENT_BELL ? " bell" : "");
	return 0;
}
