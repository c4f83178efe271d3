// SPDX-License-Identifier: GPL-2.0-only
/*
 * The module parameters "display" and "remove_display", which make a display from a
 * line of text and take it away again.
 *
 * kernel_param_lock() guards all that is here, and is held while the devices are
 * probed and unbound. So no probe may take it. An I2C bus that goes away takes its
 * displays' devices with it. Those are no longer listed, and the next write frees them.
 */
#define pr_fmt(fmt) KBUILD_MODNAME ": " fmt

#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "probe.h"

#define MAX_DISPLAYS	16

static enum { NOT_STARTED, STARTED, STOPPED } state;
static LIST_HEAD(displays);

/* These were given while loading, before the drivers were there to take them. */
static const char *early[MAX_DISPLAYS];
static unsigned int early_count;

static bool is_on_i2c(const struct lcd204_described *described)
{
	return lcd204_has(&described->desc, LCD204_WORD_I2C_BUS);
}

static void destroy(struct lcd204_described *described)
{
	struct device *dev = described->dev;

	if (dev) {
		if (IS_ENABLED(CONFIG_I2C) && is_on_i2c(described))
			lcd204_described_i2c_remove(described);
		else
			lcd204_described_gpio_remove(described);
		/* The device may outlive its platform data. */
		device_lock(dev);
		dev->platform_data = NULL;
		device_unlock(dev);
		lcd204_name_release(dev);
		put_device(dev);
	}
	list_del(&described->node);
	kfree(described);
}

static int refuse_one_more(void)
{
	pr_err("display: at most %u displays can be described\n", MAX_DISPLAYS);
	return -ENOSPC;
}

/* Returns a display that has been checked but has no device, or an error pointer. */
static struct lcd204_described *read_display(const char *text)
{
	size_t size = strlen(text) + 1;
	struct lcd204_described *described;
	struct lcd204_description *desc;
	int ret;

	described = kzalloc(struct_size(described, typed, size), GFP_KERNEL);
	if (!described)
		return ERR_PTR(-ENOMEM);
	memcpy(described->typed, text, size);
	desc = &described->desc;

	ret = lcd204_description_parse(desc, described->typed) ?:
	      lcd204_description_check_nodeless(desc) ?:
	      lcd204_description_check(desc, &described->config);
	if (!ret && !IS_ENABLED(CONFIG_I2C) && is_on_i2c(described))
		ret = lcd204_refuse(desc, "i2c_bus needs a kernel with I2C");
	if (!ret)
		return described;

	pr_err("display: %s\n", desc->text);
	kfree(described);
	return ERR_PTR(ret);
}

/*
 * Make room in the list for the display with these @words. That frees the displays that have
 * gone, and one that has lapsed and is now being described again. A parameter has one page to
 * answer in, and programs trust it to list every display.
 */
static int make_room(const char *words)
{
	struct lcd204_described *other, *next;
	size_t count = 0, length = strlen(words) + 1;

	list_for_each_entry_safe(other, next, &displays, node) {
		if (!device_is_registered(other->dev) ||
		    (READ_ONCE(other->request.lapsed) && !strcmp(other->request.words, words))) {
			destroy(other);
		} else {
			count++;
			length += strlen(other->request.words) + 1;
		}
	}
	if (length >= PAGE_SIZE) {
		pr_err("display: the descriptions together must be under %lu bytes\n", PAGE_SIZE);
		return -ENOSPC;
	}
	return count == MAX_DISPLAYS ? refuse_one_more() : 0;
}

static int make_device(struct lcd204_described *described)
{
	int ret;

	described->request.words = described->config.description;
	/* This stays if the driver core never calls the probe, as when it lacks memory. */
	described->request.result = -ENXIO;
	if (IS_ENABLED(CONFIG_I2C) && is_on_i2c(described))
		ret = lcd204_described_i2c_add(described);
	else
		ret = lcd204_described_gpio_add(described);
	if (!ret)
		ret = READ_ONCE(described->request.result);
	return ret == -EPROBE_DEFER ? 0 : ret;
}

static int add_display(const char *text)
{
	struct lcd204_described *described = read_display(text);
	int ret;

	if (IS_ERR(described))
		return PTR_ERR(described);

	ret = make_room(described->config.description);
	list_add_tail(&described->node, &displays);
	ret = ret ?: make_device(described);
	if (ret)
		destroy(described);
	return ret;
}

/* The kernel's command line is read before memory can be allocated, but its text lasts. */
static int keep_for_start(const char *text)
{
	/* A wrong description fails the load of a module before anything is registered. */
	struct lcd204_described *trial = __is_defined(MODULE) ? read_display(text) : NULL;

	if (IS_ERR(trial))
		return PTR_ERR(trial);
	kfree(trial);
	if (early_count == MAX_DISPLAYS)
		return refuse_one_more();
	early[early_count] = __is_defined(MODULE) ? kstrdup(text, GFP_KERNEL) : text;
	if (!early[early_count])
		return -ENOMEM;
	early_count++;
	return 0;
}

static void forget_early(void *unused)
{
	while (early_count && __is_defined(MODULE))
		kfree(early[--early_count]);
}

static int display_set(const char *text, const struct kernel_param *kp)
{
	if (state == NOT_STARTED)
		return keep_for_start(text);
	return state == STARTED ? add_display(text) : -ENODEV;
}

static int display_get(char *buffer, const struct kernel_param *kp)
{
	struct lcd204_described *described;
	int length = 0;

	list_for_each_entry(described, &displays, node)
		if (device_is_registered(described->dev))
			length += sysfs_emit_at(buffer, length, "%s\n", described->request.words);
	return length;
}

static const struct kernel_param_ops display_ops = {
	.set = display_set,
	.get = display_get,
	.free = forget_early,
};
module_param_cb(display, &display_ops, NULL, 0644);
MODULE_PARM_DESC(display, "Add a display, such as i2c_bus=1,addr=0x27,size=16x2; may be repeated");

static int remove_display_set(const char *name, const struct kernel_param *kp)
{
	struct lcd204_described *described;

	list_for_each_entry(described, &displays, node) {
		if (lcd204_name_belongs_to(name, described->dev)) {
			destroy(described);
			return 0;
		}
	}
	pr_err("remove_display needs a described display's name, such as lcd204 or lcd204-hall\n");
	return -ENODEV;
}

static const struct kernel_param_ops remove_display_ops = {
	.set = remove_display_set,
};
module_param_cb(remove_display, &remove_display_ops, NULL, 0200);
MODULE_PARM_DESC(remove_display, "Take the described display of this name away");

/* Remove every described display, and accept no more. */
void lcd204_parameter_stop(void)
{
	struct lcd204_described *described, *next;

	kernel_param_lock(THIS_MODULE);
	state = STOPPED;
	list_for_each_entry_safe_reverse(described, next, &displays, node)
		destroy(described);
	kernel_param_unlock(THIS_MODULE);
}

/*
 * Add the displays that were given while loading. A refused one fails the load of a
 * module. A driver that is built in cannot be loaded again, so it goes on without that one.
 */
int __init lcd204_parameter_start(void)
{
	unsigned int i;
	int ret = 0;

	kernel_param_lock(THIS_MODULE);
	state = STARTED;
	for (i = 0; i < early_count && !ret; i++) {
		ret = add_display(early[i]);
		if (!__is_defined(MODULE))
			ret = 0;
	}
	forget_early(NULL);
	kernel_param_unlock(THIS_MODULE);

	if (ret)
		lcd204_parameter_stop();
	/* modprobe takes EEXIST to mean that the module is loaded, and would report success. */
	return ret == -EEXIST ? -EBUSY : ret;
}
