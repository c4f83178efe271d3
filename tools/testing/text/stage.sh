#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Text through the device to the glass: every entry of the character tables on every ROM, and
# one file in the forms in which people save it.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/qemu.sh"
. "$LIB/host.sh"

guest_begin text
guest_program font-glass "$HERE/glass.c" "$TOP"/tools/font/{source,lines}.c \
	"$HERE/../viewer/state.c" "${VIEWER_ROMS[@]}"
cp -r "$TOP/font" "$HERE/samples.txt" "$ROOT"
build_font decomposed.txt
cp "$DECOMPOSED" "$ROOT/decomposed.txt"
for rom in $FONT_ROMS; do
	guest_overlay "rom-$rom" 0 8bit "sitronix,font-rom = \"$rom\";" \
		'compatible = "ampire,ac-204b", "sitronix,st7066u";'
done

need perl
mkdir "$ROOT/forms"
cd "$ROOT/forms"
printf '%s\n' 'Zürich 21.5°C, föhn' 'Crème brûlée: 5 €/pc' 'Señor Åke, 3 µm' 'Open: the old café' >UTF-8
sed 's/$/\r/' UTF-8 >UTF-8,CRLF
head -c -1 UTF-8 >UTF-8,no-final-newline
perl -CS -MUnicode::Normalize -pe '$_ = NFD($_)' <UTF-8 >UTF-8,decomposed
iconv -f UTF-8 -t WINDOWS-1252 UTF-8 >Windows-1252
# This one ends in a byte that could begin a UTF-8 character.
head -c -1 Windows-1252 >Windows-1252,no-final-newline
printf '\357\273\277' | cat - UTF-8 >UTF-8,marked
iconv -f UTF-8 -t utf-16le UTF-8,marked >UTF-16LE
iconv -f UTF-8 -t utf-16be UTF-8,marked >UTF-16BE
sed 's/$/\r/' UTF-8,marked | iconv -f UTF-8 -t UTF-16LE >UTF-16LE,CRLF

# On so slow a CPU the driver never has to sleep between bytes, which halves the work.
QEMU_CLOCK=(-smp 1 -icount 'shift=5,sleep=off')
guest_test "$HERE/guest.sh"

picture_is_true()
{
	sed -n 's/^sample: //p' "$GUEST/log" | "$HOST_BIN/lcd204-viewer" --png "$GUEST/sample.png" -
	echo "If these differ and the first is right, copy it over the second."
	same_picture "$GUEST/sample.png" "$TOP/docs/images/sample.png"
}

build_viewer
check "text: the manual's picture is what the glass shows" picture_is_true
