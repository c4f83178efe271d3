// SPDX-License-Identifier: GPL-2.0-only
/* The light by a sequence, the first values of the settings, and displays that stay dark. */
#include <linux/workqueue.h>

#include "../fixture/trial.h"

#define DARK	"sitronix,default-backlight='off "

static void a_sequence_sets_the_light_as_sysfs_does(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT TRIAL_PWMS);
	trial_put(test, "\e]204;light;40\a\e]204;light;0\e\\");
	KUNIT_EXPECT_STREQ(test, trial_show(test, "backlight"), "0");
	KUNIT_EXPECT_STREQ(test, trial_show(test, "brightness"), "40");
	trial_sync(test);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
	trial_print(test, "\e]204;light;101\a\e]204;light;\a\e]204;light;-1\a\e]204;light;1x\a");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
	trial_print(test, "\e]204;light;7\a");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 7);
	trial_set(test, "brightness", "90");
	trial_print(test, "x");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 90);
	TRIAL_EXPECT_GLASS(test, "x");

	trial_start_again(test);
	trial_attach(test, TRIAL_8BIT TRIAL_LIGHT DARK);
	trial_print(test, "\e]204;light;1\a");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
}

static void write_late(struct work_struct *work)
{
	kernel_write(trial->file, "\e[L-", 4, NULL);
}

static DECLARE_DELAYED_WORK(late_write, write_late);

static void a_failed_setting_does_not_undo_a_write_made_meanwhile(struct kunit *test)
{
	trial_attach(test, TRIAL_I2C);
	trial_set(test, "dialect", "charlcd");
	trial_sync(test);
	trial->board->wiring.stuck = true;
	schedule_delayed_work(&late_write, HZ / 2);
	KUNIT_EXPECT_EQ(test, trial_store(test, "backlight", "0"), -ETIMEDOUT);
	flush_delayed_work(&late_write);

	trial->board->wiring.stuck = false;
	trial_sleep_us(10 * USEC_PER_SEC);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "backlight"), "0");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
}

#define FIRST_VALUES	"sitronix,dialect='charlcd sitronix,tty " \
			"sitronix,default-brightness=30 sitronix,default-contrast=60"

static void the_settings_start_as_described(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT TRIAL_PWMS FIRST_VALUES);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 30);
	KUNIT_EXPECT_EQ(test, trial->board->duty[SIM_PWM_CONTRAST], 40);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "tty"), "1");
	TRIAL_EXPECT_PRINT(test, "\e[Lx2y0;a", "  a");
	trial_detach(test);

	trial_attach(test, TRIAL_AIP31068 "sitronix,board='grove sitronix,default-color='00ff80",
		     .backpack = "grove");
	KUNIT_EXPECT_EQ(test, sim_board_color(trial->board), 0x00ff80);
	trial_detach(test);

	trial_attach(test, TRIAL_ST7032 "sitronix,default-contrast=45", .backpack = "st7032");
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
	const struct sim_board *board = trial->board;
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

	trial_attach_module(test, test->param_value);
	trial_print(test, "\ecnight");
	trial_suspend(test);
	trial_resume(test);
	trial_sync(test);
	KUNIT_EXPECT_EQ(test, seen->lit, 0);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "backlight"), "0");

	trial_set(test, "backlight", "1");
	TRIAL_EXPECT_GLASS(test, "night");
	KUNIT_EXPECT_GT(test, sim_board_backlight(trial->board), 0);
}

static void a_ws0010_is_switched_like_a_backlight(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT TRIAL_WS0010, .kind = SIM_WS0010);
	trial_print(test, "one");
	trial_set(test, "backlight", "0");
	TRIAL_EXPECT_GLASS(test, "(dark)");

	/* Noise turns it on, and self-repair off again. */
	sim_board_instruct(trial->board, 0x0c);
	trial_repair(test, 100, 190);
	TRIAL_EXPECT_GLASS(test, "(dark)");
	TRIAL_EXPECT_PRINT(test, "two\e]204;light;100\a", "onetwo");

	trial_set(test, "shutdown_message", "\e]204;light;0\a");
	trial_shut_down(test);
	TRIAL_EXPECT_GLASS(test, "(dark)");
}

TRIAL_SUITE("lcd204-darkness", trial_init,
	    KUNIT_CASE(a_sequence_sets_the_light_as_sysfs_does),
	    KUNIT_CASE(a_failed_setting_does_not_undo_a_write_made_meanwhile),
	    KUNIT_CASE(the_settings_start_as_described),
	    KUNIT_CASE_PARAM(off_stays_dark_through_probe_repair_and_resume, darks_gen_params),
	    KUNIT_CASE(a_ws0010_is_switched_like_a_backlight));
