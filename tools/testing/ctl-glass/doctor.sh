# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: lcd204ctl doctor and its test pattern, with displays on GPIO lines. These come
# first in their guest, since the first needs a kernel without the module.

. /lib/ctl.sh

# The stage "install" tests the real lcd204-setup.
mkdir sbin
# shellcheck disable=SC2016 # the stand-in's argument
printf '#!/bin/sh\necho "$1: lcd204.dtbo is missing" >&2\n' >sbin/lcd204-setup
chmod +x sbin/lcd204-setup

no_overlay()
{
	fresh
	exits 3 'FAULT  no display is set up' lcd204ctl doctor
	says 'sudo lcd204-setup --guided'
	lacks "$said" 'not found'
	exits 3 '--verify: lcd204.dtbo is missing' env PATH="$PWD/sbin:$PATH" lcd204ctl doctor
	overlay disabled
	BOARD=1 overlay rival
	exits 3 'FAULT  no display is set up' lcd204ctl doctor
	says '/display-0 is a display, but its status is not "okay"'
	says "/display-1 belongs to the kernel's hd44780 driver"
}
check 'doctor: nothing is set up; what lcd204-setup --verify finds is passed on' no_overlay

no_module()
{
	fresh
	overlay 8bit
	exits 3 'FAULT  module not loaded' lcd204ctl doctor
	says "not installed for Linux $(uname -r)"
	mkdir -p "/lib/modules/$(uname -r)"
	echo 'updates/dkms/lcd204.ko.xz:' >"/lib/modules/$(uname -r)/modules.dep"
	exits 3 'sudo modprobe lcd204' lcd204ctl doctor
	fresh
	trap 'rm /etc/lcd204.conf' EXIT
	echo i2c_bus=1 >/etc/lcd204.conf
	exits 3 'FAULT  module not loaded' lcd204ctl doctor
	says 'lcd204-setup --apply'
	exits 0 'not loaded' lcd204ctl doctor --report
}
check 'doctor: module not loaded, or not installed' no_module

deferred()
{
	fresh
	load lcd204
	board backpack
	expander=$(basename /sys/bus/i2c/drivers/pcf857x/0-*)
	echo "$expander" >/sys/bus/i2c/drivers/pcf857x/unbind
	overlay backpack
	exits 3 'FAULT  probe deferred: display-0' lcd204ctl doctor
	says "supplier $expander not ready"
	exits 3 'FAULT  probe deferred: display-0' su nobody -c 'lcd204ctl doctor'
	says "$expander has no driver"
	echo "$expander" >/sys/bus/i2c/drivers/pcf857x/bind
	soon test -c /dev/lcd204
	exits 0 'has taken display-0' lcd204ctl doctor
}
check 'doctor: probe deferred, until the backpack has its driver' deferred

failed()
{
	fresh
	overlay bad-rom
	exits 3 'FAULT  probe failed: ' lcd204ctl doctor
	says 'sitronix,font-rom must be'
	echo 1 >/proc/sys/kernel/dmesg_restrict
	exits 3 'sudo lcd204ctl doctor' su nobody -c 'lcd204ctl doctor'
	# The log still has the first mistake.
	fresh
	overlay bad-width
	exits 3 'display-width-chars must be' lcd204ctl doctor
	# Another display's success mends nothing.
	BOARD=1 overlay second
	exits 3 'display-width-chars must be' lcd204ctl doctor
	says 'has taken display-1'
	attach 8bit
	echo display-0 >/sys/bus/platform/drivers/lcd204/unbind
	exits 3 'the kernel log has no reason' lcd204ctl doctor
	says 'echo display-0 | sudo tee /sys/bus/platform/drivers/lcd204/bind'
	lacks "$said" 'must be'
}
check 'doctor: probe failed, with the latest reason, until one succeeds; unbound' failed

one_of_two()
{
	BOARD=1 overlay bad-second
	exits 3 'the driver refused display-1' lcd204ctl doctor
	says 'test pattern is sent'
	exits 0 'test pattern is sent' lcd204ctl doctor -d lcd204
}
check_8bit 'doctor: one display of two has failed' one_of_two

no_node()
{
	exits 3 'FAULT  there is no /dev/lcd204-1' lcd204ctl doctor -d lcd204-1
	says 'The driver offers /dev/lcd204'
	fresh
	trap 'rm /dev/lcd204' EXIT
	echo too early >/dev/lcd204
	overlay 8bit
	exits 3 'FAULT  /dev/lcd204 is a plain file' lcd204ctl doctor
	says 'remove it'
	echo precious >lcd204
	exits 3 'FAULT  ./lcd204 is a plain file' lcd204ctl doctor -d ./lcd204
	lacks "$said" remove
}
check_8bit 'doctor: no node, or a plain file in its place' no_node

no_permission()
{
	printf 'lcd204:x:204:' >/etc/group
	exits 4 'Permission denied' su nobody -c 'lcd204ctl print x'
	exits 4 'Permission denied' su nobody -c 'lcd204ctl backlight off'
	exits 4 'FAULT  no permission' su nobody -c 'lcd204ctl doctor'
	says 'udev rule'
	chgrp lcd204 /dev/lcd204
	chmod 660 /dev/lcd204
	exits 4 'sudo usermod -aG lcd204' su nobody -c 'lcd204ctl doctor'
	exits 0 'nobody may need sudo' env SUDO_USER=nobody lcd204ctl doctor
	chmod 666 /etc/group
	exits 4 'after logging in' su nobody -c 'echo nobody >>/etc/group; lcd204ctl doctor'
	exits 0 'you may not change its backlight' su nobody -c 'lcd204ctl doctor'
	exits 0 'you may read and write' env SUDO_USER=nobody lcd204ctl doctor
	lacks "$said" 'need sudo'
}
check_8bit 'code 4; doctor: no udev rule, not in the group, not logged in again' no_permission

silent()
{
	attach read-back
	lcd204ctl print there
	board plug 0
	exits 5 'Input/output error' lcd204ctl print gone
	exits 5 'FAULT  the display does not answer' lcd204ctl doctor
}
check 'code 5; doctor: the display does not answer' silent

dark()
{
	echo kept >/dev/lcd204
	lcd204ctl backlight off
	lcd204ctl contrast 5
	exits 0 'the backlight is off' env PATH="$PWD/sbin:$PATH" lcd204ctl doctor --no-pattern
	says '--verify: lcd204.dtbo is missing'
	says 'the contrast is only 5'
	shows kept
	same "$(state backlight) $(state contrast_duty)" '0 95'
}
check_8bit 'doctor --no-pattern notes a dark display and a lost file, and changes nothing' dark

# The key is judged on the host, by the viewer's own tables of the ROMs.
same_codes()
{
	settings=/sys/class/misc/lcd204
	for dialect in ansi charlcd; do
		# shellcheck disable=SC2013 # names
		for rom in $(cat /roms); do
			echo "$rom" >$settings/font_rom
			echo $dialect >$settings/dialect
			printf '\fold\ntext' >/dev/lcd204
			exits 0 "20x4, font ROM $rom, dialect $dialect" lcd204ctl doctor
			shows_pattern
			same "$(cat $settings/font_rom $settings/dialect | xargs)" "$rom $dialect"
		done
	done
	echo "$said" | sed 's/^/doctor: /' >/dev/console
	sed 's/^/state: /' "$SIM/0/state" >/dev/console
}
check_8bit 'the pattern has the same codes whatever ROM and dialect are set' same_codes

one_row()
{
	attach_sized 8x1
	exits 0 8x1 lcd204ctl doctor
	draws 'ABDHP {e0}{e4}'
	fresh
	board size 16 1
	board split
	overlay 16x1
	exits 0 'lcd204-setup --set split_row' lcd204ctl doctor
	draws 'ABDHP abdhp   {e0}{e4}'
}
check 'the pattern fits an 8x1 and a split 16x1' one_row
