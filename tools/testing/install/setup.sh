# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # systems.sh sets root, config and conf
#
# The tests of lcd204-setup that the tables cannot say.

# round_trip pi|bone TEXT ACTIVE: enabled once however often, and then gone without trace.
round_trip()
{
	local before after

	system "$1" "$2"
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

boot_files_round_trip()
{
	local load=/lib/firmware/BB-LCD204-00A0.dtbo on=enable_uboot_overlays=1

	round_trip pi "$PI_CONFIG" 'dtparam=audio=on [pi4] arm_boost=1 [all] dtoverlay=lcd204'
	round_trip pi $'[cm4]\r\notg_mode=1\r\n[all]\r\n' '[cm4] otg_mode=1 [all] dtoverlay=lcd204'
	round_trip pi $'#dtoverlay=lcd204\n# caf\xe9 %s \\n\ngpu_mem=16' 'gpu_mem=16 dtoverlay=lcd204'
	round_trip bone "$BONE_CONFIG" "uname_r=6.1.83-ti-r37 $on uboot_overlay_addr4=$load"
	round_trip bone "#$on"$'\nuboot_overlay_addr4=mine.dtbo' \
		"uboot_overlay_addr4=mine.dtbo $on uboot_overlay_addr5=$load"
}

a_filter_is_closed_however_it_is_written()
{
	local text

	for text in $'include\tmore.txt' $'\xef\xbb\xbf[pi5]' '[pi5] # not [all]'; do
		system pi "$text"$'\n'
		setup --enable --wiring i2c
		echo a=1 >>"$config"
		same "$(active)" "$text [all] dtoverlay=lcd204-i2c a=1"
		setup --remove
		same "$(active)" "$text [all] a=1"
	done
}

a_read_only_boot_partition_is_refused_first()
{
	local option

	system pi
	for option in --check --enable; do
		# shellcheck disable=SC2016 # that shell's arguments
		refuses_untouched 'read-only?' unshare --map-root-user --mount sh -c \
			'mount --bind -o ro "$1/boot" "$1/boot" && "$0" --root "$@"' "$SETUP" "$root" $option --add 4bit
	done
}

# Each pair is a file of the owner's, and the line end that the block gets in it.
every_other_byte_stays()
{
	local pair text

	for pair in $'a=1\r\n|\r\n' $'a=1\rb=2\r|\r' $'a=1\r\nb=2\n|\n' $'\xef\xbb\xbf|\n' $'a\r\nb|\r\n'; do
		text=${pair%|*}
		system pi "$text"
		chmod 640 "$config"
		setup --add 4bit
		cp "$config" "$OUT/earlier.txt"
		setup --set size=8x2
		cmp "$config.lcd204-backup" "$OUT/earlier.txt"
		same "$(stat -c %a "$config"{,.lcd204-backup} | xargs)" '640 640'
		[[ $(<"$config") == "$text"*"# Added by lcd204-setup:${pair#*|}"[[#]* ]]
		setup --delete
		printf %s "$text" | cmp - "$config"
	done
}

# What is read back from the boot files alone is what the configuration had.
the_overlays_carry_the_words()
{
	local words system

	for system in pi bone; do
		for words in 4bit,size=20x2,font_rom=a02,oscillator=150000,panic_indicator,no_rw,tty \
			name=a,size=16x4,buffer_width=20,bl_active_low,backlight=off,dialect=charlcd \
			bl_pwm,contrast_pwm,addr=0x20,pin_map=mjkdz,read_back,brightness=7,contrast=9 \
			overlay,expander=mcp23017,pin_rs=1,pin_en=2,pin_d4=3,pin_d5=4,pin_d6=5,pin_d7=6,no_bl \
			overlay,board=grove,color=00ff80 overlay,controller=us2066,segments_sequential \
			overlay,controller=st7032,supply=5v,size=16x1,split_row; do
			system $system
			setup --add "$words"
			fails test -e "$rules"
			setup --list >"$OUT/list"
			rm "$conf"
			same "$(setup --list)" "$(<"$OUT/list")"
		done
	done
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

	system pi "$other"$'\n'"$PI_CONFIG"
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
	system pi ''
	mkdir "$root/boot/dietpi"
	printf '%s\n' addr=0x20 addr=0x21,overlay 4bit addr=0x22,overlay >"$conf"
	setup --apply
	cp "$config" "$OUT/whole.txt"
	gather_overlays
	setup --enable
	cmp "$config" "$OUT/whole.txt"

	# Anywhere else, it is the user who has moved the line.
	system pi
	setup --enable --wiring i2c
	gather_overlays
	contains "$(setup --enable --wiring 4bit)" 'left alone'
}

runs_never_interleave()
{
	local number

	system empty
	for number in 1 2 3 4; do
		setup --add "i2c_bus=$number" &
	done
	wait
	same "$(rule | cut -d, -f1 | sort | xargs)" 'i2c_bus=1 i2c_bus=2 i2c_bus=3 i2c_bus=4'

	exec 8<"$root/etc"
	flock 8
	coproc { exec timeout 60 "$SETUP" --root "$root" --add i2c_bus=5 2>&1 8<&-; }
	read -r -u "${COPROC[0]}" number
	contains "$number" Waiting
	same "$(rule | wc -l)" 4
	exec 8<&-
	wait
	same "$(rule | wc -l)" 5
}
