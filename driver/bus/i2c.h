/* SPDX-License-Identifier: GPL-2.0-only */
/* The two back ends on I2C: one for backpacks, and one for controllers with a port of their own. */
#ifndef LCD204_I2C_H
#define LCD204_I2C_H

#include <linux/types.h>

#include "boards.h"
#include "bus.h"
#include "i2c-link.h"
#include "pin-maps.h"

/* i2c-backpack.c */
struct lcd204_bus *lcd204_backpack_bus(struct i2c_client *client,
				       const struct lcd204_backpack *backpack);

/* i2c-detect.c */
const struct lcd204_map *lcd204_map_detect(struct lcd204_bus *bus, struct lcd204_link *link,
					   u8 *held_low);

/* i2c-native.c */
struct lcd204_bus *lcd204_native_bus(struct i2c_client *client, lcd204_settings_fn *make_ops,
				     const struct lcd204_settings *settings, bool is_oled,
				     const struct lcd204_board *board);

/* i2c-light.c */
int lcd204_light_chip_claim(struct lcd204_link *link, struct i2c_client *client,
			    const struct lcd204_bus *bus, const struct lcd204_board *board);
int lcd204_light_chip_set(struct lcd204_link *link, const struct lcd204_board *board,
			  unsigned int percent, const u8 color[3]);

#endif
