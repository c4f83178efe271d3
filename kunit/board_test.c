// SPDX-License-Identifier: GPL-2.0-only
/* Living on a real board: the load average, freed lines, a stuck bus, and shutdown. */
#include <linux/sched/signal.h>

#include "fixture/trial.h"

static const struct trial_module wirings[] = {
	{ "8-bit", TRIAL_8BIT TRIAL_LIGHT },
	{ "4-bit", TRIAL_4BIT TRIAL_LIGHT },
	{ "active-low E and light", TRIAL_4BIT "enable-gpios=G10 backlight-gpios=G11",
	  .inverted = SIM_E | SIM_LED },
	{ "backpack", TRIAL_BACKPACK },
	{ "I2C", TRIAL_I2C "sitronix,pin-map='common" },
};

TRIAL_PARAMS(wirings);

/* The workers that the load average would count at this moment. */
static unsigned int loading_workers(void)
{
	struct task_struct *task;
	unsigned int count = 0, state;

	rcu_read_lock();
	for_each_process(task) {
		state = READ_ONCE(task->__state);
		if (task->flags & PF_WQ_WORKER)
			count += state == TASK_RUNNING || state == TASK_UNINTERRUPTIBLE;
	}
	rcu_read_unlock();
	return count;
}

#define UPDATES		400
#define LOOKS		10

static void a_hundred_updates_a_second_add_little_load(struct kunit *test)
{
	unsigned int i, look, us, load = 0;

	trial_attach_module(test, test->param_value);
	for (i = 0; i < UPDATES; i++) {
		trial_put(test, trial_format(test, "\rload 0.%02u", i % 100));
		for (look = 0; look < LOOKS; look++) {
			us = 1 + trial_random(test, 980);
			trial_sleep_us(us);
			load += loading_workers();
			trial_sleep_us(990 - us);
		}
	}
	trial_sleep_us(100 * USEC_PER_MSEC);
	TRIAL_EXPECT_GLASS(test, "load 0.99");
	KUNIT_EXPECT_LT(test, load, UPDATES * LOOKS / 20);
}

/* The board's supply is called "vdd", but these nodes do not refer to it, so it stays on. */
static void text_and_light_outlast_the_driver(struct kunit *test)
{
	int on;

	trial_attach_module(test, test->param_value);
	for (on = 0; on < 2; on++) {
		trial_set(test, "backlight", on ? "1" : "0");
		trial_print(test, TRIAL_PAGE);
		trial_zero(test);
		trial_unbind(test);
		KUNIT_EXPECT_EQ(test, trial->board->gpio_outputs, 0);
		KUNIT_EXPECT_EQ(test, trial->board->port.counts.instructions, 0);
		KUNIT_EXPECT_FALSE(test, trial->board->port.mid_byte);
		KUNIT_EXPECT_TRUE(test, trial->board->port.powered);
		TRIAL_EXPECT_GLASS(test, TRIAL_PAGE_GLASS);
		KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), on * 100);

		trial_rebind(test);
	}
}

static void gpio_pcf857x_shuts_down_with_the_text_kept_and_the_light_on(struct kunit *test)
{
	trial_attach(test, TRIAL_BACKPACK);
	trial_set(test, "backlight", "0");
	trial_put(test, "halted");
	trial_shut_down(test);
	trial_zero(test);

	/* It raises R/W and E together. */
	trial->excused = BIT(SIM_ADDRESS_SETUP);
	i2c_bus_type.shutdown(trial->board->expander_dev);
	KUNIT_ASSERT_EQ(test, trial->board->pack.latch, 0xff);
	TRIAL_EXPECT_GLASS(test, "halted");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
}

static void do_fsync(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, vfs_fsync(trial->file, 0), -EIO);
}

static const struct stuck_case {
	const char *name;
	const char *node;
	void (*call)(struct kunit *test);
} stucks[] = {
	{ "fsync", TRIAL_BACKPACK, do_fsync },
	{ "fsync, read-back", TRIAL_BACKPACK "sitronix,read-back", do_fsync },
	{ "unbind", TRIAL_BACKPACK, trial_unbind },
	{ "unbind, with a supply", TRIAL_BACKPACK "vdd-supply=&vdd", trial_unbind },
	{ "shutdown", TRIAL_BACKPACK, trial_shut_down },
	{ "I2C, fsync", TRIAL_I2C, do_fsync },
	{ "I2C, unbind", TRIAL_I2C "vdd-supply=&vdd", trial_unbind },
	{ "I2C, shutdown", TRIAL_I2C, trial_shut_down },
};

TRIAL_PARAMS(stucks);

/* The bus sticks in mid-frame, with a bell ringing and more text waiting. */
static void a_stuck_bus_holds_nobody_for_five_seconds(struct kunit *test)
{
	const struct stuck_case *param = test->param_value;
	ktime_t start;

	trial_attach(test, param->node);
	/* The lines cannot be lowered before the supply is cut. */
	if (strstr(param->node, "vdd-supply"))
		trial->excused = BIT(SIM_HIGH_UNPOWERED);
	trial_print(test, "\a");
	trial_put(test, TRIAL_PAGE);
	while (READ_ONCE(trial->board->port.counts.data_writes) < 15)
		trial_sleep_us(100);
	WRITE_ONCE(trial->board->wiring.stuck, true);
	trial_put(test, "\fmore\a");

	start = ktime_get();
	param->call(test);
	KUNIT_EXPECT_LT(test, ktime_ms_delta(ktime_get(), start), 5 * MSEC_PER_SEC);
	WRITE_ONCE(trial->board->wiring.stuck, false);
}

TRIAL_SUITE("lcd204-board", trial_init,
	    KUNIT_CASE_PARAM(a_hundred_updates_a_second_add_little_load, wirings_gen_params),
	    KUNIT_CASE_PARAM(text_and_light_outlast_the_driver, wirings_gen_params),
	    KUNIT_CASE(gpio_pcf857x_shuts_down_with_the_text_kept_and_the_light_on),
	    KUNIT_CASE_PARAM(a_stuck_bus_holds_nobody_for_five_seconds, stucks_gen_params));
