// SPDX-License-Identifier: GPL-2.0-only
/* The messages for boot and shutdown, when there is no user space to write them. */
#include <linux/module.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "lcd204.h"

#define MAX_MESSAGE	256

/* A probe may be running under kernel_param_lock(), so boot_message has a lock of its own. */
static DEFINE_MUTEX(boot_message_lock);
static char boot_message[MAX_MESSAGE + 1];
static struct kparam_string boot_message_string = { sizeof(boot_message), boot_message };

static int boot_message_set(const char *text, const struct kernel_param *kp)
{
	int ret;

	mutex_lock(&boot_message_lock);
	ret = param_set_copystring(text, kp);
	mutex_unlock(&boot_message_lock);
	return ret;
}

static const struct kernel_param_ops boot_message_ops = {
	.set = boot_message_set,
	.get = param_get_string,
};
module_param_cb(boot_message, &boot_message_ops, &boot_message_string, 0644);
MODULE_PARM_DESC(boot_message, "Text that a display shows until it is first written to");

/* Show @text as if a file were opened, written and closed. The caller has the lock. */
static void show(struct lcd204 *lcd, const char *text)
{
	struct lcd204_parser parser = { };

	lcd204_parser_feed(&parser, &lcd->screen, lcd->dialect, text, strlen(text));
	lcd204_parser_finish(&parser, &lcd->screen, lcd->dialect);
	lcd204_screen_changed(lcd);
}

void lcd204_show_boot_message(struct lcd204 *lcd)
{
	mutex_lock(&boot_message_lock);
	mutex_lock(&lcd->lock);
	lcd->messages.booting = boot_message[0];
	if (lcd->messages.booting)
		show(lcd, boot_message);
	mutex_unlock(&lcd->lock);
	mutex_unlock(&boot_message_lock);
}

/* Remove the boot message, so that the first writer finds a blank screen. */
void lcd204_end_boot_message(struct lcd204 *lcd)
{
	lockdep_assert_held(&lcd->lock);

	if (lcd->messages.booting)
		lcd204_screen_reset(&lcd->screen);
	lcd->messages.booting = false;
}

void lcd204_show_shutdown_message(struct lcd204 *lcd)
{
	mutex_lock(&lcd->lock);
	if (lcd->messages.shutdown) {
		lcd204_end_boot_message(lcd);
		show(lcd, lcd->messages.shutdown);
	}
	mutex_unlock(&lcd->lock);
}

/* One newline at the end of @text is dropped, because echo adds one. */
int lcd204_set_shutdown_message(struct lcd204 *lcd, const char *text, size_t length)
{
	char *copy = NULL;

	if (length && text[length - 1] == '\n')
		length--;
	if (length > MAX_MESSAGE || memchr(text, 0, length))
		return -EINVAL;
	if (length) {
		copy = kmemdup_nul(text, length, GFP_KERNEL);
		if (!copy)
			return -ENOMEM;
	}

	mutex_lock(&lcd->lock);
	swap(lcd->messages.shutdown, copy);
	mutex_unlock(&lcd->lock);
	kfree(copy);
	return 0;
}
