// SPDX-License-Identifier: GPL-2.0-only
/* The supply, suspend and resume. */
#include <linux/kallsyms.h>
#include <linux/panic_notifier.h>

#include "fixture/trial.h"

#define ALL	TRIAL_LIGHT TRIAL_PWMS "vdd-supply=&vdd "

/* A module that starts unpowered has its power from the driver. */
static const struct trial_module powers[] = {
	{ "8-bit", TRIAL_8BIT ALL, .unpowered = true },
	{ "4-bit, read-back", TRIAL_4BIT TRIAL_READ_BACK ALL, .unpowered = true },
	{ "I2C", TRIAL_I2C TRIAL_PWMS "vdd-supply=&vdd", .backpack = "common", .unpowered = true },
	{ "I2C, power lost with no vdd-supply", TRIAL_I2C TRIAL_PWMS },
	{ "power lost with no vdd-supply", TRIAL_4BIT TRIAL_LIGHT TRIAL_PWMS },
};

TRIAL_PARAMS(powers);

static void resume_restores_everything(struct kunit *test)
{
	const struct trial_module *param = test->param_value;
	struct sim_board *board = trial->board;

	trial_attach_module(test, param);
	trial_set(test, "brightness", "40");
	trial_set(test, "contrast", "70");
	trial_set(test, "refresh_interval_ms", "300");
	trial_print(test, "\e]204;glyph;5;0102040810080402\aa\xee\x80\x85\nb\e[?25h\e[?12h\a");

	trial_suspend(test);
	KUNIT_EXPECT_EQ(test, board->port.powered, !param->unpowered);
	sim_board_power(board, false);

	/* None of this may reach the hardware yet. */
	trial_expect_unsent(test, "c");
	trial_set(test, "contrast", "60");
	trial_set(test, "brightness", "30");
	trial_sleep_us(USEC_PER_SEC);
	KUNIT_EXPECT_EQ(test, board->signals & board->gpio_outputs, 0);

	sim_board_power(board, !param->unpowered);
	trial_resume(test);
	trial_sleep_us(200 * USEC_PER_MSEC);
	TRIAL_EXPECT_GLASS(test, "a{00}\nbc");
	KUNIT_EXPECT_EQ(test, trial_dots(test, 0, 1), 0x0102040810080402ULL);
	trial_expect_cursor(test, 1, 2);
	KUNIT_EXPECT_TRUE(test, board->port.controller.blink);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(board), 30);
	KUNIT_EXPECT_EQ(test, board->duty[SIM_PWM_CONTRAST], 40);

	/* So does self-repair. */
	sim_board_instruct(board, 0x08);
	trial_sleep_us(300 * USEC_PER_MSEC);
	TRIAL_EXPECT_GLASS(test, "a{00}\nbc");
}

static void unbind_lowers_the_lines_and_cuts_the_supply(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT ALL, .unpowered = true);
	trial_print(test, TRIAL_PAGE);
	KUNIT_EXPECT_TRUE(test, trial->board->port.powered);
	trial_detach(test);
	KUNIT_EXPECT_FALSE(test, trial->board->port.powered);
}

static void a_failed_probe_leaves_the_supply_off(struct kunit *test)
{
	trial->board->wiring.pwm_failing = true;
	KUNIT_EXPECT_FALSE(test, trial_probe(test, TRIAL_8BIT ALL, .unpowered = true));
	KUNIT_EXPECT_FALSE(test, trial->board->port.powered);
}

static void a_supply_that_fails_at_resume_leaves_the_lines_low(struct kunit *test)
{
	struct sim_board *board = trial->board;

	trial_attach(test, TRIAL_8BIT ALL, .unpowered = true);
	trial_suspend(test);
	board->wiring.supply_failing = true;
	KUNIT_EXPECT_EQ(test, pm_generic_resume(trial_device(test, 0)), -EIO);
	trial_expect_unsent(test, "kept");

	/* The display comes back by itself once the supply works. */
	board->wiring.supply_failing = false;
	trial_sleep_us(5 * USEC_PER_SEC);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(board), 100);
	KUNIT_EXPECT_EQ(test, board->duty[SIM_PWM_CONTRAST], 15);
	TRIAL_EXPECT_GLASS(test, "kept");
}

static void a_supply_that_fails_at_suspend_leaves_the_display_working(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT ALL, .unpowered = true);
	trial->board->wiring.supply_failing = true;
	KUNIT_EXPECT_EQ(test, pm_generic_suspend(trial_device(test, 0)), -EIO);
	trial->board->wiring.supply_failing = false;
	TRIAL_EXPECT_PRINT(test, "awake", "awake");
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
	trial_attach(test, TRIAL_8BIT ALL "panic-indicator", .unpowered = true);
	trial_suspend(test);
	trial_zero(test);
	KUNIT_EXPECT_EQ(test, pretend_to_panic(), 1);
	KUNIT_EXPECT_EQ(test, trial->board->counts.gpio_calls, 0);
}

#define INVERTED_DIMMER	"pwms=P1 pwm-names='backlight "

static void an_inverted_dimmer_is_dark_in_suspend(struct kunit *test)
{
	if (!IS_ENABLED(CONFIG_PINMUX))
		kunit_skip(test, "this kernel has no pin control");

	trial->board->wiring.dimmer_inverted = true;
	trial_attach(test, TRIAL_8BIT INVERTED_DIMMER
		     "pinctrl-names='default:'sleep pinctrl-0 pinctrl-1=&parked");
	trial_set(test, "brightness", "40");
	trial_suspend(test);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
	trial_resume(test);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 40);
}

static void pwms_come_back_after_a_rebind(struct kunit *test)
{
	int i;

	trial_attach(test, TRIAL_8BIT TRIAL_PWMS);
	/* A freed channel stops on some kernels, and goes on running on others. */
	for (i = 0; i < 4; i++) {
		trial->board->wiring.pwm_outlasts_user = i >= 2;
		trial_unbind(test);
		trial_rebind(test);
		KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
		KUNIT_EXPECT_EQ(test, trial->board->duty[SIM_PWM_CONTRAST], 15);
		KUNIT_EXPECT_EQ(test, trial->board->pwm_references[SIM_PWM_CONTRAST], 1);
	}
	trial->board->wiring.pwm_outlasts_user = false;
}

#define SLOW	TRIAL_4BIT "clock-frequency=100000 panic-indicator "

static const struct trial_module slow_modules[] = {
	{ "ST7066U", SLOW, .khz = 100 },
	{ "KS0073", SLOW TRIAL_KS0073, SIM_KS0073, .khz = 100 },
};

TRIAL_PARAMS(slow_modules);

static void a_panic_shows_on_a_slow_module_and_over_a_cover(struct kunit *test)
{
	ktime_t start;

	trial_attach_module(test, test->param_value);
	trial_print(test, "\e]204;cover;on\a" TRIAL_PAGE);
	start = ktime_get();
	KUNIT_EXPECT_EQ(test, pretend_to_panic(), 1);
	KUNIT_EXPECT_LT(test, ktime_ms_delta(ktime_get(), start), 50);
	TRIAL_EXPECT_GLASS(test, "Panic: pretended");
	/* A bus does not recover from a panic, so it must not be heard again. */
	trial->board->wiring.unplugged = true;
}

TRIAL_SUITE("lcd204-power", trial_init,
	    KUNIT_CASE(an_inverted_dimmer_is_dark_in_suspend),
	    KUNIT_CASE(pwms_come_back_after_a_rebind),
	    KUNIT_CASE_PARAM(resume_restores_everything, powers_gen_params),
	    KUNIT_CASE(unbind_lowers_the_lines_and_cuts_the_supply),
	    KUNIT_CASE(a_failed_probe_leaves_the_supply_off),
	    KUNIT_CASE(a_supply_that_fails_at_resume_leaves_the_lines_low),
	    KUNIT_CASE(a_supply_that_fails_at_suspend_leaves_the_display_working),
	    KUNIT_CASE(a_panic_in_suspend_leaves_the_lines_low),
	    KUNIT_CASE_PARAM(a_panic_shows_on_a_slow_module_and_over_a_cover,
			     slow_modules_gen_params));
