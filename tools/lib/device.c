// SPDX-License-Identifier: GPL-2.0-only
/* Finding and opening a display, or a preview that stands in for one. */
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "device.h"
#include "sysfs.h"

const char *device_default(void)
{
	const char *name = getenv("LCD204_DEVICE");

	return name && *name ? name : NULL;
}

static bool join(char path[PATH_MAX], const char *prefix, const char *name)
{
	return snprintf(path, PATH_MAX, "%s%s", prefix, name) < PATH_MAX;
}

static bool exists(char path[PATH_MAX], const char *prefix, const char *name)
{
	return join(path, prefix, name) && !access(path, F_OK);
}

/* Users may give a path, a name in /dev, or the value of a display's word "name". */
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

/* A preview has its settings in the folder of its node. */
static bool find_preview(char folder[DEVICE_SYSFS_MAX], const char *path)
{
	const char *slash = strrchr(path, '/');
	int length = slash ? slash - path : DEVICE_SYSFS_MAX;

	return snprintf(folder, DEVICE_SYSFS_MAX, "%.*s", length, path) == length &&
	       sysfs_allows(folder, "font_rom", F_OK);
}

/* Wait until a preview's screen and settings reflect all that was written to it. */
static int catch_up(const char *path)
{
	int fd = device_open(path, O_WRONLY);

	return fd < 0 ? -1 : close(fd);
}

/* The folder in sysfs is found by the device number, so that links and renamed nodes work too. */
int device_sysfs(char sysfs[DEVICE_SYSFS_MAX], const char *path)
{
	char link[64], dir[PATH_MAX];
	struct stat node;

	if (stat(path, &node))
		return -1;
	if (S_ISCHR(node.st_mode) && find_preview(sysfs, path))
		return catch_up(path);
	snprintf(link, sizeof(link), "/sys/dev/char/%u:%u", major(node.st_rdev),
		 minor(node.st_rdev));
	if (!S_ISCHR(node.st_mode) || !realpath(link, dir) ||
	    !sysfs_allows(dir, "font_rom", F_OK)) {
		errno = ENOTTY;
		return -1;
	}
	snprintf(sysfs, DEVICE_SYSFS_MAX, "/sys/class/misc%s", strrchr(dir, '/'));
	return 0;
}

/*
 * A preview answers each open() with its screen, once it has caught up with all earlier writes.
 * Two programs that open it before that answer would share one open file, hence the lock.
 */
int device_open(const char *path, int flags)
{
	struct pollfd answer = { .events = POLLIN };
	char folder[DEVICE_SYSFS_MAX];
	int lock;

	if (!find_preview(folder, path))
		return open(path, flags | O_NOCTTY | O_CLOEXEC);
	lock = open(folder, O_RDONLY | O_CLOEXEC);
	if (lock < 0)
		return -1;
	flock(lock, LOCK_EX);
	answer.fd = open(path, O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (answer.fd >= 0)
		poll(&answer, 1, -1);
	close(lock);
	return answer.fd;
}

/* A preview has no fsync(). */
int device_sync(const char *path, int fd)
{
	if (!fsync(fd))
		return 0;
	return errno == EINVAL ? catch_up(path) : -1;
}
