// SPDX-License-Identifier: GPL-2.0-only
/* The backlight, as alert and pages share it. */
#include <sys/file.h>

#include "../../lib/sysfs.h"
#include "draw.h"

void light_add(struct message *message, const struct display *display, bool on)
{
	char level[SYSFS_MAX];

	/* A light that cannot be dimmed has no brightness to read, and takes any. */
	sysfs_read(display->sysfs, "brightness", level);
	message_add(message, "\033]204;light;%d\a", on ? atoi(level) ?: 100 : 0);
}

/* A claim is a shared lock on a file that every display has. Returns the locked file, or -1. */
static int lock(const struct display *display, int how)
{
	char path[PATH_MAX];
	int fd;

	snprintf(path, sizeof(path), "%s/rows", display->sysfs);
	fd = open(path, O_RDONLY | O_CLOEXEC);
	if (fd < 0 || !flock(fd, how | LOCK_NB))
		return fd;
	close(fd);
	return -1;
}

void light_claim(const struct display *display)
{
	lock(display, LOCK_SH);
}

bool light_is_claimed(const struct display *display)
{
	int fd = lock(display, LOCK_EX);

	return fd < 0 || close(fd);
}
