// SPDX-License-Identifier: GPL-2.0-only
/* The life of one display, whatever its bus: creation, suspend, shutdown and removal. */
#include <linux/device.h>
#include <linux/pinctrl/consumer.h>
#include <linux/pm.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "lcd204.h"
#include "optics/optics.h"

static void lcd204_free(struct kref *ref)
{
	struct lcd204 *lcd = container_of(ref, struct lcd204, ref);

	mutex_destroy(&lcd->lock);
	kfree(lcd->messages.shutdown);
	kfree(lcd);
}

void lcd204_put(struct lcd204 *lcd)
{
	kref_put(&lcd->ref, lcd204_free);
}

static void lcd204_put_action(void *lcd)
{
	lcd204_put(lcd);
}

/* Show all that has been written, and from then on leave the hardware alone. */
static void lcd204_stop(struct lcd204 *lcd, enum lcd204_state state)
{
	WRITE_ONCE(lcd->bus->stopping, true);
	mutex_lock(&lcd->lock);
	if (state == LCD204_GONE && lcd204_cover_end_all(lcd))
		lcd204_screen_changed(lcd);
	lcd204_hold_end_all(lcd);
	lcd204_worker_stop(lcd, state);
	mutex_unlock(&lcd->lock);

	/* In suspend a writer can begin another hold, so its timer must go on working. */
	if (state == LCD204_GONE) {
		cancel_delayed_work_sync(&lcd->hold.work);
		wake_up_all(&lcd->gone);
	}
	lcd204_worker_drain(lcd);
	lcd204_backlight_settle(&lcd->backlight);
}

static void lcd204_stop_action(void *data)
{
	struct lcd204 *lcd = data;

	lcd204_stop(lcd, LCD204_GONE);
	lcd204_bus_release(lcd->bus);
	/* Without a supply to cut, the light and the text are left as they are. */
	if (lcd->power.vdd)
		lcd204_power_off(lcd);
}

static int lcd204_get_hardware(struct lcd204 *lcd)
{
	const struct lcd204_first_values *first = &lcd->config.first;
	struct device *dev = lcd->dev;

	return lcd204_panic_check(lcd) ?: lcd204_pwm_check_names(dev) ?:
	       lcd204_backlight_get(&lcd->backlight, dev, lcd204_wq, first->backlight,
				    first->brightness, first->color) ?:
	       lcd204_contrast_get(&lcd->contrast, dev, lcd->bus, first->contrast) ?:
	       lcd204_power_get(lcd);
}

/* An OLED with no brightness register is switched by its frames, so send one and wait for it. */
static void lcd204_switch_glass(struct lcd204_backlight *light)
{
	struct lcd204 *lcd = container_of(light, struct lcd204, backlight);

	mutex_lock(&lcd->lock);
	lcd204_screen_changed(lcd);
	lcd204_sync(lcd);
	mutex_unlock(&lcd->lock);
}

static int lcd204_start(struct lcd204 *lcd)
{
	int ret;

	lcd204_init_screen(lcd);
	lcd->rom = lcd->config.rom;
	lcd->tty = lcd->config.first.tty;
	if (lcd->config.type->is_oled && !lcd->config.type->brightness)
		lcd->backlight.switch_glass = lcd204_switch_glass;
	lcd204_output_init(&lcd->output, lcd->dev, &lcd->config, lcd->bus, lcd->parts);
	lcd204_worker_init(lcd);
	lcd204_hold_init(lcd);
	lcd204_show_boot_message(lcd);

	ret = devm_add_action_or_reset(lcd->dev, lcd204_stop_action, lcd);
	if (ret)
		return ret;

	ret = lcd204_power_on(lcd);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot turn on vdd-supply and pwms\n");

	/* A missing panel does not fail the probe, since the worker keeps looking for it. */
	lcd204_worker_start(lcd);
	mutex_lock(&lcd->lock);
	lcd204_sync(lcd);
	mutex_unlock(&lcd->lock);

	/* The first frame has detected a backpack's pin map, which says if it has a light. */
	if (lcd->bus->controls.has_light)
		lcd204_backlight_add(&lcd->backlight, lcd->bus);
	return lcd204_panic_register(lcd);
}

/* Make a display, start its panel and show the boot message. Unbinding @dev stops it. */
struct lcd204 *lcd204_create(struct device *dev, const struct lcd204_config *config,
			     struct lcd204_bus *bus, const char *name, enum lcd204_dialect dialect)
{
	const struct lcd204_layout *layout = &config->layout;
	size_t cells = layout->rows * layout->cols * sizeof(struct lcd204_cell);
	struct lcd204 *lcd;
	int ret;

	lcd = kzalloc(size_add(struct_size(lcd, parts, layout->controllers), cells), GFP_KERNEL);
	if (!lcd)
		return ERR_PTR(-ENOMEM);

	kref_init(&lcd->ref);
	mutex_init(&lcd->lock);
	init_waitqueue_head(&lcd->gone);
	INIT_LIST_HEAD(&lcd->covers);
	lcd->dev = dev;
	lcd->config = *config;
	lcd->bus = bus;
	lcd->dialect = dialect;
	strscpy(lcd->file_name, name, sizeof(lcd->file_name));
	dev_set_drvdata(dev, lcd);

	ret = devm_add_action_or_reset(dev, lcd204_put_action, lcd) ?: lcd204_get_hardware(lcd) ?:
	      lcd204_start(lcd);
	return ret ? ERR_PTR(ret) : lcd;
}

/* The supply stays on, so that the shutdown message can be read. */
void lcd204_shutdown(struct device *dev)
{
	struct lcd204 *lcd = dev_get_drvdata(dev);

	lcd204_show_shutdown_message(lcd);
	lcd204_stop(lcd, LCD204_GONE);
	lcd204_bus_release(lcd->bus);
}

static int lcd204_resume(struct device *dev)
{
	struct lcd204 *lcd = dev_get_drvdata(dev);
	int ret;

	WRITE_ONCE(lcd->bus->stopping, false);
	/* If this fails, the worker tries it again before each frame. */
	ret = lcd204_power_on(lcd);
	pinctrl_pm_select_default_state(dev);
	lcd204_worker_start(lcd);
	return ret;
}

static int lcd204_suspend(struct device *dev)
{
	struct lcd204 *lcd = dev_get_drvdata(dev);
	int ret;

	lcd204_stop(lcd, LCD204_PAUSED);
	/*
	 * A stopped PWM may be low, which would light an active-low backlight. The pins'
	 * sleep state lets a board prevent that.
	 */
	pinctrl_pm_select_sleep_state(dev);
	ret = lcd204_power_off(lcd);
	/* The PM core does not resume the device that failed. */
	if (ret)
		lcd204_resume(dev);
	return ret;
}

const struct dev_pm_ops lcd204_pm_ops = {
	SYSTEM_SLEEP_PM_OPS(lcd204_suspend, lcd204_resume)
};
