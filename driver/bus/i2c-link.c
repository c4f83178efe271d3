// SPDX-License-Identifier: GPL-2.0-only
/*
 * The link packs a stream of bytes for one chip into the longest messages that an adapter takes.
 *
 * Some USB bridges refuse a long write without declaring a limit, and with the
 * same error as for a chip that is absent. So messages carry one byte each until
 * the limit has been measured, and again after any failure.
 */
#include <linux/jiffies.h>
#include <linux/minmax.h>
#include <linux/property.h>
#include <linux/spinlock.h>
#include <linux/string.h>

#include "i2c.h"

#define CLOCKS_PER_BYTE	9
#define SLOWEST_HZ	1000
#define PLAIN_I2C	(-1)

/* A passing fault can look like a limit, so a limit that was measured is tried again this often. */
#define MEASURE_PERIOD	(60 * HZ)

/*
 * A transfer that takes STUCK_MS to fail has met a stuck bus, and those that were waiting
 * behind it fail with it. If a display that is stopping meets one, all leave that bus alone
 * for GIVE_UP_MS. So stopping many displays takes no longer than stopping one.
 */
#define STUCK_MS	100
#define GIVE_UP_MS	2000

static LIST_HEAD(links);
static DEFINE_SPINLOCK(links_lock);	/* guards the list, and each link's stuck_until */

/* These can write a prefix and just one byte. A word would write that byte twice. */
#define WRITES_PAIRS \
	(I2C_FUNC_I2C | I2C_FUNC_SMBUS_WRITE_BYTE_DATA | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)

/*
 * A message goes by the first of these that the adapter has and that is long
 * enough. To the chip, an SMBus command code is the message's first byte.
 */
static const struct method {
	u32 function;
	s8 protocol;
	u8 least;
	u8 most;
} methods[] = {
	{ I2C_FUNC_I2C, PLAIN_I2C, 1, LCD204_MAX_MESSAGE },
	{ I2C_FUNC_SMBUS_WRITE_BYTE, I2C_SMBUS_BYTE, 1, 1 },
	{ I2C_FUNC_SMBUS_WRITE_BYTE_DATA, I2C_SMBUS_BYTE_DATA, 2, 2 },
	{ I2C_FUNC_SMBUS_WRITE_I2C_BLOCK, I2C_SMBUS_I2C_BLOCK_DATA, 2, 1 + I2C_SMBUS_BLOCK_MAX },
	{ I2C_FUNC_SMBUS_WRITE_WORD_DATA, I2C_SMBUS_WORD_DATA, 3, 3 },
};

/* Returns the adapter that drives the wires, which may be before one or more multiplexers. */
static struct i2c_adapter *root_of(const struct lcd204_link *link)
{
	struct i2c_adapter *adapter = link->client->adapter;

	while (i2c_parent_is_i2c_adapter(adapter))
		adapter = i2c_parent_is_i2c_adapter(adapter);
	return adapter;
}

/* A bus may run slower than declared, but not faster. */
static u32 fastest_hz(struct i2c_adapter *adapter)
{
	u32 hz = 0;

	if (device_property_read_u32(&adapter->dev, "clock-frequency", &hz) && adapter->dev.parent)
		device_property_read_u32(adapter->dev.parent, "clock-frequency", &hz);
	return clamp_t(u32, hz ?: I2C_MAX_FAST_MODE_FREQ, SLOWEST_HZ, I2C_MAX_ULTRA_FAST_MODE_FREQ);
}

static void forget_link(void *data)
{
	struct lcd204_link *link = data;

	spin_lock(&links_lock);
	list_del(&link->node);
	spin_unlock(&links_lock);
}

/* Set up a zeroed @link. @prefixed says that each message to the chip starts with a prefix. */
int lcd204_link_init(struct lcd204_link *link, struct i2c_client *client,
		     const struct lcd204_bus *bus, bool prefixed)
{
	const struct i2c_adapter_quirks *quirks = client->adapter->quirks;
	const struct method *method;

	link->client = client;
	link->bus = bus;
	link->functionality = i2c_get_functionality(client->adapter);
	link->byte_ns = NSEC_PER_SEC / fastest_hz(root_of(link)) * CLOCKS_PER_BYTE;
	link->shortest = 1 + prefixed;
	link->longest = link->shortest;

	for (method = methods; method < methods + ARRAY_SIZE(methods); method++)
		if (link->functionality & method->function)
			link->declared = max(link->declared, method->most);
	if (quirks && quirks->max_write_len)
		link->declared = min_t(u16, link->declared, quirks->max_write_len);

	if (link->declared < link->shortest || (prefixed && !(link->functionality & WRITES_PAIRS)))
		return dev_err_probe(&client->dev, -EOPNOTSUPP,
				     "the I2C adapter cannot write a message of %s\n",
				     prefixed ? "two bytes" : "one byte");

	spin_lock(&links_lock);
	list_add(&link->node, &links);
	spin_unlock(&links_lock);
	return devm_add_action_or_reset(&client->dev, forget_link, link);
}

static void mark_stuck(struct lcd204_link *link, unsigned int ms)
{
	ktime_t until = ktime_add_ms(ktime_get(), ms);
	struct lcd204_link *other;

	spin_lock(&links_lock);
	list_for_each_entry(other, &links, node)
		if (root_of(other) == root_of(link))
			other->stuck_until = max(other->stuck_until, until);
	spin_unlock(&links_lock);
}

/* Make an SMBus transfer, or write the plain message of @count bytes. */
static int transfer(struct lcd204_link *link, char direction, int protocol,
		    union i2c_smbus_data *data, unsigned int count)
{
	const struct i2c_client *client = link->client;
	struct i2c_msg msg = { .addr = client->addr, .len = count, .buf = link->message };
	ktime_t asked = ktime_get(), start;
	bool stuck;
	int ret;

	i2c_lock_bus(client->adapter, I2C_LOCK_SEGMENT);
	spin_lock(&links_lock);
	stuck = ktime_before(asked, link->stuck_until);
	spin_unlock(&links_lock);

	start = ktime_get();
	if (stuck)
		ret = -ETIMEDOUT;
	else if (protocol == PLAIN_I2C)
		ret = __i2c_transfer(client->adapter, &msg, 1) ?: -EIO;
	else
		ret = __i2c_smbus_xfer(client->adapter, client->addr, client->flags, direction,
				       link->message[0], protocol, data);

	if (ret < 0 && ktime_ms_delta(ktime_get(), start) >= STUCK_MS) {
		mark_stuck(link, 0);
		stuck = true;
	}
	if (stuck && READ_ONCE(link->bus->stopping))
		mark_stuck(link, GIVE_UP_MS);
	i2c_unlock_bus(client->adapter, I2C_LOCK_SEGMENT);
	return min(ret, 0);
}

/* Send the first @count bytes of the message, which is no more than the adapter declares. */
static int write_message(struct lcd204_link *link, unsigned int count)
{
	const struct method *method = methods;
	const u8 *rest = link->message + 1;
	union i2c_smbus_data data;

	while (!(link->functionality & method->function) || method->most < count)
		method++;
	/* Only a PCF8574 comes here with too few bytes, and repeating one does it no harm. */
	while (count < method->least)
		link->message[count++] = link->last;

	switch (method->protocol) {
	case PLAIN_I2C:
		break;
	case I2C_SMBUS_I2C_BLOCK_DATA:
		data.block[0] = count - 1;
		memcpy(data.block + 1, rest, data.block[0]);
		break;
	case I2C_SMBUS_WORD_DATA:
		data.word = rest[1] << 8 | rest[0];
		break;
	default:
		data.byte = rest[0];
	}
	return transfer(link, I2C_SMBUS_WRITE, method->protocol, &data, count);
}

/* Keep @ret if it is an error, and return it. */
static int note(struct lcd204_link *link, int ret)
{
	if (ret < 0) {
		link->error = ret;
		link->longest = link->shortest;
		link->measured = false;
	}
	return ret;
}

void lcd204_link_flush(struct lcd204_link *link)
{
	if (link->count && !link->error)
		note(link, write_message(link, link->count));
	link->count = 0;
}

/* Queue @byte, in a message that starts with @prefix unless that is LCD204_NO_PREFIX. */
void lcd204_link_put(struct lcd204_link *link, int prefix, u8 byte)
{
	if (prefix != link->prefix)
		lcd204_link_flush(link);
	if (prefix != LCD204_NO_PREFIX && !link->count)
		link->message[link->count++] = prefix;
	link->message[link->count++] = byte;
	link->prefix = prefix;
	link->last = byte;
	if (link->count >= link->longest)
		lcd204_link_flush(link);
}

/* The value goes in a message of its own, since the chip may step to the next register. */
void lcd204_link_set_register(struct lcd204_link *link, u8 reg, u8 value)
{
	lcd204_link_flush(link);
	lcd204_link_put(link, reg, value);
	lcd204_link_flush(link);
}

bool lcd204_link_needs_measuring(const struct lcd204_link *link)
{
	return link->longest < link->declared &&
	       (!link->measured || time_after(jiffies, link->measure_at));
}

/*
 * Find the longest message that the adapter takes, by bisection. The messages repeat
 * the last byte that was put, so the caller must have put one that is safe to repeat.
 * The first try usually settles it: the full length, or one byte over a known limit.
 */
void lcd204_link_measure(struct lcd204_link *link)
{
	unsigned int length = link->measured ? link->longest + 1 : link->declared;
	unsigned int refused = link->declared + 1;
	int ret;

	lcd204_link_flush(link);
	memset(link->message, link->last, sizeof(link->message));
	if (link->prefix != LCD204_NO_PREFIX)
		link->message[0] = link->prefix;

	while (link->longest + 1 < refused && !link->error) {
		ret = write_message(link, length);
		/* These two mean an absent chip and a stuck bus, whatever the length. */
		if (ret == -ENXIO || ret == -ETIMEDOUT)
			note(link, ret);
		else if (ret)
			refused = length;
		else
			link->longest = length;
		length = (link->longest + refused) / 2;
	}
	link->measured = !link->error;
	link->measure_at = jiffies + MEASURE_PERIOD;
}

bool lcd204_link_can_read(const struct lcd204_link *link)
{
	return link->functionality & (I2C_FUNC_I2C | I2C_FUNC_SMBUS_READ_BYTE);
}

/* Returns the levels at a PCF8574's pins once all that was put has been sent, or 0 on error. */
u8 lcd204_link_read(struct lcd204_link *link)
{
	union i2c_smbus_data data;

	lcd204_link_flush(link);
	if (link->error || note(link, transfer(link, I2C_SMBUS_READ, I2C_SMBUS_BYTE, &data, 0)))
		return 0;
	return data.byte;
}
