// SPDX-License-Identifier: GPL-2.0-only
/* The ansi dialect: bytes to characters, and characters to cells. */
#include "../fixture/script.h"

#define LE	"\xff\xfe"
#define BE	"\xfe\xff"
#define WOMAN	"\U0001f469"
#define LAPTOP	"\U0001f4bb"
#define TONE	"\U0001f3fd"
#define ZWJ	"\u200d"
#define FLAG	"\U0001f1e9\U0001f1ea"

static const struct script utf8[] = {
	{ "two bytes", BYTES("\xc3\xa4\xc2\xb0"), "ä°", "{e1}{df}" },
	{ "three bytes", BYTES("\xe2\x86\x90\xef\xbd\xb1"), "←ｱ", "{7f}{b1}" },
	{ "four bytes", BYTES("\xf0\x9f\x91\xa9x"), WOMAN "x", "?x" },
	{ "the first of three and of four bytes",
	  BYTES("\xe0\xa0\x80\xf0\x90\x80\x80"), "\u0800\U00010000", "??" },
	{ "either side of the surrogates",
	  BYTES("\xed\x9e\xa3\xee\x80\x81"), "\ud7a3\ue001", "??" },
	{ "the last code point", BYTES("\xf4\x8f\xbf\xbf"), "\xf4\x8f\xbf\xbf", "?" },
	{ "a mark shows nothing", BYTES("\xef\xbb\xbfx\xef\xbb\xbfy"), "xy" },
	{ "C1 controls do nothing", BYTES("x\xc2\x80\xc2\x85\xc2\x90\xc2\x9bH\xc2\x9fy"), "xHy" },
};

TRIAL_PARAMS(utf8);

static const struct script windows_1252[] = {
	{ "letters", BYTES("Z\xfcrich 21\xb0"), "Zürich 21°", "Z{f5}rich 21{df}" },
	{ "0x80 to 0x8f",
	  BYTES("\x80\x82\x83\x84\x85\x86\x87\x88\x89\x8a\x8b\x8c\x8e"),
	  "€‚ƒ„…†‡ˆ‰Š‹ŒŽ" },
	{ "0x90 to 0x9f",
	  BYTES("\x91\x92\x93\x94\x95\x96\x97\x98\x99\x9a\x9b\x9c\x9e\x9f"),
	  "‘’“”•–—˜™š›œžŸ" },
	{ "its gaps show nothing", BYTES("x\x81\x8d\x8f\x90\x9dy"), "xy" },
	{ "mixed with UTF-8", BYTES("\xe4\xc3\xa4\xe4\xe4x"), "ääääx", "{e1}{e1}{e1}{e1}x" },
	{ "before a newline", BYTES("\xe4\n\xf1" CSI "Cx"), "ä\nñ x", "{e1}\n{ee} x" },
	{ "a last byte is resolved at close", BYTES("x\xe4"), "xä", "x{e1}" },
	{ "so are the last three", BYTES("\xf1\xb0\xb5"), "ñ°µ", "{ee}{df}{e4}" },
	{ "truncated", BYTES("\xe4\xb0x\xf1\xb0\xb5y"), "ä°xñ°µy", "{e1}{df}x{ee}{df}{e4}y" },
	{ "overlong in two bytes", BYTES("\xc0\xaf\xc1\xbf"), "À¯Á¿" },
	{ "overlong in three", BYTES("\xe0\x9f\xbf"), "àŸ¿" },
	{ "overlong in four", BYTES("\xf0\x8f\xbf\xbf"), "ð¿¿" },
	{ "an overlong ESC is no ESC", BYTES("\xc0\x9b[H"), "À›[H" },
	{ "surrogates", BYTES("\xed\xa1\xb0\xed\xb0\x80"), "í¡°í°€" },
	{ "the first surrogate", BYTES("\xed\xa0\x80"), "í\u00a0€" },
	{ "above U+10FFFF", BYTES("\xf4\x90\x80\x80\xf5\x80\x80\x80"), "ô€€õ€€€" },
	{ "half a UTF-16 mark", BYTES("\xffx"), "ÿx" },
	{ "half a mark and no more", BYTES("\xfe"), "þ" },
	{ "the same half twice", BYTES("\xff\xff\xfe"), "ÿÿþ" },
	{ "a UTF-16 mark after the start", BYTES("x" LE "y"), "xÿþy" },
};

TRIAL_PARAMS(windows_1252);

static const struct script utf16[] = {
	{ "little-endian", BYTES(LE "Z\0\xfc\0\r\0\n\0\x90\x21"), "Zü\n←", "Z{f5}\n{7f}" },
	{ "big-endian", BYTES(BE "\0Z\0\xfc\0\r\0\n\x21\x90"), "Zü\n←", "Z{f5}\n{7f}" },
	{ "only a mark", BYTES(LE), "" },
	{ "a second mark shows nothing", BYTES(LE "x\0" LE "y\0"), "xy" },
	{ "sequences", BYTES(LE "\33\0[\0\x32\0C\0x\0"), "  x" },
	{ "a control's byte in a letter", BYTES(LE "\n\x4e\x1b\x4ex\0"), "\u4e0a\u4e1bx", "??x" },
	{ "a pair, little-endian", BYTES(LE "\x3d\xd8\x69\xdcx\0"), WOMAN "x", "?x" },
	{ "a pair, big-endian", BYTES(BE "\xd8\x3d\xdc\x69\0x"), WOMAN "x", "?x" },
	{ "a lone first half", BYTES(LE "\x3d\xd8x\0"), "\ufffdx", "?x" },
	{ "a lone second half", BYTES(LE "\x69\xdcx\0"), "\ufffdx", "?x" },
	{ "a first half, then a pair", BYTES(BE "\xd8\0\xd8\x3d\xdc\x69"), "\ufffd" WOMAN, "??" },
	{ "a first half at close", BYTES(LE "x\0\x3d\xd8"), "x\ufffd", "x?" },
	{ "an odd last byte", BYTES(LE "x\0y"), "x\ufffd", "x?" },
};

TRIAL_PARAMS(utf16);

static const struct script cells[] = {
	{ "a mark composes", BYTES("a\u0308u\u0308x"), "äüx", "{e1}{f5}x" },
	{ "into a drawn glyph too", BYTES("z\u0301"), "ź" },
	{ "in UTF-16 too", BYTES(LE "a\0\x08\x03"), "ä", "{e1}" },
	{ "or else is kept for reading", BYTES("q\u0308x"), "q\u0308x", "qx" },
	{ "two are kept", BYTES("q\u0323\u0308\u0301x"), "q\u0323\u0308x", "qx" },
	{ "marks keep their order", BYTES("a\u20d7\u0308"), "a\u20d7\u0308", "a" },
	{ "it joins the last column", BYTES(ALMOST "a\u0308x"), ALMOST "ä\nx", ALMOST "{e1}\nx" },
	{ "also without wrap", BYTES(CSI "?7l" ALMOST "ta\u0308"), ALMOST "ä", ALMOST "{e1}" },
	{ "it joins across grep's colours", BYTES("a" CSI "m" CSI "K\u0308"), "ä", "{e1}" },
	{ "with nothing before, it is dropped", BYTES("\u0308a"), "a" },
	{ "it does not join across a newline", BYTES("a\n\u0308x"), "a\nx" },
	{ "nor a cell that has been erased", BYTES("a" CSI "2K\u0308"), "" },
	{ "nor one that has scrolled there", BYTES("\na" CSI "Ha" CSI "S\u0308"), "a" },
	{ "overwriting drops it", BYTES("q\u0308\rx"), "x" },
	{ "it moves with its cell", BYTES("q\u0308\r" CSI "@"), " q\u0308", " q" },
	{ "a Hangul syllable in parts", BYTES("\u1112\u1161\u11abx"), "\u1112\u1161\u11abx", "?x" },
	{ "format characters take none",
	  BYTES("a\u00ad\u200b\u200c\u200d\u200e\u202e\u2060\u2028b"), "ab" },
	{ "a wide character takes one", BYTES("\u4e0ax"), "\u4e0ax", "?x" },
	{ "a variation selector", BYTES("\u2190\ufe0fx"), "\u2190\ufe0fx", "{7f}x" },
	{ "a keycap", BYTES("1\ufe0f\u20e3x"), "1\ufe0f\u20e3x", "1x" },
	{ "a skin tone", BYTES(WOMAN TONE "x"), WOMAN TONE "x", "?x" },
	{ "a skin tone after a letter", BYTES("x" TONE), "x" TONE, "x?" },
	{ "joined emoji", BYTES(WOMAN ZWJ LAPTOP "x"), WOMAN ZWJ LAPTOP "x", "?x" },
	{ "more than fits leaves no joiner",
	  BYTES(WOMAN TONE ZWJ LAPTOP "\ufe0fx"), WOMAN TONE "x", "?x" },
	{ "a family", BYTES(WOMAN ZWJ WOMAN ZWJ WOMAN ZWJ WOMAN), WOMAN ZWJ WOMAN, "?" },
	{ "a joiner swallows no letter",
	  BYTES(WOMAN ZWJ "x" ZWJ LAPTOP), WOMAN "x" LAPTOP, "?x{00}" },
	{ "emoji side by side", BYTES(WOMAN LAPTOP), WOMAN LAPTOP, "?{00}" },
	{ "two flags", BYTES(FLAG FLAG "x"), FLAG FLAG "x", "??x" },
	{ "a flag made of tags",
	  BYTES("\U0001f3f4\U000e0067\U000e0062\U000e007fx"), "\U0001f3f4x", "?x" },
};

TRIAL_PARAMS(cells);

TRIAL_SUITE("lcd204-encoding", trial_init_on_any_clock,
	    SCRIPT_CASE(script_ansi, utf8),
	    SCRIPT_CASE(script_ansi, windows_1252),
	    SCRIPT_CASE(script_ansi, utf16),
	    SCRIPT_CASE(script_ansi, cells));
