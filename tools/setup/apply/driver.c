// SPDX-License-Identifier: GPL-2.0-only
/* Giving the driver a display, or a shutdown message. */
#include "../../lib/sysfs.h"
#include "../read/root.h"
#include "apply.h"

static bool lists(const char *path, const char *line)
{
	return list_has(split(host_file(path)->text ?: "", "\n"), line);
}

bool driver_has(const char *words)
{
	return lists(PARAMETERS "/display", words);
}

/* Record the display first, so that none is ever running without its record. */
static bool start_locked(int record, const char *words)
{
	const char *line = format("%s\n", words);

	if (!host_exists(PARAMETERS "/display") && RUN("modprobe", "lcd204"))
		return false;
	if (!lists(STARTED, words) && write(record, line, strlen(line)) != (ssize_t)strlen(line))
		return false;
	return driver_has(words) || !sysfs_write(PARAMETERS, "display", line);
}

enum started start_display(const char **words)
{
	bool is_started;
	int record;

	root_use("");
	if (is_on_i2c(*words)) {
		const struct bus *buses = read_buses();

		if (!bus_number(buses, *words))
			return DISPLAY_HAS_NO_BUS;
		*words = numbered(buses, *words);
	}
	/* A small system may have no /run. udev handles several events at once. */
	mkdir(folder_of(STARTED), 0755);
	record = open(STARTED, O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC, 0644);
	is_started = record >= 0 && !flock(record, LOCK_EX);
	if (!is_started)
		fprintf(stderr, "lcd204: cannot write " STARTED ": %s\n", strerror(errno));
	is_started = is_started && start_locked(record, *words);
	if (record >= 0)
		close(record);
	return is_started ? DISPLAY_STARTED : DISPLAY_REFUSED;
}

bool give_shutdown_message(const char *device, const char *text)
{
	struct list devices;

	root_use("");
	devices = root_names(MISC_DEVICES);
	for (size_t i = 0; i < devices.count; i++)
		if (is_one_of(devices.at[i], *device ? device : "lcd204|lcd204-*") &&
		    sysfs_write(MISC_DEVICES, format("%s/shutdown_message", devices.at[i]), text))
			return false;
	return true;
}

bool restore_shutdown_message(const char *device)
{
	const char *text = host_file(SHUTDOWN_MESSAGE)->text;

	return !text || give_shutdown_message(device, text);
}
