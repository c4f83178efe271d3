// SPDX-License-Identifier: GPL-2.0-only
/* The expanders that backpacks have, and their pin maps. */
#include <linux/bits.h>
#include <linux/kernel.h>

#include "pin-maps.h"

#define P0_TO_P3	{ BIT(0), BIT(1), BIT(2), BIT(3) }

const char lcd204_expander_names[LCD204_EXPANDER_COUNT][9] = {
	[LCD204_PCF8574] = "pcf8574",
	[LCD204_PCA9554] = "pca9554",
	[LCD204_MCP23008] = "mcp23008",
	[LCD204_MCP23017] = "mcp23017",
};

const struct lcd204_map lcd204_maps[LCD204_MAP_COUNT] = {
	{
		"common", LCD204_PCF8574, .rs = BIT(0), .rw = BIT(1), .e = { BIT(2) },
		.db = { BIT(4), BIT(5), BIT(6), BIT(7) }, .light = { BIT(3) },
	}, {
		"mjkdz", LCD204_PCF8574, .rs = BIT(6), .rw = BIT(5), .e = { BIT(4) },
		.db = P0_TO_P3, .light = { BIT(7) }, .light_low = true,
	}, {
		"lcdxio", LCD204_PCF8574, .rs = BIT(4), .rw = BIT(5), .e = { BIT(6) },
		.db = P0_TO_P3,
	}, {
		"joyit", LCD204_PCF8574, .rs = BIT(4), .rw = BIT(5), .e = { BIT(7) },
		.db = P0_TO_P3,
	}, {
		"mcp23008", LCD204_MCP23008, .rs = BIT(1), .e = { BIT(2) },
		.db = { BIT(3), BIT(4), BIT(5), BIT(6) }, .light = { BIT(7) },
	}, {
		"mcp23017", LCD204_MCP23017, .rs = BIT(15), .rw = BIT(14), .e = { BIT(13) },
		.db = { BIT(12), BIT(11), BIT(10), BIT(9) },
		.light = { BIT(6), BIT(7), BIT(8) }, .light_low = true,
	},
};

/* Returns the pins that put the high half of @byte on DB4 to DB7. */
u16 lcd204_map_pins(const struct lcd204_map *map, u8 byte)
{
	unsigned int i;
	u16 pins = 0;

	for (i = 0; i < ARRAY_SIZE(map->db); i++)
		pins |= byte & BIT(4 + i) ? map->db[i] : 0;
	return pins;
}

/* Returns what @pins put on DB4 to DB7, as the high half of a byte. */
u8 lcd204_map_byte(const struct lcd204_map *map, u16 pins)
{
	unsigned int i;
	u8 byte = 0;

	for (i = 0; i < ARRAY_SIZE(map->db); i++)
		byte |= pins & map->db[i] ? BIT(4 + i) : 0;
	return byte;
}
