// SPDX-License-Identifier: GPL-2.0-only
/* The character device: calls, pacing and lifetime. */
#include <linux/poll.h>
#include <linux/termios.h>

#include "fixture/trial.h"

#define FRAME_US	15625

static void write_does_not_wait_for_the_bus(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT);
	trial_sleep_us(2 * FRAME_US);
	trial_put(test, TRIAL_PAGE);
	KUNIT_EXPECT_LT(test, trial->board->port.counts.data_writes, 40);
	trial_sleep_us(4 * FRAME_US);
	TRIAL_EXPECT_GLASS(test, TRIAL_PAGE_GLASS);
}

static void o_sync_waits_for_the_glass(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT);
	trial_write(test, trial_open(test, "/dev/lcd204", O_WRONLY | O_SYNC), TRIAL_PAGE);
	KUNIT_EXPECT_LE(test, trial->board->port.busy_until, (s64)ktime_get_ns());
	TRIAL_EXPECT_GLASS(test, TRIAL_PAGE_GLASS);
}

static void opening_clears_nothing(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT);
	trial_print(test, "kept");
	trial_close(test, trial->file);
	trial->file = trial_open(test, "/dev/lcd204", O_RDWR | O_TRUNC);
	TRIAL_EXPECT_PRINT(test, " too", "kept too");
}

static void small_reads_see_one_screen(struct kunit *test)
{
	char text[16] = "";
	loff_t pos = 0;

	trial_attach(test, TRIAL_8BIT, .glass = { 2, 4 });
	trial_print(test, "aébcdefg");
	while (pos < sizeof(text) - 1 && kernel_read(trial->file, text + pos, 1, &pos) == 1)
		trial_print(test, "\fanew one");
	KUNIT_EXPECT_STREQ(test, (const char *)text, "aébc\ndefg\n");
	KUNIT_EXPECT_STREQ(test, trial_read(test), "anew\n one\n");
}

static void a_flood_is_paced_and_its_end_arrives(struct kunit *test)
{
	unsigned int frames;
	s64 start, took;
	int i;

	trial_attach(test, TRIAL_8BIT);
	start = ktime_get_ns();
	for (i = 0; i < 500; i++) {
		trial_put(test, trial_format(test, "\r%c", '!' + i % 59));
		trial_sleep_us(1000);
	}
	trial_put(test, "\rz");
	took = ktime_get_ns() - start;
	trial_sleep_us(3 * FRAME_US);

	TRIAL_EXPECT_GLASS(test, "z");
	/* Each frame changes one cell. */
	frames = trial->board->port.counts.data_writes;
	KUNIT_EXPECT_GE(test, frames, 20);
	KUNIT_EXPECT_LE(test, (frames - 2) * FRAME_US * 1000LL, took);
}

static void a_change_after_a_quiet_spell_goes_at_once(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT);
	trial_sleep_us(FRAME_US);
	trial_expect_soon(test, trial->file, "x", FRAME_US / 4, "x");
}

static void the_middle_of_a_write_is_never_sent(struct kunit *test)
{
	char *bytes = trial_alloc(test, 4096);
	int i;

	trial_attach(test, TRIAL_8BIT);
	memset(bytes, '#', 4096);
	bytes[4094] = '\f';
	for (i = 0; i < 200; i++) {
		bytes[4095] = 'a' + i % 2;
		trial_write_bytes(test, trial->file, bytes, 4096);
	}
	trial_sync(test);

	TRIAL_EXPECT_GLASS(test, "b");
	for (i = 0; i < trial->board->port.counts.instructions +
			trial->board->port.counts.data_writes; i++)
		KUNIT_EXPECT_NE(test, trial->board->port.log[i].value, SIM_RS | '#');
}

static void an_idle_display_leaves_the_bus_alone(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT TRIAL_LIGHT);
	trial_print(test, "idle");
	trial_zero(test);
	trial_sleep_us(20 * USEC_PER_SEC);
	trial_sync(test);
	KUNIT_EXPECT_EQ(test, trial->board->counts.gpio_calls, 0);
}

static void expect_enodev(struct kunit *test, struct file *file)
{
	char byte;

	KUNIT_EXPECT_EQ(test, kernel_write(file, "x", 1, NULL), -ENODEV);
	KUNIT_EXPECT_EQ(test, kernel_write(file, "", 0, NULL), -ENODEV);
	KUNIT_EXPECT_EQ(test, kernel_read(file, &byte, 1, NULL), -ENODEV);
	KUNIT_EXPECT_EQ(test, vfs_fsync(file, 0), -ENODEV);
	KUNIT_EXPECT_EQ(test, vfs_llseek(file, 0, SEEK_SET), -ENODEV);
	KUNIT_EXPECT_EQ(test, file->f_op->unlocked_ioctl(file, TIOCGWINSZ, 0), -ENODEV);
	KUNIT_EXPECT_TRUE(test, vfs_poll(file, NULL) == (EPOLLERR | EPOLLHUP));
}

static void unbind_delivers_the_text_and_then_gives_enodev(struct kunit *test)
{
	static struct poll_wqueues waiter;
	struct file *stale;

	trial_attach(test, TRIAL_8BIT TRIAL_LIGHT);
	stale = trial->file;
	poll_initwait(&waiter);
	vfs_poll(stale, &waiter.pt);
	/* The last byte is one that a close would still have to deal with. */
	trial_put(test, TRIAL_PAGE "\a\xc3");
	KUNIT_EXPECT_FALSE(test, waiter.triggered);
	trial_unbind(test);
	KUNIT_EXPECT_TRUE(test, waiter.triggered);
	poll_freewait(&waiter);
	TRIAL_EXPECT_GLASS(test, TRIAL_PAGE_GLASS);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
	KUNIT_EXPECT_FALSE(test, trial_exists("/dev/lcd204"));
	expect_enodev(test, stale);

	trial_rebind(test);
	expect_enodev(test, stale);
	trial_close(test, stale);
	TRIAL_EXPECT_PRINT(test, "again", "again");
}

static void overlay_removal_gives_enodev(struct kunit *test)
{
	trial_attach(test, TRIAL_BACKPACK);
	trial_put(test, "last words");
	KUNIT_ASSERT_EQ(test, sim_board_remove_overlay(trial->board), 0);
	TRIAL_EXPECT_GLASS(test, "last words");
	expect_enodev(test, trial->file);
}

static void shutdown_delivers_the_text_and_leaves_it_lit(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT TRIAL_LIGHT "vdd-supply=&vdd");
	trial_put(test, "System halted");
	trial_shut_down(test);
	TRIAL_EXPECT_GLASS(test, "System halted");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);

	trial_zero(test);
	expect_enodev(test, trial->file);
	trial_sleep_us(6 * USEC_PER_SEC);
	KUNIT_EXPECT_EQ(test, trial->board->counts.gpio_calls, 0);
}

TRIAL_SUITE("lcd204-device", trial_init,
	    KUNIT_CASE(write_does_not_wait_for_the_bus),
	    KUNIT_CASE(o_sync_waits_for_the_glass),
	    KUNIT_CASE(opening_clears_nothing),
	    KUNIT_CASE(small_reads_see_one_screen),
	    KUNIT_CASE(a_flood_is_paced_and_its_end_arrives),
	    KUNIT_CASE(a_change_after_a_quiet_spell_goes_at_once),
	    KUNIT_CASE(the_middle_of_a_write_is_never_sent),
	    KUNIT_CASE(an_idle_display_leaves_the_bus_alone),
	    KUNIT_CASE(unbind_delivers_the_text_and_then_gives_enodev),
	    KUNIT_CASE(overlay_removal_gives_enodev),
	    KUNIT_CASE(shutdown_delivers_the_text_and_leaves_it_lit));
