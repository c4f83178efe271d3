#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: system.sh clone SERIES | package SERIES DEB_DIRECTORY | udev |
#                  no-headers | later-headers | mixed-system
#
# Install and remove for real, with DKMS, on a throw-away view of this machine
# that is dressed as a Raspberry Pi 4. In it /etc, /usr and /var are overlays,
# /boot, /sys, /run and the module trees are empty, and there is no network.
# Only apt and uname are stand-ins. It needs root.
set -euo pipefail
. "$(dirname "$0")/../common.sh"

if [ "${1:-}" != --inside ]; then
	headers=''
	[ -z "${2:-}" ] || headers=$("$TOP/tools/demo/machine/packaged.sh" headers "$2")
	work=$(mktemp -d)
	trap 'rmdir "$work"' EXIT
	unshare --mount --net --propagation private "$0" --inside "$work" "$1" "$headers" "${3:-}"
	exit
fi
work=$2 scenario=$3 headers=$4 debs=$5
config=/boot/firmware/config.txt

isolate()
{
	local dir

	[ "$(readlink /proc/self/ns/mnt)" != "$(readlink "/proc/$PPID/ns/mnt")" ] ||
		die "--inside is not for use outside a private mount namespace"
	[ "$(realpath /lib)" = /usr/lib ] || die "this needs a merged /usr"
	mount -t tmpfs work "$work"
	for dir in etc usr var; do
		mkdir -p "$work"/{upper,scratch}/"$dir"
		mount -t overlay "$dir" "/$dir" \
			-o "lowerdir=/$dir,upperdir=$work/upper/$dir,workdir=$work/scratch/$dir"
	done
	for dir in /boot /sys /run /usr/lib/modules /var/lib/dkms; do
		mkdir -p "$dir"
		mount -t tmpfs -o mode=755 empty "$dir"
	done
}

# has_packages NAME[:ARCHITECTURE]...: of kernels and headers, dpkg knows of just these.
has_packages()
{
	local name

	[ -e "$work/status" ] || awk -v RS= -v ORS='\n\n' '!/^Package: linux-(image|headers)-/' \
		/var/lib/dpkg/status >"$work/status"
	for name; do
		[[ $name == *:* ]] || name+=:$(dpkg --print-architecture)
		printf '%s\n' "Package: ${name%:*}" "Architecture: ${name#*:}" 'Version: 1' \
			'Status: install ok installed' 'Maintainer: none' 'Description: none' ''
		touch "/var/lib/dpkg/info/${name%:*}.list"
	done >"$work/added"
	cat "$work"/{status,added} >/var/lib/dpkg/status
}

dress()
{
	kernel=6.6.51+rpt-rpi-v8
	[ -z "$headers" ] || kernel=$(ls "$headers/lib/modules")
	mkdir -p /boot/firmware/overlays /sys/firmware/devicetree/base "/lib/modules/$kernel" "$work/bin"
	printf '%s\0' raspberrypi,4-model-b brcm,bcm2711 >/sys/firmware/devicetree/base/compatible
	echo dtparam=audio=on >"$config"
	touch "/lib/modules/$kernel"/modules.{order,builtin,builtin.modinfo}
	depmod "$kernel"
	has_packages linux-image-rpi-v8

	cat >"$work/bin/uname" <<-END
		#!/bin/sh
		[ "\$*" = -r ] && echo $kernel || /bin/uname "\$@"
	END
	cat >"$work/bin/apt-cache" <<-END
		#!/bin/sh
		case \$2 in *-6.12-bone) ;; *) echo '  Candidate: 1' ;; esac
	END
	cat >"$work/bin/apt-get" <<-END
		#!/bin/sh
		for word; do
			case \$word in
			dkms) mv $work/dkms /usr/sbin/dkms ;;
			linux-headers-$kernel) [ -z '$headers' ] || {
				ln -sfn '$headers'/usr/src/linux-headers-* /usr/src/
				ln -s /usr/src/linux-headers-$kernel /lib/modules/$kernel/build
			} ;;
			*-headers*) [ ! -e $work/offline ] || exit 100 ;;
			*) continue ;;
			esac
			echo \$word >>$work/asked
		done
	END
	chmod +x "$work"/bin/*
	PATH=$work/bin:$PATH
	export CROSS_COMPILE=aarch64-linux-gnu-
}

# Print what is left of lcd204, in names and in the files that list things.
traces()
{
	find "$work/upper" /boot /lib/modules/ /var/lib/dkms -iname '*lcd204*' ! -type c
	grep -l lcd204 /etc/group /etc/gshadow "$config" "/lib/modules/$kernel"/modules.{dep,alias} || true
}

is_installed()
{
	local module

	contains "$(dkms status -m lcd204 -k "$kernel")" installed
	fails grep -i 'warning:' /var/lib/dkms/lcd204/*/"$kernel"/*/log/make.log
	module=$(modinfo -k "$kernel" -n lcd204)
	contains "$(modinfo -F vermagic "$module")" "$kernel "
	same "$(modprobe -S "$kernel" -R 'of:Nlcd204T(null)Csitronix,st7066u' | sort -u)" lcd204
	getent group lcd204
	lcd204ctl --version
	infocmp lcd204 >/dev/null
	[ -s /boot/firmware/overlays/lcd204.dtbo ]
}

clone()
{
	local built

	git -c safe.directory='*' clone -q "file://$TOP" "$work/clone"
	cd "$work/clone"
	useradd --no-create-home lcdtester
	mv /usr/sbin/dkms "$work/dkms"

	SUDO_USER=lcdtester make -s install ENABLE=1
	same "$(xargs <"$work/asked")" "linux-headers-$kernel linux-headers-rpi-v8 dkms"
	is_installed
	contains "$(id -nG lcdtester)" lcd204
	same "$(git status --porcelain --ignored)" ''

	built=$(stat -c %y /var/lib/dkms/lcd204/*/"$kernel"/*/module/*)
	make -s install ENABLE=1
	same "$(stat -c %y /var/lib/dkms/lcd204/*/"$kernel"/*/module/*)" "$built"
	same "$(grep -cx dtoverlay=lcd204-pi5 "$config")" 1

	# An upgrade that does not build leaves the old module; one that does replaces it.
	echo '#error changed' >>driver/probe/module.c
	refuses 'did not build' make -s install
	is_installed
	sed -i '$c MODULE_INFO(upgraded, "yes");' driver/probe/module.c
	make -s install
	is_installed
	same "$(modinfo -k "$kernel" -F upgraded lcd204)" yes

	make -s uninstall
	same "$(traces)" ''
	same "$(cat "$config")" dtparam=audio=on
}

package()
{
	apt-get install "linux-headers-$kernel"
	dpkg -i "$debs"/lcd204{,-dkms}_*.deb
	is_installed
	same "$(cat "$config")" dtparam=audio=on
	lcd204-setup --enable
	dpkg -i "$debs"/lcd204_*.deb
	same "$(grep -cx dtoverlay=lcd204-pi5 "$config")" 1
	refuses 'installed as a package' make -s -C "$TOP" install

	dpkg --purge lcd204 lcd204-dkms
	# Debian keeps a system group, since files may still belong to it.
	groupdel lcd204
	same "$(traces)" ''
	same "$(cat "$config")" dtparam=audio=on
}

no-headers()
{
	CFLAGS=-O0 refuses "no headers for Linux $kernel" make -s -C "$TOP" install
	same "$(xargs <"$work/asked")" "linux-headers-$kernel linux-headers-rpi-v8"
	refuses 'too old' make -s -C "$TOP" install KVER=5.10.168-ti-r72
	same "$(traces)" ''
}

# advises_32_bits contains|lacks SOC IMAGE [SETTING]: on that chip, with that kernel on the
# boot partition, the refusal has or lacks the advice to set arm_64bit=0.
advises_32_bits()
{
	local said

	printf '%s\0' raspberrypi,model "brcm,$2" >/sys/firmware/devicetree/base/compatible
	rm -f /boot/firmware/kernel*.img
	echo kernel | tee /boot/firmware/kernel8.img >"/boot/firmware/$3"
	echo 'include more.txt' >"$config"
	echo "${4:-}" >/boot/firmware/more.txt
	said=$(bash -euo pipefail -c '. "$0"/common.sh; . "$0"/module.sh; check_kernel "$1"' \
		"$TOP/tools/install" "$kernel" 2>&1) || true
	contains "$said" 'Use the 64-bit system'
	"$1" "$said" arm_64bit=0
}

mixed-system()
{
	printf '#!/bin/sh\necho 32\n' >"$work/bin/getconf"
	chmod +x "$work/bin/getconf"
	advises_32_bits contains bcm2711 kernel7l.img
	advises_32_bits contains bcm2837 kernel7.img
	advises_32_bits lacks bcm2711 kernel7.img
	advises_32_bits lacks bcm2837 kernel7l.img
	advises_32_bits lacks bcm2712 kernel7l.img
	advises_32_bits lacks bcm2711 kernel7l.img kernel=kernel8.img
	advises_32_bits lacks bcm2711 kernel7l.img os_prefix=other/
}

# asks_for PACKAGES NOTES INSTALLED...: with those installed, apt is asked for PACKAGES, and
# the user is told NOTES times that no headers will follow.
asks_for()
{
	local said

	has_packages "${@:3}"
	: >"$work/asked"
	said=$(bash -euo pipefail -c '. "$0"/common.sh; . "$0"/module.sh; get_headers "$1"' \
		"$TOP/tools/install" "$kernel")
	same "$(xargs <"$work/asked")" "$1"
	same "$(grep -c 'later kernels' <<<"$said")" "$2"
}

later-headers()
{
	install -D /dev/null "/lib/modules/$kernel/build/Makefile"
	asks_for 'linux-headers-rpi-2712 linux-headers-rpi-v8' 0 linux-image-{rpi-{2712,v8},"$kernel"}
	asks_for '' 0 linux-{image,headers}-rpi-v7 linux-image-rpi-v8:mips64
	asks_for linux-headers-raspi 0 linux-image-raspi
	asks_for raspberrypi-kernel-headers 0 raspberrypi-kernel
	asks_for bbb.io-headers-6.18-bone 0 bbb.io-kernel-{6.18-bone,tasks}
	asks_for '' 1 bbb.io-kernel-6.12-bone
	touch "$work/offline"
	asks_for '' 1 linux-image-arm64
}

# event CLASS NAME FILE: make up a device with that control, put it through the
# rule, and print the groups and modes of its files and of its node.
event()
{
	local dir=/sys/devices/virtual/$1/$2 said

	mkdir -p "$dir" "/sys/class/$1"
	ln -s "../../../../class/$1" "$dir/subsystem"
	touch "$dir"/{uevent,rows,"$3"}
	chmod 444 "$dir/rows"
	if [ "$1" = misc ]; then
		printf 'MAJOR=10\nMINOR=120\nDEVNAME=%s\n' "$2" >"$dir/uevent"
		mknod -m 600 "/dev/$2" c 10 120
	fi
	said=$(SYSTEMD_DEVICE_VERIFY_SYSFS=0 udevadm test --action=add "$dir" 2>&1)
	# udevadm test only says what it would run.
	sed -n "s/^run: '\(.*lcd204.*\)'\$/\1/p" <<<"$said" | xargs -r env
	stat -c %G:%a "$dir"/{"$3",rows,uevent} "/dev/$2" 2>/dev/null | xargs
}

udev()
{
	local name

	umask 022
	groupadd --system lcd204
	install -D -t /etc/udev/rules.d -m 644 "$TOP/tools/install/60-lcd204.rules"
	mount -t tmpfs empty /dev
	mknod -m 666 /dev/null c 1 3
	for name in lcd204 lcd204-12 lcd204-hall; do
		same "$(event misc "$name" contrast)" 'lcd204:664 root:444 root:644 lcd204:660'
		same "$(event leds "$name::backlight" brightness)" 'lcd204:664 root:444 root:644'
	done
	same "$(event misc lcd204-rgb color)" 'lcd204:664 root:444 root:644 lcd204:660'
	same "$(event misc lcd2040 contrast)" 'root:644 root:444 root:644 root:600'
	same "$(event leds mmc0:: brightness)" 'root:644 root:444 root:644'
}

isolate
dress
"$scenario"
