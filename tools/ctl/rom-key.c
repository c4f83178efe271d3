// SPDX-License-Identifier: GPL-2.0-only
/* How to tell a display's font ROM by eye. */
#include <stdio.h>

#include "../lib/unicode.h"
#include "rom-key.h"

const struct rom_key rom_keys[LCD204_ROM_COUNT] = {
	[LCD204_ROM_A00] = { { u'α', u'μ' }, "Greek alpha and mu" },
	[LCD204_ROM_A02] = { { u'à', u'ä' }, "a with an accent, and a with two dots" },
	[LCD204_ROM_0B] = { { u'β', u'ζ' }, "Greek beta and zeta" },
	[LCD204_ROM_0T] = { { u'Д', u'ф' }, "two Cyrillic letters" },
	[LCD204_ROM_KS0073] = { { u'↓', u'Ó' }, "an arrow, and O with an accent" },
	[LCD204_ROM_ST7032] = { { u'á', u'¢' }, "a with an accent, and a cent sign" },
	[LCD204_ROM_US2066] = { { u'á', u'¢' }, "the same, on an OLED" },
};

char *rom_key_text(char text[ROM_KEY_SIZE], enum lcd204_rom rom)
{
	const struct rom_key *key = &rom_keys[rom];
	char first[UTF8_SIZE], second[UTF8_SIZE];

	snprintf(text, ROM_KEY_SIZE, "%s%s  %s", utf8_encode(first, key->chars[0]),
		 utf8_encode(second, key->chars[1]), key->looks);
	return text;
}
