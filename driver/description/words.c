// SPDX-License-Identifier: GPL-2.0-only
/* The words that a description is made of. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "../bus/boards.h"
#include "../bus/pin-maps.h"
#include "../controller/types.h"
#include "../font/roms.h"
#include "words.h"

#define GPIO		LCD204_FOR_GPIO
#define I2C		LCD204_FOR_I2C
#define NODE		LCD204_FOR_NODE
#define PARALLEL	LCD204_FOR_PARALLEL

#define ROW(word, name, property, kind, only) \
	[LCD204_WORD_##word] = { name, property, LCD204_KIND_##kind, only }

const struct lcd204_word_info lcd204_words[LCD204_WORD_COUNT] = {
	ROW(NAME, "name", "label", NAME, 0),
	ROW(I2C_BUS, "i2c_bus", "", NUMBER, I2C),
	ROW(ADDR, "addr", "", ADDRESS, I2C),
	ROW(CONTROLLER, "controller", "", CHOICE, 0),
	ROW(BOARD, "board", "sitronix,board", CHOICE, I2C),
	ROW(SUPPLY, "supply", "sitronix,supply-voltage", CHOICE, I2C),
	ROW(SEQUENTIAL, "segments_sequential", "sitronix,segments-sequential", FLAG, I2C),
	ROW(SIZE, "size", "", SIZE, 0),
	ROW(WIDTH, "display_width", "display-width-chars", NUMBER, 0),
	ROW(HEIGHT, "display_height", "display-height-chars", NUMBER, 0),
	ROW(SPLIT_ROW, "split_row", "sitronix,split-row", FLAG, 0),
	ROW(BUFFER_WIDTH, "buffer_width", "internal-buffer-width", NUMBER, 0),
	ROW(FONT_ROM, "font_rom", "sitronix,font-rom", CHOICE, 0),
	ROW(OSCILLATOR, "oscillator", "clock-frequency", NUMBER, 0),
	ROW(EXPANDER, "expander", "sitronix,expander", CHOICE, I2C | PARALLEL),
	ROW(PIN_MAP, "pin_map", "sitronix,pin-map", CHOICE, I2C | PARALLEL),
	ROW(GPIO_CHIP, "gpio_chip", "", CHIP, GPIO),
	ROW(4BIT, "4bit", "", FLAG, GPIO),
	ROW(RS, "pin_rs", "rs-gpios", PIN, PARALLEL),
	ROW(RW, "pin_rw", "rw-gpios", PIN, PARALLEL),
	ROW(EN, "pin_en", "enable-gpios", PIN, PARALLEL),
	ROW(EN2, "pin_en2", "a second line in enable-gpios", PIN, PARALLEL),
	ROW(D0, "pin_d0", "data-gpios", PIN, GPIO),
	ROW(D0 + 1, "pin_d1", "data-gpios", PIN, GPIO),
	ROW(D0 + 2, "pin_d2", "data-gpios", PIN, GPIO),
	ROW(D0 + 3, "pin_d3", "data-gpios", PIN, GPIO),
	ROW(D0 + 4, "pin_d4", "data-gpios", PIN, PARALLEL),
	ROW(D0 + 5, "pin_d5", "data-gpios", PIN, PARALLEL),
	ROW(D0 + 6, "pin_d6", "data-gpios", PIN, PARALLEL),
	ROW(D0 + 7, "pin_d7", "data-gpios", PIN, PARALLEL),
	ROW(BL, "pin_bl", "backlight-gpios", PIN, PARALLEL),
	ROW(CONTRAST, "pin_contrast", "", PIN, GPIO | NODE),
	ROW(NO_RW, "no_rw", "sitronix,no-rw", FLAG, PARALLEL),
	ROW(NO_BL, "no_bl", "sitronix,no-backlight", FLAG, PARALLEL),
	ROW(BL_ACTIVE_LOW, "bl_active_low", "sitronix,backlight-active-low", FLAG, PARALLEL),
	ROW(BL_PWM, "bl_pwm", "", FLAG, NODE),
	ROW(CONTRAST_PWM, "contrast_pwm", "", FLAG, NODE),
	ROW(READ_BACK, "read_back", "sitronix,read-back", FLAG, 0),
	ROW(PANIC_INDICATOR, "panic_indicator", "panic-indicator", FLAG, 0),
	ROW(FIRST_BACKLIGHT, "backlight", "sitronix,default-backlight", CHOICE, 0),
	ROW(FIRST_BRIGHTNESS, "brightness", "sitronix,default-brightness", NUMBER, 0),
	ROW(FIRST_CONTRAST, "contrast", "sitronix,default-contrast", NUMBER, 0),
	ROW(FIRST_COLOR, "color", "sitronix,default-color", COLOR, I2C),
	ROW(FIRST_DIALECT, "dialect", "sitronix,dialect", CHOICE, 0),
	ROW(FIRST_TTY, "tty", "sitronix,tty", FLAG, 0),
	ROW(NODE, "node", "", NODE, NODE),
};

const char * const lcd204_dialect_names[LCD204_DIALECT_COUNT] = {
	[LCD204_DIALECT_ANSI] = "ansi",
	[LCD204_DIALECT_CHARLCD] = "charlcd",
};

/* Returns the name of one of the values that @word chooses from, or NULL after the last. */
const char *lcd204_word_choice(enum lcd204_word word, unsigned int index)
{
	switch (word) {
	case LCD204_WORD_CONTROLLER:
		return index < LCD204_TYPE_COUNT ? lcd204_types[index].name : NULL;
	case LCD204_WORD_FONT_ROM:
		return index < LCD204_ROM_COUNT ? lcd204_rom_names[index] : NULL;
	case LCD204_WORD_BOARD:
		return index < LCD204_BOARD_COUNT ? lcd204_boards[index].name : NULL;
	case LCD204_WORD_SUPPLY:
		return index == 0 ? "3.3v" : index == 1 ? "5v" : NULL;
	case LCD204_WORD_FIRST_BACKLIGHT:
		return index == 0 ? "off" : index == 1 ? "on" : NULL;
	case LCD204_WORD_FIRST_DIALECT:
		return index < LCD204_DIALECT_COUNT ? lcd204_dialect_names[index] : NULL;
	case LCD204_WORD_EXPANDER:
		return index < LCD204_EXPANDER_COUNT ? lcd204_expander_names[index] : NULL;
	case LCD204_WORD_PIN_MAP:
		if (!index)
			return "auto";
		return index <= LCD204_MAP_COUNT ? lcd204_maps[index - 1].name : NULL;
	default:
		return NULL;
	}
}

/* Returns the value that @value is another name for, or else @value. */
const char *lcd204_word_synonym(const char *value)
{
	static const char synonyms[][2][10] = {
		{ "hd44780", "st7066u" },
		{ "aip31068l", "aip31068" },
		{ "st7032i", "st7032" },
		{ "ssd1311", "us2066" },
		{ "pcf8574a", "pcf8574" },
		{ "tca9554", "pca9554" },
		{ "pca9534", "pca9554" },
		{ "3.3", "3.3v" },
		{ "3v3", "3.3v" },
		{ "5", "5v" },
		{ "0", "off" }, { "no", "off" }, { "false", "off" },
		{ "1", "on" }, { "yes", "on" }, { "true", "on" },
		{ "gnd", "none" }, { "ground", "none" }, { "nc", "none" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(synonyms); i++)
		if (!strcasecmp(value, synonyms[i][0]))
			return synonyms[i][1];
	return value;
}
