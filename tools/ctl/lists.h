/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the machine has, as lists of strings. A list ends with NULL, and lasts as long as the
 * program. Patterns are the shell's.
 */
#ifndef LISTS_H
#define LISTS_H

#include <linux/gpio.h>

#include "ctl.h"

#define PARAMETERS	"/sys/module/lcd204/parameters"
#define PLATFORM_DRIVER	"/sys/bus/platform/drivers/lcd204"
#define I2C_DRIVER	"/sys/bus/i2c/drivers/lcd204"

#define GPIO_MAX_CHIPS	32

char **list_new(void);
void list_add(char ***list, const char *text);
size_t list_length(char **list);

char **list_paths(const char *dir, const char *pattern);
char **list_lines(const char *path, const char *pattern);
char **list_displays(void);
char **list_descriptions(const char *pattern);
char **list_log(void);
int list_gpio_chips(struct gpiochip_info chips[GPIO_MAX_CHIPS]);

#endif
