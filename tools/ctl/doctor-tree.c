// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl doctor: does the device tree describe a display? */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <ftw.h>
#include <string.h>
#include <unistd.h>

#include "doctor.h"
#include "sysfs.h"

#define TREE	"/sys/firmware/devicetree/base"

/* nftw() passes no context. */
static int displays;

static bool is_compatible(const char *dir, const char *wanted)
{
	char list[SYSFS_MAX];
	ssize_t length = sysfs_read(dir, "compatible", list);

	for (ssize_t at = 0; at < length; at += strlen(list + at) + 1)
		if (!strcmp(list + at, wanted))
			return true;
	return false;
}

bool is_our_node(const char *dir)
{
	static const char *const compatibles[] = {
		COMPATIBLE, "ampire,ac-204b", "focuslcds,c204a", "orientdisplay,amc2004br",
		"powertip,pc2004lrs",
	};

	for (size_t i = 0; i < ARRAY_SIZE(compatibles); i++)
		if (is_compatible(dir, compatibles[i]))
			return true;
	return false;
}

static bool is_enabled(const char *dir)
{
	return !sysfs_allows(dir, "status", F_OK) || sysfs_is(dir, "status", "okay") ||
	       sysfs_is(dir, "status", "ok");
}

static int visit(const char *dir, const struct stat *info, int type, struct FTW *place)
{
	const char *node = dir + strlen(TREE);

	if (type != FTW_D)
		return 0;
	if (is_our_node(dir) && is_enabled(dir)) {
		report_ok("the device tree has the display %s", node);
		displays++;
	} else if (is_our_node(dir)) {
		report_note("%s is a display, but its status is not \"okay\"", node);
	} else if (is_compatible(dir, "hit,hd44780") && is_enabled(dir)) {
		report_note("%s belongs to the kernel's hd44780 driver;", node);
		report_advice("for lcd204, its compatible must be \"" COMPATIBLE "\"");
	}
	return 0;
}

bool check_overlay(void)
{
	if (access(TREE, F_OK)) {
		report_fault("this machine has no device tree");
		report_advice("Run this on the board that the display is wired to.");
		return false;
	}
	nftw(TREE, visit, 16, FTW_PHYS);
	if (displays)
		return true;

	report_fault("no overlay: the device tree has no lcd204 display");
	report_advice("Add it to the boot configuration, and reboot: sudo lcd204-setup --enable");
	report_advice("For four data lines add --wiring 4bit; for a backpack, --wiring i2c.");
	return false;
}
