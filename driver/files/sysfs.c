// SPDX-License-Identifier: GPL-2.0-only
/* The settings: files in /sys/class/misc/lcd204, and the module parameter. */
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/moduleparam.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "../compat.h"
#include "../description/words.h"
#include "files.h"

enum control {
	CONTROL_BACKLIGHT,
	CONTROL_BRIGHTNESS,
	CONTROL_COLOR,
	CONTROL_CONTRAST,
};

enum lcd204_dialect lcd204_default_dialect = LCD204_DIALECT_ANSI;

static int dialect_param_set(const char *value, const struct kernel_param *kp)
{
	int dialect = sysfs_match_string(lcd204_dialect_names, value);

	if (dialect < 0)
		return dialect;
	WRITE_ONCE(lcd204_default_dialect, dialect);
	return 0;
}

static int dialect_param_get(char *buf, const struct kernel_param *kp)
{
	return sysfs_emit(buf, "%s\n", lcd204_dialect_names[READ_ONCE(lcd204_default_dialect)]);
}

static const struct kernel_param_ops dialect_param_ops = {
	.set = dialect_param_set,
	.get = dialect_param_get,
};
module_param_cb(dialect, &dialect_param_ops, NULL, 0644);
MODULE_PARM_DESC(dialect, "Dialect that a display starts in: ansi (default) or charlcd");

static struct lcd204 *to_lcd(struct device *dev)
{
	return container_of(dev_get_drvdata(dev), struct lcd204, misc);
}

/* Returns what the display needs in order to have @control, or NULL if it has that. */
static const char *missing(struct lcd204 *lcd, enum control control)
{
	const struct {
		bool exists;
		const char *message;
	} controls[] = {
		[CONTROL_BACKLIGHT] = { lcd204_backlight_exists(&lcd->backlight),
			"backlight needs backlight-gpios, or pwms with pwm-names \"backlight\"; or the word pin_bl or board"
		},
		[CONTROL_BRIGHTNESS] = { lcd204_backlight_dims(&lcd->backlight),
			"brightness needs pwms with pwm-names \"backlight\", or the word board" },
		[CONTROL_COLOR] = { lcd->backlight.bus && lcd->bus->controls.has_color,
			"color needs a board or a pin_map with three colours" },
		[CONTROL_CONTRAST] = { lcd->contrast.pwm || lcd->contrast.bus,
			"contrast needs pwms with pwm-names \"contrast\"" },
	};

	return controls[control].exists ? NULL : controls[control].message;
}

/* The first attempt to set a control that is missing is logged. Reads are not: udev makes them. */
static int check_control(struct lcd204 *lcd, enum control control)
{
	const char *message = missing(lcd, control);

	if (!message)
		return 0;
	if (!test_and_set_bit(control, &lcd->reported))
		dev_notice(lcd->dev, "%s\n", message);
	return -EOPNOTSUPP;
}

static ssize_t show_control(struct lcd204 *lcd, enum control control, char *buf,
			    unsigned int value)
{
	return missing(lcd, control) ? -EOPNOTSUPP : sysfs_emit(buf, "%u\n", value);
}

/* Returns the number, or -EINVAL. */
static int parse_number(const char *buf, unsigned int max)
{
	unsigned int value;

	if (kstrtouint(buf, 10, &value) || value > max)
		return -EINVAL;
	return value;
}

static ssize_t backlight_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd204 *lcd = to_lcd(dev);

	return show_control(lcd, CONTROL_BACKLIGHT, buf, READ_ONCE(lcd->backlight.on));
}

static ssize_t backlight_store(struct device *dev, struct device_attribute *attr,
			       const char *buf, size_t count)
{
	struct lcd204 *lcd = to_lcd(dev);
	bool on;
	int ret;

	ret = check_control(lcd, CONTROL_BACKLIGHT) ?: kstrtobool(buf, &on);
	if (ret)
		return ret;
	return lcd204_backlight_set(&lcd->backlight, on, LCD204_KEEP) ?: count;
}
static DEVICE_ATTR_RW(backlight);

static ssize_t brightness_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd204 *lcd = to_lcd(dev);

	return show_control(lcd, CONTROL_BRIGHTNESS, buf, READ_ONCE(lcd->backlight.brightness));
}

static ssize_t brightness_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct lcd204 *lcd = to_lcd(dev);
	int percent = check_control(lcd, CONTROL_BRIGHTNESS) ?: parse_number(buf, LCD204_PERCENT);

	if (percent < 0)
		return percent;
	return lcd204_backlight_set(&lcd->backlight, LCD204_KEEP, percent) ?: count;
}
static DEVICE_ATTR_RW(brightness);

static ssize_t color_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd204 *lcd = to_lcd(dev);
	ssize_t ret;

	if (missing(lcd, CONTROL_COLOR))
		return -EOPNOTSUPP;
	mutex_lock(&lcd->backlight.lock);
	ret = sysfs_emit(buf, "%3phN\n", lcd->backlight.color);
	mutex_unlock(&lcd->backlight.lock);
	return ret;
}

static ssize_t color_store(struct device *dev, struct device_attribute *attr, const char *buf,
			   size_t count)
{
	const char *digits = buf + (*buf == '#');
	struct lcd204 *lcd = to_lcd(dev);
	u8 color[3];
	int ret;

	ret = check_control(lcd, CONTROL_COLOR);
	if (ret)
		return ret;
	if (hex2bin(color, digits, sizeof(color)) || !sysfs_streq(digits + 2 * sizeof(color), ""))
		return -EINVAL;
	return lcd204_backlight_set_color(&lcd->backlight, color) ?: count;
}
static DEVICE_ATTR_RW(color);

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd204 *lcd = to_lcd(dev);

	return show_control(lcd, CONTROL_CONTRAST, buf, READ_ONCE(lcd->contrast.percent));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct lcd204 *lcd = to_lcd(dev);
	int percent = check_control(lcd, CONTROL_CONTRAST) ?: parse_number(buf, LCD204_PERCENT);

	if (percent < 0)
		return percent;
	return lcd204_contrast_set(&lcd->contrast, percent) ?: count;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_lcd(dev)->config.layout.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_lcd(dev)->config.layout.cols);
}
static DEVICE_ATTR_RO(columns);

static ssize_t description_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", to_lcd(dev)->config.description);
}
static DEVICE_ATTR_RO(description);

static ssize_t pin_map_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct lcd204_bus *bus = to_lcd(dev)->bus;

	return sysfs_emit(buf, "%s %s\n", READ_ONCE(bus->map.name), READ_ONCE(bus->map.origin));
}
static DEVICE_ATTR_RO(pin_map);

static ssize_t font_rom_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcd204_rom_names[READ_ONCE(to_lcd(dev)->rom)]);
}

static ssize_t font_rom_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	int rom = sysfs_match_string(lcd204_rom_names, buf);
	struct lcd204 *lcd = to_lcd(dev);

	if (rom < 0)
		return rom;

	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->rom, rom);
	lcd204_screen_changed(lcd);
	mutex_unlock(&lcd->lock);
	return count;
}
static DEVICE_ATTR_RW(font_rom);

static ssize_t dialect_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", lcd204_dialect_names[READ_ONCE(to_lcd(dev)->dialect)]);
}

static ssize_t dialect_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	int dialect = sysfs_match_string(lcd204_dialect_names, buf);
	struct lcd204 *lcd = to_lcd(dev);

	if (dialect < 0)
		return dialect;

	mutex_lock(&lcd->lock);
	if (dialect != lcd->dialect) {
		WRITE_ONCE(lcd->dialect, dialect);
		lcd204_screen_reset_modes(&lcd->screen);
		lcd204_screen_changed(lcd);
	}
	mutex_unlock(&lcd->lock);
	return count;
}
static DEVICE_ATTR_RW(dialect);

static ssize_t tty_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_lcd(dev)->tty));
}

static ssize_t tty_store(struct device *dev, struct device_attribute *attr, const char *buf,
			 size_t count)
{
	bool tty;

	if (kstrtobool(buf, &tty))
		return -EINVAL;
	WRITE_ONCE(to_lcd(dev)->tty, tty);
	return count;
}
static DEVICE_ATTR_RW(tty);

static ssize_t refresh_interval_ms_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(to_lcd(dev)->worker.repair_ms));
}

static ssize_t refresh_interval_ms_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	int ms = parse_number(buf, INT_MAX);
	struct lcd204 *lcd = to_lcd(dev);

	if (ms < 0)
		return ms;

	mutex_lock(&lcd->lock);
	WRITE_ONCE(lcd->worker.repair_ms, ms);
	lcd204_schedule_repair(lcd);
	mutex_unlock(&lcd->lock);
	return count;
}
static DEVICE_ATTR_RW(refresh_interval_ms);

static ssize_t shutdown_message_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct lcd204 *lcd = to_lcd(dev);
	ssize_t ret;

	mutex_lock(&lcd->lock);
	ret = sysfs_emit(buf, "%s\n", lcd->messages.shutdown ?: "");
	mutex_unlock(&lcd->lock);
	return ret;
}

static ssize_t shutdown_message_store(struct device *dev, struct device_attribute *attr,
				      const char *buf, size_t count)
{
	return lcd204_set_shutdown_message(to_lcd(dev), buf, count) ?: count;
}
static DEVICE_ATTR_RW(shutdown_message);

static struct attribute *lcd204_attrs[] = {
	&dev_attr_backlight.attr,
	&dev_attr_brightness.attr,
	&dev_attr_color.attr,
	&dev_attr_contrast.attr,
	&dev_attr_rows.attr,
	&dev_attr_columns.attr,
	&dev_attr_description.attr,
	&dev_attr_pin_map.attr,
	&dev_attr_font_rom.attr,
	&dev_attr_dialect.attr,
	&dev_attr_tty.attr,
	&dev_attr_refresh_interval_ms.attr,
	&dev_attr_shutdown_message.attr,
	NULL
};

static umode_t lcd204_attr_mode(struct kobject *kobj, struct attribute *attr, int index)
{
	if (attr == &dev_attr_pin_map.attr && !to_lcd(kobj_to_dev(kobj))->bus->map.name)
		return 0;
	return attr->mode;
}

static const struct attribute_group lcd204_group = {
	.is_visible = lcd204_attr_mode,
	.attrs = lcd204_attrs,
};

const struct attribute_group *lcd204_groups[] = {
	&lcd204_group,
	NULL
};
