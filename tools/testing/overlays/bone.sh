# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The BeagleBone overlays against docs/wiring.md. What is on a header pin, and
# which pad that is, comes from the board's own tree.
# shellcheck disable=SC2154 # tree and backpack are set by tree.sh

bone_line()
{
	line=${WIRED[BeagleBone:$1:Line]}
	line="$(phandle "$(labelled "${line%_*}")") ${line#*_} 0"
}

# line_name gpioB_N: as the Black's tree has it, "P9_14 [ehrpwm1a]".
line_name()
{
	local tree=$OUT/am335x-boneblack.dtb byte index=0 name=''

	for byte in $(fdtget -t bx "$tree" "$(labelled "${1%_*}")" gpio-line-names); do
		if [ "$byte" = 0 ]; then
			index=$((index + 1))
		elif [ "$index" = "${1#*_}" ]; then
			name+="\\x$byte"
		fi
	done
	printf '%b\n' "$name"
}

# pad_of gpioB_N: print the offset of its pad's register.
pad_of()
{
	cells "$(labelled "${1%_*}")" gpio-ranges | awk -v line="${1#*_}" '{
		for (i = 2; i <= NF; i += 4)
			if (line >= $i && line < $i + $(i + 2))
				print 4 * ($(i + 1) + line - $i)
	}'
}

# pin_groups: print "PHANDLE CELL..." for each group of pads.
pin_groups()
{
	local pinmux group queries=()

	pinmux=$(labelled am33xx_pinmux)
	for group in $(fdtget -l "$tree" "$pinmux"); do
		queries+=("$pinmux/$group" phandle "$pinmux/$group" 'pinctrl-single,pins')
	done
	cells "${queries[@]}" | paste -d' ' - -
}

# pads_of NODE [STATE]: print "OFFSET VALUE" for each pad it sets, read as the kernel reads them.
pads_of()
{
	local width used group rest

	width=$(($(cells "$(labelled am33xx_pinmux)" '#pinctrl-cells') + 1))
	used=" $(cells "$1" "pinctrl-${2:-0}") "
	pin_groups | while read -r group rest; do
		[[ $used == *" $group "* ]] || continue
		# shellcheck disable=SC2086 # one word to a cell
		set -- $rest
		while [ $# -ge "$width" ]; do
			echo "$1 $(($2 | (width == 3 ? ${3:-0} : 0)))"
			shift "$width"
		done
	done | sort -n
}

bone_docs()
{
	local signal pin name function

	for signal in RS E E2 DB{0..7} backlight contrast; do
		pin=${WIRED[BeagleBone:$signal:Header]}
		name=$(line_name "${WIRED[BeagleBone:$signal:Line]}")
		function=${WIRED[BeagleBone:$signal:PWM]}
		same "$signal $name" "$signal ${pin/_0/_}${function:+ [$function]}"
		same "$signal $(drawn 'BeagleBone Black' "$signal")" "$signal $((10#${pin#*_}))"
	done
}

helper_is_off()
{
	same "$1 $(string "/ocp/$1" status)" "$1 disabled"
}

# bone_gpio BOARD OVERLAY SIGNAL...: those are beside RS and E.
bone_gpio()
{
	local signal mode pwm output wanted='' specifiers=()

	apply "$1" "$2"
	shift 2
	lines_match /lcd204 bone_line RS E "$@"
	for signal in RS E "$@" backlight contrast; do
		mode=7
		[ -z "${WIRED[BeagleBone:$signal:PWM]}" ] || mode=6
		wanted+="$(pad_of "${WIRED[BeagleBone:$signal:Line]}") $mode"$'\n'
		helper_is_off "${WIRED[BeagleBone:$signal:Header]}_pinmux"
	done
	same "$(pads_of /lcd204)" "$(printf '%s' "$wanted" | sort -n)"
	same "$(string /lcd204 pinctrl-names)" default
	helper_is_off cape-universal

	for signal in $(string /lcd204 pwm-names); do
		output=${WIRED[BeagleBone:$signal:PWM]}
		pwm=$(labelled "${output%?}")
		specifiers+=("$(phandle "$pwm") $(tr ab 01 <<<"${output: -1}") 40000 0")
		same "$(string "$pwm" status) $(string "${pwm%/*}" status)" 'okay okay'
	done
	same "${#specifiers[@]}: $(cells /lcd204 pwms)" "2: ${specifiers[*]}"
}

# bone_clear BOARD: no pad of the display's is in any pin group of the board's.
bone_clear()
{
	local taken pad

	tree=$OUT/$1.dtb
	taken=$(pin_groups | awk '{ for (i = 2; i <= NF; i += 3) print $i }')
	# The eMMC's first data line shows that the list is a real one.
	grep -qx 0 <<<"$taken"
	bone_custom 8bit display_width=40
	apply "$1" custom-8bit
	same "$(pads_of /lcd204 | wc -l)" 13
	while read -r pad _; do
		fails grep -x "$pad" <<<"$taken"
		# The boot straps are lcd_data0 to lcd_data15.
		((pad < 0xa0 || pad > 0xdc))
	done < <(pads_of /lcd204)
}

bone_backpack()
{
	local signal wanted

	wanted=$(tree=$OUT/am335x-boneblack.dtb && pads_of "$(labelled i2c2)")
	apply "$1" BB-LCD204-I2C2-00A0
	backpack_matches i2c2 0x27
	same "$(wc -l <<<"$wanted")" 2
	same "$(pads_of "$(labelled i2c2)")" "$wanted"
	for signal in SDA:gpio0_12 SCL:gpio0_13; do
		wanted=${WIRED[Connecting:${signal%:*}:BeagleBone]}
		same "$(line_name "${signal#*:}" | tr '[:lower:]' '[:upper:]')" "$wanted [I2C2_${signal%:*}]"
		helper_is_off "${wanted}_pinmux"
	done
}

# bone_custom WIRING PARAMETER...: set tree to a Black with the overlay that lcd204-setup compiles.
bone_custom()
{
	local root=$OUT/root-$1 IFS=,

	install -D -t "$root/sbin" "$HOST_BIN/lcd204-setup"
	install -D -t "$root/share/lcd204/overlays" "$OUT"/{BB-*00A0.dtbo,parameters} \
		"$TOP"/dts-overlays/{BB-*,bone*,backpack.dtsi}
	"$root/sbin/lcd204-setup" --root "$root" --board bbb --wiring "$1" --params "${*:2}"
	cp "$root/lib/firmware/BB-LCD204-CUSTOM-00A0.dtbo" "$OUT/custom-$1.dtbo"
	apply am335x-boneblack "custom-$1"
}

bone_second_enable()
{
	bone_custom 8bit display_width=40 panic_indicator
	bone_gpio bone-with-helpers custom-8bit E2 DB{0..7}
	same "$(cells /lcd204 panic-indicator)" ''
	bone_custom 4bit display_width=40 display_height=2 panic_indicator=off
	bone_gpio am335x-boneblack custom-4bit DB{4..7}
	same "$(cells /lcd204 panic-indicator)" absent
	bone_custom 4bit display_width=40 display_height=4
	bone_gpio am335x-boneblack custom-4bit E2 DB{4..7}
}

bone_parameters()
{
	family_matches /lcd204 bone_custom 4bit
	bone_custom 4bit "${PANEL[@]}"
	panel_matches /lcd204
	lines_match /lcd204 bone_line RS E DB{4..7}
	same "$(cells /lcd204 pwms | cut -d' ' -f4,8)" '0 1'
	same "$(string /lcd204 pinctrl-names)" 'default sleep'
	# In suspend the backlight's pad is a GPIO, pulled high.
	same "$(pads_of /lcd204 1)" "$(pad_of "${WIRED[BeagleBone:backlight:Line]}") $((0x17))"
}

bone_backpack_parameters()
{
	bone_custom i2c addr=0x3F read_back
	backpack_matches i2c2 0x3f
	same "$(cells "$backpack" sitronix,read-back)" ''
	same "$(cells "$backpack" sitronix,pin-map "$backpack" sitronix,backlight-active-low)" \
		$'absent\nabsent'
	bone_custom i2c "${PANEL[@]}" read_back=off pin_map=mcp23008
	backpack_matches i2c2 0x27
	panel_matches "$backpack"
	same "$(string "$backpack" sitronix,pin-map)" mcp23008
	same "$(cells "$backpack" sitronix,backlight-active-low)" ''
	same "$(cells "$backpack" sitronix,read-back)" absent
	family_matches "$backpack" bone_custom i2c
}

# bone_compile PARAMETER...: set tree to a Black with the I2C overlay, compiled with those macros.
bone_compile()
{
	local macros=("${@/#/-DPARAM_}")

	cpp -nostdinc -undef -x assembler-with-cpp "${macros[@]/addr=0x/addr=}" \
		"$TOP/dts-overlays/BB-LCD204-I2C2-00A0.dtso" | dtc -q -@ -o "$OUT/compiled.dtbo" -
	apply am335x-boneblack compiled
}

bone_i2c_words()
{
	# shellcheck disable=SC2034 # i2c_words_match uses it
	local i2c=i2c2

	i2c_words_match bone_compile
}

# bone_backpack_pwm SIGNAL...: the backpack has those outputs, on the pins that GPIO wiring has them on.
bone_backpack_pwm()
{
	local signal output words=("${@/backlight/bl}") pads='' specifiers=()

	bone_compile "${words[@]/%/_pwm}"
	backpack_matches i2c2 0x27
	for signal; do
		output=${WIRED[BeagleBone:$signal:PWM]}
		specifiers+=("$(phandle "$(labelled "${output%?}")") $(tr ab 01 <<<"${output: -1}") 40000 0")
		pads+="$(pad_of "${WIRED[BeagleBone:$signal:Line]}") 6"$'\n'
		same "$(string "$(labelled "${output%?}")" status)" okay
	done
	same "$(string "$backpack" pwm-names): $(cells "$backpack" pwms)" "$*: ${specifiers[*]}"
	same "$(pads_of "$backpack")" "$(printf '%s' "$pads" | sort -n)"
}
