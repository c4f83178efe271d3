# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034
#
# Programs for the host, some with the driver's pure sources. Source it after common.sh.

HOST_BIN=$BUILD/bin/${HERE##*/}

# The kernel's dialect of C, in which char is unsigned.
HOST_CFLAGS=(-std=gnu11 -funsigned-char -g -Wall -Werror -I"$TOP/tools/lib/shim" -I"$TOP/driver"
	'-DEXPORT_SYMBOL_GPL(symbol)=')

PARSER_SOURCES=("$TOP"/driver/terminal/*.c "$TOP"/driver/font/*.c)
# The viewer's font ROMs, which take some of their dots from the driver's font.
ROM_SOURCES=("$TOP"/tools/testing/viewer/rom.c "$TOP"/tools/lib/panel/{dots,drawings}.c)
VIEWER_ROMS=(-I"$TOP/tools/lib/shim" "${ROM_SOURCES[@]}" "$TOP"/tools/lib/unicode.c
	"$TOP"/driver/{font/charset,terminal/decode}.c)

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

# build_fuzzer FILE SOURCE...: the sources define fuzz_one(), and perhaps fuzz_begin().
build_fuzzer()
{
	need clang libclang-rt-dev libc6-dev
	mkdir -p "${1%/*}"
	# The kernel style has no mixed case, which is how libFuzzer names its entry points.
	# Tracing comparisons is slow, and a dictionary or a corpus does its job.
	clang "${HOST_CFLAGS[@]}" -O1 -fsanitize=fuzzer,address,undefined \
		-fno-sanitize-recover=all -fno-sanitize-coverage=trace-cmp \
		-Dfuzz_begin=LLVMFuzzerInitialize -Dfuzz_one=LLVMFuzzerTestOneInput -o "$@"
}

# same_picture PNG PNG: their bytes depend on the version of zlib, so compare the pixels.
same_picture()
{
	pngtopnm "$1" >"$HOST_BIN/picture.pnm"
	pngtopnm "$2" | cmp "$HOST_BIN/picture.pnm" -
}
