#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Text through the device to the glass: every entry of the character tables on every ROM.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/qemu.sh"
. "$LIB/host.sh"

need python3 unicode-data
guest_begin text
guest_program font-glass -I"$TOP/tools/lib/shim" "$HERE/glass.c" "$HERE/../viewer/state.c"
cp "$HERE/samples.txt" "$ROOT"
mkdir "$ROOT/pages"
PYTHONPATH=$LIB "$HERE/pages.py" "$ROOT/pages"
for rom in $FONT_ROMS; do
	guest_overlay "rom-$rom" 0 8bit "sitronix,font-rom = \"$rom\";" \
		'compatible = "ampire,ac-204b", "sitronix,st7066u";'
done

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
