#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: [ROWS='GLOB...'] run.sh
#
# Measure lcd204 beside the kernel's hd44780; docs/performance.md has the method.
# ROWS chooses rows of rows.sh by name. Targets that need other rows are then left out.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/qemu.sh"

raw=$BUILD/bench.txt
read -ra globs <<<"${ROWS:-*}"

# For each time of an instruction in ns, the commands that a guest of that speed runs.
steps=() scripts=()
SHIFTS=([1]=0 [2]=1 [4]=2 [8]=3)

chosen()
{
	local glob

	for glob in "${globs[@]}"; do
		# shellcheck disable=SC2053 # it is a glob
		[[ $1 != $glob ]] || return 0
	done
	return 1
}

# row NAME WIRING STREAMS [OPTION=VALUE...]: rows.sh describes this.
row()
{
	local name=$1 wiring=$2 streams=$3 driver display stream commands
	local rival='' ns=1 khz=190 model=ideal board='' node='' i2c_khz=100 wire=0

	chosen "$name" || return 0
	[ $# = 3 ] || local "${@:4}"
	commands="khz $khz;i2c_khz $i2c_khz $i2c_khz;$board"
	[ "$model" = harsh ] || commands="ideal;$commands"

	[[ $wiring == *=* ]] || guest_overlay "$name-lcd204" 0 "$wiring" "$node"
	[ -z "$rival" ] || guest_overlay "$name-hd44780" 0 "$wiring" "$GUEST_RIVAL"
	for driver in ${rival:+hd44780} lcd204; do
		[[ $wiring == *=* ]] && display=$wiring || display=$name-$driver
		steps[ns]+="start $display '$commands'"$'\n'
		for stream in $streams; do
			echo "row $name $stream $driver $ns $khz $i2c_khz $wire" >>"$raw"
			steps[ns]+="frames $name $stream $driver"$'\n'
		done
	done
}

# extra FUNCTION: a measurement of guest.sh's that is not of frames.
extra()
{
	! chosen "$1" || steps[1]+=$1$'\n'
}

# script NAME: NAME.sh measures by itself, and prints a line with a verdict for each target.
script()
{
	! chosen "$1" || scripts+=("$1")
}

guest_begin bench
guest_program measure "$HERE/measure.c"
: >"$raw"
. "$HERE/rows.sh"
guest_overlay supply-40x4 0 8bit "$GUEST_PWMS" 'vdd-supply = <&sim_vdd>;' "$WIDE"
[ -n "${steps[*]}${scripts[*]}" ] || die "ROWS matches no row of $HERE/rows.sh"

for ns in "${!steps[@]}"; do
	say "Measuring at $ns ns an instruction"
	QEMU_CLOCK=(-smp 1 -icount "shift=${SHIFTS[ns]},sleep=off")
	cat "$HERE/guest.sh" - <<<"${steps[ns]}" >"$GUEST/main"
	guest_boot "$GUEST/main" 1500
	guest_verdict "$GUEST/log" >&2 || die "$(sed '/^guest: kernel log/,$d' "$GUEST/log" | tail)"
	grep -aE '^(frame|flood|memory|idle) ' "$GUEST/log" >>"$raw"
done

for name in "${scripts[@]}"; do
	say "Measuring with $name.sh"
	"$HERE/$name.sh" | sed -E 's/^(.*): (met|missed)$/\2: \1/; s/^missed/MISSED/' |
		grep -E '^(met|MISSED): ' >>"$raw" || echo "MISSED: $name.sh has failed" >>"$raw"
done

# size NAME FILE...: the text and data of those files together.
size()
{
	echo "size $1 $("${CROSS_COMPILE}size" -t "${@:2}" | awk 'END { print $4 }')" >>"$raw"
}

size lcd204 "$MODULES/lcd204.ko"
size hd44780 "$ROOT"/modules/{charlcd,hd44780_common,hd44780}.ko
size tables "$MODULES/driver/font/charset.o"

awk -v partial="${ROWS:+1}" -f "$HERE/report.awk" -f "$HERE/targets.awk" "$raw" ||
	die "a target was missed"
