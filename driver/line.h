/* SPDX-License-Identifier: GPL-2.0-only */
/* What holds for any GPIO line, the bus's or the backlight's. */
#ifndef LCD204_LINE_H
#define LCD204_LINE_H

#include <linux/gpio/consumer.h>
#include <linux/pinctrl/pinconf-generic.h>

/* A change takes an expander under a millisecond, and a stuck I2C bus a second. */
#define LCD204_STUCK_MS	500

/* A freed line may become an input. Have its pull resistor, if any, keep it at @value. */
static inline void lcd204_line_pull(struct gpio_desc *desc, bool value)
{
	bool high = value != gpiod_is_active_low(desc);

	gpiod_set_config(desc, PIN_CONF_PACKED(high ? PIN_CONFIG_BIAS_PULL_UP :
						      PIN_CONFIG_BIAS_PULL_DOWN, 1));
}

#endif
