# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC3028 # busybox has RANDOM
#
# Rough use of the module parameters "display" and "remove_display". guest.sh sources this.
. /lib/model.sh

# repeat COMMAND...: run it in the background, whether it fails or not, while /tmp/race is there.
repeat()
{
	while [ -e /tmp/race ]; do
		"$@" 2>/dev/null || true
	done &
}

# The race counts what succeeds, so that it cannot pass by being refused all the time.
race_add()
{
	describe "$2,size=8x2,name=$1" && echo >>"/tmp/added-$1"
}

race_remove()
{
	sleep "0.$((RANDOM % 3))$((RANDOM % 10))"
	echo "lcd204-$1" >$PARAMETERS/remove_display && echo >>"/tmp/removed-$1"
}

race_write()
{
	sleep 0.02
	cat $PARAMETERS/display >/dev/null
	# Opening /dev/NAME itself for writing would make a plain file if the device had just gone.
	{ echo text >/proc/self/fd/3; } 3<"/dev/lcd204-$1" && echo >>"/tmp/wrote-$1"
}

race_is_done()
{
	for count in added-pins added-bus removed-pins removed-bus wrote-pins wrote-bus; do
		[ -e "/tmp/$count" ] && [ "$(wc -l <"/tmp/$count")" -ge 5 ] || return 1
	done
}

# Displays are added, written to and removed, while their board is unplugged and plugged in.
described_race()
{
	fresh
	load lcd204
	board size 8 2
	: >/tmp/race
	trap 'rm -f /tmp/race' EXIT
	repeat race_add pins "$(gpio_words)"
	repeat race_add bus "$(i2c_words),pin_map=common"
	for name in pins bus; do
		repeat race_remove $name
		repeat race_write $name
	done

	rounds=0
	until [ $((rounds += 1)) -gt 15 ] && race_is_done; do
		[ $rounds -lt 200 ]
		sleep "0.$((RANDOM % 8))"
		echo test-board-0 >"$DRIVERS/lcd204-sim/unbind"
		echo test-board-0 >"$DRIVERS/lcd204-sim/bind"
	done
	rm /tmp/race
	wait

	for name in pins bus; do
		echo lcd204-$name >$PARAMETERS/remove_display || true
	done
	same "$(cat $PARAMETERS/display)" ''
	fresh
	describe "$(gpio_words)"
	still_works
	echo lcd204 >$PARAMETERS/remove_display
}

# described_allocations WORDS: that function prints the description.
described_allocations()
{
	fresh
	load lcd204
	[ "$1" = gpio_words ] || board fit common
	describe "$($1),size=8x2"
	DESCRIPTION=$(cat $PARAMETERS/display) abuse failing-descriptions
	board zero
	still_works
	echo lcd204 >$PARAMETERS/remove_display
}

open_whatever_appears()
{
	for device in /dev/lcd204*; do
		[ -c "$device" ] && { echo "$device" >>/tmp/opened && sleep 1; } 3<"$device"
	done
}

# The kernel frees a module whose load has failed, even under an open file.
failed_loads()
{
	fresh
	rmmod lcd204
	BOARD=1 overlay second
	: >/tmp/race
	: >/tmp/opened
	trap 'rm -f /tmp/race' EXIT
	repeat open_whatever_appears
	for bad in size=17 i2c_bus=99 "$(gpio_words)"; do
		refuses insmod load lcd204 "display=$(gpio_words)" "display=$(i2c_words)" "display=$bad"
	done
	same "$(cat /tmp/opened)" ''

	load lcd204
	sleep 1
	rm /tmp/race
	wait
	contains "$(cat /tmp/opened)" /dev/lcd204
}
