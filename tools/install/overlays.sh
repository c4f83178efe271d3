#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: overlays.sh [DIRECTORY]      (default: build/overlays)
#
# Compile every overlay, and list the parameters that each takes for lcd204-setup.
set -euo pipefail
. "$(dirname "$0")/common.sh"
. "$TOP/tools/install/overlay.sh"

out=$(realpath -m "${1:-$TOP/build/overlays}")
need cpp:cpp dtc:device-tree-compiler
mkdir -p "$out"
cd "$TOP/dts-overlays"
for source in *.dtso; do
	name=${source%.dtso}
	compile_overlay "$source" "$out/$name.dtbo"
	# A BeagleBone's overlay takes its parameters as macros, in the files that it includes.
	if [[ $name == BB-* ]]; then
		cpp -nostdinc -undef -x assembler-with-cpp -M "$source" | grep -o '[^ ]*\.dts[io]' |
			xargs grep -oh 'PARAM_[a-z0-9_]\+' | cut -c7- | sort -u
	else
		fdtget -p "$out/$name.dtbo" /__overrides__
	fi | xargs echo "$name"
done >"$out/parameters"
[ $# -gt 0 ] || say "The overlays are in $out"
