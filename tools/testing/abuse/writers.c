// SPDX-License-Identifier: GPL-2.0-only
/* Writers that go wrong. The caller judges the glass that each leaves. */
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <sys/uio.h>
#include <unistd.h>

#include "abuse.h"

#define UNIT	4096

static char *map(size_t size)
{
	char *memory = mmap(NULL, size, PROT_READ | PROT_WRITE,
			    MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);

	require(memory != MAP_FAILED);
	return memory;
}

/* Leaves "whole". */
void bad_pointers(void)
{
	char *memory = map(3 * UNIT), *hole = memory + 2 * UNIT;
	struct iovec parts[] = { { "#", 1 }, { hole, 1 } };
	int fd = open_display();

	require(!mprotect(hole, UNIT, PROT_NONE));
	memset(memory, '#', 2 * UNIT);
	memcpy(hole - 100 - 6, "\fwhole", 6);

	require(write(fd, hole - 100 - UNIT, UNIT + 200) == UNIT);
	require(write(fd, hole - 50, 100) == -1 && errno == EFAULT);
	require(write(fd, hole, 1) == -1 && errno == EFAULT);
	require(writev(fd, parts, 2) == -1 && errno == EFAULT);

	require(read(fd, hole, 10) == -1 && errno == EFAULT);
	require(read(fd, hole - 16, 100) == 16 && !memcmp(hole - 16, "whole ", 6));
	require(ioctl(fd, TIOCGWINSZ, hole) == -1 && errno == EFAULT);
	require(ioctl(fd, TIOCSWINSZ, memory) == -1 && errno == ENOTTY);
}

static void on_alarm(int signal)
{
	(void)signal;
}

void interrupted_write(void)
{
	const struct itimerval ticks = { { 0, 50000 }, { 0, 50000 } };
	const size_t size = 1 << 30;
	ssize_t done;

	require(signal(SIGALRM, on_alarm) != SIG_ERR && !setitimer(ITIMER_REAL, &ticks, NULL));
	done = write(open_display(), map(size), size);
	require(done > 0 && (size_t)done < size && done % UNIT == 0);
}

/* Half the bytes are those that sequences are made of. */
void random_bytes(void)
{
	static const char syntax[] = "\033\033\033[[[]];;?0123456789LLGxy\n\a\xc3\xe2\xf0\x80";
	int round, fd = open_display();
	size_t i, count;
	char bytes[512];

	srand(204);
	for (round = 0; round < 400; round++) {
		count = rand() % sizeof(bytes);
		for (i = 0; i < count; i++)
			bytes[i] = rand() % 2 ? rand() : syntax[rand() % (sizeof(syntax) - 1)];
		require(write(fd, bytes, count) == (ssize_t)count);
		require(pread(fd, bytes, sizeof(bytes), 0) > 0);
		if (round % 50)
			continue;
		require(!fsync(fd) && !close(fd));
		require(!store("/sys/class/misc/lcd204/dialect", round % 100 ? "ansi" : "charlcd"));
		fd = open_display();
	}
}
