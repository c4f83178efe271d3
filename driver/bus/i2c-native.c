// SPDX-License-Identifier: GPL-2.0-only
/*
 * The back end for native controllers, which have an I2C port of their own.
 *
 * They cannot be read and do not stretch the clock, so the wire has to pace them.
 * A message is a control byte and then one instruction or a run of data, which is the only
 * form that the vendors' libraries use. So ops arrive one byte apart in a run, and three
 * apart in separate messages. Beyond that, the sender sleeps.
 */
#include <linux/delay.h>
#include <linux/err.h>
#include <linux/mutex.h>

#include "i2c.h"

/* The two control bytes. */
#define FOR_INSTRUCTION	0x00
#define FOR_RAM		0x40

/**
 * struct native - a native controller, and its board
 * @bus: the bus that it makes
 * @make_ops: turns @settings into ops, or is NULL
 * @is_oled: the percentage in @settings is a brightness, and not a contrast
 * @board: the board, if a chip on that lights the backlight; or NULL
 * @lock: shares what follows between the worker, the backlight and the contrast
 * @link: the way to the controller. Its error stays until the bus is reset.
 * @light_link: the way to the backlight's chip
 * @settings: what the op LCD204_SETTINGS sends
 * @control: the last display control op that was asked for
 * @started: the controller has been started since the bus was reset, and so has power
 * @light_reported: the log has said that the backlight's chip does not answer
 */
struct native {
	struct lcd204_bus bus;
	lcd204_settings_fn *make_ops;
	bool is_oled;
	const struct lcd204_board *board;
	struct mutex lock;	/* see above */
	struct lcd204_link link;
	struct lcd204_link light_link;
	struct lcd204_settings settings;
	u16 control;
	bool started;
	bool light_reported;
};

static struct native *lock_native(struct lcd204_bus *bus)
{
	struct native *native = container_of(bus, struct native, bus);

	mutex_lock(&native->lock);
	return native;
}

/* Returns whether the controller has finished with @op when the next byte arrives. */
static bool keeps_up(const struct native *native, u16 op)
{
	return lcd204_bus_busy_ns(&native->bus, op) <= native->link.byte_ns;
}

/*
 * The link measures the adapter with messages of one repeated byte. Here that is the op
 * that sets the address counter to 0, which does no harm just before @op sets it again.
 * A controller that is too slow for a run of ops needs no long messages.
 */
static void measure_before(struct native *native, u16 op)
{
	if ((op & ~(LCD204_ADDRESSES - 1)) != LCD204_SET_DDRAM ||
	    !lcd204_link_needs_measuring(&native->link) || !keeps_up(native, op))
		return;
	lcd204_link_put(&native->link, FOR_INSTRUCTION, LCD204_SET_DDRAM);
	lcd204_link_measure(&native->link);
}

/* The next message's first op takes three bytes to arrive, and the rest of @op's time is slept. */
static void end_message(struct native *native, u16 op)
{
	s32 left_ns = lcd204_bus_busy_ns(&native->bus, op) - 3 * native->link.byte_ns;
	unsigned long us = DIV_ROUND_UP(left_ns, NSEC_PER_USEC);

	lcd204_link_flush(&native->link);
	if (left_ns > 0 && !native->link.error)
		usleep_range_state(us, us + us / 128, TASK_IDLE);
}

/* An OLED still glows at its lowest setting, so at a brightness of 0 its display is kept off. */
static u16 keep_dark(struct native *native, u16 op)
{
	const u16 flags = LCD204_CONTROL_DISPLAY | LCD204_CONTROL_CURSOR | LCD204_CONTROL_BLINK;

	if ((op & ~flags) != LCD204_CONTROL || !native->is_oled)
		return op;
	native->control = op;
	return native->settings.percent ? op : op & ~LCD204_CONTROL_DISPLAY;
}

/* When this returns, any thread may send the next message at once. */
static void send_ops(struct native *native, const u16 *ops, unsigned int count)
{
	struct lcd204_link *link = &native->link;
	u16 op;

	while (count-- && !link->error) {
		op = keep_dark(native, *ops++);
		measure_before(native, op);
		lcd204_link_put(link, op & LCD204_DATA ? FOR_RAM : FOR_INSTRUCTION, op);
		if (!count || !(op & *ops & LCD204_DATA) || !keeps_up(native, op))
			end_message(native, op);
	}
	lcd204_link_flush(link);
}

static void send_settings(struct native *native)
{
	u16 ops[LCD204_SETTINGS_OPS];

	send_ops(native, ops, native->make_ops(&native->settings, ops));
}

static void native_send(struct lcd204_bus *bus, const u16 *ops, unsigned int count)
{
	unsigned int start = 0, i;
	struct native *native;

	if (bus->error || !count)
		return;

	lcd204_bus_wait(bus);
	native = lock_native(bus);
	for (i = 0; i < count; i++) {
		if (ops[i] != LCD204_SETTINGS)
			continue;
		send_ops(native, ops + start, i - start);
		send_settings(native);
		start = i + 1;
	}
	send_ops(native, ops + start, count - start);
	native->started = true;
	bus->error = native->link.error;
	mutex_unlock(&native->lock);
}

static void native_reset(struct lcd204_bus *bus)
{
	struct native *native = lock_native(bus);

	native->link.error = 0;
	native->started = false;
	mutex_unlock(&native->lock);
}

/* A controller that has yet to be started gets the new value along with its other modes. */
static int native_set_percent(struct lcd204_bus *bus, unsigned int percent)
{
	struct native *native = lock_native(bus);
	u8 old = native->settings.percent;
	int ret;

	native->settings.percent = percent;
	if (native->started)
		send_settings(native);
	if (native->started && native->is_oled)
		send_ops(native, &native->control, 1);
	ret = native->link.error;
	if (ret)
		native->settings.percent = old;
	mutex_unlock(&native->lock);
	return ret;
}

static int native_set_light(struct lcd204_bus *bus, unsigned int percent, const u8 color[3])
{
	struct native *native = container_of(bus, struct native, bus);
	const struct lcd204_board *board = native->board;
	int ret;

	if (native->is_oled)
		return native_set_percent(bus, percent);

	mutex_lock(&native->lock);
	/*
	 * Other chips share these addresses, so only a controller that answers shows that the
	 * board is there. The light is set again whenever the controller has been started.
	 */
	ret = native->link.error;
	if (!ret && native->started)
		ret = lcd204_light_chip_set(&native->light_link, board, percent, color);
	/* Vendors change the chip from one version of a board to the next. */
	if (ret && !native->link.error && !native->light_reported) {
		dev_err(&native->link.client->dev,
			"no backlight chip answers at 0x%02x; is board=%s the right version?\n",
			board->address, board->name);
		native->light_reported = true;
	}
	mutex_unlock(&native->lock);
	return ret;
}

static const struct lcd204_backend native_backend = {
	.reset = native_reset,
	.send = native_send,
	.set_light = native_set_light,
	.set_contrast = native_set_percent,
};

/* Returns a bus that lasts while @client is bound, or an error. The chip need not answer yet. */
struct lcd204_bus *lcd204_native_bus(struct i2c_client *client, lcd204_settings_fn *make_ops,
				     const struct lcd204_settings *settings, bool is_oled,
				     const struct lcd204_board *board)
{
	struct native *native = devm_kzalloc(&client->dev, sizeof(*native), GFP_KERNEL);
	int ret;

	if (!native)
		return ERR_PTR(-ENOMEM);
	ret = lcd204_link_init(&native->link, client, &native->bus, true);
	if (!ret && board)
		ret = lcd204_light_chip_claim(&native->light_link, client, &native->bus, board);
	if (ret)
		return ERR_PTR(ret);

	mutex_init(&native->lock);
	native->make_ops = make_ops;
	native->is_oled = is_oled;
	native->board = board;
	native->settings = *settings;
	native->control = LCD204_CONTROL;
	native->bus = (struct lcd204_bus){
		.backend = &native_backend,
		.width = 8,
		.remote = true,
		.controls = {
			.has_light = board || is_oled,
			.has_dimmer = board || is_oled,
			.has_color = board && board->has_color,
			.has_contrast = make_ops && !is_oled,
		},
		/* An address is a message of three bytes, and the next one starts with two more. */
		.cost = { .data = 1, .address = 5 },
	};
	return &native->bus;
}
