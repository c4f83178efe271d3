#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The packages, and a clone of the last commit, through DKMS against Debian's headers.
set -euo pipefail
. "$(dirname "$0")/../../lib/common.sh"
. "$LIB/qemu.sh"
. "$LIB/boards/tree.sh"
. "$LIB/boards/raspi.sh"
. "$LIB/boards/isolated.sh"

packaged_source_echoes()
{
	local source

	raspi_begin packaged
	source=$(mktemp -d)
	# shellcheck disable=SC2064 # the variable is gone by then
	trap "rm -rf '$source'" EXIT
	rm "$ROOT"/modules/*.ko
	dpkg-deb -x "$OUT"/deb/lcd204-dkms_*.deb "$source"
	# This is how Yocto builds and installs a module.
	make -s -j"$JOBS" -C "$source"/usr/src/lcd204-* KERNEL_SRC="$KERNEL"
	make -s -C "$source"/usr/src/lcd204-* KERNEL_SRC="$KERNEL" DEPMOD=true \
		INSTALL_MOD_PATH="$source/image" modules_install
	cp "$source"/image/lib/modules/*/*/lcd204.ko "$ROOT/modules"
	raspi_echo
}

need pahole
use_arch arm64
prepare_trees
"$LIB/../deb/stage.sh" "$OUT/deb"
for series in 6.1 6.12; do
	check_isolated "the packages install, build for Linux $series and purge" package "$series" "$OUT/deb"
done
if [ -e "$TOP/.git" ]; then
	check_isolated 'a clone installs, builds for Linux 6.12 and uninstalls' clone 6.12
else
	skip 'a clone installs' 'this is not a git checkout'
fi
check 'a module from the packaged source, by make modules_install, shows what is echoed' packaged_source_echoes
