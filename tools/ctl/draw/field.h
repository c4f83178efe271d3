/* SPDX-License-Identifier: GPL-2.0-only */
/* A field is the part of the display that --row, --column, --width and --height describe. */
#ifndef FIELD_H
#define FIELD_H

#include "../display.h"
#include "text.h"

/* Liquid crystal is slow, so letters smear if they scroll much faster than this. */
#define STEP_MS	350

struct field {
	struct display display;
	int row;
	int column;
	int width;
	int height;
};

/* What one row of a field shows: @indent blanks, @count cells from @first on, then blanks. */
struct row {
	const struct text *text;
	int first;
	int count;
	int indent;
};

/*
 * field_open() opens a field of one row. field_open_rows() opens one of --height rows, or down
 * to the bottom of the display.
 */
void field_open(struct field *field, const struct args *args);
void field_open_rows(struct field *field, const struct args *args);

/* Returns how many blanks go before @count cells to align them in the field. */
int field_indent(const struct field *field, enum align align, int count);

/* Add all rows of the field to a message, or draw them in one write. */
void field_add_rows(struct message *message, const struct field *field, const struct row *rows);
void field_draw_rows(const struct field *field, const struct row *rows);

/* Fill a field of one row with @indent blanks, then @text from cell @first on, then blanks. */
void field_draw(const struct field *field, int indent, const struct text *text, int first);

#endif
