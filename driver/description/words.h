/* SPDX-License-Identifier: GPL-2.0-only */
/* The words that a description is made of. */
#ifndef LCD204_WORDS_H
#define LCD204_WORDS_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../terminal/parser.h"

/* The canonical form has the words in this order. */
enum lcd204_word {
	LCD204_WORD_NAME,
	LCD204_WORD_I2C_BUS,
	LCD204_WORD_ADDR,
	LCD204_WORD_CONTROLLER,
	LCD204_WORD_BOARD,
	LCD204_WORD_SUPPLY,
	LCD204_WORD_SEQUENTIAL,
	LCD204_WORD_SIZE,
	LCD204_WORD_WIDTH,
	LCD204_WORD_HEIGHT,
	LCD204_WORD_SPLIT_ROW,
	LCD204_WORD_BUFFER_WIDTH,
	LCD204_WORD_FONT_ROM,
	LCD204_WORD_OSCILLATOR,
	LCD204_WORD_EXPANDER,
	LCD204_WORD_PIN_MAP,
	LCD204_WORD_GPIO_CHIP,
	LCD204_WORD_4BIT,
	LCD204_WORD_RS,
	LCD204_WORD_RW,
	LCD204_WORD_EN,
	LCD204_WORD_EN2,
	LCD204_WORD_D0,
	LCD204_WORD_D4 = LCD204_WORD_D0 + 4,
	LCD204_WORD_D7 = LCD204_WORD_D0 + 7,
	LCD204_WORD_BL,
	LCD204_WORD_CONTRAST,
	LCD204_WORD_NO_RW,
	LCD204_WORD_NO_BL,
	LCD204_WORD_BL_ACTIVE_LOW,
	LCD204_WORD_BL_PWM,
	LCD204_WORD_CONTRAST_PWM,
	LCD204_WORD_READ_BACK,
	LCD204_WORD_PANIC_INDICATOR,
	LCD204_WORD_FIRST_BACKLIGHT,
	LCD204_WORD_FIRST_BRIGHTNESS,
	LCD204_WORD_FIRST_CONTRAST,
	LCD204_WORD_FIRST_COLOR,
	LCD204_WORD_FIRST_DIALECT,
	LCD204_WORD_FIRST_TTY,
	LCD204_WORD_NODE,
	LCD204_WORD_COUNT
};

/* Sets of words, as masks. */
#define LCD204_WORD(name)	BIT_ULL(LCD204_WORD_##name)
#define LCD204_D0_TO_D3		(0x0fULL << LCD204_WORD_D0)
#define LCD204_D4_TO_D7		(0x0fULL << LCD204_WORD_D4)

/* A controller's parallel interface cannot do without these. */
#define LCD204_NEEDED_PINS	(LCD204_WORD(RS) | LCD204_WORD(EN) | LCD204_D4_TO_D7)

/* What the value of a word looks like. */
enum lcd204_kind {
	LCD204_KIND_FLAG,
	LCD204_KIND_NUMBER,
	LCD204_KIND_CHOICE,
	LCD204_KIND_ADDRESS,
	LCD204_KIND_SIZE,
	LCD204_KIND_COLOR,
	LCD204_KIND_PIN,
	LCD204_KIND_NAME,
	LCD204_KIND_CHIP,
	LCD204_KIND_NODE,
};

/* The only displays that a word means something for. */
#define LCD204_FOR_GPIO		BIT(0)
#define LCD204_FOR_I2C		BIT(1)
#define LCD204_FOR_NODE		BIT(2)
#define LCD204_FOR_PARALLEL	BIT(3)	/* on GPIO lines or a backpack: not a native controller */

/**
 * struct lcd204_word_info - one word
 * @name: what users type
 * @property: what a device tree node calls it, or "". On I2C, a pin is "sitronix,pin-rs" and so on.
 * @kind: an enum lcd204_kind
 * @only: LCD204_FOR_GPIO and its like, or 0 if the word suits any display
 */
struct lcd204_word_info {
	char name[20];
	const char *property;
	u8 kind;
	u8 only;
};

extern const struct lcd204_word_info lcd204_words[LCD204_WORD_COUNT];
extern const char * const lcd204_dialect_names[LCD204_DIALECT_COUNT];

const char *lcd204_word_choice(enum lcd204_word word, unsigned int index);
const char *lcd204_word_synonym(const char *value);

#endif
