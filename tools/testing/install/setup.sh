# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# lcd204-setup on made-up systems. $SETUP is the installed program.

PI_CONFIG=$'# Options\ndtparam=audio=on\n\n[pi4]\narm_boost=1\n'
BONE_CONFIG=$'uname_r=6.1.83-ti-r37\nenable_uboot_overlays=1\n#uboot_overlay_addr4=<file4>.dtbo\n'
# These parameters do not fit on the overlay's line.
LONG=pin_rs=25,pin_en=24,pin_d4=23,pin_d5=17,pin_d6=18,pin_d7=22,pin_bl=19

# system FILE TEXT COMPATIBLE...: set root to a new system, and config to its boot settings.
system()
{
	root=$(mktemp -d "$OUT/a system.XXXXXX")
	config=$root$1
	mkdir -p "$root"/{sys/firmware/devicetree/base,lib/firmware,etc/udev/rules.d} "${config%/*}/overlays"
	printf '%s' "$2" >"$config"
	printf '%s\0' "${@:3}" >"$root/sys/firmware/devicetree/base/compatible"
}

pi_system()
{
	system /boot/firmware/config.txt "${1-$PI_CONFIG}" raspberrypi,4-model-b brcm,bcm2711
}

bone_system()
{
	system /boot/uEnv.txt "${1-$BONE_CONFIG}" ti,am335x-bone-black ti,am335x-bone ti,am33xx
}

setup()
{
	"$SETUP" --root "$root" "$@"
}

# Print every name, mode and content under $root.
snapshot()
{
	find "$root" -printf '%p %y %m %l\n' -type f -exec cksum {} + | sort
}

# active [MODEL]: the lines of $config that are not comments, less those for other models
# than that one (a Pi 4) in the block that was added.
active()
{
	tr -d '\r' <"$config" | awk -v model="[${1:-pi4}]" '
		/^# Added by/ { block = 1 }
		/^# End of/ { block = 0 }
		block && /^\[pi/ { filtered = 1; other = $0 != model; next }
		filtered && /^\[all\]/ { filtered = other = 0; next }
		!other && !/^#|^[ \t]*$/' | paste -s -d' '
}

# rule: print the description of each display that udev starts.
rule()
{
	sed -n "s|^RUN+=\"/usr/lib/udev/lcd204-start '\(.*\)'\"\$|\1|p" "$root/etc/udev/rules.d/61-lcd204.rules"
}

# refuses_untouched MESSAGE COMMAND...: it fails, says so, and changes nothing.
refuses_untouched()
{
	local before

	before=$(snapshot)
	refuses "$@"
	same "$(snapshot)" "$before"
}

# detects LINE FILE COMPATIBLE...
detects()
{
	system "$2" '' "${@:3}"
	contains "$(setup)"$'\n' "$1"$'\n'
	same "$(cat "$config")" ''
}

boards_are_detected()
{
	local symbols

	detects dtoverlay=lcd204 /boot/firmware/config.txt raspberrypi,model-zero-w brcm,bcm2835
	cmp "$root/boot/firmware/overlays/lcd204.dtbo" "$OVERLAYS/lcd204.dtbo"
	detects dtoverlay=lcd204 /boot/config.txt raspberrypi,3-model-b brcm,bcm2837
	cmp "$root/boot/overlays/lcd204-i2c.dtbo" "$OVERLAYS/lcd204-i2c.dtbo"
	detects dtoverlay=lcd204-pi5 /boot/firmware/config.txt raspberrypi,5-model-b brcm,bcm2712
	symbols=$root/sys/firmware/devicetree/base/__symbols__
	mkdir "$symbols"
	touch "$symbols/rp1_gpio"
	contains "$(setup)" dtoverlay=lcd204-pi5-mainline
	touch "$symbols/rp1_pwm0"
	lacks "$(setup)" mainline
	detects addr4=/lib/firmware/BB-LCD204-00A0.dtbo /boot/uEnv.txt ti,am335x-bone-{green,black}
	cmp "$root/lib/firmware/BB-LCD204-00A0.dtbo" "$OVERLAYS/BB-LCD204-00A0.dtbo"
}

unknown_boards_get_the_choices()
{
	system /boot/uEnv.txt '' pine64,rockpro64 rockchip,rk3399
	contains "$(setup)" --guided
	refuses_untouched 'pi5-mainline' setup --enable
	refuses_untouched 'BeagleBone Black' setup --board banana
	refuses_untouched 'no overlay' setup --board none --enable
	system /boot/uEnv.txt '' ti,am335x-bone-{green-wireless,green,black}
	refuses_untouched 'cannot tell' setup --enable
}

bad_choices_change_nothing()
{
	local pair

	pi_system
	# shellcheck disable=SC2016 # it must not be run
	for pair in 'cols=16:no word' 'pin_rs=$(id),pin_en=$(id):same pin' 'pin_rs=27:same pin' \
		'4bit,pin_d0=5:cannot go with' 'pin_rw=4,panic_indicator,read_back:cannot go with' \
		'addr=0x27:no parameter' $'4bit\ngpu_mem=1:one line' 'bl_pwm,pin_bl=20:with PWM' \
		'pin_contrast=14:with PWM' 'pin_rs=54:0 to 53' '*:no word'; do
		refuses_untouched "${pair#*:}" setup --enable --params "${pair%%:*}"
	done
	refuses_untouched read_back setup --check --wiring i2c --params pin_map=mcp23008,read_back
	refuses_untouched 'two Es' setup --check --wiring i2c --params pin_map=mcp23008,display_width=40
	refuses_untouched 'only the wiring i2c' setup --enable --bus 1
	refuses_untouched '8bit, 4bit or i2c' setup --enable --wiring spi
	refuses_untouched 'needs a value' setup --params
	refuses_untouched 'unknown argument' setup --enabled
	refuses_untouched 'of its own' setup --add addr=0x27 --delete
	refuses_untouched 'I2C' setup --board pi5-mainline --wiring i2c
}

# round_trip pi|bone TEXT ACTIVE: enabled once however often, and then gone without trace.
round_trip()
{
	local before after

	"$1_system" "$2"
	chmod 600 "$config"
	before=$(snapshot)
	setup --enable
	same "$(active)" "$3"
	printf '%s' "$2" | cmp - "$config.lcd204-backup"
	after=$(snapshot)
	contains "$(setup --enable)" already
	same "$(snapshot)" "$after"
	setup --remove
	same "$(snapshot)" "$before"
}

config_txt_round_trips()
{
	round_trip pi "$PI_CONFIG" 'dtparam=audio=on [pi4] arm_boost=1 [all] dtoverlay=lcd204'
	round_trip pi $'[cm4]\r\notg_mode=1\r\n[all]\r\n' '[cm4] otg_mode=1 [all] dtoverlay=lcd204'
	round_trip pi $'#dtoverlay=lcd204\n# caf\xe9 %s \\n\ngpu_mem=16' 'gpu_mem=16 dtoverlay=lcd204'
}

uenv_txt_round_trips()
{
	local load=/lib/firmware/BB-LCD204-00A0.dtbo on=enable_uboot_overlays=1

	round_trip bone "$BONE_CONFIG" "uname_r=6.1.83-ti-r37 $on uboot_overlay_addr4=$load"
	round_trip bone "#$on"$'\nuboot_overlay_addr4=mine.dtbo' \
		"uboot_overlay_addr4=mine.dtbo $on uboot_overlay_addr5=$load"
	bone_system "$(printf '%s=x\n' uboot_overlay_addr{4..7} dtb_overlay)"
	refuses_untouched 'no overlay slot' setup --enable
}

new_choices_replace_the_old()
{
	local before

	pi_system $'a=1\n'
	before=$(snapshot)
	setup --enable --wiring=4bit --params=$LONG
	same "$(active)" "a=1 dtoverlay=lcd204 dtparam=4bit dtparam=${LONG//,/ dtparam=}"
	cp "$config" "$OUT/earlier.txt"
	setup --enable --wiring I2C --bus i2c-1 --params addr=0x3f
	same "$(active)" 'a=1 dtoverlay=lcd204-i2c,addr=0x3f'
	setup --enable
	setup --wiring 8bit
	same "$(active)" 'a=1 dtoverlay=lcd204-i2c,addr=0x3f'
	cmp "$config.lcd204-backup" "$OUT/earlier.txt"
	setup --remove
	same "$(snapshot)" "$before"

	bone_system ''
	before=$(snapshot)
	setup --enable --params display_height=2
	cp "$root/lib/firmware/BB-LCD204-CUSTOM-00A0.dtbo" "$OUT/custom.dtbo"
	setup --enable
	contains "$(active)" CUSTOM
	cmp "$root/lib/firmware/BB-LCD204-CUSTOM-00A0.dtbo" "$OUT/custom.dtbo"
	setup --remove
	same "$(snapshot)" "$before"
}

# survives SED_SCRIPT ACTIVE: the user edits the file between enabling and removing.
survives()
{
	cp "$OUT/enabled.txt" "$config"
	sed -i "$1" "$config"
	setup --remove
	same "$(active)" "$2"
	fails grep -i lcd204 "$config"
}

# shellcheck disable=SC2016 # sed's last line
the_users_edits_survive()
{
	pi_system $'[pi4]\na=1\n'
	setup --enable
	cp "$config" "$OUT/enabled.txt"
	survives '1i b=2' 'b=2 [pi4] a=1'
	survives '$a b=2' '[pi4] a=1 [all] b=2'
	survives '/^# End/i dtparam=spi=on' '[pi4] a=1 [all] dtparam=spi=on'
	survives '/^dtoverlay=lcd204-pi5/a b=2' '[pi4] a=1 [all] [pi5] b=2'
	survives $'/^\\[pi3/a b=2\n$a c=3' '[pi4] a=1 [all] [pi3] b=2 [all] c=3'
	survives '$c b=2' '[pi4] a=1 [all] b=2'
	survives 's/^dtoverlay.*/#&,4bit/' '[pi4] a=1'
	survives 's/$/\r/' '[pi4] a=1'
}

a_line_of_the_users_is_left_alone()
{
	pi_system $'dtoverlay=lcd204,4bit\n'
	setup --enable
	contains "$(setup --enable --wiring i2c)" 'left alone'
	contains "$(setup --enable --wiring 4bit)" 'already loads'
	refuses_untouched 'line of your own' setup --add pin_rs=4
	contains "$(setup --remove)" dtoverlay=lcd204,4bit
	same "$(cat "$config")" dtoverlay=lcd204,4bit
}

a_line_that_does_not_load_the_display_is_not_said_to()
{
	pi_system $'[none]\ndtoverlay=lcd204\n[all]\n[cm4]\ndtoverlay=lcd204\n'
	lacks "$(setup --enable)" already
	contains "$(active)" '[cm4] dtoverlay=lcd204 [all] dtoverlay=lcd204'
	system /boot/firmware/config.txt $'[cm4]\ndtoverlay=lcd204\n' raspberrypi,4-compute-module brcm,bcm2711
	contains "$(setup --enable)" already
	# Our lines for these choices start with that one, and go on.
	pi_system $'dtoverlay=lcd204\n'
	contains "$(setup --enable --params $LONG)" 'left alone'
}

a_filter_is_closed_however_it_is_written()
{
	local text

	for text in $'include\tmore.txt' $'\xef\xbb\xbf[pi5]' '[pi5] # not [all]'; do
		pi_system "$text"$'\n'
		setup --enable --wiring i2c
		echo a=1 >>"$config"
		same "$(active)" "$text [all] dtoverlay=lcd204-i2c a=1"
		setup --remove
		same "$(active)" "$text [all] a=1"
	done
}

debians_generated_config_keeps_the_line()
{
	local before

	pi_system $'# Generated; see /etc/default/raspi-firmware-custom\na=1\n'
	mkdir -p "$root/etc/default"
	before=$(snapshot)
	setup --enable
	grep -x dtoverlay=lcd204 "$root/etc/default/raspi-firmware-custom"
	setup --remove
	same "$(snapshot)" "$before"
}

odd_files_are_not_damaged()
{
	pi_system
	iconv -t UTF-16 <<<a=1 >"$config"
	refuses_untouched UTF-16 setup --enable

	echo a=1 >"$OUT/elsewhere.txt"
	ln -sf "$OUT/elsewhere.txt" "$config"
	refuses_untouched outside setup --enable

	echo a=1 >"$root/real.txt"
	ln -sf ../../real.txt "$config"
	setup --enable
	[ -L "$config" ]
	grep -x dtoverlay=lcd204 "$root/real.txt"
}

a_read_only_boot_partition_is_refused_first()
{
	local option

	pi_system
	for option in --check --enable; do
		# shellcheck disable=SC2016 # that shell's arguments
		refuses_untouched 'read-only?' unshare --map-root-user --mount sh -c \
			'mount --bind -o ro "$1/boot" "$1/boot" && "$0" --root "$@"' "$SETUP" "$root" $option --add 4bit
	done
}

a_card_moves_between_models()
{
	local model long=$LONG

	pi_system ''
	setup --enable --wiring 4bit
	for model in pi{0,1,2,3,4}; do
		same "$(active "$model")" dtoverlay=lcd204,4bit
	done
	same "$(active pi5)" dtoverlay=lcd204-pi5,4bit
	setup --enable --board pi5 --params $long
	same "$(active pi3)" "dtoverlay=lcd204 dtparam=${long//,/ dtparam=}"
	same "$(active pi5)" "dtoverlay=lcd204-pi5 dtparam=${long//,/ dtparam=}"
	# Only a Pi 5 has PWM there.
	contains "$(setup --enable --board pi5 --params $long,pin_contrast=14)" 'only this model'
	same "$(active pi4)" ''
	contains "$(active pi5)" dtparam=pin_contrast=14
	setup --remove
	same "$(cat "$config")" ''

	pi_system $'upstream_kernel=1\n'
	setup --enable
	same "$(active pi5)" 'upstream_kernel=1 dtoverlay=lcd204-pi5-mainline'
}

all_that_the_driver_takes_is_passed_on()
{
	pi_system ''
	setup --enable --params display_width=27,pin_en2=4,panic_indicator
	same "$(active)" dtoverlay=lcd204,display_width=27,pin_en2=4,panic_indicator
	setup --enable --wiring i2c --params pin_map=mjkdz,controller=ks0073,display_width=16
	same "$(active)" dtoverlay=lcd204-i2c,controller=ks0073,display_width=16,pin_map=mjkdz
	# Earlier versions took buffer_width where it has no effect.
	setup --enable --wiring i2c --params size=20x1,split_row,buffer_width=20
	same "$(active)" dtoverlay=lcd204-i2c,display_height=1,split_row
}

# A name that is missing there would be left behind in config.txt.
removal_knows_every_parameter()
{
	pi_system ''
	setup --enable --wiring i2c
	sed -i "/^dtoverlay/r "<(grep ^lcd204 "$OVERLAYS/parameters" | grep -o ' [^ ]*' | sed 's/ /dtparam=/') "$config"
	grep -x dtparam=pin_rs "$config"
	setup --remove
	same "$(cat "$config")" ''
}

missing_tools_are_named()
{
	mkdir -p "$OUT/busybox"
	printf '#!/bin/sh\nexit 1\n' | install /dev/stdin "$OUT/busybox/find"
	pi_system
	PATH=$OUT/busybox:$PATH refuses 'install these first: findutils' run_make install
	# shellcheck disable=SC2016 # that shell's argument
	refuses 'equivalents: dkms' bash -c '. "$0"; PATH=/nowhere; need dkms:dkms' "$TOP/tools/install/common.sh"
}

a_boot_message_is_kept_as_typed()
{
	local before options

	pi_system
	mkdir -p "$root/etc/modprobe.d"
	before=$(snapshot)
	# shellcheck disable=SC2016 # it must not be run
	setup --boot-message $'50%s \\ $(id)\nŁódź'
	options=$(modprobe -C "$root/etc/modprobe.d" -c | grep -a '^options lcd204 ')
	same "$options" $'options lcd204 boot_message="50%s \\ $(id)\eEŁódź"'
	refuses_untouched 'takes no "' setup --boot-message 'a "b"'
	refuses_untouched 256 setup --boot-message "$(printf '%0254d\n0' 0)"
	refuses_untouched 'of its own' setup --boot-message a --enable
	setup --boot-message ''
	same "$(snapshot)" "$before"
	setup --boot-message a
	setup --remove
	same "$(snapshot)" "$before"
}
