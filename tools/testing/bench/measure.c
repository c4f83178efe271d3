// SPDX-License-Identifier: GPL-2.0-only
/*
 * The benchmark's stopwatch, which runs in the guest and treats both drivers
 * alike: it only ever calls write(), and asks the model for the rest.
 */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define BOARD		"/sys/kernel/debug/lcd204-sim/0/"
#define RUNS		15
#define SETTLE_US	600000	/* longer than the slowest frame */

#define LETTERS	"ABCDEFGHIJKLMNOPQRST\nabcdefghijklmnopqrst\n" \
		"TSRQPONMLKJIHGFEDCBA\ntsrqponmlkjihgfedcba\n"
#define DIGITS	"01234567890123456789\n98765432109876543210\n" \
		"12345678901234567890\n09876543210987654321\n"
#define RUSSIAN	"Температура в доме и\nвлажность воздуха на\n" \
		"улице без изменений,\nзарядка батареи идёт\n"
/* That on ROM a00, with # for a drawn cell. */
#define RUSSIAN_GLASS	"TeM#epaTypa B #oMe #\nB#a#HocTb Bo##yxa Ha\n" \
			"y###e #e# ##MeHeH##,\n#apR#Ka #aTape# ##eT\n"
#define WIDE_LETTERS	"ABCDEFGHIJKLMNOPQRSTabcdefghijklmnopqrst\n"
#define WIDE_DIGITS	"0123456789012345678998765432109876543210\n"
#define STATUS	"host     raspberrypi\naddr     192.0.2.104\n" \
		"load  0.41 0.37 0.30\ntime        12:34:5"

static const struct scenario {
	const char *name;
	const char *before;
	const char *writes[4];
	const char *glass;
	int pause_us;	/* between the writes; it counts as time in write() */
} scenarios[] = {
	{ "full", "\033[H" LETTERS, { "\033[H" DIGITS }, DIGITS, 0 },
	{ "cyrillic", "\033[H" DIGITS, { "\033[H" RUSSIAN }, RUSSIAN_GLASS, 0 },
	{ "wide", "\033[H" WIDE_LETTERS WIDE_LETTERS WIDE_LETTERS WIDE_LETTERS,
	  { "\033[H" WIDE_DIGITS WIDE_DIGITS WIDE_DIGITS WIDE_DIGITS },
	  WIDE_DIGITS WIDE_DIGITS WIDE_DIGITS WIDE_DIGITS, 0 },
	{ "digit", "\033[H" STATUS "6\n", { "\033[H" STATUS "7\n" }, STATUS "7\n", 0 },
	{ "formfeed", "\033[H" STATUS "6\n", { "\f" STATUS "7\n" }, STATUS "7\n", 0 },
	{ "formfeed-apart", "\033[H" STATUS "6\n", { "\f", STATUS "7\n" }, STATUS "7\n", 0 },
	{ "lines", "\fpump\ninlet\noutlet\nflow 1\n",
	  { "\fpump\n", "inlet\n", "outlet\n", "flow 2\n" },
	  "pump\ninlet\noutlet\nflow 2\n", 1000 },
	{ }
};

enum figure { GLASS_NS, WRITE_NS, CPU_NS, TRANSFERS, I2C, CHANGES, VIOLATIONS, FIGURES };

static int control;	/* the model's file of that name */

static long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

static int must_open(const char *path, int flags)
{
	int fd = open(path, flags);

	if (fd < 0)
		err(1, "%s", path);
	return fd;
}

static void put(int fd, const char *bytes, size_t count)
{
	if (write(fd, bytes, count) != (ssize_t)count)
		err(1, "write");
}

static const char *slurp(const char *path)
{
	static char text[4096];
	int fd = must_open(path, O_RDONLY);
	ssize_t count = read(fd, text, sizeof(text) - 1);

	if (count < 0)
		err(1, "%s", path);
	text[count] = '\0';
	close(fd);
	return text;
}

static long long state(const char *key)
{
	const char *line;
	char pattern[32];

	snprintf(pattern, sizeof(pattern), "\n%s ", key);
	line = strstr(slurp(BOARD "state"), pattern);
	if (!line)
		errx(1, "the model has no %s", key);
	return atoll(line + strlen(pattern));
}

/* All the time for which the machine has not been idle, interrupts included. */
static long long busy_ns(void)
{
	char *idle;
	long long now = strtoll(slurp(BOARD "clock"), &idle, 10);

	return (now - atoll(idle)) * 1000;
}

static void expect_glass(const char *glass)
{
	const char *seen = slurp(BOARD "glass");

	for (; *glass; glass++) {
		if (*glass == '#' ? strncmp(seen, "{0", 2) : *seen != *glass)
			break;
		seen += *glass == '#' ? strlen("{00}") : 1;
	}
	if (*glass || *seen)
		errx(1, "the glass is wrong:\n%s", slurp(BOARD "glass"));
}

static void run(int fd, const struct scenario *scenario, int turn, long long figures[][RUNS])
{
	long long start, busy, idle_cost;
	int i;

	put(fd, scenario->before, strlen(scenario->before));
	/* Each turn starts at another point between two ticks. */
	usleep(SETTLE_US + turn * 271);

	busy = busy_ns();
	usleep(SETTLE_US);
	idle_cost = busy_ns() - busy;
	figures[VIOLATIONS][turn] = state("violations");
	put(control, "zero", 4);

	busy = busy_ns();
	start = now_ns();
	for (i = 0; i < 4 && scenario->writes[i]; i++) {
		if (i && scenario->pause_us)
			usleep(scenario->pause_us);
		put(fd, scenario->writes[i], strlen(scenario->writes[i]));
	}
	figures[WRITE_NS][turn] = now_ns() - start;
	usleep(SETTLE_US);
	figures[CPU_NS][turn] = busy_ns() - busy - idle_cost;

	expect_glass(scenario->glass);
	figures[GLASS_NS][turn] = state("changed_at_ns") - start;
	figures[TRANSFERS][turn] = state("instructions") + state("data_writes");
	figures[I2C][turn] = state("i2c_transfers");
	figures[CHANGES][turn] = state("cell_changes");
	figures[VIOLATIONS][turn] += state("violations");
	put(control, "zero", 4);
}

static int compare(const void *a, const void *b)
{
	return (*(const long long *)a > *(const long long *)b) -
	       (*(const long long *)a < *(const long long *)b);
}

/* Prints the median of each figure, but the worst count of violations. */
static void frames(int fd, const struct scenario *scenario)
{
	long long figures[FIGURES][RUNS];
	int i;

	for (i = 0; i < RUNS; i++)
		run(fd, scenario, i, figures);
	for (i = 0; i < FIGURES; i++) {
		qsort(figures[i], RUNS, sizeof(figures[i][0]), compare);
		printf("%lld ", figures[i][i == VIOLATIONS ? RUNS - 1 : RUNS / 2]);
	}
	putchar('\n');
}

/* Prints the time to the glass, and the violations on the way. */
static void flood(int fd, long lines)
{
	const int length = 20;
	char *log = malloc(lines * length + 1);
	long long start;
	long i;

	if (!log)
		err(1, "malloc");
	for (i = 0; i < lines; i++)
		sprintf(log + i * length, "%07ld event %05ld\n", i % 10000000, i * 7919 % 100000);
	usleep(SETTLE_US);
	put(control, "zero", 4);

	start = now_ns();
	put(fd, log, lines * length);
	usleep(SETTLE_US);
	expect_glass(log + (lines - 4) * length);
	printf("%lld %lld\n", state("changed_at_ns") - start, state("violations"));
}

int main(int argc, char **argv)
{
	const struct scenario *scenario;

	control = must_open(BOARD "control", O_WRONLY);
	if (argc == 4 && !strcmp(argv[2], "flood")) {
		flood(must_open(argv[1], O_WRONLY), atol(argv[3]) * 50000);
		return 0;
	}
	for (scenario = scenarios; argc == 3 && scenario->name; scenario++) {
		if (!strcmp(argv[2], scenario->name)) {
			frames(must_open(argv[1], O_WRONLY), scenario);
			return 0;
		}
	}
	errx(2, "usage: measure DEVICE SCENARIO, or measure DEVICE flood MEGABYTES");
}
