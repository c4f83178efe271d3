// SPDX-License-Identifier: GPL-2.0-only
/* The bus: initialisation, timing and wiring. */
#include <linux/delay.h>
#include <linux/sched.h>

#include "../fixture/trial.h"

static void expect_text_arrives(struct kunit *test)
{
	TRIAL_EXPECT_GLASS(test, "");
	trial_expect_page(test);
}

/* An instruction, and the least number of microseconds since the one before. */
struct step {
	u8 code;
	unsigned int min_us;
};

static const struct init_case {
	const char *name;
	const char *node;
	struct step steps[10];
} inits[] = {
	{ "8-bit", TRIAL_8BIT "vdd-supply=&vdd", {
		{ 0x30, 40000 }, { 0x30, 6200 }, { 0x30, 100 }, { 0x38, 55 },
		{ 0x08, 55 }, { 0x01, 55 }, { 0x06, 6200 }, { 0x0c, 55 } } },
	/* DB0 to DB3 are pulled up. */
	{ "4-bit", TRIAL_4BIT "vdd-supply=&vdd", {
		{ 0x3f, 40000 }, { 0x3f, 6200 }, { 0x3f, 100 }, { 0x2f, 55 },
		{ 0x28, 55 }, { 0x08, 55 }, { 0x01, 55 }, { 0x06, 6200 },
		{ 0x0c, 55 } } },
};

TRIAL_PARAMS(inits);

static void init_follows_the_data_sheet(struct kunit *test)
{
	const struct init_case *param = test->param_value;
	struct sim_port *port = &trial->board->port;
	s64 last;
	int i;

	KUNIT_ASSERT_TRUE(test, trial_probe(test, param->node, .unpowered = true));
	last = port->powered_at;
	for (i = 0; param->steps[i].code; i++) {
		const struct step *step = &param->steps[i];

		KUNIT_EXPECT_EQ_MSG(test, port->log[i].value, step->code, "step %d", i);
		KUNIT_EXPECT_GE_MSG(test, port->log[i].time - last, step->min_us * 1000LL,
				    "step %d", i);
		last = port->log[i].time;
	}
	TRIAL_EXPECT_GLASS(test, "");
	KUNIT_EXPECT_FALSE(test, port->controller.cursor || port->controller.blink);
}

static const struct trial_module wirings[] = {
	{ "8-bit", TRIAL_8BIT },
	{ "4-bit", TRIAL_4BIT },
	{ "4-bit, DB0-3 grounded", TRIAL_4BIT, .grounded = true },
	{ "backpack", TRIAL_BACKPACK },
	{ "8-bit, read-back", TRIAL_8BIT TRIAL_READ_BACK },
	{ "4-bit, read-back", TRIAL_4BIT TRIAL_READ_BACK },
	{ "backpack, read-back", TRIAL_BACKPACK "sitronix,read-back" },
	{ "I2C", TRIAL_I2C "sitronix,pin-map='common" },
	{ "I2C, read-back", TRIAL_I2C "sitronix,pin-map='common sitronix,read-back" },
	{ "active-low controls", TRIAL_8BIT "rs-gpios=G8 rw-gpios=G9 enable-gpios=G10",
	  .inverted = SIM_RS | SIM_RW | SIM_E },
	{ "all active-low, read-back", TRIAL_4BIT TRIAL_READ_BACK
	  "data-gpios=G4:G5:G6:G7 rs-gpios=G8 rw-gpios=G9 enable-gpios=G10",
	  .inverted = 0xf0 | SIM_RS | SIM_RW | SIM_E },
};

TRIAL_PARAMS(wirings);

/* An interrupt can come between any two writes to the chip, and let its link doze off. */
static void waits_count_from_when_a_write_lands(struct kunit *test)
{
	trial->board->wiring.always_dozing = true;
	trial_attach_module(test, test->param_value);
	expect_text_arrives(test);
}

#define STRETCH	64

/*
 * A call through gpiolib takes so long on the emulated clock that it would keep
 * the limits on edges with no delay at all. So make both ndelay() and those
 * limits many times longer, which is to make the CPU as many times faster.
 */
static void delays_alone_keep_the_limits_on_edges(struct kunit *test)
{
	/* The last starts with a change of RS that no other wait follows. */
	static const char * const frames[] = { "\ec", "x", TRIAL_PAGE };
	struct trial_module module = *(const struct trial_module *)test->param_value;
	int i;

	if (!IS_ENABLED(CONFIG_ARM64))
		kunit_skip(test, "only on arm64 does ndelay() follow loops_per_jiffy");

	module.node = trial_format(test, "%s clock-frequency=50000", module.node);
	module.khz = 50;
	trial_attach_module(test, &module);

	loops_per_jiffy *= STRETCH;
	trial->board->port.stretch = STRETCH;
	/* A link that is slow to wake hides some missing delays, and shows others. */
	for (i = 0; i < 2 * ARRAY_SIZE(frames); i++) {
		trial->board->wiring.posted = i >= ARRAY_SIZE(frames);
		trial_put(test, frames[i % ARRAY_SIZE(frames)]);
		KUNIT_EXPECT_EQ(test, vfs_fsync(trial->file, 0), 0);
		trial_sleep_us(20000);
	}
	trial->board->port.stretch = 1;
	loops_per_jiffy /= STRETCH;

	TRIAL_EXPECT_GLASS(test, TRIAL_PAGE_GLASS);
}

static void nothing_is_assumed_of_clear(struct kunit *test)
{
	struct sim_controller *c = &trial->board->port.controller;

	c->clear_fill = 0x00;
	c->clear_does_not_home = true;
	c->shift = 3;
	c->counter = 9;
	trial_attach(test, TRIAL_8BIT);
	expect_text_arrives(test);
	TRIAL_EXPECT_PRINT(test, "\fx", "x");
}

static void rw_stays_low_without_read_back(struct kunit *test)
{
	KUNIT_ASSERT_TRUE(test, trial_probe(test, TRIAL_8BIT "rw-gpios=g9"));
	TRIAL_EXPECT_PRINT(test, "\ec" TRIAL_PAGE, TRIAL_PAGE_GLASS);
	KUNIT_EXPECT_TRUE(test, trial->board->gpio_outputs & SIM_RW);
	KUNIT_EXPECT_EQ(test, trial->board->port.counts.rw_rises, 0);
}

static const struct clock_case {
	const char *name;
	unsigned int khz;
} clocks[] = {
	{ "50 kHz", 50 }, { "125 kHz", 125 }, { "270 kHz", 270 }, { "1 MHz", 1000 },
};

TRIAL_PARAMS(clocks);

static void waits_follow_clock_frequency(struct kunit *test)
{
	const struct clock_case *param = test->param_value;

	/* Half of "home" is pending, the slowest thing that a first nibble can complete. */
	trial->board->port.function_sets_owed = 0;
	sim_board_instruct(trial->board, 0x28);
	trial->board->port.mid_byte = true;

	trial_attach(test, trial_format(test, TRIAL_4BIT "clock-frequency=%u000", param->khz),
		     .khz = param->khz);
	trial_print(test, "\ec");
	expect_text_arrives(test);
}

/* The model can tell: the same driver, told a wrong speed, does lose bytes. */
static void too_high_a_clock_frequency_is_caught(struct kunit *test)
{
	trial->excused = BIT(SIM_SENT_WHILE_BUSY);
	trial_attach(test, TRIAL_8BIT "clock-frequency=400000");
	trial_print(test, TRIAL_PAGE);
	KUNIT_EXPECT_GT(test, trial->board->port.counts.violations[SIM_SENT_WHILE_BUSY], 0);
	KUNIT_EXPECT_STRNEQ(test, trial_glass(test), TRIAL_PAGE_GLASS);
}

struct sleeps {
	unsigned long last;
	unsigned int missed;
};

static void count_sleeps(const struct sim_port *port, void *data)
{
	struct sleeps *sleeps = data;

	sleeps->missed += current->nvcsw == sleeps->last;
	sleeps->last = current->nvcsw;
}

static void the_worker_sleeps_between_bytes(struct kunit *test)
{
	struct sleeps *sleeps;

	/* Slow enough that even an instrumented kernel has time to spare. */
	trial_attach(test, TRIAL_8BIT "clock-frequency=50000");
	sleeps = trial_observe(test, count_sleeps, sizeof(*sleeps));
	sleeps->last = ULONG_MAX;
	expect_text_arrives(test);
	KUNIT_EXPECT_EQ(test, sleeps->missed, 0);
}

static void a_byte_takes_three_gpio_calls(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT);
	expect_text_arrives(test);
	KUNIT_EXPECT_LE(test, trial->board->counts.gpio_calls, 3 * 82);
}

TRIAL_SUITE("lcd204-bus", trial_init,
	    KUNIT_CASE_PARAM(init_follows_the_data_sheet, inits_gen_params),
	    KUNIT_CASE_PARAM(waits_count_from_when_a_write_lands, wirings_gen_params),
	    KUNIT_CASE_PARAM(delays_alone_keep_the_limits_on_edges, wirings_gen_params),
	    KUNIT_CASE_PARAM(trial_start_from_every_state, wirings_gen_params),
	    KUNIT_CASE(nothing_is_assumed_of_clear),
	    KUNIT_CASE(rw_stays_low_without_read_back),
	    KUNIT_CASE_PARAM(waits_follow_clock_frequency, clocks_gen_params),
	    KUNIT_CASE(too_high_a_clock_frequency_is_caught),
	    KUNIT_CASE(the_worker_sleeps_between_bytes),
	    KUNIT_CASE(a_byte_takes_three_gpio_calls));
