// SPDX-License-Identifier: GPL-2.0-only
/* Synchronized update, mode 2026. */
#include "fixture/trial.h"

#define MS	USEC_PER_MSEC
#define HOLD	"\e[?2026h"
#define LET_GO	"\e[?2026l"

/* Each case begins with "old" on the glass, and "new" behind trial->file's hold. */
static int hold_over_old(struct kunit *test)
{
	trial_init(test);
	trial_attach(test, TRIAL_8BIT);
	trial_expect_soon(test, trial->file, "old" HOLD "\f", 100 * MS, "old");
	trial_expect_soon(test, trial->file, "new", 100 * MS, "old");
	return 0;
}

static struct file *another(struct kunit *test)
{
	return trial_open(test, "/dev/lcd204", O_WRONLY);
}

static void the_glass_waits_for_the_end(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, strncmp(trial_read(test), "new ", 4), 0);
	trial_expect_soon(test, another(test), LET_GO, 100 * MS, "old");
	trial_expect_soon(test, trial->file, LET_GO, 30 * MS, "new");
}

static void fsync_ends_it(struct kunit *test)
{
	ktime_t start = ktime_get();

	trial_sync(test);
	KUNIT_EXPECT_LT(test, ktime_ms_delta(ktime_get(), start), 400);
	TRIAL_EXPECT_GLASS(test, "new");
	trial_expect_soon(test, trial->file, "er", 30 * MS, "newer");
}

static void close_ends_it(struct kunit *test)
{
	trial_close(test, trial->file);
	trial_sleep_us(30 * MS);
	TRIAL_EXPECT_GLASS(test, "new");
}

static void unbinding_ends_it(struct kunit *test)
{
	trial_unbind(test);
	TRIAL_EXPECT_GLASS(test, "new");
}

static void a_second_ends_it_however_often_it_is_asked_for(struct kunit *test)
{
	trial_expect_soon(test, trial->file, HOLD, 350 * MS, "old");
	trial_expect_soon(test, another(test), HOLD, 400 * MS, "old");
	trial_sleep_us(80 * MS);
	TRIAL_EXPECT_GLASS(test, "new");
}

static void it_lasts_until_every_holder_lets_go(struct kunit *test)
{
	struct file *second = another(test);

	trial_expect_soon(test, second, HOLD, 30 * MS, "old");
	trial_expect_soon(test, trial->file, LET_GO LET_GO, 100 * MS, "old");
	trial_expect_soon(test, second, LET_GO, 30 * MS, "new");
}

static void pages_back_to_back_are_each_shown_whole(struct kunit *test)
{
	trial_expect_soon(test, trial->file, " page" LET_GO HOLD "\fnext", 100 * MS, "new page");
	trial_expect_soon(test, trial->file, " page" LET_GO HOLD "\f", 100 * MS, "next page");
}

static void anothers_fsync_waits_for_its_text(struct kunit *test)
{
	struct file *other = another(test);

	trial_expect_soon(test, other, "s", 30 * MS, "old");
	KUNIT_EXPECT_EQ(test, vfs_fsync(other, 0), 0);
	TRIAL_EXPECT_GLASS(test, "news");
}

static void repair_goes_on_with_the_old_picture(struct kunit *test)
{
	sim_board_instruct(trial->board, 0x01);
	trial_repair(test, 200, 300);
	TRIAL_EXPECT_GLASS(test, "old");
}

TRIAL_SUITE("lcd204-hold", hold_over_old,
	    KUNIT_CASE(the_glass_waits_for_the_end),
	    KUNIT_CASE(fsync_ends_it),
	    KUNIT_CASE(close_ends_it),
	    KUNIT_CASE(unbinding_ends_it),
	    KUNIT_CASE(a_second_ends_it_however_often_it_is_asked_for),
	    KUNIT_CASE(it_lasts_until_every_holder_lets_go),
	    KUNIT_CASE(pages_back_to_back_are_each_shown_whole),
	    KUNIT_CASE(anothers_fsync_waits_for_its_text),
	    KUNIT_CASE(repair_goes_on_with_the_old_picture));
