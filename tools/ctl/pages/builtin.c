// SPDX-License-Identifier: GPL-2.0-only
/* The built-in pages. They start no process, and leave out what the machine cannot tell. */
#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <sys/statvfs.h>
#include <sys/utsname.h>
#include <time.h>

#include "../../lib/sysfs.h"
#include "pages.h"

/* On a display with fewer columns, the lines are short enough for eight. */
#define WIDE		16
#define MOST_ADDRESSES	3

/* Print addresses of @family by which others can reach the machine, and return how many. */
static int print_addresses(FILE *out, const struct ifaddrs *list, int family)
{
	char text[INET6_ADDRSTRLEN];
	int count = 0;

	for (; list && count < MOST_ADDRESSES; list = list->ifa_next) {
		const struct sockaddr_in6 *six = (const void *)list->ifa_addr;
		const struct sockaddr_in *four = (const void *)list->ifa_addr;

		if (!list->ifa_addr || list->ifa_addr->sa_family != family ||
		    !(list->ifa_flags & IFF_RUNNING))
			continue;
		inet_ntop(family, family == AF_INET ? (void *)&four->sin_addr : &six->sin6_addr,
			  text, sizeof(text));
		if (strncmp(text, "127.", 4) && strcmp(text, "::1") && strncmp(text, "fe80:", 5))
			count += fprintf(out, "%s\n", text) > 0;
	}
	return count;
}

static void print_host(FILE *out, int columns)
{
	struct utsname system;
	struct ifaddrs *list;

	if (!uname(&system))
		fprintf(out, "%s\n", system.nodename);
	if (getifaddrs(&list))
		return;
	if (!print_addresses(out, list, AF_INET) && !print_addresses(out, list, AF_INET6))
		fputs(columns < WIDE ? "offline\n" : "no network\n", out);
	freeifaddrs(list);
}

static void print_load(FILE *out, int columns)
{
	char value[SYSFS_MAX];
	long minutes;

	if (sysfs_read("/proc", "loadavg", value) > 0)
		fprintf(out, "Load\t%.*f\n", columns < WIDE ? 1 : 2, atof(value));
	if (sysfs_read("/sys/class/thermal/thermal_zone0", "temp", value) > 0)
		fprintf(out, "CPU\t%.*f°C\n", columns < WIDE ? 0 : 1, atof(value) / 1000);
	if (columns >= WIDE && sysfs_read("/proc", "uptime", value) > 0) {
		minutes = atol(value) / 60;
		fprintf(out, "Up\t%ldd %02ld:%02ld\n", minutes / 60 / 24, minutes / 60 % 24,
			minutes % 60);
	}
}

static void print_share(FILE *out, int columns, const char *label, double used, double free)
{
	double percent = 100 * used / (used + free);

	if (used + free <= 0)
		return;
	if (columns < WIDE)
		fprintf(out, "%s\t%.0f%%\n", label, percent);
	else
		fprintf(out, "%-4s [bar %.1f]%3.0f%%\n", label, percent, percent);
}

static double kilobytes(const char *meminfo, const char *key)
{
	const char *line = strstr(meminfo, key);

	return line ? atof(line + strlen(key)) : -1;
}

static void print_memory(FILE *out, int columns)
{
	char meminfo[SYSFS_MAX];
	struct statvfs disk;
	double free;

	sysfs_read("/proc", "meminfo", meminfo);
	free = kilobytes(meminfo, "MemAvailable:");
	if (free >= 0)
		print_share(out, columns, "Mem", kilobytes(meminfo, "MemTotal:") - free, free);
	if (!statvfs("/", &disk))
		print_share(out, columns, "Disk", disk.f_blocks - disk.f_bfree, disk.f_bavail);
}

static void print_centred(FILE *out, int columns, const char *text)
{
	fprintf(out, "%*s\n", (int)(columns + strlen(text)) / 2, text);
}

static void print_clock(FILE *out, int columns)
{
	struct timespec now;
	struct tm local = {};
	char text[64];

	clock_gettime(CLOCK_REALTIME, &now);
	tzset();
	localtime_r(&now.tv_sec, &local);
	strftime(text, sizeof(text), "%H:%M:%S", &local);
	print_centred(out, columns, text);
	strftime(text, sizeof(text), columns < WIDE ? "%d %b" : "%a %Y-%m-%d", &local);
	print_centred(out, columns, text);
}

const struct builtin builtins[] = {
	{ "1-host", print_host },
	{ "2-load", print_load },
	{ "3-memory", print_memory },
	{ "4-clock", print_clock },
	{}
};
