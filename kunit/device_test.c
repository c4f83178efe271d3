// SPDX-License-Identifier: GPL-2.0-only
/* The character device: calls, pacing and lifetime. */
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/poll.h>
#include <linux/termios.h>

#include "fixture/trial.h"

#define FRAME_US	15625

static void put(struct kunit *test, const char *text)
{
	struct trial *trial = test->priv;

	trial_write(test, trial->file, text, strlen(text));
}

static void write_does_not_wait_for_the_bus(struct kunit *test)
{
	struct trial *trial = trial_attach(test, TRIAL_8BIT);

	trial_sleep_us(2 * FRAME_US);
	put(test, TRIAL_PAGE);
	KUNIT_EXPECT_LT(test, trial->board->port.counts.data_writes, 40);
	trial_sleep_us(4 * FRAME_US);
	TRIAL_EXPECT_GLASS(test, TRIAL_PAGE_GLASS);
}

static void o_sync_waits_for_the_glass(struct kunit *test)
{
	struct trial *trial = trial_attach(test, TRIAL_8BIT);
	struct file *file = trial_open(test, "/dev/lcd204", O_WRONLY | O_SYNC);

	trial_write(test, file, TRIAL_PAGE, strlen(TRIAL_PAGE));
	KUNIT_EXPECT_LE(test, trial->board->port.busy_until, (s64)ktime_get_ns());
	TRIAL_EXPECT_GLASS(test, TRIAL_PAGE_GLASS);
}

static void opening_clears_nothing(struct kunit *test)
{
	struct trial *trial = trial_attach(test, TRIAL_8BIT);

	trial_print(test, "kept");
	trial_close(test, trial->file);
	trial->file = trial_open(test, "/dev/lcd204", O_RDWR | O_TRUNC);
	trial_print(test, " too");
	TRIAL_EXPECT_GLASS(test, "kept too");
}

static void small_reads_see_one_screen(struct kunit *test)
{
	struct trial *trial = trial_attach_sized(test, TRIAL_8BIT, 4, 2);
	char text[16] = "";
	loff_t pos = 0;

	trial_print(test, "aébcdefg");
	while (pos < sizeof(text) - 1 && kernel_read(trial->file, text + pos, 1, &pos) == 1)
		trial_print(test, "\fanew one");
	KUNIT_EXPECT_STREQ(test, (const char *)text, "aébc\ndefg\n");
	KUNIT_EXPECT_STREQ(test, trial_read(test), "anew\n one\n");
}

static void a_flood_is_paced_and_its_end_arrives(struct kunit *test)
{
	struct trial *trial = trial_attach(test, TRIAL_8BIT);
	unsigned int frames;
	char text[] = "\r?";
	s64 start, took;
	int i;

	start = ktime_get_ns();
	for (i = 0; i < 500; i++) {
		text[1] = '!' + i % 59;
		put(test, text);
		trial_sleep_us(1000);
	}
	put(test, "\rz");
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
	put(test, "x");
	trial_sleep_us(FRAME_US / 4);
	TRIAL_EXPECT_GLASS(test, "x");
}

static void a_clear_waits_a_frame_for_the_text_after_it(struct kunit *test)
{
	struct trial *trial = trial_attach(test, TRIAL_8BIT);

	trial_print(test, "count 1");
	trial_sleep_us(2 * FRAME_US);
	trial_zero(test);
	put(test, "\e[H\e[2J");
	trial_sleep_us(FRAME_US / 2);
	trial_print(test, "count 2");
	TRIAL_EXPECT_GLASS(test, "count 2");
	KUNIT_EXPECT_EQ(test, trial->board->port.controller.cell_changes, 1);

	put(test, "\f");
	trial_sleep_us(3 * FRAME_US);
	TRIAL_EXPECT_GLASS(test, "");
}

static void the_middle_of_a_write_is_never_sent(struct kunit *test)
{
	struct trial *trial = trial_attach(test, TRIAL_8BIT);
	char *bytes = kunit_kmalloc(test, 4096, GFP_KERNEL);
	int i;

	KUNIT_ASSERT_NOT_NULL(test, bytes);
	memset(bytes, '#', 4096);
	bytes[4094] = '\f';
	for (i = 0; i < 200; i++) {
		bytes[4095] = 'a' + i % 2;
		trial_write(test, trial->file, bytes, 4096);
	}
	trial_sync(test);

	TRIAL_EXPECT_GLASS(test, "b");
	for (i = 0; i < trial->board->port.counts.instructions +
			trial->board->port.counts.data_writes; i++)
		KUNIT_EXPECT_NE(test, trial->board->port.log[i].value, SIM_RS | '#');
}

static void an_idle_display_leaves_the_bus_alone(struct kunit *test)
{
	struct trial *trial = trial_attach(test, TRIAL_8BIT TRIAL_LIGHT);

	trial_print(test, "idle");
	trial_zero(test);
	trial_sleep_us(20 * USEC_PER_SEC);
	trial_sync(test);
	KUNIT_EXPECT_EQ(test, trial->board->gpio_calls, 0);
}

static void expect_enodev(struct kunit *test, struct file *file)
{
	loff_t pos = 0;
	char byte;

	KUNIT_EXPECT_EQ(test, kernel_write(file, "x", 1, &pos), -ENODEV);
	KUNIT_EXPECT_EQ(test, kernel_write(file, "", 0, &pos), -ENODEV);
	KUNIT_EXPECT_EQ(test, kernel_read(file, &byte, 1, &pos), -ENODEV);
	KUNIT_EXPECT_EQ(test, vfs_fsync(file, 0), -ENODEV);
	KUNIT_EXPECT_EQ(test, vfs_llseek(file, 0, SEEK_SET), -ENODEV);
	KUNIT_EXPECT_EQ(test, file->f_op->unlocked_ioctl(file, TIOCGWINSZ, 0), -ENODEV);
	KUNIT_EXPECT_TRUE(test, vfs_poll(file, NULL) == (EPOLLERR | EPOLLHUP));
}

static void unbind_delivers_the_text_and_then_gives_enodev(struct kunit *test)
{
	struct trial *trial = trial_attach(test, TRIAL_8BIT TRIAL_LIGHT);
	struct file *stale = trial->file;
	static struct poll_wqueues waiter;

	poll_initwait(&waiter);
	vfs_poll(stale, &waiter.pt);
	/* The last byte is one that a close would still have to deal with. */
	put(test, TRIAL_PAGE "\a\xc3");
	KUNIT_EXPECT_FALSE(test, waiter.triggered);
	device_release_driver(trial_device(test, 0));
	KUNIT_EXPECT_TRUE(test, waiter.triggered);
	poll_freewait(&waiter);
	TRIAL_EXPECT_GLASS(test, TRIAL_PAGE_GLASS);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
	KUNIT_EXPECT_FALSE(test, trial_exists("/dev/lcd204"));
	expect_enodev(test, stale);

	KUNIT_ASSERT_EQ(test, device_attach(trial_device(test, 0)), 1);
	trial->file = trial_open(test, "/dev/lcd204", O_RDWR);
	expect_enodev(test, stale);
	trial_close(test, stale);
	trial_print(test, "again");
	TRIAL_EXPECT_GLASS(test, "again");
}

static void overlay_removal_gives_enodev(struct kunit *test)
{
	struct trial *trial = trial_attach(test, TRIAL_BACKPACK);

	put(test, "last words");
	KUNIT_ASSERT_EQ(test, sim_board_remove_overlay(trial->board), 0);
	TRIAL_EXPECT_GLASS(test, "last words");
	expect_enodev(test, trial->file);
}

static void shutdown_delivers_the_text_and_leaves_it_lit(struct kunit *test)
{
	struct trial *trial = trial_attach(test, TRIAL_8BIT TRIAL_LIGHT "vdd-supply=&vdd");
	struct device *dev = trial_device(test, 0);

	put(test, "System halted");
	dev->bus->shutdown(dev);
	TRIAL_EXPECT_GLASS(test, "System halted");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);

	trial_zero(test);
	expect_enodev(test, trial->file);
	trial_sleep_us(6 * USEC_PER_SEC);
	KUNIT_EXPECT_EQ(test, trial->board->gpio_calls, 0);
}

static struct kunit_case device_cases[] = {
	KUNIT_CASE(write_does_not_wait_for_the_bus),
	KUNIT_CASE(o_sync_waits_for_the_glass),
	KUNIT_CASE(opening_clears_nothing),
	KUNIT_CASE(small_reads_see_one_screen),
	KUNIT_CASE(a_flood_is_paced_and_its_end_arrives),
	KUNIT_CASE(a_change_after_a_quiet_spell_goes_at_once),
	KUNIT_CASE(a_clear_waits_a_frame_for_the_text_after_it),
	KUNIT_CASE(the_middle_of_a_write_is_never_sent),
	KUNIT_CASE(an_idle_display_leaves_the_bus_alone),
	KUNIT_CASE(unbind_delivers_the_text_and_then_gives_enodev),
	KUNIT_CASE(overlay_removal_gives_enodev),
	KUNIT_CASE(shutdown_delivers_the_text_and_leaves_it_lit),
	{ }
};

TRIAL_SUITE("lcd204-device", device_cases);
