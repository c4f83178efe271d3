#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: initramfs.sh [KERNEL]
#
# Rebuild that kernel's initramfs, or each one, if it is to show a boot message or holds a
# copy of anything of ours. This is run when the module comes or goes, and for new settings.
set -e

concerns_us()
{
	grep -qas '^options lcd204 .*boot_message=' /etc/modprobe.d/*.conf ||
		{ lsinitramfs "$1" || lsinitrd "$1" || lsinitcpio "$1"; } 2>/dev/null | grep -q lcd204
}

for modules in /lib/modules/*; do
	kernel=${modules##*/}
	# Arch names the image after the kernel's package.
	package=$(cat "$modules/pkgbase" 2>/dev/null) || package=''
	for image in "/boot/initrd.img-$kernel" "/boot/initramfs-$kernel.img" "/boot/initramfs-$package.img"; do
		if [ "${1:-$kernel}" != "$kernel" ] || [ ! -e "$image" ] || ! concerns_us "$image"; then
			continue
		fi
		depmod "$kernel"
		if command -v update-initramfs >/dev/null; then
			update-initramfs -u -k "$kernel"
		elif [ -e "/etc/mkinitcpio.d/$package.preset" ]; then
			mkinitcpio -p "$package"
		elif command -v dracut >/dev/null; then
			echo "Rebuilding $image"
			dracut --quiet --force "$image" "$kernel"
		else
			echo "There is no update-initramfs, mkinitcpio or dracut here, so $image is as it was."
		fi
	done
done
