/* SPDX-License-Identifier: GPL-2.0-only */
/* Older kernels. Kbuild defines each HAVE_ macro from what it finds in the kernel's tree. */
#ifndef SIM_COMPAT_H
#define SIM_COMPAT_H

#include <linux/device.h>
#include <linux/kconfig.h>
#include <linux/of.h>
#include <linux/pwm.h>

/* Whether a GPIO chip's .set and .set_multiple return an error code. */
#define SIM_GPIO_SET_REPORTS	__is_defined(HAVE_GPIO_CHIP_SET_RESULT)

/* Whether gpio-pcf857x can set several lines in one transfer. */
#define SIM_PCF857X_SETS_MANY	__is_defined(HAVE_PCF857X_SET_MULTIPLE)

/* Without CONFIG_OF_OVERLAY, the stub's first argument is not const either. */
#ifndef HAVE_OVERLAY_BASE
#define of_overlay_fdt_apply(fdt, size, id, ...) of_overlay_fdt_apply((void *)(fdt), size, id)
#endif

#ifdef HAVE_PWMCHIP_ALLOC
#define sim_pwmchip_alloc(dev, npwm)	devm_pwmchip_alloc(dev, npwm, 0)
#else
static inline struct pwm_chip *sim_pwmchip_alloc(struct device *dev, unsigned int npwm)
{
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = dev;
	chip->npwm = npwm;
	return chip;
}
#endif

#ifdef HAVE_PWMCHIP_PARENT
#define sim_pwmchip_parent(chip)	pwmchip_parent(chip)
#else
#define sim_pwmchip_parent(chip)	((chip)->dev)
#endif

#endif
