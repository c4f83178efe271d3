// SPDX-License-Identifier: GPL-2.0-only
/* Backpacks that are given by a named map, or by their expander and pins. */
#include "../fixture/trial.h"

#define EXPANDER(name)	TRIAL_I2C "sitronix,expander='" name " "
#define PLATE		TRIAL_I2C "sitronix,pin-map='mcp23017 "
#define PINS(rs, en, d4, d5, d6, d7) \
	"sitronix,pin-rs=" #rs " sitronix,pin-en=" #en " sitronix,pin-d4=" #d4 \
	" sitronix,pin-d5=" #d5 " sitronix,pin-d6=" #d6 " sitronix,pin-d7=" #d7 " "
#define HOMEMADE	TRIAL_I2C PINS(7, 0, 4, 3, 2, 1) "sitronix,pin-rw=5 "

static const struct wiring_case {
	const char *name;
	const char *backpack;
	const char *node;
	const char *pin_map;
	bool no_light;
	struct sim_glass glass;
} wirings[] = {
	{ "the common one", "common", TRIAL_I2C, "common detected" },
	{ "mjkdz", "mjkdz", TRIAL_I2C "sitronix,pin-map='mjkdz", "mjkdz named" },
	{ "an MCP23008", "mcp23008", TRIAL_I2C "sitronix,pin-map='mcp23008", "mcp23008 named" },
	{ "the plate", "mcp23017", PLATE, "mcp23017 named" },
	{ "a PCF8574", "homemade", HOMEMADE, "custom named", true },
	{ "a PCF8574, read-back", "homemade", HOMEMADE "sitronix,read-back", "custom named", true },
	{ "a PCA9554", "pca9554",
	  EXPANDER("pca9554") PINS(0, 2, 4, 5, 6, 7) "sitronix,pin-rw=1 sitronix,pin-bl=3",
	  "custom named" },
	{ "a TCA9554 with a named map", "pca9554", EXPANDER("tca9554") "sitronix,pin-map='common",
	  "common named" },
	{ "a PCA9554 alone", "pca9554", EXPANDER("pca9554"), "common assumed" },
	{ "an MCP23008 alone", "mcp23008", EXPANDER("mcp23008"), "mcp23008 assumed" },
	{ "a clone of the plate", "plate-clone",
	  EXPANDER("mcp23017") PINS(15, 13, 12, 11, 10, 9)
	  "sitronix,pin-rw=14 sitronix,pin-bl=5 sitronix,backlight-active-low", "custom named" },
	{ "a clone, from the plate's map", "plate-clone", PLATE "sitronix,pin-bl=5",
	  "custom named" },
	{ "RPLCD's MCP23017", "rplcd",
	  EXPANDER("mcp23017") PINS(1, 2, 3, 4, 5, 6) "sitronix,pin-bl=7", "custom named" },
	{ "a 40x4 on both ports", "both-ports",
	  EXPANDER("mcp23017") PINS(1, 10, 6, 7, 8, 9)
	  "sitronix,pin-en2=0 sitronix,pin-bl=11 display-width-chars=40", "custom named",
	  .glass = TRIAL_GLASS_40X4 },
};

TRIAL_PARAMS(wirings);

static void it_works_and_is_redrawn_after_being_unplugged(struct kunit *test)
{
	const struct wiring_case *param = test->param_value;

	/* The RAM starts random, and a first nibble of all ones would hide the pin map. */
	trial->board->port.controller.ddram[0] = ' ';
	sim_board_clock_i2c(trial->board, 400, 400);
	trial_attach(test, param->node, .glass = param->glass, .backpack = param->backpack);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "pin_map"), param->pin_map);
	trial_expect_every_cell(test);

	trial_print(test, "\fbefore\n");
	/* The driver limits how often it logs a failure, and the cases before have failed too. */
	trial_sleep_us(6 * USEC_PER_SEC);
	sim_board_plug(trial->board, false);
	trial_expect_unsent(test, "after");
	KUNIT_EXPECT_EQ(test, trial_store(test, "backlight", "0"),
			param->no_light ? -EOPNOTSUPP : -ENXIO);
	KUNIT_EXPECT_EQ(test, trial_logged(test, "cannot drive the panel's lines"), 1);
	sim_board_plug(trial->board, true);
	trial_sync(test);
	TRIAL_EXPECT_GLASS(test, "before\nafter");

	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), param->no_light ? 0 : 100);
	if (strcmp(param->node, PLATE))
		KUNIT_EXPECT_EQ(test, trial_store(test, "color", "ff0000"), -EOPNOTSUPP);
	if (!param->no_light)
		trial_set(test, "backlight", "0");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
}

static void expect_left_as_at_power_on(struct kunit *test, bool lit)
{
	/* An MCP230xx's IOCON is 0 while its registers are where power-on puts them. */
	KUNIT_EXPECT_EQ(test, trial->board->pack.registers[0][5], 0);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), lit * 100);
	TRIAL_EXPECT_GLASS(test, "last");
}

static void the_registers_are_left_where_power_on_puts_them(struct kunit *test)
{
	const struct wiring_case *param = test->param_value;

	trial_attach(test, param->node, .glass = param->glass, .backpack = param->backpack);
	trial_print(test, "last");
	trial_detach(test);
	expect_left_as_at_power_on(test, !param->no_light);

	trial_attach(test, param->node);
	trial_print(test, "last");
	trial_shut_down(test);
	expect_left_as_at_power_on(test, !param->no_light);

	/* The attribute outlives the shutdown. */
	if (!param->no_light)
		trial_set(test, "backlight", "0");
	expect_left_as_at_power_on(test, false);
}

static void a_nodes_pins_are_in_its_description(struct kunit *test)
{
	trial_attach(test, PLATE "sitronix,pin-bl=5", .backpack = "plate-clone");
	KUNIT_EXPECT_NOT_NULL(test, strstr(trial_show(test, "description"),
					   "size=20x4,pin_map=mcp23017,pin_bl=5"));
}

static void the_plate_has_seven_colours_and_its_buttons_stay_inputs(struct kunit *test)
{
	u32 color;
	int i;

	trial_attach(test, PLATE, .backpack = "mcp23017");
	for (i = 0; i < 8; i++) {
		color = (i & 4 ? 0xff0000 : 0) | (i & 2 ? 0xff00 : 0) | (i & 1 ? 0xff : 0);
		trial_set(test, "color", trial_format(test, "%06x", color));
		TRIAL_EXPECT_PRINT(test, "\ec" TRIAL_PAGE, TRIAL_PAGE_GLASS);
		KUNIT_EXPECT_EQ(test, sim_board_color(trial->board), color);
	}
	KUNIT_EXPECT_EQ(test, trial->board->pack.registers[0][0] & 0x1f, 0x1f);

	/* Any other colour gives the nearest of them. */
	trial_set(test, "color", "403010");
	KUNIT_EXPECT_EQ(test, sim_board_color(trial->board), 0xffff00);
	KUNIT_EXPECT_EQ(test, trial_store(test, "brightness", "50"), -EOPNOTSUPP);
	trial_set(test, "backlight", "0");
	KUNIT_EXPECT_EQ(test, sim_board_color(trial->board), 0);
}

static void when_no_map_fits_the_log_says_what_to_do(struct kunit *test)
{
	/* Each signal gets another's edges. */
	trial->excused = BIT(SIM_ADDRESS_SETUP) | BIT(SIM_ADDRESS_HOLD) | BIT(SIM_DATA_HOLD) |
			 BIT(SIM_CONTENTION);
	trial_attach(test, TRIAL_I2C, .backpack = "homemade");
	TRIAL_EXPECT_GLASS(test, "(dark)");
	KUNIT_EXPECT_STREQ(test, trial_show(test, "pin_map"), "common assumed");
	KUNIT_EXPECT_EQ(test, trial_logged(test, "give pin_map, or expander and the pin_*"), 1);
}

TRIAL_SUITE("lcd204-i2c-wiring", trial_init,
	    KUNIT_CASE_PARAM(it_works_and_is_redrawn_after_being_unplugged, wirings_gen_params),
	    KUNIT_CASE_PARAM(the_registers_are_left_where_power_on_puts_them, wirings_gen_params),
	    KUNIT_CASE(a_nodes_pins_are_in_its_description),
	    KUNIT_CASE(the_plate_has_seven_colours_and_its_buttons_stay_inputs),
	    KUNIT_CASE(when_no_map_fits_the_log_says_what_to_do));
