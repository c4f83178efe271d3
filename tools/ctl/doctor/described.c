// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl doctor: displays that come from a description, in the kernel or only in the file. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../../lib/gpio.h"
#include "../../lib/log.h"
#include "../../lib/parameter.h"
#include "../../lib/sysfs.h"
#include "doctor.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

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
	char *line = NULL;

	if (!file)
		return 0;
	while (getline(&line, &room, file) > 0) {
		char first = line[strspn(line, BYTE_ORDER_MARK " \t\r\n")];

		count += first && first != '#';
	}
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

static void explain_waiting(const char *description)
{
	struct gpiochip_info chips[GPIO_MAX_CHIPS];
	int count = gpio_list_chips(chips);

	report_fault("a display waits for a GPIO chip or a named line: %s", description);
	report_advice("It starts by itself when the chip is plugged in and has its driver.");
	for (int i = 0; i < count; i++)
		report_advice("This machine has the chip %s, with %u lines.", chips[i].label,
			      chips[i].lines);
	if (!count)
		report_advice("To list this machine's chips and lines: sudo gpioinfo");
	report_advice("If a name is mistyped: sudo lcd204-setup --set gpio_chip=LABEL");
}

/* The kernel drops a description whose probe fails, so one that has no display is waiting. */
bool check_waiting(void)
{
	const char *description;
	bool all = true;

	for (unsigned int i = 0; (description = parameter_display(i)); i++) {
		if (is_running(description))
			continue;
		explain_waiting(description);
		all = false;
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
