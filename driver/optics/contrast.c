// SPDX-License-Identifier: GPL-2.0-only
/* Contrast, through a PWM and an RC filter on V0, or through a register of the controller. */
#include <linux/err.h>

#include "optics.h"

/* The glass is driven by VDD - V0, so more contrast needs a lower duty cycle. */
static int apply(struct lcd204_contrast *contrast, unsigned int percent)
{
	return lcd204_pwm_set(contrast->pwm, LCD204_PERCENT - percent, contrast->powered);
}

/* A register on @bus is at @percent already, and is restored whenever the controller is started. */
int lcd204_contrast_get(struct lcd204_contrast *contrast, struct device *dev,
			struct lcd204_bus *bus, unsigned int percent)
{
	mutex_init(&contrast->lock);
	contrast->percent = percent;
	contrast->bus = bus->controls.has_contrast ? bus : NULL;
	contrast->pwm = lcd204_pwm_get(dev, "contrast");
	return PTR_ERR_OR_ZERO(contrast->pwm);
}

int lcd204_contrast_set(struct lcd204_contrast *contrast, unsigned int percent)
{
	int ret;

	mutex_lock(&contrast->lock);
	ret = apply(contrast, percent);
	if (!ret && contrast->bus)
		ret = contrast->bus->backend->set_contrast(contrast->bus, percent);
	if (!ret)
		WRITE_ONCE(contrast->percent, percent);
	mutex_unlock(&contrast->lock);
	return ret;
}

int lcd204_contrast_power(struct lcd204_contrast *contrast, bool on)
{
	int ret;

	mutex_lock(&contrast->lock);
	contrast->powered = on;
	ret = apply(contrast, contrast->percent);
	mutex_unlock(&contrast->lock);
	return ret;
}
