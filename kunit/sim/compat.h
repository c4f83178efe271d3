/* SPDX-License-Identifier: GPL-2.0-only */
/* Older kernels. Kbuild defines each HAVE_ macro from what it finds in the kernel's tree. */
#ifndef SIM_COMPAT_H
#define SIM_COMPAT_H

#include <linux/device.h>
#include <linux/kconfig.h>
#include <linux/of.h>
#include <linux/pwm.h>

/* What a GPIO chip's .set and .set_multiple return. */
#ifdef HAVE_GPIO_CHIP_SET_RESULT
#define sim_set_result	int
#else
#define sim_set_result	void
#endif

/* Whether gpio-pcf857x can set several lines in one transfer. */
#define SIM_PCF857X_SETS_MANY	__is_defined(HAVE_PCF857X_SET_MULTIPLE)

/* Without CONFIG_OF_OVERLAY, the stub's first argument is not const either. */
#ifndef HAVE_OVERLAY_BASE
#define of_overlay_fdt_apply(fdt, size, id, ...) of_overlay_fdt_apply((void *)(fdt), size, id)
#endif

#ifndef HAVE_PWMCHIP_ALLOC
static inline struct pwm_chip *devm_pwmchip_alloc(struct device *dev, unsigned int npwm, size_t own)
{
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = dev;
	chip->npwm = npwm;
	return chip;
}
#endif

#ifndef HAVE_PWMCHIP_PARENT
#define pwmchip_parent(chip)	((chip)->dev)
#endif

/* Where Kbuild puts boards.dtso, if it defines HAVE_BOARDS_OVERLAY. */
extern const u8 __dtbo_boards_begin[], __dtbo_boards_end[];
#define SIM_TREE	__dtbo_boards_begin
#define SIM_TREE_SIZE	(__dtbo_boards_end - __dtbo_boards_begin)

#endif
