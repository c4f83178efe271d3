/* SPDX-License-Identifier: GPL-2.0-only */
/* What makes the text visible: the backlight and the contrast. */
#ifndef LCD204_OPTICS_H
#define LCD204_OPTICS_H

#include <linux/ktime.h>
#include <linux/mutex.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "../bus/bus.h"

struct device;
struct gpio_desc;
struct pwm_device;

enum lcd204_bell {
	LCD204_BELL_IDLE,
	LCD204_BELL_FLASHING,
	LCD204_BELL_RESTING,
};

/* What the worker learnt about the panel from its last frame. */
enum lcd204_panel_news {
	LCD204_PANEL_UNCHANGED,
	LCD204_PANEL_REPAIRED,
	LCD204_PANEL_AWAY,
};

/**
 * struct lcd204_backlight - the backlight
 * @gpio: its switch on a GPIO line, or NULL
 * @pwm: its dimmer, or NULL
 * @bus: the display's bus if a part of the backlight is on that, or NULL
 * @switch_glass: if not NULL, @on turns the glass itself off and on, and this brings that about
 * @wq: the workqueue for @timed_work and @bell_work
 * @on: whether the user wants it on; write() sets this without waiting for @lock
 * @brightness: the percentage while it is on; write() sets this likewise
 * @lock: guards the hardware and the members below
 * @color: its red, green and blue at full brightness
 * @powered: the panel has power, so its inputs may be driven
 * @timed: the light is on until @timed_work runs, whatever @on says
 * @stuck: the last attempt to set the hardware met a stuck I2C bus
 * @bell: how far a bell's flash has got
 * @applied: the percentage that the hardware has, or negative if that is unknown
 * @error: the result of the last attempt to set the hardware
 * @retry_at: while there is an @error, the hardware is left alone until this time
 * @timed_work: ends @timed
 * @bell_work: advances @bell
 */
struct lcd204_backlight {
	struct gpio_desc *gpio;
	struct pwm_device *pwm;
	struct lcd204_bus *bus;
	void (*switch_glass)(struct lcd204_backlight *light);
	struct workqueue_struct *wq;
	bool on;
	unsigned int brightness;
	struct mutex lock;	/* see above */
	u8 color[3];
	bool powered;
	bool timed;
	bool stuck;
	enum lcd204_bell bell;
	int applied;
	int error;
	ktime_t retry_at;
	struct delayed_work timed_work;
	struct delayed_work bell_work;
};

static inline bool lcd204_backlight_exists(const struct lcd204_backlight *light)
{
	return light->gpio || light->pwm || light->bus || light->switch_glass;
}

static inline bool lcd204_backlight_dims(const struct lcd204_backlight *light)
{
	return light->pwm || (light->bus && light->bus->controls.has_dimmer);
}

static inline bool lcd204_glass_is_off(const struct lcd204_backlight *light)
{
	return light->switch_glass && !READ_ONCE(light->on);
}

/* An argument of lcd204_backlight_set() that leaves its setting as it is. */
#define LCD204_KEEP	(-1)

int lcd204_backlight_get(struct lcd204_backlight *light, struct device *dev,
			 struct workqueue_struct *wq, bool on, unsigned int brightness, u32 color);
void lcd204_backlight_add(struct lcd204_backlight *light, struct lcd204_bus *bus);
int lcd204_backlight_set(struct lcd204_backlight *light, int on, int brightness);
int lcd204_backlight_set_color(struct lcd204_backlight *light, const u8 color[3]);
int lcd204_backlight_update(struct lcd204_backlight *light, enum lcd204_panel_news panel,
			    bool bell, bool timed);
void lcd204_backlight_settle(struct lcd204_backlight *light);
int lcd204_backlight_power(struct lcd204_backlight *light, bool on);

int lcd204_led_register(struct lcd204_backlight *light, struct device *dev, const char *name);

struct lcd204_contrast {
	struct pwm_device *pwm;
	struct lcd204_bus *bus;	/* the display's bus if the register is on that, or NULL */
	struct mutex lock;	/* guards the PWM and the members below */
	unsigned int percent;
	bool powered;		/* the panel has power, so the PWM may run */
};

int lcd204_contrast_get(struct lcd204_contrast *contrast, struct device *dev,
			struct lcd204_bus *bus, unsigned int percent);
int lcd204_contrast_set(struct lcd204_contrast *contrast, unsigned int percent);
int lcd204_contrast_power(struct lcd204_contrast *contrast, bool on);

/* pwm.c */
int lcd204_pwm_check_names(struct device *dev);
struct pwm_device *lcd204_pwm_get(struct device *dev, const char *name);
int lcd204_pwm_set(struct pwm_device *pwm, unsigned int percent, bool enabled);

#endif
