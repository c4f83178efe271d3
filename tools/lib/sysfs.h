/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading and writing the files of sysfs, each of which holds one short value. */
#ifndef SYSFS_H
#define SYSFS_H

#include <stdbool.h>
#include <sys/types.h>

/* The longest file that is read is a description, of up to 512 bytes. */
#define SYSFS_MAX	1024

/* Returns the length of @value, less a final newline, or -1 with errno set. */
ssize_t sysfs_read(const char *dir, const char *name, char value[SYSFS_MAX]);

/* Returns 0, or -1 with errno set. */
int sysfs_write(const char *dir, const char *name, const char *value);

bool sysfs_is(const char *dir, const char *name, const char *value);

/* Returns whether access(2) allows @mode on the file @name in @dir. */
bool sysfs_allows(const char *dir, const char *name, int mode);

#endif
