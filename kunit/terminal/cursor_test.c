// SPDX-License-Identifier: GPL-2.0-only
/* The ansi dialect's hidden row, and the cursor as it is seen in either dialect. */
#include "../fixture/script.h"

#define L	CSI "L"
#define FOUR	"a\nb\nc\nd\n"
#define STILL	"a\nb\nc\nd"
#define FOOTER	CSI "4Hz" CSI "1;3ra\nb\nc\n"

static const struct script hidden_row[] = {
	{ "four lines show four lines", BYTES(FOUR), STILL },
	{ "so they do with CRLF", BYTES("a\r\nb\r\nc\r\nd\r\n"), STILL },
	{ "a fifth line scrolls", BYTES(FOUR "e\n"), "b\nc\nd\ne" },
	{ "so it does with CRLF", BYTES("a\nb\nc\nd\r\ne\r\n"), "b\nc\nd\ne" },
	{ "an empty line scrolls", BYTES(FOUR "\n"), "b\nc\nd" },
	{ "and is kept", BYTES(FOUR "\ne"), "c\nd\n\ne" },
	{ "a space scrolls", BYTES(FOUR " "), "b\nc\nd" },
	{ "what shows nothing does not", BYTES(FOUR CSI "m\a\u200b\u0301"), STILL },
	{ "a full bottom row and newline", BYTES("a\n\n\n" FULL "\n"), "a\n\n\n" FULL },
	{ "and CRLF, then text", BYTES("a\nb\n\n" FULL "\r\nx"), "b\n\n" FULL "\nx" },
	{ "return stays on it", BYTES(FOUR "\rx"), "b\nc\nd\nx" },
	{ "tab and backspace move along it", BYTES(FOUR "\t\bx"), "b\nc\nd\n       x" },
	{ "CHA, CUF and CUB too", BYTES(FOUR CSI "3G" CSI "2C" CSI "Dx"), "b\nc\nd\n   x" },
	{ "moving down stays on it", BYTES(FOUR CSI "B" CSI "Ex"), "b\nc\nd\nx" },
	{ "one row up is the bottom row", BYTES(FOUR CSI "Ax"), "a\nb\nc\nx" },
	{ "four rows up is the top", BYTES(FOUR CSI "4Fx"), "x\nb\nc\nd" },
	{ "RI leaves it", BYTES(FOUR ESC "Mx"), "a\nb\nc\nx" },
	{ "home forgets it", BYTES(FOUR CSI "Hw\nx\ny\nz\n"), "w\nx\ny\nz" },
	{ "CUP to the bottom row forgets it", BYTES(FOUR CSI "4;2Hx"), "a\nb\nc\ndx" },
	{ "VPA forgets it", BYTES(FOUR CSI "4dx"), "a\nb\nc\nx" },
	{ "form feed forgets it", BYTES(FOUR "\fx"), "x" },
	{ "EL erases nothing", BYTES(FOUR CSI "K" CSI "1K" CSI "2K"), STILL },
	{ "EL stays on it", BYTES(FOUR CSI "2Kx"), "b\nc\nd\nx" },
	{ "ED to the end erases nothing", BYTES(FOUR CSI "J"), STILL },
	{ "ED from the start erases every row", BYTES("a\n\n\n" FULL "\n" CSI "1J"), "" },
	{ "ED of all erases every row", BYTES(FOUR CSI "2J"), "" },
	{ "edits change nothing", BYTES(FOUR CSI "X" CSI "@" CSI "P" CSI "L" CSI "M"), STILL },
	{ "IND brings it in and scrolls", BYTES(FOUR ESC "Dx"), "c\nd\n\nx" },
	{ "SU stays on it", BYTES(FOUR CSI "Sx"), "c\nd\n\nx" },
	{ "it is saved and restored", BYTES(FOUR ESC "7" CSI "2;2Hx" ESC "8e"), "bx\nc\nd\ne" },
	{ "restoring twice scrolls once", BYTES(FOUR ESC "7x" ESC "8y" ESC "8z"), "b\nc\nd\nz" },
	{ "a saved one is in view after IND",
	  BYTES(FOUR ESC "7" CSI "4H" ESC "D" ESC "8x"), "b\nc\nd\nx" },
	{ "a saved one is lost with its region",
	  BYTES(FOOTER ESC "7" CSI "r" ESC "8x"), "a\nb\nx\nz" },
	{ "curses has none", BYTES(CSI "1;4r" CSI "4l" FOUR CSI "Hx"), "x\nc\nd" },
	{ "a reset forgets curses", BYTES(CSI "r" CSI "4l" ESC "c" CSI "4l" FOUR), STILL },
	{ "so does tput init", BYTES(CSI "r" CSI "4l" CSI "!p" CSI "4l" FOUR), STILL },
	{ "a region has one", BYTES(FOOTER), "a\nb\nc\nz" },
	{ "which scrolls in above the footer", BYTES(FOOTER "d"), "b\nc\nd\nz" },
	{ "EL there spares the footer", BYTES(FOOTER CSI "2K"), "a\nb\nc\nz" },
	{ "ED there erases the footer alone", BYTES(FOOTER CSI "J"), "a\nb\nc" },
	{ "one row shows the last line", BYTES("ab\nc\n"), "c", .columns = 16, .rows = 1 },
	{ "one row: RI does not scroll", BYTES("ab\n" ESC "Mx"), "xb", .columns = 16, .rows = 1 },
	{ "one row: CSI r homes", BYTES("ab\n" CSI "rx"), "xb", .columns = 16, .rows = 1 },
	{ "two rows show two lines", BYTES("a\nb\nc\n"), "b\nc", .columns = 16, .rows = 2 },
};

TRIAL_PARAMS(hidden_row);

static const struct cursor_case {
	const char *name;
	const char *text;
	bool underline;
	bool block;
	int row;
	int column;
	const char *dialect;
	bool dark;
} cursors[] = {
	{ "hidden at first", "ab", false, false, -1, -1 },
	{ "shown", CSI "?25hab", true, false, 0, 2 },
	{ "hidden again", CSI "?25h" CSI "?25l", false, false, -1, -1 },
	{ "blinking", CSI "?25;12h\n\n", true, true, 2, 0 },
	{ "steady again", CSI "?25;12h" CSI "?12l", true, false, 0, 0 },
	{ "blink alone shows nothing", CSI "?12h", false, false, -1, -1 },
	{ "hiding ends the blink", CSI "?25;12h" CSI "?25l", false, false, -1, -1 },
	{ "blink is remembered", CSI "?12h" CSI "?25h", true, true, 0, 0 },
	{ "a blinking style", CSI "?25h" CSI "3 q", true, true, 0, 0 },
	{ "a steady style", CSI "?25;12h" CSI "2 q", true, false, 0, 0 },
	{ "a style after its intermediate", CSI "?25h" CSI " 3q", true, false, 0, 0 },
	{ "the Linux console's block", CSI "?25h" CSI "?8c", true, true, 0, 0 },
	{ "the Linux console's underline", CSI "?25;12h" CSI "?2c", true, false, 0, 0 },
	{ "screen's very visible one", CSI "?25h" CSI "34l", true, true, 0, 0 },
	{ "only the private form", CSI "25h" CSI ">25h" CSI "?25$h", false, false, -1, -1 },
	{ "reset hides it", CSI "?25;12h" ESC "c", false, false, -1, -1 },
	{ "reset ends the blink", CSI "?12h" ESC "c" CSI "?25h", true, false, 0, 0 },
	{ "on the last cell of a full row", CSI "?25h" FULL, true, false, 0, 19 },
	{ "on the bottom row for the hidden one", CSI "?25h" FOUR "\t", true, false, 3, 8 },
	{ "charlcd: on", L "C", true, false, 0, 0, "charlcd" },
	{ "charlcd: blink alone", L "B", false, true, 0, 0, "charlcd" },
	{ "charlcd: off", L "C" L "B" L "c", false, true, 0, 0, "charlcd" },
	{ "charlcd: blink off", L "C" L "B" L "b", true, false, 0, 0, "charlcd" },
	{ "charlcd: waits on the last cell", L "C\n" FULL "uv", true, false, 1, 19, "charlcd" },
	{ "charlcd: light off", L "+" L "-", false, false, -1, -1, "charlcd", .dark = true },
	{ "charlcd: light on", L "-" L "+", false, false, -1, -1, "charlcd" },
	{ "charlcd: reinitialise", L "I", true, true, 0, 0, "charlcd", .dark = true },
	{ "charlcd: reinitialise, light on", L "I" L "+", true, true, 0, 0, "charlcd" },
};

TRIAL_PARAMS(cursors);

static void cursor_is_seen(struct kunit *test)
{
	const struct cursor_case *param = test->param_value;
	const char *byte;

	trial_attach(test, TRIAL_8BIT TRIAL_LIGHT);
	trial_set(test, "dialect", param->dialect ?: "ansi");
	for (byte = param->text; *byte; byte++)
		trial_write_bytes(test, trial->file, byte, 1);
	trial_sync(test);
	KUNIT_EXPECT_EQ(test, trial->board->port.controller.cursor, param->underline);
	KUNIT_EXPECT_EQ(test, trial->board->port.controller.blink, param->block);
	trial_expect_cursor(test, param->row, param->column);
	KUNIT_EXPECT_EQ(test, sim_board_backlight(trial->board), param->dark ? 0 : 100);
}

TRIAL_SUITE("lcd204-cursor", trial_init_on_any_clock,
	    SCRIPT_CASE(script_ansi, hidden_row),
	    KUNIT_CASE_PARAM(cursor_is_seen, cursors_gen_params));
