/* SPDX-License-Identifier: GPL-2.0-only */
/* How to tell a display's font ROM by eye: two codes on which the ROMs differ. */
#ifndef ROM_KEY_H
#define ROM_KEY_H

#include "roms.h"

#define ROM_KEY_CELLS	2
#define ROM_KEY_CODES	"\xe0\xe4"

/* What each ROM has at those codes; and the same in words, for a terminal that lacks them. */
static const struct rom_key {
	const char *chars;
	const char *looks;
} rom_keys[LCD204_ROM_COUNT] = {
	[LCD204_ROM_A00] = { "αμ", "Greek alpha and mu" },
	[LCD204_ROM_A02] = { "àä", "a with an accent, and a with two dots" },
	[LCD204_ROM_0B] = { "βζ", "Greek beta and zeta" },
	[LCD204_ROM_0T] = { "Дф", "two Cyrillic letters" },
	[LCD204_ROM_KS0073] = { "↓Ó", "an arrow, and O with an accent" },
	[LCD204_ROM_ST7032] = { "á¢", "a with an accent, and a cent sign" },
	[LCD204_ROM_US2066] = { "á¢", "the same, on an OLED" },
};

#endif
