// SPDX-License-Identifier: GPL-2.0-only
/*
 * The chip that lights the backlight on an AiP31068's board.
 *
 * The kernel has LED drivers for some of these chips, but distributions leave them
 * out, and they need a device tree node.
 */
#include <linux/err.h>
#include <linux/limits.h>
#include <linux/math.h>

#include "i2c.h"

/* Reserve the chip's address on the bus of @client, and set up a zeroed @link to it. */
int lcd204_light_chip_claim(struct lcd204_link *link, struct i2c_client *client,
			    const struct lcd204_bus *bus, const struct lcd204_board *board)
{
	struct i2c_client *chip;

	chip = devm_i2c_new_dummy_device(&client->dev, client->adapter, board->address);
	if (IS_ERR(chip))
		return dev_err_probe(&client->dev, PTR_ERR(chip),
				     "board=%s needs the address 0x%02x for its backlight\n",
				     board->name, board->address);
	return lcd204_link_init(link, chip, bus, true);
}

/* The chip may have been without power, so it is woken each time. */
int lcd204_light_chip_set(struct lcd204_link *link, const struct lcd204_board *board,
			  unsigned int percent, const u8 color[3])
{
	unsigned int i, value;
	u8 lit = 0;

	link->error = 0;
	for (i = 0; i < board->set_up_count; i++)
		lcd204_link_set_register(link, board->set_up[i][0], board->set_up[i][1]);
	for (i = 0; i < ARRAY_SIZE(board->registers); i++) {
		value = DIV_ROUND_UP(percent * color[i] * board->full, 100 * U8_MAX);
		lcd204_link_set_register(link, board->registers[i], value);
		lit |= value ? BIT(2 * i) : 0;
	}
	if (board->enable)
		lcd204_link_set_register(link, board->enable, lit);
	return link->error;
}
