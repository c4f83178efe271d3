#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The character tables: up to date, true to Unicode, complete, and small.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/host.sh"

need netpbm perl
build_font charset_tables.h
build_font specimen.png
host_program audit "${HOST_CFLAGS[@]}" "$HERE/audit.c" "$TOP/tools/font/unicode.c" \
	"$TOP/driver/font/roms.c" "${VIEWER_ROMS[@]}"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

tables_are_current()
{
	echo "If these differ, run tools/font/update.sh."
	cmp "$BUILD/font/charset_tables.h" "$TOP/driver/font/charset_tables.h"
}

specimen_is_current()
{
	echo "If these differ, run tools/font/update.sh."
	same_picture "$BUILD/font/specimen.png" "$TOP/docs/images/specimen.png"
}

audit()
{
	"$HOST_BIN/audit" "$UNICODE_DIR" "$1"
}

# Perl's normalisation is a second opinion. A negated sign is not its base.
decompositions()
{
	perl -MUnicode::Normalize -e 'for my $code (0xa0 .. 0xd7ff, 0xf900 .. 0x1ffff) {
		next if chr($code) !~ /\p{Present_In=14.0}/ || chr($code) =~ /\pM/;
		printf "%x %x\n", $code, ord $1
			if NFKD(chr $code) =~ /^( |[^ ](?=\pM*$))(?:(?<! )[^\PM\x{338}])*$/ && ord $1 != $code;
	}' | audit decompositions
}

reads_true()
{
	"$HERE/reading.sh" | tee "$work/reading"
	awk -F ' *[|] *' 'NR > 2 {
		goal = $2 ~ /ru|uk|bg|el/ ? 97 : 100
		good += $3 > 5000 && $4 >= goal && $6 >= goal
	} END { exit good != 10 }' "$work/reading"
}

# refused MESSAGE FILE LINE...: adding the lines to that source stops the generator.
refused()
{
	rm -rf "$work/font"
	cp -r "$TOP/font" "$work/font"
	printf '%s\n' "${@:3}" >>"$work/font/$2"
	refuses "$1" "$BUILD/font/generate" "$work/font" /dev/null
}

bad_sources_are_refused()
{
	local full=('#####' '#####' '#####' '#####' '#####' '#####' '#####' '#####')

	refused '█ and ☄ have the same dots' glyphs/new.txt ☄ "${full[@]}"
	refused 'new.txt:1: U+00E9 already has an entry' glyphs/new.txt é "${full[@]}"
	refused 'expected row 8' glyphs/new.txt ☄ "${full[@]:1}"
	refused "new.txt:2: '####' is not 5 dots" glyphs/new.txt ☄ '####'
	refused 'expected a character' glyphs/new.txt U+20000
	refused 'expected a character' alike.txt 'U+D800 ☄'
	refused 'up to U+FFFF' roms/a00.txt '80 🔔'
	refused 'nothing can map to 𝐀' alike.txt '𝐀 ☄'
	refused 'do not end' alike.txt 'Α A'
	refused 'do not end' plain.txt 'б Б'
	refused 'both a glyph and a look-alike' alike.txt 'e é'
	refused 'do not end' stand-ins.txt 'é e'
	refused 'cannot map' stand-ins.txt 'a..c ☄'
	refused 'code 41 is taken' roms/a00.txt '41 ☄'
	refused 'codes run from 10 to ff' roms/a00.txt '07 ☄'
	refused 'already has an entry' compose.txt 'U+0301 eè'
	cp "$TOP/font/compose.txt" "$work/font"
	sed -i 's/%\.\.?/%..>/' "$work/font/roms/ks0073.txt"
	refuses "expects '?' at its ASCII code" "$BUILD/font/generate" "$work/font" /dev/null
}

check 'font: the committed tables match font/' tables_are_current
check 'font: the specimen sheet matches font/' specimen_is_current
check 'font: every promised character shows truly on every ROM' audit coverage
check 'font: emoji show as the symbols that they are forms of' audit emoji
check 'font: what Unicode decomposes shows as that' decompositions
check 'font: every braille pattern has its dots' audit braille
check 'font: 97% of Cyrillic and Greek letters read true on ROM a00, and all Latin ones' reads_true
check 'font: quotes, dashes and spaces need no slot' audit punctuation
check 'font: full-width and half-width forms share their codes' audit widths
check 'font: every letter, line and block has a stand-in on every ROM' audit stand-ins
check "font: compositions are Unicode's, and complete" audit compositions
check "font: the ROM tables agree with the viewer's" audit roms
check "font: the preview has the viewer's dots for each code in use" audit preview
check 'font: the ASCII that a ROM has is never drawn, wherever the ROM has it' audit ascii
check 'font: no glyph has the dots of another ASCII character' audit distinct
check 'font: controls and characters beyond the tables find nothing' audit bounds
check 'font: a wrong source is refused, with the reason' bad_sources_are_refused
