#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The Python package as pip and make install it, and on the model's glass.
set -euo pipefail
. "$(dirname "$0")/../../lib/common.sh"
. "$LIB/host.sh"
. "$LIB/qemu.sh"
. "$LIB/../python/guest.sh"

need git python3-pip python3-venv python3-wheel-whl
build_lcd204ctl
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
mkdir -p repository/tools
cp -r "$TOP/tools/python" repository/tools
git init -q repository
git -C repository add .
git -C repository -c user.name=test -c user.email=test@example.org commit -qm test
export PIP_NO_INDEX=1 PIP_FIND_LINKS=/usr/share/python-wheels PIP_NO_CACHE_DIR=1
unset PYTHONDONTWRITEBYTECODE PYTHONPYCACHEPREFIX PYTHONPATH

# works COMMAND...: that Python has the package.
works()
{
	same "$("$HOST_BIN/lcd204ctl" preview --text --size 8x1 -- "$@" -c \
		'from lcd204.rplcd import CharLCD; CharLCD().write_string("it works")')" 'it works'
}

by_pip()
{
	/usr/bin/python3 -m venv --clear --without-pip venv
	[ "$1" != wheel ] || /usr/bin/python3 -m pip wheel -w wheel repository/tools/python
	/usr/bin/python3 -m pip --python venv/bin/python install -f wheel "$2"
	works venv/bin/python
	test -f venv/lib/*/site-packages/lcd204/py.typed
	/usr/bin/python3 -m pip --python venv/bin/python uninstall -y lcd204
	same "$(find venv -path '*lcd204*')" ''
}

by_make()
{
	make -C "$TOP/tools/python" DESTDIR="$work/root" PREFIX=/usr install
	works env PYTHONPATH=root/usr/lib/python3/dist-packages /usr/bin/python3
	contains "$(find root)" .pyc
	make -C "$TOP/tools/python" DESTDIR="$work/root" PREFIX=/usr uninstall
	same "$(find root -path '*lcd204*')" ''
}

check 'pip installs a wheel, and removes it' by_pip wheel lcd204
check 'pip installs from git' by_pip git "git+file://$work/repository#subdirectory=tools/python"
check 'make installs it, and removes its byte code too' by_make

guest_begin python
guest_python
guest_overlay i2c-2 0 i2c 'display-width-chars = <16>; display-height-chars = <2>;'
guest_overlay i2c-4 0 i2c
guest_overlay split 0 i2c 'label = "hall"; sitronix,split-row;' \
	'display-width-chars = <16>; display-height-chars = <1>;'
cp "$HERE/glass.py" "$ROOT"
echo 'python3 /glass.py' >"$GUEST/main"
guest_test "$GUEST/main"
