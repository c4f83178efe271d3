// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl backlight, brightness and contrast: set or print the sysfs file of that name. */
#include <errno.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "../lib/sysfs.h"
#include "display.h"

struct control {
	const char *name;
	const char *needs;
};

static const struct control backlight = { "backlight", "pin_bl, bl_pwm or the word board" };
static const struct control brightness = { "brightness", "a backlight PWM or the word board" };
static const struct control contrast = { "contrast", "a contrast PWM or an ST7032" };

static noreturn void control_fail(const struct display *display, const struct control *control)
{
	char path[PATH_MAX];
	int error = errno;

	if (error == EOPNOTSUPP)
		fail(STATUS_UNSUPPORTED, "%s has no %s control: that needs %s; see docs/wiring.md",
		     display->path, control->name, control->needs);
	snprintf(path, sizeof(path), "%s/%s", display->sysfs, control->name);
	display_fail(path, error);
}

static char *get(const struct display *display, const struct control *control,
		 char value[SYSFS_MAX])
{
	if (sysfs_read(display->sysfs, control->name, value) < 0)
		control_fail(display, control);
	return value;
}

static void set(const struct display *display, const struct control *control, int number)
{
	char value[16];

	snprintf(value, sizeof(value), "%d", number);
	if (sysfs_write(display->sysfs, control->name, value))
		control_fail(display, control);
}

static bool is_lit(const struct display *display)
{
	char value[SYSFS_MAX];

	return strcmp(get(display, &backlight, value), "0");
}

enum status run_backlight(const struct args *args)
{
	const char *word = args->operands[0];
	struct display display;

	display_find(&display, args);
	if (!word)
		puts(is_lit(&display) ? "on" : "off");
	else if (!strcasecmp(word, "on") || !strcmp(word, "1"))
		set(&display, &backlight, 1);
	else if (!strcasecmp(word, "off") || !strcmp(word, "0"))
		set(&display, &backlight, 0);
	else if (!strcasecmp(word, "toggle"))
		set(&display, &backlight, !is_lit(&display));
	else
		fail(STATUS_USAGE, "backlight must be on, off or toggle, not '%s'", word);
	return STATUS_OK;
}

static enum status run_level(const struct args *args, const struct control *control)
{
	const char *word = args->operands[0];
	struct display display;
	char value[SYSFS_MAX];

	display_find(&display, args);
	if (word)
		set(&display, control, parse_integer(control->name, word, 0, 100));
	else
		puts(get(&display, control, value));
	return STATUS_OK;
}

enum status run_brightness(const struct args *args)
{
	return run_level(args, &brightness);
}

enum status run_contrast(const struct args *args)
{
	return run_level(args, &contrast);
}
