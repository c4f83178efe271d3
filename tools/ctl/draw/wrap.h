/* SPDX-License-Identifier: GPL-2.0-only */
/* Breaking text into rows, between words. */
#ifndef WRAP_H
#define WRAP_H

#include "field.h"

/* The @count rows point into @text. Enough blank ones follow to fill a display. */
struct wrapped {
	struct text text;
	struct row *rows;
	int count;
};

/* Break @words, which are changed, into rows as wide as @field. */
void wrap(struct wrapped *out, const struct field *field, enum align align, char **words,
	  int count);
void wrap_free(struct wrapped *wrapped);

#endif
