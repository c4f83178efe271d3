// SPDX-License-Identifier: GPL-2.0-only
/* A page's lines as rows: a tab pushes the rest to the right, and [bar N] fills what is spare. */
#include <math.h>

#include "pages.h"

#define BAR		"[bar "
#define SHORTEST_BAR	4

/* Find the first bar in @line, cut the line there, and return what follows the bar; or NULL. */
static char *cut_at_bar(char *line, double *percent)
{
	for (char *bar = line, *end; (bar = strstr(bar, BAR)); bar++) {
		*percent = strtod(bar + strlen(BAR), &end);
		if (end == bar + strlen(BAR) || !isfinite(*percent))
			continue;
		end += *end == '%';
		if (*end == ']') {
			*bar = '\0';
			return end + 1;
		}
	}
	return NULL;
}

static void lay_out(struct text *out, char *line, int width)
{
	size_t length = strlen(line);
	static struct text right;
	char *after_bar;
	double percent;
	int spare;

	while (length && strchr(" \t", line[length - 1]))
		line[--length] = '\0';
	after_bar = cut_at_bar(line, &percent);
	text_add(out, strsep(&line, after_bar ? "" : "\t"));
	text_add(&right, after_bar ?: line ? line + strspn(line, "\t") : "");
	spare = width - out->count - right.count;
	if (after_bar)
		text_add_bar(out, percent / 100, max(spare, SHORTEST_BAR));
	else if (line)
		text_repeat(out, ' ', max(spare, out->count > 0));
	for (int i = 0; i < right.count; i++)
		text_add_cell(out, &right.cells[i]);
	right.count = 0;
}

int layout_part(struct field *field, const char *text, int part, int steps)
{
	/* The cells are used again, so that the heap stays as it is from page to page. */
	static struct text out;
	int longest = -1;

	memset(field->cells, 0, sizeof(field->cells));
	for (int row = -part * field->height; *text && row < field->height; row++) {
		size_t length = strcspn(text, "\n");

		if (row >= 0) {
			char *line = must(strndup(text, length));
			int first;

			lay_out(&out, line, field->width);
			first = min(steps, max(out.count - field->width, 0));
			field_put(field, row, out.cells + first, out.count - first);
			longest = max(longest, out.count);
			out.count = 0;
			free(line);
		}
		text += length + !!text[length];
	}
	return longest;
}
