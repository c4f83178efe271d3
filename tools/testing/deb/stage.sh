#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: stage.sh [DIRECTORY]
#
# The Debian packages build, and lintian is content. slow/dkms installs them.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"

OUT=${1:-$BUILD/boards/deb}

has_the_modules_source()
{
	dpkg-deb -x "$OUT"/lcd204-dkms_*.deb "$OUT/unpacked"
	cd "$OUT"/unpacked/usr/src/lcd204-*
	diff -r -x '*.o' -x '.*' "$TOP/driver" driver
	cmp "$TOP/Kbuild" Kbuild
	cmp "$TOP/dkms.conf" dkms.conf
}

manuals_links_work()
{
	dpkg-deb -x "$OUT"/lcd204_*.deb "$OUT/unpacked"
	same "$(awk -f "$HERE/../lint/links.awk" "$OUT"/unpacked/usr/share/doc/lcd204/*.md 2>&1)" ''
}

has_the_python_package()
{
	local usr=$OUT/unpacked/usr

	cd /
	same "$(PYTHONPATH=$usr/lib/python3/dist-packages "$usr/bin/lcd204ctl" preview --text --size 8x1 -- \
		/usr/bin/python3 -Bc 'import lcd204; lcd204.Display().print("it works")')" 'it works'
}

need python3 build-essential debhelper dh-dkms device-tree-compiler ncurses-bin lintian
rm -rf "$OUT"
check 'the packages build' "$TOP/tools/install/deb.sh" "$OUT"
check 'lintian has no error or warning' \
	lintian --allow-root --fail-on error,warning "$OUT"/*.changes
check "lcd204-dkms has the module's source" has_the_modules_source
check "the manual's links work in the package" manuals_links_work
check 'lcd204 has the service of pages' grep -r ExecStart=/usr/bin/lcd204ctl "$OUT"/unpacked --include='*.service'
check 'lcd204 has the Python package' has_the_python_package
