# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2016 # the user's shell expands what is typed
#
# In the guest: the tests of /etc/lcd204.conf on a running system. guest.sh orders them.

CONF=/etc/lcd204.conf
PINS=pin_rs=8,pin_en=10,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7
RULE_CHOICES=addr=0x3f,pin_map=mjkdz,font_rom=a02

# bus_of BOARD: print the number that its bare adapter has now.
bus_of()
{
	BOARD=$1 bare_bus | sed 's/.*-//'
}

# fills DEVICE BOARD: what the user writes to that device fills that board's glass.
fills()
{
	local -x BOARD=$2
	local text

	udevadm settle
	# At power-on a backpack is reading the controller, and RS has to move meanwhile.
	settle "/dev/$1"
	board zero
	text=$(seq "$RANDOM" 40000 | tr -d '\n' | fold -w "$(state columns)" | head -n "$(state rows)")
	user "printf '\\f%s' '$text' >/dev/$1"
	settle "/dev/$1"
	same "$(glass)" "$text"
	same "$(state violations)" 0
}

# guide: run the guided set-up on a pty, with the answers read off the first board's glass.
guide()
(
	cd /tmp || exit
	board zero
	PLACE="on I2C bus $(bus_of 0)" SUDO_USER=user /mnt/answer lcd204-setup --guided
)

guide_is_left()
{
	local status=0

	AT=$'4:\3' guide || status=$?
	same "$status, after $(</tmp/answers) answers" '130, after 4 answers'
	same "$(find /dev /etc -maxdepth 1 -name 'lcd204*')" ''
	same "$(cat "$CONFIG")" "$STOCK_CONFIG"
}

guide_finds()
{
	listed README.md 'sudo lcd204-setup --guided'
	guide
	(($(</tmp/answers) <= 8))
	same "$(grep -v '^#' $CONF)" bus=header,addr=0x3f,size=16x2,pin_map=common
	# The user may write before the new group counts.
	same "$(stat -c %U /dev/lcd204)" user
	fills lcd204 0
}

readme_adds()
{
	lcd204-setup --purge
	contains "$(typed README.md 'sudo lcd204-setup --add addr=0x3f,size=16x2')" 'is ready'
	grep -x dtparam=i2c_arm=on "$CONFIG"
	fills lcd204 0
	board size 20 4
	typed docs/install.md 'sudo lcd204-setup --set size=20x4'
	fills lcd204 0
	same "$(runuser -u user -- /usr/local/sbin/lcd204-setup --list)" \
		"i2c_bus=$(bus_of 0),addr=0x3f,size=20x4"
	user 'sudo lcd204-setup --delete'
	fails test -e /dev/lcd204
	same "$(cat "$CONFIG")" "$STOCK_CONFIG"
}

default_pins()
{
	lcd204-setup --purge
	contains "$(user 'sudo lcd204-setup --enable')" Reboot
	grep -x dtoverlay=lcd204 "$CONFIG"
}

edit_needs_reboot()
{
	lacks "$(lcd204-setup --check --apply && echo planned)" Reboot
	lcd204-setup --verify
	sed -i s/20x4/16x2/ $CONF
	contains "$(lcd204-setup --check --apply)" Reboot
	refuses "$CONFIG is not as" runuser -u user -- /usr/local/sbin/lcd204-setup --verify
	sed -i s/16x2/20x4/ $CONF
}

both_work()
{
	fills lcd204-hall 0
	fills lcd204-door 1
	same "$(echo /dev/lcd204*)" '/dev/lcd204-door /dev/lcd204-hall'
}

two_backpacks()
{
	user 'sudo lcd204-setup --set name=hall'
	user "sudo lcd204-setup --add name=door,i2c_bus=$(bus_of 1),addr=0x3f,size=16x2"
	both_work
	echo "$(bus_of 0) $(bus_of 1)" >/root/buses
}

# Each adapter takes the lowest number that is free.
replug()
{
	BOARD=0 board adapter 0
	BOARD=1 board adapter 0
	udevadm settle
	same "$(find /dev -name 'lcd204*')" ''
	BOARD=1 board adapter 1
	BOARD=0 board adapter 1
	after_the_swap
}

after_the_swap()
{
	same "$(bus_of 1) $(bus_of 0)" "$(</root/buses)"
	both_work
}

edit_by_hand()
{
	sed -i -e '/name=door/s/16x2/8x2/' -e '$a size=99x9' $CONF
	BOARD=1 board size 8 2
	refuses "line $(wc -l <$CONF):" user 'sudo lcd204-setup --apply'
	both_work
	sed -i -e '/name=door/s/8x2/16x2/' -e '$c # The two displays.' $CONF
	BOARD=1 board size 16 2
	typed docs/install.md 'sudo lcd204-setup --apply'
}

pins_at_once()
{
	user 'sudo lcd204-setup --delete --display hall'
	board reset
	user "sudo lcd204-setup --add gpio_chip=test-board-0,$PINS,pin_rw=9,pin_bl=11"
	pins_after_boot
}

pins_after_boot()
{
	fills lcd204 0
	fills lcd204-door 1
	user 'echo 0 > /sys/class/misc/lcd204/backlight'
	light_is 0
	user 'lcd204ctl doctor -d door </dev/null'
}

edited_file_stays()
{
	typed docs/install.md 'sudo make uninstall'
	grep name=door $CONF
	uninstalls PURGE=1
}

# backpack_has_rom ROM: the one display is a backpack with a named pin map, and that font ROM.
backpack_has_rom()
{
	same "$(echo /dev/lcd204*)" /dev/lcd204
	same "$(cat /sys/class/misc/lcd204/{pin_map,font_rom})" $'mjkdz named\n'"$1"
	same "$(grep -l '^lcd204' /sys/bus/i2c/devices/*-00*/name | wc -l)" 1
}

rule_in_packages()
{
	install_packages 3e1a453
	enable_packages "--wiring i2c --bus sim-0-bare --params $RULE_CHOICES"
	runs_version 1.1.0
	fills lcd204 0
	backpack_has_rom a02
	install_packages packages
	same "$(lcd204-setup --list)" "i2c_bus=$(bus_of 0),addr=0x3f,size=20x4,font_rom=a02,pin_map=mjkdz"
	same "$(find /etc -name '*lcd204-i2c*')" ''
	fills lcd204 0
	backpack_has_rom a02
}

set_after_upgrade()
{
	local before

	before=$(dmesg | wc -l)
	user 'sudo lcd204-setup --set font_rom=a00'
	rule_survived
	# The new module has bound one client, and so not the one that version 1.1 left.
	same "$(dmesg | tail -n +$((before + 1)) | grep -c 'display is /dev/lcd204')" 1
}

rule_survived()
{
	fills lcd204 0
	backpack_has_rom a00
	runs_version "$(version)"
}

# Version 1.2 gets two displays, a comment and a boot message.
conf_is_written()
{
	lcd204-setup --add name=hall,bus=sim-0-bare,addr=0x3f,pin_map=mjkdz
	lcd204-setup --add name=door,bus=sim-1-bare,addr=0x3f,size=16x2
	sed -i '/name=door/s/$/ # at the back/' $CONF
	lcd204-setup --boot-message 'Starting up'
	runs_version 1.2.0
	conf_files >/root/conf
}

conf_files()
{
	cat $CONF /etc/udev/rules.d/61-lcd204.rules /etc/modprobe.d/lcd204-message.conf
}

conf_in_clone()
{
	user 'sudo make uninstall'
	user 'git checkout -q 27b7332; sudo make install'
	conf_is_written
}

conf_is_upgraded()
{
	fails test -e /sys/module/lcd204
	user 'git checkout -q -'
	typed 'docs/install.md#Installing' 'sudo make install'
	same "$(conf_files)" "$(</root/conf)"
	typed docs/messages.md "sudo lcd204-setup --shutdown-message \$'\\fSafe to unplug'"
}

conf_in_packages()
{
	install_packages 27b7332
	typed "$PACKAGES" 'sudo adduser "$USER" lcd204'
	conf_is_written
	install_packages packages
	both_work
}

# The module that runs came from the initramfs, so that has been rebuilt.
conf_survived()
{
	showed_early 'Starting up'
	runs_version "$(version)"
	both_work
	same "$(conf_files)" "$(</root/conf)"
	lcd204-setup --verify
}

shutdown_message_stays()
{
	BOARD=1 board adapter 0
	BOARD=1 board adapter 1
	udevadm settle
	same "$(cat /sys/class/misc/lcd204-{hall,door}/shutdown_message)" \
		$'\fSafe to unplug\n\fSafe to unplug'
}

guide_from_packages()
{
	listed "$PACKAGES" 'sudo lcd204-setup --guided'
	lcd204-setup --delete --display hall
	guide
	contains "$(lcd204-setup --list | tail -n 1)" addr=0x3f,size=20x4,pin_map=mjkdz
	fills lcd204 0
}
