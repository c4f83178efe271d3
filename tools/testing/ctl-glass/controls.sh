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
	exits 6 'needs a backlight PWM' lcd204ctl brightness 40
	exits 6 'needs a contrast PWM' lcd204ctl contrast
}
check 'backlight switches the pin, and a control that is not wired gives code 6' backlight_switches

levels_reach_the_pwms()
{
	lcd204ctl brightness 40
	lcd204ctl contrast 70
	same "$(state backlight) $(state contrast_duty)" '40 30'
	exits 2 'from 0 to 100' lcd204ctl brightness 101
	exits 2 'from 0 to 100' lcd204ctl contrast -1
	exits 2 'on, off or toggle' lcd204ctl backlight dim
	same "$(lcd204ctl brightness) $(lcd204ctl contrast) $(lcd204ctl backlight)" '40 70 on'
}
check_8bit 'brightness and contrast set the PWMs' levels_reach_the_pwms

by_name()
{
	on_backpack name=hall,size=16x2
	board size 16 2
	# /dev/console is there too, and is no display.
	describe "$(BOARD=1 gpio_words),pin_bl=11,name=console"
	ln -sf /dev/lcd204-console link
	lcd204ctl -d hall print one
	LCD204_DEVICE=lcd204-hall lcd204ctl print -r 2 -a right two
	lcd204ctl -d console print name
	lcd204ctl -d /dev/lcd204-console print -r 2 path
	LCD204_DEVICE=absent lcd204ctl print --device ./link -r 3 -a center link
	lcd204ctl -d hall backlight off
	exits 2 'no row 3' lcd204ctl -d lcd204-hall print -r 3 x
	draws one '             two'
	BOARD=1 draws name path '        link'
	same "$(state backlight) $(BOARD=1 state backlight)" '0 100'
	exits 3 '/dev/lcd204-porch: No such file' lcd204ctl -d porch clear
	exits 3 '/dev/lcd204: No such file' lcd204ctl clear
}
check '-d or LCD204_DEVICE picks a display by name, path or link' by_name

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

other_dialect()
{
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
check_8bit 'in the charlcd dialect, show and clear work and drawing gives code 6' other_dialect
