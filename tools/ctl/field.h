/* SPDX-License-Identifier: GPL-2.0-only */
/* The part of one row that --row, --column and --width describe. */
#ifndef FIELD_H
#define FIELD_H

#include "display.h"
#include "text.h"

struct field {
	struct display display;
	int row;
	int column;
	int width;
};

void field_open(struct field *field, const struct args *args);

/* Fill the field with @indent blanks, then @text from cell @first on, then blanks. */
void field_draw(const struct field *field, int indent, const struct text *text, int first);

#endif
