#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Merge each overlay into the boards' trees from the kernel source, and check the
# result against docs/wiring.md and the binding. Then boot one on QEMU's Raspberry Pi 3.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/host.sh"
. "$LIB/qemu.sh"
. "$LIB/boards/tree.sh"
. "$LIB/boards/raspi.sh"

BINDING=$TOP/dts-overlays/bindings/auxdisplay/sitronix,st7066u.yaml

# The manual's table of words says which of them the overlays take. baudrate is the bus's.
parameters_agree()
{
	local overlay

	same "$(sed -n '/^## Words/,/^## /p' "$TOP/docs/descriptions.md" | grep '^| `' |
		grep -v '| none |$' | cut -d'|' -f2 | grep -oE '[a-z0-9_]+' | sort)" \
		"$(for overlay in "$OUT"/lcd204*.dtbo; do
			fdtget -p "$overlay" /__overrides__
		done | grep -vx baudrate | sort -u)"
}

# The driver's source is the truth for the names that users type.
names_agree()
{
	local name page=$TOP/docs/backpack.md

	same "$(sed -n '/^| Id /,/^$/p' "$page" | grep -oE 'lcd204[a-z0-9-]*' | sort)" \
		"$(grep -oE '"lcd204[a-z0-9-]*"' "$TOP/driver/probe/i2c-driver.c" | tr -d '"' | sort)"
	for name in $(grep -ohP '^\t+(\{ )?"\K[^"]+' "$TOP"/driver/bus/{pin-maps,boards}.c || echo none); do
		grep -F "| \`$name\` |" "$page"
		grep -E "[[ ]${name}[],]" "$BINDING"
	done
	for name in $(grep -oP '\.compatible = "\K[^"]+' "$TOP/driver/probe/properties.c" || echo none); do
		grep -xE " +- $name" "$BINDING"
	done
}

# variant NAME BOARD: start a tree that differs from BOARD's as a vendor's does.
variant()
{
	tree=$OUT/$1.dtb
	cp "$OUT/$2.dtb" "$tree"
}

pi_boots_with_pwm()
{
	raspi_boot 4bit bl_pwm contrast_pwm
	raspi_shows 0 RS E DB{4..7}
	grep -E 'pin 12 .*lcd204.* function alt0' "$GUEST/log"
	grep -E 'pin 13 .*lcd204.* function alt0' "$GUEST/log"
	grep -E 'pwm-0 +\(backlight *\).* enabled period: 40000 ns duty: 40000 ns' "$GUEST/log"
	grep -E 'pwm-1 +\(contrast *\).* enabled period: 40000 ns duty: 6000 ns' "$GUEST/log"
}

need dt-schema yamllint
source=$("$LIB/kernel-source.sh")
# Linux 6.12 does not describe the Pi 5's RP1 yet.
newest=$("$LIB/kernel-source.sh" newest)
prepare_trees
make -s -C "$TOP/tools/setup" O="$HOST_BIN" CFLAGS=-O0 "$HOST_BIN/lcd204-setup"
install -D -t "$OUT/root/sbin" "$HOST_BIN/lcd204-setup"
install -D -t "$OUT/root/share/lcd204/overlays" "$OUT"/{BB-*00A0.dtbo,parameters} \
	"$TOP"/dts-overlays/{BB-*,bone*,backpack.dtsi}

pis=(bcm2835-rpi-zero-w bcm2836-rpi-2-b bcm2837-rpi-3-b bcm2837-rpi-zero-2-w bcm2711-rpi-4-b)
bones=(am335x-boneblack am335x-boneblack-wireless am335x-bonegreen)
for board in "${pis[@]/#/broadcom/}" "${bones[@]/#/ti/omap/}"; do
	board_tree "$source" "arm/boot/dts/$board"
done
board_tree "$newest" arm64/boot/dts/broadcom/bcm2712-rpi-5-b

variant pi3-two-pwm-cells bcm2837-rpi-3-b
fdtput -t u "$tree" "$(labelled pwm)" '#pwm-cells' 2

# Raspberry Pi's trees name the buses by alias; mainline's does not.
variant pi4-with-aliases bcm2711-rpi-4-b
fdtput -t s "$tree" /aliases i2c3 "$(labelled i2c3)"

variant pi5-with-pwm bcm2712-rpi-5-b
pwm=$(dirname "$(labelled rp1_gpio)")/pwm@40098000
fdtput -p -t s "$tree" "$pwm" compatible raspberrypi,rp1-pwm
fdtput -t s "$tree" "$pwm" status disabled
fdtput -t u "$tree" "$pwm" phandle 1000
fdtput -t s "$tree" /__symbols__ rp1_pwm0 "$pwm"

variant bone-with-helpers am335x-boneblack
fdtput -t u "$tree" "$(labelled am33xx_pinmux)" '#pinctrl-cells' 1
for helper in cape-universal P8_{07..19}_pinmux P9_{11..20}_pinmux; do
	fdtput -p -t s "$tree" "/ocp/$helper" status okay
done

check 'the manual and the overlays have the same parameters' parameters_agree
check 'the ids, pin maps, boards and compatibles of the driver are documented' names_agree
# A lone file would be taken for a finished schema.
dt-mk-schema -j -o "$OUT/schema.json" "$TOP/dts-overlays/bindings"
export OUT LINUX=$source PYTHONPATH=$LIB/boards
check_pytest "$HERE"

# This replaces the Pi 3's tree with one that QEMU can boot, so it comes last.
raspi_begin overlays
check 'on a Pi 3 the module loads from its compatible, and the pins spell what was echoed' raspi_echo
check 'so they do in 4-bit wiring, with both PWM outputs set up' pi_boots_with_pwm
