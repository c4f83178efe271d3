// SPDX-License-Identifier: GPL-2.0-only
/* Loading and unloading the module. */
#include <linux/debugfs.h>
#include <linux/module.h>
#include <linux/platform_device.h>

#include "../files/files.h"
#include "probe.h"

static int __init lcd204_init(void)
{
	int ret;

	/* The queue is unbound, or a real-time writer would starve the work on its CPU. */
	lcd204_wq = alloc_workqueue(LCD204_NAME, WQ_UNBOUND, 0);
	if (!lcd204_wq)
		return -ENOMEM;
	lcd204_debugfs_root = debugfs_create_dir(LCD204_NAME, NULL);

	ret = platform_driver_register(&lcd204_gpio_driver);
	if (ret)
		goto undo_init;
	ret = IS_ENABLED(CONFIG_I2C) ? lcd204_i2c_register() : 0;
	if (ret)
		goto undo_gpio;
	ret = IS_ENABLED(CONFIG_LCD204_PARAMETER) ? lcd204_parameter_start() : 0;
	if (ret)
		goto undo_i2c;

	lcd204_publish(&lcd204_gpio_driver.driver);
	if (IS_ENABLED(CONFIG_I2C))
		lcd204_publish(&lcd204_i2c_driver.driver);
	return 0;

undo_i2c:
	if (IS_ENABLED(CONFIG_I2C))
		lcd204_i2c_unregister();
undo_gpio:
	platform_driver_unregister(&lcd204_gpio_driver);
undo_init:
	debugfs_remove(lcd204_debugfs_root);
	destroy_workqueue(lcd204_wq);
	return ret;
}
module_init(lcd204_init);

static void __exit lcd204_exit(void)
{
	if (IS_ENABLED(CONFIG_LCD204_PARAMETER))
		lcd204_parameter_stop();
	if (IS_ENABLED(CONFIG_I2C))
		lcd204_i2c_unregister();
	platform_driver_unregister(&lcd204_gpio_driver);
	debugfs_remove(lcd204_debugfs_root);
	destroy_workqueue(lcd204_wq);
}
module_exit(lcd204_exit);

MODULE_AUTHOR("The lcd204 developers");
MODULE_DESCRIPTION("Terminal on an ST7066U or HD44780 character LCD");
MODULE_LICENSE("GPL");
