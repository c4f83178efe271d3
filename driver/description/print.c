// SPDX-License-Identifier: GPL-2.0-only
/* The text that comes out of a description: its canonical form, or why it is refused. */
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "description.h"

/* Add to the description's text. What does not fit is cut off. */
void lcd204_append(struct lcd204_description *desc, const char *format, ...)
{
	size_t length = strlen(desc->text);
	va_list args;

	va_start(args, format);
	vsnprintf(desc->text + length, sizeof(desc->text) - length, format, args);
	va_end(args);
}

/* Make this the description's text, and return the error that goes with it. */
int lcd204_refuse(struct lcd204_description *desc, const char *format, ...)
{
	va_list args;

	desc->needless = 0;
	va_start(args, format);
	vsnprintf(desc->text, sizeof(desc->text), format, args);
	va_end(args);
	return -EINVAL;
}

/* Returns the name under which the author of the description knows @word. */
const char *lcd204_spell(const struct lcd204_description *desc, enum lcd204_word word)
{
	const struct lcd204_word_info *info = &lcd204_words[word];

	if (info->kind == LCD204_KIND_PIN && lcd204_knows_pins(desc))
		return info->name;
	if (desc->from_node && info->property[0])
		return info->property;
	if (lcd204_has(desc, LCD204_WORD_SIZE) && word == LCD204_WORD_WIDTH)
		return "the width in size";
	if (lcd204_has(desc, LCD204_WORD_SIZE) && word == LCD204_WORD_HEIGHT)
		return "the height in size";
	return info->name;
}

static bool is_printed(const struct lcd204_description *desc, enum lcd204_word word)
{
	bool has_size = lcd204_has(desc, LCD204_WORD_WIDTH) && lcd204_has(desc, LCD204_WORD_HEIGHT);

	if (word == LCD204_WORD_SIZE)
		return has_size;
	if (!lcd204_has(desc, word))
		return false;
	if (word == LCD204_WORD_WIDTH || word == LCD204_WORD_HEIGHT)
		return !has_size;
	/* The first choice of these two says no more than leaving the word out does. */
	if (word == LCD204_WORD_CONTROLLER || word == LCD204_WORD_PIN_MAP)
		return desc->value[word].number;
	return lcd204_knows_pins(desc) || lcd204_words[word].kind != LCD204_KIND_PIN;
}

/* Works like snprintf(), for "=" and the value of @word. */
static int print_value(char *out, size_t room, const struct lcd204_description *desc,
		       enum lcd204_word word)
{
	const struct lcd204_value *value = &desc->value[word];

	switch (lcd204_words[word].kind) {
	case LCD204_KIND_FLAG:
		return 0;
	case LCD204_KIND_CHOICE:
		return snprintf(out, room, "=%s", lcd204_word_choice(word, value->number));
	case LCD204_KIND_ADDRESS:
		return snprintf(out, room, "=0x%02x", value->number);
	case LCD204_KIND_COLOR:
		return snprintf(out, room, "=%06x", value->number);
	case LCD204_KIND_SIZE:
		return snprintf(out, room, "=%ux%u", desc->value[LCD204_WORD_WIDTH].number,
				desc->value[LCD204_WORD_HEIGHT].number);
	case LCD204_KIND_PIN:
		if (value->text && value->number != LCD204_BY_LINE_NAME)
			return snprintf(out, room, "=%s:%u", value->text, value->number);
		fallthrough;
	default:
		if (value->text)
			return snprintf(out, room, "=%s", value->text);
		return snprintf(out, room, "=%u", value->number);
	}
}

/* Make the description's text its canonical form. */
int lcd204_description_print(struct lcd204_description *desc)
{
	const size_t size = sizeof(desc->text);
	enum lcd204_word word;
	size_t length = 0;

	desc->text[0] = '\0';
	for (word = 0; word < LCD204_WORD_COUNT; word++) {
		if (!is_printed(desc, word))
			continue;
		length += snprintf(desc->text + length, size - length, "%s%s", length ? "," : "",
				   lcd204_words[word].name);
		if (length < size)
			length += print_value(desc->text + length, size - length, desc, word);
		if (length >= size)
			return lcd204_refuse(desc, "a description has at most %u bytes in full",
					     LCD204_DESCRIPTION_MAX);
	}
	return 0;
}
