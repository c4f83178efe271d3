// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl doctor: which displays does the device tree have, and has each become a device? */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../../lib/sysfs.h"
#include "doctor.h"

/* The displays' nodes that are enabled are kept here, since nftw() passes no context. */
static char **nodes;
static size_t node_count;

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
		nodes = must(reallocarray(nodes, node_count + 1, sizeof(*nodes)));
		nodes[node_count++] = must(strdup(dir));
	} else if (is_our_node(dir)) {
		report_note("%s is a display, but its status is not \"okay\"", node);
	} else if (is_compatible(dir, "hit,hd44780") && is_enabled(dir)) {
		report_note("%s belongs to the kernel's hd44780 driver;", node);
		report_advice("for lcd204, its compatible must be \"" COMPATIBLE "\"");
	}
	return 0;
}

/* Returns how many displays the device tree has enabled. */
size_t report_nodes(void)
{
	nftw(TREE, visit, 16, FTW_PHYS);
	return node_count;
}

static void explain_no_device(const char *node)
{
	char reg[SYSFS_MAX];
	/* An I2C address is one big-endian cell. No display has 0x0a, which reading would drop. */
	bool on_i2c = sysfs_read(node, "reg", reg) == 4;

	if (on_i2c && explain_held_address(node, (unsigned char)reg[3]))
		return;
	report_fault("the kernel made no device from %s", node + strlen(TREE));
	if (on_i2c)
		report_advice("Its I2C bus is off, or has no driver; see lcd204ctl scan.");
	else
		report_advice("Put the node at the root of the device tree, or with reg on I2C.");
}

/* Returns whether each node that report_nodes() found has become a device. */
bool check_node_devices(void)
{
	bool all = true;
	glob_t devices;

	find_devices(&devices);
	for (size_t i = 0; i < node_count; i++) {
		bool made = false;

		for (size_t j = 0; j < devices.gl_pathc; j++)
			made |= is_made_from(devices.gl_pathv[j], nodes[i]);
		if (!made)
			explain_no_device(nodes[i]);
		all &= made;
	}
	globfree(&devices);
	return all;
}
