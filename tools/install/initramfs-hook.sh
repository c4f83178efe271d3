#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# This hook of initramfs-tools takes the driver along if there is a boot message to show.
# It has no "set -e", which the helpers are not written for: a hook that fails stops the
# initramfs, and with it the kernel's upgrade.

if [ "${1:-}" = prereqs ]; then
	echo udev
	exit
fi
# udev's hook copies every local rule. A copy would outlive a change of the backpack's
# address, and make a display at the old one.
rm -f "${DESTDIR:?}"/lib/udev/rules.d/6[01]-lcd204*.rules
if ! grep -qas '^options lcd204 .*boot_message=' /etc/modprobe.d/*.conf; then
	rm -f "$DESTDIR/etc/modprobe.d/lcd204-i2c.conf"
	exit 0
fi
# shellcheck disable=SC1091
. /usr/share/initramfs-tools/hook-functions

manual_add_modules lcd204
for rule in /etc/udev/rules.d/61-lcd204*.rules; do
	[ -e "$rule" ] || continue
	copy_file rule "$rule"
	copy_exec /usr/lib/udev/lcd204-start
done

# The display also needs the drivers of its bus, and of the chips that have its lines.
for device in /sys/class/misc/lcd204*/device /sys/class/misc/lcd204*/device/supplier:*/supplier; do
	[ ! -e "$device" ] || sys_walk_mod_add "$(readlink -f "$device")"
done
exit 0
