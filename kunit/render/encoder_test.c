// SPDX-License-Identifier: GPL-2.0-only
/* The encoder, by what the controller is sent. */
#include "../fixture/direct.h"
#include "../fixture/trial.h"

#define ARROW	"\e]204;glyph;0;040e150404040400\a"
#define FIRST_RUN "<80>ABCDEFGHIJKLMNOPQRST01234567890123456789"
#define OWN0	"\xee\x80\x80"

/* Instructions as <80>; data as it is or, if it is not ASCII, as {00}. */
static char *spell(char *end, bool data, u8 byte)
{
	if (!data)
		return end + sprintf(end, "<%02x>", byte);
	return end + sprintf(end, byte >= ' ' && byte <= '~' ? "%c" : "{%02x}", byte);
}

static const char *sent(struct kunit *test)
{
	const struct sim_port *port = &trial->board->port;
	unsigned int i, count = port->counts.instructions + port->counts.data_writes;
	char *text = trial_alloc(test, 6 * count + 1), *end = text;

	for (i = 0; i < count; i++)
		end = spell(end, port->log[i].value & SIM_RS, port->log[i].value);
	return text;
}

static const struct change_case {
	const char *name;
	const char *node;
	const char *before, *change;
	const char *sent;
} changes[] = {
	{ "the same page costs nothing", TRIAL_8BIT, TRIAL_PAGE, TRIAL_PAGE, "" },
	{ "one digit", TRIAL_8BIT, "load 0.41", "\fload 0.42", "<88>2" },
	{ "text where the counter stands needs no address", TRIAL_8BIT, "ab", "cd", "cd" },
	{ "and goes first", TRIAL_8BIT, "\nab", "c\e[Hx", "c<80>x" },
	{ "a full frame is two runs: rows 1 and 3, rows 2 and 4", TRIAL_8BIT, "", TRIAL_PAGE,
	  FIRST_RUN "<c0>abcdefghijklmnopqrst!#$%&()*+,-./:;<=>?@" },
	{ "a gap of one is skipped by address", TRIAL_8BIT, "abc", "\rxbz", "<80>x<82>z" },
	{ "but written through on an expander", TRIAL_BACKPACK, "abc", "\rxbz", "<80>xbz" },
	{ "and on I2C", TRIAL_I2C, "abc", "\rxbz", "<80>xbz" },
	{ "where a gap of two is not", TRIAL_BACKPACK, "abcd", "\rxbcz", "<80>x<83>z" },
	{ "clearing writes only the spaces it must", TRIAL_8BIT, "a\n b", "\f", "<80> <c1> " },
	{ "a hidden cursor is not placed", TRIAL_8BIT, "a", "\e[3;3H", "" },
	{ "a cursor is placed before it is shown", TRIAL_8BIT, "a", "\e[3;3H\e[?25h", "<96><0e>" },
	{ "and hidden before it would roam", TRIAL_8BIT, "\e[?25h", "\nx\e[?25l", "<0c><c0>x" },
	{ "a visible cursor follows typing for free", TRIAL_8BIT, "\e[?25ha", "b", "b" },
	{ "but is hidden on its way back from row 3", TRIAL_8BIT, "\e[?25h\e[1;20H", "x",
	  "<0c>x<93><0e>" },
	{ "a glyph is loaded before its cell", TRIAL_8BIT, ARROW, OWN0,
	  "<40>{04}{0e}{15}{04}{04}{04}{04}{00}<80>{00}" },
	{ "a new definition sends the rows that differ", TRIAL_8BIT, ARROW OWN0 OWN0,
	  "\e]204;glyph;0;040e15041f040400\a", "<44>{1f}" },
};

TRIAL_PARAMS(changes);

static void only_the_difference_is_sent(struct kunit *test)
{
	const struct change_case *param = test->param_value;

	trial_attach(test, param->node);
	trial_print(test, param->before);
	trial_zero(test);
	trial_print(test, param->change);
	KUNIT_EXPECT_STREQ(test, sent(test), param->sent);
}

static void only_the_difference_is_encoded(struct kunit *test)
{
	struct direct *direct = trial_alloc(test, sizeof(*direct));
	const struct change_case *param = test->param_value;
	const char * const writes[] = { "", param->before, param->change };
	char text[128] = "", *end = text;
	struct lcd204_encoder *enc;
	unsigned int i;

	direct_start(direct, 20, 4);
	enc = &direct->encoder;
	/* An address is the cheaper op on GPIO lines, and the dearer one on I2C. */
	enc->cost = (struct lcd204_cost){ 2, strcmp(param->node, TRIAL_8BIT) ? 3 : 1 };
	for (i = 0; i < ARRAY_SIZE(writes); i++) {
		lcd204_parser_feed(&direct->parser, &direct->screen, LCD204_DIALECT_ANSI, writes[i],
				   strlen(writes[i]));
		direct_render(direct);
		lcd204_encode(enc, &direct->frame);
	}
	for (i = 0; i < enc->count && end < text + sizeof(text) - 5; i++)
		end = spell(end, enc->ops[i] & LCD204_DATA, enc->ops[i]);
	KUNIT_EXPECT_STREQ(test, &text[0], param->sent);
}

static void ram_that_is_out_of_sight_is_left_alone(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT, .glass = { 2, 16 });
	trial_print(test, "\ec");
	KUNIT_EXPECT_EQ(test, trial->board->port.counts.data_writes, 32);
}

TRIAL_SUITE("lcd204-encoder", trial_init_on_any_clock,
	    KUNIT_CASE_PARAM(only_the_difference_is_encoded, changes_gen_params),
	    KUNIT_CASE_PARAM(only_the_difference_is_sent, changes_gen_params),
	    KUNIT_CASE(ram_that_is_out_of_sight_is_left_alone));
