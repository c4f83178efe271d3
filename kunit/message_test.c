// SPDX-License-Identifier: GPL-2.0-only
/* The messages for boot and shutdown. A real panic is the business of stage "messages". */
#include "fixture/trial.h"

static const struct trial_module wirings[] = {
	{ "8-bit", TRIAL_8BIT },
	{ "backpack", TRIAL_BACKPACK },
	{ "I2C", "id=lcd204" },
};

TRIAL_PARAMS(wirings);

static void the_boot_message_shows_until_the_first_write(struct kunit *test)
{
	trial_boot(test, test->param_value, "100%s\e[2;3Hschön\e[?25h");
	TRIAL_EXPECT_GLASS(test, "100%s\n  sch{ef}n");
	trial_read(test);
	trial_print(test, "");
	trial_sleep_us(6 * USEC_PER_SEC);
	TRIAL_EXPECT_GLASS(test, "100%s\n  sch{ef}n");

	trial_print(test, "up");
	TRIAL_EXPECT_PRINT(test, "!", "up!");
	trial_expect_cursor(test, -1, -1);
}

static void the_shutdown_message_is_written_last(struct kunit *test)
{
	trial_attach_module(test, test->param_value);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "shutdown_message"), "");
	trial_set(test, "shutdown_message", "\nsafe to unplug\n");
	TRIAL_EXPECT_PRINT(test, "running", "running");

	/* Another's half-written sequence takes nothing from it. */
	trial_put(test, "\e[");
	trial_shut_down(test);
	TRIAL_EXPECT_GLASS(test, "running\nsafe to unplug");
}

static void it_is_in_the_displays_dialect_and_ends_a_boot_message(struct kunit *test)
{
	trial_boot(test, TRIAL_MODULE(TRIAL_8BIT), "booting");
	trial_set(test, "dialect", "charlcd");
	trial_set(test, "shutdown_message", "\e[Lx2y1;off");
	trial_shut_down(test);
	TRIAL_EXPECT_GLASS(test, "\n  off");
}

static void it_takes_256_bytes_and_can_be_emptied(struct kunit *test)
{
	char text[259] = "";

	trial_attach(test, TRIAL_8BIT);
	memset(text, 'x', 256);
	trial_set(test, "shutdown_message", text);
	text[256] = 'y';
	KUNIT_EXPECT_EQ(test, trial_store(test, "shutdown_message", text), -EINVAL);
	text[256] = '\0';
	KUNIT_EXPECT_STREQ(test, trial_show(test, "shutdown_message"), (const char *)text);

	trial_set(test, "shutdown_message", "\n");
	trial_print(test, "kept");
	trial_shut_down(test);
	TRIAL_EXPECT_GLASS(test, "kept");
}

/* All that follows a NUL would be lost without a word. */
static void a_nul_in_it_is_refused(struct kunit *test)
{
	struct file *file;

	trial_attach(test, TRIAL_8BIT);
	trial_set(test, "shutdown_message", "old");
	file = trial_open(test, "/sys/class/misc/lcd204/shutdown_message", O_WRONLY);
	KUNIT_EXPECT_EQ(test, kernel_write(file, "a\0b", 3, NULL), -EINVAL);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "shutdown_message"), "old");
}

static void unbinding_is_no_shutdown(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT);
	trial_set(test, "shutdown_message", "off");
	trial_detach(test);
	TRIAL_EXPECT_GLASS(test, "");
}

TRIAL_SUITE("lcd204-message", trial_init,
	    KUNIT_CASE_PARAM(the_boot_message_shows_until_the_first_write, wirings_gen_params),
	    KUNIT_CASE_PARAM(the_shutdown_message_is_written_last, wirings_gen_params),
	    KUNIT_CASE(it_is_in_the_displays_dialect_and_ends_a_boot_message),
	    KUNIT_CASE(it_takes_256_bytes_and_can_be_emptied),
	    KUNIT_CASE(a_nul_in_it_is_refused),
	    KUNIT_CASE(unbinding_is_no_shutdown));
