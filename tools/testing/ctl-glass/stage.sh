#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Each command of lcd204ctl, judged on the glass.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/qemu.sh"
. "$LIB/host.sh"

need cpp
seed=0
guest_begin ctl
guest_install_tools
guest_overlay read-back 0 8bit 'sitronix,read-back;'
guest_overlay disabled 0 8bit 'compatible = "winstar,ws0010"; status = "disabled";'
guest_overlay bad-rom 0 8bit 'sitronix,font-rom = "a01";'
guest_overlay bad-width 0 8bit 'display-width-chars = <0>;'
guest_overlay bad-second 1 8bit 'display-width-chars = <0>;'
guest_overlay 8x1 0 4bit 'display-width-chars = <8>; display-height-chars = <1>;'
guest_overlay 16x2 0 4bit 'display-width-chars = <16>; display-height-chars = <2>;'
guest_overlay 20x4 0 4bit
guest_overlay 40x4 0 4bit 'display-width-chars = <40>; enable-gpios = <&sim 10 0>, <&sim 12 0>;'
guest_overlay 16x1 0 4bit 'display-width-chars = <16>; display-height-chars = <1>;' \
	'sitronix,split-row;'

dtc -q -o "$ROOT/overlays/contested.dtbo" - <<<'/dts-v1/; /plugin/; &sim0_bare {
	display@27 { compatible = "sitronix,st7066u"; reg = <0x27>; };
	relays@27 { compatible = "relays"; reg = <0x27>; };
};'
(
	. "$TOP/tools/install/overlay.sh"
	# The fragments for PWM stay dormant, but the kernel wants a node for each of their labels.
	compile_overlay "$TOP/dts-overlays/lcd204-i2c.dtso" "$ROOT/overlays/pi-i2c.dtbo" \
		-D{i2c1,gpio,pwm}=sim0_bare
	# The bus is on, and a running kernel warns of a property added to a node that it booted with.
	fdtput -d "$ROOT/overlays/pi-i2c.dtbo" /fragment@0/__overlay__ status
)
mkdir "$ROOT/streams"
for rom in $FONT_ROMS; do
	for size in 8x1 16x2 20x4 40x4; do
		LC_ALL=C awk -v seed=$((++seed)) -f "$HERE/stream.awk" >"$ROOT/streams/$seed-$size-$rom"
	done
done
echo "$FONT_ROMS" >"$ROOT/roms"
guest_run_tests doctor described i2c text graphics controls pages

# The model's glass, read as each ROM would show it, must lead to that ROM in the doctor's key.
key_names_the_rom()
{
	local rom seen

	for rom in $FONT_ROMS; do
		seen=$(sed -n 's/^state: //p' "$GUEST/log" | "$HOST_BIN/lcd204-viewer" --rom "$rom" --text - |
			sed -n 's/.*ROM \([^ ]*\) .*/\1/p')
		# These two have one table, and the controller tells which it is.
		[[ $rom != @(st7032|us2066) ]] || rom='st7032 us2066'
		same "$(awk -v seen="$seen" '$1 == "doctor:" && $2 != "[ROM" && $3 == seen { print $2 }' \
			"$GUEST/log" | xargs)" "$rom"
	done
}
build_viewer
check "the doctor's key tells the ROMs apart" key_names_the_rom

viewer_reads_both_halves()
{
	same "$(sed -n 's/^40x4: //p' "$GUEST/log" | COLUMNS=124 "$HOST_BIN/lcd204-viewer" - |
		sed -nE 's/^│ {100,}([^ ]+) +│$/\1/p' | xargs)" '⠉⠉⠁ ⠁'
}
check "the viewer draws the model's 40x4 with each half's glyphs" viewer_reads_both_halves

# The viewer draws the model's RAM with its own ROM tables. Both drawings have every dot.
preview_agrees()
{
	local stream size rom drawn

	export COLUMNS=250
	for stream in "$ROOT"/streams/*; do
		IFS=- read -r _ size rom <<<"${stream##*/}"
		echo "$stream"
		drawn=$("$HOST_BIN/lcd204ctl" preview --size "$size" --rom "$rom" <"$stream")
		same "${drawn%$'\n light'*}" \
			"$(sed -n "s/^${stream##*/}: //p" "$GUEST/log" | "$HOST_BIN/lcd204-viewer" --rom "$rom" -)"
	done
}
build_lcd204ctl
check "the preview and the glass agree on $seed random streams" preview_agrees
