# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: lcd204ctl scan, and the doctor, with backpacks on the bare I2C buses.

. /lib/ctl.sh

I2C=/sys/bus/i2c/devices

# bus_named NAME: print its number.
bus_named()
{
	grep -lx "lcd204-sim-$1" $I2C/i2c-*/name | sed 's|.*/i2c-\([0-9]*\)/name|\1|'
}

tidy()
{
	for client in "$I2C/$bus"-00*; do
		[ ! -e "$client" ] || [ -e "$client/of_node" ] ||
			echo "0x${client##*-}" >"$I2C/i2c-$bus/delete_device"
	done
	echo auto >$PARAMETERS/pin_map
	echo 0 >$PARAMETERS/read_back
	for hidden in ${covered:-}; do
		umount "$hidden"
	done
	fresh
}

# fitted MAP [ADDRESS]: the module is on that backpack, on $bus, until the test ends.
fitted()
{
	fresh
	load lcd204
	bus=$(bus_named 0-bare)
	trap tidy EXIT
	# Blank it: random memory may read as all ones, from which no map can be told.
	board instruct 1
	[ "$1" = none ] || board fit "$@"
}

# add ID [ADDRESS]. The reads that find the map are not clean ones; the KUnit suite judges them.
add()
{
	echo "$1 ${2:-0x27}" >"$I2C/i2c-$bus/new_device"
	board zero
}

# cover FOLDER: it seems empty until the test ends.
cover()
{
	mount -t tmpfs empty "$1"
	covered="$1 ${covered:-}"
}

# lists BUS LINE...: the last scan had just those lines for that bus.
lists()
{
	lines=$(echo "$said" | awk -v head="bus $1:" '/^[^ ]|^$/ { ours = index($0, head) == 1; next } ours')
	shift
	same "$lines" "$(printf '  %s\n' "$@")"
}

scan_reads()
{
	fitted common 0x3f
	BOARD=1 board zero
	exits 0 "bus $bus: lcd204-sim-0-bare" lcd204ctl scan
	lists "$bus" '0x3f  answers'
	lists "$(bus_named 0-i2c)" '0x27  in use by pcf8574'
	lists "$(bus_named 1-bare)" 'nothing answers'
	says 'relay boards'
	says "lcd204-setup --add i2c_bus=$bus,addr=0x3f,size="
	says "lcd204-setup --set i2c_bus=$bus,addr=0x3f"
	says 'lcd204-setup --guided'
	# Sixteen addresses on each of a board's two buses, less the one in use. 0x3e is not read.
	same "$(state i2c_transfers) $(state i2c_writes) $(state i2c_bytes)" '31 2 0'
	same "$(BOARD=1 state i2c_bytes)" 0
}
check 'scan: lists each bus, sends no byte, and leaves an address in use alone' scan_reads

scan_finds_each()
{
	fitted none
	for place in 'mcp23008 0x20' 'mjkdz 0x27' 'lcdxio 0x38'; do
		# shellcheck disable=SC2086 # a map and an address
		board fit $place
		exits 0 "addr=${place#* }" lcd204ctl scan "$bus"
		lists "$bus" "${place#* }  answers"
		same "$(state i2c_transfers) $(state i2c_bytes)" '16 0'
	done
	BOARD=1 board fit common
	exits 0 '--add i2c_bus=BUS,addr=ADDRESS' lcd204ctl scan
}
check 'scan: finds each kind of backpack, and does not choose between two' scan_finds_each

scan_in_use()
{
	fitted common
	add lcd204
	echo kept >/dev/lcd204
	exits 0 '' lcd204ctl scan
	lists "$bus" '0x27  in use by /dev/lcd204'
	lacks "$said" 'lcd204-setup'
	shows kept
}
check 'scan: names the display that has an address' scan_in_use

# A device whose chip is missing has no driver, just as this one has none.
scan_held()
{
	fitted common 0x26
	add relays 0x26
	exits 3 'Only if its line has' lcd204ctl scan "$bus"
	lists "$bus" '0x26  in use by relays; answers'
	board fit common 0x50
	exits 3 '' lcd204ctl scan "$bus"
	lists "$bus" '0x26  in use by relays; nothing answers'
	same "$(state i2c_bytes)" 0
}
check "scan: another device's address tells whether it goes with the display" scan_held

scan_fails()
{
	fitted none
	exits 3 'SDA and SCL are not swapped' lcd204ctl scan
	says 'scan --native'
	says 'An AQM1602 on a Raspberry Pi answers only through a buffer'
	board fit common 0x72
	exits 3 'it is a SerLCD' lcd204ctl scan "$bus"
	exits 2 'there is no I2C bus 99' lcd204ctl scan 99
	exits 2 'BUS' lcd204ctl scan one
	board stuck 1
	exits 3 'held low' lcd204ctl scan "$bus"
	board stuck 0
	board fit common
	exits 4 'not read: no permission; use sudo' su nobody -c 'lcd204ctl scan'
	says 'in use by pcf8574'
	cover /dev
	exits 1 'missing from /dev' lcd204ctl scan
	cover /sys/class/i2c-dev
	exits 1 'sudo modprobe i2c-dev' lcd204ctl scan
	cover $I2C
	exits 3 'this machine has no I2C bus' lcd204ctl scan
}
check 'scan: nothing there, a stuck bus, no permission, no i2c-dev, no bus' scan_fails

shows_pattern()
{
	draws 'ABDHP abdhp' 'ROM {e0}{e4}' 'row 3              #' 'row 4              #'
}

no_tree()
{
	fitted mjkdz
	cover /sys/firmware
	exits 3 'FAULT  no display is set up' lcd204ctl doctor
	says 'lcd204ctl scan'
	lacks "$said" remove
	says "address 0x27 of I2C bus $(bus_named 0-i2c) is in use by pcf8574"
	same "$(state i2c_transfers)" 0
	add lcd204
	exits 0 "$bus-0027 was added as \"lcd204\"" lcd204ctl doctor
	says 'the backpack has the pin map "mjkdz"'
	says potentiometer
	says '"Device or resource busy"'
	says 'from lcd204.rplcd import CharLCD'
	shows_pattern
	exits 3 'The driver offers /dev/lcd204' lcd204ctl doctor -d lcd204-1
}
check 'doctor: a backpack on a machine with no device tree' no_tree

with_node()
{
	fitted lcdxio
	overlay pi-i2c
	board zero
	exits 0 '/bare/lcd204-i2c@27' lcd204ctl doctor
	says "has taken $bus-0027"
	says 'the backpack has the pin map "lcdxio"'
	shows_pattern
	echo "$bus-0027" >/sys/bus/i2c/drivers/lcd204/unbind
	exits 3 "echo $bus-0027 | sudo tee /sys/bus/i2c/drivers/lcd204/bind" lcd204ctl doctor
	cover /sys/bus/i2c/drivers
	exits 3 'has no I2C driver' lcd204ctl doctor
	says 'To bring them back: sudo lcd204-setup --apply'
}
check "doctor: the Raspberry Pi's backpack overlay; unbound; an old module" with_node

no_answer()
{
	fitted none
	add lcd204
	exits 5 "FAULT  no answer from the display at 0x27 of I2C bus $bus" lcd204ctl doctor
	says 'may be on another bus'
	board fit common 0x72
	exits 5 'it is a SerLCD' lcd204ctl doctor
	board fit common 0x3f
	exits 5 'lcd204-setup --set addr=0x3f' lcd204ctl doctor
	says 'relay board'
	same "$(state instructions)" 0
	chmod 666 /dev/lcd204
	exits 5 'read: no permission; use sudo' su nobody -c 'lcd204ctl doctor'
	board fit mjkdz
	exits 0 'the backpack has the pin map "mjkdz"' lcd204ctl doctor
	board zero
	shows_pattern
}
check 'doctor: no answer, an answer elsewhere, and then the backpack' no_answer

wrong_map()
{
	fitted mjkdz
	echo common >$PARAMETERS/pin_map
	add lcd204
	exits 0 'the pin map "common" was named' lcd204ctl doctor
	says 'lcd204-setup --set pin_map= --display lcd204'
	lacks "$(glass)" ABDHP
	tidy
	board fit mjkdz
	echo common >$PARAMETERS/pin_map
	echo 1 >$PARAMETERS/read_back
	add lcd204
	exits 5 'answers, but no display behind it does' lcd204ctl doctor
	says 'The pin map (common named) is wrong'
	tidy
	board fit mcp23008
	add lcd204
	exits 0 'cannot tell the pin map, and has assumed "common"' lcd204ctl doctor
	says 'mcp23008'
	says 'lcd204-setup --set pin_map=MAP'
	says 'If none fits'
	lacks "$(glass)" ABDHP
}
check 'doctor: a wrong map, named or assumed' wrong_map

refused()
{
	fitted common 0x26
	add lcd204-20x4 0x26
	exits 3 'was added as "lcd204-20x4"' lcd204ctl doctor
	says "echo 0x26 | sudo tee $I2C/i2c-$bus/delete_device"
	tidy
	echo other >$PARAMETERS/pin_map
	add lcd204 0x25
	exits 3 'pin_map must be' lcd204ctl doctor
	says "the module's parameters"
}
check 'doctor: an id that does not exist, or a bad module parameter' refused

# As at boot, the tree has both nodes before the bus is made.
address_in_use()
{
	driver=$(realpath /sys/bus/platform/devices/test-board-0/driver)

	fitted none
	echo test-board-0 >"$driver/unbind"
	BOARD=1 overlay contested
	exits 3 'Its I2C bus is off' lcd204ctl doctor
	echo test-board-0 >"$driver/bind"
	bus=$(bus_named 0-bare)
	exits 3 "FAULT  address in use: 0x27 of I2C bus $bus belongs to relays" lcd204ctl doctor
}
check 'doctor: a node whose bus is off, or whose address is in use' address_in_use

forty_by_four()
{
	fitted none
	board size 40 4
	board fit common-40x4
	add lcd204-40x4
	exits 0 '/dev/lcd204 is 40x4' lcd204ctl doctor
	says "the other half's E"
	draws 'ABDHP abdhp' 'ROM {e0}{e4}' "$(printf 'row 3%35s' '#')" "$(printf 'row 4%35s' '#')"
	lcd204ctl clear
	for row in 1 2 3 4; do
		lcd204ctl print -r $row "$(printf %040d $row)"
	done
	same "$(lcd204ctl show)" "$(printf '%040d\n' 1 2 3 4)"
	lcd204ctl print -r 2 -a right "$(printf '#####\n' | lcd204ctl glyph 0)"
	lcd204ctl print -r 3 -a right "$(printf '#....\n' | lcd204ctl glyph 1)"
	lcd204ctl bar -r 4 100
	draws "$(printf %040d 1)" "$(printf '%39s<1f00000000000000>' '')" \
		"$(printf '%39s<1000000000000000>' '')" "$(printf '%40s' '' | sed 's/ /{ff}/g')"
	sed 's/^/40x4: /' "$SIM/0/state" >/dev/console
}
check 'doctor, print, show, glyph and bar reach all of a 40x4, whose halves have their own glyphs' forty_by_four
