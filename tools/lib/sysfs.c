// SPDX-License-Identifier: GPL-2.0-only
/* Reading and writing the files of sysfs, each of which holds one short value. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "sysfs.h"

static const char *join(char path[PATH_MAX], const char *dir, const char *name)
{
	return snprintf(path, PATH_MAX, "%s/%s", dir, name) < PATH_MAX ? path : "";
}

static ssize_t close_with(int fd, ssize_t result)
{
	int error = errno;

	close(fd);
	errno = error;
	return result;
}

ssize_t sysfs_read(const char *dir, const char *name, char value[SYSFS_MAX])
{
	char path[PATH_MAX];
	int fd = open(join(path, dir, name), O_RDONLY);
	ssize_t length = fd < 0 ? -1 : close_with(fd, read(fd, value, SYSFS_MAX - 1));

	if (length > 0 && value[length - 1] == '\n')
		length--;
	value[length < 0 ? 0 : length] = '\0';
	return length;
}

int sysfs_write(const char *dir, const char *name, const char *value)
{
	char path[PATH_MAX];
	int fd = open(join(path, dir, name), O_WRONLY | O_TRUNC);

	return fd < 0 || close_with(fd, write(fd, value, strlen(value))) < 0 ? -1 : 0;
}

bool sysfs_is(const char *dir, const char *name, const char *value)
{
	char found[SYSFS_MAX];

	return sysfs_read(dir, name, found) >= 0 && !strcmp(found, value);
}

bool sysfs_allows(const char *dir, const char *name, int mode)
{
	char path[PATH_MAX];

	return !access(join(path, dir, name), mode);
}
