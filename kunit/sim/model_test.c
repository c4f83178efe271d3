// SPDX-License-Identifier: GPL-2.0-only
/* The model itself, on a clock of the test's own: it does its job, and catches each fault. */
#include "../fixture/trial.h"

#define MS	1000000LL

struct rig {
	struct sim_port port;
	s64 now;
};

static void drive(struct rig *rig, s64 after_ns, u16 levels)
{
	rig->now += after_ns;
	sim_port_drive(&rig->port, rig->now, levels, levels & SIM_RW ? 0x00 : 0xff);
}

/* E rises @after_ns from now. */
static void pulse(struct rig *rig, s64 after_ns, u16 levels)
{
	drive(rig, after_ns - 100, levels);
	drive(rig, 100, levels | SIM_E);
	drive(rig, 500, levels);
}

static void send(struct rig *rig, u16 levels)
{
	pulse(rig, 5 * MS, levels);
}

static u8 fetch(struct rig *rig, s64 after_ns, u16 rs)
{
	u8 byte;

	drive(rig, after_ns - 100, rs | SIM_RW);
	drive(rig, 100, rs | SIM_RW | SIM_E);
	byte = sim_port_sense(&rig->port, rig->now + 400);
	drive(rig, 500, rs | SIM_RW);
	return byte;
}

static struct rig *cold_rig(struct kunit *test)
{
	struct rig *rig = trial_alloc(test, sizeof(*rig));

	sim_port_init(&rig->port);
	rig->port.khz = 270;
	rig->port.slow_clear = false;
	rig->port.controller.long_lines = false;
	sim_port_power(&rig->port, 0, true);
	rig->now = 40 * MS;
	return rig;
}

/* Cleared and on, in 8-bit, two-line mode, with all its lines long at rest. */
static struct rig *ready_rig(struct kunit *test)
{
	static const u8 init[] = { 0x30, 0x30, 0x30, 0x38, 0x01, 0x0c };
	struct rig *rig = cold_rig(test);
	int i;

	for (i = 0; i < ARRAY_SIZE(init); i++)
		send(rig, init[i]);
	drive(rig, MS, 0);
	rig->now += MS;
	return rig;
}

static void read_flag(struct rig *rig, s64 after_ns, u16 unused)
{
	fetch(rig, after_ns, 0);
}

static void sense(struct rig *rig, s64 after_ns, u16 unused)
{
	sim_port_sense(&rig->port, rig->now + after_ns);
}

/* Read, while the host drives the data lines in @driven. */
static void contend(struct rig *rig, s64 after_ns, u16 driven)
{
	sim_port_drive(&rig->port, rig->now + after_ns, SIM_RW | SIM_E, driven);
}

static void power(struct rig *rig, s64 unused, u16 on)
{
	sim_port_power(&rig->port, rig->now, on);
}

#define D(c)		(SIM_RS | (c))
#define SEND(levels)	{ pulse, 5 * MS, levels }
#define OFF		{ power, 0, false }
#define ON		{ power, 0, true }

/*
 * The steps keep a limit with nothing to spare. To break it, the last comes a nanosecond
 * sooner, and any that has @wrong_levels takes those.
 */
static const struct limit_case {
	const char *name;
	enum sim_violation violation;
	struct step {
		void (*play)(struct rig *rig, s64 after_ns, u16 levels);
		s64 after_ns;
		u16 levels;
		u16 wrong_levels;
	} steps[6];
	unsigned int khz;
	bool clone;	/* slow to clear, and with long lines */
} limits[] = {
	{ "E cycle", SIM_E_CYCLE, { { read_flag, 100 }, { read_flag, 700 } } },
	{ "E high", SIM_E_HIGH, { { drive, 0, SIM_E }, { drive, 450, 0 } } },
	{ "address set-up", SIM_ADDRESS_SETUP,
	  { { drive, 0, SIM_RS }, { drive, 60, SIM_RS | SIM_E } } },
	{ "address hold", SIM_ADDRESS_HOLD, { SEND(0x80), { drive, 20, 0x80 | SIM_RS } } },
	{ "data set-up", SIM_DATA_SETUP,
	  { { drive, 0, SIM_E }, { drive, 500, SIM_E | 0x80 }, { drive, 195, 0x80 } } },
	{ "data hold", SIM_DATA_HOLD, { SEND(0x80), { drive, 10, 0x81 } } },
	{ "read delay", SIM_READ_EARLY,
	  { { drive, 0, SIM_RW }, { drive, 100, SIM_RW | SIM_E }, { sense, 360 } } },
	{ "instruction time", SIM_SENT_WHILE_BUSY, { SEND(0x80), { pulse, 39000, 0x80 } } },
	{ "data time", SIM_SENT_WHILE_BUSY, { SEND(D('x')), { pulse, 43000, 0x80 } } },
	{ "clear time", SIM_SENT_WHILE_BUSY, { SEND(0x01), { pulse, 1530000, 0x80 } } },
	{ "home time at 135 kHz", SIM_SENT_WHILE_BUSY,
	  { SEND(0x02), { pulse, 3060000, 0x80 } }, .khz = 135 },
	{ "home time of a clone", SIM_SENT_WHILE_BUSY,
	  { SEND(0x02), { pulse, 6200000, 0x80 } }, .clone = true },
	{ "wait after the flag", SIM_SOON_AFTER_FLAG,
	  { SEND(0x80), { read_flag, 39000 }, { pulse, 5555 - 500, 0x80 } } },
	{ "wait after power", SIM_SOON_AFTER_POWER, { OFF, ON, { pulse, 40 * MS, 0x30 } } },
	{ "wait after the first function set", SIM_SENT_WHILE_BUSY,
	  { OFF, ON, { pulse, 40 * MS, 0x30 }, { pulse, 4100000, 0x30 } } },
	{ "wait after the second", SIM_SENT_WHILE_BUSY,
	  { OFF, ON, { pulse, 40 * MS, 0x30 }, { pulse, 4100000, 0x30 },
	    { pulse, 100000, 0x30 } } },
	{ "contention", SIM_CONTENTION, { { drive, 0, SIM_RW }, { contend, 100, 0, 0x80 } } },
	{ "signal without power", SIM_HIGH_UNPOWERED, { OFF, { drive, 1, 0, 0x10 } } },
	{ "end of the line", SIM_BAD_ADDRESS, { { pulse, MS, 0xa7, 0xa8 }, SEND(D('x')) } },
	{ "no jump from a long line", SIM_BAD_ADDRESS,
	  { { pulse, MS, 0xa6, 0xa7 }, SEND(D('x')), SEND(D('x')) }, .clone = true },
};

TRIAL_PARAMS(limits);

static struct sim_port *play(struct kunit *test, bool broken)
{
	const struct limit_case *param = test->param_value;
	struct rig *rig = ready_rig(test);
	const struct step *step;

	rig->port.khz = param->khz ?: rig->port.khz;
	rig->port.slow_clear = param->clone;
	rig->port.controller.long_lines = param->clone;
	for (step = param->steps; step->play; step++)
		step->play(rig, step->after_ns - (broken && !step[1].play),
			   broken && step->wrong_levels ? step->wrong_levels : step->levels);
	return &rig->port;
}

static void a_limit_is_exact(struct kunit *test)
{
	const struct limit_case *param = test->param_value;
	struct sim_port *kept = play(test, false), *broken = play(test, true);

	KUNIT_EXPECT_EQ(test, sim_port_violations(kept), 0);
	KUNIT_EXPECT_EQ(test, sim_port_violations(broken), 1);
	KUNIT_EXPECT_EQ(test, broken->counts.violations[param->violation], 1);
}

static void input_is_lost_while_busy(struct kunit *test)
{
	struct rig *rig = ready_rig(test);

	send(rig, SIM_RS | 'a');
	pulse(rig, 20000, SIM_RS | 'b');
	send(rig, SIM_RS | 'c');
	KUNIT_EXPECT_EQ(test, memcmp(rig->port.controller.ddram, "ac ", 3), 0);
}

static void a_cold_controller_needs_three_function_sets(struct kunit *test)
{
	struct rig *rig = cold_rig(test);
	int i;

	for (i = 0; i < 3; i++) {
		send(rig, 0x0c);
		KUNIT_EXPECT_FALSE(test, rig->port.controller.display);
		send(rig, 0x30);
	}
	send(rig, 0x0c);
	KUNIT_EXPECT_TRUE(test, rig->port.controller.display);
}

/* After @codes, 'x' shows in the one cell at @row and @column. */
static const struct program_case {
	const char *name;
	u16 codes[6];
	int row, column;
} programs[] = {
	{ "row 2 is at 0x40", { 0xc0, D('x') }, 1, 0 },
	{ "row 1 runs on into row 3", { 0x93, D(' '), D('x') }, 2, 0 },
	{ "row 3 runs on into row 2", { 0xa7, D(' '), D('x') }, 1, 0 },
	{ "row 4 is at 0x54", { 0xd4, D('x') }, 3, 0 },
	{ "decrement", { 0x04, 0x85, D(' '), D('x') }, 0, 4 },
	{ "cursor right and left", { 0x14, 0x14, 0x10, D('x') }, 0, 1 },
	{ "display right", { D('x'), 0x1c }, 0, 1 },
	{ "display left", { D('x'), 0x18 }, 2, 19 },
	{ "shift on entry", { 0x07, 0x85, D('x') }, 0, 4 },
	{ "home", { 0x18, 0x85, 0x02, D('x') }, 0, 0 },
	{ "clear", { 0x04, 0x85, D('x'), 0x01, D(' '), D('x') }, 0, 1 },
	{ "CGRAM is apart", { 0x40, D('x'), 0x83, D('x') }, 0, 3 },
	{ "4-bit mode", { 0x28, 0xc0, 0x20, D(0x70), D(0x80) }, 1, 2 },
};

TRIAL_PARAMS(programs);

static void instructions_do_their_job(struct kunit *test)
{
	static const struct sim_glass glass = { .rows = 4, .columns = 20, .fold = 20 };
	const struct program_case *param = test->param_value;
	struct rig *rig = ready_rig(test);
	int i;

	for (i = 0; i < ARRAY_SIZE(param->codes) && param->codes[i]; i++)
		send(rig, param->codes[i]);
	for (i = 0; i < 80; i++)
		KUNIT_EXPECT_EQ(test, sim_controller_cell(&rig->port.controller, &glass,
							  i / 20, i % 20),
				i == param->row * 20 + param->column ? 'x' : ' ');
	KUNIT_EXPECT_EQ(test, sim_port_violations(&rig->port), 0);
}

static void reads_give_flag_counter_and_ram(struct kunit *test)
{
	struct rig *rig = ready_rig(test);

	send(rig, 0x49);
	send(rig, D(0x15));
	KUNIT_EXPECT_EQ(test, fetch(rig, 42000, 0), 0x8a);
	KUNIT_EXPECT_EQ(test, fetch(rig, 1000, 0), 0x0a);
	send(rig, 0x49);
	KUNIT_EXPECT_EQ(test, fetch(rig, MS, SIM_RS), 0x15);

	send(rig, 0xc7);
	send(rig, 0x28);
	KUNIT_EXPECT_EQ(test, fetch(rig, MS, 0) >> 4, 0x4);
	KUNIT_EXPECT_EQ(test, fetch(rig, MS, 0) >> 4, 0x7);
	KUNIT_EXPECT_EQ(test, sim_port_violations(&rig->port), 0);
}

static void put_on_cable(struct sim_board *board, u16 levels)
{
	spin_lock(&board->lock);
	board->gpio_outputs = SIM_DB | SIM_RS | SIM_RW | SIM_E;
	board->gpio_levels = levels;
	sim_board_propagate(board);
	spin_unlock(&board->lock);
}

/* E falls as RS rises. That breaks the hold time, but only if the module is there to see it. */
static void an_unplugged_module_sees_no_edge(struct kunit *test)
{
	struct sim_board *board = sim_board_get(0);

	sim_board_reset(board);
	put_on_cable(board, SIM_E);
	sim_board_plug(board, false);
	put_on_cable(board, SIM_RS);
	sim_board_plug(board, true);
	KUNIT_EXPECT_EQ(test, board->port.counts.violations[SIM_ADDRESS_HOLD], 0);

	sim_board_reset(board);
	put_on_cable(board, SIM_E);
	put_on_cable(board, SIM_RS);
	KUNIT_EXPECT_EQ(test, board->port.counts.violations[SIM_ADDRESS_HOLD], 1);
	sim_board_reset(board);
}

TRIAL_SUITE("lcd204-model", NULL,
	    KUNIT_CASE_PARAM(a_limit_is_exact, limits_gen_params),
	    KUNIT_CASE(input_is_lost_while_busy),
	    KUNIT_CASE(a_cold_controller_needs_three_function_sets),
	    KUNIT_CASE_PARAM(instructions_do_their_job, programs_gen_params),
	    KUNIT_CASE(reads_give_flag_counter_and_ram),
	    KUNIT_CASE(an_unplugged_module_sees_no_edge));
