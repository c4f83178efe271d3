// SPDX-License-Identifier: GPL-2.0-only
/* The colours of a yellow-green module, as 0xRRGGBB. They are an impression, not a measurement. */
#include "panel.h"

#define UNLIT		0x5f6f48
#define LIT		0xb2dc32
#define INK		0x10200c
#define FADED_DUTY	60	/* from here on nothing can be seen */

uint32_t look_mix(uint32_t from, uint32_t to, int percent)
{
	uint32_t mixed = 0;

	for (int shift = 0; shift < 24; shift += 8) {
		int a = from >> shift & 0xff, b = to >> shift & 0xff;

		mixed |= (a + (b - a) * percent / 100) << shift;
	}
	return mixed;
}

struct look look_of(int backlight, int contrast_duty)
{
	int duty = contrast_duty < 0 ? NORMAL_DUTY : contrast_duty;
	uint32_t glass = look_mix(UNLIT, LIT, backlight);
	int on = 100, off;

	if (duty > NORMAL_DUTY)
		on = duty > FADED_DUTY ? 0 : 100 * (FADED_DUTY - duty) / (FADED_DUTY - NORMAL_DUTY);
	/* Too much contrast darkens the dots that are off, into the familiar row of boxes. */
	off = duty < NORMAL_DUTY ? 9 + 4 * (NORMAL_DUTY - duty) : 9 * on / 100;
	return (struct look){ glass, look_mix(glass, INK, off), look_mix(glass, INK, on) };
}
