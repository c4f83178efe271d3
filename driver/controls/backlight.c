// SPDX-License-Identifier: GPL-2.0-only
/* The backlight, on a GPIO, a PWM or both. */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/jiffies.h>

#include "../line.h"
#include "backlight.h"
#include "pwm.h"

/* The rest keeps a stream of bells from holding the light off, or strobing it. */
#define BELL_FLASH_MS	150
#define BELL_REST_MS	350
#define TIMED_MS	4000

/* On a stuck I2C bus each try takes a second, and unbinding makes several. */
#define RETRY_MS	5000

#define UNKNOWN		(-1)

static int set_switch(struct lcd204_backlight *light, bool on)
{
	if (light->gpio && !gpiod_cansleep(light->gpio))
		lcd204_line_pull(light->gpio, on);
	/* Unlike gpiod_set_value_cansleep(), this reports failure on every kernel. */
	return gpiod_direction_output(light->gpio, on) ?:
	       light->remote ? light->remote(light->remote_data, on) : 0;
}

static int apply(struct lcd204_backlight *light)
{
	bool lit = (READ_ONCE(light->on) || light->timed) != (light->bell == LCD204_BELL_FLASHING);
	int level = lit && light->powered ? light->brightness : 0;
	ktime_t start;
	int ret;

	lockdep_assert_held(&light->lock);
	if (level == light->applied)
		return 0;
	start = ktime_get();
	if (ktime_before(start, light->retry_at))
		return -ETIMEDOUT;

	ret = lcd204_pwm_set(light->pwm, level, light->powered) ?: set_switch(light, level > 0);
	light->applied = ret ? UNKNOWN : level;
	if (ret && ktime_ms_delta(ktime_get(), start) > LCD204_STUCK_MS)
		light->retry_at = ktime_add_ms(ktime_get(), RETRY_MS);
	return ret;
}

static void run_after(struct lcd204_backlight *light, struct delayed_work *work, unsigned int ms)
{
	mod_delayed_work(light->wq, work, msecs_to_jiffies(ms));
}

static void bell_work(struct work_struct *work)
{
	struct lcd204_backlight *light = container_of(work, typeof(*light), bell_work.work);

	mutex_lock(&light->lock);
	if (light->bell == LCD204_BELL_FLASHING) {
		light->bell = LCD204_BELL_RESTING;
		run_after(light, &light->bell_work, BELL_REST_MS);
	} else {
		light->bell = LCD204_BELL_IDLE;
	}
	apply(light);
	mutex_unlock(&light->lock);
}

static void timed_work(struct work_struct *work)
{
	struct lcd204_backlight *light = container_of(work, typeof(*light), timed_work.work);

	mutex_lock(&light->lock);
	light->timed = false;
	apply(light);
	mutex_unlock(&light->lock);
}

int lcd204_backlight_get(struct lcd204_backlight *light, struct device *dev,
			 struct workqueue_struct *wq)
{
	light->wq = wq;
	mutex_init(&light->lock);
	INIT_DELAYED_WORK(&light->bell_work, bell_work);
	INIT_DELAYED_WORK(&light->timed_work, timed_work);
	light->on = true;
	light->brightness = LCD204_PERCENT;

	light->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(light->gpio))
		return dev_err_probe(dev, PTR_ERR(light->gpio),
				     "backlight-gpios must be a free line of a working GPIO chip\n");

	light->pwm = lcd204_pwm_get(dev, "backlight");
	return PTR_ERR_OR_ZERO(light->pwm);
}

/* Add a switch. If it does not answer now, the next update tries again. */
void lcd204_backlight_add(struct lcd204_backlight *light, int (*remote)(void *data, bool on),
			  void *data)
{
	mutex_lock(&light->lock);
	light->remote = remote;
	light->remote_data = data;
	light->applied = UNKNOWN;
	apply(light);
	mutex_unlock(&light->lock);
}

/* Change either setting or both. If the hardware fails, they stay as they were. */
int lcd204_backlight_set(struct lcd204_backlight *light, int on, int brightness)
{
	unsigned int old_brightness;
	bool old_on;
	int ret;

	mutex_lock(&light->lock);
	old_on = READ_ONCE(light->on);
	old_brightness = light->brightness;
	if (on != LCD204_KEEP)
		WRITE_ONCE(light->on, on);
	if (brightness != LCD204_KEEP)
		WRITE_ONCE(light->brightness, brightness);

	ret = apply(light);
	if (ret) {
		WRITE_ONCE(light->on, old_on);
		WRITE_ONCE(light->brightness, old_brightness);
	}
	mutex_unlock(&light->lock);
	return ret;
}

/* Begin a @bell's flash, or light up for a @timed while, at the next update. */
void lcd204_backlight_flash(struct lcd204_backlight *light, bool bell, bool timed)
{
	if (!lcd204_backlight_exists(light) || !(bell || timed))
		return;

	mutex_lock(&light->lock);
	if (bell && light->bell == LCD204_BELL_IDLE) {
		light->bell = LCD204_BELL_FLASHING;
		run_after(light, &light->bell_work, BELL_FLASH_MS);
	}
	if (timed) {
		light->timed = true;
		run_after(light, &light->timed_work, TIMED_MS);
	}
	mutex_unlock(&light->lock);
}

/*
 * Catch up with @on and with earlier failures. After a @repair of the display,
 * set the hardware whatever it is thought to be.
 */
int lcd204_backlight_update(struct lcd204_backlight *light, bool repair)
{
	int ret;

	mutex_lock(&light->lock);
	if (repair) {
		light->applied = UNKNOWN;
		light->retry_at = 0;
	}
	ret = apply(light);
	mutex_unlock(&light->lock);
	return ret;
}

/* Cut any flash short. The caller has seen to it that no new one begins. */
void lcd204_backlight_settle(struct lcd204_backlight *light)
{
	cancel_delayed_work_sync(&light->bell_work);
	cancel_delayed_work_sync(&light->timed_work);

	mutex_lock(&light->lock);
	light->bell = LCD204_BELL_IDLE;
	light->timed = false;
	apply(light);
	mutex_unlock(&light->lock);
}

int lcd204_backlight_power(struct lcd204_backlight *light, bool on)
{
	int ret;

	mutex_lock(&light->lock);
	light->powered = on;
	light->applied = UNKNOWN;
	ret = apply(light);
	mutex_unlock(&light->lock);
	return ret;
}
