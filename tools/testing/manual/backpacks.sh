# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: the descriptions and the overlays of backpack.md.

. /lib/check.sh
. /lib/model.sh

# fitted NAME ADDRESS COLUMNS ROWS: the board has that module, and the driver is loaded afresh.
fitted()
{
	[ ! -d /sys/module/lcd204 ] || rmmod lcd204
	fresh
	board fit "$1" "$2"
	board size "$3" "$4"
	load lcd204
}

text_and_light_work()
{
	printf 'one\ntwo' >/dev/lcd204
	shows one two
	same "$(state backlight)" 100
	echo 0 >/sys/class/misc/lcd204/backlight
	same "$(state backlight)" 0
}

# described TEXT NAME ADDRESS COLUMNS ROWS: the words in the page's row with TEXT suit that module.
described()
{
	words=$(grep -F "$1" /backpack.md | awk -F '`' '{ print $(NF - 1) }' | sed 's/^i2c_bus=1,//')
	shift
	fitted "$@"
	describe "$(i2c_words),$words"
	text_and_light_work
}

# The event of a key has its type, code and value after 16 bytes of time, or 8 on a 32-bit system.
plate_has_buttons()
{
	fitted mcp23017 0x20 16 2
	overlay adafruit-plate
	sleep 1
	text_and_light_work

	exec 3</dev/input/event0
	size=$(($(uname -m | grep -c 64) * 8 + 16))
	pins=1
	for code in 28 106 108 103 105; do
		for value in 1 0; do
			board press $((pins * value))
			same "$(timeout 2 dd bs=$((2 * size)) count=1 status=none <&3 |
				od -An -tu2 -j $((size - 8)) -N 6 | xargs)" "1 $code $value"
		done
		pins=$((pins * 2))
	done
	shows one two
}

shifter_works()
{
	fitted 74hc595 0 20 4
	overlay 74hc595
	sleep 1
	text_and_light_work
}

check 'a Grove module by its board' described 'a [*native* module]' grove 0x3e 16 2
check 'a PCA9554' described 'with a PCA9554' pca9554 0x27 20 4
check 'a clone of the plate' described 'a clone of' plate-clone 0x20 16 2
check "RPLCD's MCP23017" described "RPLCD's manual" rplcd 0x20 20 4
if [ -d /sys/bus/platform/drivers/gpio-keys-polled ]; then
	check 'the plate works with its five buttons' plate_has_buttons
	check 'a 74HC595 works on SPI' shifter_works
else
	skip 'the two overlays' 'this kernel lacks the drivers that they use'
fi
