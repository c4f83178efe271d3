// SPDX-License-Identifier: GPL-2.0-only
/* Eight each of writers, readers and sysfs writers, while the device comes and goes. */
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "abuse.h"

#define EACH	8
#define REBINDS	200
#define DRIVER	"/sys/bus/platform/drivers/lcd204/"
#define SYS	"/sys/class/misc/lcd204/"

static atomic_bool over;
static atomic_uint writes, pages_read, stores, orphans;

static bool is_gone(void)
{
	return errno == ENODEV || errno == ENOENT || errno == ENXIO;
}

static int reopen(int fd)
{
	if (fd >= 0) {
		require(errno == ENODEV);
		orphans++;
		close(fd);
	}
	while ((fd = open(DEVICE, O_RDWR)) < 0 && !over) {
		require(is_gone());
		usleep(20000);
	}
	return fd;
}

/* All but the last 80 bytes draw a '#', which nobody may ever see. */
static void *writer(void *arg)
{
	char page[4096];
	int fd = reopen(-1);
	unsigned int seed = (uintptr_t)arg;
	ssize_t done;

	memset(page, '\r', sizeof(page));
	page[0] = '#';
	page[sizeof(page) - 81] = '\f';
	memset(page + sizeof(page) - 80, 'a' + (uintptr_t)arg, 80);

	while (!over) {
		done = write(fd, page, sizeof(page));
		if (done < 0 || (rand_r(&seed) % 4 == 0 && fsync(fd))) {
			fd = reopen(fd);
			continue;
		}
		require(done == sizeof(page));
		writes++;
		usleep(rand_r(&seed) % 20000);
	}
	return NULL;
}

static void *reader(void *arg)
{
	unsigned int i, seed = (uintptr_t)arg;
	char text[2 * SCREEN_BYTES];
	int fd = reopen(-1);
	ssize_t done;

	while (!over) {
		done = pread(fd, text, sizeof(text), 0);
		if (done < 0) {
			fd = reopen(fd);
			continue;
		}
		require(done == SCREEN_BYTES && text[0] != '#');
		for (i = 0; i < SCREEN_BYTES; i++)
			require(text[i] == (i % 21 == 20 ? '\n' : text[0]));
		pages_read += text[0] != ' ';
		usleep(rand_r(&seed) % 10000);
	}
	return NULL;
}

static void *setter(void *arg)
{
	static const char * const settings[EACH][3] = {
		{ SYS "backlight", "0", "1" },
		{ SYS "brightness", "10", "90" },
		{ SYS "contrast", "10", "90" },
		{ SYS "font_rom", "a02", "a00" },
		{ SYS "refresh_interval_ms", "1", "0" },
		{ DEVICE, "\a", "\033[?25h" },
		{ "/sys/class/leds/lcd204::backlight/brightness", "0", "50" },
		{ "/sys/class/leds/lcd204::backlight/trigger", "timer", "none" },
	};
	const char * const *setting = settings[(uintptr_t)arg];
	unsigned int seed = (uintptr_t)arg;

	while (!over) {
		if (store(setting[0], setting[1 + rand_r(&seed) % 2]))
			require(is_gone());
		else
			stores++;
		usleep(rand_r(&seed) % 40000);
	}
	return NULL;
}

void storm(void)
{
	void *(*const jobs[])(void *) = { writer, reader, setter };
	pthread_t threads[3 * EACH];
	unsigned int before;
	uintptr_t i;

	for (i = 0; i < 3 * EACH; i++)
		require(!pthread_create(&threads[i], NULL, jobs[i / EACH], (void *)(i % EACH)));

	for (i = 0; i < REBINDS; i++) {
		require(!store(DRIVER "unbind", "display-0"));
		require(!store(DRIVER "bind", "display-0"));
		for (before = writes; writes < before + 1 + i % 12;)
			usleep(2000);
	}

	over = true;
	for (i = 0; i < 3 * EACH; i++)
		pthread_join(threads[i], NULL);
	printf("%u writes, %u pages read, %u settings, %u files orphaned\n",
	       writes, pages_read, stores, orphans);
	require(pages_read > REBINDS && stores > REBINDS && orphans > REBINDS);
}
