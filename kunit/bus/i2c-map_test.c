// SPDX-License-Identifier: GPL-2.0-only
/* Finding a backpack's pin map and the polarity of its light. */
#include "../fixture/trial.h"

static const struct map_case {
	const char *name;
	const char *found;
	const char *logged;
	const char *node;
} maps[] = {
	{ "common", "common detected", "found the \"common\" pin map, backlight active high" },
	{ "common-fet", "common detected", "backlight taken as active high" },
	{ "common-pnp", "common detected", "backlight active low",
	  TRIAL_I2C "sitronix,backlight-active-low" },
	{ "mjkdz", "mjkdz detected", "found the \"mjkdz\" pin map, backlight taken as active low" },
	{ "mjkdz-npn", "mjkdz detected", "backlight active high" },
	{ "lcdxio", "lcdxio detected", "found the \"lcdxio\" pin map, backlight absent" },
	{ "joyit", "joyit detected", "found the \"joyit\" pin map, backlight absent" },
};

TRIAL_PARAMS(maps);

struct first_write {
	bool seen;
	u16 value;
	struct sim_counts before;
};

static void note_first_write(const struct sim_port *port, void *data)
{
	struct first_write *first = data;

	if (!first->seen)
		*first = (struct first_write){ true, port->log[0].value, port->counts };
}

/*
 * Where P4 and P6 are RS and E, either way round, RS has to move while the
 * controller is being read. A read may also pass the end of a line. Nothing
 * else may go wrong, and nothing at all once the first write has come.
 */
static void expect_only_reads_went_astray(struct kunit *test, const struct first_write *first)
{
	const unsigned int *all = trial->board->port.counts.violations;
	int i;

	for (i = 0; i < SIM_VIOLATIONS; i++) {
		bool excused = i == SIM_ADDRESS_SETUP || i == SIM_ADDRESS_HOLD ||
			       i == SIM_BAD_ADDRESS;

		KUNIT_EXPECT_EQ_MSG(test, all[i], excused ? first->before.violations[i] : 0, "%s",
				    sim_violation_names[i]);
	}
	sim_board_zero_counts(trial->board);
}

static void bind_and_expect(struct kunit *test, const struct map_case *param)
{
	struct first_write *first = trial_observe(test, note_first_write, sizeof(*first));

	KUNIT_ASSERT_TRUE(test, trial_probe(test, param->node ?: TRIAL_I2C));
	KUNIT_EXPECT_STREQ(test, trial_show(test, "pin_map"), param->found);
	/* The first write is initialisation's: a nibble 3, as either half of a byte. */
	KUNIT_EXPECT_TRUE(test, (first->value & (SIM_RS | 0xf0)) == 0x30 ||
			  (first->value & (SIM_RS | 0x0f)) == 0x03);
	expect_only_reads_went_astray(test, first);

	trial_expect_page(test);
	if (strstr(param->logged, "absent")) {
		KUNIT_EXPECT_EQ(test, trial_store(test, "backlight", "0"), -EOPNOTSUPP);
		return;
	}
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
	trial_set(test, "backlight", "0");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
}

/* Whatever nibble a cold controller puts out, but for all ones. */
static void a_cold_backpack_is_found(struct kunit *test)
{
	const struct map_case *param = test->param_value;
	int nibble;

	for (nibble = 0; nibble < 15; nibble++) {
		trial->board->port.controller.ddram[0] = nibble << 4;
		KUNIT_ASSERT_EQ(test, sim_board_fit(trial->board, param->name, 0x27), 0);
		bind_and_expect(test, param);
		trial_start_again(test);
	}
	KUNIT_EXPECT_EQ(test, trial_logged(test, param->logged), 15);
}

/* The driver left it in 4-bit mode, with the counter past a line, or before a row of blocks. */
static void a_warm_backpack_is_found(struct kunit *test)
{
	const struct map_case *param = test->param_value;

	trial->board->port.controller.ddram[0] = ' ';
	KUNIT_ASSERT_EQ(test, sim_board_fit(trial->board, param->name, 0x27), 0);
	bind_and_expect(test, param);
	trial_detach(test);
	trial_zero(test);
	bind_and_expect(test, param);
	trial_print(test, "\f████████████████████");
	trial_print(test, "\e[H\e[?25h");
	trial_detach(test);
	trial_zero(test);
	bind_and_expect(test, param);
}

static void a_backpack_that_comes_late_is_found_then(struct kunit *test)
{
	/* On this map, detection has to move RS while the controller is being read. */
	trial->excused = BIT(SIM_ADDRESS_SETUP) | BIT(SIM_ADDRESS_HOLD);
	trial_attach(test, TRIAL_I2C, .backpack = "mjkdz", .unplugged = true);
	trial_expect_unsent(test, "late");
	KUNIT_EXPECT_STREQ(test, trial_show(test, "pin_map"), "common assumed");

	trial->board->port.resets_itself = true;
	sim_board_plug(trial->board, true);
	trial_repair(test, 300, 500);
	TRIAL_EXPECT_GLASS(test, "late");
	KUNIT_EXPECT_STREQ(test, trial_show(test, "pin_map"), "mjkdz detected");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
	KUNIT_EXPECT_EQ(test, trial->board->port.counts.violations[SIM_CONTENTION], 0);
}

static void with_rw_grounded_the_common_map_is_taken(struct kunit *test)
{
	/* Detection's reads are writes here, in which E falls together with data pins. */
	trial->excused = BIT(SIM_DATA_HOLD);
	trial_attach(test, TRIAL_I2C, .backpack = "common-no-rw");
	trial->excused = 0;
	TRIAL_EXPECT_PRINT(test, "\ec" TRIAL_PAGE, TRIAL_PAGE_GLASS);
	KUNIT_EXPECT_STREQ(test, trial_show(test, "pin_map"), "common assumed");
	KUNIT_EXPECT_EQ(test, trial_logged(test, "cannot tell the pin map; taking \"common\""), 1);
}

static void a_named_map_is_not_read(struct kunit *test)
{
	KUNIT_ASSERT_EQ(test, sim_board_fit(trial->board, "lcdxio", 0x27), 0);
	KUNIT_ASSERT_TRUE(test, trial_probe(test, TRIAL_I2C "sitronix,pin-map='lcdxio"));
	TRIAL_EXPECT_GLASS(test, "");
	KUNIT_EXPECT_STREQ(test, trial_show(test, "pin_map"), "lcdxio named");
	KUNIT_EXPECT_EQ(test, trial->board->port.counts.rw_rises, 0);
}

TRIAL_SUITE("lcd204-i2c-map", trial_init,
	    KUNIT_CASE_PARAM(a_cold_backpack_is_found, maps_gen_params),
	    KUNIT_CASE_PARAM(a_warm_backpack_is_found, maps_gen_params),
	    KUNIT_CASE(a_backpack_that_comes_late_is_found_then),
	    KUNIT_CASE(with_rw_grounded_the_common_map_is_taken),
	    KUNIT_CASE(a_named_map_is_not_read));
