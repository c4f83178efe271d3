# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: the guide finds every module and board that the model has.

# shellcheck source=common.sh
. /tests/common.sh

for shape in '16 2 0x3f' '16 4 0x20' '8 2 0x38' '20 2 0x26' '24 2 0x27' '40 2 0x27'; do
	# shellcheck disable=SC2086 # a width, a height and an address
	check "a common backpack, in 8 answers: $shape" common $shape
done

rom()
{
	module "$BLANK" 'fit common'
	export ROM="$1"
	finds "addr=0x27,size=20x4,font_rom=$1,pin_map=common"
	at_most 8
}
for name in a02 0b 0t ks0073; do
	check "the font ROM $name" rom $name
done

# backpack CHIP DESCRIPTION COMMAND...
backpack()
{
	export CHIP="$1"
	wanted=$2
	shift 2
	module "$BLANK" "$@"
	finds "$wanted"
}
while IFS='|' read -r map chip words; do
	case $map in lcdxio | joyit) UNLIT=1 ;; *) UNLIT='' ;; esac
	check "the backpack $map" backpack "$chip" "addr=0x27,size=20x4$words" "fit $map"
done <<'END'
common-fet||,pin_map=common
common-pnp||,pin_map=common,bl_active_low
common-no-rw||,pin_map=common
mjkdz||,pin_map=mjkdz
mjkdz-npn||,pin_rs=6,pin_rw=5,pin_en=4,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,pin_bl=7
lcdxio||,pin_map=lcdxio
joyit||,pin_map=joyit
pca9554|PCA9554|,expander=pca9554,pin_map=common
mcp23008|MCP23008|,pin_map=mcp23008
mcp23017|MCP23017|,pin_map=mcp23017
plate-clone|MCP23017|,pin_map=mcp23017,pin_bl=5
rplcd|MCP23017|,expander=mcp23017,pin_rs=1,pin_en=2,pin_d4=3,pin_d5=4,pin_d6=5,pin_d7=6,pin_bl=7
END
UNLIT=
check 'a backpack whose chip cannot be read' \
	backpack 'cannot read' addr=0x20,size=16x2,pin_map=mcp23017 'size 16 2' 'fit mcp23017 0x20'
check 'a 40x4 on a backpack' \
	backpack '' addr=0x27,size=40x4,pin_map=common 'size 40 4' 'fit common-40x4'
check 'a 27x4 on a backpack' \
	backpack '' addr=0x27,size=27x4,pin_map=common 'size 27 4' 'fit common-40x4'
check 'a split 16x1' \
	backpack '' addr=0x27,size=16x1,split_row,pin_map=common 'size 16 1' split 'fit common'
check 'a 16x1 in one line' backpack '' addr=0x27,size=16x1,pin_map=common 'size 16 1' 'fit common'
check 'an 8x1' backpack '' addr=0x27,size=8x1,pin_map=common 'size 8 1' 'fit common'
check 'a KS0073' \
	backpack PCF8574 addr=0x27,controller=ks0073,size=20x4,pin_map=common ks0073 'fit common'

homemade()
{
	export TYPED='pcf8574;7;0;4 3 2 1;5;;' NOW='what it is+'
	UNLIT=1
	pins=pin_rs=7,pin_rw=5,pin_en=0,pin_d4=4,pin_d5=3,pin_d6=2,pin_d7=1
	backpack 'PCF8574+I can name' "addr=0x27,size=20x4,expander=pcf8574,$pins" 'fit homemade'
}
check 'a backpack that no map fits, by its pins' homemade

both_ports()
{
	export TYPED='mcp23017;1;10 0;6 7 8 9;;11;'
	pins=pin_rs=1,pin_en=10,pin_en2=0,pin_d4=6,pin_d5=7,pin_d6=8,pin_d7=9,pin_bl=11
	backpack 'I can name' "addr=0x27,size=40x4,expander=mcp23017,$pins" \
		'size 40 4' 'fit both-ports'
}
check 'a 40x4 on both ports of an MCP23017, by its pins' both_ports

while IFS='|' read -r name print; do
	check "the board $name" native "$name" "$print" "controller=aip31068,board=$name,size=16x2"
done <<'END'
grove|up to V4
waveshare|I2C Module
waveshare-rgb|RGB Module
dfrobot|LCD1602 V1.0
dfrobot-v1.1|LCD1602 V1.1
dfrobot-rgb|RGB V1.0
dfrobot-rgb-v2|RGB V2.0
END
check 'an AiP31068 of 20x4' native aip31068 'with an AiP31068' controller=aip31068,size=20x4 20 4
check 'an ST7032 of 8x2 on 3.3 V' native st7032 'runs on 3.3 V' controller=st7032,size=8x2 8 2
check 'an ST7032 on 5 V' native st7032-5v 'runs on 5 V' controller=st7032,supply=5v,size=16x2
check 'a US2066 of 16x2' native us2066 US2066 controller=us2066,size=16x2
check 'a US2066 of 20x4' native us2066 US2066 controller=us2066,size=20x4 20 4
check 'an NHD-0216, whose segments are in another order' \
	native nhd-0216 US2066 controller=us2066,segments_sequential,size=16x2

# contrast RANGE PERCENT: this glass is legible only in that range of the register.
contrast()
{
	export LEGIBLE="$1"
	native st7032 'runs on 3.3 V' "controller=st7032,size=16x2,contrast=$2"
}
check "an ST7032's contrast is raised" contrast 45-52 77
check "an ST7032's contrast is lowered" contrast 23-29 41

# The first try would be harmful to a native controller, so here the guide asks first.
native_address()
{
	backpack PCF8574 addr=0x3e,size=20x4,pin_map=common 'fit common 0x3e'
	same "$(cat answers)" 9
	lacks "$said" 'addr=0x3e
'
}
check "a common backpack at a native controller's address" native_address

oled()
{
	export OLED=1
	backpack PCF8574 "addr=0x27,controller=ws0010,size=$1x$2,pin_map=common" \
		ws0010 "size $1 $2" 'fit common'
}
check 'a WS0010 of 16x2' oled 16 2
check 'a WS0010 of 20x4' oled 20 4

DB0_TO_DB3=pin_d0=0,pin_d1=1,pin_d2=2,pin_d3=3

eight_bits()
{
	module
	on_pins '8;10;0,1,2,3, 4,5,6,7;9;;'
	UNLIT=1
	finds "size=20x4,$CHIP_WORD,pin_rs=8,pin_rw=9,pin_en=10,$DB0_TO_DB3,$DB4_TO_DB7"
	lacks "$said" 'Is the backlight on'
}
check 'eight data lines on GPIO, with no backlight' eight_bits

# default_pins CHOICE PINS
default_pins()
{
	module
	export PLACE="default pins, with $1" LCD204_GUIDE_PINS="$FOUR_BITS,$DB0_TO_DB3"
	finds "size=20x4,$CHIP_WORD,pin_rs=8,pin_rw=9,pin_en=10,$2,pin_bl=11"
}
check "the board's default pins, for 4 bits" default_pins four $DB4_TO_DB7
check "the board's default pins, for 8 bits" default_pins eight $DB0_TO_DB3,$DB4_TO_DB7

exchanged()
{
	module 'size 40 4'
	on_pins "8;$1;4 5 6 7;9;11;"
	finds "size=40x4,$CHIP_WORD,pin_rs=8,pin_rw=9,pin_en=10,pin_en2=12,$DB4_TO_DB7,pin_bl=11"
}
check 'a 40x4 on GPIO' exchanged '10 12'
check 'a 40x4 on GPIO, whose Es are typed the wrong way round' exchanged '12 10'

slow()
{
	module 'khz 110'
	on_pins '8;10;4 5 6 7;9;11;'
	finds "size=20x4,oscillator=100000,$FOUR_BITS"
}
check 'a module with a slow oscillator' slow
