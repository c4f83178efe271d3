/* SPDX-License-Identifier: GPL-2.0-only */
/* What users may call a display. The LCDproc driver is built from this too. */
#ifndef DEVICE_PATH_H
#define DEVICE_PATH_H

#include <limits.h>
#include <stdbool.h>

/* Set @path to the node that @name stands for, which may be NULL. Returns false if too long. */
bool device_path(char path[PATH_MAX], const char *name);

#endif
