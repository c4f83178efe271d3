// SPDX-License-Identifier: GPL-2.0-only
/* The PCF8574 backpack, through the kernel's own gpio-pcf857x driver. */
#include "../fixture/trial.h"
#include "../sim/compat.h"

static void lines_that_start_high_cause_no_contention(struct kunit *test)
{
	KUNIT_ASSERT_EQ(test, sim_board_fit_backpack(trial->board), 0);
	KUNIT_ASSERT_EQ(test, trial->board->port.levels, 0xfff);
	KUNIT_ASSERT_TRUE(test, trial_probe(test, TRIAL_BACKPACK));
	TRIAL_EXPECT_GLASS(test, "");
	KUNIT_EXPECT_EQ(test, trial->board->port.counts.rw_rises, 0);
}

static void a_byte_takes_four_transfers(struct kunit *test)
{
	trial_attach(test, TRIAL_BACKPACK);
	if (!SIM_PCF857X_SETS_MANY)
		kunit_skip(test, "this kernel's gpio-pcf857x sets one line at a time");

	trial_expect_page(test);
	/* RS changes three times, and one read shows that the expander is there. */
	KUNIT_EXPECT_EQ(test, trial->board->counts.i2c_transfers, 82 * 4 + 3 + 1);
}

static void an_absent_backpack_defers_the_probe(struct kunit *test)
{
	trial->board->wiring.failing = true;
	KUNIT_ASSERT_EQ(test, sim_board_fit_backpack(trial->board), -ENXIO);
	KUNIT_EXPECT_FALSE(test, trial_probe(test, TRIAL_BACKPACK));
	KUNIT_EXPECT_FALSE(test, trial_exists("/dev/lcd204"));

	trial->board->wiring.failing = false;
	KUNIT_ASSERT_EQ(test, sim_board_fit_backpack(trial->board), 0);
	wait_for_device_probe();
	trial->file = trial_open(test, "/dev/lcd204", O_RDWR);
	TRIAL_EXPECT_PRINT(test, "found", "found");
}

static void a_backpack_that_stops_answering_gives_eio(struct kunit *test)
{
	struct file *sync;
	int i;

	trial_attach(test, TRIAL_BACKPACK);
	sync = trial_open(test, "/dev/lcd204", O_WRONLY | O_SYNC);
	trial->board->wiring.failing = true;
	for (i = 0; i < 10; i++)
		trial_expect_unsent(test, "x");
	KUNIT_EXPECT_EQ(test, kernel_write(sync, "y", 1, NULL), -EIO);
	KUNIT_EXPECT_EQ(test, trial_store(test, "backlight", "0"), -ENXIO);
	KUNIT_EXPECT_EQ(test, trial_logged(test, "cannot drive the panel's lines"), 1);

	trial->board->wiring.failing = false;
	trial_sync(test);
	TRIAL_EXPECT_GLASS(test, "xxxxxxxxxxy");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
}

TRIAL_SUITE("lcd204-pcf857x", trial_init,
	    KUNIT_CASE(lines_that_start_high_cause_no_contention),
	    KUNIT_CASE(a_byte_takes_four_transfers),
	    KUNIT_CASE(an_absent_backpack_defers_the_probe),
	    KUNIT_CASE(a_backpack_that_stops_answering_gives_eio));
