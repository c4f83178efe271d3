# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# Rough use, on a kernel that checks everything. Any report of its fails the boot.
. /lib/check.sh
. /lib/model.sh
# shellcheck source=described.sh
. /lib/described.sh

DRIVERS=/sys/bus/platform/drivers

still_works()
{
	printf '\033calive' >/dev/lcd204
	shows alive
}

# leaves OVERLAY USER TEXT
leaves()
{
	attach "$1"
	abuse "$2"
	shows "$3"
}

# survives OVERLAY USER [ROUNDS]
survives()
{
	attach "$1"
	ROUNDS=${3:-} abuse "$2"
	still_works
}

# No sequence swallows a byte of another writer, before its own is killed or after.
killed_writer()
{
	attach small
	exec 3>/dev/lcd204
	for opening in '\033' '\033[3;' '\033]204;glyph;1;' '\033P'; do
		{ printf %b "$opening"; : >/tmp/sent; exec sleep 600; } >/dev/lcd204 &
		until_there /tmp/sent
		rm /tmp/sent
		printf a >&3
		kill -9 $!
		wait
		printf b >&3
	done
	shows abababab
}

# provider_goes OVERLAY DRIVER DEVICE
provider_goes()
{
	attach "$1"
	exec 3>/dev/lcd204
	echo before >&3
	echo "$3" >"$2/unbind"
	same "$(glass)" before
	fails test -e /dev/lcd204
	contains "$({ echo after >&3; } 2>&1)" 'No such device'

	echo "$3" >"$2/bind"
	until_there /dev/lcd204
	board zero
	still_works
}

deferred_probe()
{
	fresh
	echo test-board-1 >$DRIVERS/lcd204-sim/unbind
	overlay far-pwm
	fails test -e /dev/lcd204
	contains "$(cat /sys/kernel/debug/devices_deferred)" display-0
	echo test-board-1 >$DRIVERS/lcd204-sim/bind
	until_there /dev/lcd204
	still_works
	same "$(BOARD=1 state contrast_duty)" 15
}

failing_resources()
{
	attach small-supply
	echo display-0 >$DRIVERS/lcd204/unbind
	for call in $(seq 12); do
		board fail_call "$call"
		refuses 'write error' eval "echo display-0 >$DRIVERS/lcd204/bind"
		same "$(state powered)" 0
	done
	board pwm_failing 1
	refuses 'write error' eval "echo display-0 >$DRIVERS/lcd204/bind"
	same "$(state powered)" 0
	board pwm_failing 0
	echo display-0 >$DRIVERS/lcd204/bind
	still_works
}

# One user sits in an unfinished sequence, and another floods with bad ones.
unprivileged_flood()
{
	attach 4bit
	chmod 666 /dev/lcd204
	lines=$(dmesg | wc -l)
	su nobody -c 'exec >/dev/lcd204; printf "\033]0;"; exec sleep 600' &
	holder=$!
	printf '\033[?9999h\033]204;glyph;99\a\033[0m%4000s' '' | tr ' ' '\0' >/tmp/junk
	su nobody -c 'while cat /tmp/junk; do :; done >/dev/lcd204' &
	flood=$!
	for _ in $(seq 15); do
		refuses 'not supported' su nobody -c 'cat /sys/class/misc/lcd204/contrast'
	done

	echo mine >/dev/lcd204
	shows mine
	kill $flood $holder
	wait
	[ "$(dmesg | wc -l)" -le $((lines + 1)) ]
}

no_leaks()
{
	fresh
	rmmod lcd204
	# kmemleak ignores what is younger than five seconds, and needs two looks.
	sleep 5
	echo scan >/sys/kernel/debug/kmemleak
	echo scan >/sys/kernel/debug/kmemleak
	same "$(cat /sys/kernel/debug/kmemleak)" ''
}

checkers_are_on()
{
	same "$(nproc)" 2
	grep -q 'debug_locks: *1' /proc/lockdep_stats
	grep -q ' kasan_report$' /proc/kallsyms
	grep -q ' __ubsan_handle_out_of_bounds$' /proc/kallsyms
	grep -q ' __might_sleep$' /proc/kallsyms
}

[ -e /whole ] && unbinds=200 || unbinds=50
check "24 users at once, through $unbinds unbinds" survives small storm "$unbinds"
check 'the same on I2C, through 30' survives small-i2c storm 30
check 'a bad pointer fails a write whole' leaves small bad-pointers whole
check 'a writer killed mid-sequence harms no other' killed_writer
check 'a signal interrupts a long write' survives small interrupted-write
check 'random bytes' survives small random-bytes
for wiring in 8bit 4bit backpack i2c; do
	check "a spinning real-time writer sees its text arrive: $wiring" \
		survives $wiring realtime-writer
done
check 'the GPIO chip goes first' provider_goes 4bit $DRIVERS/lcd204-sim test-board-0
check 'the PWM chip goes first' provider_goes far-pwm $DRIVERS/lcd204-sim test-board-1
check 'the expander goes first' provider_goes backpack /sys/bus/i2c/drivers/pcf857x \
	"$(basename /sys/devices/platform/test-board-0/i2c-*/*-0027)"
check 'the I2C adapter goes first' provider_goes i2c $DRIVERS/lcd204-sim test-board-0
check 'deferred probe' deferred_probe
if [ -e /whole ]; then
	check 'each allocation fails in turn' leaves small-supply failing-allocations fine
	check 'the same on I2C' leaves small-i2c failing-allocations fine
	check 'each allocation of a description fails in turn' described_allocations gpio_words
	check 'the same for one on I2C' described_allocations i2c_words
fi
check 'descriptions, removals, writers and unplugs at once' described_race
check 'loads fail while a program opens every display' failed_loads
check 'each line and the PWM fail in turn' failing_resources
check 'an unprivileged flood fills no log and shuts nobody out' unprivileged_flood
check 'nothing has leaked' no_leaks
check 'the kernel was checking all along' checkers_are_on
