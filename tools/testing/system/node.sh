# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# A display from a node, as a person uses it.
. /lib/check.sh
. /lib/model.sh

SYS=/sys/class/misc/lcd204

overlay_then_insmod()
{
	fresh
	overlay 8bit
	same "$(glass)" '(dark)'
	refuses 'nvalid argument' load lcd204 dialect=vt100
	load lcd204
	same "$(glass)" ''
	for word in one two three four; do
		echo $word >/dev/lcd204
	done
	sleep 0.1
	same "$(glass | xargs)" 'one two three four'
	echo five >>/dev/lcd204
	shows two three four five
}

spliced()
{
	attach
	{ seq 3000; echo 'ö sent'; } >/tmp/text
	splice </tmp/text >/dev/lcd204
	echo spliced | splice >/dev/lcd204
	echo appended | splice >>/dev/lcd204
	shows 3000 '{ef} sent' spliced appended
}

second_display()
{
	attach
	BOARD=1 board size 16 2
	BOARD=1 overlay second
	same "$(winsize </dev/lcd204), $(winsize </dev/lcd204-1)" '4 20, 2 16'
	same "$(cat $SYS-1/rows $SYS-1/columns | xargs)" '2 16'
}

unload()
{
	attach
	exec 3>/dev/lcd204
	refuses 'temporarily unavailable' rmmod lcd204
	board remove
	exec 3>&-
	overlay 8bit
	seq 100 >/dev/lcd204
	rmmod lcd204
	fails test -e /dev/lcd204
	same "$(glass)" "$(seq 97 100)"
	load lcd204 dialect=charlcd
	same "$(cat $SYS/dialect) $(state backlight) $(state contrast_duty)" 'charlcd 100 15'
}

# gpiolib takes such a line for one of a chip that has yet to appear.
no_such_line()
{
	fresh
	overlay no-such-line
	fails test -e /dev/lcd204
	contains "$(cat /sys/kernel/debug/devices_deferred)" 'rs-gpios: entry 0 must be a free line'
}

counters()
{
	attach
	board zero
	before=$(sed -n 's/^transfers //p' /sys/kernel/debug/lcd204/lcd204)
	echo hello >/dev/lcd204
	shows hello
	same "$(sed -n 's/^transfers //p' /sys/kernel/debug/lcd204/lcd204)" \
		$((before + $(state instructions) + $(state data_writes)))
}

system_sleep()
{
	attach "$1"
	echo 40 >$SYS/brightness
	printf 'asleep\033[?25h' >/dev/lcd204
	shows asleep
	board zero
	suspend_devices
	shows asleep
	same "$(state cursor_at), $(state backlight), $(state contrast_duty)" '0 6, 40, 15'
	# Only a controller that lost its power has so much to be told anew.
	[ "$(state cell_changes)" -gt 40 ]
}

check 'apply an overlay, insmod, and four echoes show four lines' overlay_then_insmod
check 'sendfile and splice write' spliced
check 'a second display tells its own size' second_display
check 'a line that does not exist is named' no_such_line
check 'debugfs counts what the panel received' counters
for wiring in supply i2c-supply; do
	check "system sleep cuts the supply and loses nothing: $wiring" system_sleep $wiring
done
check 'rmmod waits for open files and delivers the last text, and insmod starts afresh' unload
