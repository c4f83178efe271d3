# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# This folder builds and boots a machine in QEMU, for the demo and the tests. Each of
# their scripts starts by sourcing this file. HERE is that script's folder.
# shellcheck disable=SC2034 # the variables are theirs to use

TOP=$(cd "$(dirname "${BASH_SOURCE[0]}")/../../.." && pwd)
HERE=$(realpath -m -- "$0/..")
CACHE=${LCD204_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lcd204}
BUILD=$TOP/build
JOBS=${JOBS:-$(nproc)}
PATH=$PATH:/usr/sbin:/sbin
export TOP CACHE BUILD JOBS
. "$TOP/tools/install/need.sh"
APT_LOG=$CACHE/apt.log
if [ "$(id -u)" != 0 ]; then
	AS_ROOT=(sudo)
	[ -t 0 ] || AS_ROOT+=(-n)
fi

# A caller's make must not leak its flags and variables into Kbuild.
unset MAKEFLAGS MFLAGS MAKELEVEL MAKEOVERRIDES

say()
{
	printf '%s\n' "$*" >&2
}

die()
{
	say "lcd204: $*"
	exit 1
}

# use_arch arm64|arm|x86_64: set ARCH, CROSS_COMPILE, DEB_ARCH and KERNEL_IMAGE, and get
# the compiler.
use_arch()
{
	local triplet

	case $1 in
	arm64) triplet=aarch64-linux-gnu DEB_ARCH=arm64 KERNEL_IMAGE=Image ;;
	arm) triplet=arm-linux-gnueabihf DEB_ARCH=armhf KERNEL_IMAGE=zImage ;;
	x86_64) triplet=x86_64-linux-gnu DEB_ARCH=amd64 KERNEL_IMAGE=bzImage ;;
	*) die "unknown architecture '$1': use arm64, arm or x86_64" ;;
	esac
	export ARCH=$1 CROSS_COMPILE=$triplet- DEB_ARCH KERNEL_IMAGE
	if [ "$(dpkg --print-architecture 2>/dev/null)" = "$DEB_ARCH" ]; then
		need gcc libc6-dev
	else
		need gcc libc6-dev "gcc-${triplet/_/-}" "libc6-dev-$DEB_ARCH-cross"
	fi
}

# lock NAME: hold a lock on one cache entry until this shell exits.
lock()
{
	local fd

	mkdir -p "$CACHE/locks"
	exec {fd}>"$CACHE/locks/$1"
	flock "$fd"
}
