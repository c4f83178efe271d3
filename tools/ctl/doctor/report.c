// SPDX-License-Identifier: GPL-2.0-only
/* lcd204ctl doctor --report: what a hardware report needs. No display's text is changed. */
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "../../lib/i2c.h"
#include "../../lib/log.h"
#include "../../lib/parameter.h"
#include "doctor.h"

#define DMI		"/sys/class/dmi/id"
#define LOG_LINES	20

static void print_line(const char *label, const char *format, ...)
{
	char text[LOG_RECORD_SIZE];
	va_list list;

	va_start(list, format);
	vsnprintf(text, sizeof(text), format, list);
	va_end(list);
	printf("%-14s", label);
	print_without_private_words(text);
	putchar('\n');
}

static void print_file(const char *label, const char *dir, const char *name)
{
	char value[SYSFS_MAX];

	if (sysfs_read(dir, name, value) > 0)
		print_line(label, "%s", value);
}

static void print_board(void)
{
	char maker[SYSFS_MAX], model[SYSFS_MAX];

	if (sysfs_read(TREE, "model", model) > 0 || sysfs_read(TREE, "compatible", model) > 0)
		print_line("board", "%s", model);
	else if (sysfs_read(DMI, "sys_vendor", maker) > 0 &&
		 sysfs_read(DMI, "product_name", model) > 0)
		print_line("board", "%s %s", maker, model);
	else
		print_line("board", "unknown");
}

static void print_system(void)
{
	FILE *file = fopen("/etc/os-release", "r") ?: fopen("/usr/lib/os-release", "r");
	char line[SYSFS_MAX], name[SYSFS_MAX] = "unknown";
	struct utsname kernel;

	while (file && fgets(line, sizeof(line), file))
		if (sscanf(line, "PRETTY_NAME=\"%[^\"\n]", name) == 1 ||
		    sscanf(line, "PRETTY_NAME=%[^\"\n]", name) == 1)
			break;
	if (file)
		fclose(file);
	print_line("system", "%s", name);
	/* The kernel's version string is left out, since it may say who built it and where. */
	uname(&kernel);
	print_line("kernel", "%s %s", kernel.release, kernel.machine);
	print_line("lcd204ctl", "%s", VERSION);
	print_line("module", "%s", access(PARAMETERS, F_OK) ? "not loaded" : "loaded");
}

static void print_answer(const struct display *display)
{
	int fd = open(display->path, O_WRONLY | O_NOCTTY);

	print_line("fsync", "%s", fd < 0 || fsync(fd) ? strerror(errno) : "succeeds");
	if (fd >= 0)
		close(fd);
}

static void print_counters(const struct display *display)
{
	char counters[SYSFS_MAX];

	if (sysfs_read("/sys/kernel/debug/lcd204", display_name(display), counters) <= 0)
		return;
	for (char *at = counters; (at = strchr(at, '\n'));)
		*at = ' ';
	print_line("counters", "%s", counters);
}

static void print_display(const char *dir)
{
	struct display display = {};
	char name[SYSFS_MAX];
	int bus, address;

	snprintf(display.sysfs, sizeof(display.sysfs), "%s", dir);
	snprintf(display.path, sizeof(display.path), "/dev/%s", display_name(&display));
	putchar('\n');
	print_line("display", "%s", display.path);
	print_file("description", dir, "description");
	if (find_client(&display, &bus, &address)) {
		i2c_bus_name(name, bus);
		print_line("I2C adapter", "%s", name);
	}
	/* A backpack's map is found when it first answers, which fsync may bring about. */
	print_answer(&display);
	print_file("pin map", dir, "pin_map");
	print_file("font ROM", dir, "font_rom");
	print_counters(&display);
}

static void print_log(void)
{
	char record[LOG_RECORD_SIZE];
	int fd = log_open(), count = 0;
	const char *text;

	putchar('\n');
	if (fd < 0) {
		print_line("log", "not read; run this with sudo to include it");
		return;
	}
	while (log_next(fd, record))
		count++;
	if (!count)
		print_line("log", "nothing from the driver");
	lseek(fd, 0, SEEK_SET);
	while ((text = log_next(fd, record)))
		if (count-- <= LOG_LINES)
			print_line("log", "%s", text);
	close(fd);
}

void print_hardware_report(void)
{
	const char *description;
	glob_t displays;

	print_board();
	print_system();
	display_list(&displays);
	print_line("displays", "%zu running, %zu in " CONFIGURATION, displays.gl_pathc,
		   count_configured());
	for (unsigned int i = 0; (description = parameter_display(i)); i++)
		if (!is_running(description))
			print_line("waiting", "%s", description);
	for (size_t i = 0; i < displays.gl_pathc; i++)
		print_display(displays.gl_pathv[i]);
	globfree(&displays);
	print_log();
}
