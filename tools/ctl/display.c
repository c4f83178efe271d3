// SPDX-License-Identifier: GPL-2.0-only
/* Finding a display, and writing to it. */
#include <sys/stat.h>

#include "../lib/sysfs.h"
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

const char *display_name(const struct display *display)
{
	return strrchr(display->sysfs, '/') + 1;
}

void display_path(char path[PATH_MAX], const struct args *args)
{
	if (!device_path(path, args->device))
		fail(STATUS_USAGE, "the device's name is too long");
}

int display_try_find(struct display *display, const struct args *args)
{
	char rows[SYSFS_MAX], columns[SYSFS_MAX];

	display_path(display->path, args);
	display->fd = -1;
	if (device_sysfs(display->sysfs, display->path) ||
	    sysfs_read(display->sysfs, "rows", rows) < 0 ||
	    sysfs_read(display->sysfs, "columns", columns) < 0)
		return errno;
	display->rows = parse_integer("rows", rows, 1, LCD204_MAX_ROWS);
	display->columns = parse_integer("columns", columns, 1, LCD204_MAX_COLS);
	return 0;
}

void display_find(struct display *display, const struct args *args)
{
	int error = display_try_find(display, args);
	struct stat node;

	/* If root writes to /dev/lcd204 before the driver is there, a plain file is left. */
	if (error == ENOTTY && !stat(display->path, &node) && S_ISREG(node.st_mode))
		fail(STATUS_NO_DISPLAY, "%s is a plain file, not a display", display->path);
	if (error == ENOTTY)
		fail(STATUS_NO_DISPLAY, "%s is not an lcd204 display", display->path);
	if (error)
		display_fail(display->path, error);
}

void display_open(struct display *display, int flags)
{
	display->fd = device_open(display->path, flags);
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

int display_try_send(const struct display *display, const struct message *message)
{
	ssize_t written = write(display->fd, message->bytes, message->length);

	if (written < 0 || device_sync(display->path, display->fd))
		return errno;
	return (size_t)written == message->length ? 0 : EIO;
}

void display_send(const struct display *display, const struct message *message)
{
	int error = display_try_send(display, message);

	if (error)
		display_fail(display->path, error);
}
