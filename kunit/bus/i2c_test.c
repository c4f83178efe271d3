// SPDX-License-Identifier: GPL-2.0-only
/* The I2C back end: speeds, adapters, their limits, and the module parameters. */
#include "../fixture/trial.h"

#define BYTE		I2C_FUNC_SMBUS_BYTE
#define BYTE_DATA	(BYTE | I2C_FUNC_SMBUS_BYTE_DATA)
#define WORD_DATA	(BYTE_DATA | I2C_FUNC_SMBUS_WORD_DATA)
#define BLOCK		(WORD_DATA | I2C_FUNC_SMBUS_I2C_BLOCK)

static const struct adapter_case {
	const char *name;
	unsigned int khz, declared_khz;
	unsigned int longest;
	u32 smbus_only;
	u16 max_write;
	unsigned int latency_us;
	int refusal;
} adapters[] = {
	{ "100 kHz", 100, 100, 64 },
	{ "140 kHz", 140, 140, 64 },
	{ "200 kHz", 200, 200, 64 },
	{ "400 kHz", 400, 400, 64 },
	{ "1 MHz", 1000, 1000, 64 },
	{ "slower than declared", 60, 400, 64 },
	{ "400 kHz, undeclared", 400, 0, 64 },
	{ "a bridge with short messages", 400, 0, 7, .max_write = 7, .latency_us = 1000 },
	{ "a CP2112", 100, 0, 61, .latency_us = 1000, .refusal = -EINVAL },
	{ "a CH341", 100, 0, 26, .latency_us = 1000, .refusal = -EIO },
	{ "an undeclared limit of two bytes", 400, 400, 2, .refusal = -EREMOTEIO },
	{ "SMBus blocks with an undeclared limit", 400, 400, 16, BLOCK, .refusal = -EOPNOTSUPP },
	{ "SMBus blocks", 400, 0, 33, BLOCK },
	{ "SMBus words", 400, 400, 3, WORD_DATA },
	{ "SMBus registers", 100, 100, 2, BYTE_DATA },
	{ "SMBus bytes", 100, 100, 1, BYTE },
	{ "SMBus bytes, and no reads", 100, 100, 1, I2C_FUNC_SMBUS_WRITE_BYTE },
};

TRIAL_PARAMS(adapters);

static void use_adapter(struct kunit *test, const char *backpack, const char *node)
{
	const struct adapter_case *param = test->param_value;
	struct sim_board *board = trial->board;

	sim_board_clock_i2c(board, param->khz, param->declared_khz);
	board->wiring.smbus_only = param->smbus_only;
	board->wiring.quirks.max_write_len = param->max_write;
	board->wiring.i2c_latency_us = param->latency_us;
	board->wiring.i2c_limit = param->refusal ? param->longest : 0;
	board->wiring.i2c_refusal = param->refusal;
	KUNIT_ASSERT_EQ(test, sim_board_fit(board, backpack, 0x27), 0);

	/* A register and a value do not fit into one byte. */
	if (board->pack.chip != SIM_PCF8574 && param->longest == 1) {
		KUNIT_EXPECT_FALSE(test, trial_probe(test, node));
		KUNIT_EXPECT_EQ(test, trial_logged(test, "the I2C adapter cannot"), 1);
		return;
	}

	trial_attach(test, node);
	TRIAL_EXPECT_GLASS(test, "");
	TRIAL_EXPECT_PRINT(test, "\ec" TRIAL_PAGE, TRIAL_PAGE_GLASS);
	KUNIT_EXPECT_EQ(test, board->counts.i2c_longest, param->longest);
	KUNIT_EXPECT_EQ(test, board->port.counts.reads, 0);
	KUNIT_EXPECT_EQ(test, board->counts.i2c_refusals, 0);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(board), 100);
	trial_set(test, "backlight", "0");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(board), 0);
}

static void a_pcf8574_works_on_every_adapter(struct kunit *test)
{
	use_adapter(test, "common", TRIAL_I2C);
}

static void an_mcp23017_works_on_every_adapter(struct kunit *test)
{
	use_adapter(test, "mcp23017", TRIAL_I2C "sitronix,pin-map='mcp23017");
}

static void a_frame_is_six_messages(struct kunit *test)
{
	trial_attach(test, TRIAL_I2C);
	trial_expect_page(test);
	KUNIT_EXPECT_EQ(test, trial->board->counts.i2c_transfers, DIV_ROUND_UP(82 * 4 + 3, 64));
}

static void attach_behind_a_ch341(struct kunit *test)
{
	trial->board->wiring.i2c_limit = 26;
	trial->board->wiring.i2c_nak = -EIO;
	trial_attach(test, TRIAL_I2C);
}

static void a_limit_of_one_byte_is_enough(struct kunit *test)
{
	trial->board->wiring.i2c_limit = 1;
	/* The RAM is random, and a cell that reads as all ones would tell nothing of the map. */
	trial->board->port.controller.ddram[0] = ' ';
	trial_attach(test, TRIAL_I2C);
	trial_expect_page(test);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "pin_map"), "common detected");
}

/* The fault refuses long messages just while the driver measures them, as a limit would. */
static void a_passing_fault_slows_the_bus_for_a_minute(struct kunit *test)
{
	attach_behind_a_ch341(test);
	trial->board->wiring.i2c_limit = 0;
	trial_sleep_us(61 * USEC_PER_SEC);
	trial_print(test, "a");
	trial_zero(test);
	trial_expect_page(test);
	KUNIT_EXPECT_EQ(test, trial->board->counts.i2c_longest, 64);
}

static void a_real_limit_costs_one_refusal_a_minute(struct kunit *test)
{
	int second;

	attach_behind_a_ch341(test);
	for (second = 0; second < 150; second += 10) {
		trial_sleep_us(10 * USEC_PER_SEC);
		trial_print(test, "x");
	}
	KUNIT_EXPECT_EQ(test, trial->board->counts.i2c_refusals, 2);
}

static void a_limit_that_shrinks_is_measured_again(struct kunit *test)
{
	attach_behind_a_ch341(test);
	trial->board->wiring.i2c_limit = 10;
	trial_zero(test);
	trial_expect_page(test);
	KUNIT_EXPECT_EQ(test, trial->board->counts.i2c_longest, 10);
}

/* The bus sticks just as the limit is measured again. Once it is free, it has no limit. */
static void a_stuck_bus_is_not_taken_for_a_limit(struct kunit *test)
{
	attach_behind_a_ch341(test);
	trial_sleep_us(61 * USEC_PER_SEC);
	trial->board->wiring.i2c_refusal = -ETIMEDOUT;
	trial_expect_unsent(test, "x");

	trial->board->wiring.i2c_limit = 0;
	trial_sync(test);
	trial_zero(test);
	TRIAL_EXPECT_PRINT(test, "\f" TRIAL_PAGE, TRIAL_PAGE_GLASS);
	KUNIT_EXPECT_EQ(test, trial->board->counts.i2c_longest, 64);
}

/* The bridge gives the same error for an absent backpack as for a long message. */
static void an_absent_backpack_costs_one_transfer_a_try(struct kunit *test)
{
	attach_behind_a_ch341(test);
	sim_board_plug(trial->board, false);
	trial_expect_unsent(test, TRIAL_PAGE);
	trial_zero(test);
	KUNIT_EXPECT_EQ(test, vfs_fsync(trial->file, 0), -EIO);
	KUNIT_EXPECT_EQ(test, trial->board->counts.i2c_transfers +
			      trial->board->counts.i2c_refusals, 1);

	sim_board_plug(trial->board, true);
	trial_sync(test);
	TRIAL_EXPECT_GLASS(test, TRIAL_PAGE_GLASS);
	KUNIT_EXPECT_EQ(test, trial->board->counts.i2c_longest, 26);
}

#define PARAMETER	"/sys/module/lcd204/parameters/"

static void parameters_stand_in_for_properties(struct kunit *test)
{
	bool bound;

	sim_board_clock_i2c(trial->board, 400, 400);
	trial_store(test, PARAMETER "pin_map", "common\n");
	trial_store(test, PARAMETER "bl_active_low", "1");
	trial_store(test, PARAMETER "oscillator", "60000");
	trial_store(test, PARAMETER "read_back", "1");
	bound = trial_probe(test, "id=lcd204", .backpack = "common-pnp", .khz = 60);
	trial_store(test, PARAMETER "pin_map", "auto");
	trial_store(test, PARAMETER "bl_active_low", "0");
	trial_store(test, PARAMETER "oscillator", "190000");
	trial_store(test, PARAMETER "read_back", "0");

	KUNIT_ASSERT_TRUE(test, bound);
	trial_expect_page(test);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "pin_map"), "common named");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
	KUNIT_EXPECT_GT(test, trial->board->port.counts.reads, 0);
}

static void shutdown_keeps_the_light_as_it_was(struct kunit *test)
{
	trial_attach(test, TRIAL_I2C);
	trial_set(test, "backlight", "0");
	trial_put(test, "halted");
	trial_shut_down(test);
	TRIAL_EXPECT_GLASS(test, "halted");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
}

TRIAL_SUITE("lcd204-i2c", trial_init,
	    KUNIT_CASE_PARAM(a_pcf8574_works_on_every_adapter, adapters_gen_params),
	    KUNIT_CASE_PARAM(an_mcp23017_works_on_every_adapter, adapters_gen_params),
	    KUNIT_CASE(a_frame_is_six_messages),
	    KUNIT_CASE(a_limit_of_one_byte_is_enough),
	    KUNIT_CASE(a_passing_fault_slows_the_bus_for_a_minute),
	    KUNIT_CASE(a_real_limit_costs_one_refusal_a_minute),
	    KUNIT_CASE(a_limit_that_shrinks_is_measured_again),
	    KUNIT_CASE(a_stuck_bus_is_not_taken_for_a_limit),
	    KUNIT_CASE(an_absent_backpack_costs_one_transfer_a_try),
	    KUNIT_CASE(parameters_stand_in_for_properties),
	    KUNIT_CASE(shutdown_keeps_the_light_as_it_was));
