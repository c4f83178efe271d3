// SPDX-License-Identifier: GPL-2.0-only
/* The rest of the family: 40x4, 16x1 in two halves, KS0073 and WS0010. */
#include "../fixture/trial.h"

static const struct trial_module modules[] = {
	{ "40x4, 8-bit", TRIAL_8BIT TRIAL_40X4, .glass = TRIAL_GLASS_40X4 },
	{ "40x4, 4-bit", TRIAL_4BIT TRIAL_40X4, .glass = TRIAL_GLASS_40X4 },
	{ "40x4, read-back", TRIAL_4BIT TRIAL_40X4 TRIAL_READ_BACK, .glass = TRIAL_GLASS_40X4 },
	{ "40x4, I2C", "id=lcd204-40x4", .glass = TRIAL_GLASS_40X4, .backpack = "common-40x4" },
	{ "27x4", TRIAL_8BIT TRIAL_40X4 "display-width-chars=27", .glass = { 4, 27 } },
	{ "16x1, 8-bit", TRIAL_8BIT TRIAL_SPLIT, .glass = TRIAL_GLASS_SPLIT },
	{ "16x1, I2C", "id=lcd204-16x1", .glass = TRIAL_GLASS_SPLIT },
	{ "KS0073, 8-bit", TRIAL_8BIT TRIAL_KS0073, SIM_KS0073 },
	{ "KS0073, 4-bit", TRIAL_4BIT TRIAL_KS0073, SIM_KS0073 },
	{ "KS0073, read-back", TRIAL_4BIT TRIAL_KS0073 TRIAL_READ_BACK, SIM_KS0073,
	  .grounded = true },
	{ "KS0073, I2C", "id=lcd204-ks0073", SIM_KS0073 },
	{ "WS0010, 8-bit", TRIAL_8BIT TRIAL_WS0010, SIM_WS0010 },
	{ "WS0010, 4-bit", TRIAL_4BIT TRIAL_WS0010, SIM_WS0010 },
	{ "WS0010, DB0-3 grounded", TRIAL_4BIT TRIAL_WS0010, SIM_WS0010, .grounded = true },
	{ "WS0010, read-back", TRIAL_8BIT TRIAL_WS0010 TRIAL_READ_BACK, SIM_WS0010 },
	{ "WS0010, half a second from power", TRIAL_4BIT TRIAL_WS0010 "vdd-supply=&vdd", SIM_WS0010,
	  .unpowered = true },
	{ "WS0010, I2C", "id=lcd204-ws0010", SIM_WS0010 },
	{ "WS0010 16x2, I2C", "id=lcd204-ws0010-16x2", SIM_WS0010, { 2, 16 } },
	{ "WS0010 40x4", TRIAL_4BIT TRIAL_WS0010 TRIAL_40X4, SIM_WS0010, TRIAL_GLASS_40X4 },
};

TRIAL_PARAMS(modules);

static void every_cell_is_reached_and_repair_is_unseen(struct kunit *test)
{
	const struct sim_glass *glass = &trial->board->wiring.glass;
	int i, ports;

	trial_attach_module(test, test->param_value);
	ports = sim_board_ports(trial->board);
	trial_expect_every_cell(test);
	trial_zero(test);
	trial_repair(test, 400, 700);
	for (i = 0; i < ports; i++) {
		const struct sim_port *port = sim_board_port(trial->board, i);

		KUNIT_EXPECT_EQ(test, port->counts.data_writes,
				glass->rows * glass->columns / ports);
		KUNIT_EXPECT_EQ(test, port->controller.cell_changes, 0);
		KUNIT_EXPECT_EQ(test, port->controller.upsets, 0);
	}
}

/* The models differ: the plain compatible will not do for these. */
static void the_wrong_compatible_shows_nothing(struct kunit *test)
{
	trial->excused = BIT(SIM_SENT_WHILE_BUSY) | BIT(SIM_BAD_ADDRESS);
	trial_attach(test, TRIAL_4BIT, .kind = SIM_KS0073);
	TRIAL_EXPECT_GLASS(test, "(dark)");
	trial_detach(test);

	sim_board_choose(trial->board, SIM_WS0010);
	sim_board_instruct(trial->board, 0x1f);
	trial_attach(test, TRIAL_4BIT);
	TRIAL_EXPECT_GLASS(test, "(dark)");
}

static void a_40x4_is_one_terminal_with_one_cursor(struct kunit *test)
{
	int i;

	trial_attach_module(test, &modules[0]);
	TRIAL_EXPECT_PRINT(test, "\e[?25h1\n2\n3\n4\n5", "2\n3\n4\n5");
	for (i = 2; i >= 0; i--) {
		trial_print(test, "\e[A");
		trial_expect_cursor(test, i, 1);
	}
}

static void each_half_has_eight_slots(struct kunit *test)
{
	int i;

	trial_attach_module(test, &modules[0]);
	for (i = 0; i < 16; i++)
		trial_print(test, trial_format(test, "\e]204;glyph;%d;%016x\a\e[%d;%dH\xee\x80%c",
					       i, i + 1, i < 8 ? 2 : 3, i + 1, 0x80 + i));
	for (i = 0; i < 16; i++)
		KUNIT_EXPECT_EQ(test, trial_dots(test, i < 8 ? 1 : 2, i), i + 1);
}

TRIAL_SUITE("lcd204-family", trial_init,
	    KUNIT_CASE_PARAM(every_cell_is_reached_and_repair_is_unseen, modules_gen_params),
	    KUNIT_CASE_PARAM(trial_start_from_every_state, modules_gen_params),
	    KUNIT_CASE(the_wrong_compatible_shows_nothing),
	    KUNIT_CASE(a_40x4_is_one_terminal_with_one_cursor),
	    KUNIT_CASE(each_half_has_eight_slots));
