// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight. It may have a switch on a GPIO line, a switch or a dimmer on the
 * display's own bus, a PWM that dims it, or several of these. Each function here changes
 * what is wanted and then has try_settings(), which alone touches the hardware, show it.
 */
#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/jiffies.h>
#include <linux/string.h>

#include "../line.h"
#include "optics.h"

/*
 * A bell inverts the light for a moment, and further bells are then ignored for a
 * while. Otherwise a stream of bells would keep the light off, or strobe it.
 */
#define BELL_FLASH_MS	150
#define BELL_REST_MS	350

/* How long the light stays on for the charlcd dialect's ESC [ L *. */
#define TIMED_MS	4000

/*
 * How long hardware that keeps failing is left alone. Some I2C adapters log every
 * failure, and on a stuck bus each attempt takes a second.
 */
#define RETRY_MS	5000

#define PERCENT_UNKNOWN	(-1)

static int set_hardware(struct lcd204_backlight *light, unsigned int percent)
{
	struct lcd204_bus *bus = light->bus;
	int ret = lcd204_pwm_set(light->pwm, percent, light->powered);

	if (ret)
		return ret;
	if (light->gpio && !gpiod_cansleep(light->gpio))
		lcd204_line_pull(light->gpio, percent > 0);
	/* Unlike gpiod_set_value_cansleep(), this call reports failure on every kernel. */
	ret = gpiod_direction_output(light->gpio, percent > 0);
	return ret || !bus ? ret : bus->backend->set_light(bus, percent, light->color);
}

static void back_off(struct lcd204_backlight *light)
{
	light->retry_at = ktime_add_ms(ktime_get(), RETRY_MS);
}

/* Set the hardware as these two settings and the rest of @light would have it. */
static int try_settings(struct lcd204_backlight *light, bool on, unsigned int brightness)
{
	bool lit = (on || light->timed) != (light->bell == LCD204_BELL_FLASHING);
	int percent = lit && light->powered ? brightness : 0;
	unsigned long start;
	int ret;

	lockdep_assert_held(&light->lock);
	if (percent == light->applied)
		return 0;
	if (light->error && ktime_before(ktime_get(), light->retry_at))
		return light->error;

	start = jiffies;
	ret = set_hardware(light, percent);
	light->stuck = ret && lcd204_line_is_stuck(start);
	/* One quick failure may be a passing fault, so it takes a second one to back off. */
	if (light->stuck || (ret && light->error))
		back_off(light);
	light->error = ret;
	light->applied = ret ? PERCENT_UNKNOWN : percent;
	return ret;
}

static int apply(struct lcd204_backlight *light)
{
	return try_settings(light, READ_ONCE(light->on), READ_ONCE(light->brightness));
}

static void bell_work(struct work_struct *work)
{
	struct lcd204_backlight *light = container_of(work, typeof(*light), bell_work.work);

	mutex_lock(&light->lock);
	if (light->bell == LCD204_BELL_FLASHING) {
		light->bell = LCD204_BELL_RESTING;
		mod_delayed_work(light->wq, &light->bell_work, msecs_to_jiffies(BELL_REST_MS));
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

/* The last three arguments are its first settings. @color is 0xRRGGBB. */
int lcd204_backlight_get(struct lcd204_backlight *light, struct device *dev,
			 struct workqueue_struct *wq, bool on, unsigned int brightness, u32 color)
{
	*light = (struct lcd204_backlight){
		.wq = wq,
		.on = on,
		.brightness = brightness,
		.color = { color >> 16, (color >> 8) & U8_MAX, color & U8_MAX },
	};
	mutex_init(&light->lock);
	INIT_DELAYED_WORK(&light->bell_work, bell_work);
	INIT_DELAYED_WORK(&light->timed_work, timed_work);

	light->gpio = devm_gpiod_get_optional(dev, "backlight", GPIOD_OUT_LOW);
	if (IS_ERR(light->gpio))
		return dev_err_probe(dev, PTR_ERR(light->gpio),
				     "backlight-gpios must be a free line of a working GPIO chip\n");

	light->pwm = lcd204_pwm_get(dev, "backlight");
	return PTR_ERR_OR_ZERO(light->pwm);
}

/* Add the part that is on the display's bus. If it does not answer now, an update tries again. */
void lcd204_backlight_add(struct lcd204_backlight *light, struct lcd204_bus *bus)
{
	mutex_lock(&light->lock);
	light->bus = bus;
	light->applied = PERCENT_UNKNOWN;
	apply(light);
	mutex_unlock(&light->lock);
}

/*
 * Change @on, @brightness or both. They are stored only once the hardware has taken them,
 * so a failure has nothing to take back, and cannot undo what a write() has set meanwhile.
 */
int lcd204_backlight_set(struct lcd204_backlight *light, int on, int brightness)
{
	int ret;

	mutex_lock(&light->lock);
	ret = try_settings(light, on == LCD204_KEEP ? READ_ONCE(light->on) : on,
			   brightness == LCD204_KEEP ? READ_ONCE(light->brightness) : brightness);
	if (!ret && on != LCD204_KEEP)
		WRITE_ONCE(light->on, on);
	if (!ret && brightness != LCD204_KEEP)
		WRITE_ONCE(light->brightness, brightness);
	mutex_unlock(&light->lock);

	if (!ret && light->switch_glass)
		light->switch_glass(light);
	return ret;
}

/* If the hardware fails, the colour stays as it was. */
int lcd204_backlight_set_color(struct lcd204_backlight *light, const u8 color[3])
{
	u8 old[sizeof(light->color)];
	int ret;

	mutex_lock(&light->lock);
	memcpy(old, light->color, sizeof(old));
	memcpy(light->color, color, sizeof(old));
	light->applied = PERCENT_UNKNOWN;
	ret = apply(light);
	if (ret)
		memcpy(light->color, old, sizeof(old));
	mutex_unlock(&light->lock);
	return ret;
}

/*
 * write() changes the settings without touching the hardware, and an earlier change may have
 * failed. So the worker calls this after every frame, and @panel says how that frame went.
 * It also starts the flash of a @bell, or a @timed spell of light.
 */
int lcd204_backlight_update(struct lcd204_backlight *light, enum lcd204_panel_news panel,
			    bool bell, bool timed)
{
	int ret;

	if (!lcd204_backlight_exists(light))
		return 0;

	mutex_lock(&light->lock);
	if (bell && light->bell == LCD204_BELL_IDLE) {
		light->bell = LCD204_BELL_FLASHING;
		mod_delayed_work(light->wq, &light->bell_work, msecs_to_jiffies(BELL_FLASH_MS));
	}
	if (timed) {
		light->timed = true;
		mod_delayed_work(light->wq, &light->timed_work, msecs_to_jiffies(TIMED_MS));
	}
	if (panel == LCD204_PANEL_REPAIRED) {
		/* Whatever upset the panel may have reset the light's hardware too. */
		light->applied = PERCENT_UNKNOWN;
		light->retry_at = 0;
	} else if (panel == LCD204_PANEL_AWAY && light->error) {
		/* Both have failed, so the light has most likely gone with the panel. */
		back_off(light);
	}
	ret = apply(light);
	mutex_unlock(&light->lock);
	return ret;
}

/* End a bell's flash or a timed spell now. The worker has stopped, so no new one begins. */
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

/* While the panel has no power the light's lines are kept low, whatever the settings say. */
int lcd204_backlight_power(struct lcd204_backlight *light, bool on)
{
	int ret;

	mutex_lock(&light->lock);
	light->powered = on;
	/* A change of power is worth another attempt, unless that would take a second. */
	if (!light->stuck)
		light->retry_at = 0;
	light->applied = PERCENT_UNKNOWN;
	ret = apply(light);
	mutex_unlock(&light->lock);
	return ret;
}
