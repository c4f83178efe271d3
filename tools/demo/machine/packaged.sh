#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: packaged.sh headers|image 6.1|6.12 [arm64|arm64-16k|armmp|amd64]
#
# Print a folder that holds that part of a kernel of Debian's, unpacked and not installed.
# The headers come with build tools that run on this machine.
set -euo pipefail
. "$(dirname "$0")/common.sh"
. "$HERE/debian.sh"

part=$1 series=$2 flavour=${3:-arm64} suite=''
arch=${flavour/armmp/armhf}
arch=${arch%-16k}

newest_headers()
{
	debian_apt apt-cache pkgnames "linux-headers-$series." | grep -E "[0-9]-$flavour\$" |
		sort -V | tail -n 1
}

# emulate_modpost FILE: a 64-bit machine's gets the sizes of 32-bit device tables wrong.
emulate_modpost()
{
	need qemu-user-static libc6-armhf-cross
	printf '#!/bin/sh\nexec qemu-arm-static -L /usr/arm-linux-gnueabihf "%s" "$@"\n' \
		"$dest/armhf/$1" >"$dest.part/$1"
}

dest=$CACHE/$part/$series-$flavour
lock "$part-$series"
if [ ! -d "$dest" ]; then
	debian_use "$arch"
	if ! package=$(newest_headers); then
		suite=bookworm
		debian_use "$arch" "$suite"
		package=$(newest_headers) || die "Debian has no headers for Linux $series"
	fi
	rm -rf "$dest.part"
	mkdir -p "$dest.part/usr/lib"
	ln -s usr/lib "$dest.part/lib"
	if [ "$part" = image ]; then
		package=linux-image-$(ls "$("$0" headers "$series" "$flavour")/lib/modules")
		# The signed image may reach the mirrors later than the headers.
		[ "$arch" = armhf ] || package+=-unsigned
		debian_unpack "$dest.part" "$package"
	else
		depends=$(debian_apt apt-cache depends "$package")
		debian_unpack "$dest.part" "$package" "$(grep -o 'linux-headers-.*-common' <<<"$depends")"
		tools=$(grep -o 'linux-kbuild-.*' <<<"$depends")
		[ "$arch" != armhf ] || debian_unpack "$dest.part/armhf" "$tools"
		debian_use "$(dpkg --print-architecture)" "$suite"
		debian_unpack "$dest.part" "$tools"
		[ "$arch" != armhf ] || emulate_modpost "usr/lib/$tools/scripts/mod/modpost.real-lsb-32"
	fi
	mv "$dest.part" "$dest"
fi
echo "$dest"
