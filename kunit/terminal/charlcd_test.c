// SPDX-License-Identifier: GPL-2.0-only
/* The charlcd dialect. tools/testing/charlcd/stage.sh compares it with the kernel's driver. */
#include "../fixture/script.h"

#define L	CSI "L"

/* Glyph 5 in the first cell, with these dots. */
#define SHOWS(_dots)	"\ue005", "{05}", _dots

static const struct script bytes[] = {
	{ "codes go untranslated", BYTES("\xe1\xdf\\~"), "ä°¥→", "{e1}{df}\\~" },
	{ "a UTF-16 mark means nothing", BYTES("\xfe\xff\rab"), "ab" },
	{ "a long line is cut off", BYTES(FULL "uvw\nx"), FULL "\nx" },
	{ "newline blanks the rest of the row", BYTES("abc\rx\ny"), "x\ny" },
	{ "newline wraps to the top", BYTES("ab\nc\nd\ne\nx"), "xb\nc\nd\ne" },
	{ "on two rows as well", BYTES("ab\nc\nx"), "xb\nc", .columns = 16, .rows = 2 },
	{ "return after a full row", BYTES(FULL "u\rx"), "xbcdefghijklmnopqrst" },
	{ "backspace erases", BYTES("abc\b\bx"), "ax" },
	{ "backspace after a full row", BYTES(FULL "u\b"), ALMOST },
	{ "so it does on two rows", BYTES(FULL "\b"), ALMOST, .columns = 20, .rows = 2 },
	{ "backspace in column 1 does nothing", BYTES("ab\r\b"), "ab" },
	{ "tab is one space", BYTES("abc\r\tx"), " xc" },
	{ "form feed clears and homes", BYTES("a\nb\fx"), "x" },
	{ "code 0 is a glyph", BYTES("\0"), "\ue000", "{00}", SCRIPT_DOTS },
	{ "code 14 is glyph 6", BYTES(L "G6" ROWS ";\16"), "\ue006", "{0e}", DOTS },
};

TRIAL_PARAMS(bytes);

static const struct script commands[] = {
	{ "clear homes", BYTES("a\nb" CSI "2Jx"), "x" },
	{ "home", BYTES("ab\nc" CSI "Hx"), "xb\nc" },
	{ "display off keeps the text", BYTES("a" L "db"), "ab", "(dark)" },
	{ "display on", BYTES("a" L "db" L "D"), "ab" },
	{ "left and right", BYTES("abc" L "l" L "lx" L "r" L "ry"), "axc y" },
	{ "left stops in column 1", BYTES("\n" L "lx"), "\nx" },
	{ "right stops after the last",
	  BYTES(L "x19;" L "r" L "rx" L "ly"), "                   y" },
	{ "kill line keeps the cursor", BYTES("abc\nd" L "x1y0;" L "kx"), "ax\nd" },
	{ "kill line after a full row", BYTES(FULL L "k"), FULL },
	{ "x and y", BYTES(L "x2y1;a" L "y3x0;b"), "\n  a\n\nb" },
	{ "x or y alone", BYTES(L "y1;a" L "x3;b" L "y2;c"), "\na  b\n    c" },
	{ "the last x counts", BYTES(L "x9y1x01;a"), "\n a" },
	{ "x past the end drops text", BYTES(L "x20;a" L "x4294967296;b"), "" },
	{ "y wraps around", BYTES(L "y5;a"), "\na" },
	{ "a bad move does nothing", BYTES("a" L "x;" L "xy1;" L "y1x2z;" L "x-1;b"), "ab" },
	{ "shift left", BYTES("abc" L "L"), "abc", "bc\n\n                   a" },
	{ "shift right", BYTES("a" L "R" L "R"), "a", "  a" },
	{ "row 1 shifts into row 3", BYTES(FULL L "R"), FULL, " " ALMOST "\n\nt" },
	{ "two rows shift out of sight",
	  BYTES("ab\ncd" L "L"), "ab\ncd", "b\nd", .columns = 16, .rows = 2 },
	{ "and come back", BYTES("ab" L "L" L "R"), "ab", .columns = 16, .rows = 2 },
	{ "home keeps the shift", BYTES(L "R" CSI "Ha"), "a", " a" },
	{ "clear ends the shift", BYTES(L "R\fa"), "a" },
	{ "font and lines are consumed", BYTES("a" L "F" L "n\nb" L "f" L "N"), "a\nb" },
	{ "reinitialise", BYTES("a\nb" L "R" L "d" L "I" FULL), FULL },
	{ "a glyph", BYTES(L "G5" ROWS ";\5"), SHOWS(DOTS) },
	{ "a glyph defined after use", BYTES("\5" L "G5" ROWS ";"), SHOWS(DOTS) },
	{ "a glyph's top rows only", BYTES(L "G51f1e1;\5"), SHOWS(0x1f1e010101010101ULL) },
	{ "a glyph up to a bad digit", BYTES(L "G51fzz1f;\5"), SHOWS(0x1f01010101010101ULL) },
	{ "glyph 8 does not exist", BYTES(L "G8" ROWS ";\0"), "\ue000", "{00}", SCRIPT_DOTS },
	{ "an unknown sequence runs to a newline", BYTES("a" CSI "1mb" CSI "H\nc"), "a\nc" },
	{ "or for 24 bytes", BYTES(ESC FULL "uvwxyz"), "yz" },
	{ "newline breaks a command off", BYTES(L "x5\n;"), "\n;" },
};

TRIAL_PARAMS(commands);

static void attach(struct kunit *test)
{
	trial_attach(test, TRIAL_8BIT TRIAL_LIGHT);
	trial_set(test, "dialect", "charlcd");
}

static void flash_ends_by_itself(struct kunit *test)
{
	attach(test);
	trial_print(test, L "-" L "*");
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 100);
	trial_sleep_us(6 * USEC_PER_SEC);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), 0);
}

static void reinitialise_repairs(struct kunit *test)
{
	attach(test);
	sim_board_instruct(trial->board, 0x1c);
	TRIAL_EXPECT_PRINT(test, "a", " a");
	TRIAL_EXPECT_PRINT(test, L "Ib", "b");
}

static void switching_keeps_text_and_drops_modes(struct kunit *test)
{
	attach(test);
	trial_print(test, "\xe1" L "R" L "B" L "d" L "x1");
	trial_set(test, "dialect", "ansi");
	TRIAL_EXPECT_PRINT(test, ";\u00fc" CSI "2", "{e1};{f5}");
	trial_expect_cursor(test, -1, -1);

	trial_set(test, "dialect", "charlcd");
	TRIAL_EXPECT_PRINT(test, "J", "{e1};{f5}J");
	KUNIT_EXPECT_STREQ(test, script_read(test), "ä;üJ");
}

TRIAL_SUITE("lcd204-charlcd", trial_init_on_any_clock,
	    SCRIPT_CASE(script_charlcd, bytes),
	    SCRIPT_CASE(script_charlcd, commands),
	    KUNIT_CASE(flash_ends_by_itself),
	    KUNIT_CASE(reinitialise_repairs),
	    KUNIT_CASE(switching_keeps_text_and_drops_modes));
