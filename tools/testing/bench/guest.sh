# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The guest's half of the benchmark. run.sh appends the calls of these functions, which
# print lines for report.awk.
set -e
. /lib/model.sh

TRACE=/sys/kernel/tracing

# start DISPLAY 'COMMAND;...': a fresh display, on a board that was given those commands.
# DISPLAY is an overlay's name, or a description in which BUS stands for the bare adapter.
start()
{
	[ -z "$(cat $PARAMETERS/display)" ] || echo lcd204 >$PARAMETERS/remove_display
	fresh
	echo "$2" | tr ';' '\n' | while read -r command; do
		[ -z "$command" ] || board "$command"
	done
	case $1 in
	*=*) echo "$1" | sed "s/BUS/$(basename "$(bare_bus)")/" >$PARAMETERS/display ;;
	*) overlay "$1" ;;
	esac
	[ ! -e /dev/lcd204 ] || echo 0 >/sys/class/misc/lcd204/refresh_interval_ms
}

# frames ROW STREAM DRIVER
frames()
{
	[ "$3" = lcd204 ] && device=/dev/lcd204 || device=/dev/lcd
	figures=$(measure "$device" "$2")
	echo "frame $* $figures"
}

floods()
{
	start 8bit ideal
	for megabytes in 1 10; do
		figures=$(measure /dev/lcd204 flood $megabytes)
		echo "flood $megabytes $figures"
	done
}

# traced 'EVENT...' COMMAND...
traced()
{
	echo >$TRACE/trace
	echo "$1" >$TRACE/set_event
	shift
	"$@" >/dev/null
	echo >$TRACE/set_event
	cat $TRACE/trace
}

# Sum the slab allocations that are still live: the driver's own, and all of them.
live_bytes()
{
	awk '{ match($0, /ptr=[0-9a-f]*/); ptr = substr($0, RSTART, RLENGTH) }
		/ (kfree|kmem_cache_free): / { delete size[ptr] }
		match($0, /bytes_alloc=[0-9]*/) {
			size[ptr] = substr($0, RSTART + 12, RLENGTH - 12)
			own[ptr] = /\[lcd204\]|call_site=(devm_|__devres)/
		}
		END {
			for (ptr in size) {
				all += size[ptr]
				mine += own[ptr] * size[ptr]
			}
			print mine + 0, all + 0
		}'
}

bind()
{
	echo display-0 >/sys/bus/platform/drivers/lcd204/bind
}

footprint()
{
	slab='kmalloc kmem_cache_alloc kfree kmem_cache_free'

	mount -t tracefs trace $TRACE
	echo 16384 >$TRACE/buffer_size_kb
	echo 0 >$TRACE/options/hash-ptr
	start supply ideal
	echo display-0 >/sys/bus/platform/drivers/lcd204/unbind
	echo "memory display $(traced "$slab" bind | live_bytes)"
	echo "memory file $(traced "$slab" eval 'exec 3>/dev/lcd204' | live_bytes)"
	echo "memory flood $(traced "$slab" measure /dev/lcd204 flood 1 | live_bytes)"

	for ms in 5000 0; do
		echo $ms >/sys/class/misc/lcd204/refresh_interval_ms
		echo "idle $ms $(traced workqueue_execute_start sleep 61 | grep -c '\[lcd204\]')"
	done

	start supply-40x4 'ideal;size 40 4'
	echo display-0 >/sys/bus/platform/drivers/lcd204/unbind
	echo "memory 40x4 $(traced "$slab" bind | live_bytes)"
}

fresh
load lcd204
load charlcd
load hd44780_common
load hd44780
