# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: lcd204-setup on a running system that has only BusyBox, and no udev.
. /lib/check.sh
. /lib/model.sh

PINS=gpio_chip=test-board-1,pin_rs=8,pin_en=10,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7

both_work()
{
	settle /dev/lcd204
	board zero
	printf '\fon I2C' >/dev/lcd204
	shows 'on I2C'
	printf '\fon pins' >/dev/lcd204-pins
	settle /dev/lcd204-pins
	same "$(BOARD=1 glass)" 'on pins'
	lcd204-setup --verify
}

displays_start_at_once()
{
	fresh
	load lcd204
	board fit common 0x27
	contains "$(lcd204-setup --add bus=sim-0-bare)" 'boot script run: lcd204-setup --start'
	contains "$(lcd204-setup --add name=pins,$PINS)" 'is ready'
	both_work
}

a_refusal_is_undone()
{
	before=$(cat /etc/lcd204.conf /etc/udev/rules.d/*)
	refuses 'as it was' lcd204-setup --set pin_bl=99 --display pins
	refuses 'as it was' lcd204-setup --set "bus=,addr=,$(gpio_words),pin_bl=99" --display lcd204
	same "$(cat /etc/lcd204.conf /etc/udev/rules.d/*)" "$before"
	both_work
}

one_command_starts_them()
{
	lcd204-setup --shutdown-message 'Good "bye"'
	same "$(cat /sys/class/misc/lcd204/shutdown_message)" 'Good "bye"'
	rmmod lcd204
	rm -r /run
	load lcd204
	refuses 'has not been started: name=pins' lcd204-setup --verify
	lcd204-setup --start
	both_work
	same "$(cat /sys/class/misc/lcd204-pins/shutdown_message)" 'Good "bye"'
}

a_typo_stops_no_display()
{
	sed -i s/pin_rs/pin_sr/ /etc/lcd204.conf
	refuses 'line 4' lcd204-setup --apply
	sed -i s/pin_sr/pin_rs/ /etc/lcd204.conf
	both_work
}

a_failed_initramfs_is_remembered()
{
	mv /usr/share/lcd204/setup /tmp
	refuses 'has failed' lcd204-setup --boot-message a
	refuses initramfs lcd204-setup --verify
	mv /tmp/setup /usr/share/lcd204
	lcd204-setup --apply
	lcd204-setup --verify
}

removal_leaves_nothing()
{
	lcd204-setup --remove
	same "$(find /dev /etc /run -name '*lcd204*')" ''
}

PATH=$PATH:/usr/sbin
for test in displays_start_at_once a_refusal_is_undone one_command_starts_them \
	a_typo_stops_no_display a_failed_initramfs_is_remembered removal_leaves_nothing; do
	check "with no udev: $(echo $test | tr _ ' ')" $test
done
