#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# What the glass shows after a real panic, power-off or reboot. Each takes a boot of its own.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/qemu.sh"

guest_begin messages
wide='enable-gpios = <&sim 10 0>, <&sim 12 0>; display-width-chars = <40>;'
guest_overlay panic-8bit 0 8bit 'panic-indicator;'
guest_overlay panic-4bit 0 4bit 'panic-indicator;'
guest_overlay panic-slow 0 4bit 'panic-indicator; clock-frequency = <50000>;'
guest_overlay panic-wide-oled 0 4bit "panic-indicator; $wide" 'compatible = "winstar,ws0010";'

REASON='Panic: VFS: Unable t|o mount root fs [2J|on unknown-block(179|,2), and more than f'
WIDE='Panic: VFS: Unable to mount root fs [2J|on unknown-block(179,2), and more than f|its'
PAGE='printf "\fżółć\033[?25h %060d" 0 >/dev/lcd204'

# The console has the warnings too, since these guests never get to print their logs.
KERNEL_ARGS=loglevel=5

# boot COMMANDS END: run them in a guest with the model loaded. The kernel must stop with the
# message END, and have no other complaint.
boot()
{
	printf '%s\n' 'set -e' '. /lib/model.sh' fresh "$1" >"$GUEST/main"
	guest_boot "$GUEST/main" 120
	fails grep -a '^guest: ' "$GUEST/log"
	sed "s/.*$2.*/guest: finished with status 0/" "$GUEST/log" >"$GUEST/ended"
	guest_verdict "$GUEST/ended"
}

seen()
{
	# A panic prints the whole log again.
	sed -n "s/^.*sim: $1 //p" "$GUEST/log" | tail -n 1
}

# panics GLASS COMMANDS [LEAST_US]: the notifiers take that long, and at most 50 ms.
panics()
{
	boot "$2" 'Kernel panic - not syncing: VFS'
	same "$(seen glass), $(seen light), $(seen violations)" "$1, 100, 0"
	echo "the notifiers took $(seen us) us"
	[ "$(seen us)" -ge "${3:-0}" ] && [ "$(seen us)" -le 50000 ]
}

# farewell OVERLAY TRIGGER COMMAND END: the LED trigger has the light off when COMMAND is run.
farewell()
{
	boot "load lcd204 boot_message=booting; attach $1; board watch
		[ \"\$(glass)\" = booting ]
		printf '\fSafe to unplug' >/sys/class/misc/lcd204/shutdown_message
		echo running >/dev/lcd204
		echo $2 >/sys/class/leds/lcd204::backlight/trigger
		until [ \$(state backlight) = 0 ]; do usleep 20000; done
		$3 -f" "reboot: $4"
	same "$(seen glass), $(seen light), $(seen violations)" 'Safe to unplug, 100, 0'
}

check 'a panic shows its reason and lights it, with the controller out of step and switched off' \
	panics "$REASON" "attach panic-8bit; echo 0 >/sys/class/misc/lcd204/backlight; $PAGE; settle
	board instruct 0x08; board instruct 0x18; board instruct 0x20; board panic"
# Five changes of the pins make a byte on four lines, so these are all the states within one.
for at in 4bit:{200..204} 8bit:101; do
	check "a panic in mid-frame: $at" panics "$REASON" \
		"attach panic-${at%:*}; board panic_call ${at#*:}; $PAGE; sleep 5"
done
check 'a panic on the slowest module to write: a 40x4 OLED' panics "$WIDE" \
	'board size 40 4; board ws0010; load lcd204; overlay panic-wide-oled
	printf %0160d 0 >/dev/lcd204; settle; board panic'
# At 50 kHz one wait takes 23 ms. The driver begins its repair, and gives up before the next.
check 'a module too slow for 50 ms is given up, and keeps its text' panics kept \
	'attach panic-slow; echo kept >/dev/lcd204; settle; board panic' 20000
check 'without panic-indicator the glass is left alone' panics kept \
	'attach 8bit; echo kept >/dev/lcd204; settle; board panic'
check 'the shutdown message at power-off is lit: GPIO, timer trigger' \
	farewell 4bit timer poweroff 'Power down'
check 'the shutdown message at reboot is lit: I2C, heartbeat trigger' \
	farewell i2c heartbeat reboot 'Restarting system'
