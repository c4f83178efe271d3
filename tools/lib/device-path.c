// SPDX-License-Identifier: GPL-2.0-only
/* What users may call a display: a path, a name in /dev, or the value of its word "name". */
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "device-path.h"

static bool join(char path[PATH_MAX], const char *prefix, const char *name)
{
	return snprintf(path, PATH_MAX, "%s%s", prefix, name) < PATH_MAX;
}

static bool exists(char path[PATH_MAX], const char *prefix, const char *name)
{
	return join(path, prefix, name) && !access(path, F_OK);
}

bool device_path(char path[PATH_MAX], const char *name)
{
	if (!name)
		name = "lcd204";
	if (strchr(name, '/'))
		return join(path, "", name);
	/* A display's own name comes first, since it may be one such as "console" or "rtc". */
	if (exists(path, "/dev/lcd204-", name) || exists(path, "/dev/", name))
		return true;
	return join(path, strncmp(name, "lcd204", strlen("lcd204")) ? "/dev/lcd204-" : "/dev/",
		    name);
}
