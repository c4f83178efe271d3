/* SPDX-License-Identifier: GPL-2.0-only */
/* Descriptions as text: words with commas between them. Each @names is as for is_one_of(). */
#ifndef SETUP_WORDS_H
#define SETUP_WORDS_H

#include "text.h"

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

#endif
