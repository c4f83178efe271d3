# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: the guide with the displays that most people have.

# shellcheck source=common.sh
. /tests/common.sh

MOST=9 FAINT=1 check 'a common backpack whose contrast is down, in 9 answers' \
	backpack common addr=0x3f,size=16x2,pin_map=common
check 'four data lines on GPIO' on_pins '8;10;4 5 6 7;9;11;' "size=16x2,$FOUR_BITS"
check 'a Grove board, which a read would lock up' \
	native grove-v5 'Backlight V5' controller=aip31068,board=grove-v5,size=16x2

beside_relays()
{
	usual_backpack
	BOARD=1 board fit common 0x20
	finds $COMMON
	says 'at 0x20 on I2C bus'
	same "$(BOARD=1 state i2c_bytes)" 0
}
MOST=8 check 'a common backpack, in 8 answers; another address that answers is not written to' \
	beside_relays

check 'Ctrl-C leaves nothing, before and after the first write' ends "$(printf '\3')" 130 2 5
