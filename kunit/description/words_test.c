// SPDX-License-Identifier: GPL-2.0-only
/* Descriptions, called directly. The tests on the host have the whole tables of them. */
#include "../../driver/description/description.h"
#include "../fixture/trial.h"

static const struct words_case {
	const char *name;	/* is the description too */
	int result;
	const char *text;	/* the canonical form, or how the refusal starts */
} descriptions[] = {
	{ "i2c_bus=1", 0, "i2c_bus=1,addr=0x27,size=20x4" },
	{ "size=1602A,addr=3F,I2C_BUS=/dev/i2c-22", 0, "i2c_bus=22,addr=0x3f,size=16x2" },
	{ "size=16x2", -EINVAL, "the wiring is missing" },
	{ "i2c_bus=1,%s%n", -EINVAL, "there is no word '%s%n'" },
	{ "i2c_bus=4294967297", -EINVAL, "i2c_bus must be a number from 0 to" },
	{ "i2c_bus=1,i2c_bus=1", -EINVAL, "i2c_bus is given twice" },
	{ "i2c_bus=1,size=41x2", -EINVAL, "the width in size must be a number from 1 to 40" },
	{ "i2c_bus=1,gpio_chip=soc", -EINVAL, "gpio_chip would be ignored" },
};

TRIAL_PARAMS(descriptions);

static void words_are_judged(struct kunit *test)
{
	struct lcd204_description *parsed = trial_alloc(test, sizeof(*parsed));
	const struct words_case *param = test->param_value;
	char *words = trial_format(test, "%s", param->name);
	struct lcd204_config config;

	KUNIT_EXPECT_EQ(test, lcd204_description_parse(parsed, words) ?:
			      lcd204_description_check(parsed, &config), param->result);
	if (param->result)
		parsed->text[strlen(param->text)] = '\0';
	KUNIT_EXPECT_STREQ(test, &parsed->text[0], param->text);
}

TRIAL_SUITE("lcd204-words", NULL,
	    KUNIT_CASE_PARAM(words_are_judged, descriptions_gen_params));
