/* SPDX-License-Identifier: GPL-2.0-only */
/* Older kernels. Kbuild defines each HAVE_ macro from what it finds in the kernel's headers. */
#ifndef LCD204_COMPAT_H
#define LCD204_COMPAT_H

#include <linux/kernel.h>

#ifdef HAVE_HEX_HEADER
#include <linux/hex.h>
#endif

/* The pure stages also compile in user space, and need no more. */
#ifdef __KERNEL__
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>
#include <linux/pwm.h>

#ifdef HAVE_I2C_PROBE_ONE_ARG
#define LCD204_I2C_PROBE	probe
#else
#define LCD204_I2C_PROBE	probe_new
#endif

#ifndef HAVE_PWM_APPLY_MIGHT_SLEEP
#define pwm_apply_might_sleep	pwm_apply_state
#endif

/* Returns the device whose GPIO chip has this line, or NULL. */
static inline struct device *lcd204_gpio_chip_parent(struct gpio_desc *line)
{
#ifdef HAVE_GPIO_DEVICE_TO_DEVICE
	return gpio_device_to_device(gpiod_to_gpio_device(line))->parent;
#else
	struct gpio_chip *chip = gpiod_to_chip(line);

	return chip ? chip->parent : NULL;
#endif
}

#ifndef HAVE_GPIOD_SET_RESULT
#define gpiod_set_value_cansleep(line, value)	(gpiod_set_value_cansleep(line, value), 0)

/* An array call on this line's chip makes a slow write for each line, and sees no failure. */
static inline bool lcd204_gpio_is_sluggish(struct gpio_desc *line)
{
	return gpiod_cansleep(line) > 0 && !gpiod_to_chip(line)->set_multiple;
}
#else
static inline bool lcd204_gpio_is_sluggish(struct gpio_desc *line)
{
	return false;
}
#endif
#endif /* __KERNEL__ */

#endif
