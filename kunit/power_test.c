// SPDX-License-Identifier: GPL-2.0-only
/* The supply, suspend and resume. */
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/kallsyms.h>
#include <linux/panic_notifier.h>
#include <linux/pm.h>

#include "fixture/trial.h"

#define ALL	TRIAL_LIGHT TRIAL_PWMS "vdd-supply=&vdd "

static const struct power_case {
	const char *name;
	const char *node;
	bool supply;
} powers[] = {
	{ "8-bit", TRIAL_8BIT ALL, true },
	{ "4-bit, read-back", TRIAL_4BIT TRIAL_READ_BACK ALL, true },
	{ "I2C", TRIAL_I2C TRIAL_PWMS "vdd-supply=&vdd", true },
	{ "I2C, power lost with no vdd-supply", TRIAL_I2C TRIAL_PWMS, false },
	{ "power lost with no vdd-supply", TRIAL_4BIT TRIAL_LIGHT TRIAL_PWMS, false },
};

TRIAL_PARAMS(powers);

static void resume_restores_everything(struct kunit *test)
{
	const struct power_case *param = test->param_value;
	struct trial *trial = test->priv;
	struct sim_board *board = trial->board;
	struct device *dev;
	int row, column;

	if (strstr(param->node, "reg="))
		KUNIT_ASSERT_EQ(test, sim_board_fit(board, "common", 0x27), 0);
	sim_board_power(board, !param->supply);
	trial_attach(test, param->node);
	dev = trial_device(test, 0);
	KUNIT_ASSERT_EQ(test, trial_store(test, "brightness", "40"), 0);
	KUNIT_ASSERT_EQ(test, trial_store(test, "contrast", "70"), 0);
	KUNIT_ASSERT_EQ(test, trial_store(test, "refresh_interval_ms", "300"), 0);
	trial_print(test, "\e]204;glyph;5;0102040810080402\aa\xee\x80\x85\nb\e[?25h\e[?12h\a");

	KUNIT_ASSERT_EQ(test, pm_generic_suspend(dev), 0);
	KUNIT_EXPECT_EQ(test, board->port.powered, !param->supply);
	sim_board_power(board, false);

	/* None of this may reach the hardware yet. */
	trial_write(test, trial->file, "c", 1);
	KUNIT_EXPECT_EQ(test, vfs_fsync(trial->file, 0), -EIO);
	KUNIT_ASSERT_EQ(test, trial_store(test, "contrast", "60"), 0);
	KUNIT_ASSERT_EQ(test, trial_store(test, "brightness", "30"), 0);
	trial_sleep_us(USEC_PER_SEC);
	KUNIT_EXPECT_EQ(test, board->signals & board->gpio_outputs, 0);

	sim_board_power(board, !param->supply);
	KUNIT_ASSERT_EQ(test, pm_generic_resume(dev), 0);
	trial_sleep_us(200 * USEC_PER_MSEC);
	TRIAL_EXPECT_GLASS(test, "a{00}\nbc");
	KUNIT_EXPECT_EQ(test, trial_dots(test, 0, 1), 0x0102040810080402ULL);
	KUNIT_EXPECT_TRUE(test, sim_board_cursor_at(board, &row, &column));
	KUNIT_EXPECT_TRUE(test, row == 1 && column == 2 && board->port.controller.blink);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(board), 30);
	KUNIT_EXPECT_EQ(test, board->duty[SIM_PWM_CONTRAST], 40);

	/* So does self-repair. */
	sim_board_instruct(board, 0x08);
	trial_sleep_us(300 * USEC_PER_MSEC);
	TRIAL_EXPECT_GLASS(test, "a{00}\nbc");
}

static void unbind_lowers_the_lines_and_cuts_the_supply(struct kunit *test)
{
	struct trial *trial = test->priv;

	sim_board_power(trial->board, false);
	trial_attach(test, TRIAL_8BIT ALL);
	trial_print(test, TRIAL_PAGE);
	KUNIT_EXPECT_TRUE(test, trial->board->port.powered);
	trial_detach(test);
	KUNIT_EXPECT_FALSE(test, trial->board->port.powered);
	trial_expect_in_spec(test);
}

/* The board's supply is called "vdd", but this display's node does not refer to it. */
static void a_supply_that_was_not_named_is_left_alone(struct kunit *test)
{
	struct trial *trial = test->priv;

	trial_attach(test, TRIAL_8BIT);
	trial_print(test, TRIAL_PAGE);
	trial_detach(test);
	KUNIT_EXPECT_TRUE(test, trial->board->port.powered);
	TRIAL_EXPECT_GLASS(test, TRIAL_PAGE_GLASS);
}

static void a_failed_probe_leaves_the_supply_off(struct kunit *test)
{
	struct trial *trial = test->priv;

	sim_board_power(trial->board, false);
	trial->board->wiring.pwm_failing = true;
	KUNIT_EXPECT_FALSE(test, trial_add_node(test, 0, TRIAL_8BIT ALL));
	KUNIT_EXPECT_FALSE(test, trial->board->port.powered);
}

static void a_supply_that_fails_at_resume_leaves_the_lines_low(struct kunit *test)
{
	struct trial *trial = test->priv;
	struct sim_board *board = trial->board;

	sim_board_power(board, false);
	trial_attach(test, TRIAL_8BIT ALL);
	KUNIT_ASSERT_EQ(test, pm_generic_suspend(trial_device(test, 0)), 0);
	board->wiring.supply_failing = true;
	KUNIT_EXPECT_EQ(test, pm_generic_resume(trial_device(test, 0)), -EIO);
	trial_write(test, trial->file, "kept", 4);
	KUNIT_EXPECT_EQ(test, vfs_fsync(trial->file, 0), -EIO);
	trial_expect_in_spec(test);

	/* The display comes back by itself once the supply works. */
	board->wiring.supply_failing = false;
	trial_sleep_us(5 * USEC_PER_SEC);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(board), 100);
	KUNIT_EXPECT_EQ(test, board->duty[SIM_PWM_CONTRAST], 15);
	TRIAL_EXPECT_GLASS(test, "kept");
}

static void a_supply_that_fails_at_suspend_leaves_the_display_working(struct kunit *test)
{
	struct trial *trial = test->priv;

	sim_board_power(trial->board, false);
	trial_attach(test, TRIAL_8BIT ALL);
	trial->board->wiring.supply_failing = true;
	KUNIT_EXPECT_EQ(test, pm_generic_suspend(trial_device(test, 0)), -EIO);
	trial->board->wiring.supply_failing = false;
	trial_print(test, "awake");
	TRIAL_EXPECT_GLASS(test, "awake");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
}

/* Call just the driver's panic notifiers, and return how many there were. */
static unsigned int pretend_to_panic(void)
{
	static char name[KSYM_SYMBOL_LEN];
	struct notifier_block *block;
	unsigned int called = 0;

	rcu_read_lock();
	for (block = rcu_dereference(panic_notifier_list.head); block;
	     block = rcu_dereference(block->next)) {
		sprint_symbol(name, (unsigned long)block->notifier_call);
		if (strstr(name, "[lcd204]")) {
			block->notifier_call(block, 0, "pretended");
			called++;
		}
	}
	rcu_read_unlock();
	return called;
}

static void a_panic_in_suspend_leaves_the_lines_low(struct kunit *test)
{
	struct trial *trial = test->priv;

	sim_board_power(trial->board, false);
	trial_attach(test, TRIAL_8BIT ALL "panic-indicator");
	KUNIT_ASSERT_EQ(test, pm_generic_suspend(trial_device(test, 0)), 0);
	trial_zero(test);
	KUNIT_EXPECT_EQ(test, pretend_to_panic(), 1);
	KUNIT_EXPECT_EQ(test, trial->board->gpio_calls, 0);
}

#define INVERTED_DIMMER	"pwms=P1 pwm-names='backlight "

static void an_inverted_dimmer_is_dark_in_suspend(struct kunit *test)
{
	struct trial *trial = test->priv;

	if (!IS_ENABLED(CONFIG_PINMUX))
		kunit_skip(test, "this kernel has no pin control");

	trial->board->wiring.dimmer_inverted = true;
	trial_attach(test, TRIAL_8BIT INVERTED_DIMMER
		     "pinctrl-names='default:'sleep pinctrl-0 pinctrl-1=&parked");
	KUNIT_ASSERT_EQ(test, trial_store(test, "brightness", "40"), 0);
	KUNIT_ASSERT_EQ(test, pm_generic_suspend(trial_device(test, 0)), 0);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
	KUNIT_ASSERT_EQ(test, pm_generic_resume(trial_device(test, 0)), 0);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 40);
}

static void pwms_come_back_after_a_rebind(struct kunit *test)
{
	struct trial *trial = trial_attach(test, TRIAL_8BIT TRIAL_PWMS);
	int i;

	/* A freed channel stops on some kernels, and goes on running on others. */
	for (i = 0; i < 4; i++) {
		trial->board->wiring.pwm_outlasts_user = i >= 2;
		device_release_driver(trial_device(test, 0));
		KUNIT_ASSERT_EQ(test, device_attach(trial_device(test, 0)), 1);
		KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
		KUNIT_EXPECT_EQ(test, trial->board->duty[SIM_PWM_CONTRAST], 15);
		KUNIT_EXPECT_EQ(test, trial->board->pwm_references[SIM_PWM_CONTRAST], 1);
	}
	trial->board->wiring.pwm_outlasts_user = false;
}

static const struct trial_module slow_modules[] = {
	{ "ST7066U", TRIAL_4BIT },
	{ "KS0073", TRIAL_4BIT TRIAL_KS0073, SIM_KS0073 },
};

TRIAL_PARAMS(slow_modules);

static void a_panic_shows_on_a_slow_module_and_over_a_cover(struct kunit *test)
{
	struct trial_module module = *(const struct trial_module *)test->param_value;
	struct trial *trial = test->priv;
	char node[200];
	ktime_t start;

	snprintf(node, sizeof(node), "%s clock-frequency=100000 panic-indicator", module.node);
	module.node = node;
	trial->board->port.khz = 100;
	trial_attach_module(test, &module);
	trial_print(test, "\e]204;cover;on\a" TRIAL_PAGE);
	start = ktime_get();
	KUNIT_EXPECT_EQ(test, pretend_to_panic(), 1);
	KUNIT_EXPECT_LT(test, ktime_ms_delta(ktime_get(), start), 50);
	TRIAL_EXPECT_GLASS(test, "Panic: pretended");
	/* A bus does not recover from a panic, so it must not be heard again. */
	trial->board->wiring.unplugged = true;
}

static struct kunit_case power_cases[] = {
	KUNIT_CASE(an_inverted_dimmer_is_dark_in_suspend),
	KUNIT_CASE(pwms_come_back_after_a_rebind),
	KUNIT_CASE_PARAM(resume_restores_everything, powers_gen_params),
	KUNIT_CASE(unbind_lowers_the_lines_and_cuts_the_supply),
	KUNIT_CASE(a_supply_that_was_not_named_is_left_alone),
	KUNIT_CASE(a_failed_probe_leaves_the_supply_off),
	KUNIT_CASE(a_supply_that_fails_at_resume_leaves_the_lines_low),
	KUNIT_CASE(a_supply_that_fails_at_suspend_leaves_the_display_working),
	KUNIT_CASE(a_panic_in_suspend_leaves_the_lines_low),
	KUNIT_CASE_PARAM(a_panic_shows_on_a_slow_module_and_over_a_cover, slow_modules_gen_params),
	{ }
};

TRIAL_SUITE("lcd204-power", power_cases);
