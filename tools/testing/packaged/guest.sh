# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
. /lib/check.sh
. /lib/model.sh

booted=$(dmesg | wc -l)

echoes()
{
	echo "$1" >/dev/lcd204
	shows "$1"
	rmmod lcd204
}

from_a_node()
{
	load lcd204
	echoes 'from a node'
	# No driver has this name, so the node keeps out of the way from now on.
	echo none >/sys/bus/platform/devices/display-0/driver_override
}

described()
{
	board reset
	[ "$1" = gpio ] || board fit common
	load lcd204 display="$("$1_words")"
	echoes "described, on $1"
}

# Levels 0 to 4 are warnings and worse. Any module from outside the tree taints the kernel.
no_warning()
{
	rmmod lcd204-sim
	dmesg -r | tail -n +$((booted + 1)) >/tmp/log
	grep -q '^<4>.*taints kernel' /tmp/log
	same "$(grep '^<[0-4]>' /tmp/log | grep -v 'taints kernel\|tainting kernel')" ''
}

check "the model loads on $(uname -r)" load lcd204-sim
[ "$(uname -m)" = x86_64 ] || check 'a display from a node shows text' from_a_node
check 'a described display on GPIO lines shows text' described gpio
check 'a described backpack shows text' described i2c
check 'both modules unload, and the kernel has logged no warning' no_warning
