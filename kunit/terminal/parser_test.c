// SPDX-License-Identifier: GPL-2.0-only
/* The ansi dialect: the syntax of sequences, its limits, and own glyphs. */
#include "../fixture/script.h"

#define ST	ESC "\\"
#define GLYPH	OSC "204;glyph;"

/* Glyph 5 in the first cell, with these dots. */
#define SHOWS(_dots)	"\ue005", "{00}", _dots

static const struct script consumed[] = {
	{ "colours", BYTES("a" CSI "1;31mb" CSI "38:2::1:2:3mc" CSI "m"), "abc" },
	{ "a title ended by BEL", BYTES("a" OSC "0;caf\u00e9\ab"), "ab" },
	{ "a link ended by ST", BYTES(OSC "8;;x:y" ST "a" OSC "8;;" ST "b"), "ab" },
	{ "a title ended by U+009C", BYTES("a" OSC "0;t\302\234b"), "ab" },
	{ "controls inside a string", BYTES("a" OSC "0;\n\f\b\ab"), "ab" },
	{ "DCS, which BEL does not end", BYTES("a" ESC "Pq\ax" ST "b"), "ab" },
	{ "SOS, PM and APC", BYTES(ESC "Xx" ST "a" ESC "^y" ST "b" ESC "_z" ST), "ab" },
	{ "other character sets", BYTES(ESC "(Aq\16x\17" ESC "%Gq" ESC "(%0x"), "qxqx" },
	{ "a title for screen", BYTES("a" ESC "kvi" ST "b"), "ab" },
	{ "the Linux console's palette", BYTES("a" OSC "Rb" OSC "P1ff8000c"), "abc" },
	{ "a DCS that starts like it", BYTES("a" ESC "PRb" ST "c"), "ac" },
	{ "side margins", BYTES("a" ESC "7b" CSI "?69h" CSI "2;9s" ESC "8c"), "ac" },
	{ "a save after them", BYTES(CSI "?69h" CSI "?69la" CSI "0sb" CSI "uc"), "ac" },
	{ "keypad modes and queries", BYTES("a" ESC "=" ESC ">" CSI "6n" CSI "cb"), "ab" },
	{ "private forms of known finals",
	  BYTES("ab\b" CSI "?2J" CSI ">1D" CSI "=H" CSI "?ux"), "ax" },
	{ "intermediate forms of known finals",
	  BYTES("ab" CSI "1 D" CSI "1;2$r" ESC "#8" ESC " cx"), "abx" },
	{ "a colon in a known sequence", BYTES("a" CSI "2:2Hb"), "ab" },
	{ "a marker after a digit",
	  BYTES(CSI "7?l" CSI "??7l" CSI "20Gab"), "                   a\nb" },
};

TRIAL_PARAMS(consumed);

static const struct script broken[] = {
	{ "CAN cancels", BYTES("a" CSI "2\30J"), "aJ" },
	{ "SUB cancels", BYTES("a" CSI "2\32J"), "aJ" },
	{ "CAN cancels a string", BYTES(OSC "0;t\30a" ESC "Pq\32b"), "ab" },
	{ "ESC starts afresh", BYTES(CSI "3;" CSI "2Ca" ESC ESC "Eb"), "  a\nb" },
	{ "ESC in a string starts afresh", BYTES(OSC "0;t" CSI "2Ca" ESC "Pq" ESC "Eb"), "  a\nb" },
	{ "a control acts in mid-sequence", BYTES("a" CSI "\n2\177Cb"), "a\n  b" },
	{ "a letter outside ASCII is shown",
	  BYTES(CSI "2\u00e4H" ESC "\u00fc"), "\u00e4H\u00fc", "{e1}H{f5}" },
	{ "an unfinished one is dropped at close", BYTES("a" CSI "2"), "a" },
	{ "parameters do not carry over", BYTES(CSI "3;3Ha" CSI "Hb"), "b\n\n  a" },
	{ "leading zeroes", BYTES(CSI "0000000002;03Ha"), "\n  a" },
	{ "a parameter saturates", BYTES(CSI "65537Ba" CSI "H" CSI "4294967297Bb"), "\n\n\nb" },
	{ "the 16th parameter counts",
	  BYTES(CSI "?;;;;;;;;;;;;;;;7l" CSI "20Gab"), "                   b" },
	{ "the 17th does not",
	  BYTES(CSI "?;;;;;;;;;;;;;;;;7l" CSI "20Gab"), "                   a\nb" },
	{ "a sequence with too many still acts", BYTES(CSI "2;2;;;;;;;;;;;;;;;;;;9Ha"), "\n a" },
};

TRIAL_PARAMS(broken);

static const struct script glyphs[] = {
	{ "ended by BEL", BYTES(GLYPH "5;" ROWS "\a\ue005"), SHOWS(DOTS) },
	{ "ended by ST", BYTES(GLYPH "5;" ROWS ST "\ue005"), SHOWS(DOTS) },
	{ "defined after use", BYTES("\ue005" GLYPH "5;" ROWS "\a"), SHOWS(DOTS) },
	{ "the first", BYTES(GLYPH "0;" ROWS "\a\ue000"), "\ue000", "{00}", DOTS },
	{ "the last", BYTES(GLYPH "63;" ROWS "\a\ue03f"), "\ue03f", "{00}", DOTS },
	{ "high bits are dropped", BYTES(GLYPH "5;e0e1e2e4e8eff0ff\a\ue005"), SHOWS(DOTS) },
	{ "kept over a reset", BYTES(GLYPH "5;" ROWS "\a" ESC "c\ue005"), SHOWS(DOTS) },
	{ "one never defined", BYTES("\ue001"), "\ue001", "?" },
	{ "too few digits", BYTES(GLYPH "5;00010204080f101\a\ue005"), SHOWS(SCRIPT_DOTS) },
	{ "too many digits", BYTES(GLYPH "5;" ROWS "0\a\ue005"), SHOWS(SCRIPT_DOTS) },
	{ "a last digit that is none",
	  BYTES(GLYPH "5;00010204080f101g\a\ue005"), SHOWS(SCRIPT_DOTS) },
	{ "a letter outside ASCII", BYTES(GLYPH "5;" ROWS "\u0130\a\ue005"), SHOWS(SCRIPT_DOTS) },
	{ "number 64", BYTES(GLYPH "64;" ROWS "\a\ue000"), "\ue000", "{00}", SCRIPT_DOTS },
	{ "no number", BYTES(GLYPH ";" ROWS "\a\ue000"), "\ue000", "{00}", SCRIPT_DOTS },
	{ "number 261, which is 5 in a byte",
	  BYTES(GLYPH "261;" ROWS "\a\ue005"), SHOWS(SCRIPT_DOTS) },
	{ "by its code point", BYTES(GLYPH "U+E005;" ROWS "\a\ue005"), SHOWS(DOTS) },
	{ "taken away", BYTES(GLYPH "5;-\a\ue005"), "\ue005", "?" },
	{ "no rows", BYTES(GLYPH "5;\a\ue005"), SHOWS(SCRIPT_DOTS) },
	{ "a number in hexadecimal", BYTES(GLYPH "3f;-\a\ue03f"), "\ue03f", "{00}", SCRIPT_DOTS },
	{ "for a character that the font lacks",
	  BYTES(GLYPH "U+5d0;" ROWS "\a\u05d0"), "\u05d0", "{00}", DOTS },
	{ "for one that it has", BYTES("€" GLYPH "U+20AC;" ROWS ST), "€", "{00}", DOTS },
	{ "for one in the ROM", BYTES(GLYPH "U+0067;" ROWS "\agh"), "gh", "{00}h", DOTS },
	{ "for the last code point",
	  BYTES(GLYPH "U+10FFFF;" ROWS "\a\U0010ffff"), "\U0010ffff", "{00}", DOTS },
	{ "not for its look-alikes", BYTES(GLYPH "U+41;" ROWS "\a\u0410"), "\u0410", "A" },
	{ "taken from a character", BYTES(GLYPH "U+67;" ROWS "\ag" GLYPH "U+67;-\a"), "g" },
	{ "taken from one that has none", BYTES(GLYPH "U+67;-\ag"), "g" },
	{ "a code point that is U+E005 in 32 bits",
	  BYTES(GLYPH "U+10000E005;-\a\ue005"), SHOWS(SCRIPT_DOTS) },
	{ "a code point with a sign", BYTES(GLYPH "U++67;" ROWS "\ag"), "g" },
	{ "no code point", BYTES(GLYPH "U+;" ROWS "\a\ue000"), "\ue000", "{00}", SCRIPT_DOTS },
	{ "another command", BYTES(OSC "205;glyph;5;" ROWS "\a\ue005"), SHOWS(SCRIPT_DOTS) },
	{ "in a DCS", BYTES(ESC "P204;glyph;5;" ROWS ST "\ue005"), SHOWS(SCRIPT_DOTS) },
	{ "cancelled", BYTES(GLYPH "5;" ROWS "\30\ue005"), SHOWS(SCRIPT_DOTS) },
	{ "broken off by a sequence", BYTES(GLYPH "5;" ROWS CSI "m\ue005"), SHOWS(SCRIPT_DOTS) },
};

TRIAL_PARAMS(glyphs);

static const struct long_case {
	const char *name;
	const char *start;
	const char *filler;
	unsigned int count;
	const char *end;
	const char *glass;
} longs[] = {
	{ "an OSC of 4096 bytes", OSC, "x", 4096, "\aok", "ok" },
	{ "an OSC of 4097 bytes", OSC, "x", 4097, "\aok", "xok" },
	{ "a DCS of 4096 bytes", ESC "P", "x", 4096, ST "ok", "ok" },
	{ "a DCS that never ends", ESC "P", "x", 4096, "ok", "ok" },
	{ "the limit counts bytes", OSC, "\u00e4", 2049, "ok", "{e1}ok" },
	{ "5000 digits", CSI, "9", 5000, "Bok", "\n\n\nok" },
	{ "5000 parameters", CSI "2", ";1", 5000, "Hok", "\nok" },
	{ "5000 intermediates", ESC, " ", 5000, "cok", "ok" },
	{ "5000 marks", "o", "\u20d7", 5000, "k", "ok" },
};

TRIAL_PARAMS(longs);

static void long_sequences_end(struct kunit *test)
{
	const struct long_case *param = test->param_value;
	size_t i, each = strlen(param->filler);
	char *fill = trial_alloc(test, each * param->count);

	trial_attach(test, TRIAL_8BIT);
	for (i = 0; i < param->count; i++)
		memcpy(fill + i * each, param->filler, each);
	trial_put(test, param->start);
	trial_write_bytes(test, trial->file, fill, each * param->count);
	TRIAL_EXPECT_PRINT(test, param->end, param->glass);
}

TRIAL_SUITE("lcd204-parser", trial_init_on_any_clock,
	    SCRIPT_CASE(script_ansi, consumed),
	    SCRIPT_CASE(script_ansi, broken),
	    SCRIPT_CASE(script_ansi, glyphs),
	    KUNIT_CASE_PARAM(long_sequences_end, longs_gen_params));
