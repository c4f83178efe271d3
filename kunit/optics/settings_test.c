// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs files, the bell and the LED class device. */
#include "../fixture/trial.h"

#define MS	1000

static const struct trial_module lights[] = {
	{ "GPIO", TRIAL_8BIT TRIAL_LIGHT },
	{ "active-low GPIO", TRIAL_8BIT "backlight-gpios=G11", .inverted = SIM_LED },
	{ "PWM", TRIAL_8BIT "pwms=p1 pwm-names='backlight" },
	{ "both", TRIAL_8BIT TRIAL_LIGHT TRIAL_PWMS },
	{ "backpack", TRIAL_BACKPACK },
	{ "I2C", TRIAL_I2C },
};

TRIAL_PARAMS(lights);

static void backlight_switches(struct kunit *test)
{
	static const char * const spellings[] = { "0\n", "1\n", "off", "on", "N", "y" };
	int i;

	trial_attach_module(test, test->param_value);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
	for (i = 0; i < ARRAY_SIZE(spellings); i++) {
		trial_set(test, "backlight", spellings[i]);
		KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), i % 2 * 100);
		KUNIT_EXPECT_STREQ(test, trial_show(test, "backlight"), i % 2 ? "1" : "0");
	}
}

static void brightness_is_the_level_while_on(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT TRIAL_LIGHT TRIAL_PWMS);
	trial_set(test, "brightness", "40\n");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 40);
	trial_set(test, "backlight", "0");
	trial_set(test, "brightness", "070");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "brightness"), "70");
	trial_set(test, "backlight", "1");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 70);
	trial_set(test, "brightness", "0");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
}

static void contrast_runs_against_the_duty_cycle(struct kunit *test)
{
	const int *duty = &trial->board->duty[SIM_PWM_CONTRAST];

	trial_attach(test, TRIAL_8BIT TRIAL_PWMS);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "contrast"), "85");
	KUNIT_EXPECT_EQ(test, *duty, 15);
	trial_set(test, "contrast", "100");
	KUNIT_EXPECT_EQ(test, *duty, 0);
	trial_set(test, "contrast", "0");
	KUNIT_EXPECT_EQ(test, *duty, 100);

	trial_detach(test);
	trial_attach(test, TRIAL_8BIT "pwms=P0 pwm-names='contrast");
	KUNIT_EXPECT_EQ(test, *duty, 85);
}

static const struct bad_case {
	const char *file;
	const char *value;
} bad_values[] = {
	{ "backlight", "2" }, { "backlight", "\n" },
	{ "brightness", "101" }, { "brightness", "-1" }, { "brightness", "50%" },
	{ "contrast", "101" }, { "contrast", "1.5" }, { "contrast", "4294967346" },
	{ "font_rom", "a0" }, { "font_rom", "a00 a02" }, { "dialect", "vt100" },
	{ "refresh_interval_ms", "-1" }, { "refresh_interval_ms", "5s" },
	{ "refresh_interval_ms", "2147483648" },
	{ "/sys/module/lcd204/parameters/dialect", "vt100" },
};

static void a_bad_value_changes_nothing(struct kunit *test)
{
	const struct bad_case *bad;

	trial_attach(test, TRIAL_8BIT TRIAL_PWMS);
	for (bad = bad_values; bad < bad_values + ARRAY_SIZE(bad_values); bad++) {
		const char *before = trial_show(test, bad->file);

		KUNIT_EXPECT_EQ_MSG(test, trial_store(test, bad->file, bad->value), -EINVAL,
				    "%s '%s'", bad->file, bad->value);
		KUNIT_EXPECT_STREQ(test, trial_show(test, bad->file), before);
		KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
		KUNIT_EXPECT_EQ(test, trial->board->duty[SIM_PWM_CONTRAST], 15);
	}
}

static const struct missing_case {
	const char *name;
	const char *node;
	const char *message;
} missing[] = {
	{ "backlight", TRIAL_8BIT, "backlight needs backlight-gpios" },
	{ "brightness", TRIAL_8BIT TRIAL_LIGHT, "needs pwms with pwm-names \"backlight\"" },
	{ "contrast", TRIAL_8BIT TRIAL_LIGHT, "needs pwms with pwm-names \"contrast\"" },
};

TRIAL_PARAMS(missing);

static void missing_hardware_is_named_once(struct kunit *test)
{
	const struct missing_case *param = test->param_value;

	trial_attach(test, param->node);
	KUNIT_EXPECT_EQ(test, trial_store(test, param->name, "1"), -EOPNOTSUPP);
	KUNIT_EXPECT_STREQ(test, trial_show(test, param->name), "error -95");
	KUNIT_EXPECT_EQ(test, trial_logged(test, param->message), 1);
}

static void a_failing_pwm_is_reported_and_changes_nothing(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT TRIAL_PWMS);
	trial->board->wiring.pwm_failing = true;
	KUNIT_EXPECT_EQ(test, trial_store(test, "contrast", "10"), -EIO);
	KUNIT_EXPECT_EQ(test, trial_store(test, "brightness", "10"), -EIO);
	KUNIT_EXPECT_EQ(test, trial_store(test, "backlight", "0"), -EIO);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "contrast"), "85");
	KUNIT_EXPECT_STREQ(test, trial_show(test, "brightness"), "100");
	KUNIT_EXPECT_STREQ(test, trial_show(test, "backlight"), "1");
}

static void font_rom_redraws(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT);
	trial_print(test, "ö");
	trial_set(test, "font_rom", "a02\n");
	trial_sleep_us(50 * MS);
	TRIAL_EXPECT_GLASS(test, "{f6}");
}

static void the_bell_flashes_the_light(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT TRIAL_LIGHT);
	trial_print(test, "\a");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "backlight"), "1");
	trial_sleep_us(600 * MS);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);

	trial_set(test, "backlight", "0");
	trial_print(test, "\a");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
	trial_sleep_us(600 * MS);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
}

static void unbinding_ends_the_flash_of_a_bell(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT TRIAL_LIGHT);
	trial_print(test, "\a");
	KUNIT_ASSERT_EQ(test, sim_board_backlight(trial->board), 0);
	trial_detach(test);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
}

static void a_stream_of_bells_leaves_the_light_mostly_on(struct kunit *test)
{
	int i, lit = 0;

	trial_attach(test, TRIAL_8BIT TRIAL_LIGHT);
	for (i = 0; i < 200; i++) {
		trial_print(test, "\a");
		lit += sim_board_backlight(trial->board) > 0;
	}
	KUNIT_EXPECT_GT(test, lit, 120);
	KUNIT_EXPECT_LT(test, lit, 160);
}

static void the_later_of_a_sequence_and_sysfs_wins(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT TRIAL_LIGHT);
	trial_set(test, "dialect", "charlcd");
	trial_put(test, "\e[L-");
	KUNIT_EXPECT_STREQ(test, trial_show(test, "backlight"), "0");
	trial_set(test, "backlight", "1");
	trial_sync(test);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
}

/* The LED core hands each change to a worker. */
static void set_led(struct kunit *test, const char *value)
{
	trial_set(test, TRIAL_LED "brightness", value);
	trial_sleep_us(20 * MS);
}

static void the_led_keeps_in_step(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT TRIAL_PWMS);
	KUNIT_EXPECT_STREQ(test, trial_show(test, TRIAL_LED "max_brightness"), "100");
	set_led(test, "30");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 30);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "brightness"), "30");
	set_led(test, "0");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "backlight"), "0");
	trial_set(test, "backlight", "1");
	KUNIT_EXPECT_STREQ(test, trial_show(test, TRIAL_LED "brightness"), "30");
	trial_set(test, "brightness", "60");
	KUNIT_EXPECT_STREQ(test, trial_show(test, TRIAL_LED "brightness"), "60");
}

static void a_trigger_blinks_a_plain_backlight(struct kunit *test)
{
	int i, lit = 0;

	trial_attach(test, TRIAL_BACKPACK);
	KUNIT_EXPECT_STREQ(test, trial_show(test, TRIAL_LED "max_brightness"), "1");
	trial_set(test, TRIAL_LED "trigger", "timer");
	for (i = 0; i < 40; i++) {
		trial_sleep_us(100 * MS);
		lit += sim_board_backlight(trial->board) > 0;
	}
	KUNIT_EXPECT_GT(test, lit, 15);
	KUNIT_EXPECT_LT(test, lit, 25);
}

static const struct trigger_case {
	const char *name;
	const char *node;
	const char *trigger;
	const char *activate;	/* what the transient trigger's file of that name is given */
	int before;
	int after;
} triggers[] = {
	{ "timer, lit", TRIAL_8BIT TRIAL_LIGHT, "timer", NULL, 100, 100 },
	{ "timer, dark", TRIAL_8BIT TRIAL_LIGHT, "timer", NULL, 0, 100 },
	{ "heartbeat, dark", TRIAL_I2C, "heartbeat", NULL, 0, 100 },
	{ "transient, lit", TRIAL_I2C, "transient", "1", 100, 100 },
	{ "transient, gone out", TRIAL_8BIT TRIAL_LIGHT, "transient", "0", 0, 0 },
};

TRIAL_PARAMS(triggers);

static void unbinding_keeps_a_steady_light_and_leaves_a_blinking_one_on(struct kunit *test)
{
	const struct trigger_case *param = test->param_value;
	int i;

	trial_attach(test, param->node);
	trial_set(test, TRIAL_LED "trigger", param->trigger);
	if (param->activate) {
		trial_set(test, TRIAL_LED "state", "1");
		trial_set(test, TRIAL_LED "duration", "60000");
		trial_set(test, TRIAL_LED "activate", "1");
		trial_set(test, TRIAL_LED "activate", param->activate);
	}
	trial_sleep_us(20 * MS);
	for (i = 0; i < 100 && sim_board_backlight(trial->board) != param->before; i++)
		trial_sleep_us(20 * MS);
	KUNIT_ASSERT_EQ(test, sim_board_backlight(trial->board), param->before);

	trial_unbind(test);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), param->after);
}

TRIAL_SUITE("lcd204-settings", trial_init,
	    KUNIT_CASE_PARAM(backlight_switches, lights_gen_params),
	    KUNIT_CASE(brightness_is_the_level_while_on),
	    KUNIT_CASE(contrast_runs_against_the_duty_cycle),
	    KUNIT_CASE(a_bad_value_changes_nothing),
	    KUNIT_CASE_PARAM(missing_hardware_is_named_once, missing_gen_params),
	    KUNIT_CASE(a_failing_pwm_is_reported_and_changes_nothing),
	    KUNIT_CASE(font_rom_redraws),
	    KUNIT_CASE(the_bell_flashes_the_light),
	    KUNIT_CASE(unbinding_ends_the_flash_of_a_bell),
	    KUNIT_CASE(a_stream_of_bells_leaves_the_light_mostly_on),
	    KUNIT_CASE(the_later_of_a_sequence_and_sysfs_wins),
	    KUNIT_CASE(the_led_keeps_in_step),
	    KUNIT_CASE(a_trigger_blinks_a_plain_backlight),
	    KUNIT_CASE_PARAM(unbinding_keeps_a_steady_light_and_leaves_a_blinking_one_on,
			     triggers_gen_params));
