// SPDX-License-Identifier: GPL-2.0-only
/* Fail each allocation in turn: those of a probe, of a description, and of an open and a write. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "abuse.h"

#define PARAMETERS	"/sys/module/lcd204/parameters/"

static int nth_fd;

static void arm(int nth)
{
	char text[16];

	require(pwrite(nth_fd, text, sprintf(text, "%d", nth), 0) > 0);
}

/* Returns whether the failure came about. */
static bool disarm(void)
{
	char text[16] = "";

	require(pread(nth_fd, text, sizeof(text) - 1, 0) > 0);
	arm(0);
	return !atoi(text);
}

static bool has_description(void)
{
	int fd = open(PARAMETERS "display", O_RDONLY);
	char byte;
	ssize_t count = read(fd, &byte, 1);

	require(count >= 0 && !close(fd));
	return count;
}

/* Write @name to @remove and @what to @add, until no allocation is left to fail in the latter. */
static void fail_probes(const char *remove, const char *name, const char *add, const char *what)
{
	bool added = true, described = has_description(), struck;
	int nth = 0, refused = 0, fd = open(add, O_WRONLY);

	require(what && fd >= 0);
	do {
		require(added != !!store(remove, name));
		arm(++nth);
		added = pwrite(fd, what, strlen(what), 0) > 0;
		struck = disarm();
		refused += !added;
		require(added == !access("/sys/class/misc/lcd204", F_OK));
		require(added == !access("/sys/class/misc/lcd204/device/driver", F_OK));
		require(has_description() == (added && described));
	} while (struck);
	printf("%d allocations, %d probes refused\n", nth - 1, refused);
	require(added && refused > 20);
}

static void fail_writes(void)
{
	int fd, nth = 0, refused = 0;

	do {
		arm(++nth);
		fd = open(DEVICE, O_WRONLY);
		if (fd < 0 || write(fd, "\rfine", 5) != 5) {
			require(errno == ENOMEM);
			refused++;
		}
		close(fd);
	} while (disarm());
	require(refused >= 2);
}

static void allow_failures(void)
{
	require(!store("/sys/kernel/debug/failslab/ignore-gfp-wait", "0"));
	require(!store("/sys/kernel/debug/failslab/verbose", "0"));
	nth_fd = open("/proc/self/fail-nth", O_RDWR);
	require(nth_fd >= 0);
}

/* Leaves "fine". */
void failing_allocations(void)
{
	allow_failures();
	fail_probes(unbind_path, device_name, bind_path, device_name);
	fail_writes();
}

void failing_descriptions(void)
{
	allow_failures();
	fail_probes(PARAMETERS "remove_display", "lcd204", PARAMETERS "display",
		    getenv("DESCRIPTION"));
}
