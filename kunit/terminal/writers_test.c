// SPDX-License-Identifier: GPL-2.0-only
/* Several writers: what they share, what they do not, and any input at all. */
#include "../fixture/script.h"

/* The first writer is interrupted by a second. */
static const struct turns_case {
	const char *name;
	const char *before;
	const char *between;
	const char *after;
	const char *glass;
	const char *dialect;
} turns[] = {
	{ "the cursor is shared", "a\n", "b", "c", "a\nbc" },
	{ "the pending wrap is shared", CSI "20Ga", "b", "c", "                   a\nbc" },
	{ "the hidden row is shared", "a\nb\nc\nd\n", "e\n", "f", "c\nd\ne\nf" },
	{ "the region is shared", CSI "1;2r", "a\nb\n", "c", "b\nc" },
	{ "the saved cursor is shared", "a" ESC "7", "\nb" ESC "8", "c", "ac\nb" },
	{ "tab stops are shared", CSI "3G" ESC "H\r", "\ta", "b", "  ab" },
	{ "insert mode is the file's own", "ab\r" CSI "4h", "x", "y", "xyb" },
	{ "so is the character set", ESC "(0", "q", "q", "q-" },
	{ "so is concealment", CSI "8m", "a", "b", "a" },
	{ "so is the character to repeat", "a", "b", CSI "2b", "abaa" },
	{ "half an escape", ESC, "c", "Ed", "c\nd" },
	{ "half a CSI", CSI "2;", "1H", "3Hx", "1H\n  x" },
	{ "both in mid-CSI", CSI "2", CSI "4", "Hx", "\nx" },
	{ "half a string", OSC "0;", "a", "t\ab", "ab" },
	{ "CAN cancels only one's own", CSI "2", "\30", "Cx", "  x" },
	{ "a reset cancels nobody's", CSI "2", ESC "c", "Cx", "  x" },
	{ "half a character", "\xc3", "\xb0", "\xa4", "{df}{e1}" },
	{ "UTF-16 is the file's own", "\xff\xfe\x90", "ab", "\x21", "ab{7f}" },
	{ "a mark does not join another's letter", "a", "u", "\u0308", "au" },
	{ "nor one written in place of its own", "a", "\bu", "\u0308", "u" },
	{ "another's mark does not join", "a", "\u0308", "", "a" },
	{ "a colour in between does no harm", "a", CSI "m", "\u0308", "{e1}" },
	{ "half a charlcd command", CSI "Lx", "1;", "4;x", "1;  x", "charlcd" },
};

TRIAL_PARAMS(turns);

static void writers_take_turns(struct kunit *test)
{
	const struct turns_case *param = test->param_value;

	trial_attach(test, TRIAL_8BIT);
	trial_set(test, "dialect", param->dialect ?: "ansi");
	trial_put(test, param->before);
	trial_write(test, trial_open(test, "/dev/lcd204", O_WRONLY), param->between);
	TRIAL_EXPECT_PRINT(test, param->after, param->glass);
}

static void a_last_byte_waits_for_close(struct kunit *test)
{
	struct file *other;

	trial_attach(test, TRIAL_8BIT);
	other = trial_open(test, "/dev/lcd204", O_WRONLY);
	trial_write(test, other, "x\xe4");
	trial_sync(test);
	TRIAL_EXPECT_GLASS(test, "x");
	trial_close(test, other);
	trial_sync(test);
	TRIAL_EXPECT_GLASS(test, "x{e1}");
}

#define OWN_DOTS	0x1f0e040e1f001500ULL
#define DRAWN		(-1)
#define JOINS		(-2)

/* All that the random input holds beyond the ASCII of ROM a00, and the code for each. */
static const struct letter {
	const char *text;
	int code;
} letters[] = {
	{ "ä", 0xe1 }, { "°", 0xdf }, { "→", 0x7e }, { "\U0001f469", '?' }, { "\u20d7", JOINS },
	{ "\\", DRAWN }, { "~", DRAWN }, { "€", DRAWN }, { "Ł", DRAWN }, { "\ue007", DRAWN },
};

static const char * const pieces[] = {
	"\n", "\r\n", "\b", "\t", "\30", "\xe4 ", "a few words", ESC "7", ESC "8", ESC "D", ESC "M",
	CSI "?7l", CSI "?7h", CSI "?25h", CSI "?25l", CSI, OSC "0;t\a",
};

static void write_at_random(struct kunit *test, struct file *file)
{
	static const char finals[] = "ABCDEFGHHHdJKX@PLMSTrm";
	char text[16] = "";

	switch (trial_random(test, 5)) {
	case 0:
		text[0] = 1 + trial_random(test, 127);
		break;
	case 1:
		strscpy(text, letters[trial_random(test, ARRAY_SIZE(letters))].text, sizeof(text));
		break;
	case 2:
		snprintf(text, sizeof(text), CSI "%u;%u%c", trial_random(test, 5),
			 trial_random(test, 22), finals[trial_random(test, sizeof(finals) - 1)]);
		break;
	default:
		strscpy(text, pieces[trial_random(test, ARRAY_SIZE(pieces))], sizeof(text));
	}
	trial_write(test, file, text);
}

/* Step over the next character of @text, and return its code. */
static int next_code(const char **text)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(letters); i++) {
		if (str_has_prefix(*text, letters[i].text)) {
			*text += strlen(letters[i].text);
			return letters[i].code;
		}
	}
	return *(*text)++;
}

static void expect_glass_is_read(struct kunit *test, int round)
{
	const char *text = trial_read(test);
	int row = 0, column = 0;

	while (*text) {
		bool own = str_has_prefix(text, "\ue007");
		int code = next_code(&text);

		if (code == '\n') {
			KUNIT_ASSERT_EQ(test, column, trial->board->wiring.glass.columns);
			column = 0;
			row++;
		} else if (code == DRAWN) {
			KUNIT_ASSERT_EQ_MSG(test, trial_dots(test, row, column++) == OWN_DOTS, own,
					    "round %d", round);
		} else if (code != JOINS) {
			KUNIT_ASSERT_EQ_MSG(test, sim_board_cell(trial->board, row, column++), code,
					    "round %d", round);
		}
	}
	KUNIT_ASSERT_EQ(test, row, trial->board->wiring.glass.rows);
}

static const struct trial_module shapes[] = {
	{ "20x4", TRIAL_8BIT },
	{ "16x4, 4-bit", TRIAL_4BIT, .glass = { 4, 16 } },
	{ "40x2", TRIAL_8BIT, .glass = { 2, 40 } },
	{ "16x1", TRIAL_8BIT, .glass = { 1, 16 } },
};

TRIAL_PARAMS(shapes);

static void the_glass_is_what_read_gives(struct kunit *test)
{
	struct file *other;
	int round, i;

	trial_attach_module(test, test->param_value);
	other = trial_open(test, "/dev/lcd204", O_WRONLY);
	trial_print(test, OSC "204;glyph;7;1f0e040e1f001500\a");
	for (round = 0; round < 150; round++) {
		for (i = trial_random(test, 30); i >= 0; i--)
			write_at_random(test, trial_random(test, 2) ? other : trial->file);
		trial_sync(test);
		expect_glass_is_read(test, round);
	}
	/* Or the input has been swallowed, and all of this has proved nothing. */
	KUNIT_EXPECT_GT(test, trial->board->port.controller.cell_changes, 500);
}

TRIAL_SUITE("lcd204-writers", trial_init_on_any_clock,
	    KUNIT_CASE_PARAM(writers_take_turns, turns_gen_params),
	    KUNIT_CASE(a_last_byte_waits_for_close),
	    KUNIT_CASE_PARAM(the_glass_is_what_read_gives, shapes_gen_params));
