#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
set -e
device=${LCD204_DEVICE:-lcd204}
case $device in */*) ;; lcd204*) device=/dev/$device ;; *) device=/dev/lcd204-$device ;; esac
cd "/sys/class/leds/$(basename "$(realpath "$device")")::backlight"
if [ ! -e activate ]; then
	echo transient >trigger
	# udev gives the trigger's new files to the group.
	[ -w activate ] || udevadm settle
fi
echo 1 >state
echo $((${1:-30} * 1000)) >duration
# A timer that is running has to be stopped before it can start again.
echo 0 >activate
echo 1 >activate
