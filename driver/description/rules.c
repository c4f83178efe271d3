// SPDX-License-Identifier: GPL-2.0-only
/* What may be combined with what in a description. This is decided nowhere else. */
#include <linux/kernel.h>
#include <linux/limits.h>
#include <linux/string.h>

#include "../terminal/screen.h"
#include "description.h"

#define DEFAULT_COLUMNS	20
#define DEFAULT_ROWS	4
#define DEFAULT_ADDRESS	0x27
#define WHITE		0xffffff

/* By PWM this puts 0.5 V on V0 from a 3.3 V pin, so the glass of a 5 V panel gets 4.5 V. */
#define DEFAULT_CONTRAST	85

/* Two pins of a native controller choose among these addresses, on the panels that have them. */
#define FIRST_NATIVE_ADDRESS	0x3c
#define LAST_NATIVE_ADDRESS	0x3f

#define MIN_HZ		50000
#define MAX_HZ		1000000

static void give_default(struct lcd204_description *desc, enum lcd204_word word, u32 number)
{
	lcd204_give(desc, word, lcd204_number_or(desc, word, number));
}

static int check_range(struct lcd204_description *desc, enum lcd204_word word, u32 min, u32 max)
{
	u32 number = lcd204_number_or(desc, word, min);

	if (number >= min && number <= max)
		return 0;
	return lcd204_refuse(desc, "%s must be a number from %u to %u", lcd204_spell(desc, word),
			     min, max);
}

/* Refuse @word, if it is there, because it would have no effect. */
static int refuse_needless(struct lcd204_description *desc, enum lcd204_word word, const char *why)
{
	int ret;

	if (!lcd204_has(desc, word))
		return 0;
	ret = lcd204_refuse(desc, "%s would be ignored, since %s; leave it out",
			    lcd204_spell(desc, word), why);
	desc->needless = BIT_ULL(word);
	return ret;
}

/* Refuse @word, if it is there, because the display lacks @what. */
static int refuse_without(struct lcd204_description *desc, enum lcd204_word word, const char *what)
{
	if (!lcd204_has(desc, word))
		return 0;
	return lcd204_refuse(desc, "%s needs %s", lcd204_spell(desc, word), what);
}

static int refuse_pair(struct lcd204_description *desc, enum lcd204_word word,
		       enum lcd204_word other)
{
	if (!lcd204_has(desc, word) || !lcd204_has(desc, other))
		return 0;
	return lcd204_refuse(desc, "%s cannot go with %s; leave one of them out",
			     lcd204_spell(desc, word), lcd204_spell(desc, other));
}

static int check_layout(struct lcd204_description *desc, struct lcd204_config *config)
{
	struct lcd204_layout *layout = &config->layout;
	bool split = lcd204_has(desc, LCD204_WORD_SPLIT_ROW);
	const struct lcd204_type *type = config->type;
	unsigned int rows, cols, widest, controllers = 1;
	int ret;

	give_default(desc, LCD204_WORD_WIDTH, DEFAULT_COLUMNS);
	give_default(desc, LCD204_WORD_HEIGHT, DEFAULT_ROWS);
	cols = desc->value[LCD204_WORD_WIDTH].number;
	rows = desc->value[LCD204_WORD_HEIGHT].number;
	ret = check_range(desc, LCD204_WORD_HEIGHT, type->least_rows ?: 1, LCD204_MAX_ROWS);
	if (ret)
		return ret;

	/* The rows share a controller's memory. Three rows divide it as four do. */
	widest = LCD204_DDRAM_SIZE / (rows > 2 ? LCD204_MAX_ROWS : rows);
	/* A panel with four rows that are wider than that has a second controller. */
	if (rows == LCD204_MAX_ROWS && !type->four_lines && !type->address)
		controllers = LCD204_MAX_CONTROLLERS;
	ret = check_range(desc, LCD204_WORD_WIDTH, 1, controllers * widest);
	if (ret)
		return ret;
	if (split && (rows > 1 || cols % 2))
		return refuse_without(desc, LCD204_WORD_SPLIT_ROW, "one row, of an even width");

	*layout = (struct lcd204_layout){
		.rows = rows,
		.cols = cols,
		.controllers = cols > widest ? controllers : 1,
		.lines = type->four_lines && rows > 2 ? 4 : rows > 1 || split ? 2 : 1,
	};
	if (rows / layout->controllers <= layout->lines)
		return refuse_needless(desc, LCD204_WORD_BUFFER_WIDTH,
				       "each row has a line of the controller's memory to itself");
	layout->buffer_width = lcd204_number_or(desc, LCD204_WORD_BUFFER_WIDTH, cols);
	return check_range(desc, LCD204_WORD_BUFFER_WIDTH, cols, lcd204_line_size(layout) - cols);
}

/* Refuse the words that are only for @wiring, which this display does not have. */
static int refuse_words_for(struct lcd204_description *desc, unsigned int wiring, const char *why)
{
	enum lcd204_word word;
	int ret = 0;

	for (word = 0; word < LCD204_WORD_COUNT && !ret; word++)
		if (lcd204_words[word].only & wiring)
			ret = refuse_needless(desc, word, why);
	return ret;
}

static int check_pins_given(struct lcd204_description *desc, u64 needed, const char *why)
{
	enum lcd204_word pin;

	for (pin = 0; pin < LCD204_WORD_COUNT; pin++)
		if (needed & ~desc->given & BIT_ULL(pin))
			return lcd204_refuse(desc, "%s is missing: %s", lcd204_spell(desc, pin),
					     why);
	return 0;
}

static bool has_pin(const struct lcd204_description *desc, enum lcd204_word word)
{
	return lcd204_words[word].kind == LCD204_KIND_PIN && lcd204_has(desc, word);
}

/* @map is a backpack's. Without one the pins are GPIO lines, which are compared as spelled. */
static bool is_same_pin(const struct lcd204_description *desc, struct lcd204_map *map,
			enum lcd204_word pin, enum lcd204_word other)
{
	if (map)
		return lcd204_pins_of(map, pin) & lcd204_pins_of(map, other);
	return has_pin(desc, pin) && has_pin(desc, other) &&
	       desc->value[other].number == desc->value[pin].number &&
	       !strcmp(lcd204_pin_key(desc, other), lcd204_pin_key(desc, pin));
}

static int check_pins_differ(struct lcd204_description *desc, struct lcd204_map *map)
{
	enum lcd204_word pin, other;

	for (pin = 0; pin < LCD204_WORD_COUNT; pin++)
		for (other = 0; other < pin; other++)
			if (is_same_pin(desc, map, pin, other))
				return lcd204_refuse(desc,
						     "%s and %s are the same pin; each needs its own",
						     lcd204_spell(desc, other),
						     lcd204_spell(desc, pin));
	return 0;
}

/* These rules hold for a parallel interface, whether it is on GPIO lines or on a backpack. */
static int check_parallel(struct lcd204_description *desc, const struct lcd204_config *config,
			  bool has_second_e, bool has_light_pin)
{
	int ret = refuse_pair(desc, LCD204_WORD_NO_RW, LCD204_WORD_RW) ?:
		  refuse_pair(desc, LCD204_WORD_READ_BACK, LCD204_WORD_NO_RW);

	if (!ret && config->layout.controllers > 1 && !has_second_e)
		ret = check_pins_given(desc, LCD204_WORD(EN2), "more than 80 cells need two Es");
	if (!ret && config->layout.controllers == 1)
		ret = refuse_without(desc, LCD204_WORD_EN2, "four rows of more than 20 columns");
	if (!ret && !has_light_pin)
		ret = refuse_needless(desc, LCD204_WORD_BL_ACTIVE_LOW, "no pin is the backlight's");
	if (!ret && !lcd204_has(desc, LCD204_WORD_BL_PWM))
		ret = refuse_pair(desc, LCD204_WORD_NO_BL, LCD204_WORD_BL);
	return ret;
}

static int check_backpack(struct lcd204_description *desc, struct lcd204_config *config)
{
	struct lcd204_map *map = &config->backpack.map;
	unsigned int controllers = config->layout.controllers;
	int ret;

	ret = lcd204_description_backpack(desc, controllers, &config->backpack) ?:
	      check_pins_differ(desc, map);
	if (!ret && config->backpack.named && !lcd204_has(desc, LCD204_WORD_PIN_MAP))
		ret = check_pins_given(desc, LCD204_NEEDED_PINS,
				       "name RS, E and DB4 to DB7, or start from a pin_map");
	ret = ret ?: check_parallel(desc, config, map->e[1], map->light[0]);
	if (!ret && (map->expander != LCD204_PCF8574 || !map->rw || controllers > 1))
		ret = refuse_without(desc, LCD204_WORD_READ_BACK,
				     "R/W on a pin of a PCF8574, and at most 80 cells");
	return ret;
}

static int check_native(struct lcd204_description *desc, struct lcd204_config *config)
{
	const struct lcd204_type *type = config->type;
	u32 address = desc->value[LCD204_WORD_ADDR].number;
	int ret;

	if (address < FIRST_NATIVE_ADDRESS || address > LAST_NATIVE_ADDRESS)
		return lcd204_refuse(desc, "controller=%s is never at 0x%02x: try addr=0x%02x",
				     type->name, address, type->address);
	if (lcd204_has(desc, LCD204_WORD_BOARD))
		config->board = &lcd204_boards[desc->value[LCD204_WORD_BOARD].number];
	config->settings = (struct lcd204_settings){
		.sequential = lcd204_has(desc, LCD204_WORD_SEQUENTIAL),
		.lines = config->layout.lines,
		.five_volts = lcd204_number_or(desc, LCD204_WORD_SUPPLY, 0),
	};

	ret = refuse_without(desc, LCD204_WORD_READ_BACK, "a controller that can be read") ?:
	      refuse_words_for(desc, LCD204_FOR_PARALLEL, "that controller has no expander") ?:
	      refuse_pair(desc, LCD204_WORD_BL_PWM, LCD204_WORD_BOARD);
	if (!ret && type->settings)
		ret = refuse_needless(desc, LCD204_WORD_CONTRAST_PWM,
				      "that controller has no contrast input");
	if (!ret && type->is_oled)
		ret = refuse_needless(desc, LCD204_WORD_BL_PWM, "an OLED has no backlight");
	return ret;
}

static int check_i2c(struct lcd204_description *desc, struct lcd204_config *config)
{
	const struct lcd204_type *type = config->type;
	int ret;

	give_default(desc, LCD204_WORD_ADDR, type->address ?: DEFAULT_ADDRESS);
	/* "pin_map=auto" says no more than leaving the word out does. */
	if (!lcd204_number_or(desc, LCD204_WORD_PIN_MAP, 0))
		desc->given &= ~LCD204_WORD(PIN_MAP);

	ret = check_range(desc, LCD204_WORD_I2C_BUS, 0, INT_MAX) ?:
	      refuse_without(desc, LCD204_WORD_PANIC_INDICATOR,
			     "lines that can be set without sleeping, which I2C cannot") ?:
	      refuse_words_for(desc, LCD204_FOR_GPIO, "the display is on I2C");
	if (!ret && type != &lcd204_types[LCD204_AIP31068])
		ret = refuse_without(desc, LCD204_WORD_BOARD, "controller=aip31068");
	if (!ret && type != &lcd204_types[LCD204_US2066])
		ret = refuse_without(desc, LCD204_WORD_SEQUENTIAL, "controller=us2066");
	if (!ret && !type->needs_supply)
		ret = refuse_needless(desc, LCD204_WORD_SUPPLY,
				      "that controller starts alike at any voltage");
	return ret ?: type->address ? check_native(desc, config) : check_backpack(desc, config);
}

/* Every pin must be on a known chip, and be a line of its own. */
static int check_pin_values(struct lcd204_description *desc)
{
	bool chip_is_used = false;
	enum lcd204_word pin;
	int ret;

	for (pin = 0; pin < LCD204_WORD_COUNT; pin++) {
		if (!has_pin(desc, pin))
			continue;
		if (!lcd204_pin_key(desc, pin))
			return refuse_without(desc, pin,
					      "gpio_chip=LABEL, as gpiodetect prints it");
		chip_is_used |= !desc->value[pin].text;
	}
	ret = check_pins_differ(desc, NULL);
	if (ret || chip_is_used)
		return ret;
	return refuse_needless(desc, LCD204_WORD_GPIO_CHIP, "no pin is given as a bare number");
}

static int check_gpio(struct lcd204_description *desc, struct lcd204_config *config)
{
	enum lcd204_word pin;
	int ret = 0;

	if (config->type->address)
		return lcd204_refuse(desc, "controller=%s is on I2C, and needs i2c_bus",
				     config->type->name);
	if (!(desc->given & LCD204_NEEDED_PINS) && !desc->from_node)
		return lcd204_refuse(desc, "the wiring is missing: give i2c_bus, or %s",
				     "pin_rs, pin_en and pin_d4 to pin_d7");

	for (pin = LCD204_WORD_D0; pin < LCD204_WORD_D4 && !ret; pin++)
		ret = refuse_pair(desc, pin, LCD204_WORD_4BIT);
	ret = ret ?: check_pins_given(desc, LCD204_NEEDED_PINS,
				      "RS, E and DB4 to DB7 must all be named");
	if (!ret && desc->given & LCD204_D0_TO_D3)
		ret = check_pins_given(desc, LCD204_D0_TO_D3, "name all of DB0 to DB3, or none");
	ret = ret ?: check_parallel(desc, config, lcd204_has(desc, LCD204_WORD_EN2),
				    desc->given & (LCD204_WORD(BL) | LCD204_WORD(BL_PWM)));
	if (!ret && !lcd204_has(desc, LCD204_WORD_RW))
		ret = refuse_without(desc, LCD204_WORD_READ_BACK,
				     lcd204_spell(desc, LCD204_WORD_RW));
	if (!ret && !desc->from_node)
		ret = check_pin_values(desc);

	/* A panic during a read would find the data lines inputs, and turning them takes a lock. */
	return ret ?: refuse_pair(desc, LCD204_WORD_PANIC_INDICATOR, LCD204_WORD_READ_BACK) ?:
	       refuse_words_for(desc, LCD204_FOR_I2C, "there is no i2c_bus");
}

/* A first value is needless unless the display has that setting. */
static int check_first_values(struct lcd204_description *desc, struct lcd204_config *config)
{
	const struct lcd204_type *type = config->type;
	struct lcd204_first_values *first = &config->first;
	const u16 *light_pins = config->backpack.map.light;
	/* The words of a node do not say which PWMs and which backlight line it has. */
	bool dims = desc->from_node || lcd204_has(desc, LCD204_WORD_BL_PWM) || config->board ||
		    type->brightness;
	bool has_contrast = desc->from_node || type->contrast ||
			    desc->given & (LCD204_WORD(CONTRAST_PWM) | LCD204_WORD(CONTRAST));
	int ret = check_range(desc, LCD204_WORD_FIRST_BRIGHTNESS, 0, LCD204_PERCENT) ?:
		  check_range(desc, LCD204_WORD_FIRST_CONTRAST, 0, LCD204_PERCENT);

	if (!ret && !dims && !type->is_oled && !light_pins[0] && !lcd204_has(desc, LCD204_WORD_BL))
		ret = refuse_needless(desc, LCD204_WORD_FIRST_BACKLIGHT, "nothing switches it");
	if (!ret && !dims)
		ret = refuse_needless(desc, LCD204_WORD_FIRST_BRIGHTNESS, "nothing dims it");
	if (!ret && !has_contrast)
		ret = refuse_needless(desc, LCD204_WORD_FIRST_CONTRAST, "only a knob sets it");
	if (!ret && !light_pins[1] && !(config->board && config->board->has_color))
		ret = refuse_needless(desc, LCD204_WORD_FIRST_COLOR, "the light has one colour");

	*first = (struct lcd204_first_values){
		.backlight = lcd204_number_or(desc, LCD204_WORD_FIRST_BACKLIGHT, true),
		.brightness = lcd204_number_or(desc, LCD204_WORD_FIRST_BRIGHTNESS,
					       type->brightness ?: LCD204_PERCENT),
		.contrast = lcd204_number_or(desc, LCD204_WORD_FIRST_CONTRAST,
					     type->contrast ?: DEFAULT_CONTRAST),
		.color = lcd204_number_or(desc, LCD204_WORD_FIRST_COLOR, WHITE),
		.dialect = lcd204_number_or(desc, LCD204_WORD_FIRST_DIALECT, LCD204_DIALECT_COUNT),
		.tty = lcd204_has(desc, LCD204_WORD_FIRST_TTY),
	};
	config->settings.percent = type->is_oled ? first->backlight * first->brightness :
						   first->contrast;
	config->backpack.starts_dark = !first->backlight || first->color != WHITE;
	return ret;
}

/*
 * Find out whether the driver can drive a display, and fill in @config if so. @desc is given its
 * defaults, and its text becomes the canonical form, to which @config points.
 */
int lcd204_description_check(struct lcd204_description *desc, struct lcd204_config *config)
{
	bool on_i2c = lcd204_has(desc, LCD204_WORD_I2C_BUS);
	const struct lcd204_type *type;
	u32 hz;

	if (lcd204_has(desc, LCD204_WORD_BOARD))
		give_default(desc, LCD204_WORD_CONTROLLER, LCD204_AIP31068);
	type = &lcd204_types[lcd204_number_or(desc, LCD204_WORD_CONTROLLER, LCD204_ST7066U)];
	hz = lcd204_number_or(desc, LCD204_WORD_OSCILLATOR, type->hz ?: LCD204_DEFAULT_HZ);

	*config = (struct lcd204_config){
		.description = desc->text,
		.type = type,
		.rom = lcd204_number_or(desc, LCD204_WORD_FONT_ROM, type->rom),
		.khz = hz / 1000,
		.read_back = lcd204_has(desc, LCD204_WORD_READ_BACK),
		.panic_indicator = lcd204_has(desc, LCD204_WORD_PANIC_INDICATOR),
	};
	if (lcd204_has(desc, LCD204_WORD_NAME))
		snprintf(config->name, sizeof(config->name), "%s",
			 desc->value[LCD204_WORD_NAME].text);

	return check_range(desc, LCD204_WORD_OSCILLATOR, MIN_HZ, MAX_HZ) ?:
	       check_layout(desc, config) ?:
	       (on_i2c ? check_i2c(desc, config) : check_gpio(desc, config)) ?:
	       check_first_values(desc, config) ?: lcd204_description_print(desc);
}

/* Refuse the words that only a device tree node can carry out. */
int lcd204_description_check_nodeless(struct lcd204_description *desc)
{
	enum lcd204_word word;

	for (word = 0; word < LCD204_WORD_COUNT; word++)
		if (lcd204_words[word].only & LCD204_FOR_NODE && lcd204_has(desc, word))
			return lcd204_refuse(desc,
					     "%s: %s needs a device tree node; use an overlay",
					     lcd204_words[word].name,
					     word == LCD204_WORD_NODE ? "this word" : "PWM");
	return 0;
}
