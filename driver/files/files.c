// SPDX-License-Identifier: GPL-2.0-only
/* Making a working display visible to programs. */
#include <linux/device.h>

#include "files.h"

static void lcd204_deregister_action(void *misc)
{
	misc_deregister(misc);
}

/* Add the display's files, which last until its device is unbound. */
int lcd204_files_add(struct lcd204 *lcd)
{
	struct device *dev = lcd->dev;
	int ret;

	ret = lcd204_debugfs_add(lcd);
	if (ret)
		return ret;

	ret = lcd204_led_register(&lcd->backlight, dev, lcd->file_name);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register the backlight LED\n");

	lcd->misc.minor = MISC_DYNAMIC_MINOR;
	lcd->misc.name = lcd->file_name;
	lcd->misc.fops = &lcd204_fops;
	lcd->misc.parent = dev;
	lcd->misc.groups = lcd204_groups;
	ret = misc_register(&lcd->misc);
	if (ret)
		return dev_err_probe(dev, ret, "cannot register /dev/%s\n", lcd->file_name);

	ret = devm_add_action_or_reset(dev, lcd204_deregister_action, &lcd->misc);
	if (ret)
		return ret;

	dev_info(dev, "%ux%u display is /dev/%s\n", lcd->screen.cols, lcd->screen.rows,
		 lcd->file_name);
	return 0;
}
