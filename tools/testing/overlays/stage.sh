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
. "$HERE/pi.sh"
. "$HERE/bone.sh"
. "$HERE/schema.sh"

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

need dt-schema yamllint
source=$("$LIB/kernel-source.sh")
# Linux 6.12 does not describe the Pi 5's RP1 yet.
newest=$("$LIB/kernel-source.sh" newest)
prepare_trees
make -s -C "$TOP/tools/setup" O="$HOST_BIN" CFLAGS=-O0 "$HOST_BIN/lcd204-setup"

pis=(bcm2835-rpi-zero-w bcm2836-rpi-2-b bcm2837-rpi-3-b bcm2837-rpi-zero-2-w bcm2711-rpi-4-b)
bones=(am335x-boneblack am335x-boneblack-wireless am335x-bonegreen)
for board in "${pis[@]/#/broadcom/}" "${bones[@]/#/ti/omap/}"; do
	board_tree "$source" "arm/boot/dts/$board"
done
board_tree "$newest" arm64/boot/dts/broadcom/bcm2712-rpi-5-b

variant pi3-two-pwm-cells bcm2837-rpi-3-b
fdtput -t u "$tree" "$(labelled pwm)" '#pwm-cells' 2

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

check 'the Pi table and diagram agree, and leave the buses free' pi_docs
check 'the manual and the overlays have the same parameters' parameters_agree
check 'the ids, pin maps, boards and compatibles of the driver are documented' names_agree
for pair in "${pis[@]/%/:lcd204}" pi5-with-pwm:lcd204-pi5 bcm2712-rpi-5-b:lcd204-pi5-mainline; do
	check "$pair has the documented pins" pi_default "${pair%:*}" "${pair#*:}"
done
for pair in bcm2837-rpi-3-b:lcd204 pi5-with-pwm:lcd204-pi5 bcm2712-rpi-5-b:lcd204-pi5-mainline; do
	check "$pair moves each pin by its parameter" pi_pins "${pair%:*}" "${pair#*:}"
	check "$pair takes the panel's parameters" pi_panel "${pair%:*}" "${pair#*:}"
	check "$pair has a second E on either width" pi_second_enable "${pair%:*}" "${pair#*:}"
	check "$pair takes each controller, and a split row" \
		family_matches /lcd204 merge "${pair%:*}" "${pair#*:}"
done
check 'size gives a width and a height' pi_sizes bcm2837-rpi-3-b lcd204
for pair in pi3-two-pwm-cells:lcd204 bcm2711-rpi-4-b:lcd204 pi5-with-pwm:lcd204-pi5; do
	check "$pair has either PWM output, or both" pi_pwm "${pair%:*}" "${pair#*:}"
done
for pair in bcm2837-rpi-3-b:lcd204 pi5-with-pwm:lcd204-pi5; do
	check "$pair has the channel and function of each PWM pin" pi_pwm_pins "${pair%:*}" "${pair#*:}"
done
for board in bcm2835-rpi-zero-w bcm2711-rpi-4-b; do
	check "$board takes one backpack, or two" pi_backpack "$board" lcd204-i2c
done
check 'the backpack goes on another bus' pi_backpack_bus bcm2711-rpi-4-b lcd204-i2c
check "the backpack takes the panel's parameters" pi_backpack_panel bcm2711-rpi-4-b lcd204-i2c
check 'the I2C overlay takes expanders, pins and native controllers' \
	pi_i2c_words bcm2711-rpi-4-b lcd204-i2c
check 'the backpack has either PWM output, or both' pi_backpack_pwm bcm2837-rpi-3-b lcd204-i2c

check "the BeagleBone table and diagram agree with the board's tree" bone_docs
for board in am335x-boneblack bone-with-helpers; do
	check "$board has the 8-bit pins, pads and PWM" bone_gpio "$board" BB-LCD204-00A0 DB{0..7}
	check "$board has the 4-bit pins, pads and PWM" bone_gpio "$board" BB-LCD204-4BIT-00A0 DB{4..7}
	check "$board takes the backpack" bone_backpack "$board"
done
for board in "${bones[@]}"; do
	check "$board uses none of those pads, and none is a boot strap" bone_clear "$board"
done
check 'a BeagleBone has a second E just when there are two controllers' bone_second_enable
check 'parameters are compiled into the BeagleBone overlays' bone_parameters
check "and into its backpack's" bone_backpack_parameters
check 'and so are expanders, pins and native controllers' bone_i2c_words
for outputs in backlight contrast 'contrast backlight'; do
	# shellcheck disable=SC2086 # a word for each output
	check "a BeagleBone's backpack has PWM for: $outputs" bone_backpack_pwm $outputs
done

check 'the binding passes dt-schema and yamllint' binding_is_valid "$source"
check "the binding's examples are valid" example_is_valid
check 'the binding refuses bad nodes' binding_refuses
check 'each merged overlay is valid' merged_are_valid \
	bcm2837-rpi-3-b,lcd204{,',4bit,no_bl'} bcm2711-rpi-4-b,lcd204,bl_pwm,contrast_pwm \
	pi5-with-pwm,lcd204-pi5,bl_pwm,bl_active_low bcm2712-rpi-5-b,lcd204-pi5-mainline \
	bcm2837-rpi-3-b,lcd204,display_width=40,pin_en2=20,panic_indicator \
	bcm2711-rpi-4-b,lcd204-i2c,controller={ks0073,ws0010},split_row=off \
	bcm2711-rpi-4-b,lcd204-i2c,board=grove bcm2837-rpi-3-b,lcd204-i2c,bl_pwm,contrast_pwm \
	bcm2835-rpi-zero-w,lcd204-i2c,libfdt \
	am335x-boneblack,{BB-LCD204-{,4BIT-,I2C2-}00A0,custom-{8bit,4bit,i2c}},libfdt

# This replaces the Pi 3's tree with one that QEMU can boot, so it comes last.
raspi_begin overlays
check 'on a Pi 3 the module loads from its compatible, and the pins spell what was echoed' raspi_echo
check 'so they do in 4-bit wiring, with both PWM outputs set up' pi_boots_with_pwm
