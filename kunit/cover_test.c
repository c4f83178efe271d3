// SPDX-License-Identifier: GPL-2.0-only
/* Covers: screens that one open file has to itself, in front of the shared one. */
#include "fixture/trial.h"

#define ON	"\e]204;cover;on\a"
#define OFF	"\e]204;cover;off\a"

static void say(struct kunit *test, struct file *file, const char *text)
{
	trial_write(test, file, text);
	trial_sync(test);
}

static struct file *open_and_say(struct kunit *test, const char *text)
{
	struct file *file = trial_open(test, "/dev/lcd204", O_RDWR);

	say(test, file, text);
	return file;
}

static void others_go_on_beneath_and_come_back(struct kunit *test)
{
	struct file *cover;

	trial_attach(test, TRIAL_8BIT);
	trial_print(test, "one\e[?25h\e[?7l");
	cover = open_and_say(test, "!" ON "alert\ec\e[2;3Halert");
	trial_zero(test);
	TRIAL_EXPECT_PRINT(test, "two", "\n  alert");
	KUNIT_EXPECT_EQ(test, trial->board->port.counts.data_writes, 0);
	trial_expect_cursor(test, -1, -1);
	KUNIT_EXPECT_EQ(test, strncmp(trial_read(test) + 21, "  alert ", 8), 0);

	say(test, cover, OFF "?");
	TRIAL_EXPECT_GLASS(test, "one!two?");
	trial_expect_cursor(test, 0, 8);
	TRIAL_EXPECT_PRINT(test, "wrapping is still off", "one!two?wrapping isf");
}

static void the_newest_is_in_front_and_closing_takes_it_away(struct kunit *test)
{
	struct file *first, *second, *third;

	trial_attach(test, TRIAL_I2C);
	trial_print(test, "shared");
	first = open_and_say(test, ON "first");
	second = open_and_say(test, ON "second");
	third = open_and_say(test, ON "third");
	trial_close(test, second);
	say(test, first, "!");
	TRIAL_EXPECT_GLASS(test, "third");
	trial_close(test, third);
	trial_sleep_us(200 * USEC_PER_MSEC);
	TRIAL_EXPECT_GLASS(test, "first!");

	/* Asking again gives a blank cover, in front. */
	second = open_and_say(test, ON "second");
	say(test, first, ON "new");
	TRIAL_EXPECT_GLASS(test, "new");
	trial_close(test, first);
	say(test, second, OFF OFF);
	TRIAL_EXPECT_GLASS(test, "shared");
}

static void a_ninth_is_refused_and_its_text_goes_nowhere(struct kunit *test)
{
	struct file *covers[8];
	int i;

	trial_attach(test, TRIAL_8BIT);
	for (i = 0; i < ARRAY_SIZE(covers); i++)
		covers[i] = open_and_say(test, ON "cover");
	KUNIT_EXPECT_EQ(test, kernel_write(trial->file, "a" ON "b", 17, NULL), -EBUSY);
	say(test, covers[0], ON "again");
	TRIAL_EXPECT_GLASS(test, "again");
	for (i = 0; i < ARRAY_SIZE(covers); i++)
		say(test, covers[i], OFF);
	TRIAL_EXPECT_GLASS(test, "a");
}

static void it_starts_with_the_shared_glyphs_and_keeps_its_own(struct kunit *test)
{
	struct file *cover;

	trial_attach(test, TRIAL_8BIT);
	trial_print(test, "\e]204;glyph;0;0102030405060708\a\xee\x80\x80");
	cover = open_and_say(test, ON "\xee\x80\x80");
	KUNIT_EXPECT_EQ(test, trial_dots(test, 0, 0), 0x0102030405060708ULL);
	say(test, cover, "\e]204;glyph;0;1f1f1f1f00000000\a");
	KUNIT_EXPECT_EQ(test, trial_dots(test, 0, 0), 0x1f1f1f1f00000000ULL);
	say(test, cover, OFF);
	KUNIT_EXPECT_EQ(test, trial_dots(test, 0, 0), 0x0102030405060708ULL);
}

static void self_repair_and_a_hold_draw_it(struct kunit *test)
{
	trial_attach(test, TRIAL_4BIT);
	open_and_say(test, ON "alert");
	trial_put(test, "shared\e[?2026h");
	sim_board_instruct(trial->board, 0x01);
	trial_repair(test, 100, 190);
	TRIAL_EXPECT_GLASS(test, "alert");
}

static void its_bell_and_its_light_work(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT TRIAL_LIGHT);
	trial_print(test, ON "\a" OFF);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
	trial_sleep_us(USEC_PER_SEC);
	trial_print(test, ON "\e]204;light;0\a");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
	trial_set(test, "dialect", "charlcd");
	trial_print(test, "\e[L+lit");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
	trial_close(test, trial->file);
	trial_sleep_us(100 * USEC_PER_MSEC);
	TRIAL_EXPECT_GLASS(test, "");
}

static void the_shutdown_message_wins_and_may_end_in_darkness(struct kunit *test)
{
	trial_attach(test, TRIAL_I2C);
	trial_set(test, "shutdown_message", "\fhalted\e]204;light;0\a");
	open_and_say(test, ON "alert");
	trial_shut_down(test);
	TRIAL_EXPECT_GLASS(test, "halted");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
}

static void unbinding_leaves_the_shared_screen(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT);
	trial_print(test, "shared" ON "alert");
	trial_remove_node(test, 0);
	TRIAL_EXPECT_GLASS(test, "shared");
}

TRIAL_SUITE("lcd204-cover", trial_init,
	    KUNIT_CASE(others_go_on_beneath_and_come_back),
	    KUNIT_CASE(the_newest_is_in_front_and_closing_takes_it_away),
	    KUNIT_CASE(a_ninth_is_refused_and_its_text_goes_nowhere),
	    KUNIT_CASE(it_starts_with_the_shared_glyphs_and_keeps_its_own),
	    KUNIT_CASE(self_repair_and_a_hold_draw_it),
	    KUNIT_CASE(its_bell_and_its_light_work),
	    KUNIT_CASE(the_shutdown_message_wins_and_may_end_in_darkness),
	    KUNIT_CASE(unbinding_leaves_the_shared_screen));
