# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: lcd204ctl scan, and the doctor, with backpacks and native modules on the bare
# I2C buses.

. /lib/ctl.sh

I2C=/sys/bus/i2c/devices

# bus_named NAME: print its number.
bus_named()
{
	grep -lx "lcd204-sim-$1" $I2C/i2c-*/name | sed 's|.*/i2c-\([0-9]*\)/name|\1|'
}

tidy()
{
	remove_described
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

# fitted NAME [ADDRESS]: that backpack or native module is on $bus, until the test ends.
fitted()
{
	with_no_display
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

# fitted_16x2 NAME [WORDS]: a 16x2 is fitted so, and is a display with those words.
fitted_16x2()
{
	fitted "$1"
	board size 16 2
	[ -z "${2:-}" ] || describe "i2c_bus=$bus,size=16x2,$2"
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
	tidy

	# A device whose chip is missing has no driver, just as this one has none.
	fitted common 0x26
	add relays 0x26
	exits 3 'Only if its line has' lcd204ctl scan "$bus"
	lists "$bus" '0x26  in use by relays; answers'
	board fit common 0x50
	exits 3 '' lcd204ctl scan "$bus"
	lists "$bus" '0x26  in use by relays; nothing answers'
	same "$(state i2c_bytes)" 0
}
check 'scan: names what holds an address, and tells whether it still answers' scan_in_use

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
}
check 'doctor: a wrong map that was named' wrong_map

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
	shows_pattern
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

# reads: how many reads board 0's buses have carried.
reads()
{
	echo $(($(state i2c_transfers) - $(state i2c_writes)))
}

scanned()
{
	fitted_16x2 grove
	exits 0 "--add i2c_bus=$bus,addr=0x3e,controller=CHIP" lcd204ctl scan "$bus"
	says supply=5v
	board no_empty_write
	exits 3 'a display at 0x3e, or one' lcd204ctl scan --native "$bus"
	same "$(state locked_up) $(state i2c_bytes)" '0 0'
	fitted_16x2 us2066
	exits 3 'scan --native' lcd204ctl scan "$bus"
	exits 0 '0x3c  answers, but cannot be read' lcd204ctl scan --native "$bus"
	same "$(state i2c_bytes)" 0
}
check 'scan finds a native controller with no byte, and never reads 0x3e' scanned

unbound()
{
	fitted_16x2 us2066 controller=us2066
	echo "$bus-003c" >/sys/bus/i2c/drivers/lcd204/unbind
	board zero
	exits 3 '0x3c  in use by' lcd204ctl scan "$bus"
	# That leaves out 0x3c and 0x3e.
	same "$(reads)" 14
	exits 3 "echo $bus-003c | sudo tee /sys/bus/i2c/drivers/lcd204/bind" lcd204ctl doctor
	lacks "$said" 'GPIO chip'
	echo "$bus-003c" >/sys/bus/i2c/drivers/lcd204/bind
	exits 0 'test pattern is sent' lcd204ctl doctor
}
check 'a native display that is unbound is not read, and the doctor has it bound' unbound

# healthy PANEL WORDS ADVICE
healthy()
{
	fitted_16x2 "$1" "$2"
	exits 0 "$3" lcd204ctl doctor
	shows_pattern
	lacks "$said" potentiometer
	lacks "$said" 'pin map'
}
check 'doctor: an AiP31068 with no board named' healthy grove controller=aip31068 'set board=NAME'
check 'doctor: an ST7032' healthy st7032 controller=st7032 'set supply=5v'
check 'doctor: a US2066' healthy us2066 controller=us2066 'set segments_sequential'

wrong_version()
{
	fitted_16x2 grove-v5 board=grove
	exits 5 "FAULT  the controller at 0x3e answers, but the board's backlight" lcd204ctl doctor
	says ' grove grove-v5 '
	says 'set board=NAME'
	same "$(reads)" 0
	board no_empty_write
	exits 5 'no safe way to try that address' lcd204ctl doctor
	same "$(reads)" 0
	remove_described
	healthy grove-v5 board=grove-v5 'test pattern is sent'
	lacks "$said" board=NAME
}
check 'doctor: the wrong version of a board, and the right one' wrong_version

absent()
{
	# An expander answers at 0x27, where no native controller can be.
	fitted_16x2 common controller=st7032
	exits 5 'FAULT  no answer from the display at 0x3e' lcd204ctl doctor
	says 'scan --native'
	says AQM1602
	lacks "$said" addr=0x27
}
check 'doctor: a native controller that is not there' absent

# An ST7032 takes a backpack's bytes without complaint, and a Grove LCD locks up.
taken_for_a_backpack()
{
	for panel in st7032 grove; do
		fitted_16x2 $panel addr=0x3e
		said=$(lcd204ctl doctor) || true
		says 'set controller=CHIP'
		remove_described
	done
}
check 'doctor: a native controller that is described as a backpack' taken_for_a_backpack

# unknown BACKPACK ADVICE WORDS: the doctor gives that advice, and those words then work.
unknown()
{
	fitted_16x2 "$1" addr=0x27
	exits 0 'cannot tell the pin map, and has assumed "common"' lcd204ctl doctor
	says "$2"
	says 'lcd204-setup --set pin_map=MAP'
	says 'If none fits'
	says "relay board's"
	lacks "glass: $(glass)" ABDHP
	remove_described
	describe "i2c_bus=$bus,size=16x2,$3"
	board zero
	exits 0 'was named' lcd204ctl doctor
	shows_pattern
	# Removing the map would lose what makes this display work.
	lacks "$said" 'set pin_map= '
}
check 'doctor: a PCA9554 that is taken for a PCF8574' \
	unknown pca9554 'set expander=pca9554' expander=pca9554,pin_map=common
check 'doctor: an MCP23008 that is taken for one' unknown mcp23008 mcp23008 pin_map=mcp23008
check 'doctor: no map fits' unknown homemade 'give them as pin_rs' \
	pin_rs=7,pin_rw=5,pin_en=0,pin_d4=4,pin_d5=3,pin_d6=2,pin_d7=1
