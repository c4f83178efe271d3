// SPDX-License-Identifier: GPL-2.0-only
/* When the worker sends a page that follows a clear, and what it does while nothing answers. */
#include "fixture/trial.h"

#define MS	USEC_PER_MSEC

/* An expander's GPIO lines show their failure only after a frame, so it is made to fail first. */
static const struct absent_case {
	const char *name;
	const char *node;
	const char *refresh_ms;
	bool from_probe;
} absents[] = {
	{ "never plugged in", TRIAL_I2C, "5000", true },
	{ "unplugged, repair off", TRIAL_I2C, "0" },
	{ "unplugged, frequent repair", TRIAL_I2C, "100" },
	{ "unplugged, rare repair, read-back", TRIAL_I2C "sitronix,read-back", "600000" },
	{ "on an expander's GPIO lines", TRIAL_BACKPACK, "5000" },
};

TRIAL_PARAMS(absents);

static void attach_absent(struct kunit *test)
{
	const struct absent_case *param = test->param_value;

	trial->board->wiring.failing = param->from_probe;
	trial_attach(test, param->node);
	trial_set(test, "refresh_interval_ms", param->refresh_ms);
	WRITE_ONCE(trial->board->wiring.failing, true);
	if (strstr(param->node, "data-gpios")) {
		trial_expect_unsent(test, "x");
		trial_zero(test);
	}
}

/* Ten times a second: new text, a bell, and an attempt to switch the light. */
static void keep_writing(struct kunit *test, unsigned int tenths)
{
	while (tenths--) {
		trial_put(test, trial_format(test, "\f%u\a", tenths));
		trial_store(test, "backlight", tenths % 2 ? "0" : "1");
		trial_sleep_us(100 * MS);
	}
}

static void silence_costs_at_most_30_transfers_a_minute(struct kunit *test)
{
	attach_absent(test);
	trial_set(test, TRIAL_LED "trigger", "timer");
	keep_writing(test, 600);
	kunit_info(test, "%u transfers\n", trial->board->counts.i2c_transfers);
	KUNIT_EXPECT_LE(test, trial->board->counts.i2c_transfers, 30);
	KUNIT_EXPECT_EQ(test, trial_logged(test, "brightness failed"), 0);
}

/* The worst moment to plug in is just after an attempt, when the waits have grown longest. */
static void plug_in_after_an_attempt(struct kunit *test)
{
	unsigned int i;

	keep_writing(test, 100);
	trial_sleep_us(USEC_PER_SEC);
	trial_zero(test);
	for (i = 0; i < 500 && !READ_ONCE(trial->board->counts.i2c_transfers); i++)
		trial_sleep_us(10 * MS);
	KUNIT_ASSERT_GT(test, trial->board->counts.i2c_transfers, 0);
	WRITE_ONCE(trial->board->wiring.failing, false);
}

static void the_screen_shows_within_five_seconds_of_plugging_in(struct kunit *test)
{
	attach_absent(test);
	plug_in_after_an_attempt(test);
	/* This leaves time for the slowest controller to start. */
	trial_sleep_us(4400 * MS);
	TRIAL_EXPECT_GLASS(test, "0");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);

	/* Nothing is held back any more. */
	trial_expect_soon(test, trial->file, "k", 400 * MS, "0k");
}

static void fsync_finds_the_panel_at_once(struct kunit *test)
{
	ktime_t start;

	attach_absent(test);
	plug_in_after_an_attempt(test);
	start = ktime_get();
	trial_print(test, "k");
	KUNIT_EXPECT_LT(test, ktime_ms_delta(ktime_get(), start), 500);
	TRIAL_EXPECT_GLASS(test, "0k");
	trial_set(test, "backlight", "0");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
}

static void a_light_of_its_own_works_while_the_panel_is_away(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT TRIAL_READ_BACK TRIAL_PWMS);
	/* The driver cannot know that the panel which is away has no power. */
	trial->excused = BIT(SIM_HIGH_UNPOWERED);
	sim_board_plug(trial->board, false);
	trial_put(test, "x");
	trial_sleep_us(8 * USEC_PER_SEC);
	KUNIT_ASSERT_EQ(test, trial_logged(test, "the panel does not answer"), 1);
	trial_put(test, "\a");
	trial_sleep_us(50 * MS);
	KUNIT_EXPECT_EQ(test, trial->board->duty[SIM_PWM_BACKLIGHT], 0);
}

static void a_failing_light_does_not_slow_the_text(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT TRIAL_PWMS);
	trial->board->wiring.pwm_failing = true;
	trial_set(test, "dialect", "charlcd");
	trial_put(test, "0\e[L-");
	trial_sleep_us(8 * USEC_PER_SEC);
	KUNIT_ASSERT_EQ(test, trial_logged(test, "cannot drive"), 1);
	trial_zero(test);
	trial_expect_soon(test, trial->file, "k", 20 * MS, "0k");
	KUNIT_EXPECT_EQ(test, trial->board->port.counts.data_writes, 1);
}

static void a_page_in_several_writes_costs_only_what_differs(struct kunit *test)
{
	static const char * const clears[] = { "\f", "\e[H\e[2J", "\e[H\e[J" };
	const struct sim_counts *counts = &trial->board->port.counts;
	char lines[4][20] = { "", "inlet\n", "outlet\n" };
	int page, i;

	trial_attach(test, TRIAL_8BIT);
	trial_print(test, "pump\ninlet\noutlet\nflow 1\n");
	for (page = 0; page < 2 * ARRAY_SIZE(clears); page++) {
		sprintf(lines[0], "%spump\n", clears[page / 2]);
		sprintf(lines[3], "flow %d\n", page + 2);
		trial_sleep_us(USEC_PER_SEC);
		trial_zero(test);
		for (i = 0; i < ARRAY_SIZE(lines); i++) {
			trial_put(test, lines[i]);
			trial_sleep_us(page % 2 ? 8 * MS : MS);
		}
		trial_sleep_us(20 * MS);
		KUNIT_EXPECT_EQ(test, sim_board_cell(trial->board, 3, 5), '2' + page);
		KUNIT_EXPECT_LE(test, counts->instructions + counts->data_writes, 4);
		KUNIT_EXPECT_EQ(test, trial->board->port.controller.cell_changes, 1);
	}

	/* A clear that no text follows is shown within three frames. */
	trial_expect_soon(test, trial->file, "\f", 46 * MS, "");
}

static void only_a_shorter_page_waits_and_not_for_long(struct kunit *test)
{
	int i;

	trial_attach(test, TRIAL_8BIT);
	trial_print(test, "one\ntwo");
	trial_sleep_us(USEC_PER_SEC);
	trial_expect_soon(test, trial->file, "\fsix\nten", 2 * MS, "six\nten");

	/* Nor does a shorter page that a hold has declared finished. */
	trial_sleep_us(USEC_PER_SEC);
	trial_put(test, "\e[?2026h");
	trial_sleep_us(MS);
	trial_expect_soon(test, trial->file, "\fsix\n1\e[?2026l", 2 * MS, "six\n1");

	trial_sleep_us(USEC_PER_SEC);
	/* The wait is three frames, or 47 ms, whatever HZ is. */
	for (i = 0; i < 10; i++) {
		trial_put(test, "\fshort");
		trial_sleep_us(5 * MS);
	}
	TRIAL_EXPECT_GLASS(test, "short");
}

TRIAL_SUITE("lcd204-worker", trial_init,
	    KUNIT_CASE(a_page_in_several_writes_costs_only_what_differs),
	    KUNIT_CASE(only_a_shorter_page_waits_and_not_for_long),
	    KUNIT_CASE_PARAM(silence_costs_at_most_30_transfers_a_minute, absents_gen_params),
	    KUNIT_CASE_PARAM(the_screen_shows_within_five_seconds_of_plugging_in,
			     absents_gen_params),
	    KUNIT_CASE_PARAM(fsync_finds_the_panel_at_once, absents_gen_params),
	    KUNIT_CASE(a_light_of_its_own_works_while_the_panel_is_away),
	    KUNIT_CASE(a_failing_light_does_not_slow_the_text));
