/* SPDX-License-Identifier: GPL-2.0-only */
/* The names of the displays: lcd204, lcd204-1 and so on, or lcd204-NAME. */
#ifndef LCD204_NAMES_H
#define LCD204_NAMES_H

#include "../lcd204.h"

int lcd204_name_take(struct device *owner, const char *name, char *file_name);
void lcd204_name_release(struct device *owner);
bool lcd204_name_belongs_to(const char *name, struct device *owner);

#endif
