# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The Raspberry Pi overlays against docs/wiring.md. Most tests take BOARD OVERLAY.
# shellcheck disable=SC2034 # line is for tree.sh

# The GPIO on each pin of the 40-pin header, from pin 1.
HEADER=(- - - 2 - 3 - 4 14 - 15 17 18 27 - 22 23 - 24 10 - 9 25 11 8 - 7 0 1 5 - 6 12 13 - 19 16 26 20 - 21)
PI_SIGNALS=(RS E DB{0..7} backlight)
declare -A moved=()

# pi_nodes BOARD: find the header's GPIO and PWM controllers, which no merge moves.
pi_nodes()
{
	tree=$OUT/$1.dtb
	gpio_node=$(labelled rp1_gpio 2>/dev/null || labelled gpio)
	pwm_node=$(labelled rp1_pwm0 2>/dev/null || labelled pwm 2>/dev/null) || true
	chip=$(phandle "$gpio_node")
}

pi_line()
{
	line="$chip ${moved[$1]:-${WIRED[Raspberry:$1:Line]#GPIO}} 0"
}

pi_docs()
{
	local signal pin gpio

	for signal in "${PI_SIGNALS[@]}" contrast; do
		pin=${WIRED[Raspberry:$signal:Header]}
		gpio=${WIRED[Raspberry:$signal:Line]#GPIO}
		same "$signal ${HEADER[pin]}" "$signal $gpio"
		same "$signal $(drawn 'Raspberry Pi' "$signal")" "$signal $pin"
		# The ID EEPROM and I2C, 1-Wire, SPI0, the UART, I2S.
		lacks ' 0 1 2 3 4 7 8 9 10 11 14 15 18 19 20 21 ' " $gpio "
	done
	same "${HEADER[${WIRED[Connecting:SDA:Raspberry]#pin }]}" 2
	same "${HEADER[${WIRED[Connecting:SCL:Raspberry]#pin }]}" 3
}

pi_default()
{
	local how

	pi_nodes "$1"
	for how in merge apply; do
		"$how" "$@"
		lines_match /lcd204 pi_line "${PI_SIGNALS[@]}"
		same "$(cells /lcd204 display-width-chars) $(cells /lcd204 display-height-chars)" '20 4'
		same "$(cells /lcd204 pwms) $(cells /lcd204 sitronix,read-back)" 'absent absent'
	done
}

pi_pins()
{
	local signal gpio=30 parameters=(pin_rw=2)

	pi_nodes "$1"
	merge "$@" 4bit no_bl
	lines_match /lcd204 pi_line RS E DB{4..7}

	moved[R/W]=2
	for signal in "${PI_SIGNALS[@]}"; do
		moved[$signal]=$((gpio++))
		parameters+=("${WIRED[Raspberry:$signal:Parameter]}=${moved[$signal]}")
	done
	merge "$@" "${parameters[@]}"
	lines_match /lcd204 pi_line R/W "${PI_SIGNALS[@]}"
	merge "$@" "${parameters[@]}" 4bit
	lines_match /lcd204 pi_line R/W RS E DB{4..7} backlight
}

pi_second_enable()
{
	pi_nodes "$1"
	moved=([E2]=20)
	merge "$@" display_width=40 pin_en2=20 panic_indicator
	lines_match /lcd204 pi_line "${PI_SIGNALS[@]}" E2
	same "$(cells /lcd204 panic-indicator)" ''
	moved=([E]=19 [E2]=26)
	merge "$@" pin_en2=26 4bit pin_en=19 display_width=40
	lines_match /lcd204 pi_line RS E E2 DB{4..7} backlight
	same "$(cells /lcd204 panic-indicator)" absent
}

# panel_matches NODE: it has what PANEL asks for.
PANEL=(display_width=16 display_height=3 buffer_width=20 font_rom=0t oscillator=250000 bl_active_low
	backlight=off dialect=charlcd tty)
panel_matches()
{
	same "$(cells "$1" display-width-chars) $(cells "$1" display-height-chars)" '16 3'
	same "$(cells "$1" internal-buffer-width) $(cells "$1" clock-frequency)" '20 250000'
	same "$(string "$1" sitronix,font-rom)" 0t
	same "$(string "$1" sitronix,default-backlight "$1" sitronix,dialect)" $'off\ncharlcd'
	same "$(cells "$1" sitronix,tty)" ''
}

# pi_sizes BOARD OVERLAY: each size that the manual lists gives its width and height.
pi_sizes()
{
	local size sizes

	sizes=$(grep "^- The overlays' .size. " -A 1 "$TOP/docs/descriptions.md" | grep -oE '[0-9]+x[0-9]')
	for size in $sizes; do
		merge "$@" "size=$size"
		same "$(cells /lcd204 display-width-chars)x$(cells /lcd204 display-height-chars)" "$size"
	done
	refuses 'is not a choice' merge "$@" size=19x3
}

pi_panel()
{
	merge "$@" "${PANEL[@]}" pin_rw=4 read_back node=second name=hall
	panel_matches /second
	same "$(string /second label)" hall
	same "$(cells /second backlight-gpios | cut -d' ' -f3)" 1
	same "$(cells /second sitronix,read-back)" ''
}

# family_matches NODE COMMAND...: COMMAND merges an overlay with the parameters added to it.
family_matches()
{
	local compatible

	for compatible in sitronix,st7066u samsung,ks0073 winstar,ws0010; do
		"${@:2}" "controller=${compatible#*,}" split_row=off
		same "$(string "$1" compatible "$1" sitronix,split-row)" "$compatible"$'\nabsent'
	done
	"${@:2}" display_width=16 display_height=1 split_row
	same "$(cells "$1" sitronix,split-row)" ''
}

# pwm_matches NAME:GPIO:CHANNEL[:FLAGS]...: the display has those outputs, and no others.
pwm_matches()
{
	local output name gpio channel flags pwm pins names=() specifiers=() groups=()
	local node=${backpack:-/lcd204}

	pwm=$(phandle "$pwm_node")
	for output; do
		IFS=: read -r name gpio channel flags <<<"$output"
		pins=$gpio_node/lcd204-$name-pins
		names+=("$name")
		specifiers+=("$pwm $channel 40000 ${flags:-0}")
		groups+=("$(phandle "$pins")")
		if [[ $pwm_node == *98000 ]]; then
			same "$(string "$pins" pins "$pins" function)" "gpio$gpio"$'\n'pwm0
		else
			same "$(cells "$pins" brcm,pins "$pins" brcm,function)" \
				"$gpio"$'\n'"$(pwm_function "$gpio" "$channel")"
		fi
	done
	same "$(string "$node" pwm-names "$node" pinctrl-names "$pwm_node" status)" \
		"${names[*]}"$'\ndefault\nokay'
	same "$(cells "$node" pwms "$node" pinctrl-0 "$pwm_node" '#pwm-cells')" \
		"${specifiers[*]}"$'\n'"${groups[*]}"$'\n3'
}

# pwm_function GPIO CHANNEL: the base tree has a group for each pin that can do PWM.
pwm_function()
{
	local group

	if group=$(labelled "pwm$2_gpio$1" 2>/dev/null); then
		cells "$group" brcm,function
	else
		# The BCM2711's are generic, and ALT0 is function 4 and ALT5 is 2.
		string "$(labelled "pwm0_$2_gpio$1")/pin-pwm" function | sed 's/alt0/4/; s/alt5/2/'
	fi
}

pi_pwm()
{
	local backlight contrast

	pi_nodes "$1"
	backlight=backlight:${WIRED[Raspberry:backlight:Line]#GPIO}:${WIRED[Raspberry:backlight:PWM]#* }
	contrast=contrast:${WIRED[Raspberry:contrast:Line]#GPIO}:${WIRED[Raspberry:contrast:PWM]#* }
	merge "$@" bl_pwm contrast_pwm=off
	pwm_matches "$backlight"
	lines_match /lcd204 pi_line RS E DB{0..7}
	merge "$@" contrast_pwm bl_pwm=off
	pwm_matches "$contrast"
	lines_match /lcd204 pi_line "${PI_SIGNALS[@]}"
	merge "$@" bl_pwm contrast_pwm
	pwm_matches "$contrast" "$backlight"
	merge "$@" bl_active_low contrast_pwm bl_pwm
	pwm_matches "$contrast" "$backlight:1"
	merge "$@" bl_pwm bl_active_low
	pwm_matches "$backlight:1"
}

pi_pwm_pins()
{
	local column=Zero channel gpio other count=0

	pi_nodes "$1"
	[ "$2" = lcd204 ] || column=Pi
	for channel in 0 1 2 3; do
		other=13:1
		[ "$channel" != 1 ] || other=12:0
		for gpio in ${WIRED[Raspberry:$channel:$column]//[GPIO,]/}; do
			merge "$@" "pin_bl=$gpio" bl_pwm
			pwm_matches "backlight:$gpio:$channel"
			merge "$@" "pin_contrast=$gpio"
			pwm_matches "contrast:$gpio:$channel"
			merge "$@" "pin_contrast=$gpio" bl_pwm "pin_bl=${other%:*}"
			pwm_matches "contrast:$gpio:$channel" "backlight:$other"
			count=$((count + 1))
		done
	done
	[ "$count" -ge 4 ]
	merge "$@" bl_pwm pin_bl=20
	same "$(cells /lcd204 pwms | cut -d' ' -f2)" 99
}

pi_backpack()
{
	apply "$@"
	backpack_matches i2c1 0x27
	same "$(fdtget -p "$tree" "$backpack" | grep -vx phandle | sort | xargs)" \
		'compatible display-height-chars display-width-chars reg'
	same "$(cells "$backpack" display-width-chars) $(cells "$backpack" display-height-chars)" '20 4'
	merge "$@" addr=0x3f
	backpack_matches i2c1 0x3f
	cp "$tree" "$OUT/one-backpack.dtb"
	merge one-backpack "$2" addr=0x26
	backpack_matches i2c1 0x3f
	backpack_matches i2c1 0x26
	merge one-backpack "$2" addr=0x26 node=lcd204-b
	backpack_matches i2c1 0x3f
	backpack_matches i2c1 0x26 lcd204-b
	# A name with no address finds a node that has one, so the default is not plain lcd204.
	merge one-backpack "$2" node=lcd204 addr=0x26
	backpack_matches i2c1 0x3f
	backpack_matches i2c1 0x26 lcd204
}

pi_backpack_panel()
{
	merge "$@" "${PANEL[@]}" read_back pin_map=mjkdz name=hall
	backpack_matches i2c1 0x27
	same "$(string "$backpack" label)" hall
	panel_matches "$backpack"
	same "$(string "$backpack" sitronix,pin-map)" mjkdz
	same "$(cells "$backpack" sitronix,backlight-active-low "$backpack" sitronix,read-back)" ''
	merge "$@" bl_active_low=off
	same "$(cells "$backpack" sitronix,backlight-active-low)" absent
	family_matches "$backpack" merge "$@"
}

# i2c_words_match COMMAND...: COMMAND merges an overlay for I2C with the parameters added to it.
i2c_words_match()
{
	local pin number=0 words=() natives compatible

	for pin in rs rw en en2 d4 d5 d6 d7 bl; do
		words+=("pin_$pin=$((number++))")
	done
	"$@" expander=mcp23017 "${words[@]}"
	backpack_matches "$i2c" 0x27
	same "$(string "$backpack" sitronix,expander)" mcp23017
	for pin in "${words[@]#pin_}"; do
		same "${pin%=*}=$(cells "$backpack" "sitronix,pin-${pin%=*}")" "$pin"
	done

	backpack=${backpack%@*}@3e
	natives=$(sed -n '/# Controllers with an I2C port/,/then:/s/^ *- \(.*,.*\)/\1/p' "$BINDING")
	for compatible in ${natives:?}; do
		"$@" addr=0x3e "controller=${compatible#*,}"
		same "$(string "$backpack" compatible)" "$compatible"
	done
	"$@" addr=0x3e controller=us2066 segments_sequential brightness=20
	same "$(cells "$backpack" sitronix,segments-sequential "$backpack" sitronix,default-brightness)" $'\n20'
	"$@" addr=0x3e controller=aip31068 board=grove color=00ff80
	same "$(string "$backpack" sitronix,default-color)" 00ff80
	"$@" addr=0x3e controller=st7032 supply=3.3v contrast=40
	same "$(cells "$backpack" sitronix,default-contrast)" 40
	same "$(string "$backpack" sitronix,supply-voltage)" 3.3v
	"$@" addr=0x3e controller=aip31068 board=dfrobot-v1.1
	same "$(string "$backpack" sitronix,board)" dfrobot-v1.1
}

pi_i2c_words()
{
	local i2c=i2c1

	i2c_words_match merge "$@"
	merge "$@" board=grove
	same "$(string "$backpack" compatible) $(cells "$backpack" reg)" "icore,aip31068 $((0x3e))"
}

pi_backpack_pwm()
{
	pi_nodes "$1"
	merge "$@" bl_pwm bl_active_low
	backpack_matches i2c1 0x27
	pwm_matches backlight:12:0
	merge "$@" contrast_pwm
	pwm_matches contrast:13:1
	merge "$@" bl_pwm contrast_pwm
	pwm_matches contrast:13:1 backlight:12:0
}

# Raspberry Pi's trees name the buses by alias; mainline's does not.
pi_backpack_bus()
{
	tree=$OUT/aliased.dtb
	cp "$OUT/$1.dtb" "$tree"
	fdtput -t s "$tree" /aliases i2c3 "$(labelled i2c3)"
	merge aliased "$2" i2c_bus=3 baudrate=100000
	same "$(cells "$(labelled i2c3)" clock-frequency)" 100000
	backpack_matches i2c3 0x27
	same "$(cells "$(labelled i2c1)/lcd204-i2c@27" reg)" absent
}

pi_boots_with_pwm()
{
	raspi_boot 4bit bl_pwm contrast_pwm
	raspi_shows 0 RS E DB{4..7}
	grep -E 'pin 12 .*lcd204.* function alt0' "$GUEST/log"
	grep -E 'pin 13 .*lcd204.* function alt0' "$GUEST/log"
	grep -E 'pwm-0 +\(backlight *\).* enabled period: 40000 ns duty: 40000 ns' "$GUEST/log"
	grep -E 'pwm-1 +\(contrast *\).* enabled period: 40000 ns duty: 6000 ns' "$GUEST/log"
}
