# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The benchmark's rows. To add one, add a line here; to give it a target, add a line
# to targets.awk.
#
#   row NAME WIRING 'STREAM...' [OPTION=VALUE...]
#
# WIRING is one of guest_overlay's, or else a description for the parameter "display", in which
# BUS stands for the model's adapter. A STREAM is a scenario of measure.c. The options:
#
#   rival=yes    measure the kernel's hd44780 too
#   ns=N         an instruction takes N nanoseconds: 1 (the default), 2, 4 or 8
#   khz=N        the controller's oscillator; 190 by default
#   model=harsh  the model's default panel and board, in place of the ideal ones
#   board='A;B'  commands for the model, as docs/testing.md lists them
#   node='...'   more properties for lcd204's node
#   i2c_khz=N    the I2C clock, both real and declared; 100 by default
#   wire=N       each instruction or character takes N bytes on I2C, which sets the limit

WIDE='enable-gpios = <&sim 10 0>, <&sim 12 0>; display-width-chars = <40>;'
DESCRIBED=gpio_chip=test-board-0,pin_rs=8,pin_rw=9,pin_en=10,pin_bl=11
DESCRIBED+=,pin_d0=0,pin_d1=1,pin_d2=2,pin_d3=3,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7
BRIDGE='i2c_khz 100 0;i2c_latency 1000'

row 8bit 8bit 'full digit formfeed formfeed-apart lines' rival=yes
row cyrillic 8bit cyrillic
row declared 8bit full rival=yes khz=270 node='clock-frequency = <270000>;'
row 40x4 8bit wide board='size 40 4' node="$WIDE"
row posted-8bit 8bit 'full digit' model=harsh
row read-back-270 8bit full khz=270 node='sitronix,read-back;'
row read-back-350 8bit full khz=350 node='sitronix,read-back;'
row 4bit 4bit full rival=yes
row posted-4bit 4bit full model=harsh

row backpack i2c 'full digit' wire=4 board='fit common'
row backpack-400 i2c full wire=4 board='fit common' i2c_khz=400
row backpack-bridge i2c full wire=4 board="fit common;$BRIDGE"
row pcf857x backpack full rival=yes wire=4 board=backpack
row pcf857x-400 backpack full rival=yes wire=4 board=backpack i2c_khz=400
row pcf857x-bridge backpack full rival=yes wire=4 board="backpack;$BRIDGE"

row aip31068 i2c_bus=BUS,controller=aip31068 'full digit' wire=1 board='fit aip31068'
row aip31068-400 i2c_bus=BUS,controller=aip31068 full wire=1 board='fit aip31068' i2c_khz=400
row st7032 i2c_bus=BUS,controller=st7032 'full digit' wire=1 khz=270 board='fit st7032'
row us2066 i2c_bus=BUS,controller=us2066 'full digit' wire=1 board='fit us2066'

row described-8bit "$DESCRIBED" full
row described-backpack i2c_bus=BUS,addr=0x27 full wire=4 board='fit common'

row 8bit-4ns 8bit full ns=4 rival=yes
row posted-8bit-4ns 8bit full ns=4 model=harsh
row 8bit-8ns 8bit 'full digit' ns=8 rival=yes
row posted-8bit-8ns 8bit full ns=8 model=harsh
row 4bit-8ns 4bit full ns=8 rival=yes
row posted-4bit-8ns 4bit full ns=8 model=harsh
row backpack-8ns i2c full ns=8 wire=4 board='fit common'

# These are functions of guest.sh.
extra floods
extra footprint

# These are scripts of this folder.
script python
script pages
