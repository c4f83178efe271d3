// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl doctor: is the module loaded, and has it taken each display? */
#include <sys/utsname.h>

#include "doctor.h"

#define DEFERRED	"/sys/kernel/debug/devices_deferred"

bool check_module(void)
{
	char path[PATH_MAX];
	struct utsname kernel;

	if (!access(PLATFORM_DRIVER, F_OK)) {
		report_ok("the module is loaded");
		return true;
	}
	uname(&kernel);
	snprintf(path, sizeof(path), "/lib/modules/%s/modules.dep", kernel.release);
	report_fault("module not loaded");
	if (*list_lines(path, "*/lcd204.ko*")) {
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

/* Returns a supplier that the device at @dir lacks, or NULL. Its link is dormant meanwhile. */
static const char *idle_supplier(const char *dir)
{
	for (char **link = list_paths(dir, "supplier:*"); *link; link++)
		if (sysfs_is(*link, "status", "dormant"))
			return strchr(*link + strlen(dir), ':') + 1;
	return NULL;
}

/* Returns why the probe of @name is deferred, which may be "", or NULL if that is not listed. */
static const char *deferral(const char *name)
{
	char pattern[NAME_MAX + 3], *line;

	snprintf(pattern, sizeof(pattern), "%s\t*", name);
	line = *list_lines(DEFERRED, pattern);
	return line ? line + strlen(name) + 1 : NULL;
}

/* Whether the kernel will probe the device @name again by itself. Only root can tell. */
bool is_deferred(const char *name, bool if_unknown)
{
	return access(DEFERRED, R_OK) ? if_unknown : !!deferral(name);
}

static bool explain_deferral(const char *dir, const char *name)
{
	const char *reason = deferral(name), *supplier = idle_supplier(dir);

	if (!reason && !supplier && !sysfs_is(dir, "waiting_for_supplier", "1"))
		return false;
	report_fault("probe deferred: %s waits for a GPIO chip, PWM or supply", name);
	if (reason && *reason)
		report_advice("The kernel says: %s", reason);
	else if (!reason && supplier)
		report_advice("The kernel says: %s has no driver", supplier);
	report_advice("Enable that device and load its driver. For lines on a PCF8574, check its");
	report_advice("address and cable, and: sudo modprobe gpio-pcf857x");
	return true;
}

/*
 * Returns the last error that ended a probe of the device @name; with no name, the last refusal
 * of any description. That is "" if a probe has succeeded since, and NULL if the log is unreadable.
 */
const char *last_refusal(const char *name)
{
	char **messages = list_log(), prefix[NAME_MAX + 16] = "";
	const char *reason = "";
	bool explained = false;

	if (!messages)
		return NULL;
	if (name)
		snprintf(prefix, sizeof(prefix), "lcd204 %s: ", name);
	for (char **text = messages; *text; text++) {
		bool ours = strstr(*text, ": error -") || strstr(*text, "lcd204: display: ");

		if (strncmp(*text, prefix, strlen(prefix)))
			continue;
		/* After the driver's own reason, the driver core adds only a number. */
		if (ours || (name && !explained && strstr(*text, "probe with driver")))
			reason = *text + strlen(prefix);
		else if (strstr(*text, " display is /dev/"))
			reason = "";
		explained = ours;
	}
	return reason;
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
	const char *reason = last_refusal(name);

	if (access(driver, F_OK)) {
		report_fault("the module that is loaded has no I2C driver for %s", name);
		report_advice("It is an old one: sudo rmmod lcd204; sudo modprobe lcd204");
		report_advice("That takes every described display away.");
		report_advice("To bring them back: sudo lcd204-setup --apply");
	} else if (!reason) {
		report_fault("probe failed or deferred: the driver has not taken %s", name);
		report_advice("Only root may read why: sudo lcd204ctl doctor");
	} else if (*reason) {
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

	for (char **device = list_devices(); *device; device++) {
		const char *dir = *device, *name = strrchr(dir, '/') + 1;
		const char *driver = strstr(dir, I2C_DEVICES) ? I2C_DRIVER : PLATFORM_DRIVER;

		if (sysfs_allows(driver, name, F_OK)) {
			report_ok("the driver has taken %s", name);
			continue;
		}
		all = false;
		if (!explain_deferral(dir, name))
			explain_failure(dir, name, driver);
	}
	return all;
}
