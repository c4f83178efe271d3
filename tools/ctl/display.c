// SPDX-License-Identifier: GPL-2.0-only
/* Finding a display, and writing to it. */
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "../lib/device-path.h"
#include "../lib/sysfs.h"
#include "../lib/unicode.h"
#include "display.h"

void display_fail(const char *path, int error)
{
	enum status status = STATUS_OTHER;

	if (error == ENOENT || error == ENODEV || error == ENXIO || error == ENOTDIR)
		status = STATUS_NO_DISPLAY;
	else if (error == EACCES || error == EPERM)
		status = STATUS_PERMISSION;
	else if (error == EIO)
		status = STATUS_IO;
	fail(status, "%s: %s; run lcd204ctl doctor", path, strerror(error));
}

void display_list(glob_t *displays)
{
	*displays = (glob_t){};
	glob("/sys/class/misc/lcd204*", 0, NULL, displays);
}

const char *display_name(const struct display *display)
{
	return strrchr(display->sysfs, '/') + 1;
}

void display_path(char path[PATH_MAX], const struct args *args)
{
	if (!device_path(path, args->device))
		fail(STATUS_USAGE, "the device's name is too long");
}

static int read_size(const struct display *display, const char *name)
{
	char value[SYSFS_MAX];

	if (sysfs_read(display->sysfs, name, value) < 0)
		display_fail(display->path, errno);
	return parse_integer(name, value, 1, 80);
}

/* The sysfs folder is found by the device number, so that links and renamed nodes work too. */
static bool find_sysfs(struct display *display, dev_t number)
{
	char link[64], dir[PATH_MAX];

	snprintf(link, sizeof(link), "/sys/dev/char/%u:%u", major(number), minor(number));
	if (!realpath(link, dir) || !sysfs_allows(dir, "font_rom", F_OK))
		return false;
	snprintf(display->sysfs, sizeof(display->sysfs), "/sys/class/misc%s", strrchr(dir, '/'));
	return true;
}

void display_find(struct display *display, const struct args *args)
{
	struct stat node;

	display_path(display->path, args);
	if (stat(display->path, &node))
		display_fail(display->path, errno);
	/* If root writes to /dev/lcd204 before the driver is there, a plain file is left. */
	if (S_ISREG(node.st_mode))
		fail(STATUS_NO_DISPLAY, "%s is a plain file, not a display", display->path);
	if (!S_ISCHR(node.st_mode) || !find_sysfs(display, node.st_rdev))
		fail(STATUS_NO_DISPLAY, "%s is not an lcd204 display", display->path);
	display->rows = read_size(display, "rows");
	display->columns = read_size(display, "columns");
	display->fd = -1;
}

void display_open(struct display *display, int flags)
{
	display->fd = open(display->path, flags);
	if (display->fd < 0)
		display_fail(display->path, errno);
}

void display_check_row(const struct display *display, int row)
{
	if (row > display->rows)
		fail(STATUS_USAGE, "there is no row %d: %s has %d", row, display->path,
		     display->rows);
}

bool display_is_ansi(const struct display *display)
{
	return !sysfs_is(display->sysfs, "dialect", "charlcd");
}

void display_need_ansi(const struct display *display)
{
	if (!display_is_ansi(display))
		fail(STATUS_UNSUPPORTED,
		     "%s speaks the charlcd dialect; this command needs: echo ansi > %s/dialect",
		     display->path, display->sysfs);
}

void message_add(struct message *message, const char *format, ...)
{
	size_t room = sizeof(message->bytes) - message->length;
	va_list list;
	int length;

	va_start(list, format);
	length = vsnprintf(message->bytes + message->length, room, format, list);
	va_end(list);
	if (length < 0 || (size_t)length >= room)
		fail(STATUS_OTHER, "too much for one write");
	message->length += length;
}

void message_add_char(struct message *message, unsigned int ch)
{
	char bytes[UTF8_SIZE];

	message_add(message, "%s", utf8_encode(bytes, ch));
}

int display_try_send(const struct display *display, const struct message *message)
{
	ssize_t written = write(display->fd, message->bytes, message->length);

	if (written < 0 || fsync(display->fd))
		return errno;
	return (size_t)written == message->length ? 0 : EIO;
}

void display_send(const struct display *display, const struct message *message)
{
	int error = display_try_send(display, message);

	if (error)
		display_fail(display->path, error);
}
