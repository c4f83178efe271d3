// SPDX-License-Identifier: GPL-2.0-only
/* Reading the words of a description as people type them. rules.c judges them together. */
#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../compat.h"
#include "description.h"

#define BLANKS		" \t\r\n"
#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

/* The Devicetree Specification allows the name of a node this many characters. */
#define NODE_NAME_MAX	31

#define SERLCD_ADDRESS	0x72

static char *trim(char *text)
{
	size_t length;

	text += strspn(text, BLANKS);
	length = strlen(text);
	while (length && strchr(BLANKS, text[length - 1]))
		length--;
	text[length] = '\0';
	return text;
}

/*
 * No word or value has a "?", so what is not printable ASCII is turned into one. That
 * makes a refusal safe to log, and keeps out the Latin-1 that the kernel's ctype knows.
 */
static char *clean(char *text)
{
	char *at;

	text = trim(text);
	for (at = text; *at; at++)
		if (*at < ' ' || *at > '~')
			*at = '?';
	return text;
}

/* Read digits into @number, which stops growing at U32_MAX. Returns what follows them. */
static const char *read_digits(const char *text, int base, u32 *number)
{
	int digit;

	for (*number = 0; (digit = hex_to_bin(*text)) >= 0 && digit < base; text++)
		*number = min_t(u64, (u64)*number * base + digit, U32_MAX);
	return text;
}

static bool is_number(const char *text, int base, u32 *number)
{
	return !*read_digits(text, base, number) && *text;
}

static int must_be(struct lcd204_description *desc, enum lcd204_word word, const char *right,
		   const char *text)
{
	return lcd204_refuse(desc, "%s must be %s, not '%.40s'", lcd204_spell(desc, word), right,
			     text);
}

static int read_flag(struct lcd204_description *desc, enum lcd204_word word, const char *text)
{
	const char *value = lcd204_word_synonym(text);

	if (!strcasecmp(value, "off"))
		desc->given &= ~BIT_ULL(word);
	else if (strcasecmp(value, "on"))
		return must_be(desc, word, "on or off", text);
	return 0;
}

static const char *skip_prefix(const char *text, const char *prefix)
{
	return strncasecmp(text, prefix, strlen(prefix)) ? text : text + strlen(prefix);
}

static int read_number(struct lcd204_description *desc, enum lcd204_word word, const char *text)
{
	const char *digits = text;

	if (word == LCD204_WORD_I2C_BUS)
		digits = skip_prefix(skip_prefix(text, "/dev/"), "i2c-");
	if (!is_number(digits, 10, &desc->value[word].number))
		return must_be(desc, word, "a decimal number", text);
	return 0;
}

static int read_choice(struct lcd204_description *desc, enum lcd204_word word, const char *text)
{
	const char *name;
	unsigned int i;

	lcd204_refuse(desc, "%s must be", lcd204_spell(desc, word));
	for (i = 0; (name = lcd204_word_choice(word, i)); i++) {
		if (!strcasecmp(lcd204_word_synonym(text), name)) {
			desc->value[word].number = i;
			return 0;
		}
		lcd204_append(desc, lcd204_word_choice(word, i + 1) ? "%s %s" : "%s or %s",
			      i && lcd204_word_choice(word, i + 1) ? "," : "", name);
	}
	lcd204_append(desc, ", not '%.40s'", text);
	return -EINVAL;
}

/* A mistyped address must not reach another kind of chip, such as an EEPROM. */
static bool is_display_address(u32 address)
{
	return (address >= 0x20 && address <= 0x27) || (address >= 0x38 && address <= 0x3f);
}

/* An address is hexadecimal, with or without 0x, as i2cdetect prints it. */
static int read_address(struct lcd204_description *desc, enum lcd204_word word, const char *text)
{
	const char *name = lcd204_words[word].name;
	u32 hex, decimal;

	if (!is_number(skip_prefix(text, "0x"), 16, &hex))
		hex = 0;
	if (is_number(text, 10, &decimal) && is_display_address(decimal)) {
		lcd204_refuse(desc, "%s=%u may be decimal: write %s=0x%02x", name, decimal, name,
			      decimal);
		if (is_display_address(hex))
			lcd204_append(desc, " if it is, or %s=0x%02x if i2cdetect printed it", name,
				      hex);
		return -EINVAL;
	}
	if (hex == SERLCD_ADDRESS)
		return lcd204_refuse(desc, "%s=0x%02x is most likely a SparkFun SerLCD, %s", name,
				     hex, "which has its own protocol and is not driven by lcd204");
	if (is_display_address(hex >> 1))
		return lcd204_refuse(desc,
				     "%s=0x%02x is the 8-bit form of an address: write %s=0x%02x",
				     name, hex, name, hex >> 1);
	if (!is_display_address(hex))
		return must_be(desc, word, "0x20 to 0x27 or 0x38 to 0x3f", text);
	desc->value[word].number = hex;
	return 0;
}

/* A size is 16x2 or 16*2, or 1602 or 1602A as printed on the panel. */
static int read_size(struct lcd204_description *desc, enum lcd204_word word, const char *text)
{
	u32 width, height;
	const char *rest = read_digits(text, 10, &width);
	size_t digits = rest - text;

	rest += strspn(rest, " ");
	if ((digits == 3 || digits == 4) && !*skip_prefix(rest, "a")) {
		height = width % 100;
		width /= 100;
	} else if (!digits || (tolower(*rest) != 'x' && *rest != '*') ||
		   !is_number(rest + 1 + strspn(rest + 1, " "), 10, &height)) {
		return must_be(desc, word, "COLUMNSxROWS, such as 16x2", text);
	}
	lcd204_give(desc, LCD204_WORD_WIDTH, width);
	lcd204_give(desc, LCD204_WORD_HEIGHT, height);
	return 0;
}

static int read_color(struct lcd204_description *desc, enum lcd204_word word, const char *text)
{
	const char *digits = skip_prefix(text, "#");

	if (strlen(digits) != 6 || !is_number(digits, 16, &desc->value[word].number))
		return must_be(desc, word, "RRGGBB, such as ff8000", text);
	return 0;
}

/* The characters that are left out here would end a description in a file or a udev rule. */
static bool is_label(const char *text)
{
	return *text && !strpbrk(text, "?=#\"\\");
}

static int read_pin(struct lcd204_description *desc, enum lcd204_word word, char *text)
{
	struct lcd204_value *value = &desc->value[word];
	/* The label of a chip may have colons of its own, as "INT34C6:00" does. */
	char *colon = strrchr(text, ':');
	const char *digits = colon ? colon + 1 : text;

	/* "pin_rw=none" is another spelling of "no_rw", and "pin_bl=none" of "no_bl". */
	if (!strcasecmp(lcd204_word_synonym(text), "none")) {
		if (word != LCD204_WORD_RW && word != LCD204_WORD_BL)
			goto refuse;
		desc->given &= ~BIT_ULL(word);
		desc->given |= word == LCD204_WORD_RW ? LCD204_WORD(NO_RW) : LCD204_WORD(NO_BL);
		return 0;
	}
	if (!is_label(text) || colon == text)
		goto refuse;
	if (is_number(digits, 10, &value->number)) {
		if (value->number >= LCD204_BY_LINE_NAME)
			goto refuse;
		if (colon) {
			*colon = '\0';
			value->text = trim(text);
		}
		return 0;
	}
	/* A line that does not exist is waited for, so a mistyped number must not pass for one. */
	if (colon || isdigit(*text) || *text == '-' || *text == '+')
		goto refuse;
	*value = (struct lcd204_value){ text, LCD204_BY_LINE_NAME };
	return 0;

refuse:
	return must_be(desc, word, "a line's number, CHIP:NUMBER or a line's name", text);
}

static bool is_name(const char *text, size_t longest)
{
	size_t length = 0;

	while (isalnum(text[length]) || text[length] == '_' || text[length] == '-')
		length++;
	return isalpha(*text) && !text[length] && length <= longest;
}

static int read_text(struct lcd204_description *desc, enum lcd204_word word, const char *text)
{
	enum lcd204_kind kind = lcd204_words[word].kind;

	if (kind == LCD204_KIND_NAME && !is_name(text, LCD204_NAME_MAX))
		return must_be(desc, word, "a letter, then up to 15 letters, digits, _ or -", text);
	if (kind == LCD204_KIND_NODE && !is_name(text, NODE_NAME_MAX))
		return must_be(desc, word, "a letter, then up to 30 letters, digits, _ or -", text);
	if (!is_label(text))
		return must_be(desc, word, "a label that gpiodetect prints", text);
	desc->value[word].text = text;
	return 0;
}

/* Give the description this one word, in place of any earlier value of it. */
int lcd204_description_set(struct lcd204_description *desc, enum lcd204_word word, char *value)
{
	value = clean(value);
	lcd204_give(desc, word, 0);
	desc->value[word].text = NULL;

	switch (lcd204_words[word].kind) {
	case LCD204_KIND_FLAG:
		return read_flag(desc, word, value);
	case LCD204_KIND_NUMBER:
		return read_number(desc, word, value);
	case LCD204_KIND_CHOICE:
		return read_choice(desc, word, value);
	case LCD204_KIND_ADDRESS:
		return read_address(desc, word, value);
	case LCD204_KIND_SIZE:
		return read_size(desc, word, value);
	case LCD204_KIND_COLOR:
		return read_color(desc, word, value);
	case LCD204_KIND_PIN:
		return read_pin(desc, word, value);
	default:
		return read_text(desc, word, value);
	}
}

/* Returns the word that has this name, or refuses it. */
static int find_word(struct lcd204_description *desc, const char *name)
{
	enum lcd204_word word;

	lcd204_refuse(desc, "there is no word '%.24s'; the words are", name);
	for (word = 0; word < LCD204_WORD_COUNT; word++) {
		if (!strcasecmp(name, lcd204_words[word].name))
			return word;
		lcd204_append(desc, " %s", lcd204_words[word].name);
	}
	return -EINVAL;
}

/* Returns the words whose values @word sets. */
static u64 words_set_by(enum lcd204_word word)
{
	return BIT_ULL(word) |
	       (word == LCD204_WORD_SIZE ? LCD204_WORD(WIDTH) | LCD204_WORD(HEIGHT) : 0);
}

/* Read every word of @text, and set *@seen to them. "word=" removes a word if @may_remove. */
static int read_words(struct lcd204_description *desc, char *text, bool may_remove, u64 *seen)
{
	char *name, *value;
	int word, ret;

	text = trim((char *)skip_prefix(text, BYTE_ORDER_MARK));
	if (strlen(text) > LCD204_DESCRIPTION_MAX)
		return lcd204_refuse(desc, "a description has at most %u bytes",
				     LCD204_DESCRIPTION_MAX);

	*seen = 0;
	while ((value = strsep(&text, ","))) {
		name = clean(strsep(&value, "="));
		if (!*name && !value)
			continue;
		word = find_word(desc, name);
		if (word < 0)
			return word;
		if (*seen & words_set_by(word))
			return lcd204_refuse(desc, "%s is given twice; keep one of them",
					     *seen & BIT_ULL(word) ? name : "size");
		*seen |= words_set_by(word);

		if (!value && lcd204_words[word].kind == LCD204_KIND_FLAG) {
			lcd204_give(desc, word, 0);
		} else if (value && *trim(value)) {
			ret = lcd204_description_set(desc, word, value);
			if (ret)
				return ret;
		} else if (value && may_remove) {
			desc->given &= ~words_set_by(word);
			desc->value[word] = (struct lcd204_value){ };
		} else {
			return lcd204_refuse(desc, "%s lacks its value: write %s=VALUE", name,
					     name);
		}
	}
	return 0;
}

/* Read a description from @text. */
int lcd204_description_parse(struct lcd204_description *desc, char *text)
{
	u64 seen;

	return read_words(desc, text, false, &seen);
}

/* Let the words of @text override those that the description has. "word=" removes one. */
int lcd204_description_change(struct lcd204_description *desc, char *text)
{
	/* A new word from the first column also removes older ones that say its opposite. */
	static const u64 opposites[][2] = {
		{ LCD204_WORD(4BIT), LCD204_D0_TO_D3 },
		{ LCD204_D0_TO_D3, LCD204_WORD(4BIT) },
		{ LCD204_WORD(NO_RW), LCD204_WORD(RW) },
		{ LCD204_WORD(RW), LCD204_WORD(NO_RW) },
		{ LCD204_WORD(NO_BL), LCD204_WORD(BL) },
		{ LCD204_WORD(BL), LCD204_WORD(NO_BL) },
	};
	unsigned int i;
	u64 seen;
	int ret;

	ret = read_words(desc, text, true, &seen);
	for (i = 0; !ret && i < ARRAY_SIZE(opposites); i++)
		if (seen & desc->given & opposites[i][0])
			desc->given &= seen | ~opposites[i][1];
	return ret;
}
