// SPDX-License-Identifier: GPL-2.0-only
/* The ansi dialect: what each control and sequence does to the screen. */
#include "../fixture/script.h"

#define INDENT	"                   "	/* up to the last column */

/* Four rows, with the cursor on the second cell of the second. */
#define PAGE	"abc\ndef\nghi\njkl" CSI "2;2H"
#define MIDDLE	CSI "2;3r"

static const struct script controls[] = {
	{ "newline also returns", BYTES("ab\ncd"), "ab\ncd" },
	{ "return overwrites", BYTES("abc\rx"), "xbc" },
	{ "backspace erases nothing", BYTES("abc\b\bx"), "axc" },
	{ "backspace stops in column 1", BYTES("a\n\b\bx"), "a\nx" },
	{ "tab stops every 8", BYTES("a\tb\tc"), "a       b       c" },
	{ "tab stops at the last column", BYTES("\t\t\t\tx"), INDENT "x" },
	{ "tab erases nothing", BYTES("abcdefghij\r\tx"), "abcdefghxj" },
	{ "form feed clears and homes", BYTES(PAGE "\fx"), "x" },
	{ "form feed keeps the region", BYTES(MIDDLE "\fa\nb\nc\nd"), "a\nc\nd" },
	{ "other controls do nothing", BYTES("a\0\1\5\a\v\16\17\30\32\37\177b"), "ab" },
};

TRIAL_PARAMS(controls);

static const struct script moves[] = {
	{ "CUP", BYTES(CSI "3;4Hx"), "\n\n   x" },
	{ "HVP", BYTES(CSI "3;4fx"), "\n\n   x" },
	{ "CUP defaults to home", BYTES("ab\ncd" CSI "Hx"), "xb\ncd" },
	{ "CUP takes 0 and nothing for 1", BYTES(CSI ";3Hx" CSI "2;0Hy" CSI "3Hz"), "  x\ny\nz" },
	{ "CUP stops at the corner", BYTES(CSI "99;99Hx"), "\n\n\n" INDENT "x" },
	{ "CUU", BYTES(CSI "4;2H" CSI "Ax" CSI "2Ay"), "  y\n\n x" },
	{ "CUU stops at the top", BYTES("a\n" CSI "9Ax"), "x" },
	{ "CUD", BYTES(CSI "Bx" CSI "2By"), "\nx\n\n y" },
	{ "CUD does not scroll", BYTES("a" CSI "9Bx"), "a\n\n\n x" },
	{ "CUF", BYTES(CSI "Cx" CSI "2Cy" CSI "0Cz"), " x  y z" },
	{ "CUF stops at the edge", BYTES(CSI "99Cx"), INDENT "x" },
	{ "CUB", BYTES("abcd" CSI "Dx" CSI "3Dy"), "aycx" },
	{ "CUB stops at the edge", BYTES("a\nb" CSI "9Dx"), "a\nx" },
	{ "CNL", BYTES("a" CSI "Ex" CSI "2Ey"), "a\nx\n\ny" },
	{ "CPL", BYTES(CSI "4;5H" CSI "Fx" CSI "2Fy"), "y\n\nx" },
	{ "CHA", BYTES("\n" CSI "4Gx" CSI "Gy"), "\ny  x" },
	{ "VPA keeps the column", BYTES("ab" CSI "3dx" CSI "dy"), "ab y\n\n  x" },
	{ "ESC 7 and ESC 8", BYTES("a" ESC "7\n\nb" ESC "8c"), "ac\n\nb" },
	{ "CSI s and CSI u", BYTES("a" CSI "s\n\nb" CSI "uc"), "ac\n\nb" },
	{ "restore with nothing saved homes", BYTES("ab\nc" ESC "8x"), "xb\nc" },
	{ "IND keeps the column", BYTES("a" ESC "Db"), "a\n b" },
	{ "IND scrolls at once", BYTES(PAGE CSI "4H" ESC "D"), "def\nghi\njkl" },
	{ "NEL", BYTES("a" ESC "Eb"), "a\nb" },
	{ "NEL scrolls at once", BYTES(PAGE CSI "4;3H" ESC "E"), "def\nghi\njkl" },
	{ "RI", BYTES("\na" ESC "Mb"), " b\na" },
	{ "RI scrolls at the top", BYTES(PAGE ESC "M" ESC "Mx"), " x\nabc\ndef\nghi" },
};

TRIAL_PARAMS(moves);

static const struct script edits[] = {
	{ "ED to the end", BYTES(PAGE CSI "J"), "abc\nd" },
	{ "ED from the start", BYTES(PAGE CSI "1J"), "\n  f\nghi\njkl" },
	{ "ED of all keeps the cursor", BYTES(PAGE CSI "2Jx"), "\n x" },
	{ "ED of the scrollback does nothing", BYTES("ab" CSI "3J"), "ab" },
	{ "EL to the end", BYTES(PAGE CSI "K"), "abc\nd\nghi\njkl" },
	{ "EL from the start", BYTES(PAGE CSI "1K"), "abc\n  f\nghi\njkl" },
	{ "EL of all keeps the cursor", BYTES(PAGE CSI "2Kx"), "abc\n x\nghi\njkl" },
	{ "EL of an unknown kind does nothing", BYTES("ab\b" CSI "3K"), "ab" },
	{ "ECH", BYTES("abcdef\r" CSI "X" CSI "3G" CSI "2X"), " b  ef" },
	{ "ECH stays in its row", BYTES(PAGE CSI "99X"), "abc\nd\nghi\njkl" },
	{ "ICH", BYTES("abc\b\b" CSI "2@x"), "ax bc" },
	{ "ICH drops what passes the edge", BYTES(FULL "z" CSI "H" CSI "@"), " " ALMOST "\nz" },
	{ "ICH of more than there is", BYTES(PAGE CSI "99@"), "abc\nd\nghi\njkl" },
	{ "DCH", BYTES("abcde\r" CSI "P" CSI "C" CSI "2P"), "be" },
	{ "DCH pulls nothing up", BYTES(FULL "z" CSI "H" CSI "19P"), "t\nz" },
	{ "DCH of more than there is", BYTES(PAGE CSI "99P"), "abc\nd\nghi\njkl" },
	{ "IL goes to column 1", BYTES(PAGE CSI "Lx"), "abc\nx\ndef\nghi" },
	{ "IL of more than there is", BYTES(PAGE CSI "99L"), "abc" },
	{ "DL goes to column 1", BYTES(PAGE CSI "Mx"), "abc\nxhi\njkl" },
	{ "DL of two", BYTES(PAGE CSI "2M"), "abc\njkl" },
	{ "SU keeps the cursor", BYTES(PAGE CSI "Sx"), "def\ngxi\njkl" },
	{ "SD keeps the cursor", BYTES(PAGE CSI "2Tx"), "\n x\nabc\ndef" },
	{ "SU of more than there is", BYTES(PAGE CSI "65535S"), "" },
	{ "reset clears and homes", BYTES(PAGE ESC "cx"), "x" },
	{ "reset ends the region", BYTES(MIDDLE ESC "ca\nb\nc\nd"), "a\nb\nc\nd" },
	{ "reset turns wrap on", BYTES(CSI "?7l" ESC "c" FULL "u"), FULL "\nu" },
	{ "reset forgets the saved cursor", BYTES("\n" ESC "7" ESC "c" ESC "8x"), "x" },
};

TRIAL_PARAMS(edits);

static const struct script regions[] = {
	{ "setting one homes", BYTES("\nab" MIDDLE "x"), "x\nab" },
	{ "newline scrolls only the region", BYTES(PAGE MIDDLE CSI "3H\nx"), "abc\nghi\nx\njkl" },
	{ "wrap scrolls only the region", BYTES(MIDDLE "a\n\n" FULL "u"), "a\n" FULL "\nu" },
	{ "RI scrolls only the region", BYTES(PAGE MIDDLE CSI "2H" ESC "M"), "abc\n\ndef\njkl" },
	{ "SU scrolls only the region", BYTES(PAGE MIDDLE CSI "S"), "abc\nghi\n\njkl" },
	{ "SD scrolls only the region", BYTES(PAGE MIDDLE CSI "T"), "abc\n\ndef\njkl" },
	{ "IL keeps to the region", BYTES(PAGE MIDDLE CSI "2H" CSI "L"), "abc\n\ndef\njkl" },
	{ "DL keeps to the region", BYTES(PAGE MIDDLE CSI "2H" CSI "M"), "abc\nghi\n\njkl" },
	{ "IL outside does nothing", BYTES(MIDDLE "ab" CSI "Lc"), "abc" },
	{ "DCH outside works", BYTES(MIDDLE "ab\r" CSI "P"), "b" },
	{ "moves stop at the margins", BYTES(MIDDLE CSI "9Bx" CSI "9Ay"), "\n y\nx" },
	{ "nothing scrolls below it", BYTES(MIDDLE "\na" CSI "4Hb\nc" ESC "Dd"), "\na\n\ncd" },
	{ "nothing scrolls above it", BYTES(MIDDLE "a" ESC "Mb"), "ab" },
	{ "one row is no region", BYTES("a" CSI "2;2rb" CSI "3;2rc" CSI "9rd"), "abcd" },
	{ "the last row is the default", BYTES(CSI "3ra\nb\nc\nd\ne"), "a\nb\nd\ne" },
	{ "CSI r ends it", BYTES(MIDDLE CSI "ra\nb\nc\nd\ne"), "b\nc\nd\ne" },
};

TRIAL_PARAMS(regions);

static const struct script wraps[] = {
	{ "text wraps", BYTES(FULL "uv"), FULL "\nuv" },
	{ "a full row and newline take one row", BYTES(FULL "\nx"), FULL "\nx" },
	{ "so do a full row and CRLF", BYTES(FULL "\r\nx"), FULL "\nx" },
	{ "the last cell does not scroll", BYTES("a" CSI "4H" FULL), "a\n\n\n" FULL },
	{ "the character after it does", BYTES("\na" CSI "4H" FULL "u"), "a\n\n" FULL "\nu" },
	{ "return cancels the wrap", BYTES(FULL "\rx"), "xbcdefghijklmnopqrst" },
	{ "backspace counts from the last column", BYTES(FULL "\bx"), "abcdefghijklmnopqrxt" },
	{ "a move to the same cell cancels it", BYTES(FULL CSI "Cx"), ALMOST "x" },
	{ "EL erases the last cell and cancels it", BYTES(FULL CSI "K" CSI "Kx"), ALMOST "x" },
	{ "colours and tabs keep it", BYTES(FULL CSI "m\tx"), FULL "\nx" },
	{ "it is saved with the cursor", BYTES(FULL ESC "7" CSI "4Hy" ESC "8x"), FULL "\nx\n\ny" },
	{ "without wrap the last cell is replaced", BYTES(CSI "?7l" FULL "uv"), ALMOST "v" },
	{ "turning wrap off cancels it", BYTES(FULL CSI "?7l" CSI "?7hx"), ALMOST "x" },
	{ "wrap among other modes", BYTES(CSI "?1;7;2004l" FULL "u"), ALMOST "u" },
	{ "one column", BYTES("abc"), "b\nc", .columns = 1, .rows = 2 },
	{ "40x2", BYTES(FULL FULL "u"), FULL FULL "\nu", .columns = 40, .rows = 2 },
};

TRIAL_PARAMS(wraps);

TRIAL_SUITE("lcd204-screen", trial_init_on_any_clock,
	    SCRIPT_CASE(script_ansi, controls),
	    SCRIPT_CASE(script_ansi, moves),
	    SCRIPT_CASE(script_ansi, edits),
	    SCRIPT_CASE(script_ansi, regions),
	    SCRIPT_CASE(script_ansi, wraps));
