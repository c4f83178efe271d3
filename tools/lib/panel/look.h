/* SPDX-License-Identifier: GPL-2.0-only */
/* The colours of a yellow-green module, as 0xRRGGBB. */
#ifndef PANEL_LOOK_H
#define PANEL_LOOK_H

#include <stdint.h>

#define NORMAL_DUTY	15

struct look {
	uint32_t glass;
	uint32_t off;	/* a dot that is not driven */
	uint32_t on;
};

uint32_t look_mix(uint32_t from, uint32_t to, int percent);
struct look look_of(int backlight, int contrast_duty);

#endif
