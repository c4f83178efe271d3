#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: stage.sh [SCRIPT...]
#
# lcd204ctl guide on a pty, with the answers read off the model's glass. The default
# is usual.sh; slow/guide runs the other scripts of this folder.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/qemu.sh"
. "$LIB/host.sh"

guest_begin "guide${1:+-$1}"
guest_install_tools
[ $# = 0 ] || make -s -C "$TOP/tools/setup" O="$BUILD/setup-$ARCH-static" CC="${CROSS_COMPILE}gcc" \
	CFLAGS=-O0 LDFLAGS='-static -s' DESTDIR="$ROOT" PREFIX=/usr install >&2
guest_program user "$HERE/user.c" "${VIEWER_ROMS[@]}"
guest_run_tests "${@:-usual}"
