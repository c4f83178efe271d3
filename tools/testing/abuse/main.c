// SPDX-License-Identifier: GPL-2.0-only
/* Rough users of /dev/lcd204, for the test guest. Each exits with 0 if all went as promised. */
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "abuse.h"

static const struct {
	const char *name;
	void (*run)(void);
} users[] = {
	{ "storm", storm },
	{ "bad-pointers", bad_pointers },
	{ "interrupted-write", interrupted_write },
	{ "realtime-writer", realtime_writer },
	{ "random-bytes", random_bytes },
	{ "failing-allocations", failing_allocations },
	{ "failing-descriptions", failing_descriptions },
};

void require_at(bool ok, const char *what, int line)
{
	if (ok)
		return;
	fprintf(stderr, "line %d: not %s (%s)\n", line, what, strerror(errno));
	exit(1);
}

int open_display(void)
{
	int fd = open(DEVICE, O_RDWR);

	require(fd >= 0);
	return fd;
}

int store(const char *path, const char *value)
{
	int fd = open(path, O_WRONLY), error;
	ssize_t done;

	if (fd < 0)
		return -1;
	done = write(fd, value, strlen(value));
	error = errno;
	close(fd);
	errno = error;
	return done < 0 ? -1 : 0;
}

char bind_path[PATH_MAX + 8], unbind_path[PATH_MAX + 8];
const char *device_name;

static void find_device(void)
{
	static char path[PATH_MAX];

	require(realpath("/sys/class/misc/lcd204/device/driver", path));
	sprintf(bind_path, "%s/bind", path);
	sprintf(unbind_path, "%s/unbind", path);
	require(realpath("/sys/class/misc/lcd204/device", path));
	device_name = strrchr(path, '/') + 1;
}

int main(int argc, char **argv)
{
	find_device();
	for (size_t i = 0; argc == 2 && i < sizeof(users) / sizeof(*users); i++) {
		if (!strcmp(argv[1], users[i].name)) {
			users[i].run();
			return 0;
		}
	}
	fprintf(stderr, "usage: abuse NAME\n");
	return 2;
}
