// SPDX-License-Identifier: GPL-2.0-only
/* Which I2C bus the user means, and the word that knows that bus again at the next boot. */
#include "plan.h"

#define PI_ALIASES	"i2c0|i2c1|i2c2|i2c3|i2c4|i2c5|i2c6"

const char *bus_word(const struct system *sys, const char *number)
{
	const struct bus *bus = bus_numbered(sys->buses, number);
	struct list names = bus ? bus->names : (struct list){};

	/* A Raspberry Pi's overlay reaches the chip's own buses by their aliases. */
	for (size_t i = 0; i < names.count; i++)
		if (is_pi(sys->board) && !list_has(names, "header") &&
		    is_one_of(names.at[i], PI_ALIASES))
			return format("bus=%s", names.at[i]);
	for (size_t i = 0; i < names.count; i++)
		if (numbers_of(sys->buses, names.at[i]).count == 1)
			return format("bus=%s", names.at[i]);
	return format("i2c_bus=%s", number);
}

bool is_on_header(const struct system *sys, const char *words)
{
	const char *number = value_of(words, "i2c_bus");
	const struct bus *bus = bus_numbered(sys->buses, number);

	return is_one_of(value_of(words, "bus"), "header|header/*") ||
	       (bus ? list_has(bus->names, "header") : equal(number, "1"));
}

static noreturn void no_such_bus(const struct system *sys, const char *why, const char *hint)
{
	struct list lines = {};

	for (const struct bus *bus = sys->buses; bus->number; bus++)
		list_add(&lines, format("  %s %s", bus->number, bus->label));
	if (!lines.count)
		list_add(&lines,
			 "This system has no I2C bus: plug the bridge in, or turn the bus on.");
	refuse("%sName the bus by its number or a part of its name, with %s.\n%s", why,
	       hint ?: "bus=NUMBER", joined(lines, "\n"));
}

/* Returns the word for the bus that a backpack is on if the user names none. */
const char *header_bus(const struct system *sys, const char *hint)
{
	if (sys->board == BOARD_PI5_MAINLINE)
		no_such_bus(sys,
			    "Mainline's Raspberry Pi 5 tree does not set up the header's I2C bus. ",
			    hint);
	if (!sys->board)
		no_such_bus(sys, "", hint);
	return "bus=header";
}

/* Returns NULL if no bus has that number or can get it. */
static const char *bus_by_number(const struct system *sys, const char *number, bool is_alias)
{
	while (*number == '0' && number[1])
		number++;
	if (bus_numbered(sys->buses, number) && !(is_alias && has_pi_buses(sys->board)))
		return bus_word(sys, number);
	if (has_pi_buses(sys->board) && equal(number, "1"))
		return "bus=header";
	/* The overlay turns this bus on. */
	if (has_pi_buses(sys->board) && is_one_of(format("i2c%s", number), PI_ALIASES))
		return format("bus=i2c%s,overlay", number);
	/* An image that is being built has no buses to look at. */
	return *sys->root && !sys->has_i2c_folder ? format("i2c_bus=%s", number) : NULL;
}

/* Returns the words for the bus that has that number or name, or that in its label. */
const char *choose_bus(const struct system *sys, const char *typed, const char *hint)
{
	const char *lower = lower_case(typed), *name = after(lower, "/dev/") ?: lower;
	const char *alias = after(name, "i2c"), *number = after(name, "i2c-") ?: alias ?: name;
	const char *usb = after(lower, "usb:"), *word = NULL;
	struct list found = numbers_of(sys->buses, typed);

	if (!found.count)
		found = numbers_of(sys->buses, lower);
	if (!found.count && is_number(number)) {
		word = bus_by_number(sys, number, number == alias);
	} else if (!found.count && (usb || (equal(lower, "header") && sys->board))) {
		/* Such a bus may be off or unplugged for now. */
		word = usb ? format("bus=usb:%s", typed + (usb - lower)) : "bus=header";
	} else if (!found.count) {
		for (const struct bus *bus = sys->buses; bus->number; bus++)
			if (strstr(lower_case(bus->label), lower))
				list_add(&found, bus->number);
	}
	if (!word && found.count != 1)
		no_such_bus(sys, format("%zu I2C buses match '%s'. ", found.count, typed), hint);
	return word ?: bus_word(sys, found.at[0]);
}
