// SPDX-License-Identifier: GPL-2.0-only
/* What a person sees of test board 0. The ROMs are the viewer's, and not the driver's. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../viewer/rom.h"
#include "../../lib/unicode.h"
#include "../../../driver/terminal/screen.h"
#include "onlooker.h"

static char glass[LCD204_MAX_ROWS][LCD204_MAX_COLS + 1];
static int rows, columns;

/* Returns what follows @key on its line of the board's state. */
static char *state_text(const char *key)
{
	FILE *state = fopen("/sys/kernel/debug/lcd204-sim/0/state", "r");
	size_t length = strlen(key);
	static char line[512];

	while (state && fgets(line, sizeof(line), state)) {
		if (!strncmp(line, key, length) && line[length] == ' ') {
			fclose(state);
			return line + length;
		}
	}
	fprintf(stderr, "user: the board's state has no %s\n", key);
	exit(99);
}

int board_state(const char *key)
{
	return atoi(state_text(key));
}

bool board_was_written_to(void)
{
	return board_state("i2c_bytes") || board_state("instructions") ||
	       !access("/dev/lcd204-guide-trial", F_OK);
}

static void look(void)
{
	rows = board_state("rows");
	columns = board_state("columns");
	memset(glass, 0, sizeof(glass));
	for (int row = 0; row < rows; row++) {
		char key[16], *codes;

		sprintf(key, "row%d", row);
		codes = state_text(key);
		for (int column = 0; column < columns; column++)
			glass[row][column] = strtol(codes, &codes, 16) ?: 8;
	}
}

static bool row_is_blank(int row)
{
	return !glass[row][strspn(glass[row], " ")];
}

bool glass_is_blank(void)
{
	look();
	for (int row = 0; row < rows; row++)
		if (!row_is_blank(row))
			return false;
	return true;
}

bool glass_starts_in_order(void)
{
	look();
	for (int column = 1; column < 6; column++)
		if (glass[0][column] != glass[0][0] + column)
			return false;
	return true;
}

void glass_row_ends(char *ends)
{
	look();
	*ends = '\0';
	for (int row = 0; row < rows; row++) {
		int last = columns - 1;

		if (row_is_blank(row))
			continue;
		while (glass[row][last] == ' ')
			last--;
		/* A character that is not on a keyboard cannot be typed. */
		ends += sprintf(ends, "%c ", glass[row][last] > ' ' && glass[row][last] <= '~' ?
					     glass[row][last] : '*');
	}
}

bool glass_is_as_drawn(const char *text)
{
	look();
	for (int row = 0; row < rows; row++) {
		text = strchr(text, '[');
		if (!text++ || strncmp(text, glass[row], columns) || text[columns] != ']')
			return false;
	}
	return !strchr(text, '[');
}

const char *glass_after_rom(const char *rom)
{
	static char text[16];

	look();
	if (strncmp(glass[0], "ROM ", 4))
		return "none of these";
	sprintf(text, "%s%s", UTF8(rom_char(rom_find(rom), glass[0][4])),
		UTF8(rom_char(rom_find(rom), glass[0][5])));
	return text;
}
