# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154 # for the table, and from systems.sh
#
# The released versions, and the commands of released.txt.

RELEASES=(47148a5 3e1a453 27b7332)
PI_PINS=pin_rs=17,pin_en=27,pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25,pin_bl=12
BONE_CONTROL=pin_rs=P8_17,pin_en=P8_18
BONE_DATA=pin_d4=P8_11,pin_d5=P8_12,pin_d6=P8_15,pin_d7=P8_16

# Fail if this checkout lacks one of them.
unpack_releases()
{
	local commit

	for commit in "${RELEASES[@]}"; do
		mkdir -p "$OUT/$commit"
		git -c safe.directory='*' -C "$TOP" archive "$commit" | tar -x -C "$OUT/$commit" \
			--exclude={kunit,tools/testing} || return 1
		"$OUT/$commit"/tools/install/overlays.sh "$OUT/$commit/tools/install/overlays" || return 1
		cp "$OUT/$commit"/dts-overlays/*.dts* "$OUT/$commit/tools/install/overlays"
	done 2>/dev/null
}

# released 0|1 OPTION...: set the display up with version 1.0 or 1.1.
released()
{
	"$OUT/${RELEASES[$1]}/tools/install/setup/lcd204-setup" --root "$root" --enable "${@:2}"
	[ -z "${config:-}" ] || cp "$config" "$OUT/released"
}

# upgrades_to DESCRIPTION: the upgrade records that, and leaves the boot settings as they are.
upgrades_to()
{
	run records "$1"
	cmp "$config" "$OUT/released"
	# The doctor must find no fault with an earlier version's lines.
	setup --verify
}

# rule_becomes DESCRIPTION
rule_becomes()
{
	run rule "$1"
	same "$(find "$root/etc" -name '*lcd204-i2c*')" ''
}

# make_release 0|1|2 ARGUMENT...
make_release()
{
	CFLAGS=-O0 make -s -C "$OUT/${RELEASES[$1]}" DESTDIR="$root" "${@:2}"
}

# is_installed_over 0|1|2
is_installed_over()
{
	local release=$OUT/${RELEASES[$1]} before

	before=$(snapshot)
	make_release "$1" install ENABLE=1 WIRING=4bit PARAMS=font_rom=a02
	cp "$root/usr/local/bin/lcd204ctl" "$release"
	cp "$config" "$OUT/released"
	run_make install
	cmp "$config" "$OUT/released"
	[[ $(setup --list) == size=20x4,font_rom=a02,*,4bit,* ]]
	"$root/usr/local/sbin/lcd204-setup" --root "$root" --verify
	same "$(find "$root" -name '*.sh' -path '*/setup/*' -printf %f)" initramfs.sh
	run_make uninstall
	same "$(snapshot)" "$before"
}

# This needs the lcd204ctl that is_installed_over has kept.
files_of_1_2_stay()
{
	local old=(env "LCD204CTL=$OUT/27b7332/lcd204ctl" "$OUT/27b7332/tools/install/setup/lcd204-setup")
	local before written

	mkdir "$root/etc/modprobe.d"
	before=$(snapshot)
	"${old[@]}" --root "$root" --add 4bit,size=16x2
	"${old[@]}" --root "$root" --add "name=hall,gpio_chip=a \$b %c,$PINS"
	"${old[@]}" --root "$root" --add name=door,addr=0x3f
	"${old[@]}" --root "$root" --boot-message 'Starting up'
	written=$(snapshot | grep -v dtbo)
	setup
	setup --verify
	same "$(snapshot | grep -v dtbo)" "$written"
	same "$(setup --list)" "$("${old[@]}" --root "$root" --list)"
	setup --set size=8x2 --display lcd204
	setup --remove
	same "$(snapshot)" "$before"
}
