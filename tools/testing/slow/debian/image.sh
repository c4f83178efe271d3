#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Bootstrap Debian for arm64, once, and print the folder that holds:
#
#	disk		the system, as an ext4 image, without kernel headers or DKMS
#	vmlinuz, initrd.img
#	packages/	an apt repository of what the tests have the guest install
#	headers/	both kernels' headers, which this machine can build against
#	first, second	the kernels' names
#
# It needs root.
set -euo pipefail
. "$(dirname "$0")/../../lib/common.sh"
. "$TOP/tools/demo/machine/debian.sh"

out=$CACHE/debian/$(cat "$0" "$HERE/customize.sh" | cksum | cut -d' ' -f1)
work=$out.part

# As on a board's stock image, a compiler is there already.
BASE=systemd-sysv,udev,dbus,kmod,sudo,git,make,gcc,libc6-dev,initramfs-tools,lz4,iproute2
BASE+=,procps,python3,netcat-openbsd,linux-image-arm64
LATER=(linux-headers-arm64 dkms device-tree-compiler lcdproc dracut)

# Have the kernel run arm64 programs through QEMU, for as long as this shell lives.
emulate()
{
	local misc=/proc/sys/fs/binfmt_misc

	! arch-test arm64 >/dev/null || return 0
	[ -e $misc/register ] || mount -t binfmt_misc binfmt $misc
	cat /usr/lib/binfmt.d/qemu-aarch64.conf >$misc/register
	trap 'echo -1 >/proc/sys/fs/binfmt_misc/qemu-aarch64' EXIT
}

bootstrap()
{
	local suite folder options=(force-unsafe-io 'path-exclude=/usr/share/locale/*')

	# depmod reads every module, and DKMS runs it often.
	for folder in {,/usr}/lib/modules/\*/kernel; do
		options+=("path-exclude=$folder/"{drivers,sound,net,fs}'/*'
			"path-include=$folder/"{drivers/{virtio,i2c,block/virtio},net/9p}'*'
			"path-include=$folder/fs/"{ext4,jbd2,mbcache,9p,netfs,fscache,autofs,fat,nls}'*')
	done
	suite=$(awk '$4 !~ /-/ { print $4; exit }' "$CACHE/apt/host-arm64/sources.list")
	emulate
	mmdebstrap --mode=root --arch=arm64 --variant=apt --include="$BASE" \
		"${options[@]/#/--dpkgopt=}" --essential-hook="$HERE/customize.sh before \"\$1\"" \
		--customize-hook="$HERE/customize.sh after \"\$1\"" \
		"$suite" "$work/root" "$CACHE/apt/host-arm64/sources.list"
}

# The newest kernel that has headers, other than the system's own.
second_kernel()
{
	comm -12 <(debian_apt apt-cache pkgnames linux-image- | cut -d- -f3- | sort) \
		<(debian_apt apt-cache pkgnames linux-headers- | cut -d- -f3- | sort) |
		grep -E '^[0-9]+\.[0-9]+\.[0-9]+(-[0-9]+|\+deb[0-9+]+)-arm64$' |
		grep -vxF "$(cat "$work/first")" | sort -V | tail -n 1
}

# The packages are Debian's, less their compression, which is slow to undo in the guest.
repository()
{
	local deb

	mkdir -p "$work/packages/partial"
	cd "$work/packages"
	debian_apt apt-get -o "Dir::State::status=$work/root/var/lib/dpkg/status" \
		-o "Dir::Cache::archives=$PWD" -o Dir::Cache::pkgcache= -qy --download-only \
		--no-install-recommends install "${LATER[@]}" linux-{image,headers}-"$(cat ../second)"
	rm -rf partial lock
	for deb in *.deb; do
		ar x "$deb" debian-binary
		dpkg-deb --ctrl-tarfile "$deb" >control.tar
		dpkg-deb --fsys-tarfile "$deb" >data.tar
		rm "$deb"
		ar rc "${deb//%/}" debian-binary control.tar data.tar
		rm debian-binary control.tar data.tar
	done
	dpkg-scanpackages . >Packages
}

headers()
{
	local deb tools

	mkdir "$work/headers"
	for deb in "$work"/packages/linux-headers-[0-9]*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar -x --keep-directory-symlink -C "$work/headers"
	done
	mapfile -t tools < <(find "$work/packages" -name 'linux-kbuild-*' -printf '%f\n' | cut -d_ -f1)
	debian_use "$(dpkg --print-architecture)"
	debian_unpack "$work/headers" "${tools[@]}"
	sed -i "s| /usr/src/| $out/headers/usr/src/|" "$work"/headers/usr/src/*-arm64/Makefile
}

build()
{
	bootstrap
	ls "$work/root/lib/modules" >"$work/first"
	second_kernel >"$work/second"
	cp "$work/root/"{vmlinuz,initrd.img} "$work"
	repository
	headers
	mke2fs -q -t ext4 -d "$work/root" "$work/disk" 4G
	rm -rf --one-file-system "$work/root"
}

if [ "${1:-}" = --inside ]; then
	debian_use arm64
	build
	exit
fi
lock debian
if [ ! -d "$out" ]; then
	need mmdebstrap qemu-user-static arch-test e2fsprogs dpkg-dev binutils
	rm -rf --one-file-system "$CACHE/debian"
	mkdir -p "$work"
	say "Bootstrapping Debian for arm64: some minutes, once; log in $work/log"
	unshare --mount "$0" --inside >"$work/log" 2>&1 ||
		die "cannot bootstrap Debian: $(tail "$work/log")"
	mv "$work" "$out"
fi
echo "$out"
