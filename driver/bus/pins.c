// SPDX-License-Identifier: GPL-2.0-only
/* The panel's GPIO lines, set together from a word that has a bit for each line's level. */
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/jiffies.h>
#include <linux/log2.h>

#include "../compat.h"
#include "../line.h"
#include "pins.h"

static unsigned int first_data_pin(const struct lcd204_pins *pins)
{
	return LCD204_PIN_RS - pins->bus.width;
}

static void note(struct lcd204_pins *pins, int ret)
{
	lcd204_bus_note(&pins->bus, ret);
}

static int request(struct lcd204_pins *pins, struct device *dev, const char *name,
		   unsigned int index, unsigned int pin)
{
	struct gpio_desc *line = gpiod_get_index(dev, name, index, GPIOD_OUT_LOW);

	if (IS_ERR(line))
		return dev_err_probe(dev, PTR_ERR(line),
				     "%s-gpios: entry %u must be a free line of a working GPIO chip\n",
				     name, index);

	/* If E floated after unbinding, noise on it could spoil the text that is left. */
	if (pin >= LCD204_PIN_E)
		lcd204_line_pull(line, false);

	pins->line[pin] = line;
	pins->wired |= BIT(pin);
	if (gpiod_cansleep(line) > 0)
		pins->remote |= BIT(pin);
	if (lcd204_gpio_is_sluggish(line))
		pins->sluggish |= BIT(pin);
	return 0;
}

/* One action frees all the lines, since a devres entry for each would take 2 KiB. */
static void free_lines(void *data)
{
	struct lcd204_pins *pins = data;
	unsigned int pin;

	for_each_set_bit(pin, &pins->wired, LCD204_PIN_COUNT)
		gpiod_put(pins->line[pin]);
}

/*
 * Request the lines and drive them low. An expander powers up with every line high, which
 * makes the controller drive the data lines. So E falls first, then R/W, and then the rest.
 */
int lcd204_pins_get(struct lcd204_pins *pins, struct device *dev, unsigned int controllers)
{
	int ret = devm_add_action(dev, free_lines, pins);
	unsigned int i;

	pins->bus.width = gpiod_count(dev, "data") == 8 ? 8 : 4;
	for (i = 0; !ret && i < controllers; i++)
		ret = request(pins, dev, "enable", i, LCD204_PIN_E + i);
	if (!ret && gpiod_count(dev, "rw") > 0)
		ret = request(pins, dev, "rw", 0, LCD204_PIN_RW);
	if (!ret)
		ret = request(pins, dev, "rs", 0, LCD204_PIN_RS);
	for (i = 0; !ret && i < pins->bus.width; i++)
		ret = request(pins, dev, "data", i, first_data_pin(pins) + i);
	return ret;
}

/*
 * Return when the changes of @lines have reached their pins. A write to a GPIO chip may be
 * posted, which means that the call returns first. That is so across a Raspberry Pi 5's PCIe
 * link. A read from the chip waits for the writes before it. An expander's are never posted.
 */
static void land(struct lcd204_pins *pins, unsigned long lines)
{
	lines &= ~pins->remote;
	if (lines)
		note(pins, gpiod_get_raw_value(pins->line[__fls(lines)]));
}

/* Make outputs of the lines below @end and drive them low, the highest first. */
void lcd204_pins_drive_low(struct lcd204_pins *pins, unsigned int end)
{
	while (end-- && !pins->bus.error) {
		/* A panic must not set a direction, since that may take a mutex. */
		if (pins->bus.panicking)
			gpiod_set_value(pins->line[end], 0);
		else if (pins->line[end])
			note(pins, gpiod_direction_output(pins->line[end], 0));
		pins->levels &= ~BIT(end);
		/* The other lines must not change until after E has fallen. */
		if (end == LCD204_PIN_E)
			land(pins, BIT(end));
	}
	land(pins, pins->wired & (LCD204_DB | LCD204_RS | LCD204_RW));
}

static int set_array(struct lcd204_pins *pins, unsigned long lines)
{
	unsigned long values = 0;
	unsigned int count;

	for (count = 0; lines; count++, lines &= lines - 1) {
		values |= (pins->levels >> __ffs(lines) & 1) << count;
		pins->batch[count] = pins->line[__ffs(lines)];
	}
	return gpiod_set_array_value_cansleep(count, pins->batch, NULL, &values);
}

/* Bring @lines to their levels in one call of gpiolib. A single line has a cheaper call. */
static inline int set_together(struct lcd204_pins *pins, unsigned long lines)
{
	if (!is_power_of_2(lines))
		return set_array(pins, lines);
	return gpiod_set_value_cansleep(pins->line[__ffs(lines)], !!(pins->levels & lines));
}

/* Bring @lines to their levels on a remote bus, which may be stuck, or in a panic. */
static noinline void set_with_care(struct lcd204_pins *pins, unsigned long lines)
{
	/* An array call may allocate memory, which a panic must not. */
	bool one_at_a_time = (lines & pins->sluggish) || pins->bus.panicking;
	unsigned long next, start;

	for (; lines && !pins->bus.error; lines &= ~next) {
		next = one_at_a_time ? BIT(__ffs(lines)) : lines;
		start = jiffies;
		if (pins->bus.panicking)
			gpiod_set_value(pins->line[__ffs(next)], !!(pins->levels & next));
		else
			note(pins, set_together(pins, next));

		/* Not every kernel or expander reports a failed write, but a stuck bus is slow. */
		if ((next & pins->remote) && lcd204_line_is_stuck(start))
			note(pins, -ETIMEDOUT);
	}
}

/*
 * Set the lines in @mask to @levels, with E no earlier than the rest. Returns those changed.
 * The timing limits count from a change of RS, R/W or E, so this waits for one to reach its pin.
 */
unsigned long lcd204_pins_set(struct lcd204_pins *pins, unsigned long mask, unsigned long levels)
{
	unsigned long changed = (levels ^ pins->levels) & mask & pins->wired;

	if (!changed || pins->bus.error)
		return 0;

	pins->levels ^= changed;
	if (pins->remote || pins->bus.panicking)
		set_with_care(pins, changed);
	else
		note(pins, set_together(pins, changed));
	if (changed & ~LCD204_DB)
		land(pins, changed);
	return changed;
}

/* Prepare to read the status: make inputs of the data lines, and only then raise R/W. */
void lcd204_pins_listen(struct lcd204_pins *pins)
{
	unsigned int pin;

	for (pin = first_data_pin(pins); pin < LCD204_PIN_RS && !pins->bus.error; pin++)
		note(pins, gpiod_direction_input(pins->line[pin]));
	lcd204_pins_set(pins, LCD204_RS | LCD204_RW, LCD204_RW);
}

/* The levels of DB0 to DB7; lines that are not wired read as 0. */
u8 lcd204_pins_sample(struct lcd204_pins *pins)
{
	unsigned int first = first_data_pin(pins);
	DECLARE_BITMAP(values, LCD204_PIN_COUNT) = { };

	if (!pins->bus.error)
		note(pins, gpiod_get_array_value_cansleep(pins->bus.width, &pins->line[first],
							  NULL, values));
	return values[0] << first;
}

/* An older kernel's GPIO chip cannot report a failed write, but a read shows if it is gone. */
void lcd204_pins_check(struct lcd204_pins *pins)
{
	if (pins->remote)
		note(pins, gpiod_get_value_cansleep(pins->line[LCD204_PIN_E]));
}
