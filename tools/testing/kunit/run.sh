#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Put the driver in the tree KSRC, or in a copy of Debian's 6.12, and run kunit.py there.
# KUNIT_ARGS are further arguments for it, such as --arch=arm64.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"

need make gcc libc6-dev bc bison flex python3 rsync
read -ra arguments <<<"${KUNIT_ARGS:-}"
tree=$("$LIB/kernel-source.sh")
if [ -z "${KSRC:-}" ]; then
	source=$tree tree=$CACHE/kunit/6.12
	lock kunit
	if [ ! -d "$tree" ]; then
		rm -rf "$tree.part"
		mkdir -p "$tree.part"
		cp -alT "$source" "$tree.part"
		mv "$tree.part" "$tree"
	fi
fi
KSRC=$tree "$TOP/tools/install/in-tree.sh"
cd "$tree"
tools/testing/kunit/kunit.py run --kunitconfig=drivers/auxdisplay/lcd204 "${arguments[@]}"
