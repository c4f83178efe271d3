// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl doctor: displays that come from a description, in the kernel or only in the file. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../lib/conf-line.h"
#include "../../lib/gpio.h"
#include "../../lib/log.h"
#include "../../lib/parameter.h"
#include "../../lib/sysfs.h"
#include "doctor.h"

/* Returns how many descriptions the kernel has. */
size_t report_descriptions(void)
{
	const char *description;
	size_t count;

	for (count = 0; (description = parameter_display(count)); count++)
		report_ok("the kernel has the description %s", description);
	return count;
}

/* Returns how many descriptions lcd204-setup has saved. */
size_t count_configured(void)
{
	FILE *file = fopen(CONFIGURATION, "r");
	size_t count = 0, room = 0;
	char *line = NULL, words[CONF_LINE_MAX + 1];

	if (!file)
		return 0;
	while (getline(&line, &room, file) > 0)
		count += conf_line_tidy(line, words) || *words;
	free(line);
	fclose(file);
	return count;
}

bool is_running(const char *description)
{
	bool bound = false;
	glob_t displays;

	display_list(&displays);
	for (size_t i = 0; i < displays.gl_pathc; i++)
		bound |= sysfs_is(displays.gl_pathv[i], "description", description);
	globfree(&displays);
	return bound;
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
	int count = gpio_list_chips(chips);
	bool may_wait = true;
	glob_t devices = {};

	/* A display whose chip has gone while it ran waits too, but is not deferred. */
	for (int i = 0; i < count; i++)
		may_wait &= !strstr(description, chips[i].label);
	glob("/sys/bus/platform/devices/lcd204.[0-9]*", 0, NULL, &devices);
	for (size_t i = 0; i < devices.gl_pathc; i++) {
		const char *name = strrchr(devices.gl_pathv[i], '/') + 1;

		if (sysfs_allows(PLATFORM_DRIVER, name, F_OK))
			continue;
		may_wait |= is_deferred(name, true);
		if (!is_deferred(name, false))
			advise_binding(name, PLATFORM_DRIVER);
	}
	if (may_wait)
		advise_waiting(chips, count);
	globfree(&devices);
}

/* The kernel drops a description whose probe fails, so one with no display waits or is unbound. */
bool check_waiting(void)
{
	const char *description, *place;
	bool all = true;
	int bus, address;
	char name[32];

	for (unsigned int i = 0; (description = parameter_display(i)); i++) {
		if (is_running(description))
			continue;
		all = false;
		report_fault("a described display is not running: %s", description);
		place = strstr(description, "i2c_bus=");
		if (place && sscanf(place, "i2c_bus=%d,addr=%i", &bus, &address) == 2) {
			snprintf(name, sizeof(name), "%d-%04x", bus, address);
			advise_binding(name, I2C_DRIVER);
		} else {
			advise_idle_devices(description);
		}
	}
	return all;
}

/* Quote the last refusal of a description, unless a display has been made since. */
static void quote_refusal(void)
{
	char record[LOG_RECORD_SIZE], reason[LOG_RECORD_SIZE] = "";
	int fd = log_open();
	const char *text;

	if (fd < 0)
		return;
	while ((text = log_next(fd, record))) {
		if (strstr(text, "lcd204: display: ") || strstr(text, ": error -"))
			snprintf(reason, sizeof(reason), "%s", text);
		else if (strstr(text, " display is /dev/"))
			reason[0] = '\0';
	}
	close(fd);
	if (reason[0])
		report_advice("The kernel's last refusal was: %s", reason);
}

/* The file has more displays than the kernel has. */
void explain_missing_display(void)
{
	quote_refusal();
	report_advice("Plug in its bus, if that is on USB. This then starts it, or says why not,");
	report_advice("or asks for the reboot that an overlay needs: sudo lcd204-setup --apply");
}
