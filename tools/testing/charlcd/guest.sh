# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: lcd204 on board 0 against the kernel's hd44780 on board 1.

. /lib/check.sh
. /lib/model.sh

# same_as_hd44780 COLUMNS ROWS
same_as_hd44780()
{
	fresh
	for module in charlcd hd44780_common hd44780; do
		load $module
	done
	load lcd204 dialect=charlcd
	for number in 0 1; do
		BOARD=$number board ideal
		BOARD=$number board size "$1" "$2"
		BOARD=$number overlay "$1x$2-$number"
	done
	# A repair pass hides the cursor for a moment, and could be caught at it.
	echo 0 >/sys/class/misc/lcd204/refresh_interval_ms
	# hd44780 may light its boot message for four seconds.
	sleep 5
	charlcd-diff <"/streams/$1x$2" || { diff "$SIM/0/state" "$SIM/1/state"; return 1; }
	same "$(state violations)" 0
}

for shape in 20x4 16x4 16x2 40x2; do
	check "charlcd: seeded streams give the same $shape glass as hd44780" \
		same_as_hd44780 "${shape%x*}" "${shape#*x}"
done
