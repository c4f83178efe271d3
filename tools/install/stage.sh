#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: stage.sh DIRECTORY PREFIX
#
# Build and lay out under DIRECTORY every file that is the same on all boards.
# Both make install and the Debian packages start from this.
set -euo pipefail
. "$(dirname "$0")/common.sh"

stage=$(realpath -m "$1") prefix=$2
share=$stage$prefix/share/lcd204
source=$stage/usr/src/lcd204-$VERSION
cd "$TOP"

install -D -m 644 -t "$source" dkms.conf Makefile Kbuild Kconfig
# A build in this tree leaves *.mod.c behind, which is not source.
find driver -type f \( -name '*.[ch]' -o -name Kbuild \) ! -name '*.mod.c' \
	-exec install -D -m 644 {} "$source/{}" \;
install -m 755 tools/install/initramfs.sh "$source"

tools/install/overlays.sh "$share/overlays"
install -m 644 -t "$share/overlays" dts-overlays/{BB-*.dtso,bone*,backpack.dtsi}
tools/install/manual.sh "$stage$prefix/share/doc/lcd204"

rules=/etc/udev/rules.d
[ "$prefix" != /usr ] || rules=/usr/lib/udev/rules.d
install -D -m 644 -t "$stage$rules" tools/install/60-lcd204.rules
install -D -m 755 tools/install/initramfs-hook.sh "$stage/usr/share/initramfs-tools/hooks/lcd204"
install -D -m 644 tools/install/dracut.conf "$stage/usr/lib/dracut/dracut.conf.d/60-lcd204.conf"

# The objects stay out of build/, where root's files would hinder the user's next make.
objects=$(mktemp -d)
trap 'rm -rf "$objects"' EXIT
for tool in ctl setup lcdproc python; do
	make -s -C "tools/$tool" O="$objects" DESTDIR="$stage" PREFIX="$prefix" install
done
