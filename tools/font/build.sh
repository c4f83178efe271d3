# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Host programs that work on font/. Source it after tools/env/common.sh.

FONT_BIN=$BUILD/font

# host_program NAME ARGUMENT...: compile $FONT_BIN/NAME.
host_program()
{
	local name=$1

	shift
	mkdir -p "$FONT_BIN"
	gcc -std=gnu11 -O1 -Wall -Wextra -Werror -o "$FONT_BIN/$name" "$@"
}

# font_program NAME ARGUMENT...: likewise, from NAME.c and the reader of font/.
font_program()
{
	host_program "$1" "$TOP"/tools/font/{"$1",source,lines}.c "${@:2}"
}

build_font_tools()
{
	font_program generate
	font_program specimen "$TOP"/tools/panel/{png,deflate,look,rom,drawings_*}.c
}
