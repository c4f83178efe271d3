/* SPDX-License-Identifier: GPL-2.0-only */
/* Helpers for any GPIO line, whether it belongs to the bus or to the backlight. */
#ifndef LCD204_LINE_H
#define LCD204_LINE_H

#include <linux/gpio/consumer.h>
#include <linux/jiffies.h>
#include <linux/pinctrl/pinconf-generic.h>

/*
 * Whether a change of a line that began at @start, in jiffies, has met a stuck I2C
 * bus. An expander takes under a millisecond, and a stuck bus a second to time out.
 */
static inline bool lcd204_line_is_stuck(unsigned long start)
{
	return time_after(jiffies, start + HZ / 2);
}

/* A freed line may become an input. Have its pull resistor, if any, keep it at @value. */
static inline void lcd204_line_pull(struct gpio_desc *line, bool value)
{
	bool high = value != gpiod_is_active_low(line);

	gpiod_set_config(line, PIN_CONF_PACKED(high ? PIN_CONFIG_BIAS_PULL_UP :
						      PIN_CONFIG_BIAS_PULL_DOWN, 1));
}

#endif
