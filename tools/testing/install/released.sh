# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2153,SC2154 # the other files set root, config and PINS
#
# Upgrades, from what the released versions' own lcd204-setup writes. Source it after backpack.sh.

RELEASES=(47148a5 3e1a453 27b7332)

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

# released 0|1|2 OPTION...: set the display up with version 1.0, 1.1 or 1.2.
released()
{
	"$OUT/${RELEASES[$1]}/tools/install/setup/lcd204-setup" --root "$root" --enable "${@:2}"
}

# upgrades_to DESCRIPTION: the upgrade records that, and leaves the boot settings as they are.
upgrades_to()
{
	cp "$config" "$OUT/released.txt"
	setup
	same "$(grep -v '^#' "$root/etc/lcd204.conf")" "$1"
	cmp "$config" "$OUT/released.txt"
	# The doctor must find no fault with an earlier version's lines.
	[ "$1" = pin_rs=27 ] || setup --verify
}

a_pis_block_is_read()
{
	local pins=pin_rs=17,pin_en=27,pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25 before

	pi_system
	before=$(snapshot)
	released 0 --wiring 4bit --params bl_pwm,font_rom=a02,pin_d0=4,display_height=2,buffer_width=30
	upgrades_to size=20x2,font_rom=a02,gpio_chip=pinctrl-bcm2711,4bit,$pins,pin_bl=12,bl_pwm
	setup --set font_rom=
	contains "$(active pi5)" '[all] dtoverlay=lcd204-pi5,4bit,display_height=2,bl_pwm'
	setup --remove
	same "$(snapshot)" "$before"

	released 0 --wiring i2c --params addr=0x3F,i2c_bus=3,read_back=yes,node=second
	upgrades_to bus=i2c3,addr=0x3f,size=20x4,read_back,node=second,overlay

	pi_system
	released 1 --wiring 4bit --params "$LONG,no_bl,bl_active_low"
	upgrades_to "size=20x4,gpio_chip=pinctrl-bcm2711,4bit,${LONG%,*},no_bl"

	# In an image that is being built, only the block tells which board it is for.
	pi_system
	released 1 --board pi5 --params pin_contrast=14,4bit
	rm -r "$root/sys"
	upgrades_to size=20x4,gpio_chip=pinctrl-rp1,4bit,$pins,pin_bl=12,pin_contrast=14

	pi_system
	released 1 --wiring i2c --params display_width=16,display_height=2
	upgrades_to bus=header,addr=0x27,size=16x2,overlay

	# The driver never took this one.
	pi_system
	released 1 --params pin_rs=27
	upgrades_to pin_rs=27
	refuses 'same pin' setup --list
}

a_beaglebones_compiled_overlay_is_read()
{
	local pins=pin_rs=P8_17,pin_en=P8_18 data=pin_d4=P8_11,pin_d5=P8_12,pin_d6=P8_15,pin_d7=P8_16

	bone_system
	released 0 --wiring 4bit --params display_width=16,buffer_width=20,bl_active_low,font_rom=0t
	upgrades_to size=16x4,buffer_width=20,font_rom=0t,4bit,$pins,$data,bl_active_low,bl_pwm,contrast_pwm
	bone_system
	released 1
	upgrades_to size=20x4,$pins,pin_d0=P8_7,pin_d1=P8_8,pin_d2=P8_9,pin_d3=P8_10,$data,bl_pwm,contrast_pwm
	bone_system
	released 1 --wiring i2c --params addr=0x3f,controller=ws0010,pin_map=mjkdz,oscillator=120000,read_back
	upgrades_to bus=header,addr=0x3f,controller=ws0010,size=20x4,oscillator=120000,pin_map=mjkdz,read_back,overlay
}

# rule_becomes DESCRIPTION
rule_becomes()
{
	setup
	same "$(rule)" "$1"
	same "$(find "$root/etc" -name '*lcd204-i2c*')" ''
}

a_backpacks_rule_is_read()
{
	local small=display_width=16,display_height=1,split_row

	pc_system
	released 1 --wiring i2c --bus 0 --params addr=0x3f,$small,font_rom=a02,bl_active_low,read_back=off
	rule_becomes bus=pci0000:00/0000:00:1f.4,addr=0x3f,size=16x1,split_row,font_rom=a02,bl_active_low

	# The bridge is unplugged during the upgrade.
	pc_system
	echo 'A"1' >"$root/sys/devices/$USB/serial"
	released 1 --wiring i2c --bus 7 --params controller=ws0010,pin_map=mcp23008
	unplug_all
	rule_becomes bus=usb:0403:c631:A_1,addr=0x27,controller=ws0010,size=20x4,pin_map=mcp23008

	pc_system
	unplug_all
	released 1 --wiring i2c --bus 5
	rule_becomes i2c_bus=5,addr=0x27,size=20x4

	# That rule fits both multiplexers, so it is read only once the display is seen on one.
	pc_system
	mux "$USB/1-2:1.0" 7 0070 8
	mux "$USB/1-2:1.0" 7 0071 9
	released 1 --wiring i2c --bus 9
	contains "$(setup)" 'not clear which bus'
	install -D /dev/stdin "$root/sys/bus/i2c/devices/9-0027/name" <<<lcd204
	rule_becomes bus=usb:0403:c631@2/mux-0071-0,addr=0x27,size=20x4
}

each_release_is_installed_over()
{
	local commit before

	for commit in "${RELEASES[@]}"; do
		pi_system
		before=$(snapshot)
		CFLAGS=-O0 make -s -C "$OUT/$commit" DESTDIR="$root" install ENABLE=1 WIRING=4bit \
			PARAMS=font_rom=a02
		cp "$root/usr/local/bin/lcd204ctl" "$OUT/$commit"
		cp "$config" "$OUT/released.txt"
		run_make install
		cmp "$config" "$OUT/released.txt"
		[[ $(setup --list) == size=20x4,font_rom=a02,*,4bit,* ]]
		"$root/usr/local/sbin/lcd204-setup" --root "$root" --verify
		same "$(find "$root" -name '*.sh' -path '*/setup/*' -printf %f)" initramfs.sh
		run_make uninstall
		same "$(snapshot)" "$before"
	done
}

# This needs the lcd204ctl that each_release_is_installed_over has kept.
version_1_2s_files_stay()
{
	local old=(env "LCD204CTL=$OUT/27b7332/lcd204ctl" "$OUT/27b7332/tools/install/setup/lcd204-setup")
	local system before written

	for system in pi bone; do
		"${system}_system" a=1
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
	done
}
