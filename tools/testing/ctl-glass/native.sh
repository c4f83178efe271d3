# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: scan and the doctor, with native I2C modules and less usual backpacks.

. /lib/ctl.sh

# fitted NAME [WORDS]: board 0 has that panel or backpack, and a display with those words.
fitted()
{
	with_no_display
	board instruct 1
	board fit "$1"
	board size 16 2
	[ -z "${2:-}" ] || describe "i2c_bus=$bus,size=16x2,$2"
	board zero
}

shows_pattern()
{
	draws 'ABDHP abdhp' 'ROM {e0}{e4}'
}

# reads: how many reads board 0's buses have carried.
reads()
{
	echo $(($(state i2c_transfers) - $(state i2c_writes)))
}

scanned()
{
	fitted grove
	exits 0 "--add i2c_bus=$bus,addr=0x3e,controller=CHIP" lcd204ctl scan "$bus"
	says supply=5v
	board no_empty_write
	exits 3 'a display at 0x3e, or one' lcd204ctl scan --native "$bus"
	same "$(state locked_up) $(state i2c_bytes)" '0 0'
	fitted us2066
	exits 3 'scan --native' lcd204ctl scan "$bus"
	exits 0 '0x3c  answers, but cannot be read' lcd204ctl scan --native "$bus"
	same "$(state i2c_bytes)" 0
}
check 'scan finds a native controller with no byte, and never reads 0x3e' scanned

unbound()
{
	fitted us2066 controller=us2066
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
	fitted "$1" "$2"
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
	fitted grove-v5 board=grove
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
	fitted common controller=st7032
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
		fitted $panel addr=0x3e
		said=$(lcd204ctl doctor) || true
		says 'set controller=CHIP'
		remove_described
	done
}
check 'doctor: a native controller that is described as a backpack' taken_for_a_backpack

# unknown BACKPACK ADVICE WORDS: the doctor gives that advice, and those words then work.
unknown()
{
	fitted "$1" addr=0x27
	exits 0 'cannot tell the pin map' lcd204ctl doctor
	says "$2"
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
check 'doctor: no map fits' unknown homemade 'give them as pin_rs' \
	pin_rs=7,pin_rw=5,pin_en=0,pin_d4=4,pin_d5=3,pin_d6=2,pin_d7=1
