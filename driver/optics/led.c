// SPDX-License-Identifier: GPL-2.0-only
/* The backlight as an LED class device. */
#include <linux/device.h>
#include <linux/leds.h>
#include <linux/reboot.h>
#include <uapi/linux/uleds.h>

#include "../private.h"
#include "optics.h"

struct lcd204_led {
	struct led_classdev cdev;
	struct lcd204_backlight *light;
	struct notifier_block reboot;	/* closes the LED before the system goes down */
	bool closed;			/* the LED core no longer controls the light */
	char name[LED_MAX_NAME_SIZE];
};

static enum led_brightness lcd204_led_get(struct led_classdev *cdev)
{
	struct lcd204_backlight *light = container_of(cdev, struct lcd204_led, cdev)->light;

	if (!READ_ONCE(light->on))
		return LED_OFF;
	return lcd204_backlight_dims(light) ? READ_ONCE(light->brightness) : LED_ON;
}

static int lcd204_led_set(struct led_classdev *cdev, enum led_brightness value)
{
	struct lcd204_led *led = container_of(cdev, struct lcd204_led, cdev);
	bool dims = lcd204_backlight_dims(led->light);
	int ret;

	if (READ_ONCE(led->closed))
		return 0;

	ret = lcd204_backlight_set(led->light, value != LED_OFF,
				   value && dims ? (int)value : LCD204_KEEP);
	/* The LED core logs each error, so blinking a light that is away would fill the log. */
	return lcd204_led_is_blinking(cdev) ? 0 : ret;
}

/*
 * The last text should stay readable after unbinding and shutdown. But the LED core
 * turns an LED off when it removes a trigger, even with LED_RETAIN_AT_SHUTDOWN. So
 * take the light away from it first. A light that was blinking is left on.
 */
static void lcd204_led_close(void *data)
{
	struct lcd204_led *led = data;

	/*
	 * The LED core stops the trigger before it removes its sysfs files. A write
	 * to one of them in between would leave a timer running in freed memory.
	 */
	mutex_lock(&led->cdev.led_access);
	led_sysfs_disable(&led->cdev);
	mutex_unlock(&led->cdev.led_access);

	/* The first flush delivers the user's last change; the second waits out a trigger's. */
	lcd204_led_flush(&led->cdev);
	WRITE_ONCE(led->closed, true);
	lcd204_led_flush(&led->cdev);

	if (lcd204_led_is_blinking(&led->cdev))
		lcd204_backlight_set(led->light, true, LCD204_KEEP);
}

static int lcd204_led_reboot(struct notifier_block *block, unsigned long event, void *command)
{
	lcd204_led_close(container_of(block, struct lcd204_led, reboot));
	return NOTIFY_DONE;
}

int lcd204_led_register(struct lcd204_backlight *light, struct device *dev, const char *name)
{
	struct lcd204_led *led;
	int ret;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !lcd204_backlight_exists(light))
		return 0;

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	snprintf(led->name, sizeof(led->name), "%s::backlight", name);
	led->cdev.name = led->name;
	led->light = light;
	led->cdev.max_brightness = lcd204_backlight_dims(light) ? LCD204_PERCENT : LED_ON;
	led->cdev.brightness_get = lcd204_led_get;
	led->cdev.brightness_set_blocking = lcd204_led_set;
	led->cdev.flags = LED_RETAIN_AT_SHUTDOWN;
	ret = devm_led_classdev_register(dev, &led->cdev);
	if (ret)
		return ret;

	/* The heartbeat and activity triggers remove themselves in notifiers of priority 0. */
	led->reboot.priority = 1;
	led->reboot.notifier_call = lcd204_led_reboot;
	return devm_add_action_or_reset(dev, lcd204_led_close, led) ?:
	       devm_register_reboot_notifier(dev, &led->reboot);
}
