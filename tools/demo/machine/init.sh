#!/bin/busybox sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The guest's first process: run /main, say how that went, and power off.

/bin/busybox --install -s /bin
export PATH=/bin:/usr/bin:/usr/sbin HOME=/tmp
mount -t devtmpfs dev /dev
mount -t proc proc /proc
mount -t sysfs sys /sys
if grep -q debugfs /proc/filesystems; then
	mount -t debugfs debug /sys/kernel/debug
	mkdir /dev/pts
	mount -t devpts pts /dev/pts
fi

cd /tmp || exit
sh /main
status=$?

# The console is kept quiet, so that no message lands in the middle of a result.
# After a crash the kernel prints for itself.
echo 'guest: kernel log'
dmesg -s 8388608
echo "guest: finished with status $status"
poweroff -f
