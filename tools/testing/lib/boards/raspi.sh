# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Boot QEMU's Raspberry Pi 3 with a shipped overlay and the real BCM2835 drivers.
# Source it after tree.sh and qemu.sh.

# raspi_begin NAME
raspi_begin()
{
	local crystal

	# No other test kernel has the Raspberry Pi's drivers.
	export FLAVOUR=6.12-arm64
	guest_begin "$1"
	board_tree "$("$LIB/kernel-source.sh")" arm64/boot/dts/broadcom/bcm2837-rpi-3-b

	# The test kernel has no driver for the clock manager, so the console and the
	# PWM get the crystal.
	tree=$OUT/bcm2837-rpi-3-b.dtb
	crystal=$(phandle "$(labelled clk_osc)")
	fdtput -t u "$tree" "$(labelled uart0)" clocks "$crystal" "$crystal"
	fdtput -t u "$tree" "$(labelled pwm)" clocks "$crystal"
	fdtput -d "$tree" "$(labelled pwm)" assigned-clocks assigned-clock-rates
}

# raspi_boot [PARAMETER...]
# shellcheck disable=SC2120 # the stages pass some
raspi_boot()
{
	local line qemu

	merge bcm2837-rpi-3-b lcd204 "$@"
	# QEMU reads a comma in a file's name as the start of an option.
	cp "$tree" "$GUEST/guest.dtb"
	guest_pack "$LIB/boards/raspi-guest.sh"
	exec 3< <(exec timeout -k 5 120 qemu-system-aarch64 -M raspi3b -display none -no-reboot \
		-monitor none -serial stdio -kernel "$KERNEL/arch/arm64/boot/Image" \
		-dtb "$GUEST/guest.dtb" -initrd "$GUEST/initrd" \
		-append 'console=ttyAMA0 panic=-1 oops=panic loglevel=1 maxcpus=1' </dev/null 2>&1)
	qemu=$!
	# This board cannot power itself off.
	while IFS= read -r line; do
		printf '%s\n' "${line%$'\r'}"
		[[ $line != 'guest: finished'* && $line != *'Kernel panic'* ]] || break
	done <&3 >"$GUEST/log"
	kill "$qemu" 2>/dev/null || true
	guest_verdict "$GUEST/log"
}

# raspi_gpio SIGNAL: print its GPIO in the manual's table.
raspi_gpio()
{
	grep -oP "\| $1 \| \d+ \| GPIO\K\d+" "$TOP/docs/wiring.md"
}

# raspi_shows BACKLIGHT SIGNAL...: decode the trace, with those signals wired as documented.
raspi_shows()
{
	local signal pins=''

	for signal in RS E DB{0..7}; do
		if [[ " ${*:2} " == *" $signal "* ]]; then
			pins+=" $(raspi_gpio "$signal")"
		else
			pins+=' -'
		fi
	done
	same "$(awk -v pins="$pins" -v backlight="$(raspi_gpio backlight)" \
		-f "$LIB/boards/decode.awk" "$GUEST/log")" \
		"$(printf '%s\n' 'Hello from a Pi 3' 'the quick brown fox' 'JUMPS OVER 0123456' \
			'exactly twenty cells' "backlight $1")"
}

raspi_echo()
{
	# shellcheck disable=SC2119 # the overlay as it is
	raspi_boot
	raspi_shows 1 RS E DB{0..7}
}
