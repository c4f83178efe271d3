# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: lcd204ctl doctor and its report, with displays that have a description.

. /lib/ctl.sh

PINS=pin_rs=8,pin_rw=9,pin_en=10,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_bl=11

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
	says '[ABDHP abdhp     ]'
	shows_pattern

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

# has LABEL VALUE: the last report has that line.
has()
{
	says "$(printf '%-14s%s' "$1" "$2")"
}

complete_report()
{
	with_no_display
	board instruct 1
	board fit mjkdz
	describe "i2c_bus=$bus,font_rom=a02"
	describe gpio_chip=absent,pin_rs=0,pin_en=1,pin_d4=2,pin_d5=3,pin_d6=4,pin_d7=5
	echo 'PRETTY_NAME="Some Linux 1"' >/etc/os-release
	echo kept >/dev/lcd204
	exits 0 '' lcd204ctl doctor --report
	has board linux,dummy-virt
	has system 'Some Linux 1'
	has kernel "$(uname -rm)"
	has lcd204ctl "$(lcd204ctl --version | cut -d' ' -f2)"
	has waiting size=20x4,gpio_chip=absent
	has description "i2c_bus=$bus,addr=0x27,size=20x4,font_rom=a02"
	has 'I2C adapter' lcd204-sim-0-bare
	has fsync succeeds
	has 'pin map' 'mjkdz detected'
	has 'font ROM' a02
	says 'failures 0'
	has log "lcd204 $bus-0027: 20x4 display is /dev/lcd204"
	same "$(glass)" kept

	board fit mjkdz 0x3f
	echo lost >/dev/lcd204
	exits 0 '' lcd204ctl doctor --report
	has fsync 'Input/output error'
	echo 1 >/proc/sys/kernel/dmesg_restrict
	exits 0 'run this with sudo' su nobody -c 'lcd204ctl doctor --report'
	has fsync 'Permission denied'
}
check 'doctor --report has the board, kernel, description, map and errors' complete_report

# Each private word is planted in a text that the report quotes.
private()
{
	hostname greenhouse.example.org
	cp /etc/passwd passwd
	echo 'maria:x:1000:1000::/tmp:/bin/sh' >>/etc/passwd
	on_backpack name=maria
	mount -t tmpfs empty /sys/firmware
	trap 'umount /sys/firmware; cp passwd /etc; hostname "(none)"; remove_described' EXIT
	mkdir -p /sys/firmware/devicetree/base
	printf '10000000c0ffee42\0' >/sys/firmware/devicetree/base/serial-number
	printf 'Board No10000000c0ffee42 by marianne\0' >/sys/firmware/devicetree/base/model
	echo 'PRETTY_NAME="Built by tomas@greenhouse.example.org"' >/etc/os-release
	echo 'lcd204: greenhouse' >/dev/kmsg
	echo 'usb 1-1: SerialNumber: A50285BI, for lcd204' >/dev/kmsg
	exits 0 '' env SUDO_USER=tomas lcd204ctl doctor --report
	has board 'Board NoSERIAL by marianne'
	has system 'Built by USER@HOST'
	has display /dev/lcd204-USER
	has log 'lcd204: HOST'
	for word in greenhouse example tomas =maria -maria c0ffee A50285BI "$(uname -v)"; do
		lacks "$said" "$word"
	done
}
check 'doctor --report has no host name, user name or serial number' private
