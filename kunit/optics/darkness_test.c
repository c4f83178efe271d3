// SPDX-License-Identifier: GPL-2.0-only
/* The light by a sequence, the first values of the settings, and displays that stay dark. */
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/pm.h>
#include <linux/workqueue.h>

#include "../fixture/trial.h"

#define DARK	"sitronix,default-backlight='off "

static void a_sequence_sets_the_light_as_sysfs_does(struct kunit *test)
{
	struct trial *trial = trial_attach(test, TRIAL_8BIT TRIAL_PWMS);

	trial_write(test, trial->file, "\e]204;light;40\a\e]204;light;0\e\\", 30);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "backlight"), "0");
	KUNIT_EXPECT_STREQ(test, trial_show(test, "brightness"), "40");
	trial_sync(test);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
	trial_print(test, "\e]204;light;101\a\e]204;light;\a\e]204;light;-1\a\e]204;light;1x\a");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
	trial_print(test, "\e]204;light;7\a");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 7);
	KUNIT_EXPECT_EQ(test, trial_store(test, "brightness", "90"), 0);
	trial_print(test, "x");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 90);
	TRIAL_EXPECT_GLASS(test, "x");

	trial_detach(test);
	sim_board_reset(trial->board);
	trial_attach(test, TRIAL_8BIT TRIAL_LIGHT DARK);
	trial_print(test, "\e]204;light;1\a");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
}

struct late_write {
	struct delayed_work work;
	struct file *file;
};

static void write_late(struct work_struct *work)
{
	loff_t pos = 0;

	kernel_write(container_of(work, struct late_write, work.work)->file, "\e[L-", 4, &pos);
}

static void a_failed_setting_does_not_undo_a_write_made_meanwhile(struct kunit *test)
{
	struct trial *trial = trial_attach(test, TRIAL_I2C);
	struct late_write late = { .file = trial->file };

	KUNIT_ASSERT_EQ(test, trial_store(test, "dialect", "charlcd"), 0);
	trial_sync(test);
	trial->board->wiring.stuck = true;
	INIT_DELAYED_WORK_ONSTACK(&late.work, write_late);
	schedule_delayed_work(&late.work, HZ / 2);
	KUNIT_EXPECT_EQ(test, trial_store(test, "backlight", "0"), -ETIMEDOUT);
	flush_delayed_work(&late.work);
	destroy_delayed_work_on_stack(&late.work);

	trial->board->wiring.stuck = false;
	trial_sleep_us(10 * USEC_PER_SEC);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "backlight"), "0");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
}

#define FIRST_VALUES	"sitronix,dialect='charlcd sitronix,tty " \
			"sitronix,default-brightness=30 sitronix,default-contrast=60"

static void the_settings_start_as_described(struct kunit *test)
{
	struct trial *trial = trial_attach(test, TRIAL_8BIT TRIAL_PWMS FIRST_VALUES);

	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 30);
	KUNIT_EXPECT_EQ(test, trial->board->duty[SIM_PWM_CONTRAST], 40);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "tty"), "1");
	trial_print(test, "\e[Lx2y0;a");
	TRIAL_EXPECT_GLASS(test, "  a");
	trial_detach(test);

	KUNIT_ASSERT_EQ(test, sim_board_fit(trial->board, "grove", 0), 0);
	trial_attach(test, TRIAL_AIP31068 "sitronix,board='grove sitronix,default-color='00ff80");
	KUNIT_EXPECT_EQ(test, sim_board_color(trial->board), 0x00ff80);
	trial_detach(test);

	KUNIT_ASSERT_EQ(test, sim_board_fit(trial->board, "st7032", 0), 0);
	trial_attach(test, TRIAL_ST7032 "sitronix,default-contrast=45");
	KUNIT_EXPECT_EQ(test, trial->board->port.controller.st7032.contrast, 28);
}

static const struct trial_module darks[] = {
	{ "GPIO", TRIAL_4BIT TRIAL_LIGHT DARK },
	{ "PWM", TRIAL_8BIT TRIAL_PWMS DARK },
	{ "backpack", TRIAL_I2C DARK, .backpack = "common" },
	{ "MCP23008", TRIAL_I2C DARK "sitronix,pin-map='mcp23008", .backpack = "mcp23008" },
	{ "Grove", TRIAL_AIP31068 DARK "sitronix,board='grove", .backpack = "grove" },
	{ "US2066", TRIAL_US2066 DARK, .backpack = "us2066" },
	{ "WS0010", TRIAL_4BIT TRIAL_WS0010 DARK, SIM_WS0010 },
	{ "WS0010, backpack", TRIAL_I2C TRIAL_WS0010 DARK, SIM_WS0010, .backpack = "common" },
};

TRIAL_PARAMS(darks);

struct sightings {
	unsigned int lit;
	bool was_off;	/* an OLED may be on from the start, which is not the driver's doing */
};

/* This runs after each write that the controller takes, with the board's lock held. */
static void count_light(const struct sim_port *port, void *data)
{
	const struct sim_board *board = container_of(port, struct sim_board, port);
	const struct sim_controller *c = &port->controller;
	bool is_oled = c->kind == SIM_US2066 || c->kind == SIM_WS0010;
	struct sightings *seen = data;

	seen->was_off |= !c->display;
	seen->lit += (is_oled && c->display && seen->was_off) ||
		     (board->signals & SIM_LED) || board->duty[SIM_PWM_BACKLIGHT] > 0 ||
		     (board->wiring.native && sim_lamp_level(&board->native.lamp, 0));
}

static void off_stays_dark_through_probe_repair_and_resume(struct kunit *test)
{
	struct sightings *seen = trial_observe(test, count_light, sizeof(*seen));
	struct trial *trial = trial_attach_module(test, test->param_value);

	trial_print(test, "\ecnight");
	KUNIT_ASSERT_EQ(test, pm_generic_suspend(trial_device(test, 0)), 0);
	KUNIT_ASSERT_EQ(test, pm_generic_resume(trial_device(test, 0)), 0);
	trial_sync(test);
	KUNIT_EXPECT_EQ(test, seen->lit, 0);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "backlight"), "0");

	KUNIT_EXPECT_EQ(test, trial_store(test, "backlight", "1"), 0);
	TRIAL_EXPECT_GLASS(test, "night");
	KUNIT_EXPECT_GT(test, sim_board_backlight(trial->board), 0);
}

static void a_ws0010_is_switched_like_a_backlight(struct kunit *test)
{
	struct trial *trial = test->priv;
	struct device *dev;

	sim_board_choose(trial->board, SIM_WS0010);
	trial_attach(test, TRIAL_8BIT TRIAL_WS0010);
	trial_print(test, "one");
	KUNIT_EXPECT_EQ(test, trial_store(test, "backlight", "0"), 0);
	TRIAL_EXPECT_GLASS(test, "(dark)");

	/* Noise turns it on, and self-repair off again. */
	sim_board_instruct(trial->board, 0x0c);
	KUNIT_ASSERT_EQ(test, trial_store(test, "refresh_interval_ms", "100"), 0);
	trial_sleep_us(190 * USEC_PER_MSEC);
	TRIAL_EXPECT_GLASS(test, "(dark)");
	trial_print(test, "two\e]204;light;100\a");
	TRIAL_EXPECT_GLASS(test, "onetwo");

	KUNIT_ASSERT_EQ(test, trial_store(test, "shutdown_message", "\e]204;light;0\a"), 0);
	dev = trial_device(test, 0);
	dev->bus->shutdown(dev);
	TRIAL_EXPECT_GLASS(test, "(dark)");
}

static struct kunit_case darkness_cases[] = {
	KUNIT_CASE(a_sequence_sets_the_light_as_sysfs_does),
	KUNIT_CASE(a_failed_setting_does_not_undo_a_write_made_meanwhile),
	KUNIT_CASE(the_settings_start_as_described),
	KUNIT_CASE_PARAM(off_stays_dark_through_probe_repair_and_resume, darks_gen_params),
	KUNIT_CASE(a_ws0010_is_switched_like_a_backlight),
	{ }
};

TRIAL_SUITE("lcd204-darkness", darkness_cases);
