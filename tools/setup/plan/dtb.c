// SPDX-License-Identifier: GPL-2.0-only
/* Reading a display's words back from a BeagleBone's compiled overlay. */
#include "../../../driver/description/words.h"
#include "plan.h"

/* The format is that of the Devicetree Specification's chapter 5. */
#define MAGIC		0xd00dfeed
#define HEADER_SIZE	40
enum { AT_MAGIC = 0, AT_TOTAL_SIZE = 4, AT_STRUCTURE = 8, AT_STRINGS = 12 };
enum { BEGIN_NODE = 1, END_NODE, PROPERTY, NOTHING, END = 9 };

static uint32_t cell(const char *bytes)
{
	const unsigned char *at = (const unsigned char *)bytes;

	return (uint32_t)at[0] << 24 | at[1] << 16 | at[2] << 8 | at[3];
}

/* Returns the word that a property of the display's node stands for, or "". */
static const char *word_of(const char *property, const char *value, size_t size)
{
	bool is_text = size > 1 && strlen(value) == size - 1 && equal(plain(value), value);
	const char *pin = after(property, "sitronix,pin-");

	if (equal(property, "compatible") && size && strchr(value, ','))
		return format("controller=%s", plain(strchr(value, ',') + 1));
	if (equal(property, "pwms") && size >= 4 && cell(value + size - 4) == 1)
		return "bl_active_low";
	if (equal(property, "pwm-names"))
		return join_words(memmem(value, size, "backlight", 9) ? "bl_pwm" : "",
				  memmem(value, size, "contrast", 8) ? "contrast_pwm" : "");
	if (equal(property, "data-gpios"))
		return size == 4 * 3 * sizeof(uint32_t) ? "4bit" : "";
	for (size_t i = 0; i < LCD204_WORD_COUNT; i++) {
		const struct lcd204_word_info *word = &lcd204_words[i];

		if (!*property || !(word->kind == LCD204_KIND_PIN ?
				    pin && equal(word->name, format("pin_%s", pin)) :
				    equal(word->property, property)))
			continue;
		if (is_text)
			return format("%s=%s", word->name, value);
		return size == 4 ? format("%s=%u", word->name, cell(value)) : word->name;
	}
	return "";
}

const char *compiled_words(const struct file *overlay)
{
	const char *bytes = overlay->text, *address;
	size_t size = overlay->size, at, strings;
	struct list words = {};
	bool is_skipped = false;

	if (size < HEADER_SIZE || cell(bytes + AT_MAGIC) != MAGIC ||
	    cell(bytes + AT_TOTAL_SIZE) != size)
		return NULL;
	strings = cell(bytes + AT_STRINGS);
	/* A NUL follows the file's bytes, so a name that starts among them ends in time. */
	for (at = cell(bytes + AT_STRUCTURE); at <= size - 12; at = (at + 3) & ~(size_t)3) {
		uint32_t token = cell(bytes + at), length = cell(bytes + at + 4);
		uint32_t name = cell(bytes + at + 8);

		if (token == END)
			return words.count ? joined(words, ",") : NULL;
		at += 4;
		if (token == BEGIN_NODE) {
			/* From these nodes on, a property only says where a reference is. */
			is_skipped |=
				is_one_of(bytes + at, "__fixups__|__local_fixups__|__symbols__");
			address = is_skipped ? NULL : after(bytes + at, "lcd204-i2c@");
			if (address)
				list_add(&words,
					 format("addr=0x%s,bus=header,overlay", plain(address)));
			at += strlen(bytes + at) + 1;
		} else if (token == PROPERTY) {
			if (length > size - at - 8 || strings >= size || name >= size - strings)
				return NULL;
			if (!is_skipped)
				list_add(&words, word_of(bytes + strings + name,
							 copy(bytes + at + 8, length), length));
			at += 8 + length;
		} else if (token != END_NODE && token != NOTHING) {
			return NULL;
		}
	}
	return NULL;
}
