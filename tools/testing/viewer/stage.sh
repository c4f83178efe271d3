#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcd204-viewer, which draws the model.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/host.sh"

build_viewer -fsanitize=address,undefined -fno-sanitize-recover=all
cd "$HOST_BIN"
export PATH=$HOST_BIN:$PATH FONT_ROMS
check_pytest "$HERE"
