/* SPDX-License-Identifier: GPL-2.0-only */
/* Rough users of /dev/lcd204, for the test guest. */
#ifndef ABUSE_H
#define ABUSE_H

#include <stdbool.h>

#define DEVICE	"/dev/lcd204"

#define require(condition)	require_at(condition, #condition, __LINE__)

void require_at(bool ok, const char *what, int line);
int open_display(void);

/* Write a string to a file. Returns 0 or -1. */
int store(const char *path, const char *value);

/* The display's driver in sysfs, and its device's name there. */
extern char bind_path[], unbind_path[];
extern const char *device_name;

void storm(void);
void bad_pointers(void);
void interrupted_write(void);
void realtime_writer(void);
void random_bytes(void);
void failing_allocations(void);
void failing_descriptions(void);

#endif
