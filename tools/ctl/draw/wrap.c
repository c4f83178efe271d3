// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl wrap: put text on several rows, broken between words. */
#include "draw.h"

static bool is_blank(const struct text *text, int at)
{
	return text->cells[at].chars[0] == ' ';
}

static bool is_letter(const struct text *text, int at)
{
	unsigned int ch = text->cells[at].chars[0];

	return ch >= 0xc0 || isalpha(ch);
}

/* A row may end at a blank, or after a hyphen that joins two words; "-5" and dates stay whole. */
static bool may_break(const struct text *text, int at)
{
	return is_blank(text, at) || (at > 1 && text->cells[at - 1].chars[0] == '-' &&
				      is_letter(text, at - 2) && is_letter(text, at));
}

static int skip_blanks(const struct text *text, int at)
{
	while (at < text->count && is_blank(text, at))
		at++;
	return at;
}

/* Returns where a row that starts at cell @first ends, less its last blanks. */
static int row_end(const struct text *line, int first, int width)
{
	int word = skip_blanks(line, first), edge = min(first + width, line->count), end = edge;

	while (end > word && end < line->count && !may_break(line, end))
		end--;
	/* A word that is wider than the field is broken at the edge. */
	if (end <= word)
		end = edge;
	while (end > first && is_blank(line, end - 1))
		end--;
	return end;
}

/* Put @line in the field from @row on, and empty it. Returns the next row. */
static int end_line(struct field *field, int row, struct text *line)
{
	int first = 0;

	do {
		int end = row_end(line, first, field->width);

		if (row >= 0 && row < field->height)
			field_put(field, row, line->cells + first, end - first);
		first = skip_blanks(line, end);
		row++;
	} while (first < line->count);
	line->count = 0;
	return row;
}

int wrap(struct field *field, int top, char *const *words, int count)
{
	struct text line = {};
	int row = top;

	memset(field->cells, 0, sizeof(field->cells));
	for (int i = 0; i < count; i++) {
		char *word = must(strdup(words[i])), *rest = word;

		text_repeat(&line, ' ', line.count > 0);
		text_add(&line, strsep(&rest, "\n"));
		while (rest) {
			row = end_line(field, row, &line);
			text_add(&line, strsep(&rest, "\n"));
		}
		free(word);
	}
	if (line.count || row == top)
		row = end_line(field, row, &line);
	free(line.cells);
	return row - top;
}

enum status run_wrap(const struct args *args)
{
	struct input input = { .args = args };
	struct field field;

	field_open(&field, args, LCD204_MAX_ROWS);
	while (input_next(&input, NEVER)) {
		wrap(&field, 0, input.words, input.count);
		field_draw(&field);
	}
	return STATUS_OK;
}
