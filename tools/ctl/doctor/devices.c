// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl doctor: which of the kernel's nodes and devices are displays. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "../../lib/i2c.h"
#include "../../lib/parameter.h"
#include "doctor.h"

static const char *const compatibles[] = {
	COMPATIBLE, "ampire,ac-204b", "focuslcds,c204a", "icore,aip31068",
	"orientdisplay,amc2004br", "powertip,pc2004lrs", "samsung,ks0073", "sitronix,st7032",
	"winstar,ws0010", "wisechip,us2066",
};

bool is_compatible(const char *node, const char *wanted)
{
	char list[SYSFS_MAX];
	ssize_t length = sysfs_read(node, "compatible", list);

	for (ssize_t at = 0; at < length; at += strlen(list + at) + 1)
		if (!strcmp(list + at, wanted))
			return true;
	return false;
}

bool is_our_node(const char *node)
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
	return is_our_id(id) && !parameter_lists(place);
}

bool is_made_from(const char *device, const char *node)
{
	struct stat own, wanted;
	char link[PATH_MAX];

	snprintf(link, sizeof(link), "%s/of_node", device);
	return !stat(link, &own) && !stat(node, &wanted) && own.st_ino == wanted.st_ino;
}

/* List the folders of the devices that come from a node or an id. The caller frees them. */
void find_devices(glob_t *devices)
{
	char node[PATH_MAX];
	size_t kept = 0;

	*devices = (glob_t){};
	glob("/sys/bus/platform/devices/*", 0, NULL, devices);
	glob(I2C_DEVICES "/*", devices->gl_pathc ? GLOB_APPEND : 0, NULL, devices);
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
