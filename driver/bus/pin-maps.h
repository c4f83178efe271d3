/* SPDX-License-Identifier: GPL-2.0-only */
/* The expanders that backpacks have, and their pin maps. This also compiles in user space. */
#ifndef LCD204_PIN_MAPS_H
#define LCD204_PIN_MAPS_H

#include <linux/types.h>

#include "protocol.h"

enum lcd204_expander {
	LCD204_PCF8574,
	LCD204_PCA9554,
	LCD204_MCP23008,
	LCD204_MCP23017,
	LCD204_EXPANDER_COUNT
};

/**
 * struct lcd204_map - how an expander is wired to the panel; each pin is a mask, or 0 if absent
 * @name: what the word "pin_map" calls it
 * @expander: the chip, as an enum lcd204_expander
 * @light_low: the backlight is lit by a low level
 * @rs: RS
 * @rw: R/W
 * @e: each controller's E
 * @db: DB4 to DB7
 * @light: the backlight; or its red, green and blue
 */
struct lcd204_map {
	const char *name;
	u8 expander;
	bool light_low;
	u16 rs;
	u16 rw;
	u16 e[LCD204_MAX_CONTROLLERS];
	u16 db[4];
	u16 light[3];
};

/**
 * struct lcd204_backpack - what a description says of a backpack
 * @map: its pin map
 * @named: the description gives @map. Otherwise that is only the usual one for the expander.
 * @light_low: the backlight is lit by a low level, whichever map is found
 * @no_light: no pin switches the backlight, whichever map is found
 * @starts_dark: the backlight is not to be lit until it is first set
 */
struct lcd204_backpack {
	struct lcd204_map map;
	bool named;
	bool light_low;
	bool no_light;
	bool starts_dark;
};

/* The table starts with the PCF8574's maps, which reading the controller can tell apart. */
#define LCD204_PCF8574_MAPS	4
#define LCD204_MAP_COUNT	6

extern const char lcd204_expander_names[LCD204_EXPANDER_COUNT][9];
extern const struct lcd204_map lcd204_maps[LCD204_MAP_COUNT];

u16 lcd204_map_pins(const struct lcd204_map *map, u8 byte);
u8 lcd204_map_byte(const struct lcd204_map *map, u16 pins);

static inline u16 lcd204_map_light(const struct lcd204_map *map)
{
	return map->light[0] | map->light[1] | map->light[2];
}

#endif
