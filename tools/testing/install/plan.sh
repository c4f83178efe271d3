# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # root and config are setup.sh's
#
# The rows of plans.txt, and what they cannot say. Source it after conf.sh. Each row has a kind of
# system, commands that change it, lcd204-setup's options, and one of these outcomes:
#
#   steps FILE...   --check has just these steps: +FILE is written, and -FILE removed
#   stops TEXT      it fails, says that, and changes nothing
#   says TEXT       it warns of that
#   has TEXT        the boot file then has that, with spaces for its line ends
#   rule TEXT       udev then starts just those displays

pi5_system()
{
	system /boot/firmware/config.txt '' raspberrypi,5-model-b brcm,bcm2712
}

model()
{
	printf '%s\0' "raspberrypi,$1" "brcm,bcm$2" >"$tree/compatible"
}

edit()
{
	sed -i "$1" "$conf"
}

unmount()
{
	mv "${config%/*}" "$root/card"
	mkdir "${config%/*}"
}

volumio()
{
	sed -i '1i include userconfig.txt' "$config"
}

steps()
{
	local said

	said=$(setup --check "$@" 2>&1) || contains "$said" 'lcd204.conf, line'
	sed -nE 's|^write .*/|+|p; s|^remove .*/|-|p' <<<"$said" |
		sed -E 's/^(.(BB|lcd)).*dtbo$/\1*.dtbo/' | uniq | paste -s -d' '
}

# row SYSTEM COMMANDS OPTIONS OUTCOME
row()
{
	local outcome wanted conf tree

	read -r outcome wanted <<<"$4"
	"${1// /}_system"
	conf=$root/etc/lcd204.conf tree=$root/sys/firmware/devicetree/base
	eval "$2" >/dev/null
	eval "set -- $3"
	case $outcome in
	steps) steps "$@" >"$OUT/steps"; same "$(<"$OUT/steps")" "$wanted" ;;
	stops) refuses_untouched "$wanted" setup "$@" ;;
	says) contains "$(setup "$@" 2>&1 >/dev/null)" "$wanted" ;;
	has) setup "$@"; contains "$(paste -s -d' ' "$config")" "$wanted"; setup --verify ;;
	rule) setup "$@"; same "$(rule | paste -s -d' ')" "$wanted" ;;
	*) false ;;
	esac
}

check_plans()
{
	local number=0 system commands options outcome

	while IFS='|' read -r -u 3 system commands options outcome; do
		number=$((number + 1))
		[[ $system == ?(\#*) ]] ||
			check "plans.txt:$number:$outcome" row "$system" "$commands" "$options" "$outcome"
	done 3<"$HERE/plans.txt"
}

# Each pair is a file of the owner's, and the line end that the block gets in it.
every_other_byte_stays()
{
	local pair text

	for pair in $'a=1\r\n|\r\n' $'a=1\rb=2\r|\r' $'a=1\r\nb=2\n|\n' $'\xef\xbb\xbf|\n' $'a\r\nb|\r\n'; do
		text=${pair%|*}
		pi_system "$text"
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
			"${system}_system"
			setup --add "$words"
			fails test -e "$root/etc/udev/rules.d/61-lcd204.rules"
			setup --list >"$OUT/list"
			rm "$root/etc/lcd204.conf"
			same "$(setup --list)" "$(<"$OUT/list")"
		done
	done
}

runs_never_interleave()
{
	local number

	root=$(mktemp -d "$OUT/bare.XXXXXX")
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

# The limit on processor time stops only what grows faster than the input.
time_grows_with_the_input()
{
	pi_system "$(yes $'[pi4]\ndtparam=a' | head -n 100000)"
	printf 'addr=0x27%500000ssize=16x2%400000s\n' '' '' >"$root/etc/lcd204.conf"
	(ulimit -t 10 && setup --apply && setup --add 4bit >/dev/null)
	same "$(rule)" bus=header,addr=0x27,size=16x2
}

a_shutdown_message_is_kept_as_typed()
{
	local before

	pc_system
	before=$(snapshot)
	# shellcheck disable=SC2016 # it must not be run
	setup --shutdown-message $'\f"50%s" \\ $(id)\nŁódź'
	# shellcheck disable=SC2016
	same "$(cat "$root/etc/lcd204-shutdown-message")" $'\f"50%s" \\ $(id)\nŁódź'
	refuses_untouched 256 setup --shutdown-message "$(printf %0257d 0)"
	setup --shutdown-message ''
	same "$(snapshot)" "$before"
}
