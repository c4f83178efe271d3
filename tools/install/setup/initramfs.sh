#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: dkms-hook.sh KERNEL
#
# DKMS runs this once it has installed the module. An initramfs that was made
# before then has an older module, or none.
set -e

grep -qas '^options lcd204 .*boot_message=' /etc/modprobe.d/*.conf || exit 0
[ -e "/boot/initrd.img-$1" ] && command -v update-initramfs >/dev/null || exit 0
depmod "$1"
update-initramfs -u -k "$1"
