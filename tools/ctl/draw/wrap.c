// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl wrap: put text on several rows, broken between words. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "field.h"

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

/* Fill @row from cell @first on, and return where the next row starts. */
static int take_row(struct row *row, const struct text *text, int first, int width)
{
	int end = first + width, next;

	if (end >= text->count) {
		end = text->count;
	} else {
		int word = first;

		while (word < end && is_blank(text, word))
			word++;
		for (next = end; next > word && !may_break(text, next);)
			next--;
		/* A word that is wider than the field is broken at the edge. */
		if (next > word)
			end = next;
	}
	for (next = end; next < text->count && is_blank(text, next);)
		next++;
	while (end > first && is_blank(text, end - 1))
		end--;
	*row = (struct row){ .text = text, .first = first, .count = end - first };
	return next;
}

/* Split the operands into @lines at each line break. Lines beyond LCD204_MAX_ROWS are left out. */
static void split_lines(struct text lines[LCD204_MAX_ROWS], const struct args *args)
{
	int line = 0;

	for (int i = 0; i < args->operand_count && line < LCD204_MAX_ROWS; i++) {
		char *rest = args->operands[i];

		text_repeat(&lines[line], ' ', lines[line].count > 0);
		text_add(&lines[line], strsep(&rest, "\n"));
		while (rest && ++line < LCD204_MAX_ROWS)
			text_add(&lines[line], strsep(&rest, "\n"));
	}
}

enum status run_wrap(const struct args *args)
{
	struct text lines[LCD204_MAX_ROWS] = {};
	struct row rows[LCD204_MAX_ROWS];
	struct field field;

	field_open_rows(&field, args);
	split_lines(lines, args);
	for (int i = 0, line = 0, next = 0; i < field.height; i++) {
		next = take_row(&rows[i], &lines[line], next, field.width);
		rows[i].indent = field_indent(&field, args->align, rows[i].count);
		if (next == lines[line].count) {
			line++;
			next = 0;
		}
	}
	field_draw_rows(&field, rows);
	for (int i = 0; i < LCD204_MAX_ROWS; i++)
		free(lines[i].cells);
	return STATUS_OK;
}
