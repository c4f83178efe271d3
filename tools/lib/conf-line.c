// SPDX-License-Identifier: GPL-2.0-only
/* A line of /etc/lcd204.conf, as people type it. The driver's code judges the driver's words. */
#include <ctype.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "conf-line.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define NO_BREAK_SPACE	"\xc2\xa0"
#define TIMES_SIGN	"\xc3\x97"
#define DIGITS		"0123456789"
#define ALPHANUMERIC	DIGITS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"

/* This stands for the bus while the driver's code has the words. */
#define ANY_BUS		"i2c_bus=0"

static __printf(2, 3) int refuse(char *text, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vsnprintf(text, CONF_LINE_MAX + 1, format, args);
	va_end(args);
	return -EINVAL;
}

static const char *skip(const char *text, const char *prefix)
{
	return strncasecmp(text, prefix, strlen(prefix)) ? text : text + strlen(prefix);
}

static const char *skip_blanks(const char *text)
{
	while (isspace((unsigned char)*text) || skip(text, NO_BREAK_SPACE) != text)
		text += isspace((unsigned char)*text) ? 1 : strlen(NO_BREAK_SPACE);
	return text;
}

static bool is_named(const char *text, size_t length, const char *name)
{
	return strlen(name) == length && !strncasecmp(text, name, length);
}

/* A label may have blanks in it, so a blank is a comma only before what is surely a word. */
static bool starts_word(const char *text, bool value_is_due)
{
	size_t length = strspn(text, ALPHANUMERIC "_");
	bool is_flag = is_named(text, length, "overlay") || is_named(text, length, "8bit");

	for (enum lcd204_word word = 0; word < LCD204_WORD_COUNT; word++)
		is_flag |= lcd204_words[word].kind == LCD204_KIND_FLAG &&
			   is_named(text, length, lcd204_words[word].name);
	return length && (*skip_blanks(text + length) == '=' || (is_flag && !value_is_due));
}

size_t conf_line_length(const char *line)
{
	size_t length = 0;

	while (line[length] && (line[length] != '#' || (length && line[length - 1] == '=')))
		length++;
	return length;
}

int conf_line_tidy(const char *typed, char tidy[CONF_LINE_MAX + 1])
{
	const char *at = skip_blanks(skip(typed, BYTE_ORDER_MARK));
	const char *next = strpbrk(at, "\r\n"), *end = at + conf_line_length(at);
	bool in_value = false;
	size_t length = 0;

	if (next && *skip_blanks(next))
		return refuse(tidy, "a description is one line");
	for (; at < end; at = next) {
		char last = length ? tidy[length - 1] : ',', ch = *at;

		next = skip_blanks(at);
		if (next == at) {
			next = skip(at, TIMES_SIGN);
			if (next == at)
				next++;
			else
				ch = 'x';
		} else if (starts_word(next, last == '=')) {
			ch = ',';
		} else if (strchr(",=#", *next) || last == ',' || last == '=') {
			continue;
		} else {
			/* A label keeps each of its spaces. */
			for (ch = ' '; at[0] == ' ' && at[1] == ' ' && length < CONF_LINE_MAX; at++)
				tidy[length++] = ' ';
		}
		if (ch == ',' && last == ',')
			continue;
		if (length == CONF_LINE_MAX)
			return refuse(tidy, "a description has at most %u bytes",
				      LCD204_DESCRIPTION_MAX);
		in_value = ch == '=' || (in_value && ch != ',');
		tidy[length++] = in_value ? ch : tolower((unsigned char)ch);
	}
	tidy[length && tidy[length - 1] == ',' ? length - 1 : length] = '\0';
	return 0;
}

/* Make line->text the canonical form, from that of the driver's words. */
static int print(struct conf_line *line, int verdict)
{
	const struct lcd204_description *desc = &line->desc;
	const char *bus = *line->bus ? strstr(desc->text, ANY_BUS) : NULL;
	char *text = line->text;

	if (verdict)
		return refuse(text, "%s", desc->text);
	if (bus)
		sprintf(text, "%.*sbus=%s%s", (int)(bus - desc->text), desc->text, line->bus,
			bus + strlen(ANY_BUS));
	else
		sprintf(text, "%s", desc->text);
	if (line->eight_bits && !(desc->given & LCD204_D0_TO_D3))
		strcat(text, *text ? ",8bit" : "8bit");
	if (line->overlay)
		strcat(text, *text ? ",overlay" : "overlay");
	return 0;
}

/* Returns the value of i2c_bus that "bus=@name" stands for, or NULL if that is no bus's name. */
static const char *take_bus(struct conf_line *line, const char *name)
{
	const char *number = skip(skip(name, "/dev/"), "i2c-");

	*line->bus = '\0';
	if (!number[strspn(number, DIGITS)])
		return *number || !*name ? number : NULL;
	if (name[strspn(name, ALPHANUMERIC "/:._@+-")] || strlen(name) > CONF_BUS_MAX)
		return NULL;
	sprintf(line->bus, "%s", name);
	/* The case of a serial number or a path counts, but not that of our own names. */
	if (!strcasecmp(name, "header") || (skip(name, "i2c") != name && strlen(name) <= 5))
		for (char *at = line->bus; *at; at++)
			*at = tolower(*at);
	return "0";
}

/* Take our own words out of @words, and put the rest in @rest. */
static int take_own_words(struct conf_line *line, char *words, char *rest, bool may_remove)
{
	bool has_bus = false, has_number = false, four = false, eight = false;
	char *word;

	for (*rest = '\0'; (word = strsep(&words, ","));) {
		if (!strcmp(word, "overlay") || (may_remove && !strcmp(word, "overlay="))) {
			line->overlay = !strchr(word, '=');
		} else if (!strcmp(word, "8bit")) {
			eight = true;
		} else if (!strncmp(word, "bus=", 4)) {
			const char *number = take_bus(line, word + 4);

			if (has_bus)
				return refuse(line->text, "bus is given twice; keep one of them");
			if (!number || (!*number && !may_remove))
				return refuse(line->text, "'%.80s' is not the name of a bus",
					      word + 4);
			rest += sprintf(rest, "i2c_bus=%s,", number);
			has_bus = true;
		} else {
			has_number |= !strncmp(word, "i2c_bus=", 8);
			four |= !strcmp(word, "4bit");
			rest += sprintf(rest, words ? "%s," : "%s", word);
		}
	}
	if (has_bus && has_number)
		return refuse(line->text, "bus cannot go with i2c_bus; leave one of them out");
	if (four && eight)
		return refuse(line->text, "8bit cannot go with 4bit; leave one of them out");
	if (has_number)
		*line->bus = '\0';
	if (eight)
		line->desc.given &= ~LCD204_WORD(4BIT);
	line->eight_bits = eight || (line->eight_bits && !four);
	return 0;
}

static int take_words(struct conf_line *line, const char *typed, bool is_change)
{
	char tidy[CONF_LINE_MAX + 1], rest[CONF_LINE_MAX + 2 * sizeof(ANY_BUS)];
	struct lcd204_description *desc = &line->desc;
	int ret;

	if (conf_line_tidy(typed, tidy))
		return refuse(line->text, "%s", tidy);
	ret = take_own_words(line, tidy, rest, is_change);
	if (ret)
		return ret;
	ret = is_change ? lcd204_description_change(desc, rest) :
			  lcd204_description_parse(desc, rest);
	for (enum lcd204_word word = 0; word < LCD204_WORD_COUNT; word++) {
		const char *text = desc->value[word].text;

		if (text && text != line->values[word])
			desc->value[word].text = memcpy(line->values[word], text, strlen(text) + 1);
	}
	return print(line, ret ?: lcd204_description_print(desc));
}

int conf_line_read(struct conf_line *line, const char *typed)
{
	memset(line, 0, offsetof(struct conf_line, text));
	return take_words(line, typed, false);
}

int conf_line_change(struct conf_line *line, const char *typed)
{
	return take_words(line, typed, true);
}

int conf_line_check(struct conf_line *line)
{
	int ret = lcd204_description_check(&line->desc, &line->config);

	if (!ret && line->eight_bits && !(line->desc.given & LCD204_D0_TO_D3))
		return refuse(line->text, "8bit needs GPIO lines, with pin_d0 to pin_d3");
	return print(line, ret);
}
