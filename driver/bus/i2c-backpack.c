// SPDX-License-Identifier: GPL-2.0-only
/*
 * The back end for backpacks turns ops into a stream of states of an expander's pins.
 *
 * A state lasts for at least 9 us, which keeps every limit on edges. The time
 * that the controller takes for an op is counted in states too.
 */
#include <linux/err.h>
#include <linux/minmax.h>
#include <linux/mutex.h>
#include <linux/string.h>

#include "i2c.h"

/* A shorter wait is filled with repeated states. A longer one leaves the bus to others. */
#define MAX_PADDING_NS	(250 * NSEC_PER_USEC)

/* A Grove LCD is at this address too, and a read can lock it up. */
#define GROVE_ADDRESS	0x3e

#define PCA_OUTPUT		0x01
#define PCA_CONFIGURATION	0x03

/* These are an MCP23008's registers, and port A's of an MCP23017 that has MCP_BANK set. */
#define MCP_IODIR		0x00
#define MCP_IOCON		0x05
#define  MCP_SEQOP		BIT(5)	/* the register's address does not step */
#define  MCP_BANK		BIT(7)	/* each port's registers lie together */
#define MCP_OLAT		0x0a
#define MCP_PORT_B		0x10	/* adds to a register's address */
#define MCP_IOCON_PAIRED	0x0a	/* where an MCP23017 has IOCON until MCP_BANK is set */

/**
 * struct expander - one kind of chip
 * @latch: the register that takes the pins' levels, or LCD204_NO_PREFIX
 * @direction: the register in which a 0 makes a pin an output
 * @iocon: the register that @mode goes to
 * @mode: what makes @latch take a stream of bytes, or 0 if it does so from power-on
 */
struct expander {
	s8 latch;
	u8 direction;
	u8 iocon;
	u8 mode;
};

static const struct expander expanders[] = {
	[LCD204_PCF8574] = { LCD204_NO_PREFIX },
	[LCD204_PCA9554] = { PCA_OUTPUT, PCA_CONFIGURATION },
	[LCD204_MCP23008] = { MCP_OLAT, MCP_IODIR, MCP_IOCON, MCP_SEQOP },
	[LCD204_MCP23017] = { MCP_OLAT, MCP_IODIR, MCP_IOCON_PAIRED, MCP_BANK | MCP_SEQOP },
};

/**
 * struct backpack - a display's backpack
 * @bus: the bus that it makes
 * @lock: shares what follows between the worker and the backlight
 * @link: the way to the expander
 * @map: how the expander is wired
 * @detect: @map is a guess, to be checked when the expander first answers
 * @described: what the description says of it
 * @may_read: the adapter can read, and the chip is known to take no harm from that
 * @advised: the log has said that the chip may be a native controller
 * @lit: which of the backlight's three pins should be lit
 * @released: the expander is to be left with its registers where power-on puts them
 * @state: the levels that the pins were last given
 * @busy_ns: for how long after that state the controller is busy
 */
struct backpack {
	struct lcd204_bus bus;
	struct mutex lock;	/* see above */
	struct lcd204_link link;
	struct lcd204_map map;
	bool detect;
	struct lcd204_backpack described;
	bool may_read;
	bool advised;
	bool lit[3];
	bool released;
	u16 state;
	s32 busy_ns;
};

/* Lock the backpack. If @error is not 0, nothing is sent until it is unlocked. */
static struct backpack *lock_backpack(struct lcd204_bus *bus, int error)
{
	struct backpack *pack = container_of(bus, struct backpack, bus);

	mutex_lock(&pack->lock);
	pack->link.error = error;
	return pack;
}

/* Send what is queued, unlock the backpack, and return the first error. */
static int unlock_backpack(struct backpack *pack)
{
	int error;

	if (pack->released && expanders[pack->map.expander].mode)
		lcd204_link_set_register(&pack->link, MCP_IOCON, 0);
	lcd204_link_flush(&pack->link);
	error = pack->link.error;
	mutex_unlock(&pack->lock);
	return error;
}

static void use_map(struct backpack *pack, const struct lcd204_map *map, const char *origin)
{
	pack->map = *map;
	pack->map.light_low |= pack->described.light_low;
	if (pack->described.no_light)
		memset(pack->map.light, 0, sizeof(pack->map.light));
	pack->bus.controls.has_light = pack->map.light[0];
	pack->bus.controls.has_color = pack->map.light[1];
	WRITE_ONCE(pack->bus.map.name, map->name);
	WRITE_ONCE(pack->bus.map.origin, origin);
}

/* Returns @pins, with the backlight's as they should be. */
static u16 with_light(const struct backpack *pack, u16 pins)
{
	const struct lcd204_map *map = &pack->map;
	unsigned int i;

	pins &= ~lcd204_map_light(map);
	for (i = 0; i < ARRAY_SIZE(map->light); i++)
		pins |= pack->lit[i] != map->light_low ? map->light[i] : 0;
	return pins;
}

static u16 wired_pins(const struct lcd204_map *map)
{
	return map->rs | map->rw | map->e[0] | map->e[1] | lcd204_map_pins(map, U8_MAX) |
	       lcd204_map_light(map);
}

/*
 * Queue a state of the pins, with the backlight's as they should be. The port that
 * has E always gets a byte. An MCP23017's other port gets one first, if it changes.
 */
static void put(struct backpack *pack, u16 pins)
{
	const struct lcd204_map *map = &pack->map;
	int latch = expanders[map->expander].latch;
	unsigned int port = map->e[0] > U8_MAX, other = !port;

	pins = with_light(pack, pins);
	if ((u8)(((pins ^ pack->state) & wired_pins(map)) >> 8 * other))
		lcd204_link_put(&pack->link, latch + other * MCP_PORT_B, pins >> 8 * other);
	lcd204_link_put(&pack->link, latch + port * MCP_PORT_B, pins >> 8 * port);
	pack->state = pins;
	pack->busy_ns = max_t(s32, pack->busy_ns - pack->link.byte_ns, 0);
}

/* Send the stream so far, and count the rest of the controller's time on the clock. */
static void pause_stream(struct backpack *pack)
{
	lcd204_link_flush(&pack->link);
	lcd204_bus_quiet_for(&pack->bus, pack->busy_ns);
	pack->busy_ns = 0;
}

static void wait_until_ready(struct backpack *pack)
{
	if (pack->busy_ns > MAX_PADDING_NS) {
		pause_stream(pack);
		lcd204_bus_wait(&pack->bus);
	}
	/* The state that raises E takes one more byte's time to arrive. */
	while (pack->busy_ns > pack->link.byte_ns)
		put(pack, pack->state);
}

/* Pulse the selected controllers' E, with the high half of @byte on the data pins. */
static void strobe(struct backpack *pack, u16 rs, u8 byte)
{
	u16 pins = rs | lcd204_map_pins(&pack->map, byte);

	put(pack, pins | (pack->bus.selected & BIT(0) ? pack->map.e[0] : 0) |
		  (pack->bus.selected & BIT(1) ? pack->map.e[1] : 0));
	put(pack, pins);
}

static void transfer(struct backpack *pack, u16 op)
{
	u16 rs = op & LCD204_DATA ? pack->map.rs : 0;

	/* RS must be steady before E rises, so a change of it takes a state of its own. */
	if ((pack->state & pack->map.rs) != rs)
		put(pack, pack->state ^ pack->map.rs);
	wait_until_ready(pack);
	strobe(pack, rs, op);
	if (!(op & LCD204_ONCE))
		strobe(pack, rs, op << 4);
	pack->busy_ns = lcd204_bus_busy_ns(&pack->bus, op);
}

static void backpack_send(struct lcd204_bus *bus, const u16 *ops, unsigned int count)
{
	struct backpack *pack;

	if (bus->error || !count)
		return;

	lcd204_bus_wait(bus);
	pack = lock_backpack(bus, 0);
	if (lcd204_link_needs_measuring(&pack->link)) {
		put(pack, pack->state);
		lcd204_link_measure(&pack->link);
	}
	while (count-- && !pack->link.error)
		transfer(pack, *ops++);
	pause_stream(pack);
	bus->error = unlock_backpack(pack);
}

/* A PCF8574's highs are weak, so a pin that is high serves as an input. */
static u8 read_half(struct backpack *pack)
{
	u16 listen = pack->map.rw | lcd204_map_pins(&pack->map, U8_MAX);
	u8 pins;

	put(pack, listen);
	put(pack, listen | pack->map.e[0]);
	pins = lcd204_link_read(&pack->link);
	put(pack, listen);
	return lcd204_map_byte(&pack->map, pins);
}

static u8 backpack_query(struct lcd204_bus *bus, u16 op, u32 *ns)
{
	struct backpack *pack = lock_backpack(bus, bus->error);
	ktime_t start;
	u8 status;

	lcd204_bus_wait(bus);
	start = ktime_get();
	transfer(pack, op);
	pack->busy_ns = *ns;
	wait_until_ready(pack);
	status = read_half(pack);
	*ns = min_t(s64, ktime_sub(ktime_get(), start), U32_MAX);
	status |= read_half(pack) >> 4;
	put(pack, 0);
	bus->error = unlock_backpack(pack);
	return status;
}

/*
 * A PCF8574 that has just been given power has every pin high, so the controller is
 * being read. E must then fall before R/W does, or the read would end as a write.
 */
static void set_up_pcf8574(struct backpack *pack)
{
	const struct lcd204_map *map = &pack->map;
	u8 pins = pack->may_read ? lcd204_link_read(&pack->link) : U8_MAX;
	u8 e = map->e[0] | map->e[1];

	if (pins & e)
		put(pack, (pins & ~e) | (pins & map->rw ? lcd204_map_pins(map, U8_MAX) : 0));
	put(pack, 0);
}

static void make_outputs(struct backpack *pack, u16 pins)
{
	u8 direction = expanders[pack->map.expander].direction;

	if (pins & 0x00ff)
		lcd204_link_set_register(&pack->link, direction, ~pins);
	if (pins & 0xff00)
		lcd204_link_set_register(&pack->link, direction + MCP_PORT_B, ~pins >> 8);
}

/* Bring the expander from any state to one in which the panel's signals are all low. */
static void set_up(struct backpack *pack)
{
	const struct lcd204_map *map = &pack->map;
	const struct expander *chip = &expanders[map->expander];

	if (map->expander == LCD204_PCF8574) {
		set_up_pcf8574(pack);
		return;
	}

	/* This clears MCP_BANK if it is set. If not, it disables port B's interrupts. */
	if (chip->mode & MCP_BANK)
		lcd204_link_set_register(&pack->link, MCP_IOCON, 0);
	if (chip->mode)
		lcd204_link_set_register(&pack->link, chip->iocon, chip->mode);

	/* Forgetting the state has put() write to each port that has a pin of ours. */
	pack->state = ~with_light(pack, 0);
	put(pack, 0);
	/* A PCA9554 pulls its inputs up, so there too E must fall first. */
	if (map->expander == LCD204_PCA9554)
		make_outputs(pack, map->e[0] | map->e[1] | lcd204_map_light(map));
	make_outputs(pack, wired_pins(map));
}

static void say_unknown(struct backpack *pack)
{
	dev_notice(&pack->link.client->dev,
		   "cannot tell the pin map; taking \"%s\". If no text shows, give pin_map, or expander and the pin_* words\n",
		   pack->map.name);
}

static void detect(struct backpack *pack)
{
	struct device *dev = &pack->link.client->dev;
	const struct lcd204_map *map;
	const char *light = "active high";
	u8 held_low;

	map = lcd204_map_detect(&pack->bus, &pack->link, &held_low);
	if (!map && pack->link.client->addr == GROVE_ADDRESS && !pack->advised) {
		dev_notice(dev, "no backpack found; a Grove or other native module needs the word controller\n");
		pack->advised = true;
	}
	if (pack->link.error)
		return;
	pack->detect = false;
	if (!map) {
		say_unknown(pack);
		return;
	}

	use_map(pack, map, "detected");
	pack->may_read = true;
	/* An NPN transistor's base holds its pin low. Other switches cannot be told apart. */
	if (!pack->map.light[0])
		light = "absent";
	else if (pack->described.light_low)
		light = "active low";
	else if (held_low & map->light[0])
		pack->map.light_low = false;
	else
		light = map->light_low ? "taken as active low" : "taken as active high";
	dev_info(dev, "found the \"%s\" pin map, backlight %s\n", map->name, light);
}

static void backpack_reset(struct lcd204_bus *bus)
{
	struct backpack *pack = lock_backpack(bus, 0);

	if (pack->detect)
		detect(pack);
	set_up(pack);
	bus->error = unlock_backpack(pack);
}

static void backpack_release(struct lcd204_bus *bus)
{
	struct backpack *pack = lock_backpack(bus, 0);

	pack->released = true;
	unlock_backpack(pack);
}

/* A pin cannot dim its colour, so those are lit that are over half as strong as the strongest. */
static int backpack_set_light(struct lcd204_bus *bus, unsigned int percent, const u8 color[3])
{
	struct backpack *pack = lock_backpack(bus, 0);
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(pack->lit); i++)
		pack->lit[i] = percent && 2 * color[i] > max3(color[0], color[1], color[2]);
	/* Until the map is known, the pin that is taken for the backlight may be E. */
	if (pack->detect)
		pack->link.error = -ENXIO;
	set_up(pack);
	return unlock_backpack(pack);
}

static const struct lcd204_backend backpack_backend = {
	.reset = backpack_reset,
	.send = backpack_send,
	.query = backpack_query,
	.release = backpack_release,
	.set_light = backpack_set_light,
};

/* Returns a bus that lasts while @client is bound, or an error. The chip need not answer yet. */
struct lcd204_bus *lcd204_backpack_bus(struct i2c_client *client,
				       const struct lcd204_backpack *backpack)
{
	struct backpack *pack = devm_kzalloc(&client->dev, sizeof(*pack), GFP_KERNEL);
	const struct lcd204_map *map = &backpack->map;
	bool has_registers = map->expander != LCD204_PCF8574;
	int ret;

	if (!pack)
		return ERR_PTR(-ENOMEM);
	ret = lcd204_link_init(&pack->link, client, &pack->bus, has_registers);
	if (ret)
		return ERR_PTR(ret);

	mutex_init(&pack->lock);
	pack->described = *backpack;
	pack->may_read = lcd204_link_can_read(&pack->link) && client->addr != GROVE_ADDRESS;
	memset(pack->lit, !backpack->starts_dark, sizeof(pack->lit));
	use_map(pack, map, backpack->named ? "named" : "assumed");
	pack->detect = !backpack->named && !has_registers && map->rw &&
		       lcd204_link_can_read(&pack->link);
	if (!backpack->named && !pack->detect)
		say_unknown(pack);
	pack->bus.backend = &backpack_backend;
	pack->bus.width = 4;
	pack->bus.remote = true;
	pack->bus.cost = LCD204_REMOTE_COST;
	return &pack->bus;
}
