/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A description says what a display is and how it is wired, in words such as
 * "i2c_bus=1,size=16x2". A device tree node and an I2C id are turned into one too,
 * so that the same rules judge every display.
 *
 * Nothing in this folder sleeps, locks or allocates. lcd204ctl is built from it too.
 */
#ifndef LCD204_DESCRIPTION_H
#define LCD204_DESCRIPTION_H

#include <linux/compiler.h>
#include <linux/types.h>

#include "config.h"
#include "words.h"

/* The longest description, in bytes. */
#define LCD204_DESCRIPTION_MAX	512

/* The number of a pin that is given by the name of its line, as in a GPIO lookup table. */
#define LCD204_BY_LINE_NAME	0xffff

/**
 * struct lcd204_value - what follows the "=" of a word
 * @text: a name; of a pin, its chip's label or its line's name, or NULL
 * @number: a number or address, the index of a choice, or a pin's number
 */
struct lcd204_value {
	const char *text;
	u32 number;
};

/**
 * struct lcd204_description - the words that describe one display; it starts zeroed
 * @given: a bit for each word that is there. A flag that is off is not there.
 * @value: the value of each of them
 * @from_node: the words are a node's properties, and refusals call them by those names
 * @needless: the last refusal was only that the wiring would ignore these words
 * @text: the reason for the last refusal, or else the canonical form
 */
struct lcd204_description {
	u64 given;
	struct lcd204_value value[LCD204_WORD_COUNT];
	bool from_node;
	u64 needless;
	char text[LCD204_DESCRIPTION_MAX + 1];
};

static inline bool lcd204_has(const struct lcd204_description *desc, enum lcd204_word word)
{
	return desc->given & BIT_ULL(word);
}

static inline void lcd204_give(struct lcd204_description *desc, enum lcd204_word word, u32 number)
{
	desc->given |= BIT_ULL(word);
	desc->value[word].number = number;
}

static inline u32 lcd204_number_or(const struct lcd204_description *desc, enum lcd204_word word,
				   u32 fallback)
{
	return lcd204_has(desc, word) ? desc->value[word].number : fallback;
}

/* Of the pins in a node on GPIO lines, nothing is known but that they are there. */
static inline bool lcd204_knows_pins(const struct lcd204_description *desc)
{
	return !desc->from_node || lcd204_has(desc, LCD204_WORD_I2C_BUS);
}

/* The label of the chip that a pin is on, or the name of the pin's line. */
static inline const char *lcd204_pin_key(const struct lcd204_description *desc,
					 enum lcd204_word pin)
{
	return desc->value[pin].text ?: desc->value[LCD204_WORD_GPIO_CHIP].text;
}

/*
 * Each function that returns an int returns 0, or -EINVAL with the reason in desc->text.
 * Those that take a "char *" change that text, and leave the description pointing into it.
 */

/* parse.c */
int lcd204_description_parse(struct lcd204_description *desc, char *text);
int lcd204_description_change(struct lcd204_description *desc, char *text);
int lcd204_description_set(struct lcd204_description *desc, enum lcd204_word word, char *value);

/* rules.c */
int lcd204_description_check(struct lcd204_description *desc, struct lcd204_config *config);
int lcd204_description_check_nodeless(struct lcd204_description *desc);

/* expander.c */
u16 lcd204_pins_of(struct lcd204_map *map, enum lcd204_word word);
int lcd204_description_backpack(struct lcd204_description *desc, unsigned int controllers,
				struct lcd204_backpack *backpack);

/* print.c */
int lcd204_description_print(struct lcd204_description *desc);
const char *lcd204_spell(const struct lcd204_description *desc, enum lcd204_word word);
__printf(2, 3) void lcd204_append(struct lcd204_description *desc, const char *format, ...);
__printf(2, 3) int lcd204_refuse(struct lcd204_description *desc, const char *format, ...);

#endif
