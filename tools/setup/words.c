// SPDX-License-Identifier: GPL-2.0-only
/* Descriptions as text. What their words may say is for plan/judge.c. */
#include "text.h"

static const char *sift(const char *words, const char *names, bool wanted)
{
	struct list all = split(words, ","), kept = {};

	for (size_t i = 0; i < all.count; i++)
		if (is_one_of(before(all.at[i], "="), names) == wanted)
			list_add(&kept, all.at[i]);
	return joined(kept, ",");
}

const char *only_words(const char *words, const char *names)
{
	return sift(words, names, true);
}

const char *without_words(const char *words, const char *names)
{
	return sift(words, names, false);
}

bool has_word(const char *words, const char *names)
{
	return *only_words(words, names);
}

const char *value_of(const char *words, const char *name)
{
	const char *value = strchr(before(only_words(words, name), ","), '=');

	return value ? value + 1 : "";
}

const char *dropped(const char *old, const char *new)
{
	return joined(list_without(split(old, ","), split(new, ",")), ",");
}

const char *join_words(const char *words, const char *more)
{
	return joined(split(format("%s,%s", words, more), ","), ",");
}

const char *swap_word(const char *words, const char *name, const char *new)
{
	struct list all = split(words, ",");

	for (size_t i = 0; i < all.count; i++)
		if (equal(before(all.at[i], "="), name))
			all.at[i] = new;
	return joined(all, ",");
}
