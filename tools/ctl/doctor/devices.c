// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl doctor: which nodes and devices are displays, and has each node become a device? */
#include <sys/stat.h>

#include "doctor.h"

#define COMPATIBLE	"sitronix,st7066u"

static const char *const compatibles[] = {
	COMPATIBLE, "ampire,ac-204b", "focuslcds,c204a", "icore,aip31068",
	"orientdisplay,amc2004br", "powertip,pc2004lrs", "samsung,ks0073", "sitronix,st7032",
	"winstar,ws0010", "wisechip,us2066",
};

static bool is_compatible(const char *node, const char *wanted)
{
	char list[SYSFS_MAX];
	ssize_t length = sysfs_read(node, "compatible", list);

	for (ssize_t at = 0; at < length; at += strlen(list + at) + 1)
		if (!strcmp(list + at, wanted))
			return true;
	return false;
}

static bool is_our_node(const char *node)
{
	for (size_t i = 0; i < ARRAY_SIZE(compatibles); i++)
		if (is_compatible(node, compatibles[i]))
			return true;
	return false;
}

/* The I2C core also binds a client that is named after a compatible, with or without its vendor. */
static bool is_our_id(const char *id)
{
	for (size_t i = 0; i < ARRAY_SIZE(compatibles); i++)
		if (!strcmp(id, compatibles[i]) || !strcmp(id, strchr(compatibles[i], ',') + 1))
			return true;
	return !strncmp(id, "lcd204", strlen("lcd204"));
}

/* Whether @device is a display that was added through an I2C bus's file new_device. */
bool is_added_client(const char *device)
{
	char id[SYSFS_MAX], place[48];
	int bus, address;

	if (!i2c_parse_client(strrchr(device, '/') + 1, &bus, &address) ||
	    sysfs_allows(device, "of_node", F_OK) || sysfs_read(device, "name", id) <= 0)
		return false;
	snprintf(place, sizeof(place), "*i2c_bus=%d,addr=0x%02x*", bus, address);
	return is_our_id(id) && !*list_descriptions(place);
}

static bool is_made_from(const char *device, const char *node)
{
	struct stat own, wanted;
	char link[PATH_MAX];

	snprintf(link, sizeof(link), "%s/of_node", device);
	return !stat(link, &own) && !stat(node, &wanted) && own.st_ino == wanted.st_ino;
}

/* List the folders of the devices that come from a node or an id. */
char **list_devices(void)
{
	static const char *const buses[] = { "/sys/bus/platform/devices", I2C_DEVICES, NULL };
	char **devices = list_new(), node[PATH_MAX];

	for (const char *const *bus = buses; *bus; bus++) {
		for (char **dir = list_paths(*bus, "*"); *dir; dir++) {
			snprintf(node, sizeof(node), "%s/of_node", *dir);
			if (is_our_node(node) || is_added_client(*dir))
				list_add(&devices, *dir);
		}
	}
	return devices;
}

/* Returns how many displays were added through the file new_device of an I2C bus. */
size_t report_added_clients(void)
{
	char id[SYSFS_MAX];
	size_t added = 0;

	for (char **dir = list_paths(I2C_DEVICES, "*"); *dir; dir++) {
		if (!is_added_client(*dir))
			continue;
		sysfs_read(*dir, "name", id);
		report_ok("the I2C device %s was added as \"%s\"", strrchr(*dir, '/') + 1, id);
		added++;
	}
	return added;
}

static bool is_enabled(const char *dir)
{
	return !sysfs_allows(dir, "status", F_OK) || sysfs_is(dir, "status", "okay") ||
	       sysfs_is(dir, "status", "ok");
}

/* Report the displays at and below @dir, which is in TREE. The enabled ones join @nodes. */
void report_nodes(char ***nodes, const char *dir)
{
	const char *node = dir + strlen(TREE);
	struct stat child;

	if (is_our_node(dir) && is_enabled(dir)) {
		report_ok("the device tree has the display %s", node);
		list_add(nodes, dir);
	} else if (is_our_node(dir)) {
		report_note("%s is a display, but its status is not \"okay\"", node);
	} else if (is_compatible(dir, "hit,hd44780") && is_enabled(dir)) {
		report_note("%s belongs to the kernel's hd44780 driver;", node);
		report_advice("for lcd204, its compatible must be \"" COMPATIBLE "\"");
	}
	for (char **path = list_paths(dir, "*"); *path; path++)
		if (!lstat(*path, &child) && S_ISDIR(child.st_mode))
			report_nodes(nodes, *path);
}

/* The kernel refuses a second device at an address, and keeps no trace of it. */
void note_held_addresses(void)
{
	char holder[SYSFS_MAX];
	bool any = false;

	for (int bus = i2c_next_bus(-1); bus >= 0; bus = i2c_next_bus(bus)) {
		for (int address = FIRST_ADDRESS; address; address = i2c_next_address(address)) {
			if (!i2c_holder(holder, bus, address))
				continue;
			report_note("address 0x%02x of I2C bus %d is in use by %s", address, bus,
				    holder);
			any = true;
		}
	}
	if (any)
		report_advice("To find out whether that is the display: sudo lcd204ctl scan");
}

/* Returns false if the address is free. */
static bool explain_held_address(const char *node, int address)
{
	char holder[SYSFS_MAX], dir[PATH_MAX], parent[PATH_MAX + 3];

	snprintf(parent, sizeof(parent), "%s/..", node);
	for (int bus = i2c_next_bus(-1); bus >= 0; bus = i2c_next_bus(bus)) {
		snprintf(dir, sizeof(dir), I2C_DEVICES "/i2c-%d", bus);
		if (!is_made_from(dir, parent) || !i2c_holder(holder, bus, address))
			continue;
		report_fault("address in use: 0x%02x of I2C bus %d belongs to %s", address, bus,
			     holder);
		report_advice("To find out whether that is the display: sudo lcd204ctl scan");
		report_advice("If it is not, move the display with its solder bridges, then:");
		report_advice("    sudo lcd204-setup --set addr=ADDRESS");
		return true;
	}
	return false;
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

bool check_node_devices(char **nodes)
{
	char **devices = list_devices();
	bool all = true;

	for (char **node = nodes; *node; node++) {
		char **device = devices;

		while (*device && !is_made_from(*device, *node))
			device++;
		if (!*device)
			explain_no_device(*node);
		all &= !!*device;
	}
	return all;
}
