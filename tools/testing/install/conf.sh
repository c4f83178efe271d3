# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # root and config are setup.sh's
#
# /etc/lcd204.conf, and the options that change it. Source it after backpack.sh.

PINS=pin_rs=7,pin_en=8,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18

displays_are_added_changed_and_deleted()
{
	local before

	pc_system
	before=$(snapshot)
	refuses_untouched 'no display' setup --set size=16x2
	refuses_untouched pin_rs setup --add size=16x2
	setup --add 'Bus = tiny, addr=3F, size=1602,font_rom=a02,'
	setup --set $'addr=0x26,\xc2\xa0font_rom='
	same "$(setup --list)" i2c_bus=7,addr=0x26,size=16x2
	refuses_untouched 'line 3 has i2c_bus=7,addr=0x26' setup --add i2c_bus=7,addr=0x26,name=twin
	setup --add "name=hall,gpio_chip=a \$b %c,$PINS"
	same "$(rule | tail -n 1)" "name=hall,size=20x4,gpio_chip=a \$\$b %%c,$PINS"
	refuses_untouched 'lcd204 lcd204-hall' setup --set size=8x2
	refuses_untouched "no display 'porch'" setup --delete --display porch
	refuses_untouched 'in the way' setup --set name=hall --display lcd204
	setup --set size=8x2 --display hall
	setup --delete --display /dev/lcd204
	same "$(setup --list)" "name=hall,size=8x2,gpio_chip=a \$b %c,$PINS"
	setup --delete
	same "$(setup --list && echo none)" none
	fails test -e "$root/etc/udev/rules.d/61-lcd204.rules"
	setup --remove
	same "$(snapshot)" "$before"
}

check_prints_the_plan()
{
	local before said

	pi_system
	before=$(snapshot)
	said=$(setup --check --add 4bit)
	same "$(snapshot)" "$before"
	contains "$said" '    dtoverlay=lcd204,4bit'
	setup --add 4bit
	same "$(sed -n 's/^write //p' <<<"$said" | sort)" \
		"$(find "$root" -type f ! -name compatible | sort)"
}

a_pi_fills_in_its_bus_and_pins()
{
	local before

	pi_system ''
	before=$(snapshot)
	setup --add addr=0x3f,size=16x2
	same "$(rule)" bus=header,addr=0x3f,size=16x2
	same "$(active)" dtparam=i2c_arm=on
	# Nothing is driven that the user did not name.
	setup --add $PINS
	same "$(active)" "dtparam=i2c_arm=on dtoverlay=lcd204 dtparam=4bit dtparam=${PINS//,/ dtparam=} dtparam=no_bl"
	refuses_untouched 'has pin pinctrl-bcm2711:23' setup --add 4bit
	setup --add pin_rs=10,pin_en=11,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=9
	contains "$(active)" dtparam=node=lcd204-2
	setup --remove
	same "$(snapshot)" "$before"

	pi_system $'dtparam=spi=on,i2c_arm=on\n'
	setup --add addr=0x27
	same "$(active)" dtparam=spi=on,i2c_arm=on
	echo dtparam=i2c_arm=off >>"$config"
	setup --apply
	contains "$(active)" '=off dtparam=i2c_arm=on'
}

native_modules_and_expanders_are_carried()
{
	local pins=pin_rs=1,pin_en=2,pin_d4=3,pin_d5=4,pin_d6=5,pin_d7=6,pin_bl=7 custom

	pi_system $'dtparam=i2c_arm=on\n'
	setup --add controller=st7032,supply=5v,size=16x2
	setup --add name=oled,controller=us2066
	setup --add "name=plate,expander=mcp23017,$pins"
	same "$(rule)" "bus=header,addr=0x3e,controller=st7032,supply=5v,size=16x2
name=oled,bus=header,addr=0x3c,controller=us2066,size=20x4
name=plate,bus=header,addr=0x27,size=20x4,expander=mcp23017,$pins"
	refuses_untouched 'addr=0x3e already' setup --add board=grove

	# PWM needs the overlay, which then has to take all the other words.
	pi_system ''
	setup --add addr=0x20,pin_map=joyit,contrast_pwm
	same "$(active)" dtoverlay=lcd204-i2c,addr=0x20,pin_map=joyit,contrast_pwm
	setup --set "pin_map=,contrast_pwm=,expander=pca9554,$pins,bl_pwm"
	same "$(active)" \
		"dtoverlay=lcd204-i2c dtparam=addr=0x20 dtparam=expander=pca9554 dtparam=${pins//,/ dtparam=} dtparam=bl_pwm"
	refuses_untouched 'has pin pinctrl-bcm2711:12' setup --add 4bit
	setup --enable --wiring i2c --params board=grove
	same "$(active)" dtoverlay=lcd204-i2c,board=grove,addr=0x3e,controller=aip31068
	setup --remove
	same "$(cat "$config")" ''

	bone_system ''
	setup --add controller=st7032,supply=5v,size=16x2,bl_pwm
	custom=$(dtc -q -I dtb "$root/lib/firmware/BB-LCD204-CUSTOM-00A0.dtbo")
	for pins in lcd204-i2c@3e '"sitronix,st7032"' 'voltage = "5v"' 'pwm-names = "backlight"'; do
		contains "$custom" "$pins"
	done
}

a_beaglebone_has_an_overlay_for_its_own_pins()
{
	bone_system ''
	setup --add 4bit,size=16x2
	same "$(fdtget "$root/lib/firmware/BB-LCD204-CUSTOM-00A0.dtbo" \
		"$(dtc -q -I dtb "$root/lib/firmware/BB-LCD204-CUSTOM-00A0.dtbo" |
			awk '/^\tfragment@/ { at = $1 } /display-width/ { print "/" at; exit }')/__overlay__/lcd204" \
		display-width-chars)" 16
	setup --add addr=0x27
	setup --add "gpio_chip=gpio-0-31,$PINS"
	same "$(rule)" "bus=header,addr=0x27,size=20x4"$'\n'"size=20x4,gpio_chip=gpio-0-31,$PINS"
	refuses_untouched 'no such pins' setup --set pin_rs=P9_12 --display lcd204
}

the_file_may_be_edited_by_hand()
{
	local file text

	pc_system
	file=$root/etc/lcd204.conf
	text=$'\xef\xbb\xbfbus=usb:0403:c631@2, size=16X2 # the door\r\n\r\n# A comment\r\ni2c_bus=0,addr=0x4e\r\n'
	text+=$' i2c_bus=0,name=hall\r\ni2c_bus=0,addr=0x20,name=hall\r'
	printf %s "$text" >"$file"
	refuses 'line 4: addr=0x4e' setup --apply
	same "$(rule)" $'bus=usb:0403:c631@2,addr=0x27,size=16x2\nname=hall,i2c_bus=0,addr=0x27,size=20x4'
	same "$(cat "$file")" "$text"
	refuses 'line 6: line 5 has name=hall' setup --list
	same "$(setup --list 2>/dev/null || true)" \
		$'i2c_bus=7,addr=0x27,size=16x2\nname=hall,i2c_bus=0,addr=0x27,size=20x4'

	setup --set addr=0x3f --display lcd204
	same "$(cat "$file")" "${text/, size=16X2/,addr=0x3f,size=16x2}"
	printf '# Two displays\ri2c_bus=0\xc2\xa0# door\ri2c_bus=7\r' >"$file"
	same "$(setup --list | cut -d, -f1 | xargs)" 'i2c_bus=0 i2c_bus=7'
	printf 'i2c_bus=%s\n' {20..36} >"$file"
	refuses 'line 17: there can be 16' setup --list
	iconv -t UTF-16 <<<i2c_bus=0 >"$file"
	refuses_untouched UTF-16 setup --apply
}

removal_keeps_only_an_edited_file()
{
	local before

	pc_system
	before=$(snapshot)
	setup --add i2c_bus=7
	sed -i s/0x27/0x26/ "$root/etc/lcd204.conf"
	setup --set size=16x2
	contains "$(setup --remove)" 'edits of yours'
	same "$(find "$root" -name '*lcd204*')" "$root/etc/lcd204.conf"
	# A new installation picks it up.
	setup
	contains "$(rule)" addr=0x26,size=16x2
	setup --purge
	same "$(snapshot)" "$before"
}

# answering ANSWER ARGUMENT...: run lcd204-setup on a terminal.
answering()
{
	script -qec "$(printf '%q ' "$SETUP" --root "$root" "${@:2}")" /dev/null <<<"$1"
}

params_alone_says_what_it_drops_and_asks()
{
	pi_system ''
	setup --enable --wiring i2c --params addr=0x3f,size=16x2
	refuses_untouched 'drop: bus=header,addr=0x3f,size=16x2' answering '' --enable --params font_rom=a02
	answering y --enable --params font_rom=a02
	same "$(active)" dtoverlay=lcd204,font_rom=a02
	contains "$(setup --enable --params 4bit 2>&1 </dev/null)" 'drop: font_rom=a02,pin_d0=5'
	same "$(active)" dtoverlay=lcd204,4bit
}
