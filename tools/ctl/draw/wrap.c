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

/* Add the rows of the line that starts at cell @first, and ends the text so far. */
static void end_line(struct wrapped *out, const struct field *field, enum align align, int first)
{
	do {
		struct row *row;

		out->rows = must(reallocarray(out->rows, out->count + 1 + LCD204_MAX_ROWS,
					      sizeof(*row)));
		row = &out->rows[out->count++];
		memset(row + 1, 0, LCD204_MAX_ROWS * sizeof(*row));
		first = take_row(row, &out->text, first, field->width);
		row->indent = field_indent(field, align, row->count);
	} while (first < out->text.count);
	/* Nothing of the next line may join this one's last cell. */
	text_repeat(&out->text, ' ', 1);
}

void wrap(struct wrapped *out, const struct field *field, enum align align, char **words, int count)
{
	struct text *text = &out->text;
	int first = 0;

	*out = (struct wrapped){};
	for (int i = 0; i < count; i++) {
		char *rest = words[i];

		text_repeat(text, ' ', text->count > first);
		text_add(text, strsep(&rest, "\n"));
		while (rest) {
			end_line(out, field, align, first);
			first = text->count;
			text_add(text, strsep(&rest, "\n"));
		}
	}
	if (text->count > first || !out->count)
		end_line(out, field, align, first);
}

void wrap_free(struct wrapped *wrapped)
{
	free(wrapped->text.cells);
	free(wrapped->rows);
}

enum status run_wrap(const struct args *args)
{
	struct input input = { .args = args };
	struct wrapped wrapped;
	struct field field;

	field_open_rows(&field, args);
	while (input_next(&input, NEVER)) {
		wrap(&wrapped, &field, args->align, input.words, input.count);
		field_draw_rows(&field, wrapped.rows);
		wrap_free(&wrapped);
	}
	return STATUS_OK;
}
