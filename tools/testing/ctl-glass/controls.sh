# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: lcd204ctl's controls, its choice of device and its exit codes.

. /lib/ctl.sh

backlight_switches()
{
	attach 4bit
	for step in off:0:off on:100:on toggle:0:off toggle:100:on 0:0:off 1:100:on; do
		lcd204ctl backlight "${step%%:*}"
		same "$(state backlight):$(lcd204ctl backlight)" "${step#*:}"
	done
}
check 'backlight switches the pin' backlight_switches

levels_reach_the_pwms()
{
	attach 8bit
	lcd204ctl brightness 40
	lcd204ctl contrast 70
	same "$(state backlight) $(state contrast_duty)" '40 30'
	exits 2 'from 0 to 100' lcd204ctl brightness 101
	exits 2 'from 0 to 100' lcd204ctl contrast -1
	exits 2 'on, off or toggle' lcd204ctl backlight dim
	same "$(lcd204ctl brightness) $(lcd204ctl contrast) $(lcd204ctl backlight)" '40 70 on'
}
check 'brightness and contrast set the PWMs' levels_reach_the_pwms

levels_not_wired()
{
	attach 4bit
	exits 6 'needs a backlight PWM' lcd204ctl brightness 40
	exits 6 'needs a contrast PWM' lcd204ctl contrast
}
check 'a control that is not wired gives code 6' levels_not_wired

second_display()
{
	attach 8bit
	BOARD=1 board size 16 2
	BOARD=1 overlay second
	ln -sf /dev/lcd204-1 link
	LCD204_DEVICE=lcd204-1 lcd204ctl print -a right one
	LCD204_DEVICE=absent lcd204ctl print --device ./link -r 2 -a center two
	lcd204ctl -d /dev/lcd204-1 backlight off
	exits 2 'no row 3' lcd204ctl -d lcd204-1 print -r 3 x
	draws ''
	same "$(state backlight)" 100
	BOARD=1 draws '             one' '      two'
	same "$(BOARD=1 state backlight)" 0
}
check '-d or LCD204_DEVICE picks a display by name, path or link' second_display

wrong_device()
{
	fresh
	echo precious >file
	exits 3 'run lcd204ctl doctor' lcd204ctl print x
	exits 3 'plain file' lcd204ctl -d ./file clear
	exits 3 'not an lcd204 display' lcd204ctl -d null clear
	same "$(cat file)" precious
	fails test -e /dev/lcd204
}
check 'what is not a display gives code 3, and is not written to' wrong_device

not_allowed()
{
	attach 8bit
	exits 4 'Permission denied' su nobody -c 'lcd204ctl print x'
	exits 4 'Permission denied' su nobody -c 'lcd204ctl backlight off'
}
check 'no permission gives code 4' not_allowed

no_answer()
{
	attach read-back
	lcd204ctl print there
	board plug 0
	exits 5 'Input/output error' lcd204ctl print gone
}
check 'a display that does not answer gives code 5' no_answer

other_dialect()
{
	attach 8bit
	echo charlcd >/sys/class/misc/lcd204/dialect
	printf kept >/dev/lcd204
	for command in 'print x' 'wrap x' 'big 1' 'bar 1' 'marquee x' 'clear -r 1' \
		'glyph 0 /usr/share/lcd204/examples/heart.txt'; do
		exits 6 'echo ansi > /sys/class/misc/lcd204/dialect' sh -c "lcd204ctl $command"
	done
	shows kept
	same "$(lcd204ctl show -r 1)" 'kept                '
	lcd204ctl clear
	draws ''
}
check 'in the charlcd dialect, show and clear work and drawing gives code 6' other_dialect
