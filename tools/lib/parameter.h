/* SPDX-License-Identifier: GPL-2.0-only */
/* The displays that the kernel has been given by the module parameter "display". */
#ifndef PARAMETER_H
#define PARAMETER_H

#include <stdbool.h>

#define PARAMETERS	"/sys/module/lcd204/parameters"
#define PLATFORM_DRIVER	"/sys/bus/platform/drivers/lcd204"
#define I2C_DRIVER	"/sys/bus/i2c/drivers/lcd204"

/* Returns the canonical description of one of them, or NULL after the last. Start from 0. */
const char *parameter_display(unsigned int index);

/* Whether one of their descriptions is @pattern, or matches it as a file's name would. */
bool parameter_lists(const char *pattern);

#endif
