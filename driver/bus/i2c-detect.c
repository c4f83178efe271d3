// SPDX-License-Identifier: GPL-2.0-only
/* Finding out which of the named pin maps a PCF8574 has. */
#include <linux/bits.h>
#include <linux/limits.h>

#include "i2c.h"

/* Each of these pins is E on one of those maps. */
#define P7		BIT(7)
#define ANY_E		(BIT(2) | BIT(4) | BIT(6) | P7)

/*
 * Each read gives half a byte of the controller's RAM, and a half of all ones pulls no pin
 * low, so it shows nothing. The longest run of those is 44 bytes: the 24 addresses after a
 * line, where there is no RAM, and a row of 20 full blocks. That takes 88 reads, and the rest
 * try every map.
 */
#define DETECT_READS	104

/* Drive the pins @low, let the others go, and return those of the others that stay low. */
static u8 lows(struct lcd204_link *link, u8 low)
{
	lcd204_link_put(link, LCD204_NO_PREFIX, ~low);
	return ~(lcd204_link_read(link) | low);
}

/*
 * Returns how a PCF8574 is wired, or NULL, without writing to the controller. *@held_low is set
 * to the pins that something on the board pulls low.
 *
 * With every pin high the controller is being read, and pulls data pins low until
 * E falls. One board's E is another's data pin, so a map's E is tried only if the
 * low pins are all data pins of that map. Otherwise every possible E falls at once.
 */
const struct lcd204_map *lcd204_map_detect(struct lcd204_bus *bus, struct lcd204_link *link,
					   u8 *held_low)
{
	const struct lcd204_map *map;
	u8 any_e = ANY_E, driven;
	unsigned int i;
	bool found;

	*held_low = lows(link, any_e);
	for (i = 0; i < DETECT_READS && !link->error; i++) {
		/* Each map is tried twice running, so that it meets both halves of a byte. */
		map = &lcd204_maps[i / 2 % LCD204_PCF8574_MAPS];
		lcd204_bus_wait(bus);
		driven = lows(link, 0) & ~*held_low;
		/*
		 * A P7 that reads low is not E. It is a data pin or a backlight's
		 * transistor, and letting it go from now on shows which.
		 */
		if (driven & any_e & P7) {
			any_e &= ~P7;
			driven = 0;
		}
		found = driven && !(driven & ~lcd204_map_pins(map, U8_MAX)) &&
			!(lows(link, map->e[0]) & driven);
		*held_low = lows(link, any_e);
		lcd204_bus_quiet_for(bus, lcd204_bus_busy_ns(bus, LCD204_DATA));
		if (found)
			return map;
	}
	return NULL;
}
