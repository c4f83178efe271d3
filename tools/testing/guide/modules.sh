# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: the guide finds every module and board that the model has.

# shellcheck source=common.sh
. /tests/common.sh

for words in 0x3f,size=16x2 0x20,size=16x4 0x38,size=8x2 0x26,size=20x2 \
	0x27,size=24x2 0x27,size=40x2; do
	MOST=8 check "a common backpack, in 8 answers: $words" \
		backpack common "addr=$words,pin_map=common"
done

for name in a02 0b 0t ks0073; do
	MOST=8 ROM=$name check "the font ROM $name" \
		backpack common "addr=0x27,size=20x4,font_rom=$name,pin_map=common"
done

# The model's backpack, the choice for its chip, the words to be found, and a command for the model.
while IFS='|' read -r map chip words command; do
	case $map in lcdxio | joyit) unlit=1 ;; *) unlit='' ;; esac
	CHIP=$chip UNLIT=$unlit check "the backpack $map: $words" \
		backpack "$map" "addr=0x27,$words" ${command:+"$command"}
done <<'END'
common-fet||size=20x4,pin_map=common
common-pnp||size=20x4,pin_map=common,bl_active_low
common-no-rw||size=20x4,pin_map=common
mjkdz||size=20x4,pin_map=mjkdz
mjkdz-npn||size=20x4,pin_rs=6,pin_rw=5,pin_en=4,pin_d4=0,pin_d5=1,pin_d6=2,pin_d7=3,pin_bl=7
lcdxio||size=20x4,pin_map=lcdxio
joyit||size=20x4,pin_map=joyit
pca9554|PCA9554|size=20x4,expander=pca9554,pin_map=common
mcp23008|MCP23008|size=20x4,pin_map=mcp23008
mcp23017|MCP23017|size=20x4,pin_map=mcp23017
plate-clone|MCP23017|size=20x4,pin_map=mcp23017,pin_bl=5
common-40x4||size=40x4,pin_map=common
common-40x4||size=27x4,pin_map=common
common||size=16x1,split_row,pin_map=common|split
common||size=16x1,pin_map=common
common||size=8x1,pin_map=common
common|PCF8574|controller=ks0073,size=20x4,pin_map=common|ks0073
END
CHIP='cannot read' check 'a backpack whose chip cannot be read' \
	backpack mcp23017 addr=0x20,size=16x2,pin_map=mcp23017

pins=pin_rs=1,pin_en=2,pin_d4=3,pin_d5=4,pin_d6=5,pin_d7=6,pin_bl=7
CHIP=MCP23017 check "RPLCD's MCP23017" backpack rplcd "addr=0x27,size=20x4,expander=mcp23017,$pins"

pins=pin_rs=7,pin_rw=5,pin_en=0,pin_d4=4,pin_d5=3,pin_d6=2,pin_d7=1
CHIP='PCF8574+I can name' NOW='what it is+' TYPED='pcf8574;7;0;4 3 2 1;5;;' UNLIT=1 \
	check 'a backpack that no map fits, by its pins' \
	backpack homemade "addr=0x27,size=20x4,expander=pcf8574,$pins"

pins=pin_rs=1,pin_en=10,pin_en2=0,pin_d4=6,pin_d5=7,pin_d6=8,pin_d7=9,pin_bl=11
CHIP='I can name' TYPED='mcp23017;1;10 0;6 7 8 9;;11;' \
	check 'a 40x4 on both ports of an MCP23017, by its pins' \
	backpack both-ports "addr=0x27,size=40x4,expander=mcp23017,$pins"

for size in 16x2 20x4; do
	CHIP=PCF8574 OLED=1 check "a WS0010 of $size" \
		backpack common "addr=0x27,controller=ws0010,size=$size,pin_map=common" ws0010
done

# The first try would be harmful to a native controller, so here the guide asks first.
native_address()
{
	CHIP=PCF8574 backpack common addr=0x3e,size=20x4,pin_map=common
	same "$(cat answers)" 9
	lacks "$said" 'addr=0x3e
'
}
check "a common backpack at a native controller's address" native_address

# The model's panel, the choice for it, the words to be found, and where its contrast is legible.
while IFS='|' read -r panel choice words legible; do
	LEGIBLE=$legible check "the native module $panel: $words" \
		native "$panel" "$choice" "$words"
done <<'END'
grove|up to V4|controller=aip31068,board=grove,size=16x2
waveshare|I2C Module|controller=aip31068,board=waveshare,size=16x2
waveshare-rgb|RGB Module|controller=aip31068,board=waveshare-rgb,size=16x2
dfrobot|LCD1602 V1.0|controller=aip31068,board=dfrobot,size=16x2
dfrobot-v1.1|LCD1602 V1.1|controller=aip31068,board=dfrobot-v1.1,size=16x2
dfrobot-rgb|RGB V1.0|controller=aip31068,board=dfrobot-rgb,size=16x2
dfrobot-rgb-v2|RGB V2.0|controller=aip31068,board=dfrobot-rgb-v2,size=16x2
aip31068|with an AiP31068|controller=aip31068,size=20x4
st7032|runs on 3.3 V|controller=st7032,size=8x2
st7032|runs on 3.3 V|controller=st7032,size=16x2,contrast=77|45-52
st7032|runs on 3.3 V|controller=st7032,size=16x2,contrast=41|23-29
st7032-5v|runs on 5 V|controller=st7032,supply=5v,size=16x2
us2066|US2066|controller=us2066,size=16x2
us2066|US2066|controller=us2066,size=20x4
nhd-0216|US2066|controller=us2066,segments_sequential,size=16x2
END

DB0_TO_DB3=pin_d0=0,pin_d1=1,pin_d2=2,pin_d3=3
EIGHT_BITS=$CHIP_WORD,pin_rs=8,pin_rw=9,pin_en=10,$DB0_TO_DB3,$DB4_TO_DB7

eight_bits()
{
	UNLIT=1 on_pins '8;10;0,1,2,3, 4,5,6,7;9;;' "size=20x4,$EIGHT_BITS"
	lacks "$said" 'Is the backlight on'
}
check 'eight data lines on GPIO, with no backlight' eight_bits

for enables in '10 12' '12 10'; do
	check "a 40x4 on GPIO, whose Es are typed as $enables" on_pins "8;$enables;4 5 6 7;9;11;" \
		"size=40x4,$CHIP_WORD,pin_rs=8,pin_rw=9,pin_en=10,pin_en2=12,$DB4_TO_DB7,pin_bl=11"
done

check 'a module with a slow oscillator' \
	on_pins '8;10;4 5 6 7;9;11;' "size=20x4,oscillator=100000,$FOUR_BITS" 'khz 110'

export LCD204_GUIDE_PINS="$FOUR_BITS,$DB0_TO_DB3"
PLACE='default pins, with four' check "the board's default pins, for 4 bits" \
	solves "size=20x4,$FOUR_BITS"
PLACE='default pins, with eight' check "the board's default pins, for 8 bits" \
	solves "size=20x4,$EIGHT_BITS,pin_bl=11"
