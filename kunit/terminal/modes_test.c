// SPDX-License-Identifier: GPL-2.0-only
/* The ansi dialect: what programs send when TERM names xterm, the Linux console or screen. */
#include "../fixture/script.h"

#define ZEROES	"00000000000000000000"

static const struct script repeats[] = {
	{ "a digit", BYTES("10" CSI "9b"), "10000000000" },
	{ "once by default", BYTES("a" CSI "b" CSI "0b"), "aaa" },
	{ "nothing before any text", BYTES(CSI "3bx"), "x" },
	{ "nothing after a reset", BYTES("a" ESC "c" CSI "3bx"), "x" },
	{ "a composed letter", BYTES("a\u0308" CSI "2b"), "äää", "{e1}{e1}{e1}" },
	{ "a line", BYTES(ESC "(0q" CSI "2b"), "───", "---" },
	{ "into the next row", BYTES(CSI "19Ga" CSI "3b"), "                  aa\naa" },
	{ "the largest count",
	  BYTES("x0" CSI "65535bx"), ZEROES "\n" ZEROES "\n" ZEROES "\n00000000000000000x" },
};

TRIAL_PARAMS(repeats);

static const struct script tab_stops[] = {
	{ "back one", BYTES(CSI "12G" CSI "Zx"), "        x" },
	{ "back past the first", BYTES(CSI "12G" CSI "5Zx"), "x" },
	{ "back from a full row", BYTES(FULL CSI "Zx"), "abcdefghijklmnopxrst" },
	{ "forward two", BYTES(CSI "2Ix"), "                x" },
	{ "one set", BYTES(CSI "4G" ESC "H\r\ta\tb"), "   a    b" },
	{ "one cleared", BYTES(CSI "9G" CSI "g\r\tx"), "                x" },
	{ "all cleared", BYTES(CSI "3g\tx"), "                   x" },
	{ "a reset brings them back", BYTES(CSI "3g" ESC "c\tx"), "        x" },
};

TRIAL_PARAMS(tab_stops);

static const struct script modes[] = {
	{ "insert", BYTES("ac\b" CSI "4hb" CSI "4lx"), "abx" },
	{ "insert pushes text off the row", BYTES(FULL "\r" CSI "4hx"), "xabcdefghijklmnopqrs" },
	{ "insert after a wrap", BYTES("\nb" CSI "H" CSI "4h" FULL "a"), FULL "\nab" },
	{ "a mark inserts nothing", BYTES("x\r" CSI "4ha\u0308"), "äx", "{e1}x" },
	{ "lines in G0", BYTES(ESC "(0lqk.0" ESC "(Bq"), "┌─┐.0q" },
	{ "lines and arrows in G1", BYTES(ESC ")0q\16x+,0\17q"), "q│→←█q" },
	{ "concealed text", BYTES("a" CSI "1;8mb\u0308" CSI "28mc" CSI "8md" CSI "me"), "a c e" },
	{ "colour 8 conceals nothing", BYTES(CSI "38;5;8;48;2;8;8;8ma"), "a" },
	{ "colour 0 reveals nothing", BYTES(CSI "8;38;5;0ma" CSI "38;5;1;0mb"), " b" },
	{ "text for a printer", BYTES("a" CSI "5ixy\n" CSI "2J" CSI "b" CSI "4ib"), "ab" },
	{ "a concealed repeat", BYTES("a" CSI "8m" CSI "2b" CSI "m" CSI "b"), "a  a" },
	{ "the alternate screen starts blank, and stays",
	  BYTES("a" CSI "?1049hb" CSI "?1049l"), " b" },
	{ "memory lock", BYTES("a\n" ESC "lb\nc\nd\ne" ESC "m"), "a\nc\nd\ne" },
	{ "a soft reset", BYTES("ab\r" CSI "4h" ESC "(0" CSI "!pq"), "qb" },
	{ "a reset", BYTES(CSI "8m" ESC "(0" ESC "cq"), "q" },
};

TRIAL_PARAMS(modes);

TRIAL_SUITE("lcd204-modes", trial_init_on_any_clock,
	    SCRIPT_CASE(script_ansi, repeats),
	    SCRIPT_CASE(script_ansi, tab_stops),
	    SCRIPT_CASE(script_ansi, modes));
