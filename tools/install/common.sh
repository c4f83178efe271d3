# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What the scripts behind make install, uninstall, deb and overlays start with.
# shellcheck disable=SC2034 # the variables are theirs to use

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
. "$TOP/tools/install/need.sh"

VERSION=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"$/\1/p' "$TOP/dkms.conf")
# What make install did, for make uninstall: lines of "file|dir|group|dkms NAME".
RECORD=/var/lib/lcd204/installed

# A caller's make must not leak its flags and variables into Kbuild.
unset MAKEFLAGS MFLAGS MAKELEVEL MAKEOVERRIDES
umask 022

PATH=$PATH:/usr/sbin:/sbin
export LC_ALL=C

say()
{
	printf '%s\n' "$*"
}

die()
{
	say "lcd204: $*" >&2
	exit 1
}

# BusyBox's tools lack options that these scripts use, and would fail half-way.
need_gnu_tools()
{
	local missing=()

	((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 404)) || missing+=('bash 4.4')
	{ realpath -m / && cp --attributes-only --help; } &>/dev/null || missing+=(coreutils)
	find / -maxdepth 0 -printf '' &>/dev/null || missing+=(findutils)
	grep -qa a <<<a &>/dev/null || missing+=(grep)
	[ ${#missing[@]} = 0 ] || die "install these first: ${missing[*]}"
}

# use_root: set root from DESTDIR. It is empty for the running system.
use_root()
{
	need_gnu_tools
	root=${DESTDIR:+$(realpath -m "$DESTDIR")}
	root=${root%/}
	[ -n "$root" ] || [ "$(id -u)" = 0 ] || die "this needs root: run it with sudo, or set DESTDIR"
}

# stay_inside PATH...: refuse if a link leads one of their folders out of the root.
stay_inside()
{
	local folder folders

	[[ -n $root && $# != 0 ]] || return 0
	folders=$(dirname -- "${@/#/"$root"}" | sort -u | xargs -d '\n' realpath -m --)
	while IFS= read -r folder; do
		[[ $folder/ == "$root"/* ]] || die "a link leads outside $root, to $folder"
	done <<<"$folders"
}

# build_setup PREFIX: put a lcd204-setup that runs on this machine under that folder.
build_setup()
{
	need cc:gcc /usr/include/stdio.h:libc6-dev
	make -s -C "$TOP/tools/setup" O="$1/sbin" CC=cc CFLAGS= CPPFLAGS= LDFLAGS= "$1/sbin/lcd204-setup"
	"$TOP/tools/install/overlays.sh" "$1/share/lcd204/overlays"
	install -D -t "$1/share/lcd204/setup" "$TOP/tools/install/initramfs.sh"
}

# read_record: set record to its text, which is empty if there is none. One that cannot be read
# or understood stops the run, since nothing else says which files are ours.
read_record()
{
	local line

	stay_inside "$RECORD"
	if ! record=$(cat "$root$RECORD" 2>&1); then
		[[ $record == *': No such file or directory' ]] ||
			die "cannot read $root$RECORD (${record##*: }), so nothing has been changed"
		record=''
	fi
	while IFS= read -r line; do
		[[ $line =~ ^((file|dir)\ /.+|(group|dkms)\ [^/]+|)$ && $line/ != */../* ]] ||
			die "$root$RECORD has the line '$line', which make install never writes"
	done <<<"$record"
}

# recorded KIND: print the names of that kind in the record.
recorded()
{
	# shellcheck disable=SC2001 # it is some lines of many
	sed -n "s/^$1 //p" <<<"$record"
}

# Python leaves byte code beside the package, and a folder that still has some can be imported.
remove_byte_code()
{
	recorded file | sed -n 's|/py\.typed$|/__pycache__|p' | while IFS= read -r folder; do
		rm -rf "${root}${folder:?}"
	done
}
