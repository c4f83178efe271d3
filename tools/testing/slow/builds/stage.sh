#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Builds with I2C, PWM, LEDs, regulators, debugfs and PM configured out, without the
# parameter "display", for x86-64, and inside a kernel tree.
set -euo pipefail
. "$(dirname "$0")/../../lib/common.sh"

bare()
{
	local kernel

	kernel=$("$LIB/kernel.sh" "$1")
	fails grep -E '^CONFIG_(I2C|PWM|LEDS_CLASS|REGULATOR|DEBUG_FS|PM_SLEEP)=' "$kernel/.config"
	"$LIB/modules.sh" "$1"
}

# build_copy FOLDER MAKE_ARGUMENT...: "make modules" in a copy, so that the checkout stays clean.
build_copy()
{
	rm -rf "$1"
	mkdir -p "$1"
	cp -r "$TOP"/{Makefile,Kbuild,Kconfig,driver} "$1"
	make -C "$1" -j"$JOBS" modules W=1 KCFLAGS=-Werror "${@:2}"
	grep -aq 'alias=of:N\*T\*Csitronix,st7066u' "$1/lcd204.ko"
}

make_modules()
{
	local copy=$BUILD/make-modules kernel

	use_arch arm64
	kernel=$("$LIB/kernel.sh")
	set -- "$copy" KDIR="$kernel" ARCH="$ARCH" CROSS_COMPILE="$CROSS_COMPILE"
	build_copy "$@" CONFIG_LCD204_PARAMETER=n
	grep -aq alias=i2c:lcd204 "$copy/lcd204.ko"
	fails grep -aE 'parm=(remove_)?display:' "$copy/lcd204.ko"

	build_copy "$@"
	grep -aq parm=display: "$copy/lcd204.ko"
	make -C "$copy" clean
	same "$(cd "$copy" && find . -type f ! -name '*.[ch]' | LC_ALL=C sort | xargs)" \
		'./Kbuild ./Kconfig ./Makefile'
}

# x86_64 SERIES: against Debian's headers, whose Module.symvers must have every symbol.
x86_64()
{
	local copy=$BUILD/x86-64 headers

	use_arch x86_64
	need libelf1 pahole
	headers=$("$TOP/tools/demo/machine/packaged.sh" headers "$1" amd64)
	build_copy "$copy" KDIR="$(echo "$headers"/usr/src/linux-headers-*-common)" \
		O="$(echo "$headers"/usr/src/linux-headers-*-amd64)" ARCH=x86_64 CROSS_COMPILE=x86_64-linux-gnu-
	contains "$(x86_64-linux-gnu-objdump -f "$copy/lcd204.ko")" elf64-x86-64
	grep -aq alias=i2c:lcd204 "$copy/lcd204.ko"
}

# "make in-tree", on a tree of links to the cached source.
in_tree()
{
	local tree=$BUILD/in-tree/linux out=$BUILD/in-tree/out src
	local folder=drivers/auxdisplay

	use_arch arm64
	need rsync
	src=$("$LIB/kernel-source.sh" "$1")
	rm -rf "$BUILD/in-tree"
	mkdir -p "$tree/drivers" "$out"
	find "$src" -mindepth 1 -maxdepth 1 ! -name drivers -exec ln -s -t "$tree" {} +
	find "$src/drivers" -mindepth 1 -maxdepth 1 ! -name auxdisplay -exec ln -s -t "$tree/drivers" {} +
	cp --remove-destination "$src/Makefile" "$tree"
	cp -r "$src/$folder" "$tree/drivers"

	refuses 'set KSRC to a full kernel source tree' make -C "$TOP" in-tree KSRC="$out"
	make -C "$TOP" in-tree KSRC="$tree"
	touch "$tree/$folder/lcd204/driver/stale.c"
	make -C "$TOP" in-tree KSRC="$tree"
	fails test -e "$tree/$folder/lcd204/driver/stale.c"
	same "$(cat "$tree/$folder"/{Kconfig,Makefile} | grep -c lcd204)" 2

	# Built in, while the LED class is a module and so out of its reach.
	grep -v LEDS_CLASS "$tree/$folder/lcd204/.kunitconfig" >"$out/wanted"
	printf 'CONFIG_%s\n' MODULES=y LEDS_CLASS=m >>"$out/wanted"
	make -C "$tree" O="$out" KCONFIG_ALLCONFIG="$out/wanted" -j"$JOBS" allnoconfig
	make -C "$tree" O="$out" KCFLAGS=-Werror -j"$JOBS" "$folder/"
	(cd "$out" && "${CROSS_COMPILE}nm" "$folder/built-in.a") >"$out/symbols"
	grep -q ' t lcd204_gpio_probe$' "$out/symbols"
	grep -q ' T trial_attach_module$' "$out/symbols"
	fails grep 'U .*led_classdev' "$out/symbols"
}

for flavour in 6.1-arm-bare newest-arm-bare; do
	check "builds with no warning and no optional subsystem: $flavour" bare "$flavour"
done
check 'make modules, without the parameter "display" and with it; and make clean' make_modules
check "builds for x86-64 against Debian's headers: 6.1" x86_64 6.1
for series in 6.1 newest; do
	check "builds in the kernel tree: $series" in_tree "$series"
done
