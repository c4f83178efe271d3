// SPDX-License-Identifier: GPL-2.0-only
/*
 * Showing the reason for a kernel panic.
 *
 * By now the other CPUs have been stopped, perhaps in the middle of a write, a frame or
 * a byte. So this code takes no lock, and trusts no state that they could have been
 * changing. It then sends an ordinary repair, with the bus told to spin and not sleep.
 */
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/panic_notifier.h>

#include "lcd204.h"
#include "terminal/terminal.h"

/* The most time spent waiting. With the pin changes, the notifier returns within 50 ms. */
#define BUDGET_NS	(44 * NSEC_PER_MSEC)

/* Print @text as plain ASCII, and stop when @room is used up, so that its start stays. */
static void print(struct lcd204_screen *screen, const char *text, unsigned int *room)
{
	for (; *text && *room; text++, --*room)
		lcd204_term_print(screen, *text >= ' ' && *text <= '~' ? *text : ' ');
}

static int lcd204_panic(struct notifier_block *block, unsigned long event, void *reason)
{
	struct lcd204 *lcd = container_of(block, struct lcd204, panic);
	const struct lcd204_layout *layout = &lcd->config.layout;
	unsigned int room = layout->rows * layout->cols, i;
	struct gpio_desc *light = lcd->backlight.gpio;
	struct lcd204_picture picture;

	/* In suspend the panel may have no power. */
	if (lcd->state == LCD204_PAUSED || !lcd204_has_power(lcd))
		return NOTIFY_DONE;

	lcd204_init_screen(lcd);
	print(&lcd->screen, "Panic: ", &room);
	print(&lcd->screen, reason ?: "", &room);

	for (i = 0; i < layout->controllers; i++) {
		lcd->parts[i].glyphs = (struct lcd204_glyphs){ };
		lcd204_frame_forget(&lcd->parts[i].encoder.glass);
	}
	lcd204_output_render(&lcd->output, &lcd->screen, lcd->rom);
	lcd204_output_take(&lcd->output, &picture, false);

	lcd->bus->panicking = true;
	lcd->bus->timing.budget_ns = BUDGET_NS;
	lcd204_output_send(&lcd->output, &picture, LCD204_NEED_REPAIR);
	if (light && !gpiod_cansleep(light))
		gpiod_set_value(light, 1);
	return NOTIFY_DONE;
}

int lcd204_panic_check(struct lcd204 *lcd)
{
	if (lcd->config.panic_indicator && lcd->bus->remote)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "panic-indicator needs lines that can be set without sleeping\n");
	return 0;
}

static void lcd204_panic_unregister(void *block)
{
	atomic_notifier_chain_unregister(&panic_notifier_list, block);
}

int lcd204_panic_register(struct lcd204 *lcd)
{
	if (!lcd->config.panic_indicator)
		return 0;

	lcd->panic.notifier_call = lcd204_panic;
	atomic_notifier_chain_register(&panic_notifier_list, &lcd->panic);
	return devm_add_action_or_reset(lcd->dev, lcd204_panic_unregister, &lcd->panic);
}
