// SPDX-License-Identifier: GPL-2.0-only
/* The backlight as an LED class device. */
#include <linux/device.h>
#include <linux/leds.h>

#include "backlight.h"
#include "pwm.h"

struct lcd204_led {
	struct led_classdev cdev;
	struct lcd204_backlight *light;
};

static struct lcd204_backlight *light_of(struct led_classdev *cdev)
{
	return container_of(cdev, struct lcd204_led, cdev)->light;
}

static enum led_brightness lcd204_led_get(struct led_classdev *cdev)
{
	struct lcd204_backlight *light = light_of(cdev);

	if (!READ_ONCE(light->on))
		return LED_OFF;
	return light->pwm ? READ_ONCE(light->brightness) : LED_ON;
}

static int lcd204_led_set(struct led_classdev *cdev, enum led_brightness level)
{
	struct lcd204_backlight *light = light_of(cdev);

	return lcd204_backlight_set(light, level != LED_OFF,
				    level && light->pwm ? (int)level : LCD204_KEEP);
}

int lcd204_led_register(struct lcd204_backlight *light, struct device *dev, const char *name)
{
	struct lcd204_led *led;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !lcd204_backlight_exists(light))
		return 0;

	led = devm_kzalloc(dev, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->cdev.name = devm_kasprintf(dev, GFP_KERNEL, "%s::backlight", name);
	if (!led->cdev.name)
		return -ENOMEM;

	led->light = light;
	led->cdev.max_brightness = light->pwm ? LCD204_PERCENT : LED_ON;
	led->cdev.brightness_get = lcd204_led_get;
	led->cdev.brightness_set_blocking = lcd204_led_set;
	/* The last message should stay readable after rmmod. */
	led->cdev.flags = LED_RETAIN_AT_SHUTDOWN;
	return devm_led_classdev_register(dev, &led->cdev);
}
