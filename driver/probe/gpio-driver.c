// SPDX-License-Identifier: GPL-2.0-only
/* The driver for displays on GPIO lines. */
#include <linux/platform_device.h>
#include <linux/property.h>

#include "probe.h"

static int lcd204_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const struct lcd204_request *request = dev_get_platdata(dev);
	const char *words = request ? request->words : device_get_match_data(dev);
	struct lcd204_config config;
	int ret;

	ret = request ? request->prepare(dev) : 0;
	if (!ret)
		ret = lcd204_config_read(dev, words, &config);
	if (!ret)
		ret = lcd204_probe(dev, &config, lcd204_gpio_bus(dev, config.layout.controllers));
	return lcd204_probe_ends(dev, ret);
}

static void lcd204_gpio_shutdown(struct platform_device *pdev)
{
	lcd204_shutdown(&pdev->dev);
}

struct platform_driver lcd204_gpio_driver = {
	.probe = lcd204_gpio_probe,
	.shutdown = lcd204_gpio_shutdown,
	.driver = {
		.name = LCD204_NAME,
		.of_match_table = lcd204_of_match,
		.pm = pm_sleep_ptr(&lcd204_pm_ops),
		/* Whoever writes a description is told how its probe ended. */
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
	},
};
