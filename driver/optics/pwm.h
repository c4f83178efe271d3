/* SPDX-License-Identifier: GPL-2.0-only */
/* The optional PWM outputs, which set the contrast and dim the backlight. */
#ifndef LCD204_PWM_H
#define LCD204_PWM_H

#include <linux/types.h>

struct device;
struct pwm_device;

int lcd204_pwm_check_names(struct device *dev);
struct pwm_device *lcd204_pwm_get(struct device *dev, const char *name);
int lcd204_pwm_set(struct pwm_device *pwm, unsigned int percent, bool enabled);

#endif
