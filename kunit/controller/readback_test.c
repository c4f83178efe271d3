// SPDX-License-Identifier: GPL-2.0-only
/* With sitronix,read-back: the controller's own speed, a stuck flag, a missing panel. */
#include "../fixture/trial.h"

static const struct trial_module speeds[] = {
	{ "8-bit, 125 kHz", TRIAL_8BIT TRIAL_READ_BACK, .khz = 125 },
	{ "8-bit, 150 kHz", TRIAL_8BIT TRIAL_READ_BACK, .khz = 150 },
	{ "8-bit, 190 kHz", TRIAL_8BIT TRIAL_READ_BACK, .khz = 190 },
	{ "8-bit, 270 kHz", TRIAL_8BIT TRIAL_READ_BACK, .khz = 270 },
	{ "8-bit, 350 kHz", TRIAL_8BIT TRIAL_READ_BACK, .khz = 350 },
	{ "4-bit, 125 kHz", TRIAL_4BIT TRIAL_READ_BACK, .khz = 125 },
	{ "4-bit, 230 kHz", TRIAL_4BIT TRIAL_READ_BACK, .khz = 230 },
	{ "4-bit, 350 kHz", TRIAL_4BIT TRIAL_READ_BACK, .khz = 350 },
	{ "backpack, 125 kHz", TRIAL_BACKPACK "sitronix,read-back", .khz = 125 },
	{ "I2C, 125 kHz", TRIAL_I2C "sitronix,read-back", .khz = 125 },
	{ "60 kHz, as declared", TRIAL_8BIT TRIAL_READ_BACK "clock-frequency=50000", .khz = 60 },
};

TRIAL_PARAMS(speeds);

static void every_byte_arrives_at_any_speed(struct kunit *test)
{
	trial_attach_module(test, test->param_value);
	trial_expect_page(test);
	KUNIT_EXPECT_EQ(test, trial->board->port.counts.data_writes, 80);
	KUNIT_EXPECT_GT(test, trial->board->port.counts.reads, 0);
	KUNIT_EXPECT_FALSE(test, trial->board->signals & SIM_RW);
}

static void a_controller_that_slows_down_is_measured_again(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT TRIAL_READ_BACK, .khz = 350);
	trial->excused = BIT(SIM_SENT_WHILE_BUSY);
	trial->board->port.khz = 125;
	trial_expect_page(test);

	trial_zero(test);
	trial->excused = 0;
	TRIAL_EXPECT_PRINT(test, "\fslow", "slow");
}

static void a_controller_out_of_step_is_mended_within_the_frame(struct kunit *test)
{
	trial_attach(test, TRIAL_4BIT TRIAL_READ_BACK);
	trial->excused = BIT(SIM_SENT_WHILE_BUSY) | BIT(SIM_BAD_ADDRESS);
	sim_board_instruct(trial->board, 0x38);
	trial_expect_page(test);
}

static void a_stuck_flag_is_logged_once_and_waited_out(struct kunit *test)
{
	trial->board->port.flag_stuck = true;
	trial_attach(test, TRIAL_8BIT TRIAL_READ_BACK);
	trial_print(test, "\ec");
	trial_expect_page(test);
	KUNIT_EXPECT_EQ(test, trial_logged(test, "the busy flag does not clear"), 1);
	KUNIT_EXPECT_EQ(test, trial_logged(test, "does not answer"), 0);
}

static void a_flag_that_sticks_later_loses_nothing(struct kunit *test)
{
	trial_attach(test, TRIAL_4BIT TRIAL_READ_BACK);
	trial->board->port.flag_stuck = true;
	trial_expect_page(test);
	KUNIT_EXPECT_EQ(test, trial_logged(test, "the busy flag does not clear"), 1);
}

static const struct trial_module absences[] = {
	{ "lines float high", TRIAL_8BIT TRIAL_READ_BACK, .unplugged = true },
	{ "lines float low", TRIAL_4BIT TRIAL_READ_BACK, .grounded = true, .unplugged = true },
	{ "backpack", TRIAL_BACKPACK "sitronix,read-back", .unplugged = true },
};

TRIAL_PARAMS(absences);

static void a_missing_panel_is_reported_and_picked_up(struct kunit *test)
{
	int i;

	trial_attach_module(test, test->param_value);
	for (i = 0; i < 3; i++)
		trial_expect_unsent(test, "ab");
	KUNIT_EXPECT_EQ(test, trial_logged(test, "the panel does not answer"), 1);

	sim_board_plug(trial->board, true);
	trial_repair(test, 500, 1000);
	TRIAL_EXPECT_GLASS(test, "ababab");
	trial_sync(test);
	KUNIT_EXPECT_EQ(test, trial_logged(test, "the panel is back"), 1);
}

TRIAL_SUITE("lcd204-readback", trial_init,
	    KUNIT_CASE_PARAM(every_byte_arrives_at_any_speed, speeds_gen_params),
	    KUNIT_CASE(a_controller_that_slows_down_is_measured_again),
	    KUNIT_CASE(a_controller_out_of_step_is_mended_within_the_frame),
	    KUNIT_CASE(a_stuck_flag_is_logged_once_and_waited_out),
	    KUNIT_CASE(a_flag_that_sticks_later_loses_nothing),
	    KUNIT_CASE_PARAM(a_missing_panel_is_reported_and_picked_up, absences_gen_params));
