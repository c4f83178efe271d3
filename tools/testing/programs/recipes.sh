# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: the installed recipes.

. /lib/ctl.sh

EXAMPLES=/usr/share/lcd204/examples

unit_command()
{
	sed -n "s/^$1=-*//p" $EXAMPLES/lcd204-status.service
}

status_page()
{
	hostname raspberrypi
	date -u -s '2031-05-06 07:08:00'
	mkdir -p /usr/local/bin
	cp $EXAMPLES/status.sh /usr/local/bin/lcd204-status
	# As the unit has it: no root, only the group.
	echo "$(unit_command SupplementaryGroups):x:204:nobody" >/etc/group
	chgrp lcd204 /dev/lcd204
	chmod 660 /dev/lcd204
	spawn su nobody -c "PATH=$PATH $(unit_command ExecStart)"
	soon draws '    raspberrypi' '     no network' '     no sensor' '  2031-05-06 07:08'

	# The guest has neither a network card nor a sensor.
	ip address add 192.0.2.7/24 dev lo
	mkdir -p class/misc class/thermal/thermal_zone0
	ln -s "$(realpath /sys/class/misc/lcd204)" class/misc
	echo 48312 >class/thermal/thermal_zone0/temp
	mount -o bind class /sys/class
	soon draws '    raspberrypi' '     192.0.2.7' '       48.3{df}C' '  2031-05-06 07:08'
	kill -TERM "-$child"
	su nobody -c "PATH=$PATH $(unit_command ExecStopPost)"
	draws ''
}
check_8bit "recipe: the status page, run by its unit's commands" status_page
umount /sys/class 2>/dev/null

follow_log()
{
	printf '%s\n' one two three four five >log
	spawn $EXAMPLES/follow.sh log
	soon draws two three four five
	printf -- '-n \033[2J%%s\na line that is much too long\n' >>log
	soon draws four five '-n ?[2J%s' 'a line that is much'
}
check_8bit 'recipe: following a log' follow_log

progress_bar()
{
	echo data >first
	mkfifo ./-second
	spawn $EXAMPLES/progress.sh /tmp/first -second
	soon draws -second '1/2 {ff}{ff}{ff}{ff}{ff}{ff}{ff}{ff}'
	echo data >./-second
	wait "$child"
	draws -second "2/2 $(printf '{ff}%.0s' $(seq 16))"
	same "$(zcat first.gz)" data
}
check_8bit 'recipe: a progress bar' progress_bar

own_character()
{
	$EXAMPLES/heart.sh
	draws '     I <000a1f1f0e040000> Linux'
}
check_8bit 'recipe: a character of your own' own_character

bottom_row()
{
	picture | sed -n 4p | grep -x "$1"
}

big_clock()
{
	date -u -s '2031-05-06 23:58:50'
	spawn $EXAMPLES/clock.sh
	soon bottom_row '  █▄▄ ▄▄█ ▄▄█ █▄█'
	soon bottom_row '  █▄▄ ▄▄█ ▄▄█ ▄▄█'
}
check_8bit 'recipe: a big clock' big_clock

# The kernel's timers may be an eighth late.
quiet_backlight()
{
	for wiring in 4bit 8bit; do
		attach $wiring
		$EXAMPLES/wake.sh 10
		after 7 100
		$EXAMPLES/wake.sh 10
		after 7 100
		after 5 0
		$EXAMPLES/wake.sh
		after 27 100
		after 8 0
		echo none >/sys/class/leds/lcd204::backlight/trigger
		echo 100 >/sys/class/leds/lcd204::backlight/brightness
		after 40 100
	done
}
check 'recipe: a backlight that goes out' quiet_backlight

transliterated()
{
	lcd204ctl wrap -- "$(cat /transliterated)"
	same "$(dots | sed 's/<[0-9a-f]*>/#/g')" "$(printf '%s\n' '#lwm mrhba b#i j#ng' '5 kg VII # #')"
	same "$(lcd204ctl show -r 1)" 'şlwm mrḥbạ běi jīng '
}
check_8bit 'recipe: Hebrew, Arabic and Chinese' transliterated

greetings()
{
	echo old text >/dev/lcd204
	hello
	shows 'Hello from C' '21.5{df}C'
	python3 -S $EXAMPLES/hello.py
	shows 'Hello from Python' '21.5{df}C' '' '              Z{f5}rich'
}
check_8bit 'recipes: C and Python' greetings
