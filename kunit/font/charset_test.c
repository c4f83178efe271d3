// SPDX-License-Identifier: GPL-2.0-only
/* The font's tables, called directly. The codes are those of the data sheets' charts. */
#include "../../driver/font/charset.h"
#include "../fixture/trial.h"

static const struct code_case {
	const char *name;
	enum lcd204_rom rom;
	u32 ch;
	u8 code;
	bool stands_in;
} codes[] = {
	{ "a00 has a degree sign", LCD204_ROM_A00, 0xb0, 0xdf },
	{ "a00 has a yen sign for the backslash", LCD204_ROM_A00, 0xa5, 0x5c },
	{ "a00 has katakana", LCD204_ROM_A00, 0xff71, 0xb1 },
	{ "a02 has the backslash", LCD204_ROM_A02, '\\', 0x5c },
	{ "a02 has Latin-1's letters", LCD204_ROM_A02, 0xe9, 0xe9 },
	{ "an accent is dropped", LCD204_ROM_A00, 0xe9, 'e', true },
	{ "an ideograph is a question mark", LCD204_ROM_A00, 0x4e0a, '?', true },
};

TRIAL_PARAMS(codes);

static void a_character_has_its_code(struct kunit *test)
{
	const struct code_case *param = test->param_value;
	u8 code;

	if (param->stands_in) {
		KUNIT_EXPECT_EQ(test, lcd204_rom_code(param->rom, param->ch), -ENOENT);
		lcd204_rom_stand_in(param->rom, param->ch, &code);
		KUNIT_EXPECT_EQ(test, code, param->code);
	} else {
		KUNIT_EXPECT_EQ(test, lcd204_rom_code(param->rom, param->ch), param->code);
		KUNIT_EXPECT_EQ(test, lcd204_rom_char(param->rom, param->code), param->ch);
	}
}

TRIAL_SUITE("lcd204-charset", NULL,
	    KUNIT_CASE_PARAM(a_character_has_its_code, codes_gen_params));
