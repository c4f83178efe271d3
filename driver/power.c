// SPDX-License-Identifier: GPL-2.0-only
/* The panel's supply. No line to the panel may be high while the supply is off. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>

#include "lcd204.h"

int lcd204_power_get(struct lcd204 *lcd)
{
	struct regulator *vdd;

	/* Without the property, the core would hand out any regulator that is called "vdd". */
	if (!device_property_present(lcd->dev, "vdd-supply"))
		return 0;

	/* A dummy regulator will not do: only a panel with a real one is darkened at unbind. */
	vdd = devm_regulator_get_optional(lcd->dev, "vdd");
	if (PTR_ERR(vdd) == -ENODEV)
		return 0;
	if (IS_ERR(vdd))
		return dev_err_probe(lcd->dev, PTR_ERR(vdd), "vdd-supply must be a regulator\n");
	lcd->power.vdd = vdd;
	return 0;
}

/* If this fails part of the way, lcd204_power_off() still undoes what was done. */
int lcd204_power_on(struct lcd204 *lcd)
{
	struct lcd204_power *power = &lcd->power;
	int ret = lcd204_has_power(lcd) ? 0 : regulator_enable(power->vdd);

	if (!ret) {
		power->vdd_on = power->vdd;
		/* The backlight's error is ignored, because it has retries of its own. */
		lcd204_backlight_power(&lcd->backlight, true);
		ret = lcd204_contrast_power(&lcd->contrast, true);
	}
	power->failed = ret;
	return ret;
}

/* The worker must have been stopped. */
int lcd204_power_off(struct lcd204 *lcd)
{
	int ret;

	/* A line that cannot be driven is no reason to keep the system awake. */
	lcd204_backlight_power(&lcd->backlight, false);
	lcd204_contrast_power(&lcd->contrast, false);
	lcd204_bus_reset(lcd->bus);

	if (!lcd->power.vdd_on)
		return 0;
	ret = regulator_disable(lcd->power.vdd);
	lcd->power.vdd_on = ret != 0;
	return ret;
}
