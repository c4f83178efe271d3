/* SPDX-License-Identifier: GPL-2.0-only */
/* A user's text, made harmless and cut into the cells that the driver will give it. */
#ifndef TEXT_H
#define TEXT_H

/*
 * A cell has room for this many characters. That is more than the driver keeps of one, and few
 * enough that the 160 cells of a 40x4 fit in one write.
 */
#define CELL_CHARS	6

/* A cell holds a character and those that combine with it. The unused places are 0. */
struct cell {
	unsigned int chars[CELL_CHARS];
};

/* A text starts zeroed and grows as it is added to. The caller frees @cells. */
struct text {
	struct cell *cells;
	int count;
};

void text_add(struct text *text, const char *string);
void text_add_words(struct text *text, char *const *words, int count);
void text_add_cell(struct text *text, const struct cell *cell);
void text_repeat(struct text *text, unsigned int ch, int count);

/* Add a bar of so many @cells, which is empty at a @share of 0 and full at 1. */
void text_add_bar(struct text *text, double share, int cells);

#endif
