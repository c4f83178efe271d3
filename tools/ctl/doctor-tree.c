// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl doctor: has the kernel been told of a display, by the device tree or otherwise? */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "doctor.h"
#include "sysfs.h"

#define TREE	"/sys/firmware/devicetree/base"

/* The displays' nodes that are enabled. nftw() passes no context. */
static char **nodes;
static size_t node_count;

static bool is_compatible(const char *dir, const char *wanted)
{
	char list[SYSFS_MAX];
	ssize_t length = sysfs_read(dir, "compatible", list);

	for (ssize_t at = 0; at < length; at += strlen(list + at) + 1)
		if (!strcmp(list + at, wanted))
			return true;
	return false;
}

static bool is_our_node(const char *dir)
{
	static const char *const compatibles[] = {
		COMPATIBLE, "ampire,ac-204b", "focuslcds,c204a", "orientdisplay,amc2004br",
		"powertip,pc2004lrs", "samsung,ks0073", "winstar,ws0010",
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

/* The folders of the displays' devices, with a driver or not. The caller frees them. */
void find_devices(glob_t *devices)
{
	char node[PATH_MAX];
	size_t kept = 0;

	*devices = (glob_t){};
	glob("/sys/bus/{platform,i2c}/devices/*", GLOB_BRACE, NULL, devices);
	for (size_t i = 0; i < devices->gl_pathc; i++) {
		char *dir = devices->gl_pathv[i];

		snprintf(node, sizeof(node), "%s/of_node", dir);
		if (is_our_node(node) || is_added_client(dir))
			devices->gl_pathv[kept++] = dir;
		else
			free(dir);
	}
	devices->gl_pathc = kept;
}

bool is_made_from(const char *device, const char *node)
{
	struct stat own, wanted;
	char link[PATH_MAX];

	snprintf(link, sizeof(link), "%s/of_node", device);
	return !stat(link, &own) && !stat(node, &wanted) && own.st_ino == wanted.st_ino;
}

/* lcd204-setup knows where each boot loader looks, and is silent unless something is lost. */
static void note_lost_overlay(void)
{
	FILE *setup = popen("PATH=$PATH:/usr/local/sbin:/usr/sbin\n"
			    "hash lcd204-setup 2>&- && lcd204-setup --verify 2>&1", "r");
	char line[1024];

	if (!setup)
		return;
	while (fgets(line, sizeof(line), setup))
		report_note("%.*s", (int)strcspn(line, "\n"), line);
	pclose(setup);
}

bool check_described(void)
{
	bool has_tree = !access(TREE, F_OK);
	size_t added = 0;
	glob_t devices;

	nftw(TREE, visit, 16, FTW_PHYS);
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
	if (node_count || added)
		return true;

	if (has_tree) {
		report_fault("no overlay: no display in the device tree, or added on I2C");
		report_advice("Add one, and reboot: sudo lcd204-setup --enable");
		report_advice("For four data lines add --wiring 4bit.");
		report_advice("For a backpack add --wiring i2c.");
		note_lost_overlay();
	} else {
		report_fault("no device tree, and no display has been added to an I2C bus");
		report_advice("Add a backpack: sudo lcd204-setup --enable --wiring i2c --bus BUS");
	}
	report_advice("To find a backpack's bus and address: sudo lcd204ctl scan");
	note_held_addresses();
	return false;
}

static void explain_no_device(const char *node)
{
	char reg[SYSFS_MAX];
	/* One big-endian cell. Its last byte is never a newline, at a backpack's address. */
	bool on_i2c = sysfs_read(node, "reg", reg) == 4;

	if (on_i2c && explain_held_address(node, (unsigned char)reg[3]))
		return;
	report_fault("the kernel made no device from %s", node + strlen(TREE));
	if (on_i2c)
		report_advice("Its I2C bus is off, or has no driver; see lcd204ctl scan.");
	else
		report_advice("Put the node at the root of the device tree, or with reg on I2C.");
}

/* After check_described(): has each node become a device? */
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
