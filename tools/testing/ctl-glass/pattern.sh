# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: what the doctor's test pattern reveals.

. /lib/ctl.sh

SETTINGS=/sys/class/misc/lcd204
ROMS=$(cat /roms)

shows_pattern()
{
	draws 'ABDHP abdhp' 'ROM {e0}{e4}' 'row 3              #' 'row 4              #'
}

# The key is judged on the host, by the viewer's own tables of the ROMs.
same_codes()
{
	attach 8bit
	for dialect in ansi charlcd; do
		for rom in $ROMS; do
			echo "$rom" >$SETTINGS/font_rom
			echo $dialect >$SETTINGS/dialect
			printf '\fold\ntext' >/dev/lcd204
			exits 0 "20x4, font ROM $rom, dialect $dialect" lcd204ctl doctor
			shows_pattern
			same "$(cat $SETTINGS/font_rom $SETTINGS/dialect | xargs)" "$rom $dialect"
		done
	done
	echo "$said" | sed 's/^/doctor: /' >/dev/console
	sed 's/^/state: /' "$SIM/0/state" >/dev/console
}
check 'the pattern has the same codes whatever ROM and dialect are set' same_codes

small()
{
	fresh
	board size 16 2
	overlay 16x2
	exits 0 '[ABDHP abdhp     ]' lcd204ctl doctor
	draws 'ABDHP abdhp' 'ROM {e0}{e4}'
	fresh
	board size 8 1
	overlay 8x1
	exits 0 '8x1' lcd204ctl doctor
	draws 'ABDHP {e0}{e4}'
}
check 'the pattern fits 16x2 and 8x1' small

family()
{
	fresh
	board size 16 1
	board split
	overlay 16x1
	exits 0 'lcd204-setup --set split_row' lcd204ctl doctor
	draws 'ABDHP abdhp   {e0}{e4}'
	fresh
	board ws0010
	overlay oled
	exits 0 'has taken display-0' lcd204ctl doctor
	shows_pattern
}
check 'the pattern shows on a split 16x1, and on an OLED' family
