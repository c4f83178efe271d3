# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: Debian's own programs, run by the commands of docs/programs.md.

. /lib/ctl.sh

export PATH=/usr/bin:/usr/sbin:/bin LANG=C.UTF-8

# As if typed in a terminal much larger than the display.
stty -F /dev/console rows 24 cols 80

# typed LINE: dash runs it, since busybox's shell would prefer its own clear and watch.
typed()
{
	dash -c "$1" </dev/console >/dev/console 2>&1
}

# page START: the one command on the page that starts so.
page()
{
	grep -F "    $1" /programs.md >line
	same "$(wc -l <line)" 1 >&2 && cat line
}

# boxed ROW...: as "draws", with light box drawing told by its dots. The ROM has the dash.
boxed()
{
	same "$(dots | sed 's/<0404040404040404>/│/g; s/<0000000704040404>/┌/g
		s/<0000001c04040404>/┐/g; s/<0404040700000000>/└/g; s/<0404041c00000000>/┘/g')" \
		"$(printf '%s\n' "$@")"
}

tput_moves()
{
	attach 8bit
	printf '%080d' 0 >/dev/lcd204
	typed "$(page 'tput -T lcd204 cup')"
	printf here >/dev/lcd204
	typed "$(page 'tput -T lcd204 el')"
	typed "$(page 'tput -T lcd204 cnorm')"
	shows "$(printf %020d 0)" "$(printf %020d 0)" 00000here "$(printf %020d 0)"
	same "$(state cursor) $(state blink) $(state cursor_at)" '1 0 2 9'
	typed "$(page 'clear -T')"
	printf home >/dev/lcd204
	shows home
}
check 'tput and clear' tput_moves

synchronized()
{
	attach 8bit
	echo old >/dev/lcd204
	shows old
	exec 3>/dev/lcd204
	/usr/bin/tput -T lcd204 Sync 1 >&3
	printf '\fnew' >&3
	sleep 0.3
	draws old
	/usr/bin/tput -T lcd204 Sync 2 >&3
	# Still well within the second after which a hold ends by itself.
	sleep 0.1
	draws new
}
check 'Sync holds the glass, and lets it go' synchronized

watch_uptime()
{
	attach 8bit
	spawn dash -c "$(page 'TERM=lcd204 watch')" </dev/console
	soon sh -c "tr -d '\n' <$SIM/0/glass | grep -E '^ ?[0-9:]{8} up .*load.*[0-9]\$'"
}
check 'watch shows uptime, wrapped' watch_uptime

watch_follows()
{
	attach 8bit
	/usr/bin/seq -f %020g 4 >numbers
	spawn dash -c 'TERM=lcd204 watch -t cat numbers >/dev/lcd204 2>&1' </dev/console
	# shellcheck disable=SC2046 # a row for each line
	soon draws $(cat numbers)
	/usr/bin/seq -f %020g 2 5 >numbers
	# shellcheck disable=SC2046
	soon draws $(cat numbers)
}
check 'watch keeps all 80 cells current' watch_follows

infobox()
{
	attach 8bit
	typed "$(page 'TERM=lcd204 dialog')"
	settle /dev/lcd204
	boxed '┌-----Backup-------┐' '│ All done         │' '│                  │' \
		'└------------------┘'
	typed "LANG=C $(page 'TERM=lcd204 dialog')"
	shows '+-----Backup-------+' '| All done         |' '|                  |' \
		'+------------------+'
}
check 'dialog --infobox draws its box, in a UTF-8 locale and in C' infobox

gauge()
{
	attach 8bit
	mkfifo steps
	# Opening a terminal makes it the controlling one, which dialog needs here.
	spawn dash -c "exec </dev/ttyAMA0; percentages() { cat steps; }; $(page percentages)"
	exec 3>steps
	soon grep 0% "$SIM/0/glass"
	for percent in '  7' ' 42' 100; do
		echo "$percent" | tr -d ' ' >&3
		soon boxed '┌--┌------------┐--┐' "│  │    $percent%    │  │" \
			'│  └------------┘  │' '└------------------┘'
	done
}
check 'dialog --gauge counts up' gauge

coloured_ls()
{
	attach 8bit
	mkdir -p list/folder
	touch list/plain list/Zürich
	ln -s plain list/link
	contains "$(TERM=xterm /usr/bin/ls --color=always list)" "$(printf '\033')["
	TERM=xterm /usr/bin/ls --color=always --hyperlink=always list >/dev/lcd204
	shows 'Z{f5}rich' folder link plain
}
check 'coloured ls gives plain names' coloured_ls

# Run LCDd as systemd would with the drop-in.
start_lcdd()
{
	attach 8bit
	ip link set lo up
	cp /usr/share/lcd204/lcdproc/LCDd.conf /etc
	unit=/usr/share/lcd204/lcdproc/lcd204.conf
	spawn env -i "$(sed -n 's/^Environment=//p' $unit)" \
		/usr/bin/dash -c "$(sed -n 's/^ExecStart=//p' $unit)" </dev/null
	soon grep 'LCDproc Server' "$SIM/0/glass"
	contains "$(netstat -ltn)" 127.0.0.1:13666
}

lcdd_widgets()
{
	start_lcdd
	mkfifo requests
	nc 127.0.0.1 13666 <requests >replies &
	exec 3>requests
	printf '%s\n' hello 'screen_add s' 'screen_set s -heartbeat off' 'widget_add s a string' \
		'widget_add s b string' 'widget_add s c hbar' 'widget_set s a 1 1 {top left}' \
		'widget_set s b 9 4 {bottom right}' 'widget_set s c 1 2 50' >&3
	soon draws 'top left' ========== '' '        bottom right'
	contains "$(cat replies)" 'wid 20 hgt 4'
	echo 'widget_set s b 1 3 {moved}' >&3
	soon draws 'top left' ========== moved
}
check "LCDd puts a client's widgets on the glass, to the last cell" lcdd_widgets

lcdproc_screens()
{
	start_lcdd
	spawn dash -c "$(page 'lcdproc ')"
	soon grep -E '^Usr +[0-9.]+% +Nice' "$SIM/0/glass"
	soon grep -E '[0-9]M +Totl' "$SIM/0/glass"
}
check "LCDd shows the lcdproc client's CPU and memory screens" lcdproc_screens

led()
{
	attach 8bit
	typed "$(page brightnessctl)"
	soon sh -c "grep -x 'backlight 40' $SIM/0/state"
	same "$(lcd204ctl brightness)" 40
	lcd204ctl brightness 75
	same "$(brightnessctl -d lcd204::backlight get)" 75
	attach 4bit
	brightnessctl -d lcd204::backlight set 0
	soon grep -x 'backlight 0' "$SIM/0/state"
	same "$(lcd204ctl backlight)" off
	typed "sudo() { \"\$@\"; }; $(page 'echo timer')"
	for level in 100 0 100; do
		soon grep -x "backlight $level" "$SIM/0/state"
	done
}
check 'brightnessctl and the timer trigger drive the backlight' led
