# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What the scripts behind make install, uninstall, deb and overlays start with.
# shellcheck disable=SC2034 # the variables are theirs to use

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
. "$TOP/tools/install/setup/common.sh"

VERSION=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"$/\1/p' "$TOP/dkms.conf")
# What make install did, for make uninstall: lines of "file|dir|group|dkms NAME".
RECORD=/var/lib/lcd204/installed

# A caller's make must not leak its flags and variables into Kbuild.
unset MAKEFLAGS MFLAGS MAKELEVEL MAKEOVERRIDES
umask 022

# use_root: set root from DESTDIR. It is empty for the running system.
use_root()
{
	root=${DESTDIR:+$(realpath -m "$DESTDIR")}
	root=${root%/}
	[ -n "$root" ] || [ "$(id -u)" = 0 ] || die "this needs root: run it with sudo, or set DESTDIR"
}

# apt_install PACKAGE...
apt_install()
{
	if [ "$(id -u)" != 0 ] || [ -n "${DESTDIR:-}" ] || ! command -v apt-get >/dev/null; then
		die "install these packages first, or your system's equivalents: $*"
	fi
	apt_update
	say "Installing $*"
	DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends \
		-o DPkg::Lock::Timeout=300 "$@" || die "apt-get could not install $*"
}

apt_update()
{
	# One unreachable third-party source fails the update, yet not the install.
	[ -n "${apt_updated:-}" ] || apt-get -qq update || true
	apt_updated=1
}

# want COMMAND:PACKAGE...: install the packages whose command, or file, is missing.
want()
{
	local pair missing=()

	for pair; do
		[[ $pair == /* && -e ${pair%:*} ]] || command -v "${pair%:*}" >/dev/null ||
			missing+=("${pair#*:}")
	done
	[ ${#missing[@]} = 0 ] || apt_install "${missing[@]}"
}

# recorded KIND: print the names of that kind in the record.
recorded()
{
	[ ! -e "$root$RECORD" ] || sed -n "s/^$1 //p" "$root$RECORD"
}
