/* SPDX-License-Identifier: GPL-2.0-only */
/* Contrast, through a PWM and an RC filter on V0, or through a register of the controller. */
#ifndef LCD204_CONTRAST_H
#define LCD204_CONTRAST_H

#include <linux/mutex.h>
#include <linux/types.h>

#include "../bus/bus.h"

struct device;
struct pwm_device;

struct lcd204_contrast {
	struct pwm_device *pwm;
	struct lcd204_bus *bus;	/* the display's bus if the register is on that, or NULL */
	struct mutex lock;	/* guards the PWM and the members below */
	unsigned int percent;
	bool powered;		/* the panel has power, so the PWM may run */
};

int lcd204_contrast_get(struct lcd204_contrast *contrast, struct device *dev,
			struct lcd204_bus *bus, unsigned int percent);
int lcd204_contrast_set(struct lcd204_contrast *contrast, unsigned int percent);
int lcd204_contrast_power(struct lcd204_contrast *contrast, bool on);

#endif
