#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Remake the driver's character tables and the specimen sheet from font/.
set -euo pipefail
. "$(dirname "$0")/../env/common.sh"
. "$TOP/tools/font/build.sh"

need gcc libc6-dev
build_font_tools
"$FONT_BIN/generate" "$TOP/font" >"$FONT_BIN/charset_tables.h"
cp "$FONT_BIN/charset_tables.h" "$TOP/driver/"
"$FONT_BIN/specimen" "$TOP/font" "$TOP/docs/images/specimen.png"
