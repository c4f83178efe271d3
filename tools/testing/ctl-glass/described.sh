# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: lcd204ctl and its doctor, with displays that have a description and a name.

. /lib/ctl.sh

PINS=pin_rs=8,pin_rw=9,pin_en=10,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_bl=11

by_name()
{
	on_backpack name=hall
	# /dev/console is there too, and is no display.
	describe "gpio_chip=test-board-1,$PINS,name=console"
	lcd204ctl -d hall print one
	lcd204ctl -d lcd204-hall print -r 2 two
	lcd204ctl -d /dev/lcd204-hall print -r 3 three
	lcd204ctl -d console print other
	lcd204ctl -d hall backlight off
	draws one two three
	BOARD=1 draws other
	same "$(state backlight) $(BOARD=1 state backlight)" '0 100'
	exits 3 '/dev/lcd204-porch: No such file' lcd204ctl -d porch clear
	exits 3 '/dev/lcd204: No such file' lcd204ctl clear
}
check '-d takes the name of a described display' by_name

examined()
{
	on_backpack name=hall,size=16x2
	board size 16 2
	exits 0 "the kernel has the description name=hall,i2c_bus=$bus,addr=0x27" lcd204ctl doctor
	says 'other commands need -d /dev/lcd204-hall'
	says 'lcd204-setup --set font_rom=NAME --display lcd204-hall'
	says 'lcd204-setup has not saved this display'
	lacks "$said" 'device tree'
	lacks "$said" 'was added as'
	draws 'ABDHP abdhp' 'ROM {e0}{e4}'

	describe "gpio_chip=test-board-1,$PINS"
	lcd204ctl -d hall clear
	exits 0 'lcd204ctl doctor -d lcd204-hall' lcd204ctl doctor
	says '/dev/lcd204 is 20x4'
	lacks "$said" 'resource busy'
	contains "$(BOARD=1 glass)" 'row 4'
	draws ''
	exits 0 '/dev/lcd204-hall is 16x2' env LCD204_DEVICE=hall lcd204ctl doctor --no-pattern
	board fit common 0x3f
	exits 5 'lcd204-setup --set addr=0x3f --display lcd204-hall' lcd204ctl doctor -d hall
}
check 'doctor: described displays need no overlay, and advice names the right one' examined

# while_away COMMAND...: board 0's GPIO chip is away for that command, and for the doctor after it.
while_away()
{
	driver=$(realpath /sys/bus/platform/devices/test-board-0/driver)
	echo test-board-0 >"$driver/unbind"
	"$@" && exits 3 'waits for a GPIO chip' lcd204ctl doctor && status=0 || status=$?
	echo test-board-0 >"$driver/bind"
	same "$status" 0
}

waiting()
{
	with_no_display
	while_away describe "gpio_chip=test-board-0,$PINS"
	says gpio_chip=test-board-0,
	says 'This machine has the chip test-board-1, with 13 lines'
	lacks "$said" overlay
	lacks "$said" unbound
	soon test -c /dev/lcd204
	while_away true
	soon test -c /dev/lcd204
	exits 0 'test pattern is sent' lcd204ctl doctor
	lacks "$said" waits
	device=$(basename "$(realpath /sys/class/misc/lcd204/device)")
	echo "$device" >/sys/bus/platform/drivers/lcd204/unbind
	exits 3 "echo $device | sudo tee /sys/bus/platform/drivers/lcd204/bind" lcd204ctl doctor
	lacks "$said" waits
}
check 'doctor: a description that waits for its GPIO chip, or is unbound' waiting

first_values()
{
	on_backpack size=20x4
	logged=$(dmesg | tail -n 1)
	exits 0 'lcd204-setup --set tty' lcd204ctl doctor
	same "$(dmesg | tail -n 1)" "$logged"
	remove_described
	on_backpack tty,backlight=off
	exits 0 'test pattern is sent' lcd204ctl doctor
	lacks "$said" buffered
	lacks "$said" 'backlight on'
}
check 'doctor: names buffered output, accepts backlight=off, and adds nothing to the log' first_values

only_in_the_file()
{
	with_no_display
	printf '\357\273\277# a comment\r\n\r\n' >/etc/lcd204.conf
	exits 3 'FAULT  no display is set up' lcd204ctl doctor
	echo i2c_bus=99 >>/etc/lcd204.conf
	fails describe i2c_bus=99
	exits 3 'FAULT  /etc/lcd204.conf has a display that the kernel has not' lcd204ctl doctor
	says 'i2c_bus=99 does not exist'
	says 'sudo lcd204-setup --apply'
	describe "gpio_chip=test-board-0,$PINS"
	exits 0 'test pattern is sent' lcd204ctl doctor
	lacks "$said" --apply
	lacks "$said" 'has not saved'
	echo i2c_bus=98 >>/etc/lcd204.conf
	exits 0 'has 2 displays, and the kernel only 1' lcd204ctl doctor
	lacks "$said" 'does not exist'
}
check 'doctor: a display that is in /etc/lcd204.conf and not in the kernel' only_in_the_file
