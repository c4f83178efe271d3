// SPDX-License-Identifier: GPL-2.0-only
/* Native I2C controllers: their pacing, their registers, and the chips that light their boards. */
#include "../fixture/trial.h"

#define GROVE		TRIAL_AIP31068 "sitronix,board='grove "
#define GLYPH		"\e]204;glyph;0;1f1115111f001b00\a\xee\x80\x80"
#define GLYPH_DOTS	0x1f1115111f001b00ULL

static const struct trial_module modules[] = {
	{ "AiP31068 20x4", TRIAL_AIP31068, .backpack = "aip31068" },
	{ "Grove 16x2", GROVE, .glass = { 2, 16 }, .backpack = "grove" },
	{ "ST7032 16x2", TRIAL_ST7032, .glass = { 2, 16 }, .backpack = "st7032" },
	{ "ST7032 8x1, 5 V", TRIAL_ST7032 "sitronix,supply-voltage='5v", .glass = { 1, 8 },
	  .backpack = "st7032-5v" },
	{ "ST7032, by name", "id=st7032", .backpack = "st7032" },
	{ "US2066 20x4", TRIAL_US2066, .backpack = "us2066" },
	{ "US2066 16x2", TRIAL_US2066, .glass = { 2, 16 }, .backpack = "us2066" },
	{ "US2066 20x1", TRIAL_US2066 "display-height-chars=1", .glass = { 1, 20 },
	  .backpack = "us2066" },
	{ "NHD-0216", TRIAL_US2066 "sitronix,segments-sequential", .glass = { 2, 16 },
	  .backpack = "nhd-0216" },
};

TRIAL_PARAMS(modules);

static const struct adapter {
	unsigned int khz, declared_khz;
	unsigned int limit;
	u32 smbus_only;
} adapters[] = {
	{ 100, 100 },
	{ 200, 200 },
	{ 400, 400 },
	{ 1000, 1000 },
	{ 400, 0 },
	{ 100, 100, .limit = 26 },
	{ 400, 400, .limit = 3 },
	{ 100, 100, .smbus_only = I2C_FUNC_SMBUS_WRITE_BYTE_DATA },
	{ 400, 400, .smbus_only = I2C_FUNC_SMBUS_WRITE_I2C_BLOCK },
};

static void every_cell_is_reached_on_every_adapter(struct kunit *test)
{
	struct sim_board *board = trial->board;
	const struct adapter *adapter;

	for (adapter = adapters; adapter < adapters + ARRAY_SIZE(adapters); adapter++) {
		sim_board_clock_i2c(board, adapter->khz, adapter->declared_khz);
		board->wiring.i2c_limit = adapter->limit;
		board->wiring.smbus_only = adapter->smbus_only;
		trial_attach_module(test, test->param_value);
		TRIAL_EXPECT_GLASS(test, "");
		trial_expect_every_cell(test);
		trial_print(test, "\f" GLYPH);
		KUNIT_EXPECT_EQ(test, trial_dots(test, 0, 0), GLYPH_DOTS);
		KUNIT_EXPECT_EQ(test, board->counts.i2c_unanswered + board->counts.i2c_refusals, 0);
		trial_detach(test);
		trial_zero(test);
	}
}

static void a_power_cycle_is_mended_and_repair_is_unseen(struct kunit *test)
{
	const struct sim_controller *controller = &trial->board->port.controller;
	int light;

	trial_attach_module(test, test->param_value);
	light = sim_board_backlight(trial->board);
	trial_print(test, GLYPH "one");
	sim_board_plug(trial->board, false);
	trial_expect_unsent(test, "two");
	sim_board_plug(trial->board, true);
	TRIAL_EXPECT_GLASS(test, "(dark)");
	trial_sync(test);
	TRIAL_EXPECT_GLASS(test, "{00}onetwo");
	KUNIT_EXPECT_EQ(test, trial_dots(test, 0, 0), GLYPH_DOTS);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), light);

	trial_zero(test);
	trial_repair(test, 100, 190);
	KUNIT_EXPECT_GT(test, trial->board->port.counts.data_writes, 8);
	KUNIT_EXPECT_EQ(test, controller->upsets + controller->cell_changes, 0);
}

static void the_boot_message_shows(struct kunit *test)
{
	trial_boot(test, test->param_value, "booting");
	TRIAL_EXPECT_GLASS(test, "booting");
	TRIAL_EXPECT_PRINT(test, "up", "up");
}

static void the_text_comes_back_after_suspend_and_outlasts_shutdown(struct kunit *test)
{
	int light;

	trial_attach_module(test, test->param_value);
	light = sim_board_backlight(trial->board);
	trial_print(test, "one");
	trial_suspend(test);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
	sim_board_power(trial->board, false);
	sim_board_power(trial->board, true);
	trial_resume(test);
	trial_sync(test);
	TRIAL_EXPECT_GLASS(test, "one");

	trial_set(test, "shutdown_message", "\fhalted");
	trial_shut_down(test);
	TRIAL_EXPECT_GLASS(test, "halted");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), light);
}

static void at_100_khz_an_address_is_one_message_and_a_line_another(struct kunit *test)
{
	trial_attach_module(test, &modules[0]);
	trial_expect_page(test);
	KUNIT_EXPECT_EQ(test, trial->board->counts.i2c_transfers, 4);
	KUNIT_EXPECT_EQ(test, trial->board->counts.i2c_longest, 1 + 40);
	trial_zero(test);
	trial_print(test, "\e[2;5H7");
	KUNIT_EXPECT_EQ(test, trial->board->counts.i2c_transfers, 2);
}

/* The model loses what comes too soon, as it does on a bus that is faster than it says. */
static void an_aip31068_needs_pacing(struct kunit *test)
{
	trial->excused = BIT(SIM_SENT_WHILE_BUSY) | BIT(SIM_BAD_ADDRESS);
	sim_board_clock_i2c(trial->board, 400, 100);
	trial_attach_module(test, &modules[0]);
	trial_print(test, TRIAL_PAGE);
	KUNIT_EXPECT_STRNEQ(test, trial_glass(test), TRIAL_PAGE_GLASS);
	KUNIT_EXPECT_GT(test, trial->board->port.counts.violations[SIM_SENT_WHILE_BUSY], 0);
}

static void an_st7032_needs_its_own_start_for_its_own_supply(struct kunit *test)
{
	trial_attach(test, TRIAL_AIP31068, .backpack = "st7032");
	TRIAL_EXPECT_GLASS(test, "(dark)");
	trial_detach(test);
	trial_attach(test, TRIAL_ST7032 "sitronix,supply-voltage='5v");
	TRIAL_EXPECT_GLASS(test, "(dark)");
	trial_detach(test);
	trial_zero(test);

	trial->excused = BIT(SIM_BOOSTER_AT_5V);
	KUNIT_ASSERT_TRUE(test, trial_probe(test, TRIAL_ST7032, .backpack = "st7032-5v"));
	KUNIT_EXPECT_GT(test, trial->board->port.counts.violations[SIM_BOOSTER_AT_5V], 0);
}

/* An ST7032 may have ROM characters at codes 8 to 15, where others repeat the slots. */
static void an_st7032_gets_a_slots_first_code(struct kunit *test)
{
	trial_attach_module(test, &modules[2]);
	trial_set(test, "dialect", "charlcd");
	TRIAL_EXPECT_PRINT(test, "\x06\x0e", "{06}{06}");
}

static void contrast_drives_an_st7032s_register(struct kunit *test)
{
	const u8 *contrast = &trial->board->port.controller.st7032.contrast;

	trial_attach_module(test, &modules[2]);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "font_rom"), "st7032");
	KUNIT_EXPECT_STREQ(test, trial_show(test, "contrast"), "55");
	KUNIT_EXPECT_EQ(test, *contrast, 35);
	trial_print(test, "a");
	trial_set(test, "contrast", "0");
	KUNIT_EXPECT_EQ(test, *contrast, 0);
	trial_set(test, "contrast", "100");
	KUNIT_EXPECT_EQ(test, *contrast, 63);
	trial_set(test, "contrast", "45");

	/* The address counter has stayed, and CGRAM can be addressed again. */
	trial_print(test, "b");
	TRIAL_EXPECT_PRINT(test, GLYPH, "ab{00}");
	KUNIT_EXPECT_EQ(test, trial_dots(test, 0, 2), GLYPH_DOTS);

	/* A setting that fails is not kept, and the next frame mends what it may have left. */
	sim_board_plug(trial->board, false);
	KUNIT_EXPECT_EQ(test, trial_store(test, "contrast", "70"), -ENXIO);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "contrast"), "45");
	sim_board_plug(trial->board, true);
	TRIAL_EXPECT_PRINT(test, "c", "ab{00}c");
	KUNIT_EXPECT_EQ(test, *contrast, 28);

	/* A setting that is made in suspend waits for the controller to be started. */
	trial_suspend(test);
	sim_board_power(trial->board, false);
	trial_set(test, "contrast", "60");
	sim_board_power(trial->board, true);
	trial_resume(test);
	trial_sync(test);
	KUNIT_EXPECT_EQ(test, *contrast, 38);
}

static void brightness_drives_a_us2066s_register(struct kunit *test)
{
	const struct sim_controller *controller = &trial->board->port.controller;
	int percent;

	trial_attach_module(test, &modules[5]);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "font_rom"), "us2066");
	KUNIT_EXPECT_STREQ(test, trial_show(test, "brightness"), "50");
	KUNIT_EXPECT_EQ(test, trial_store(test, "contrast", "50"), -EOPNOTSUPP);
	trial_print(test, "\e[?25ha");

	/* Many of these values are also the codes of instructions. */
	for (percent = 1; percent <= 100; percent++) {
		trial_set(test, "brightness", trial_format(test, "%d", percent));
		KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), percent);
	}
	KUNIT_EXPECT_EQ(test, controller->us2066.level, 255);
	KUNIT_EXPECT_EQ(test, controller->upsets, 0);
	TRIAL_EXPECT_PRINT(test, "b" GLYPH, "ab{00}");
	KUNIT_EXPECT_EQ(test, trial_dots(test, 0, 2), GLYPH_DOTS);
}

static void an_oled_that_is_off_stays_dark_and_keeps_its_text(struct kunit *test)
{
	trial_attach_module(test, &modules[5]);
	trial_set(test, "backlight", "0");
	TRIAL_EXPECT_GLASS(test, "(dark)");
	trial_zero(test);
	trial_print(test, "\e[?25hone");
	trial_repair(test, 100, 190);
	KUNIT_EXPECT_GT(test, trial->board->port.counts.data_writes, 80);
	KUNIT_EXPECT_EQ(test, trial->board->port.controller.upsets, 0);

	trial_set(test, "backlight", "1");
	TRIAL_EXPECT_GLASS(test, "one");
	trial_expect_cursor(test, 0, 3);
}

/* The link is due to be measured again, with ops that a US2066 must not take for a value. */
static void measuring_does_not_split_an_instruction_from_its_value(struct kunit *test)
{
	trial->board->wiring.i2c_limit = 2;
	trial_attach_module(test, &modules[5]);
	trial_sleep_us(61 * USEC_PER_SEC);
	trial_set(test, "brightness", "90");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 90);
	KUNIT_EXPECT_EQ(test, trial->board->counts.i2c_refusals, 0);
}

/* Other software may have stopped anywhere in the OLED's instruction set. */
static void a_us2066_is_mended_from_inside_its_other_sets(struct kunit *test)
{
	static const u8 codes[] = { 0x23, 0x81, 0xd5, 0xd9, 0xda, 0xdb, 0xdc };
	int i;

	trial_attach_module(test, &modules[5]);
	for (i = 0; i < ARRAY_SIZE(codes); i++) {
		sim_board_instruct(trial->board, 0x2f);
		sim_board_instruct(trial->board, 0x79);
		sim_board_instruct(trial->board, codes[i]);
		TRIAL_EXPECT_PRINT(test, "\ec" TRIAL_PAGE, TRIAL_PAGE_GLASS);
		KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 50);
	}
}

static const struct board_case {
	const char *name;
	bool has_color;
} boards[] = {
	{ "grove", true }, { "grove-v5", true }, { "waveshare" }, { "waveshare-rgb", true },
	{ "dfrobot" }, { "dfrobot-v1.1" }, { "dfrobot-rgb", true }, { "dfrobot-rgb-v2", true },
};

TRIAL_PARAMS(boards);

static void a_boards_chip_lights_dims_and_colours(struct kunit *test)
{
	const struct board_case *param = test->param_value;
	struct sim_board *board = trial->board;

	trial_attach(test, trial_format(test, TRIAL_AIP31068 "sitronix,board='%s", param->name),
		     .backpack = param->name);
	KUNIT_EXPECT_EQ(test, sim_board_color(board), 0xffffff);
	trial_set(test, "brightness", "40");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(board), 40);
	trial_set(test, "backlight", "0");
	KUNIT_EXPECT_EQ(test, sim_board_color(board), 0);
	KUNIT_EXPECT_STREQ(test, trial_show(test, TRIAL_LED "max_brightness"), "100");
	trial_set(test, "brightness", "100");
	trial_print(test, "\ec");
	trial_set(test, "backlight", "1");

	if (!param->has_color) {
		KUNIT_EXPECT_EQ(test, trial_store(test, "color", "ff0000"), -EOPNOTSUPP);
		KUNIT_EXPECT_EQ(test, sim_board_color(board), 0xffffff);
		return;
	}
	KUNIT_EXPECT_STREQ(test, trial_show(test, "color"), "ffffff");
	trial_set(test, "color", "0000ff");
	KUNIT_EXPECT_EQ(test, sim_board_color(board), 0x0000ff);
	trial_set(test, "color", "#FF0000\n");
	KUNIT_EXPECT_EQ(test, sim_board_color(board), 0xff0000);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "color"), "ff0000");

	/* The chip comes back dark from a loss of power. */
	sim_board_power(board, false);
	sim_board_power(board, true);
	trial_sleep_us(50 * USEC_PER_MSEC);
	trial_print(test, "\ec");
	KUNIT_EXPECT_EQ(test, sim_board_color(board), 0xff0000);
}

static void brightness_scales_a_colour_and_bad_colours_are_refused(struct kunit *test)
{
	static const char * const bad[] = { "red", "fff", "ff00000", "ff00 0", "-f0000", "#\n" };
	struct sim_board *board = trial->board;
	int i;

	trial_attach(test, GROVE, .backpack = "grove");
	trial_set(test, "color", "c86400");
	trial_set(test, "brightness", "50");
	for (i = 0; i < ARRAY_SIZE(bad); i++)
		KUNIT_EXPECT_EQ_MSG(test, trial_store(test, "color", bad[i]), -EINVAL, "%s",
				    bad[i]);
	KUNIT_EXPECT_EQ(test, sim_board_color(board), 0x643200);

	sim_board_plug(board, false);
	KUNIT_EXPECT_EQ(test, trial_store(test, "color", "0000ff"), -ENXIO);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "color"), "c86400");
}

static void a_chip_that_was_not_named_is_left_alone(struct kunit *test)
{
	KUNIT_ASSERT_TRUE(test, trial_probe(test, TRIAL_AIP31068, .backpack = "grove"));
	KUNIT_EXPECT_EQ(test, trial_store(test, "backlight", "1"), -EOPNOTSUPP);
	KUNIT_EXPECT_EQ(test, trial_store(test, "contrast", "50"), -EOPNOTSUPP);
	KUNIT_EXPECT_EQ(test, sim_board_color(trial->board), 0);
	KUNIT_EXPECT_EQ(test, trial->board->counts.i2c_unanswered, 0);
}

/* The chip at that address is then as likely to be a battery charger. */
static void a_chip_is_left_alone_until_the_controller_answers(struct kunit *test)
{
	KUNIT_ASSERT_EQ(test, sim_board_fit(trial->board, "grove", 0), 0);
	trial->board->native.locked_up = true;
	KUNIT_ASSERT_TRUE(test, trial_probe(test, GROVE));
	KUNIT_EXPECT_EQ(test, trial_store(test, "brightness", "40"), -ENXIO);
	trial_sleep_us(20 * USEC_PER_SEC);
	KUNIT_EXPECT_EQ(test, trial->board->counts.lamp_writes, 0);

	trial->board->native.locked_up = false;
	trial_sleep_us(5 * USEC_PER_SEC);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
}

/* Only finding a pin map needs a read there, and a Grove LCD may not survive one. */
static void a_backpack_at_0x3e_works_and_a_grove_there_is_named(struct kunit *test)
{
	KUNIT_ASSERT_EQ(test, sim_board_fit(trial->board, "grove", 0), 0);
	KUNIT_ASSERT_TRUE(test, trial_probe(test, TRIAL_I2C "reg=0x3e sitronix,pin-map='common"));
	KUNIT_EXPECT_FALSE(test, trial->board->native.locked_up);
	trial_detach(test);
	KUNIT_ASSERT_TRUE(test, trial_probe(test, TRIAL_I2C "reg=0x3e"));
	trial_sleep_us(10 * USEC_PER_SEC);
	KUNIT_EXPECT_EQ(test, trial_logged(test, "needs the word controller"), 1);
	trial_detach(test);

	/* What was meant for a backpack has broken the Grove's limits. */
	sim_board_reset(trial->board);
	trial->board->port.controller.ddram[0] = ' ';
	KUNIT_ASSERT_EQ(test, sim_board_fit(trial->board, "common", 0x3e), 0);
	trial_attach(test, TRIAL_I2C "reg=0x3e");
	TRIAL_EXPECT_PRINT(test, "backpack", "backpack");
	KUNIT_EXPECT_STREQ(test, trial_show(test, "pin_map"), "common detected");
}

static void the_wrong_version_of_a_board_is_logged_once_and_text_shows(struct kunit *test)
{
	trial_attach(test, GROVE, .backpack = "grove-v5");
	trial_expect_unsent(test, "dark");
	TRIAL_EXPECT_GLASS(test, "dark");
	KUNIT_EXPECT_EQ(test, trial_logged(test, "no backlight chip answers at 0x62"), 1);
}

static void a_chips_address_that_is_in_use_is_refused(struct kunit *test)
{
	struct i2c_client *other = i2c_new_dummy_device(&trial->board->bare.adapter, 0x62);

	KUNIT_ASSERT_FALSE(test, IS_ERR(other));
	KUNIT_EXPECT_FALSE(test, trial_probe(test, GROVE, .backpack = "grove"));
	KUNIT_EXPECT_EQ(test, trial_logged(test, "board=grove needs the address 0x62"), 1);
	KUNIT_EXPECT_EQ(test, trial->board->counts.i2c_transfers, 0);
	i2c_unregister_device(other);
}

static void a_board_goes_and_comes_with_its_adapter(struct kunit *test)
{
	trial_attach(test, GROVE, .backpack = "grove");
	trial_set(test, "color", "00ff00");
	KUNIT_EXPECT_EQ(test, sim_board_plug_adapter(trial->board, false), 0);
	KUNIT_EXPECT_EQ(test, vfs_fsync(trial->file, 0), -ENODEV);
	KUNIT_ASSERT_EQ(test, sim_board_plug_adapter(trial->board, true), 0);
	KUNIT_EXPECT_TRUE(test, trial_exists("/dev/lcd204"));
	KUNIT_EXPECT_EQ(test, sim_board_color(trial->board), 0xffffff);
}

TRIAL_SUITE("lcd204-native", trial_init,
	    KUNIT_CASE_PARAM(every_cell_is_reached_on_every_adapter, modules_gen_params),
	    KUNIT_CASE_PARAM(a_power_cycle_is_mended_and_repair_is_unseen, modules_gen_params),
	    KUNIT_CASE_PARAM(the_boot_message_shows, modules_gen_params),
	    KUNIT_CASE_PARAM(the_text_comes_back_after_suspend_and_outlasts_shutdown,
			     modules_gen_params),
	    KUNIT_CASE(at_100_khz_an_address_is_one_message_and_a_line_another),
	    KUNIT_CASE(an_aip31068_needs_pacing),
	    KUNIT_CASE(an_st7032_needs_its_own_start_for_its_own_supply),
	    KUNIT_CASE(an_st7032_gets_a_slots_first_code),
	    KUNIT_CASE(contrast_drives_an_st7032s_register),
	    KUNIT_CASE(brightness_drives_a_us2066s_register),
	    KUNIT_CASE(an_oled_that_is_off_stays_dark_and_keeps_its_text),
	    KUNIT_CASE(measuring_does_not_split_an_instruction_from_its_value),
	    KUNIT_CASE(a_us2066_is_mended_from_inside_its_other_sets),
	    KUNIT_CASE_PARAM(a_boards_chip_lights_dims_and_colours, boards_gen_params),
	    KUNIT_CASE(brightness_scales_a_colour_and_bad_colours_are_refused),
	    KUNIT_CASE(a_chip_that_was_not_named_is_left_alone),
	    KUNIT_CASE(a_chip_is_left_alone_until_the_controller_answers),
	    KUNIT_CASE(a_backpack_at_0x3e_works_and_a_grove_there_is_named),
	    KUNIT_CASE(the_wrong_version_of_a_board_is_logged_once_and_text_shows),
	    KUNIT_CASE(a_chips_address_that_is_in_use_is_refused),
	    KUNIT_CASE(a_board_goes_and_comes_with_its_adapter));
