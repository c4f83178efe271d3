# SPDX-License-Identifier: GPL-2.0-only
#
# Print a random stream for the variable seed: text in many scripts, glyphs, moves and edits.
function pick(count)
{
	seed = (seed * 75 + 74) % 65537
	return seed % count
}

BEGIN {
	texts = split("a g Q 7 % \\ ~ ° ä é ñ ß Ł ő € ж Я щ Δ λ ψ ア ン ← ↑ ♥ ✓ █ ▌ ┌ ┼ 漢 🦊 " \
		"\356\200\200 \356\200\201 \314\201 \351 word", text, " ")
	controls = split("\n,\r,\t,\b,\0337,\0338,\033M,\033[?25h,\033[?12h,\033[?7l,\033[?7h," \
		"\033[4h,\033[4l,\033(0,\033(B", control, ",")
	for (i = 0; i < 500; i++) {
		kind = pick(20)
		if (kind == 0)
			printf "\033[%d;%d%s", pick(5), pick(41), substr("HHHHABCDKXP@LMr", pick(15) + 1, 1)
		else if (kind == 1)
			printf "%s", control[pick(controls) + 1]
		else if (kind == 2 && i < 200)
			printf "\033]204;glyph;%d;0e1f%04x%04x1104\a", pick(2), pick(8192), pick(8192)
		else
			printf "%s", text[pick(texts) + 1]
	}
}
