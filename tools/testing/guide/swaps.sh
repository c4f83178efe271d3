# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: what the doctor's pattern shows when two data lines are swapped.

. /lib/ctl.sh

# What a user would make of the glass, by the doctor's key.
reading()
{
	seen=$(glass)
	case $seen in
	'(dark)') echo nothing ;;
	*'{10}{10}{10}{10}'* | *'{1f}{1f}{1f}{1f}'*) echo 'one symbol in place of blanks' ;;
	*BADHP*) echo BADHP ;;
	*'a#%)1'*) echo 'a#%)1' ;;
	*'#b&*2'*) echo '#b&*2' ;;
	*ABDHP* | *abdhp*) echo 'part of the right pattern' ;;
	'') echo nothing ;;
	*) echo 'a few stray characters' ;;
	esac
}

# swaps OVERLAY FIRST_LINE: no swap passes for good wiring, and the key names those that show.
swaps()
{
	fresh
	load lcd204
	named=0
	for a in $(seq "$2" 6); do
		for b in $(seq $((a + 1)) 7); do
			board remove
			board reset
			board swap "$a" "$b"
			overlay "$1"
			lcd204ctl doctor >advice
			sleep 10
			sign=$(reading)
			echo "DB$a and DB$b show $sign: $(glass)"
			[ "$sign" != nothing ] || continue
			grep -F "    $sign  " advice | grep "DB$a" | grep "DB$b"
			named=$((named + 1))
		done
	done
	test $named -gt 0
}
check 'each of the 28 swaps on 8 lines shows nothing, or a sign that the key names' swaps 8bit 0
check 'each of the 6 swaps on 4 lines shows nothing, or a sign that the key names' swaps 4bit 4
