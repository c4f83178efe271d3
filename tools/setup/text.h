/* SPDX-License-Identifier: GPL-2.0-only */
/* Strings, lists of them, and giving up. A run is short, so memory is freed only at its end. */
#ifndef TEXT_H
#define TEXT_H

#include <stdlib.h>
#include <stdnoreturn.h>
#include <string.h>

#include <linux/kernel.h>

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define DIGITS		"0123456789"
#define LOWER_CASE	"abcdefghijklmnopqrstuvwxyz"
#define ALPHANUMERIC	DIGITS LOWER_CASE "ABCDEFGHIJKLMNOPQRSTUVWXYZ"

/* A list starts zeroed. */
struct list {
	const char **at;
	size_t count;
};

/* Returns zeroed memory. */
void *allocate(size_t size);
/* Returns @array, or a copy of it, with room for one more element than its @count. */
void *grown(void *array, size_t count, size_t size);
void free_all(void);

__printf(1, 2) char *format(const char *pattern, ...);
char *format_list(const char *pattern, va_list args);
char *copy(const char *text, size_t length);
char *lower_case(const char *text);
const char *trimmed(const char *text);
const char *replaced(const char *text, const char *old, const char *new);
/* Returns the text with "_" for each character that a description or a rule cannot hold. */
const char *plain(const char *text);
/* Returns the text up to the first @mark, or all of it. */
const char *before(const char *text, const char *mark);
/* Returns what follows @prefix, or NULL if @text does not start with that. */
const char *after(const char *text, const char *prefix);
const char *folder_of(const char *path);
const char *name_of(const char *path);

static inline bool equal(const char *one, const char *other)
{
	return !strcmp(one, other);
}

bool ends_with(const char *text, const char *suffix);
bool is_number(const char *text);
/* @names has "|" between its names. One that ends in "*" stands for all that start so. */
bool is_one_of(const char *text, const char *names);

void list_add(struct list *list, const char *text);
void list_add_once(struct list *list, const char *text);
bool list_has(struct list list, const char *text);
void list_extend(struct list *list, struct list more);
struct list list_where(struct list list, bool (*is_wanted)(const char *));
struct list list_without(struct list list, struct list unwanted);
/* Returns what follows @prefix in each text that starts with it. */
struct list each_after(struct list list, const char *prefix);
/* Returns the parts that are not empty. */
struct list split(const char *text, const char *separators);
/* Returns the lines, each with its end: LF, CR and LF, or CR alone. */
struct list lines_of(const char *text);
/* Returns the end that all those lines have, or else LF. */
const char *line_end_of(struct list lines);
const char *joined(struct list list, const char *separator);

/* words.c: descriptions, whose words have commas between them. @names is as for is_one_of(). */
#define BUS_WORDS	"bus|i2c_bus"

bool has_word(const char *words, const char *names);
/* Returns "" if there is no such word. */
const char *value_of(const char *words, const char *name);
const char *only_words(const char *words, const char *names);
const char *without_words(const char *words, const char *names);
/* Returns the words of @old that @new does not have, with the same value. */
const char *dropped(const char *old, const char *new);
const char *join_words(const char *words, const char *more);
/* Returns @words with @new in the place of the word @name. */
const char *swap_word(const char *words, const char *name, const char *new);

static inline bool is_on_i2c(const char *words)
{
	return has_word(words, BUS_WORDS);
}

struct system;

/* Print the reason and exit with 1, or else end the attempt that is under way. */
noreturn __printf(1, 2) void refuse(const char *pattern, ...);

/* Returns why @job refuses @words, or else NULL, with *@result set to what the job returns. */
const char *attempt(const char *(*job)(const struct system *, const char *),
		    const struct system *sys, const char *words, const char **result);

#endif
