/* SPDX-License-Identifier: GPL-2.0-only */
/* The back ends for backpacks and for native controllers, and the link that both send through. */
#ifndef LCD204_I2C_H
#define LCD204_I2C_H

#include <linux/i2c.h>
#include <linux/types.h>

#include "boards.h"
#include "bus.h"
#include "pin-maps.h"

/* Other devices on the bus must wait for a message to end, which takes 6 ms at 100 kHz. */
#define LCD204_MAX_MESSAGE	64

/* A PCF8574 has no registers, so nothing comes before its bytes in a message. */
#define LCD204_NO_PREFIX	(-1)

/**
 * struct lcd204_link - the way to one chip on an I2C bus
 * @client: the chip
 * @bus: the bus of the display that the chip belongs to
 * @node: its place in the list of all links
 * @stuck_until: a transfer that is asked for before this time fails at once
 * @functionality: what the adapter can do, as I2C_FUNC_* flags
 * @shortest: the length of a message that carries one byte
 * @declared: the length of the longest message that the adapter claims to take
 * @longest: the length of the longest message that it is known to take
 * @measured: @longest has been measured since the last failure
 * @measure_at: when a @longest below @declared is next put in doubt, in jiffies
 * @byte_ns: the least time that a byte takes on the wire
 * @error: the first failure; nothing is sent until the caller clears it
 * @prefix: the register number or control byte that the last byte was put with
 * @last: the last byte that was put
 * @count: the length of @message so far
 * @message: what has yet to be sent
 */
struct lcd204_link {
	struct i2c_client *client;
	const struct lcd204_bus *bus;
	struct list_head node;
	ktime_t stuck_until;
	u32 functionality;
	u8 shortest;
	u8 declared;
	u8 longest;
	bool measured;
	unsigned long measure_at;
	u32 byte_ns;
	int error;
	s16 prefix;
	u8 last;
	u8 count;
	u8 message[LCD204_MAX_MESSAGE];
};

/* i2c-link.c */
int lcd204_link_init(struct lcd204_link *link, struct i2c_client *client,
		     const struct lcd204_bus *bus, bool prefixed);
void lcd204_link_put(struct lcd204_link *link, int prefix, u8 byte);
void lcd204_link_flush(struct lcd204_link *link);
void lcd204_link_set_register(struct lcd204_link *link, u8 reg, u8 value);
bool lcd204_link_needs_measuring(const struct lcd204_link *link);
void lcd204_link_measure(struct lcd204_link *link);
bool lcd204_link_can_read(const struct lcd204_link *link);
u8 lcd204_link_read(struct lcd204_link *link);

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
