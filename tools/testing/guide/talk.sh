# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: how the guide ends, and what it makes of wrong answers.

# shellcheck source=common.sh
. /tests/common.sh

check 'Ctrl-C at any question leaves nothing' ends "$(printf '\3')" 130 1 2 3 4 5 6 7 8
check 'the end of the input leaves nothing' ends "$(printf '\4')" 1 2 5
check 'quit leaves nothing' ends QUIT 1 1 8
check 'SIGTERM leaves nothing' ends 'kill 15' 143 4
check 'a hang-up leaves nothing' ends 'kill 1' 129 6

killed()
{
	usual_backpack
	PLACE="on I2C bus $bus" AT='4:kill 9' user lcd204ctl guide 2>transcript || same $? 137
	contains "$(cat $PARAMETERS/display)" guide-trial
	echo quit | exits 1 '0x27  answers' lcd204ctl guide
	same "$(cat $PARAMETERS/display)" ''
}
check 'the next guide removes the display of one that was killed' killed

# mistyped NUMBER TEXT COMPLAINT
mistyped()
{
	AT=$1:$2 backpack common $COMMON
	says "$3"
}
check 'Enter picks no address' mistyped 1 '' 'Type a number from 1 to 4'
check 'a number that is not on the menu is asked again' mistyped 4 6 'Type a number from 1 to 5'
check 'Enter does not pass the warning' mistyped 2 '' 'Type yes, no, back or quit'
check 'no at the warning writes nothing, and lists the buses again' mistyped 2 no '> no

bus 0'
CHIP=PCF8574 check 'row ends that fit no module are asked for again' \
	mistyped 5 'T 9 ? M' 'No LCD fits that'
CHIP=PCF8574 check 'so are characters that the pattern lacks' mistyped 5 'T %s !' 'No LCD fits that'
MOST=8 AT='5:t, 8,? m' check 'row ends may be typed in lower case, with commas' \
	backpack common $COMMON

beside_another()
{
	usual_backpack
	BOARD=1 board fit common
	other=$(BOARD=1 bare_bus)
	describe "i2c_bus=${other##*-},name=hall"
	echo kept >/dev/lcd204-hall
	finds $COMMON
	says '0x27  in use by /dev/lcd204-hall'
	says 'lcd204-setup --guided --display NAME'
	lacks "$said" "at 0x27 on I2C bus ${other##*-}"
	same "$(BOARD=1 glass)" kept
}
check 'a display that is set up is neither offered nor touched' beside_another

# stops STATUS PART COMMAND...: after those commands for the model, the guide says PART, and ends
# so with no description.
stops()
{
	wanted=$1 part=$2
	shift 2
	module "$@"
	guide
	same "$status: $found" "$wanted: "
	says "$part"
}
CHIP=PCF8574 check 'when nothing fits, the guide says so and prints no description' \
	stops 3 'works once its pins are named' 'fit common' 'swap 4 7'
FAINT=1 AT='4:4|6:quit' check 'the contrast advice comes when the display is blank after a jumble' \
	stops 1 'Turn the contrast potentiometer' "$BLANK" 'fit common'

declined()
{
	AT=8:no stops 3 'Take that?' "$BLANK" 'fit common'
	says "description is:
    i2c_bus=$bus,$COMMON"
}
check 'the description is shown, and is not printed unless it is confirmed' declined

not_tried_unasked()
{
	AT=3:quit stops 1 'What is it?' 'fit st7032-5v 0x3f'
	same "$(state i2c_bytes)" 0
}
check 'an address that answers no read is not tried as a backpack' not_tried_unasked

wrong_version()
{
	export NOW='what it is+'
	native grove-v5 'up to V4+Backlight V5' controller=aip31068,board=grove-v5,size=16x2
	says 'up to V4; this also writes to its backlight at 0x62'
	says 'a version with another backlight chip'
}
check 'the wrong version of a board is noticed, and another can be chosen' wrong_version

wrong_address()
{
	export PLACE='not listed' TYPED='0x7c;;3e,name=x;3E;' CHIP='runs on 3.3 V' UNLIT=1
	solves addr=0x3e,controller=st7032,size=16x2 'fit st7032' no_empty_write
	says 'the guide lets you name it'
	says 'check its power, that SDA and SCL'
	says 8-bit
	says 'Type one address'
}
check 'where no address can answer, it is typed, and again after a mistake' wrong_address

wrong_pins()
{
	# A word for a number, too few lines, and a pin that is used twice; then all is right.
	on_pins '8x;8;10;4 5 6;4 5 6 8;9;11;data;4 5 6 7;' "size=20x4,$FOUR_BITS"
	says "pin_rs must be a line's number"
	says 'not the number of lines'
	says 'pin_rs and pin_d7 are the same pin'
}
check 'wrong pins are asked for again, before any is driven' wrong_pins

# bad_line LINE COMPLAINT: that is typed for E. Only E is typed again.
bad_line()
{
	module
	BOARD=1 describe "$(BOARD=1 gpio_words),name=other,pin_bl=test-board-0:12"
	export PLACE='GPIO pins' TYPED="8;$1;4 5 6 7;9;11;E;10;" NOW='change a pin+'
	finds "size=20x4,$FOUR_BITS"
	says "$2"
}
check 'a busy line is named, and can be changed' bad_line 12 'resource busy'
check 'so is a line that the chip lacks' bad_line 99 'pin_en must be a free line'
check "a line's name that does not exist is not waited for" bad_line GPIO99 'does not exist'

loose_wire()
{
	export NOW='try that again+' AT="18:run echo plug 1 >$SIM/0/control"
	on_pins '8;10;4 5 6 7;9;11;' "size=20x4,$FOUR_BITS" 'plug 0'
	says 'no wire has come'
}
check 'a loose wire on GPIO is mended, and no pin is typed again' loose_wire

# comes_out PART ANSWERS: the power or the adapter goes before each answer in turn, and is back
# for the next.
comes_out()
{
	for number in $2; do
		usual_backpack
		export MOST=10 NOW='try that again+'
		export AT="$number:run echo $1 0 >$SIM/0/control|$((number + 1)):run \
			echo $1 1 >$SIM/0/control; echo instruct 1 >$SIM/0/control"
		guide
		same "$status: ${found#*,}" "0: $COMMON"
		says 'Has a wire come out?'
		lacks "$said" size=40x4
	done
}
check 'a wire that falls out at any question is not taken for wrong wiring' comes_out power '2 3 4 5 6 7'
check 'nor is a USB bridge that is unplugged' comes_out adapter 4

goes_back()
{
	for number in 2 3 4 5 6 7 8; do
		usual_backpack
		export AT="$number:back"
		guide
		same "$status, after $(cat answers): ${found#*,}" "0, after 10: $COMMON"
	done
	# Back at the first question stays there. A wrong ROM is taken back, and so is a wrong size.
	AT='1:back|6:H U|7:back|10:2|11:back' backpack common $COMMON
	says font_rom=a02
	says size=8x2
}
check 'back returns to the last question, from each, and undoes its answer' goes_back

# The stand-in for lcd204-setup refuses while the file read-only exists.
cannot_be_saved()
{
	usual_backpack
	# shellcheck disable=SC2016 # the stand-in's argument
	echo 'echo "$1" | tee -a checked; ! ls read-only >&2' >setup
	touch read-only
	export LCD204_GUIDE_CHECK='sh setup' NOW='try that again+try that again+'
	export AT='2:run rm read-only|8:run touch read-only|9:run rm read-only'
	finds $COMMON
	says 'read-only
As things are, that cannot be saved'
	same "$(sed 's/^[^,]*,//' checked | xargs)" "addr=0x27 addr=0x27 $COMMON $COMMON"
}
check 'a refusal to save comes before the first write, and loses no answer' cannot_be_saved

redone()
{
	usual_backpack
	old=name=hall,i2c_bus=$bus,addr=0x27,size=16x1,split_row,oscillator=150000,pin_map=common,read_back
	describe "$old"
	export REDO=1
	AT=$(printf '4:\3') guide -d hall "$old"
	says 'started again, with its old description'
	same "$status $(cat $PARAMETERS/display)" "130 $old"
	guide -d hall "$old"
	same "$found" "$(echo "$old" | sed s/16x1,split_row/20x4/)"
	same "$(cat $PARAMETERS/display)" "$old"
}
check 'a display is redone and keeps its other words; after Ctrl-C it runs as before' redone

redone_from_a_node()
{
	module
	overlay 4bit
	export REDO=1 PLACE='pins that it had'
	guide "size=16x2,$FOUR_BITS,contrast_pwm,bl_active_low"
	same "$found" "size=20x4,$FOUR_BITS,contrast_pwm"
	echo again >/dev/lcd204
	settle
	same "$(glass)" again
	attach i2c
	exits 6 'has its address from an overlay' lcd204ctl guide "i2c_bus=$bus" </dev/null
}
check 'so is one from an overlay on GPIO; one on I2C is refused before any question' redone_from_a_node

saved()
{
	usual_backpack
	mkdir -p /run
	export PLACE="on I2C bus $bus"
	user lcd204-setup --guided
	lcd204-setup --set name=hall,tty
	module 'size 16 2' "$BLANK" 'fit common'
	REDO=1 user lcd204-setup --guided --display hall
	same "$(lcd204-setup --list)" "name=hall,i2c_bus=$bus,addr=0x27,size=16x2,pin_map=common,tty"
	exits 0 '/dev/lcd204-hall is 16x2' lcd204ctl doctor
	shows_pattern
	sed -i s/16x2/20x2/ /etc/lcd204.conf
	exits 0 'note   lcd204: ' lcd204ctl doctor
	lcd204-setup --purge
}
check 'lcd204-setup saves what is found, and redoes it; the doctor sees an edit that waits' saved

cannot_start()
{
	usual_backpack
	exits 4 'needs root' su nobody -c 'lcd204ctl guide' </dev/null
	rmmod lcd204
	exits 3 'sudo modprobe lcd204' lcd204ctl guide </dev/null
	load lcd204
	spawn sh -c 'sleep 100 | lcd204ctl guide 2>first'
	soon grep -q 'Where is the display' first
	exits 1 'another guide is running' lcd204ctl guide </dev/null
}
check 'the guide needs root and the module, and runs once at a time' cannot_start
