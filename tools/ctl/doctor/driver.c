// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl doctor: is the module loaded, and has it taken each display? */
#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "../../lib/i2c.h"
#include "../../lib/log.h"
#include "../../lib/parameter.h"
#include "doctor.h"

#define DEFERRED	"/sys/kernel/debug/devices_deferred"
#define LINE_SIZE	LOG_RECORD_SIZE

/* Whether @path has a line with @part in it, or at its start. If so, @line holds it. */
static bool find_line(char line[LINE_SIZE], const char *path, const char *part, bool at_start)
{
	FILE *file = fopen(path, "r");
	bool found = false;

	if (!file)
		return false;
	while (!found && fgets(line, LINE_SIZE, file))
		found = at_start ? !strncmp(line, part, strlen(part)) : !!strstr(line, part);
	fclose(file);
	if (found)
		line[strcspn(line, "\n")] = '\0';
	return found;
}

/* Returns how many displays were added through the file new_device of an I2C bus. */
size_t report_added_clients(void)
{
	size_t added = 0;
	glob_t devices;

	find_devices(&devices);
	for (size_t i = 0; i < devices.gl_pathc; i++) {
		char *dir = devices.gl_pathv[i], id[SYSFS_MAX];

		if (!is_added_client(dir))
			continue;
		sysfs_read(dir, "name", id);
		report_ok("the I2C device %s was added as \"%s\"", strrchr(dir, '/') + 1, id);
		added++;
	}
	globfree(&devices);
	return added;
}

bool check_module(void)
{
	char path[PATH_MAX], line[LINE_SIZE];
	struct utsname kernel;

	if (!access(PLATFORM_DRIVER, F_OK)) {
		report_ok("the module is loaded");
		return true;
	}
	uname(&kernel);
	snprintf(path, sizeof(path), "/lib/modules/%s/modules.dep", kernel.release);
	report_fault("module not loaded");
	if (find_line(line, path, "/lcd204.ko", false)) {
		report_advice("Load it: sudo modprobe lcd204");
		if (!access(CONFIGURATION, F_OK))
			report_advice("Then start the displays: sudo lcd204-setup --apply");
	} else {
		report_advice("It is not installed for Linux %s.", kernel.release);
		report_advice("Install that kernel's headers, then: sudo dkms autoinstall");
		report_advice("Or, in lcd204's source folder: sudo make install");
	}
	return false;
}

/* A supplier's link is dormant for as long as the supplier has no driver. */
static bool find_idle_supplier(char line[LINE_SIZE], const char *dir)
{
	char pattern[PATH_MAX];
	bool found = false;
	glob_t links;

	snprintf(pattern, sizeof(pattern), "%s/supplier:*", dir);
	if (glob(pattern, 0, NULL, &links))
		return false;
	for (size_t i = 0; i < links.gl_pathc && !found; i++) {
		found = sysfs_is(links.gl_pathv[i], "status", "dormant");
		if (found)
			snprintf(line, LINE_SIZE, "%s has no driver",
				 strchr(links.gl_pathv[i] + strlen(dir), ':') + 1);
	}
	globfree(&links);
	return found;
}

/* Whether the kernel will probe the device @name again by itself. Only root can tell. */
bool is_deferred(const char *name, bool if_unknown)
{
	char prefix[NAME_MAX + 2], line[LINE_SIZE];

	snprintf(prefix, sizeof(prefix), "%s\t", name);
	return access(DEFERRED, R_OK) ? if_unknown : find_line(line, DEFERRED, prefix, true);
}

static bool explain_deferral(const char *dir, const char *name)
{
	char prefix[NAME_MAX + 2], line[LINE_SIZE] = "";
	const char *reason = "";

	snprintf(prefix, sizeof(prefix), "%s\t", name);
	if (find_line(line, DEFERRED, prefix, true))
		reason = line + strlen(prefix);
	else if (find_idle_supplier(line, dir))
		reason = line;
	else if (!sysfs_is(dir, "waiting_for_supplier", "1"))
		return false;

	report_fault("probe deferred: %s waits for a GPIO chip, PWM or supply", name);
	if (*reason)
		report_advice("The kernel says: %s", reason);
	report_advice("Enable that device and load its driver. For lines on a PCF8574, check its");
	report_advice("address and cable, and: sudo modprobe gpio-pcf857x");
	return true;
}

/*
 * Leave in @reason the last error that ended a probe of @name, unless a later
 * probe succeeded. Returns false if the log may not be read.
 */
static bool read_log(char reason[LINE_SIZE], const char *name)
{
	char prefix[NAME_MAX + 16], record[LOG_RECORD_SIZE];
	bool explained = false;
	int fd = log_open();
	const char *text;

	if (fd < 0)
		return false;
	snprintf(prefix, sizeof(prefix), "lcd204 %s: ", name);
	while ((text = log_next(fd, record))) {
		bool ours;

		if (strncmp(text, prefix, strlen(prefix)))
			continue;
		text += strlen(prefix);
		/* The driver's reason starts so. The driver core then adds only a number. */
		ours = !strncmp(text, "error -", strlen("error -"));
		if (ours || (!explained && strstr(text, "probe with driver")))
			snprintf(reason, LINE_SIZE, "%s", text);
		else if (strstr(text, " display is /dev/"))
			reason[0] = '\0';
		explained = ours;
	}
	close(fd);
	return true;
}

static void advise_adding_again(const char *name)
{
	int bus, address;

	i2c_parse_client(name, &bus, &address);
	report_advice("Check its id and the module's parameters in docs/backpack.md.");
	report_advice("Delete it first: echo 0x%02x | sudo tee %s/i2c-%d/delete_device",
		      address, I2C_DEVICES, bus);
}

static void explain_failure(const char *dir, const char *name, const char *driver)
{
	char reason[LINE_SIZE] = "";

	if (access(driver, F_OK)) {
		report_fault("the module that is loaded has no I2C driver for %s", name);
		report_advice("It is an old one: sudo rmmod lcd204; sudo modprobe lcd204");
		report_advice("That takes every described display away.");
		report_advice("To bring them back: sudo lcd204-setup --apply");
	} else if (!read_log(reason, name)) {
		report_fault("probe failed or deferred: the driver has not taken %s", name);
		report_advice("Only root may read why: sudo lcd204ctl doctor");
	} else if (reason[0]) {
		report_fault("probe failed: the driver refused %s", name);
		report_advice("The kernel says: %s", reason);
		if (is_added_client(dir)) {
			advise_adding_again(name);
			return;
		}
		report_advice("Mend that, and reboot: sudo lcd204-setup --set WORD=VALUE");
		report_advice("If you wrote the overlay or its boot line yourself, mend it there.");
		report_advice("A busy pin belongs to another device: choose a free one.");
	} else {
		report_fault("the driver has not taken %s, and the kernel log has no reason", name);
		report_advice("Try again: echo %s | sudo tee %s/bind", name, driver);
		if (is_added_client(dir))
			advise_adding_again(name);
	}
}

bool check_probes(void)
{
	bool all = true;
	glob_t devices;

	find_devices(&devices);
	for (size_t i = 0; i < devices.gl_pathc; i++) {
		const char *dir = devices.gl_pathv[i], *name = strrchr(dir, '/') + 1;
		const char *driver = strstr(dir, I2C_DEVICES) ? I2C_DRIVER : PLATFORM_DRIVER;

		if (sysfs_allows(driver, name, F_OK)) {
			report_ok("the driver has taken %s", name);
			continue;
		}
		all = false;
		if (!explain_deferral(dir, name))
			explain_failure(dir, name, driver);
	}
	globfree(&devices);
	return all;
}
