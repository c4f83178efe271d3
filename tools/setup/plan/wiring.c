// SPDX-License-Identifier: GPL-2.0-only
/* How a display is wired to the board if the user does not say, and what it then occupies. */
#include "plan.h"

#define NEEDED_PINS	"pin_rs|pin_en|pin_d4|pin_d5|pin_d6|pin_d7"
#define LOW_DATA_PINS	"pin_d0|pin_d1|pin_d2|pin_d3"
/* A description with one of these is meant for I2C, even if its pins would do for GPIO. */
#define I2C_WORDS	"overlay|addr|pin_map|expander"
/* Displays can share a claim that starts with this, but not with one that does not. */
#define SHARED		"~"

static bool has_two_controllers(const char *words)
{
	const char *size = value_of(changed_by("size=20x4", words), "size");

	return strtoul(size, NULL, 10) > 20 && ends_with(size, "x4");
}

/* Returns the pins that this board's overlay gives such a display. */
const char *default_pins(const struct system *sys, const char *words)
{
	const char *pins = is_pi(sys->board) ? PI_PINS : "";

	if (sys->board == BOARD_BONE) {
		pins = join_words(BONE_PINS, sys->against_overlays ? BONE_LIGHT : BONE_PWM);
		if (!has_two_controllers(words))
			pins = without_words(pins, "pin_en2");
	}
	if (has_word(words, "4bit"))
		pins = without_words(pins, LOW_DATA_PINS);
	if (has_word(words, "no_bl"))
		pins = without_words(pins, "pin_bl|bl_pwm");
	return pins;
}

/* Returns the value of each word for a pin. */
struct list pins_of(const char *words)
{
	struct list pins = split(only_words(words, "pin_*"), ",");

	for (size_t i = 0; i < pins.count; i++)
		pins.at[i] = value_of(pins.at[i], "pin_*");
	return pins;
}

/* A display that has all the pins it needs gets no others, unless @all is set. */
static const char *with_pins(const struct system *sys, const char *words, bool all)
{
	const char *chip = value_of(words, "gpio_chip");

	if (!*chip && (all || split(only_words(words, NEEDED_PINS), ",").count < 6))
		words = changed_by(default_pins(sys, words), words);
	else if (has_word(words, "8bit") && (!*chip || is_one_of(chip, PI_CHIPS)))
		words = changed_by(only_words(default_pins(sys, words), LOW_DATA_PINS), words);
	if (is_pi(sys->board) && !*chip && list_where(pins_of(words), is_number).count)
		return format("%s,gpio_chip=%s", words, sys->model.chip);
	return words;
}

static const char *check(const struct system *sys, const char *words)
{
	return checked(words);
}

static const char *completed(const struct system *sys, const char *words, bool all)
{
	const char *whole, *fault;

	words = partial(words);
	if (is_on_i2c(words))
		return checked(words);
	if (!has_word(words, I2C_WORDS)) {
		fault = attempt(check, sys, with_pins(sys, words, all), &whole);
		if (!fault)
			return whole;
		if (strstr(fault, "wiring is missing"))
			refuse("name the display's bus with bus=NUMBER, or else gpio_chip and %s",
			       "its pins: pin_rs, pin_en and pin_d4 to pin_d7");
		/* The rules know which other words ask for a bus. */
		if (!strstr(fault, "i2c_bus"))
			refuse("%s", fault);
	}
	return checked(join_words(words, header_bus(sys, NULL)));
}

/* Returns the whole description, with the board's bus or pins filled in. */
const char *complete(const struct system *sys, const char *words)
{
	return completed(sys, words, false);
}

static const char *complete_as_overlay(const struct system *sys, const char *words)
{
	return completed(sys, words, true);
}

/* Complete them as the overlay would, or return why not. One of @names that has no effect goes. */
const char *complete_leniently(const struct system *sys, const char **words, const char *names,
			       struct list *remarks)
{
	const char *left = *words, *fault;

	while ((fault = attempt(complete_as_overlay, sys, left, words))) {
		const char *name = before(fault, " would be ignored");

		if (!is_one_of(name, names) || strchr(name, '|') || !has_word(left, name))
			return fault;
		list_add(remarks,
			 format("%s has no effect on this display, and is left out.", name));
		left = without_words(left, name);
	}
	return NULL;
}

/* A card may move to another Raspberry Pi, whose header is on another chip. */
const char *on_this_model(const struct system *sys, const char *words)
{
	if (!is_pi(sys->board) || !is_one_of(value_of(words, "gpio_chip"), PI_CHIPS))
		return words;
	return swap_word(words, "gpio_chip", format("gpio_chip=%s", sys->model.chip));
}

/* A Raspberry Pi's pin has one spelling here, whether it is given by number or by name. */
static const char *pin_claim(const struct system *sys, const char *chip, const char *pin)
{
	const char *number = is_pi(sys->board) ? after(pin, "GPIO") : NULL;

	if (number && is_number(number)) {
		chip = sys->model.chip;
	} else if (strchr(pin, ':')) {
		number = strrchr(pin, ':') + 1;
		chip = copy(pin, number - 1 - pin);
	} else if (is_number(pin)) {
		number = pin;
	} else {
		return format("pin %s", pin);
	}
	return format("pin %s:%s",
		      is_pi(sys->board) && is_one_of(chip, PI_CHIPS) ? sys->model.chip : chip,
		      number);
}

struct list claims_of(const struct system *sys, const char *words)
{
	struct list pins = pins_of(words), claims = {};
	bool has_light_pin = !is_on_i2c(words) && has_word(words, "pin_bl");

	if (has_word(words, "name"))
		list_add(&claims, only_words(words, "name"));
	if (is_on_i2c(words))
		list_add(&claims, only_words(numbered(sys->buses, words), BUS_WORDS "|addr"));
	for (size_t i = 0; i < pins.count && !is_on_i2c(words); i++)
		list_add(&claims, pin_claim(sys, value_of(words, "gpio_chip"), pins.at[i]));
	if (is_pi(sys->board) && is_on_header(sys, words)) {
		list_add(&claims, format(SHARED "%s", pin_claim(sys, "", "GPIO2")));
		list_add(&claims, format(SHARED "%s", pin_claim(sys, "", "GPIO3")));
	}
	/* PWM has the overlay's own pins, unless the description names others. */
	if (has_word(words, "contrast_pwm") && !has_word(words, "pin_contrast"))
		list_add(&claims,
			 is_pi(sys->board) ? pin_claim(sys, "", "GPIO13") : "contrast_pwm");
	if (has_word(words, "bl_pwm") && !has_light_pin)
		list_add(&claims, is_pi(sys->board) ? pin_claim(sys, "", "GPIO12") : "bl_pwm");
	return claims;
}

/* Returns what two displays would both have, or NULL. */
const char *shared_claim(struct list claims, struct list others)
{
	for (size_t i = 0; i < claims.count; i++) {
		const char *shared = after(claims.at[i], SHARED), *claim = shared ?: claims.at[i];

		if (!shared && list_has(others, claim))
			return format("%s already", claim);
		if (list_has(others, shared ?: format(SHARED "%s", claim)))
			return format("%s already, and the header's I2C bus is on pins 2 and 3",
				      claim);
	}
	return NULL;
}
