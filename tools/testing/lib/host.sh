# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# Programs for the host, some with the driver's pure sources. Source it after common.sh.

HOST_BIN=$BUILD/bin/${HERE##*/}

# The kernel's dialect of C, in which char is unsigned.
HOST_CFLAGS=(-std=gnu11 -funsigned-char -g -Wall -Werror -I"$TOP/tools/lib/shim" -I"$TOP/driver"
	'-DEXPORT_SYMBOL_GPL(symbol)=')

FONT_SOURCES=("$TOP"/driver/font/charset.c)
PARSER_SOURCES=("$TOP"/driver/terminal/*.c "$TOP"/driver/font/*.c)
RENDER_SOURCES=("$TOP"/driver/render/*.c)
UTF8_SOURCES=(-I"$TOP/tools/lib/shim" "$TOP"/tools/lib/unicode.c "$TOP"/driver/terminal/decode.c)
# The viewer's font ROMs, which take some of their dots from the driver's font.
ROM_SOURCES=("$TOP"/tools/testing/viewer/rom.c "$TOP"/tools/lib/panel/{dots,drawings}.c)
VIEWER_ROMS=("${ROM_SOURCES[@]}" "${FONT_SOURCES[@]}" "${UTF8_SOURCES[@]}")

UNICODE_DIR=$(dirname "${UNICODE_DATA:-/usr/share/unicode/UnicodeData.txt}")
DECOMPOSED=$BUILD/font/decomposed.txt

# The names of all the driver's font ROMs.
FONT_ROMS=$(sed -n 's/.*\] = "\(.*\)",$/\1/p' "$TOP/driver/font/roms.c")

# host_program NAME SOURCE_OR_FLAG...: compile $HOST_BIN/NAME.
host_program()
{
	mkdir -p "$HOST_BIN"
	gcc -std=gnu11 -O1 -Wall -Wextra -Werror -o "$HOST_BIN/$1" "${@:2}"
}

# Compile $HOST_BIN/lcd204ctl, which judges descriptions.
build_lcd204ctl()
{
	need make gcc libc6-dev
	make -s -C "$TOP/tools/ctl" O="$HOST_BIN" CFLAGS='-O0 -Werror' "$HOST_BIN/lcd204ctl" >&2
}

# build_viewer [FLAG...]
# shellcheck disable=SC2120
build_viewer()
{
	need make gcc libc6-dev libpng-dev netpbm
	make -s -C "$TOP/tools/testing/viewer" O="$HOST_BIN" CFLAGS="-O1 -Werror $*" >&2
}

# build_font FILE: make that file of tools/font/Makefile, in $BUILD/font.
build_font()
(
	need make gcc libc6-dev libpng-dev unicode-data
	lock font
	make -s -C "$TOP/tools/font" O="$BUILD/font" "$BUILD/font/$1" >&2
)

# same_picture PNG PNG: their bytes depend on the version of zlib, so compare the pixels.
same_picture()
{
	pngtopnm "$1" >"$HOST_BIN/picture.pnm"
	pngtopnm "$2" | cmp "$HOST_BIN/picture.pnm" -
}
