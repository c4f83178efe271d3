# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The module parameters "display" and "remove_display".
. /lib/check.sh
. /lib/model.sh

BOARDS=/sys/bus/platform/drivers/lcd204-sim

# afresh COMMAND...: run it with the driver newly loaded, both boards as new, and an empty log.
afresh()
{
	[ ! -d /sys/module/lcd204 ] || rmmod lcd204
	fresh
	dmesg -c >/dev/null
	load lcd204
	"$@"
}

# echo_shows NAME: what is written to /dev/NAME reaches the glass of the board.
echo_shows()
{
	[ -c "/dev/$1" ]
	printf '\033chello %s' "${1#lcd204}" >"/dev/$1"
	settle "/dev/$1"
	same "$(glass)" "$(echo "hello ${1#lcd204}" | sed 's/ *$//')"
	same "$(state violations)" 0
}

devices()
{
	find /dev -name 'lcd204*' | sort | xargs
}

claimed_lines()
{
	sed -n '/test-board-0/,/^$/p' /sys/kernel/debug/gpio | grep -cE '\| *(rs|rw|enable|data|backlight) *\)' || true
}

nothing_is_left()
{
	same "$(devices), $(claimed_lines), $(cat $PARAMETERS/display)" ', 0, '
	same "$(find /sys/bus/platform/devices "$(bare_bus)/" -name 'lcd204.*' -o -name '*-00[23]?')" ''
}

pins_give_a_display()
{
	describe "$1"
	echo_shows lcd204
	same "$(claimed_lines)" "$2"
}

at_load()
{
	rmmod lcd204
	BOARD=1 board size 16 2
	BOARD=1 board fit common 0x3f
	load lcd204 "display=$(gpio_words)" "display=$(BOARD=1 i2c_words),addr=3F,size=1602,name=hall"
	BOARD=1 board zero
	echo_shows lcd204
	BOARD=1 echo_shows lcd204-hall
	same "$(cat $PARAMETERS/display)" "size=20x4,$(gpio_words)
name=hall,$(BOARD=1 i2c_words),addr=0x3f,size=16x2"
}

# refused_at_load DESCRIPTION ERROR LOGGED: the displays before it never get their files.
refused_at_load()
{
	rmmod lcd204
	BOARD=1 overlay second
	refuses "$2" load lcd204 "display=$(gpio_words),name=hall" "display=$1"
	contains "$(dmesg)" "$3"
	lacks "$(dmesg)" 'display is /dev'
	same "$(devices), $(claimed_lines)" ', 0'
}

two_backpacks_differ()
{
	board size 24 2
	board fit mjkdz
	BOARD=1 board size 8 2
	BOARD=1 board fit mcp23008 0x20
	BOARD=1 describe "$(BOARD=1 i2c_words),addr=20,size=8x2,pin_map=mcp23008,name=door"
	describe "$(i2c_words),size=24x2,pin_map=mjkdz,name=hall"
	board zero
	BOARD=1 board zero
	for name in door hall; do
		printf 'abcdefghijklmnopqrstuvwxyz' >/dev/lcd204-$name
		settle /dev/lcd204-$name
	done
	same "$(glass)" "$(printf 'abcdefghijklmnopqrstuvwx\nyz')"
	same "$(BOARD=1 glass)" "$(printf 'qrstuvwx\nyz')"
}

a_name_is_everywhere()
{
	describe "$(gpio_words),pin_bl=11,name=hall"
	same "$(devices)" /dev/lcd204-hall
	same "$(cat /sys/class/misc/lcd204-hall/description)" "$(cat $PARAMETERS/display)"
	grep '^frames' /sys/kernel/debug/lcd204/lcd204-hall
	same "$(state backlight)" 100
	echo 0 >/sys/class/leds/lcd204-hall::backlight/brightness
	settle /dev/lcd204-hall
	same "$(state backlight)" 0

	# A named display takes no number from the others.
	describe "$(BOARD=1 gpio_words)"
	BOARD=1 echo_shows lcd204
}

light_may_be_active_low()
{
	describe "$(gpio_words),pin_bl=11,bl_active_low"
	same "$(cat /sys/class/misc/lcd204/backlight) $(state backlight)" '1 0'
}

two_controllers()
{
	board size 40 4
	describe "$(gpio_words),pin_en2=12,size=4004"
	printf '1\n2\n3\n4' >/dev/lcd204
	shows 1 2 3 4
}

removed_while_open()
{
	board fit common
	describe "$(i2c_words),name=hall"
	describe "$(BOARD=1 gpio_words)"
	exec 3>/dev/lcd204-hall 4>/dev/lcd204
	printf last >&3
	for name in lcd204-hall lcd204; do
		echo $name >$PARAMETERS/remove_display
	done
	same "$(glass)" last
	refuses 'No such device' eval 'echo more >&3'
	refuses 'No such device' eval 'echo more >&4'
	nothing_is_left

	describe "$(i2c_words),name=hall"
	board zero
	echo_shows lcd204-hall
}

only_described_displays_are_removed()
{
	overlay 4bit
	refuses 'No such device' eval "echo lcd204 >$PARAMETERS/remove_display"
	contains "$(dmesg)" "needs a described display's name"
	echo_shows lcd204
}

# is_refused DESCRIPTION ERROR LOGGED
is_refused()
{
	refuses "$2" describe "$1"
	contains "$(dmesg)" "$3"
	nothing_is_left
	same "$(state gpio_calls) $(state i2c_transfers)" '0 0'
}

# clashes DESCRIPTION ERROR LOGGED: with two displays that are there, and go on working.
clashes()
{
	BOARD=1 board fit common
	describe "$(gpio_words),name=hall"
	describe "$(BOARD=1 i2c_words)"
	BOARD=1 board zero
	before=$(cat $PARAMETERS/display)
	refuses "$2" describe "$1"
	contains "$(dmesg)" "$3"
	same "$(cat $PARAMETERS/display)" "$before"
	echo_shows lcd204-hall
	BOARD=1 echo_shows lcd204
}

only_root_may_write()
{
	refuses 'ermission denied' su nobody -c "echo $(gpio_words) >$PARAMETERS/display"
	refuses 'ermission denied' su nobody -c "echo lcd204 >$PARAMETERS/remove_display"
}

at_most_16()
{
	for address in 20 21 22 23 24 25 26 27 38 39 3a 3b 3c 3d 3e 3f; do
		describe "$(i2c_words),addr=0x$address"
	done
	refuses 'No space left' describe "$(gpio_words)"
	same "$(grep -c . $PARAMETERS/display)" 16
	echo lcd204-7 >$PARAMETERS/remove_display
	describe "$(gpio_words)"
	echo_shows lcd204-7
}

a_later_chip_is_waited_for()
{
	echo test-board-0 >$BOARDS/unbind
	describe "$1,name=late"
	describe "$1,name=cancelled"
	same "$(devices)" ''
	contains "$(cat /sys/kernel/debug/devices_deferred)" 'pin_rs waits for'
	echo lcd204-cancelled >$PARAMETERS/remove_display
	echo test-board-0 >$BOARDS/bind
	until_there /dev/lcd204-late
	echo_shows lcd204-late
	same "$(grep -c . $PARAMETERS/display)" 1
}

# goes_with_its_board WORDS: that function prints the description.
goes_with_its_board()
{
	[ "$1" = gpio_words ] || board fit common
	describe "$($1),name=hall"
	exec 3>/dev/lcd204-hall
	echo test-board-0 >$BOARDS/unbind
	refuses 'No such device' eval 'echo more >&3'
	same "$(devices)" ''
	[ "$1" = gpio_words ] || same "$(cat $PARAMETERS/display)" ''

	echo test-board-0 >$BOARDS/bind
	if [ "$1" = gpio_words ]; then
		until_there /dev/lcd204-hall
		echo_shows lcd204-hall
	fi
	# A script may describe it again all the same.
	describe "$($1),name=hall"
	board zero
	echo_shows lcd204-hall
	same "$(grep -c . $PARAMETERS/display)" 1
}

# unbound_is_kept WORDS BUS
unbound_is_kept()
{
	[ "$1" = gpio_words ] || board fit common
	describe "$($1)"
	listed=$(cat $PARAMETERS/display)
	device=$(basename "$(readlink /sys/class/misc/lcd204/device)")
	echo "$device" >"/sys/bus/$2/drivers/lcd204/unbind"
	same "$(su nobody -c "cat $PARAMETERS/display")" "$listed"
	describe "$(BOARD=1 gpio_words)"
	same "$(devices)" /dev/lcd204-1
	echo "$device" >"/sys/bus/$2/drivers/lcd204/bind"
	board zero
	echo_shows lcd204

	echo "$device" >"/sys/bus/$2/drivers/lcd204/unbind"
	echo lcd204 >$PARAMETERS/remove_display
	echo lcd204-1 >$PARAMETERS/remove_display
	nothing_is_left
}

every_display_is_listed()
{
	long=$(gpio_words | sed "s/test-board-0/$(printf %0400d 0 | tr 0 x)/")
	for _ in 1 2 3 4 5 6 7 8; do
		describe "$long"
	done
	refuses 'No space left' describe "$long"
	same "$(grep -c . $PARAMETERS/display)" 8
}

unwired_pins_are_not_driven()
{
	board fit common
	describe "$(i2c_words),pin_map=common,pin_rw=GND,pin_bl=None"
	board zero
	echo_shows lcd204
	same "$(state backlight)" 0
	refuses 'not supported' cat /sys/class/misc/lcd204/backlight
}

# cut prints through stdio, which holds its lines back unless they go to a terminal.
# Without its path, busybox would run it inside the shell, whose stdio is set up already.
lines_arrive_with_tty()
{
	describe "$(gpio_words)"
	exec 3>/dev/lcd204
	fails test -t 3
	{ echo held; sleep 1; glass >/tmp/seen; true; } | /bin/cut -c 1-9 >&3
	same "$(cat /tmp/seen)" ''
	echo 1 >/sys/class/misc/lcd204/tty
	{ echo printed; sleep 1; glass >/tmp/seen; true; } | /bin/cut -c 1-9 >&3
	same "$(xargs </tmp/seen)" 'held printed'
	describe "$(BOARD=1 gpio_words),tty"
	exec 4>/dev/lcd204-1
	test -t 4
}

# stops_soon COMMAND...: with 16 displays on a stuck bus, each with text to send.
stops_soon()
{
	for address in 20 21 22 23 24 25 26 27 38 39 3a 3b 3c 3d 3e 3f; do
		describe "$(i2c_words),addr=0x$address,pin_map=common"
	done
	board stuck 1
	for device in /dev/lcd204*; do
		echo text >"$device"
	done
	sleep 4
	read -r before _ <$SIM/0/clock
	"$@"
	read -r after _ <$SIM/0/clock
	echo "took $((after - before)) us"
	[ $((after - before)) -le 5000000 ]
}

delete_device_takes_one_too()
{
	describe "$(i2c_words)"
	echo 0x27 >"$(bare_bus)/delete_device"
	nothing_is_left
}

rmmod_removes_all()
{
	describe "$(gpio_words)"
	describe "$(i2c_words)"
	describe "$(gpio_words | sed 's/test-board-0/absent/')"
	same "$(grep -c . $PARAMETERS/display)" 3
	rmmod lcd204
	load lcd204
	nothing_is_left
}

load lcd204-sim
gpio=$(gpio_words)
i2c=$(i2c_words)
labelled=$(echo "${gpio#*,}" | sed 's/=/=test-board-0:/g')
named=pin_rs=BOARD0_RS,pin_en=BOARD0_E$(printf ',pin_d%s=BOARD0_DB%s' 4 4 5 5 6 6 7 7)

check 'pins by number, and no other is claimed' afresh pins_give_a_display "$gpio" 6
check 'pins as LABEL:N' afresh pins_give_a_display "$labelled" 6
check "pins by their lines' names" afresh pins_give_a_display "$named" 6
check 'R/W and the light may be said to be unwired' \
	afresh pins_give_a_display "$gpio,pin_rw=GND,pin_bl=None" 6
check "that clears a pin map's pins" afresh unwired_pins_are_not_driven
check 'with tty, lines arrive as they are printed' afresh lines_arrive_with_tty
check 'eight data pins' afresh pins_give_a_display "$gpio,pin_d0=0,pin_d1=1,pin_d2=2,pin_d3=3" 10
check 'R/W, and reading back' afresh pins_give_a_display "$gpio,pin_rw=9,read_back" 7
check 'a second E' afresh two_controllers
check 'a light that is active low' afresh light_may_be_active_low
check 'two displays at load' afresh at_load
check 'a wrong one fails the load' afresh refused_at_load size=17 'nvalid argument' 'size must be'
check 'so does a pin in use' afresh refused_at_load "$gpio" busy 'pin_rs must be a free line'
check 'two backpacks differ in size and pin map' afresh two_backpacks_differ
check 'a name is in /dev, sysfs, the LEDs and debugfs' afresh a_name_is_everywhere
check 'remove_display with files open' afresh removed_while_open
check "remove_display leaves a node's display" afresh only_described_displays_are_removed
check 'refused: a word' afresh is_refused "$i2c,addr=0x4e" 'nvalid argument' 'write addr=0x27'
check 'refused: PWM' \
	afresh is_refused "$gpio,bl_pwm" 'nvalid argument' 'PWM needs a device tree node'
check 'refused: no such bus' \
	afresh is_refused i2c_bus=99 'No such device' 'i2c_bus=99 does not exist'
check 'refused: no such line' \
	afresh is_refused "$gpio,pin_bl=13" 'nvalid argument' 'pin_bl must be a free'
check 'refused: one pin in two spellings' \
	afresh is_refused "$gpio,pin_bl=BOARD0_E" busy 'pin_bl must be a free'
check 'refused: a pin in use' afresh clashes "$gpio" busy 'pin_rs must be a free line'
check 'refused: an address in use' afresh clashes "$(BOARD=1 i2c_words)" busy 'addr=0x27 is in use'
check 'refused: a name in use' afresh clashes "$i2c,name=hall" exists 'name hall is in use'
check 'only root may add or remove' afresh only_root_may_write
check 'at most 16 displays' afresh at_most_16
check 'a chip that appears later is waited for' afresh a_later_chip_is_waited_for "$gpio"
check 'so is a line that is given by name' afresh a_later_chip_is_waited_for "$named"
check 'every display is listed, or refused' afresh every_display_is_listed
check 'an unbound display is kept: GPIO' afresh unbound_is_kept gpio_words platform
check 'an unbound display is kept: I2C' afresh unbound_is_kept i2c_words i2c
check 'a display goes and comes with its GPIO chip' afresh goes_with_its_board gpio_words
check 'an I2C bus takes its display with it' afresh goes_with_its_board i2c_words
check "the bus's delete_device removes one too" afresh delete_device_takes_one_too
check 'rmmod removes them all' afresh rmmod_removes_all
check 'on a stuck bus, rmmod takes at most 5 s in all' afresh stops_soon rmmod lcd204
check 'and so does suspend' afresh stops_soon suspend_devices
