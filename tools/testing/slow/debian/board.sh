#!/board/busybox sh
# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2154 # the kernel's command line sets board
#
# Runs ahead of Debian's initramfs, and stands for the hardware: the simulated boards
# are there from the start, and nothing of them is on Debian's disk.

/board/busybox insmod "/board/$(/board/busybox uname -r).ko"
/board/busybox mkdir /board/debug
/board/busybox mount -t debugfs debug /board/debug

# fit NUMBER PIN_MAP COLUMNS ROWS: that board has such a module, with a backpack at 0x3f.
fit()
{
	echo "size $3 $4" >"/board/debug/lcd204-sim/$1/control"
	# Blank it: random memory may read as all ones, from which no map can be told.
	echo 'instruct 1' >"/board/debug/lcd204-sim/$1/control"
	echo "fit $2 0x3f" >"/board/debug/lcd204-sim/$1/control"
}

case $board in
pi) fit 0 common 16 2 ;;
backpacks | swapped) fit 0 mjkdz 20 4 && fit 1 common 16 2 ;;
pins) fit 1 common 16 2 ;;
esac
/board/busybox umount /board/debug
exec /init "$@"
