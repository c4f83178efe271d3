// SPDX-License-Identifier: GPL-2.0-only
/* The model's state, read from lines of "key values". */
#include <err.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "state.h"

#define BLANKS		" \t\r\n"

struct field {
	const char *key;
	int *values;
	int count;
	int min;
	int max;
	bool hex;
};

/* The rest of the line that strtok() is in. Returns how many values there were. */
static int read_values(const char *path, const struct field *field)
{
	int count = 0;

	for (char *word, *end; (word = strtok(NULL, BLANKS)); count++) {
		long value = strtol(word, &end, field->hex ? 16 : 10);

		if (count == field->count)
			errx(1, "%s: %s has too many values", path, field->key);
		if (*end || value < field->min || value > field->max)
			errx(1, field->hex ? "%s: %s takes hexadecimal values from %x to %x" :
					     "%s: %s takes values from %d to %d",
			     path, field->key, field->min, field->max);
		field->values[count] = value;
	}
	return count;
}

static void read_all(const char *path, const struct field *field)
{
	if (read_values(path, field) < field->count)
		errx(1, "%s: %s has too few values", path, field->key);
}

static void read_line(struct panel *panel, const char *path, char *line, int *lengths)
{
	const struct field fields[] = {
		{ "rows", &panel->rows, 1, 1, LCD204_MAX_ROWS, false },
		{ "columns", &panel->columns, 1, 1, LCD204_MAX_COLS, false },
		{ "display", &panel->display, 1, 0, 1, false },
		{ "cursor", &panel->cursor, 1, 0, 1, false },
		{ "blink", &panel->blink, 1, 0, 1, false },
		{ "cursor_at", panel->cursor_at, 2, -1, LCD204_MAX_COLS - 1, false },
		{ "backlight", &panel->backlight, 1, 0, 100, false },
		{ "contrast_duty", &panel->contrast_duty, 1, -1, 100, false },
	};
	const char *key = strtok(line, BLANKS) ?: "";
	struct field bytes = { .key = key, .max = 0xff, .hex = true };
	unsigned int row, slot;

	if (sscanf(key, "row%u", &row) == 1 && row < LCD204_MAX_ROWS) {
		bytes.values = panel->codes[row];
		bytes.count = LCD204_MAX_COLS;
		lengths[row] = read_values(path, &bytes);
	} else if (sscanf(key, "cgram%u", &slot) == 1 &&
		   slot < LCD204_MAX_CONTROLLERS * LCD204_SLOTS) {
		bytes.values = panel->cgram[slot];
		bytes.count = CELL_HEIGHT;
		read_all(path, &bytes);
	}
	for (size_t i = 0; i < sizeof(fields) / sizeof(*fields); i++)
		if (!strcmp(key, fields[i].key))
			read_all(path, &fields[i]);
}

void state_read(struct panel *panel, const char *path)
{
	FILE *file = strcmp(path, "-") ? fopen(path, "r") : stdin;
	int lengths[LCD204_MAX_ROWS] = { 0 };
	char *line = NULL;
	size_t size = 0;

	if (!file)
		err(1, "%s", path);
	*panel = (struct panel){
		.display = 1, .cursor_at = { -1, -1 }, .backlight = 100, .contrast_duty = -1,
	};
	while (getline(&line, &size, file) >= 0)
		read_line(panel, path, line, lengths);
	if (ferror(file))
		err(1, "%s", path);
	fclose(file);
	free(line);

	if (!panel->rows || !panel->columns)
		errx(1, "%s: rows and columns are required", path);
	for (int row = 0; row < panel->rows; row++)
		if (lengths[row] != panel->columns)
			errx(1, "%s: row%d has %d codes for %d columns",
			     path, row, lengths[row], panel->columns);
}
