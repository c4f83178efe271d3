// SPDX-License-Identifier: GPL-2.0-only
/*
 * How a description reaches the kernel at boot. There are two routes: an overlay, which the
 * boot loader applies, and the module's parameter, which udev has lcd204-start write.
 */
#include "plan.h"

#define DEFAULTS	"display_width=20,display_height=4,addr=0x27"
/* A PCF8574 is rated for this speed, and a Pi 5's buses 2 and 3 run at four times that. */
#define SLOW_BUS	"baudrate=100000"

/* Returns the digit of a Raspberry Pi's bus that is named by its alias, or NULL. */
static const char *alias_digit(const char *words)
{
	const char *digit = after(value_of(words, "bus"), "i2c");

	return digit && is_one_of(digit, "0|1|2|3|4|5|6") ? digit : NULL;
}

/* Returns the overlay of this board that has such a wiring, or NULL. */
const char *overlay_name(const struct system *sys, const char *words)
{
	struct list pins = pins_of(words);
	bool on_header = equal(value_of(words, "bus"), "header");

	if (is_on_i2c(words) && has_pi_buses(sys->board))
		return on_header || alias_digit(words) ? "lcd204-i2c" : NULL;
	if (is_on_i2c(words))
		return on_header && sys->board == BOARD_BONE ? "BB-LCD204-I2C2-00A0" : NULL;
	if (is_pi(sys->board) && is_one_of(value_of(words, "gpio_chip"), PI_CHIPS) &&
	    pins.count && list_where(pins, is_number).count == pins.count)
		return sys->board == BOARD_PI ? "lcd204" :
						format("lcd204-%s", board_names[sys->board]);
	if (sys->board != BOARD_BONE || !equal(only_words(words, BONE_PWM_WORDS), BONE_PWM) ||
	    *dropped(only_words(words, "pin_*"), BONE_PINS))
		return NULL;
	return has_word(words, "pin_d0") ? "BB-LCD204-00A0" : "BB-LCD204-4BIT-00A0";
}

/* An owner who has turned the bus on with the board's own overlay has chosen its speed. */
static bool runs_too_fast(const struct system *sys, const char *digit)
{
	return sys->board == BOARD_PI5 && is_one_of(digit, "2|3") &&
	       !each_after(sys->own_settings, format("dtoverlay=i2c%s", digit)).count;
}

/* Returns the words in which the display differs from the overlay's. */
static const char *overlay_parameters(const struct system *sys, const char *words)
{
	const char *size = value_of(words, "size"), *digit = alias_digit(words), *first = "";

	words = swap_word(words, "size", format("display_width=%s,display_height=%s",
						before(size, "x"), strchr(size, 'x') + 1));
	if (digit)
		words = format("%s,i2c_bus=%s,%s", words, digit,
			       runs_too_fast(sys, digit) ? SLOW_BUS : "");
	if (!is_on_i2c(words) && sys->board == BOARD_BONE) {
		words = without_words(words, "pin_*|" BONE_PWM_WORDS);
	} else if (!is_on_i2c(words)) {
		first = has_word(words, "pin_d0") ? "" : "4bit";
		if (!has_word(words, "pin_bl|bl_pwm|no_bl"))
			words = join_words(words, "no_bl");
		words = dropped(words, PI_PINS);
	}
	/* The parameter "board" sets an address too, so addr must come after it. */
	first = join_words(first, only_words(words, "board"));
	return join_words(first, dropped(without_words(words, "bus|overlay|gpio_chip|4bit|board"),
					 DEFAULTS));
}

/* Returns why the overlay cannot take these. At boot, a wrong one is dropped without a word. */
const char *misfit(const struct system *sys, const char *overlay, const char *parameters)
{
	const char *pwm = equal(overlay, "lcd204-pi5") ? "12|13|14|15|18|19" : "12|13|18|19";
	bool dims = has_word(parameters, "bl_pwm") && !strcasestr(overlay, "i2c");
	struct list known = each_after(sys->parameters, format("%s ", overlay));
	struct list all = split(parameters, ",");

	if (!known.count)
		return format("the overlay %s is not installed beside lcd204-setup", overlay);
	for (size_t i = 0; i < all.count; i++) {
		const char *name = before(all.at[i], "=");

		if (!list_has(split(known.at[0], " "), name))
			return format("%s has no parameter '%s'", overlay, name);
		if ((equal(name, "pin_contrast") || (dims && equal(name, "pin_bl"))) &&
		    !is_one_of(value_of(all.at[i], name), pwm))
			return format("%s must be a pin with PWM (%s)", name,
				      replaced(pwm, "|", ", "));
	}
	return NULL;
}

/* Refuse a pin or a bus that this Raspberry Pi does not have. */
static void check_model(const struct system *sys, const char *words)
{
	struct list pins = each_after(claims_of(sys, words), format("pin %s:", sys->model.chip));
	const char *digit = alias_digit(words);

	/* The firmware refuses a whole overlay whose bus it cannot find. */
	if (digit && !is_one_of(digit, sys->model.buses) && !bus_number(sys->buses, words))
		refuse("this model of Raspberry Pi has no bus i2c%s; its buses are %s", digit,
		       joined(split(sys->model.buses, "|"), ", "));
	for (size_t i = 0; i < pins.count; i++) {
		if (strtoul(pins.at[i], NULL, 10) > (unsigned long)sys->model.last_pin)
			refuse("there is no GPIO%s to wire to: the header has 0 to 27, %s %s",
			       pins.at[i], "and a Compute Module at most 0 to 53.",
			       "Give a pin's GPIO number, not its place on the header");
		if (list_has((struct list){ pins.at, i }, pins.at[i]))
			refuse("GPIO%s is given two jobs; each needs its own pin", pins.at[i]);
	}
}

/* Returns the overlay and its parameters with commas between, or NULL for the parameter. */
const char *route_of(const struct system *sys, const char *words)
{
	const char *needs_node = node_reason(words), *overlay = overlay_name(sys, words);
	const char *parameters, *why;

	if (is_pi(sys->board))
		check_model(sys, words);
	/* A rule has no way to quote this character. */
	if (strchr(words, '\''))
		refuse("udev cannot pass on a description that has a '");
	if (!needs_node && (!overlay || sys->against_overlays ||
			    (is_on_i2c(words) && !has_word(words, "overlay"))))
		return NULL;

	if (sys->against_overlays && (sys->missing_boot || !sys->board))
		refuse("%s. But %s.", needs_node, sys->against_overlays);
	if (!overlay)
		refuse("%s. But this board's overlays have no such pins or bus.", needs_node);
	parameters = overlay_parameters(sys, words);
	why = misfit(sys, overlay, parameters);
	if (!why)
		return join_words(overlay, parameters);
	/* Only the overlay can turn on another bus than the header's. */
	if (needs_node || !strstr(why, "no parameter") ||
	    (alias_digit(words) && !bus_number(sys->buses, words)))
		refuse("%s", why);
	return NULL;
}

const char *parameters_of(const char *route)
{
	return strchr(route, ',') ? strchr(route, ',') + 1 : "";
}

/* Returns the description as lcd204-start takes it. */
const char *for_start(const struct system *sys, const char *words)
{
	return without_words(on_this_model(sys, words), "overlay");
}
