#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: run.sh [FIRST_SEED [COUNT]]
#
# Compare the ansi dialect with libvterm on seeded streams.
set -euo pipefail
. "$(dirname "$0")/../env/common.sh"
. "$TOP/tools/shim/host.sh"

need gcc libc6-dev libvterm-dev
mkdir -p "$BUILD/vterm"
gcc "${HOST_CFLAGS[@]}" -O2 -o "$BUILD/vterm/vterm-diff" \
	"$TOP"/tools/vterm/*.c "${PARSER_SOURCES[@]}" -lvterm
"$BUILD/vterm/vterm-diff" "${1:-1}" "${2:-100000}"
