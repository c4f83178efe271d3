# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The test boards, for scripts in the guest. BOARD, 0 by default, chooses one.

SIM=/sys/kernel/debug/lcd204-sim

# load MODULE [PARAMETER...]: insmod it, unless it is there.
load()
{
	! grep -q "^$(echo "$1" | tr - _) " /proc/modules || return 0
	module=$1
	shift
	insmod "/modules/$module.ko" "$@"
}

# board COMMAND [NUMBER...]
board()
{
	echo "$*" >"$SIM/${BOARD:-0}/control"
}

# overlay NAME
overlay()
{
	dd if="/overlays/$1.dtbo" of="$SIM/${BOARD:-0}/overlay" bs=16k status=none
}

# bare_bus: the sysfs folder of the adapter that "board fit" puts a backpack on.
bare_bus()
{
	dirname "$(grep -lx "lcd204-sim-${BOARD:-0}-bare" /sys/bus/i2c/devices/i2c-*/name)"
}

# fresh: no overlays, and both modules as if new.
fresh()
{
	load lcd204-sim
	for each in 1 0; do
		BOARD=$each board remove
	done
	for each in 1 0; do
		BOARD=$each board reset
	done
}

# attach [NAME]: a fresh /dev/lcd204 from that overlay, 8bit by default. The
# board is set up to match the words "backpack", "i2c", "supply" and "small" in its name.
attach()
{
	fresh
	load lcd204
	case ${1:-} in *backpack*) board backpack ;; esac
	case ${1:-} in *i2c*) board fit common ;; esac
	case ${1:-} in *supply*) board power 0 ;; esac
	case ${1:-} in *small*) board size 8 2 ;; esac
	overlay "${1:-8bit}"
	[ -c /dev/lcd204 ]
}

# settle [DEVICE]: wait until the glass is current.
settle()
{
	dd if=/dev/null of="${1:-/dev/lcd204}" conv=fsync,notrunc status=none
}

# until_there FILE: wait ten seconds at most.
until_there()
{
	for _ in $(seq 100); do
		[ ! -e "$1" ] || return 0
		sleep 0.1
	done
	return 1
}

# glass: what the module shows now; see sim_board_text().
glass()
{
	cat "$SIM/${BOARD:-0}/glass"
}

# state KEY
state()
{
	sed -n "s/^$1 //p" "$SIM/${BOARD:-0}/state"
}

# shows ROW...: once /dev/lcd204 has settled, the glass has just these rows, and
# no timing limit has been broken.
shows()
{
	settle /dev/lcd204 && same "$(glass)" "$(printf '%s\n' "$@")" &&
		same "$(state violations)" 0
}

# suspend_devices: go through every device's callbacks, and wake up at once.
suspend_devices()
{
	# Or the kernel would spin for five seconds.
	echo 0 >/sys/module/suspend/parameters/pm_test_delay
	echo devices >/sys/power/pm_test
	echo freeze >/sys/power/state
}

PARAMETERS=/sys/module/lcd204/parameters

# describe DESCRIPTION: add that display through the module parameter.
describe()
{
	echo "$1" >$PARAMETERS/display
}

# gpio_words, i2c_words: a description of the board's 4-bit wiring, or of its bare adapter.
gpio_words()
{
	echo "gpio_chip=test-board-${BOARD:-0},pin_rs=8,pin_en=10,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7"
}

i2c_words()
{
	echo "i2c_bus=$(bare_bus | sed 's/.*-//')"
}
