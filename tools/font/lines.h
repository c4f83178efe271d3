/* SPDX-License-Identifier: GPL-2.0-only */
/* The syntax that the files of font/ share: lines of words, and characters. */
#ifndef FONT_LINES_H
#define FONT_LINES_H

#include <err.h>
#include <stdbool.h>

#define MAX_WORDS	64
#define MAX_LIST	256

struct line {
	char *words[MAX_WORDS];
	unsigned int count;
};

void lines_open(const char *path);

/* The next line that is no comment and not blank; at the end, closes the file. */
bool lines_next(struct line *line);

/* "FILE:LINE" of the line last read. */
const char *lines_place(void);

#define lines_fail(format, ...) errx(1, "%s: " format, lines_place(), ##__VA_ARGS__)

/* Take one character, written as itself or as U+XXXX, from the front of @text. */
unsigned int lines_take_char(char **text);

/* The characters in @count words, with ranges such as a..z spelled out. */
unsigned int lines_list(char *const *words, unsigned int count, unsigned int list[MAX_LIST]);

#endif
