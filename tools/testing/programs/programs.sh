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

tput_moves()
{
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
check_8bit 'tput and clear' tput_moves

watch_uptime()
{
	spawn dash -c "$(page 'TERM=lcd204 watch')" </dev/console
	soon sh -c "tr -d '\n' <$SIM/0/glass | grep -E '^ ?[0-9:]{8} up .*load.*[0-9]\$'"
}
check_8bit 'watch shows uptime, wrapped' watch_uptime

infobox()
{
	typed "$(page 'TERM=lcd204 dialog')"
	settle /dev/lcd204
	looks '┌-----Backup-------┐' '│ All done         │' '│                  │' \
		'└------------------┘'
	typed "LANG=C $(page 'TERM=lcd204 dialog')"
	shows '+-----Backup-------+' '| All done         |' '|                  |' \
		'+------------------+'
}
check_8bit 'dialog --infobox draws its box, in a UTF-8 locale and in C' infobox

gauge()
{
	mkfifo steps
	# Opening a terminal makes it the controlling one, which dialog needs here.
	spawn dash -c "exec </dev/ttyAMA0; percentages() { cat steps; }; $(page percentages)"
	exec 3>steps
	soon grep 0% "$SIM/0/glass"
	for percent in '  7' ' 42' 100; do
		echo "$percent" | tr -d ' ' >&3
		soon looks '┌--┌------------┐--┐' "│  │    $percent%    │  │" \
			'│  └------------┘  │' '└------------------┘'
	done
}
check_8bit 'dialog --gauge counts up' gauge

coloured_ls()
{
	mkdir -p list/folder
	touch list/plain list/Zürich
	ln -s plain list/link
	contains "$(TERM=xterm /usr/bin/ls --color=always list)" "$(printf '\033')["
	TERM=xterm /usr/bin/ls --color=always --hyperlink=always list >/dev/lcd204
	shows 'Z{f5}rich' folder link plain
}
check_8bit 'coloured ls gives plain names' coloured_ls

led()
{
	typed "$(page brightnessctl)"
	soon grep -x 'backlight 40' "$SIM/0/state"
	lcd204ctl brightness 75
	same "$(brightnessctl -d lcd204::backlight get)" 75
	attach 4bit
	brightnessctl -d lcd204::backlight set 0
	soon grep -x 'backlight 0' "$SIM/0/state"
	typed "sudo() { \"\$@\"; }; $(page 'echo timer')"
	for level in 100 0 100; do
		soon grep -x "backlight $level" "$SIM/0/state"
	done
}
check_8bit 'brightnessctl and the timer trigger drive the backlight' led
