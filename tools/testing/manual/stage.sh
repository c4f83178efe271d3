#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The manual's descriptions, commands and overlays, as they are printed. The stage programs runs those of
# recipes.md and programs.md, and slow/debian those that install.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/host.sh"
. "$LIB/qemu.sh"

build_lcd204ctl
PAGES=("$TOP"/*.md "$TOP"/docs/*.md)

# Print whatever the pages give to --add, --set, display= or one of our overlays, and every
# list of words that they quote.
descriptions()
{
	local word='[a-z0-9_]+(=[A-Za-z0-9_.:-]*)?'

	grep -ohE -e "(--add|--set|--params) '?$word(,$word)*" -e "(display|PARAMS)=$word(,$word)*" \
		-e "dtoverlay=lcd204[a-z0-9-]*(,$word)+" -e "(^|\`)[a-z0-9_]+=[A-Za-z0-9_.:-]+(,$word)+" \
		"${PAGES[@]}" |
		sed -E "s/^(\`|--[a-z]+ '?|display=|PARAMS=|dtoverlay=[^,]*,)//" |
		grep -v '^dt\(overlay\|param\)=' | sort -u
}

# Some examples are only the words that change a description.
descriptions_are_accepted()
{
	local description

	[ "$(descriptions | wc -l)" -ge 15 ]
	for description in $(descriptions); do
		"$HOST_BIN/lcd204ctl" check --partial "$description"
	done
}

# A line that starts with "$ " is a command, and the next line is what it prints.
checks_print_what_is_shown()
{
	local command shown count=0

	while read -r command && read -r shown; do
		same "$(PATH=$HOST_BIN:$PATH sh -c "${command#\$ }")" "$shown"
		count=$((count + 1))
	done < <(grep -h --no-group-separator -A 1 '^ *\$ lcd204ctl check' "${PAGES[@]}")
	[ "$count" -gt 0 ]
}

# Some of these hold only on a board that has a default bus and pins.
conf_lines_are_judged()
{
	local line ctl=$HOST_BIN/lcd204ctl

	for line in '# a comment' size=16x2 8bit 'addr=3F,overlay' board=grove size=40x4,4bit \
		pin_rs=7,pin_d0=8,bl_active_low gpio_chip=pinctrl-rp1,pin_en=4,bl_pwm \
		$'\xef\xbb\xbfname=rack, bus=usb:0403:c631@2\xc2\xa0# USB\r'; do
		"$ctl" check "$line"
	done
	same "$("$ctl" check 'addr=3F overlay')" addr=0x3f,overlay
	refuses 'the wiring is missing' "$ctl" check --no-node size=16x2
	refuses 'is never at 0x27' "$ctl" check addr=0x27,controller=st7032
	refuses 'are the same pin' "$ctl" check pin_rs=7,pin_en=7
}

check 'the doctor does not take a preview for a fault' \
	refuses 'is a preview' "$HOST_BIN/lcd204ctl" preview --text -- "$HOST_BIN/lcd204ctl" doctor
check 'lcd204ctl check takes the lines that the conf may hold' conf_lines_are_judged
check "the manual's descriptions are accepted" descriptions_are_accepted
check 'lcd204ctl check prints what the manual shows' checks_print_what_is_shown

# An SPI bus on the first three lines of the board, with the labels that a Raspberry Pi has.
SPI='&{/} { spi0: spi { compatible = "spi-gpio"; num-chipselects = <1>; mosi-gpios = <&sim0 0 0>;
	sck-gpios = <&sim0 1 0>; cs-gpios = <&sim0 2 1>; spidev0: spidev@0 { reg = <0>; }; }; };'

# example NAME [SOURCE]: compile that overlay, after SOURCE. The board's I2C bus is on
# already, and the kernel warns of a live overlay that sets a status again.
example()
{
	grep -qF "\`$1.dts\`" "$TOP/docs/backpack.md"
	{
		echo "/dts-v1/; /plugin/; ${2:-}"
		sed '1,/^.plugin.;/d; /^&i2c1/,/^$/{/status/d}; s/&i2c1/\&sim0_bare/' \
			"$TOP/tools/examples/$1.dts"
	} | dtc -q -o "$ROOT/overlays/$1.dtbo" -
}

guest_begin manual
guest_install_tools
example adafruit-plate
example 74hc595 "$SPI"
cp "$TOP/docs/backpack.md" "$ROOT"
awk -f "$HERE/commands.awk" "${PAGES[@]}" >"$ROOT/commands"

# Debian's own modprobe and udevadm read the files that the manual has users write.
debian=$(guest_packages kmod udev libc6 libkmod2 libblkid1 libcap2 libselinux1 libacl1 \
	libpcre2-8-0 libzstd1 liblzma5 libssl3)
mkdir -p "$ROOT"/{debian/bin,etc/modprobe.d,etc/udev/rules.d,run}
find "$debian" -path "*/${CROSS_COMPILE%-}/*.so.[0-9]" ! -name 'libssl*' -exec cp -t "$ROOT/lib" {} +
find "$debian" -type f \( -name kmod -o -name udevadm \) -path '*/bin/*' -exec cp -t "$ROOT/debian/bin" {} +
ln -s kmod "$ROOT/debian/bin/modprobe"
ln -s kmod "$ROOT/debian/bin/depmod"
install /dev/stdin "$ROOT/bin/sudo" <<'END'
#!/bin/sh
[ ! -e "/debian/bin/$1" ] || exec "/debian/bin/$@"
exec "$@"
END
guest_run_tests guest backpacks

KERNEL_ARGS=$(grep -oP 'Add ..\K\S+(?=.. to the kernel)' "$TOP/docs/troubleshooting.md")
guest_run_tests rescue
