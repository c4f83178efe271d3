#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The charlcd dialect against the kernel's own driver. CHARLCD_STREAMS sets how
# many streams each shape gets.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/qemu.sh"

streams=${CHARLCD_STREAMS:-250}
[[ $streams =~ ^[1-9][0-9]*$ ]] || die "CHARLCD_STREAMS must be a whole number above 0"

need python3
guest_begin charlcd
guest_program charlcd-diff -I"$TOP/tools/lib/shim" "$HERE/main.c" "$HERE/../viewer/state.c"
mkdir "$ROOT/streams"
for shape in 20x4 16x4 16x2 40x2; do
	size="display-width-chars = <${shape%x*}>; display-height-chars = <${shape#*x}>;"
	guest_overlay "$shape-0" 0 8bit "$size"
	guest_overlay "$shape-1" 1 8bit 'compatible = "hit,hd44780";' "$size"
	"$HERE/streams.py" "${shape%x*}" "${shape#*x}" "$streams" >"$ROOT/streams/$shape"
done

# hd44780 spins through its delays, so slower instructions make a shorter run.
QEMU_CLOCK=(-smp 1 -icount 'shift=6,sleep=off')
guest_test "$HERE/guest.sh" $((300 + streams))
