# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# In the guest: how its user types, and what is looked at afterwards.

CONFIG=/boot/firmware/config.txt
STOCK_CONFIG=$'dtparam=audio=on\n\n[cm4]\notg_mode=1\n\n[all]'
CLONE=/home/user/lcd204
PACKAGES='docs/install.md#Debian packages'

# user COMMAND: in a new login, in the folder IN or else the clone.
user()
{
	echo "\$ $1"
	echo "guest: at $SECONDS s: $1" >/dev/console
	runuser -l user -c "cd ${IN:-$CLONE} 2>/dev/null; export LANG=C.UTF-8; set -e; $1"
}

# listed PAGE[#HEADING] COMMAND: a listing there has that line, or a sentence has that command.
listed()
{
	local heading=''

	[[ $1 != *#* ]] || heading=${1#*#}
	awk -v heading="$heading" '
		/^ *```/ { listing = !listing }
		!listing && /^#+ / { here = $0 ~ "^#+ " heading "$" }
		heading && !here { next }
		listing || /^    / { sub(/^ +/, ""); sub(/ +# .*/, ""); print; next }
		!/^\|/ { for (n = split($0, part, "`") - 1; n > 0; n -= 2) print part[n] }
	' "$CLONE/${1%#*}" | grep -xF -- "$2" >/dev/null || { echo "$1 does not say: $2" && return 1; }
}

# typed PAGE[#HEADING] COMMAND [MORE]: it is listed, and it works.
typed()
{
	listed "$1" "$2"
	user "$2${3:+ $3}"
}

# python_works: root's import leaves byte code, which a removal must find.
python_works()
{
	cd /
	/usr/bin/python3 -c 'import lcd204; lcd204.Display().print("\N{DEGREE SIGN}")'
	find /usr/lib /usr/local/lib -path '*/lcd204/__pycache__' | grep .
	user "printf '\\f' >/dev/lcd204"
	IN=/ user "python3 -c 'import lcd204; lcd204.Display().print(\"From Python\")'"
	shows 'From Python'
}

# Add what the image of a Raspberry Pi has and this one lacks, and the tests' aids.
dress()
{
	local gcc

	mkdir -p /boot/firmware/overlays
	touch /boot/firmware/overlays/README
	echo "$STOCK_CONFIG" >$CONFIG
	printf 'path-include=%s/lib/modules/*/kernel/drivers/leds*\n' '' /usr >/etc/dpkg/dpkg.cfg.d/leds
	gcc=$(realpath /usr/bin/gcc)
	dpkg-divert --quiet --local --rename --divert "$gcc.real" "$gcc"
	install /mnt/gcc.sh "$gcc"
	# systemd runs this before any unit, udev included, and again at each reload.
	install -D /dev/stdin /etc/systemd/system-generators/glass <<-END
		#!/bin/sh
		[ ! -e /run/glass ] || exit 0
		mkdir -p /run/debug && mount -t debugfs debug /run/debug
		cat /run/debug/${SIM##*/}/0/glass >/run/glass
		umount /run/debug
	END
	user 'git config --global safe.directory /mnt/lcd204.git'
}

light_is()
{
	settle /dev/lcd204
	same "$(state backlight)" "$1"
}

# The README's first steps work for a user who has done nothing since the boot.
readme_works()
{
	udevadm settle
	same "$(stat -c %F:%U:%G:%a /dev/lcd204)" 'character special file:root:lcd204:660'
	user "printf '\\f' >/dev/lcd204"
	typed README.md "echo 'Hello, Łódź' > /dev/lcd204"
	settle /dev/lcd204
	[[ $(glass) =~ ^Hello,\ \{0.\}\{0.\}d\{0.\}$ ]] || same "$(glass)" 'Hello, and three own glyphs'
	same "$(state violations)" 0
	light_is 100
	typed README.md 'echo 0 > /sys/class/misc/lcd204/backlight'
	light_is 0
	user 'echo 1 > /sys/class/leds/lcd204::backlight/brightness'
	soon light_is 100
	refuses 'Permission denied' runuser -u nobody -- sh -c 'echo no >/dev/lcd204'
}

# runs_version VERSION: the loaded module is the one that DKMS built of that source.
runs_version()
{
	same "$(dkms status -m lcd204 -k "$(uname -r)" | grep installed | cut -d, -f1)" "lcd204/$1"
	same "$(echo /usr/src/lcd204-*)" "/usr/src/lcd204-$1"
	same "$(note </sys/module/lcd204/notes/.note.gnu.build-id)" "$(
		modinfo -n lcd204 | xargs xzcat -f >/tmp/module
		objcopy -O binary -j .note.gnu.build-id /tmp/module /tmp/note && note </tmp/note
	)"
}

note()
{
	od -An -tx1 | grep .
}

version()
{
	sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' $CLONE/dkms.conf
}

# showed_early ROW...: the glass had that as the initramfs handed over.
showed_early()
{
	same "$(sed 's/{0.}/*/g' /run/glass)" "$(printf '%s\n' "$@")"
}

# Print the names of our files in each kernel's initramfs.
in_initramfs()
{
	local initrd list

	for initrd in /boot/initrd.img-*; do
		list=$(lsinitramfs "$initrd") || echo "$initrd cannot be read"
		grep -o '[^/]*lcd204.*' <<<"$list" || true
	done
}

nothing_is_left()
{
	same "$(find / -xdev \( -path /home -o -path /tmp -o -path /var/log \) -prune -o \
		-iname '*lcd204*' -print)" ''
	fails grep -l lcd204 /etc/{group,gshadow} /lib/modules/*/modules.{dep,alias}
	same "$(in_initramfs)" ''
	same "$(cat $CONFIG)" "$STOCK_CONFIG"
}

# uninstalls [PURGE=1]
uninstalls()
{
	typed docs/install.md "sudo make uninstall${1:+ $1}"
	nothing_is_left
	same "$(find /dev -name 'lcd204*')" ''
	same "$(grep -s '^lcd204' /sys/bus/i2c/devices/[0-9]*/name)" ''
}

purges()
{
	typed "$PACKAGES" 'sudo apt purge lcd204 lcd204-dkms' -y
	# Debian keeps a system group, since files may still belong to it.
	groupdel lcd204
	nothing_is_left
}

# install_packages FOLDER
install_packages()
{
	user "rm -rf build; mkdir build; cp -r /mnt/$1 build/deb"
	# shellcheck disable=SC2016 # the user's shell expands it
	typed "$PACKAGES" \
		'sudo apt install ./build/deb/lcd204_*.deb ./build/deb/lcd204-dkms_*.deb "linux-headers-$(uname -r)"' -y
}
