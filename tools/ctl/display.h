/* SPDX-License-Identifier: GPL-2.0-only */
/* A display: its device node and its folder in sysfs. Errors end the program. */
#ifndef DISPLAY_H
#define DISPLAY_H

#include "../lib/device.h"
#include "ctl.h"

/* The driver applies a write of up to this many bytes as a unit, whoever else is writing. */
#define DISPLAY_WRITE_MAX	4096

struct display {
	char path[PATH_MAX];
	char sysfs[DEVICE_SYSFS_MAX];
	int rows;
	int columns;
	int fd;
};

/* A message gathers the bytes for one write. */
struct message {
	size_t length;
	char bytes[DISPLAY_WRITE_MAX];
};

/* Returns the kernel's name for @display, such as lcd204-hall. */
const char *display_name(const struct display *display);

void display_path(char path[PATH_MAX], const struct args *args);

/* display_try_find() returns 0 or an error number, where display_find() ends the program. */
int display_try_find(struct display *display, const struct args *args);
void display_find(struct display *display, const struct args *args);
void display_open(struct display *display, int flags);
noreturn void display_fail(const char *path, int error);

void display_check_row(const struct display *display, int row);
bool display_is_ansi(const struct display *display);
void display_need_ansi(const struct display *display);

void message_add(struct message *message, const char *format, ...);

/*
 * Both wait until the display shows the message. display_try_send() returns 0 or an error
 * number, where display_send() ends the program.
 */
int display_try_send(const struct display *display, const struct message *message);
void display_send(const struct display *display, const struct message *message);

#endif
