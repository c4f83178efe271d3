// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl backlight, brightness and contrast: set or print the sysfs file of that name. */
#include <strings.h>

#include "../lib/sysfs.h"
#include "display.h"

static noreturn void control_fail(const struct display *display, const char *name)
{
	const char *needs = !strcmp(name, "backlight") ? "pin_bl, bl_pwm or the word board" :
			    !strcmp(name, "brightness") ? "a backlight PWM or the word board" :
			    "a contrast PWM or an ST7032";
	char path[PATH_MAX];
	int error = errno;

	if (error == EOPNOTSUPP)
		fail(STATUS_UNSUPPORTED, "%s has no %s control: that needs %s; see docs/wiring.md",
		     display->path, name, needs);
	snprintf(path, sizeof(path), "%s/%s", display->sysfs, name);
	display_fail(path, error);
}

static char *get(const struct display *display, const char *name, char value[SYSFS_MAX])
{
	if (sysfs_read(display->sysfs, name, value) < 0)
		control_fail(display, name);
	return value;
}

static bool parse_switch(const struct display *display, const char *word)
{
	char value[SYSFS_MAX];

	if (!strcasecmp(word, "on") || !strcmp(word, "1"))
		return true;
	if (!strcasecmp(word, "off") || !strcmp(word, "0"))
		return false;
	if (!strcasecmp(word, "toggle"))
		return !strcmp(get(display, "backlight", value), "0");
	fail(STATUS_USAGE, "backlight must be on, off or toggle, not '%s'", word);
}

enum status run_control(const struct args *args)
{
	const char *name = args->command->name, *word = args->operands[0];
	bool is_switch = !strcmp(name, "backlight");
	struct display display;
	char value[SYSFS_MAX];

	display_find(&display, args);
	if (word) {
		snprintf(value, sizeof(value), "%d", is_switch ? parse_switch(&display, word) :
			 parse_integer(name, word, 0, 100));
		if (sysfs_write(display.sysfs, name, value))
			control_fail(&display, name);
	} else if (is_switch) {
		puts(strcmp(get(&display, name, value), "0") ? "on" : "off");
	} else {
		puts(get(&display, name, value));
	}
	return STATUS_OK;
}
