// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl guide: building a description a few words at a time, by the driver's own rules. */
#include "guide.h"

/* The reason for a refusal lies here, and lasts until the next call of a function below. */
static struct lcd204_description desc;

/* Parsing changes the text that it reads, so it is given @copy. */
static int parse(struct words *copy, const struct words *words)
{
	*copy = *words;
	desc = (struct lcd204_description){};
	return lcd204_description_parse(&desc, copy->text);
}

/* Change words as "lcd204-setup --set" does. Returns NULL, or why they stay as they were. */
const char *words_change(struct words *words, const char *format, ...)
{
	char changes[2 * sizeof(words->text)];
	struct words copy;
	va_list list;

	va_start(list, format);
	vsnprintf(changes, sizeof(changes), format, list);
	va_end(list);
	if (parse(&copy, words) || lcd204_description_change(&desc, changes) ||
	    lcd204_description_print(&desc))
		return desc.text;
	memcpy(words->text, desc.text, sizeof(words->text));
	return NULL;
}

/* Judge the words together, and fill in the defaults. Returns NULL, or why they are refused. */
const char *words_check(struct words *words, struct lcd204_config *config)
{
	struct words copy;

	if (parse(&copy, words) || lcd204_description_check(&desc, config))
		return desc.text;
	memcpy(words->text, desc.text, sizeof(words->text));
	return NULL;
}

/* Returns the value of @word as a text, which is empty if the word is not there. */
struct words words_value(const struct words *words, const char *word)
{
	struct words copy = *words, found = {};
	char *rest = copy.text, *value;

	while ((value = strsep(&rest, ",")))
		if (!strcmp(strsep(&value, "="), word) && value)
			snprintf(found.text, sizeof(found.text), "%s", value);
	return found;
}

/* These are the beginnings of the words that name pins, and of the others that the guide finds. */
#define PIN_WORDS	"gpio_chip= pin_rs= pin_rw= pin_en pin_d pin_bl="
#define FOUND_WORDS	"i2c_bus= addr= controller= board= supply= size= split_row segments_ " \
			"buffer_width= font_rom= expander= pin_map= 4bit no_ bl_active_low"

static bool starts_with_one_of(const char *word, const char *starts)
{
	for (size_t length; (length = strcspn(starts, " ")); starts += length + !!starts[length])
		if (!strncmp(word, starts, length))
			return true;
	return false;
}

/* Returns the words of @text that start with one of @starts, or those that do not. */
static struct words sift(const char *text, const char *starts, bool wanted)
{
	struct words copy, kept = {};
	char *rest = copy.text, *word;

	snprintf(copy.text, sizeof(copy.text), "%s", text);
	while ((word = strsep(&rest, ",")))
		if (starts_with_one_of(word, starts) == wanted)
			words_change(&kept, "%s", word);
	return kept;
}

struct words words_pins(const char *text)
{
	return sift(text, PIN_WORDS, true);
}

struct words words_unasked(const char *text)
{
	return sift(text, PIN_WORDS " " FOUND_WORDS, false);
}
