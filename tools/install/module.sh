# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Kernel headers and DKMS, on the running system. Source it after common.sh.

# Where there are both, /boot/config.txt is only a note that points to the other.
PI_BOOT=/boot/firmware
[ -d $PI_BOOT ] || PI_BOOT=/boot

available()
{
	apt_update
	[[ $(apt-cache policy "$1" 2>/dev/null) =~ Candidate:\ [0-9] ]]
}

# Print the package of headers that goes with each package that brings new kernels. DKMS
# needs them all: for the next upgrade, and for a card that boots another kernel in another Pi.
header_followers()
{
	# A 32-bit Raspberry Pi OS also has a 64-bit kernel, whose headers it cannot use.
	dpkg-query -W -f '${db:Status-Status} ${Architecture} ${Package}\n' 2>/dev/null |
		sed -n "s/^installed $(dpkg --print-architecture 2>/dev/null) //p" | sed -nE '
			s/^linux-image-([a-z])/linux-headers-\1/p
			s/^bbb\.io-kernel-([0-9])/bbb.io-headers-\1/p
			s/^raspberrypi-kernel$/&-headers/p'
}

# has_32bit_kernel: arm_64bit=0 would select a kernel that is on this Raspberry Pi's boot
# partition. Raspberry Pi OS 13 has none for the Pi 4, which would then not boot.
has_32bit_kernel()
{
	local image status=0

	case $(tr '\0' ' ' </sys/firmware/devicetree/base/compatible) in
	*brcm,bcm2711*) image=kernel7l.img ;;
	*brcm,bcm283[67]* | *brcm,bcm2709* | *brcm,bcm2710*) image=kernel7.img ;;
	*) return 1 ;;
	esac
	[ -s $PI_BOOT/$image ] && [ -e $PI_BOOT/config.txt ] || return 1
	# With any of these settings, in any file that may be included, the firmware loads another.
	grep -rqaE --exclude='*.'{img,dtb,dtbo,elf} --exclude={README,'init*'} \
		'^[^#[:alnum:]]*(kernel=|os_prefix=|upstream_kernel=1|boot_ramdisk=1)' $PI_BOOT || status=$?
	[ $status = 1 ]
}

# refuse_mixed_system KERNEL: Raspberry Pi OS can run 32-bit programs on a 64-bit kernel.
refuse_mixed_system()
{
	local advice='Use the 64-bit system.'

	[[ $1 == *rpi-v8* || $1 == *-v8+ || $1 == *rpi-2712* ]] || return 0
	[ "$(getconf LONG_BIT)" = 32 ] || return 0
	if has_32bit_kernel 2>/dev/null; then
		advice+=" Or boot this card's 32-bit kernel: end $PI_BOOT/config.txt with the two"
		advice+=' lines [all] and arm_64bit=0, and reboot. Take them out again before you'
		advice+=' upgrade to Raspberry Pi OS 13, which has no 32-bit kernel for the Pi 4.'
	fi
	die "a 32-bit system cannot build modules for its 64-bit kernel. $advice"
}

# check_kernel KERNEL: refuse one that no module can be built for.
check_kernel()
{
	[[ $1 =~ $(sed -n 's/^BUILD_EXCLUSIVE_KERNEL="\(.*\)"$/\1/p' "$TOP/dkms.conf") ]] ||
		die "Linux $1 is too old: the driver needs 6.1 or later"
	refuse_mixed_system "$1"
}

# get_headers KERNEL: install its headers, and the packages that bring later kernels' headers.
get_headers()
{
	local name followed='' packages=() makefile=/lib/modules/$1/build/Makefile

	if [ ! -e "$makefile" ]; then
		[ -d "/lib/modules/$1" ] ||
			die "Linux $1 is not installed. Reboot if it has just been upgraded, or set KVER."
		command -v apt-get >/dev/null || die "install the headers of Linux $1 first"
		! available "linux-headers-$1" || apt_install "linux-headers-$1"
	fi

	for name in $(header_followers); do
		if installed "$name"; then
			followed=1
		elif available "$name"; then
			packages+=("$name")
		fi
	done
	# Without a network, the kernel that is here can still have its module.
	[ ${#packages[@]} = 0 ] || ! (apt_install "${packages[@]}") || followed=1
	[ -e "$makefile" ] ||
		die "apt has no headers for Linux $1. Upgrade the kernel, reboot and try again."
	[ -n "$followed" ] ||
		say "No package here brings the headers of later kernels. After a kernel upgrade," \
			"install them, or run make install again."
}

# forget_module VERSION: have DKMS remove that version for every kernel.
forget_module()
{
	[ -z "$(dkms status -m lcd204 -v "$1")" ] || dkms remove -m lcd204 -v "$1" --all
}

# build_module KERNEL: build it for that kernel and for each other one with headers, since
# the next boot may be into one that an upgrade has installed.
build_module()
{
	local headers kernel

	[ -n "$(dkms status -m lcd204 -v "$VERSION")" ] || dkms add -m lcd204 -v "$VERSION"
	dkms install -m lcd204 -v "$VERSION" -k "$1" ||
		die "the module did not build; see /var/lib/dkms/lcd204/$VERSION/build/make.log"
	for headers in /lib/modules/*/build/Makefile; do
		kernel=${headers#/lib/modules/}
		kernel=${kernel%%/*}
		[ "$kernel" = "$1" ] || dkms install -m lcd204 -v "$VERSION" -k "$kernel" ||
			say "There is no module for Linux $kernel, which is not the one running."
	done
}
