# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The words of a description and their rules, through lcd204ctl check and a fuzzer.
# ../stage.sh sources this.

build_lcd204ctl
CTL=$HOST_BIN/lcd204ctl
TABLES=$HERE/description

# In the tables, GPIO stands for these words.
GPIO=gpio_chip=soc,pin_rs=7,pin_en=8,pin_d4=25,pin_d5=24,pin_d6=23,pin_d7=18

# gives DESCRIPTION CANONICAL
gives()
{
	same "$("$CTL" check "$1")" "$2"
	same "$("$CTL" check "$2")" "$2"
}

# is_refused DESCRIPTION REASON
is_refused()
{
	local status=0 printed strict=()

	# Without this, what a description leaves out is left to lcd204-setup.
	[[ $1 == *@(gpio_chip|i2c_bus)* ]] || strict=(--no-node)
	printed=$("$CTL" check "${strict[@]}" "$1" 2>/dev/null) || status=$?
	same "status $status, output '$printed'" "status 2, output ''"
	refuses "$2" "$CTL" check "${strict[@]}" "$1"
}

# check_table FILE TEST: a line has TEST's two arguments, with " -> " between them.
check_table()
{
	local line typed text

	while IFS= read -r line; do
		[[ -n $line && $line != '#'* ]] || continue
		typed=${line%% -> *}
		line=${line//GPIO,/$GPIO,}
		line=${line//,GPIO/,$GPIO}
		printf -v text %b "${line%% -> *}"
		check "$2: $typed" "$2" "$text" "${line#* -> }"
	done <"$TABLES/$1"
}

# The limit counts the canonical form too, so that whatever is printed can be read again.
has_at_most_512_bytes()
{
	local rest=size=20x4,${GPIO/soc/} label

	label=$(printf "%$((512 - ${#rest}))s" '' | tr ' ' x)
	gives "size=20x4,${GPIO/soc/$label}" "size=20x4,${GPIO/soc/$label}"
	is_refused "size=20x4,${GPIO/soc/${label}x}" 'at most 512 bytes'
	is_refused "${GPIO/soc/${label}x}" 'at most 512 bytes'
}

later_words_override()
{
	same "$("$CTL" check i2c_bus=1,size=16x2,read_back,name=a addr=3f,read_back=,name=)" \
		i2c_bus=1,addr=0x3f,size=16x2
	same "$("$CTL" check i2c_bus=1,size=16x2 display_width=24)" i2c_bus=1,addr=0x27,size=24x2
	same "$("$CTL" check "$GPIO,pin_bl=4" no_bl)" "size=20x4,$GPIO,no_bl"
	same "$("$CTL" check --partial 'ADDR=3f, read_back=off')" addr=0x3f
}

pwm_needs_a_node()
{
	contains "$("$CTL" check "$GPIO,contrast_pwm" 2>&1)" 'PWM needs a device tree node'
	refuses 'contrast_pwm: PWM needs a device tree node' "$CTL" check --no-node "$GPIO,contrast_pwm"
}

manual_has_every_word()
{
	same "$(sed -n '/^## Words/,/^## /p' "$TOP/docs/descriptions.md" | grep '^| `' |
		cut -d'|' -f2 | grep -oE '[a-z0-9_]+' | sort)" \
		"$("$CTL" check unknown 2>&1 | sed -n 's/.*the words are //p' | tr ' ' '\n' | sort)"
}

fuzz()
{
	build_fuzzer "$HOST_BIN/fuzzer" "$HERE/description/fuzz.c" \
		"$TOP"/driver/{description/*,bus/pin-maps,bus/boards,font/roms,controller/scripts}.c
	rm -rf "$HOST_BIN/corpus"
	mkdir "$HOST_BIN/corpus"
	sed -n "s/GPIO,/$GPIO,/; s/,GPIO/,$GPIO/; s/ -> .*//p" "$TABLES"/*.txt |
		split -l 1 - "$HOST_BIN/corpus/"
	"$HOST_BIN/fuzzer" -seed=204 -runs="${FUZZ_RUNS:-60000}" -max_len=600 \
		-artifact_prefix="$HOST_BIN/" "$HOST_BIN/corpus"
}

check_table accepted.txt gives
check_table refused.txt is_refused
check 'a description has at most 512 bytes' has_at_most_512_bytes
check 'later words override earlier ones' later_words_override
check 'PWM needs a node' pwm_needs_a_node
check 'the manual has every word' manual_has_every_word
check 'the fuzzer of descriptions finds nothing' fuzz
