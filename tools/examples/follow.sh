#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
device=${LCD204_DEVICE:-lcd204}
case $device in */*) ;; lcd204*) device=/dev/$device ;; *) device=/dev/lcd204-$device ;; esac
tail -n 4 -F "$1" | while IFS= read -r line; do
	printf '\033[4;1H\033D' >"$device"
	lcd204ctl print --row 4 -- "$line" || exit
done
