// SPDX-License-Identifier: GPL-2.0-only
/* Self-repair: unseen on a healthy panel, and a cure for every fault. */
#include "../fixture/trial.h"

/* Twice what a pass takes on the slowest wiring: a backpack under Linux 6.1. */
#define INTERVAL_MS	400

#define GLYPH		"\e]204;glyph;0;1f1115111f001b00\a"
#define GLYPH_DOTS	0x1f1115111f001b00ULL

static const struct trial_module wirings[] = {
	{ "8-bit", TRIAL_8BIT },
	{ "4-bit", TRIAL_4BIT },
	{ "4-bit, DB0-3 grounded, read-back", TRIAL_4BIT TRIAL_READ_BACK, .grounded = true },
	{ "backpack", TRIAL_BACKPACK },
	{ "I2C", TRIAL_I2C },
	{ "40x4", TRIAL_4BIT TRIAL_40X4, .glass = TRIAL_GLASS_40X4 },
	{ "16x1", TRIAL_4BIT TRIAL_SPLIT, .glass = TRIAL_GLASS_SPLIT },
	{ "KS0073", TRIAL_4BIT TRIAL_KS0073, SIM_KS0073 },
	{ "WS0010", TRIAL_4BIT TRIAL_WS0010, SIM_WS0010 },
	{ "AiP31068", TRIAL_AIP31068, SIM_AIP31068, .backpack = "aip31068" },
	{ "ST7032", TRIAL_ST7032, SIM_ST7032, { 2, 16 }, "st7032" },
	{ "US2066", TRIAL_US2066, SIM_US2066, .backpack = "us2066" },
};

/* Those that have one controller, and four rows of 20. */
static const struct trial_module *plain_wirings[] = {
	&wirings[0], &wirings[1], &wirings[2], &wirings[3], &wirings[4], &wirings[7], &wirings[8],
};

static void name_wiring(const struct trial_module **wiring, char *name)
{
	strscpy(name, (*wiring)->name, KUNIT_PARAM_DESC_SIZE);
}

KUNIT_ARRAY_PARAM(wirings, plain_wirings, name_wiring);

static void attach(struct kunit *test, const struct trial_module * const *wiring)
{
	trial_attach_module(test, *wiring);
	trial_print(test, GLYPH "\e[?25h");
}

static void a_healthy_panel_shows_no_sign(struct kunit *test)
{
	const struct sim_port *port = &trial->board->port;

	attach(test, test->param_value);
	trial_print(test, TRIAL_PAGE "\e[H\xee\x80\x80");
	trial_zero(test);
	trial_repair(test, INTERVAL_MS, 5 * INTERVAL_MS + INTERVAL_MS * 3 / 4);

	KUNIT_EXPECT_EQ(test, port->counts.data_writes, 5 * (80 + 8));
	KUNIT_EXPECT_EQ(test, port->controller.cell_changes, 0);
	KUNIT_EXPECT_EQ(test, port->controller.glyph_changes, 0);
	KUNIT_EXPECT_EQ(test, port->controller.upsets, 0);
}

static void count_strays(const struct sim_port *port, void *data)
{
	unsigned int *strays = data;
	int row, column;

	if (sim_controller_cursor_at(&port->controller, &trial->board->wiring.glass, &row, &column))
		*strays += row != 2 || column != 7;
}

static void the_cursor_is_never_seen_elsewhere(struct kunit *test)
{
	unsigned int *strays;

	attach(test, test->param_value);
	trial_print(test, "\e[?12h\e[3;8H");
	strays = trial_observe(test, count_strays, sizeof(*strays));
	trial_print(test, TRIAL_PAGE "\e[H\xee\x80\x80\e[3;8H");
	trial_print(test, "\e]204;glyph;0;0102040810080402\a");
	trial_repair(test, INTERVAL_MS, INTERVAL_MS + INTERVAL_MS * 3 / 4);

	KUNIT_EXPECT_GT(test, trial->board->port.counts.data_writes, 2 * 80);
	KUNIT_EXPECT_EQ(test, *strays, 0);
	trial_expect_cursor(test, 2, 7);
	KUNIT_EXPECT_TRUE(test, trial->board->port.controller.blink);
}

static void the_period_is_five_seconds_and_zero_is_off(struct kunit *test)
{
	KUNIT_ASSERT_TRUE(test, trial_probe(test, TRIAL_8BIT));
	sim_board_instruct(trial->board, 0x08);
	trial_sleep_us(4500 * USEC_PER_MSEC);
	TRIAL_EXPECT_GLASS(test, "(dark)");
	trial_sleep_us(1000 * USEC_PER_MSEC);
	TRIAL_EXPECT_GLASS(test, "");

	trial_set(test, "refresh_interval_ms", "0");
	sim_board_instruct(trial->board, 0x08);
	trial_sleep_us(20 * USEC_PER_SEC);
	TRIAL_EXPECT_GLASS(test, "(dark)");
}

static void a_gpio_chip_that_was_reset_is_set_up_again(struct kunit *test)
{
	trial_attach(test, TRIAL_4BIT TRIAL_LIGHT);
	spin_lock(&trial->board->lock);
	trial->board->gpio_outputs = 0;
	sim_board_propagate(trial->board);
	spin_unlock(&trial->board->lock);
	TRIAL_EXPECT_PRINT(test, "unseen", "");

	trial_repair(test, INTERVAL_MS, 2 * INTERVAL_MS);
	TRIAL_EXPECT_GLASS(test, "unseen");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
}

/* From 8-bit mode, from 4-bit mode, and after each first half of a byte. */
static void esc_c_repairs_from_every_state(struct kunit *test)
{
	struct sim_port *port = &trial->board->port;
	int state;

	attach(test, test->param_value);
	for (state = -2; state < 16; state++) {
		sim_board_instruct(trial->board, 0x01);
		sim_board_instruct(trial->board, 0x1c);
		sim_board_instruct(trial->board, 0x05);
		sim_board_instruct(trial->board, state == -2 ? 0x30 : 0x20);
		port->mid_byte = state >= 0;
		port->first_half = state * 16;
		trial_print(test, "\econe\ntwo");
		KUNIT_EXPECT_STREQ_MSG(test, trial_glass(test), "one\ntwo", "state %d", state);
	}
}

/* Each fault is over when its function returns. */

static int either(struct kunit *test, struct sim_board *board)
{
	return sim_board_ports(board) > 1 ? trial_random(test, 2) : 0;
}

static struct sim_port *victim(struct kunit *test, struct sim_board *board)
{
	return sim_board_port(board, either(test, board));
}

static void stray(struct kunit *test, struct sim_board *board, u8 code)
{
	sim_board_instruct_port(board, either(test, board), code);
}

static void glitch(struct kunit *test, unsigned int *countdown)
{
	WRITE_ONCE(*countdown, 1 + trial_random(test, 8));
	while (READ_ONCE(*countdown))
		trial_sleep_us(5000);
}

static void lost_pulse(struct kunit *test, struct sim_board *board)
{
	glitch(test, &victim(test, board)->lose_pulse);
}

static void extra_pulse(struct kunit *test, struct sim_board *board)
{
	glitch(test, &victim(test, board)->double_pulse);
}

/* Clear, home, entry mode, display control, shift, function set and both addresses. */
static void stray_instruction(struct kunit *test, struct sim_board *board)
{
	unsigned int kind = BIT(trial_random(test, 8));

	stray(test, board, kind + trial_random(test, kind));
}

static void stray_mode(struct kunit *test, struct sim_board *board)
{
	/* Shift, entry mode, display off, one line and the other width, for either bus. */
	static const u8 codes[] = { 0x18, 0x1c, 0x04, 0x07, 0x08, 0x20, 0x30, 0x28, 0x38 };
	/* These open the other instruction set, or on a WS0010 the graphics mode. */
	static const u8 own_codes[] = {
		[SIM_KS0073] = 0x2c, [SIM_WS0010] = 0x1f, [SIM_ST7032] = 0x39, [SIM_US2066] = 0x2a,
	};
	enum sim_kind kind = board->port.controller.kind;

	if (kind != SIM_HD44780 && trial_random(test, 2)) {
		stray(test, board, own_codes[kind]);
		stray_instruction(test, board);
		return;
	}

	stray(test, board, codes[trial_random(test, ARRAY_SIZE(codes))]);
}

static void flipped_ddram(struct kunit *test, struct sim_board *board)
{
	u8 *ddram = victim(test, board)->controller.ddram;

	ddram[trial_random(test, 80)] ^= BIT(trial_random(test, 8));
}

static void flipped_cgram(struct kunit *test, struct sim_board *board)
{
	u8 *cgram = victim(test, board)->controller.cgram;

	cgram[trial_random(test, 8)] ^= BIT(trial_random(test, 5));
}

static void brown_out(struct kunit *test, struct sim_board *board)
{
	board->port.resets_itself = trial_random(test, 2);
	sim_board_power(board, false);
	sim_board_power(board, true);
}

static void replug(struct kunit *test, struct sim_board *board)
{
	sim_board_plug(board, false);
	trial_sleep_us(trial_random(test, INTERVAL_MS * USEC_PER_MSEC / 2));
	sim_board_plug(board, true);
}

static void failing_writes(struct kunit *test, struct sim_board *board)
{
	WRITE_ONCE(board->wiring.failing, true);
	trial_sleep_us(trial_random(test, 20000));
	WRITE_ONCE(board->wiring.failing, false);
}

/* A short burst of noise: one fault on top of another. */
static void slip_and_stray(struct kunit *test, struct sim_board *board)
{
	lost_pulse(test, board);
	stray_instruction(test, board);
}

static void (*const faults[])(struct kunit *test, struct sim_board *board) = {
	lost_pulse, extra_pulse, stray_instruction, stray_mode, flipped_ddram, flipped_cgram,
	brown_out, replug, failing_writes, slip_and_stray,
};

/* The glass is right, and the controllers are in a state to keep it so. */
static bool is_right(struct kunit *test, const char *glass, bool eight_bit)
{
	struct sim_board *board = trial->board;
	static char text[SIM_TEXT_SIZE];
	int row, column, i;

	for (i = 0; i < sim_board_ports(board); i++) {
		const struct sim_port *port = sim_board_port(board, i);
		const struct sim_controller *c = &port->controller;

		if (c->blink || !c->increment || c->auto_shift || c->shift ||
		    c->eight_bit != eight_bit || port->mid_byte || c->ks0073.extended ||
		    c->st7032.extended || c->us2066.extended)
			return false;
	}
	sim_board_text(board, text);
	return !strcmp(text, glass) && trial_dots(test, 0, 0) == GLYPH_DOTS &&
	       sim_board_cursor_at(board, &row, &column) && row == board->wiring.glass.rows - 1 &&
	       column == board->wiring.glass.columns - 1 &&
	       sim_board_port(board, sim_board_ports(board) - 1)->controller.cursor;
}

static void write_page(struct kunit *test, char *glass)
{
	const struct sim_glass *shape = &trial->board->wiring.glass;
	char *cell = glass + sprintf(glass, "{00}");
	int i, pitch = shape->columns + 1;

	for (i = 1; i < shape->rows * pitch - 1; i++)
		*cell++ = i % pitch == shape->columns ? '\n' : 'a' + trial_random(test, 26);
	*cell = '\0';
	trial_put(test, "\f\xee\x80\x80");
	trial_put(test, glass + 4);
}

static void inject(struct kunit *test, enum sim_kind kind, int count)
{
	const struct sim_wiring *wires = &trial->board->wiring;
	bool eight_bit = trial->board->port.controller.eight_bit;
	unsigned long frame_us = wires->native ? 4000 : wires->address ? 30000 :
				 wires->backpack ? 75000 : wires->glass.split ? 1500 : 6000;
	/* The promise needs an interval longer than the controller takes to start. */
	unsigned int interval_ms = kind == SIM_WS0010 ? 600 : INTERVAL_MS;
	int i, mid_frame = 0, damaged = 0;
	static char glass[SIM_TEXT_SIZE];
	s64 deadline;

	/* Power comes and goes unannounced, and a controller out of step executes anything. */
	trial->excused = BIT(SIM_SOON_AFTER_POWER) | BIT(SIM_HIGH_UNPOWERED) |
			 BIT(SIM_SENT_WHILE_BUSY) | BIT(SIM_BAD_ADDRESS);
	/* An expander that has lost power or a write moves several pins at once. */
	if (wires->backpack && !wires->native)
		trial->excused |= BIT(SIM_ADDRESS_SETUP) | BIT(SIM_ADDRESS_HOLD) |
				  BIT(SIM_DATA_HOLD);
	trial_set(test, "refresh_interval_ms", trial_format(test, "%u", interval_ms));
	for (i = 0; i < count; i++) {
		/* Half the faults strike a new frame, and the rest at any time at all. */
		if (!i || trial_random(test, 2)) {
			/* A native panel's frame is far shorter than the rest before it. */
			if (wires->native)
				trial_sleep_us(USEC_PER_SEC / 16);
			write_page(test, glass);
			trial_sleep_us(trial_random(test, frame_us));
		} else {
			trial_sleep_us(trial_random(test, interval_ms * USEC_PER_MSEC));
		}
		mid_frame += (s64)ktime_get_ns() - trial->board->port.e_fell < NSEC_PER_MSEC;
		faults[i % ARRAY_SIZE(faults)](test, trial->board);

		deadline = ktime_get_ns() + 2ULL * interval_ms * NSEC_PER_MSEC;
		damaged += !is_right(test, glass, eight_bit);
		while (!is_right(test, glass, eight_bit)) {
			KUNIT_ASSERT_LT_MSG(test, (s64)ktime_get_ns(), deadline, "injection %d: %s",
					    i, trial_glass(test));
			trial_sleep_us(20000);
		}
	}
	KUNIT_EXPECT_GT(test, mid_frame, count / 10);
	KUNIT_EXPECT_GT(test, damaged, count / 2);
}

/* KUnit's time limit is on the guest's clock, so each wiring takes several turns. */
#define TURNS	4

static const char turns[TURNS * ARRAY_SIZE(wirings)];

static void describe_turn(const char *turn, char *name)
{
	snprintf(name, KUNIT_PARAM_DESC_SIZE, "%s %td", wirings[(turn - turns) / TURNS].name,
		 (turn - turns) % TURNS + 1);
}

KUNIT_ARRAY_PARAM(turns, turns, describe_turn);

static void faults_are_mended_within_two_intervals(struct kunit *test)
{
	unsigned int turn = (const char *)test->param_value - turns;
	const struct trial_module *wiring = &wirings[turn / TURNS];

	prandom_seed_state(&trial->random, turn % TURNS + 1);
	attach(test, &wiring);
	inject(test, wiring->kind, sim_run.injections / TURNS);
}

TRIAL_SUITE("lcd204-repair", trial_init,
	    KUNIT_CASE_PARAM(a_healthy_panel_shows_no_sign, wirings_gen_params),
	    KUNIT_CASE_PARAM(the_cursor_is_never_seen_elsewhere, wirings_gen_params),
	    KUNIT_CASE(the_period_is_five_seconds_and_zero_is_off),
	    KUNIT_CASE(a_gpio_chip_that_was_reset_is_set_up_again),
	    KUNIT_CASE_PARAM(esc_c_repairs_from_every_state, wirings_gen_params),
	    KUNIT_CASE_PARAM(faults_are_mended_within_two_intervals, turns_gen_params));
