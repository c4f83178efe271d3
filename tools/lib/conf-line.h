/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A line of /etc/lcd204.conf, as people type it. It is a description, perhaps with a
 * comment, and may have three words that the driver never sees:
 *
 *   bus=NAME	stands in place of i2c_bus, and names the bus by what it is
 *   overlay	has the board's overlay describe a backpack, which otherwise needs none
 *   8bit	asks for DB0 to DB3, which lcd204-setup takes from the board's default pins
 */
#ifndef CONF_LINE_H
#define CONF_LINE_H

#include "description.h"

#define CONF_BUS_MAX	255
/* The longest line, in bytes, less its comment and the blanks between its words. */
#define CONF_LINE_MAX	1023

/**
 * struct conf_line - one line. It points into itself, so it cannot be copied.
 * @desc: the driver's words. With @bus, they have i2c_bus=0.
 * @config: what conf_line_check() has made of them
 * @bus: the value of the word "bus", or ""
 * @overlay: the line has that word
 * @eight_bits: the line has the word "8bit"
 * @text: the reason for the last refusal, or else the canonical form
 * @values: the texts that @desc points to
 */
struct conf_line {
	struct lcd204_description desc;
	struct lcd204_config config;
	char bus[CONF_BUS_MAX + 1];
	bool overlay;
	bool eight_bits;
	char text[CONF_LINE_MAX + 1];
	char values[LCD204_WORD_COUNT][LCD204_DESCRIPTION_MAX + 1];
};

/* Returns how many bytes come before the line's comment. The "#" of color=#ff8000 starts none. */
size_t conf_line_length(const char *line);

/* Each of the others returns 0, or -EINVAL with the reason in @tidy or line->text. */

/* Write the words with their names in lower case and only commas between them. */
int conf_line_tidy(const char *typed, char tidy[CONF_LINE_MAX + 1]);

/* Start @line afresh. Each word is judged by itself, so the line may be incomplete or empty. */
int conf_line_read(struct conf_line *line, const char *typed);

/* Let these words override those that the line has. "word=" removes one. */
int conf_line_change(struct conf_line *line, const char *typed);

/* Judge the words together, by the driver's rules, and give the line their defaults. */
int conf_line_check(struct conf_line *line);

#endif
