# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # root and config are setup.sh's
#
# The overlay goes where a Raspberry Pi's firmware looks. Source it after setup.sh.

UBUNTU=$'[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/\n[all]\n'

# layout CONFIG FILE...: a Pi whose boot partition, $boot, has just those.
layout()
{
	local file

	pi_system "$1"
	boot=${config%/*}
	rmdir "$boot/overlays"
	for file in "${@:2}"; do
		install -D /dev/null "$boot/$file"
	done
}

# lands PREFIX...: the overlay is put there and nowhere else, and is taken away again.
lands()
{
	local before

	before=$(find "$root" -type f | sort)
	setup --enable --wiring i2c
	same "$(find "$boot" -name '*lcd204.dtbo' -printf '%P\n' | sort)" "$(printf '%slcd204.dtbo\n' "$@")"
	setup --verify
	setup --remove
	same "$(find "$root" -type f | sort)" "$before"
}

prefixes_are_followed()
{
	layout "$UBUNTU" current/overlays/README
	lands current/overlays/
	[ ! -e "$boot/new" ]
	layout "$UBUNTU" {current,new,old}/overlays/README
	lands {current,new}/overlays/
	layout $'os_prefix=a/\r\n' a/kernel8.img a/overlays/other.dtbo
	lands overlays/
	layout overlay_prefix=o/ o/README
	lands o/
	layout $'os_prefix=a/\noverlay_prefix=o/' a/o/README
	lands a/o/
	layout $'os_prefix=test-\n' test-overlays/README
	lands test-overlays/
	layout $'overlay_prefix=my-\n'
	lands my-
	layout $'upstream_kernel=1\n' upstream/overlays/README
	lands upstream/overlays/
	layout $'os_prefix=a/\n#os_prefix=c/\n os_prefix=b/\n[none]\nos_prefix=c/\n' {a,b,c}/overlays/README
	lands b/overlays/
	layout $'[pi5]\nos_prefix=a/\n' {a/,}overlays/README
	lands {a/,}overlays/
}

included_files_count()
{
	layout $'include absent.txt\ninclude more.txt\n' a/overlays/README
	echo os_prefix=a/ >"$boot/more.txt"
	lands a/overlays/
	echo dtoverlay=lcd204,4bit >>"$boot/more.txt"
	contains "$(setup --enable --wiring i2c)" 'left alone'
	fails grep lcd204 "$config"
	echo include more.txt >>"$boot/more.txt"
	refuses_untouched circle setup --enable
}

unclear_layouts_are_refused()
{
	local pair

	for pair in 'os_prefix=../:the prefix' 'overlay_prefix=/o/:the prefix' \
		'boot_ramdisk=1:boot.img' 'device_tree=:device tree off'; do
		layout "${pair%:*}" boot.img
		refuses_untouched "${pair#*:}" setup --enable
	done
	layout "$UBUNTU" current/overlays/README
	printf '[all]\ntryboot_a_b=1\n' >"$boot/autoboot.txt"
	lands current/overlays/
	echo boot_partition=2 >>"$boot/autoboot.txt"
	refuses_untouched 'another partition' setup
}

a_kernel_update_keeps_the_overlay_or_is_noticed()
{
	layout "$UBUNTU" current/overlays/README
	mkdir -p "$root/etc/flash-kernel"
	setup --enable
	cmp "$root/etc/flash-kernel/dtbs/overlays/lcd204.dtbo" "$OVERLAYS/lcd204.dtbo"

	mv "$boot/current" "$boot/old"
	install -D /dev/null "$boot/current/overlays/README"
	refuses_untouched current/overlays/lcd204.dtbo setup --verify
	setup
	setup --verify
	setup --remove
	same "$(find "$root" -name '*lcd204*')" ''

	bone_system
	setup --enable
	setup --verify
	rm "$root"/lib/firmware/*
	refuses_untouched BB-LCD204-00A0.dtbo setup --verify
}

# As DietPi's update to 10.7 does it.
gather_overlays()
{
	local pattern='^[# ]*dtoverlay='

	{ grep -v "$pattern" "$config"; grep "$pattern" "$config"; } >"$root/gathered"
	mv "$root/gathered" "$config"
}

# torn_and_mended OPTION...
torn_and_mended()
{
	local block other=$'#dtoverlay=vc4-kms-v3d\ndtoverlay=disable-bt'

	pi_system "$other"$'\n'"$PI_CONFIG"
	mkdir "$root/boot/dietpi"
	setup --enable "$@"
	block=$(sed -n '/^# Added/,$p' "$config")
	gather_overlays
	refuses_untouched 'lcd204-setup --enable' setup --verify
	setup --enable
	same "$(cat "$config")" "$PI_CONFIG$block"$'\n'"$other"
	setup --verify

	gather_overlays
	setup --remove
	fails grep -E 'lcd204|pin_|pi5' "$config"
	same "$(tail -n 2 "$config")" "$other"
}

a_block_that_dietpi_took_apart_is_mended()
{
	torn_and_mended --wiring 4bit
	torn_and_mended --params "$LONG"
	torn_and_mended --board pi5 --params "$LONG,pin_contrast=14"
	torn_and_mended --wiring i2c
	torn_and_mended --wiring i2c --params display_width=16,display_height=2,pin_map=mjkdz,font_rom=a02,addr=0x3f

	# Here are a bus that is turned on, and overlays with and without filters.
	pi_system ''
	mkdir "$root/boot/dietpi"
	printf '%s\n' addr=0x20 addr=0x21,overlay 4bit addr=0x22,overlay >"$root/etc/lcd204.conf"
	setup --apply
	cp "$config" "$OUT/whole.txt"
	gather_overlays
	setup --enable
	cmp "$config" "$OUT/whole.txt"

	# Anywhere else, it is the user who has moved the line.
	pi_system
	setup --enable --wiring i2c
	gather_overlays
	contains "$(setup --enable --wiring 4bit)" 'left alone'
}

# goes_without_overlay WORDS: the rule has those words, and the boot partition is untouched.
goes_without_overlay()
{
	contains "$(setup --enable --wiring 4bit)" 'no PWM'
	contains "$(rule)" "$1"
	same "$(find "$root/boot" -name '*lcd204*')" ''
}

a_system_that_cannot_keep_an_overlay_has_none()
{
	pi_system
	touch "$root/etc/armbian-release"
	goes_without_overlay gpio_chip=pinctrl-bcm2711,4bit,pin_rs=17
	contains "$(setup --set bl_pwm)" 'Armbian deletes'
	contains "$(active)" dtoverlay=lcd204,4bit,bl_pwm

	system /boot/efi/config.txt '' raspberrypi,3-model-b brcm,bcm2837
	goes_without_overlay gpio_chip=pinctrl-bcm2835,4bit,pin_rs=17
	refuses_untouched UEFI setup --set bl_pwm
	# The card moves to a Pi 5.
	setup --board pi5 --apply
	contains "$(rule)" gpio_chip=pinctrl-rp1,

	system /boot/extlinux/extlinux.conf '' ti,am335x-bone-black
	goes_without_overlay pin_rs=P8_17,pin_en=P8_18,pin_d4=P8_11
}

arch_has_its_initramfs_rebuilt()
{
	root=$(mktemp -d "$OUT/arch.XXXXXX")
	install -D /dev/stdin "$root/modules/6.12.1-arch1-1/pkgbase" <<<linux-lts
	install -D /dev/null "$root/boot/initramfs-linux-lts.img"
	install -D /dev/null "$root/etc/mkinitcpio.d/linux-lts.preset"
	install -D /dev/stdin "$root/etc/modprobe.d/a.conf" <<<'options lcd204 boot_message="a"'
	mkdir "$root/bin"
	ln -s "$(command -v cat)" "$(command -v grep)" "$(type -P true)" "$root/bin"
	mv "$root/bin"/{true,depmod}
	ln -s "$(type -P echo)" "$root/bin/mkinitcpio"
	sed -E "s# /lib/# /#; s#([ \"])/(modules|boot|etc)/#\1$root/\2/#g" \
		"$TOP/tools/install/initramfs.sh" >"$root/script"
	same "$(PATH=$root/bin /bin/sh "$root/script")" '-p linux-lts'
}
