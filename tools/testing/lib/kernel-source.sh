#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: kernel-source.sh [6.1|6.12|newest]
#
# Print the path of that kernel's source, unpacking Debian's into the cache if
# need be. KSRC, a tree of your own, stands in for the default series.
set -euo pipefail
. "$(dirname "$0")/common.sh"
. "$TOP/tools/demo/machine/debian.sh"

series=${1:-6.12}
if [ -n "${KSRC:-}" ] && [ "$series" = 6.12 ]; then
	[ -f "$KSRC/scripts/kconfig/merge_config.sh" ] ||
		die "KSRC=$KSRC is not a full kernel source tree"
	realpath "$KSRC"
	exit
fi

dest=$CACHE/source/$series
lock "source-$series"
if [ ! -d "$dest" ]; then
	package=linux-source-$series
	if [ "$series" = newest ]; then
		debian_use amd64 "${NEWEST_SUITE:-trixie-backports}"
		package=$(debian_apt apt-cache pkgnames linux-source- | sort -V | tail -n 1)
	else
		debian_use amd64
		debian_apt apt-cache show "$package" >/dev/null 2>&1 ||
			debian_use amd64 bookworm
	fi
	need xz-utils
	rm -rf "$dest.part"
	debian_unpack "$dest.part/deb" "$package"
	say "Unpacking $package"
	mkdir "$dest.part/tree"
	tar -x -I 'xz -T0' -f "$dest.part/deb/usr/src/$package.tar.xz" \
		--strip-components=1 -C "$dest.part/tree"
	mv "$dest.part/tree" "$dest"
	rm -rf "$dest.part"
fi
echo "$dest"
