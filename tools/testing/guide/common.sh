# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2034,SC2119,SC2120
#
# In the guest: what the guide's tests share. user.c lists the variables that steer the answers.

. /lib/ctl.sh

COMMON=addr=0x27,size=20x4,pin_map=common
CHIP_WORD=gpio_chip=test-board-0
DB4_TO_DB7=pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7
FOUR_BITS=$CHIP_WORD,pin_rs=8,pin_rw=9,pin_en=10,$DB4_TO_DB7,pin_bl=11

# module COMMAND...: the board has just been given power, after those commands for the model.
module()
{
	with_no_display
	for command; do
		board "$command"
	done
	board zero
}

# guide [ARGUMENT...]: run it, and set $found to what it prints and $status to how it ends.
guide()
{
	status=0
	found=$(PLACE=${PLACE:-on I2C bus $bus} user lcd204ctl guide "$@" 2>transcript) || status=$?
	said=$(tr -d '\r' <transcript)
	echo "$said" | grep -v '^ *[0-9]*) \|^$' | tail -n 45
	# Whatever the end, no display is left.
	lacks "displays: $(cat $PARAMETERS/display)" guide-trial
}

# finds DESCRIPTION: the guide prints that, less the bus's number. From cold, it reaches each cell,
# and the light unless UNLIT is set.
finds()
{
	guide
	same "$status: ${found#"i2c_bus=$bus,"}" "0: $1"
	board power 0
	board power 1
	describe "$found"
	board zero
	text=$(seq 1000 1100 | tr -d '\n' | fold -w "$(state columns)" | head -n "$(state rows)")
	printf %s "$text" >/dev/lcd204
	shows "$text"
	[ -n "${UNLIT:-}" ] || same "$(state backlight)" 100
}

# solves DESCRIPTION [COMMAND...]: the guide finds a module of that size, after those commands.
solves()
{
	wanted=$1
	shift
	module "size $(echo "$wanted" | sed -E 's/.*size=([0-9]+)x([0-9]).*/\1 \2/')" "$@"
	finds "$wanted"
}

# on_pins ANSWERS DESCRIPTION [COMMAND...]: the user chooses GPIO pins, and types these answers.
on_pins()
{
	export PLACE='GPIO pins' TYPED="$1"
	shift
	solves "$@"
}

# A blank module can always be read for its pin map; random memory now and then cannot.
BLANK='instruct 1'

# backpack NAME DESCRIPTION [COMMAND]: that backpack of the model is at the description's address.
backpack()
{
	solves "$2" "$BLANK" ${3:+"$3"} "fit $1 $(echo "$2" | sed 's/addr=//; s/,.*//')"
}

# native PANEL CHOICE WORDS: the user chooses so for that panel of the model.
native()
{
	case $3 in *board=*) UNLIT='' ;; *) UNLIT=1 ;; esac
	case $1 in us2066 | nhd-*) address=0x3c ;; *) address=0x3e ;; esac
	CHIP=$2 solves "addr=$address,$3" "fit $1"
}

usual_backpack()
{
	module "$BLANK" 'fit common'
}

# ends HOW STATUS ANSWER...: given in place of each of those answers, HOW ends the guide so.
ends()
{
	how=$1 wanted=$2
	shift 2
	for number; do
		usual_backpack
		export AT="$number:$how"
		guide
		same "$status, after $(cat answers): $found" "$wanted, after $number: "
		if [ "$number" -le 2 ]; then
			same "$(state i2c_bytes)" 0
			says 'Nothing was saved, and nothing was sent'
		else
			same "glass: $(glass)" 'glass: '
			says "Nothing was saved, but the display's old text is gone"
		fi
	done
}
