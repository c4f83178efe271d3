/* SPDX-License-Identifier: GPL-2.0-only */
/* Looking at GPIO chips. Nothing here requests a line. */
#ifndef GPIO_H
#define GPIO_H

#include <linux/gpio.h>

#define GPIO_MAX_CHIPS	32

/* Returns how many chips there are whose nodes in /dev may be read. */
int gpio_list_chips(struct gpiochip_info chips[GPIO_MAX_CHIPS]);

#endif
