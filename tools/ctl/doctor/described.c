// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl doctor: displays that come from a description, in the kernel or only in the file. */
#include "../../lib/conf-line.h"
#include "doctor.h"

/* Returns how many descriptions lcd204-setup has saved. */
size_t count_configured(void)
{
	char words[CONF_LINE_MAX + 1];
	size_t count = 0;

	for (char **line = list_lines(CONFIGURATION, "*"); *line; line++)
		count += conf_line_tidy(*line, words) || *words;
	return count;
}

/* List the kernel's descriptions that have no display. */
char **list_waiting(void)
{
	char **waiting = list_new();

	for (char **description = list_descriptions("*"); *description; description++) {
		char **dir = list_displays();

		while (*dir && !sysfs_is(*dir, "description", *description))
			dir++;
		if (!*dir)
			list_add(&waiting, *description);
	}
	return waiting;
}

static void advise_waiting(const struct gpiochip_info *chips, int count)
{
	report_advice("A display that waits for a GPIO chip or a named line starts by itself when");
	report_advice("the chip is plugged in and has its driver.");
	for (int i = 0; i < count; i++)
		report_advice("This machine has the chip %s, with %u lines.", chips[i].label,
			      chips[i].lines);
	if (!count)
		report_advice("To list this machine's chips and lines: sudo gpioinfo");
	report_advice("If a name is mistyped: sudo lcd204-setup --set gpio_chip=LABEL");
}

static void advise_binding(const char *name, const char *driver)
{
	report_advice("To start a display that was unbound: echo %s | sudo tee %s/bind", name,
		      driver);
}

/* Nothing tells which device has which description on GPIO lines, so each idle one is named. */
static void advise_idle_devices(const char *description)
{
	struct gpiochip_info chips[GPIO_MAX_CHIPS];
	int count = list_gpio_chips(chips);
	bool may_wait = true;

	/* A display whose chip has gone while it ran waits too, but is not deferred. */
	for (int i = 0; i < count; i++)
		may_wait &= !strstr(description, chips[i].label);
	for (char **dir = list_paths("/sys/bus/platform/devices", "lcd204.[0-9]*"); *dir; dir++) {
		const char *name = strrchr(*dir, '/') + 1;

		if (sysfs_allows(PLATFORM_DRIVER, name, F_OK))
			continue;
		may_wait |= is_deferred(name, true);
		if (!is_deferred(name, false))
			advise_binding(name, PLATFORM_DRIVER);
	}
	if (may_wait)
		advise_waiting(chips, count);
}

/* The kernel drops a description whose probe fails, so one with no display waits or is unbound. */
bool check_waiting(void)
{
	char **waiting = list_waiting(), name[32];
	int bus, address;

	for (char **description = waiting; *description; description++) {
		const char *place = strstr(*description, "i2c_bus=");

		report_fault("a described display is not running: %s", *description);
		if (place && sscanf(place, "i2c_bus=%d,addr=%i", &bus, &address) == 2) {
			snprintf(name, sizeof(name), "%d-%04x", bus, address);
			advise_binding(name, I2C_DRIVER);
		} else {
			advise_idle_devices(*description);
		}
	}
	return !*waiting;
}

bool is_described_with(const struct display *display, const char *part)
{
	char description[SYSFS_MAX];

	return sysfs_read(display->sysfs, "description", description) > 0 &&
	       strstr(description, part);
}

/*
 * Advise the command that changes those words of the description and keeps the others.
 * It always names the display, since the only one that is saved may be another.
 */
void advise_set(const struct display *display, const char *words)
{
	report_advice("    sudo lcd204-setup --set %s --display %s", words, display_name(display));
}
