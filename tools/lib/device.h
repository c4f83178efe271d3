/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding and opening a display, or a preview that stands in for one. */
#ifndef DEVICE_H
#define DEVICE_H

#include <limits.h>
#include <stdbool.h>

#define DEVICE_SYSFS_MAX	256

/* Returns the value of LCD204_DEVICE, or NULL if that is empty or not set. */
const char *device_default(void);

/* Set @path to the node that @name stands for, which may be NULL. Returns false if too long. */
bool device_path(char path[PATH_MAX], const char *name);

/*
 * Set @sysfs to the folder with the settings of the display at @path. Returns 0, or -1 with errno
 * set: to ENOTTY if @path is something else.
 */
int device_sysfs(char sysfs[DEVICE_SYSFS_MAX], const char *path);

/* These are open() and fsync(), with what more a preview needs. */
int device_open(const char *path, int flags);
int device_sync(const char *path, int fd);

#endif
