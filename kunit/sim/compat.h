/* SPDX-License-Identifier: GPL-2.0-only */
/* Older kernels. No other file of the test bench tests the kernel's version. */
#ifndef SIM_COMPAT_H
#define SIM_COMPAT_H

#include <linux/device.h>
#include <linux/fs_struct.h>
#include <linux/of.h>
#include <linux/pwm.h>
#include <linux/version.h>

/* Whether a GPIO chip's .set and .set_multiple return an error code. */
#define SIM_GPIO_SET_REPORTS	(LINUX_VERSION_CODE >= KERNEL_VERSION(6, 17, 0))

/* Whether gpio-pcf857x can set several lines in one transfer. */
#define SIM_PCF857X_SETS_MANY	(LINUX_VERSION_CODE >= KERNEL_VERSION(6, 2, 0))

/* Where this is missing, kernel threads see the first process's files anyway. */
#ifndef scoped_with_init_fs
#define scoped_with_init_fs()
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 6, 0)
#define of_overlay_fdt_apply(fdt, size, id, ...)	of_overlay_fdt_apply(fdt, size, id)
#endif

#if LINUX_VERSION_CODE < KERNEL_VERSION(6, 9, 0)
static inline struct pwm_chip *sim_pwmchip_alloc(struct device *dev, unsigned int npwm)
{
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = dev;
	chip->npwm = npwm;
	return chip;
}

#define sim_pwmchip_parent(chip)	((chip)->dev)
#else
#define sim_pwmchip_alloc(dev, npwm)	devm_pwmchip_alloc(dev, npwm, 0)
#define sim_pwmchip_parent(chip)	pwmchip_parent(chip)
#endif

#endif
