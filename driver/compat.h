/* SPDX-License-Identifier: GPL-2.0-only */
/* Older kernels. No other file of the driver tests the kernel's version. */
#ifndef LCD204_COMPAT_H
#define LCD204_COMPAT_H

#include <linux/gpio/consumer.h>
#include <linux/pwm.h>
#include <linux/version.h>

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 8, 0)
#define pwm_apply_might_sleep	pwm_apply_state
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 15, 0)
#define gpiod_set_value_cansleep(desc, value)	(gpiod_set_value_cansleep(desc, value), 0)
#endif

#endif
