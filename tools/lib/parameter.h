/* SPDX-License-Identifier: GPL-2.0-only */
/* The displays that the kernel has been given by the module parameter "display". */
#ifndef PARAMETER_H
#define PARAMETER_H

#include <stdbool.h>

#define PARAMETERS	"/sys/module/lcd204/parameters"

/* Returns the canonical description of one of them, or NULL after the last. Start from 0. */
const char *parameter_display(unsigned int index);

/* Whether one of their descriptions has @part in it. */
bool parameter_mentions(const char *part);

#endif
