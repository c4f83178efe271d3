// SPDX-License-Identifier: GPL-2.0-only
/* The GPIO back end. It turns ops into changes of lines, and times each edge. */
#include <linux/delay.h>
#include <linux/device.h>
#include <linux/err.h>

#include "pins.h"

#define T_CYCE_NS	1200	/* t_cycE: E cycle */
#define PW_EH_NS	450	/* PW_EH: E high; covers t_DSW (195) and t_DDR (360) */
#define T_AS_NS		60	/* t_AS: RS and R/W set-up */
#define T_AH_NS		20	/* t_AH: RS and R/W hold time; covers t_H (10) */

static struct lcd204_pins *to_pins(struct lcd204_bus *bus)
{
	return container_of(bus, struct lcd204_pins, bus);
}

static unsigned long enables(const struct lcd204_pins *pins)
{
	return pins->bus.selected << LCD204_PIN_E;
}

/* Pulse E. The controller reads the data lines when E falls, so they may change as it rises. */
static void strobe(struct lcd204_pins *pins, u8 byte, ktime_t *latched)
{
	lcd204_pins_set(pins, enables(pins) | LCD204_DB, enables(pins) | byte);
	ndelay(PW_EH_NS);
	if (latched)
		*latched = ktime_get();
	lcd204_pins_set(pins, enables(pins), 0);
}

/* If @latched is given, it is set to a moment just before the controller takes @op. */
static void transfer(struct lcd204_pins *pins, u16 op, u32 busy_ns, ktime_t *latched)
{
	unsigned long levels = (op & LCD204_DB) | (op & LCD204_DATA ? LCD204_RS : 0);
	/* The data lines are set before the wait, unless that would cost an extra transfer. */
	unsigned long early = pins->bus.remote ? LCD204_RS : LCD204_RS | LCD204_DB;

	if (lcd204_pins_set(pins, early, levels) & LCD204_RS)
		ndelay(T_AS_NS);
	lcd204_bus_wait(&pins->bus);

	if (pins->bus.width == 4 && !(op & LCD204_ONCE)) {
		strobe(pins, op, NULL);
		ndelay(T_CYCE_NS - PW_EH_NS);
		op <<= 4;
	}
	strobe(pins, op, latched);
	lcd204_bus_quiet_for(&pins->bus, busy_ns);
	ndelay(T_AH_NS);
}

static void gpio_send(struct lcd204_bus *bus, const u16 *ops, unsigned int count)
{
	for (; count && !bus->error; count--, ops++)
		transfer(to_pins(bus), *ops, lcd204_bus_busy_ns(bus, *ops), NULL);
}

static u8 read_once(struct lcd204_pins *pins, ktime_t *sampled)
{
	u8 byte;

	lcd204_pins_set(pins, enables(pins), enables(pins));
	ndelay(PW_EH_NS);
	byte = lcd204_pins_sample(pins);
	if (sampled)
		*sampled = ktime_get();
	lcd204_pins_set(pins, enables(pins), 0);
	ndelay(T_CYCE_NS - PW_EH_NS);
	return byte;
}

static u8 gpio_query(struct lcd204_bus *bus, u16 op, u32 *ns)
{
	struct lcd204_pins *pins = to_pins(bus);
	ktime_t latched, sampled;
	u8 status;

	transfer(pins, op, *ns, &latched);
	lcd204_pins_listen(pins);
	ndelay(T_AS_NS);
	lcd204_bus_wait(bus);

	status = read_once(pins, &sampled);
	if (bus->width == 4)
		status |= read_once(pins, NULL) >> 4;
	*ns = min_t(s64, ktime_sub(sampled, latched), U32_MAX);
	lcd204_pins_drive_low(pins, LCD204_PIN_E);
	return status;
}

static void gpio_reset(struct lcd204_bus *bus)
{
	lcd204_pins_drive_low(to_pins(bus), LCD204_PIN_COUNT);
}

static void gpio_check(struct lcd204_bus *bus)
{
	lcd204_pins_check(to_pins(bus));
}

static const struct lcd204_backend gpio_backend = {
	.reset = gpio_reset,
	.send = gpio_send,
	.query = gpio_query,
	.check = gpio_check,
};

/* Returns a bus of @dev's GPIO lines, which lasts while @dev is bound; or an error pointer. */
struct lcd204_bus *lcd204_gpio_bus(struct device *dev, unsigned int controllers)
{
	struct lcd204_pins *pins = devm_kzalloc(dev, sizeof(*pins), GFP_KERNEL);
	int ret = pins ? lcd204_pins_get(pins, dev, controllers) : -ENOMEM;

	if (ret)
		return ERR_PTR(ret);

	pins->bus.backend = &gpio_backend;
	pins->bus.remote = pins->remote;
	pins->bus.sluggish = pins->sluggish;
	pins->bus.cost = pins->remote ? LCD204_REMOTE_COST :
		(struct lcd204_cost){ .data = LCD204_DATA_US, .address = LCD204_INSTRUCTION_US };
	return &pins->bus;
}
