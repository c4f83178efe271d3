// SPDX-License-Identifier: GPL-2.0-only
/*
 * The test board's two I2C adapters. On the first is a PCF8574 that the kernel's
 * gpio-pcf857x binds to. The other is bare until a backpack or a native
 * I2C panel is fitted to it.
 */
#include <linux/delay.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>

#include "board.h"

#define EXPANDER_ADDRESS	0x27

/* STRANGER is a PCF8574 that the panel is not wired to. */
enum chip { NOBODY, STRANGER, EXPANDER, CONTROLLER, LAMP };

static enum chip addressee(struct sim_board *board, struct i2c_adapter *adapter,
			   const struct i2c_msg *msg)
{
	const struct sim_wiring *wiring = &board->wiring;
	bool reading = msg->flags & I2C_M_RD;

	if (wiring->failing)
		return NOBODY;
	if (adapter != &board->bare.adapter) {
		if (msg->addr != EXPANDER_ADDRESS)
			return NOBODY;
		return wiring->backpack && !wiring->address ? EXPANDER : STRANGER;
	}
	if (!wiring->address || !board->port.powered)
		return NOBODY;
	if (!wiring->native)
		return msg->addr == wiring->address && board->pack.chip != SIM_74HC595 ?
		       EXPANDER : NOBODY;

	/* At worst, nothing on a native panel acknowledges a read, and one locks an AiP31068 up. */
	if (reading) {
		board->native.locked_up |= board->native.kind == SIM_AIP31068 &&
					   msg->addr == wiring->address;
		return NOBODY;
	}
	if (board->native.lamp.chip && msg->addr == board->native.lamp.address)
		return LAMP;
	return msg->addr == wiring->address && !board->native.locked_up ? CONTROLLER : NOBODY;
}

static void deliver(struct sim_board *board, enum chip chip, s64 at, u8 byte, bool first)
{
	if (chip == EXPANDER) {
		board->lands_at = at;
		sim_backpack_write(&board->pack, byte, first);
		sim_board_propagate(board);
	} else if (chip == CONTROLLER) {
		sim_native_write(&board->native, &board->port, at, byte, first);
	} else if (chip == LAMP) {
		sim_lamp_write(&board->native.lamp, byte, first);
	}
}

static void sleep_until(s64 ns)
{
	s64 us = div_s64(ns - ktime_get_ns() + NSEC_PER_USEC - 1, NSEC_PER_USEC);

	if (us > 0)
		usleep_range(us, us + 1);
}

/* A start, nine clocks for the address and for each byte, and a stop. */
static int carry(struct sim_board *board, struct i2c_adapter *adapter, struct i2c_msg *msg)
{
	const struct sim_wiring *wiring = &board->wiring;
	u32 clock_ns = NSEC_PER_MSEC / READ_ONCE(wiring->i2c_khz);
	s64 at = ktime_get_ns() + wiring->i2c_latency_us * NSEC_PER_USEC + 10 * clock_ns;
	bool reading = msg->flags & I2C_M_RD;
	enum chip chip;
	int i;

	if (!reading && wiring->i2c_limit && msg->len > wiring->i2c_limit) {
		board->counts.i2c_refusals++;
		return wiring->i2c_refusal ?: -EIO;
	}
	if (reading)
		sleep_until(at);

	spin_lock(&board->lock);
	board->counts.i2c_transfers++;
	board->counts.i2c_longest = max_t(unsigned int, board->counts.i2c_longest, msg->len);
	board->counts.i2c_writes += !reading;
	chip = addressee(board, adapter, msg);
	board->counts.i2c_bytes += reading ? 0 : msg->len;
	board->counts.lamp_writes += chip == LAMP;
	board->counts.i2c_unanswered += chip == NOBODY;
	for (i = 0; chip != NOBODY && i < msg->len; i++) {
		/* On the host's clock the model may fall behind; that must not bunch the bytes. */
		at = max_t(s64, at, ktime_get_ns()) + 9 * clock_ns;
		if (!reading)
			deliver(board, chip, at, msg->buf[i], !i);
		else if (chip == EXPANDER)
			msg->buf[i] = sim_backpack_read(&board->pack, sim_board_sense(board));
		else
			msg->buf[i] = 0xff;
	}
	spin_unlock(&board->lock);

	sleep_until(at + clock_ns);
	return chip != NOBODY ? 0 : wiring->i2c_nak ?: -ENXIO;
}

static int carry_all(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_board *board = i2c_get_adapdata(adapter);
	int ret = 0;

	if (READ_ONCE(board->wiring.stuck)) {
		msleep(MSEC_PER_SEC);
		return -ETIMEDOUT;
	}
	while (count-- && !ret)
		ret = carry(board, adapter, msgs++);
	return ret;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	struct sim_board *board = i2c_get_adapdata(adapter);

	return board->wiring.smbus_only ?: I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	if (!i2c_check_functionality(adapter, I2C_FUNC_I2C))
		return -EOPNOTSUPP;
	return carry_all(adapter, msgs, count) ?: count;
}

/* Where the adapter does plain I2C, the core falls back on that. */
static int sim_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char direction, u8 command, int protocol, union i2c_smbus_data *data)
{
	struct sim_board *board = i2c_get_adapdata(adapter);
	u8 bytes[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msg = { .addr = address, .len = 1, .buf = bytes };
	u32 needs = 0;

	if (direction == I2C_SMBUS_READ) {
		needs = protocol == I2C_SMBUS_BYTE ? I2C_FUNC_SMBUS_READ_BYTE : 0;
		msg.flags = I2C_M_RD;
		msg.buf = data ? &data->byte : NULL;
	} else if (protocol == I2C_SMBUS_QUICK) {
		needs = I2C_FUNC_SMBUS_QUICK;
		msg.len = 0;
	} else if (protocol == I2C_SMBUS_BYTE) {
		needs = I2C_FUNC_SMBUS_WRITE_BYTE;
	} else if (protocol == I2C_SMBUS_BYTE_DATA) {
		needs = I2C_FUNC_SMBUS_WRITE_BYTE_DATA;
		bytes[msg.len++] = data->byte;
	} else if (protocol == I2C_SMBUS_WORD_DATA) {
		needs = I2C_FUNC_SMBUS_WRITE_WORD_DATA;
		bytes[msg.len++] = data->word;
		bytes[msg.len++] = data->word >> 8;
	} else if (protocol == I2C_SMBUS_I2C_BLOCK_DATA && data->block[0] &&
		   data->block[0] <= I2C_SMBUS_BLOCK_MAX) {
		needs = I2C_FUNC_SMBUS_WRITE_I2C_BLOCK;
		memcpy(bytes + 1, data->block + 1, data->block[0]);
		msg.len += data->block[0];
	}
	return board->wiring.smbus_only & needs ? carry_all(adapter, &msg, 1) : -EOPNOTSUPP;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_xfer,
	.smbus_xfer = sim_smbus_xfer,
	.functionality = sim_i2c_functionality,
};

/* The expander's driver is bound afresh, to match. */
int sim_board_fit_backpack(struct sim_board *board)
{
	struct device_node *node = of_parse_phandle(board->dev->of_node, "expander", 0);
	struct i2c_client *client = of_find_i2c_device_by_node(node);
	int ret;

	of_node_put(node);
	if (!client)
		return -ENODEV;
	board->expander_dev = &client->dev;
	device_release_driver(&client->dev);
	sim_board_move(board, "common", 0);
	ret = device_attach(&client->dev);
	put_device(&client->dev);
	sim_board_zero_counts(board);
	return ret == 1 ? 0 : -ENXIO;
}
EXPORT_SYMBOL_GPL(sim_board_fit_backpack);

static int add_adapter(struct device *dev, struct i2c_adapter *adapter, const char *node)
{
	struct sim_board *board = dev_get_drvdata(dev);

	*adapter = (struct i2c_adapter){
		.owner = THIS_MODULE,
		.algo = &sim_i2c_algorithm,
		.quirks = &board->wiring.quirks,
		.dev.parent = dev,
		.dev.of_node = of_get_child_by_name(dev->of_node, node),
	};
	snprintf(adapter->name, sizeof(adapter->name), "lcd204-sim-%d-%s", board->index, node);
	/* The node is in the tree that the machine booted with, and never goes. */
	of_node_put(adapter->dev.of_node);
	adapter->dev.fwnode = of_fwnode_handle(adapter->dev.of_node);
	i2c_set_adapdata(adapter, board);
	return i2c_add_adapter(adapter);
}

static int add_bare_adapter(struct sim_board *board)
{
	int ret = add_adapter(board->dev, &board->bare.adapter, "bare");

	if (ret)
		return ret;
	/* Unlike a property of the tree, this one can be changed. */
	board->bare.node.properties = board->bare.clock;
	ret = device_add_software_node(&board->bare.adapter.dev, &board->bare.node);
	if (ret)
		i2c_del_adapter(&board->bare.adapter);
	return ret;
}

static int set_bare_adapter(struct sim_board *board, bool present)
{
	int ret = 0;

	if (present && !board->bare.present) {
		ret = add_bare_adapter(board);
	} else if (!present && board->bare.present) {
		device_remove_software_node(&board->bare.adapter.dev);
		i2c_del_adapter(&board->bare.adapter);
	}
	board->bare.present = present && !ret;
	return ret;
}

/* Take the bare adapter away or bring it back, as a USB bridge comes and goes. */
int sim_board_plug_adapter(struct sim_board *board, bool in)
{
	int ret;

	mutex_lock(&board->bare.lock);
	ret = board->bare.bound ? set_bare_adapter(board, in) : -ENODEV;
	mutex_unlock(&board->bare.lock);
	return ret;
}
EXPORT_SYMBOL_GPL(sim_board_plug_adapter);

static void remove_adapters(void *data)
{
	struct sim_board *board = data;

	mutex_lock(&board->bare.lock);
	board->bare.bound = false;
	mutex_unlock(&board->bare.lock);
	set_bare_adapter(board, false);
	i2c_del_adapter(&board->adapter);
}

int sim_i2c_add(struct device *dev)
{
	struct sim_board *board = dev_get_drvdata(dev);
	bool has_expander = of_get_property(dev->of_node, "expander", NULL);
	int ret;

	/* A board with no expander in its tree has only the bare adapter. */
	ret = (has_expander ? add_adapter(dev, &board->adapter, "i2c") : 0) ?:
	      devm_add_action_or_reset(dev, remove_adapters, board) ?:
	      set_bare_adapter(board, true);
	mutex_lock(&board->bare.lock);
	board->bare.bound = !ret;
	mutex_unlock(&board->bare.lock);
	return ret;
}
