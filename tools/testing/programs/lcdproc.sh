# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: Debian's LCDd with our driver, and with its own for curses.

. /lib/ctl.sh

SETTINGS=/usr/share/lcd204/lcdproc/native/LCDd.conf

ip link set lo up

# Start LCDd with our driver, and a client.
serve()
{
	spawn /usr/sbin/LCDd -f -c $SETTINGS
	connect
}

# Start a client with the screen "s".
connect()
{
	soon sh -c 'netstat -ltn | grep 127.0.0.1:13666'
	rm -f requests
	mkfifo requests
	nc 127.0.0.1 13666 <requests >replies &
	exec 3>requests
	ask hello 'screen_add s' 'screen_set s -heartbeat off'
}

ask()
{
	printf '%s\n' "$@" >&3
}

# widget NAME TYPE ARGUMENTS
widget()
{
	ask "widget_add s $1 $2" "widget_set s $1 $3"
}

bars()
{
	serve
	widget a hbar '1 1 1'
	widget b hbar '3 2 14'
	widget c vbar '20 4 11'
	soon looks '<1010101010101010>' '  ██<1e1e1e1e1e1e1e1e>' \
		'                   <00000000001f1f1f>' '                   █'
	# 18 cells of 5 dots do not divide a thousand.
	ask 'widget_del s a' 'widget_del s c' 'widget_set s b 3 2 2'
	soon looks '' '  <1818181818181818>'
	ask 'widget_set s b 3 2 9999'
	soon looks '' '  ██████████████████'
}
check_8bit "LCDd's bars are right to the dot" bars

text_and_icons()
{
	serve
	widget a string "1 1 {$(printf 'Z\374rich \033[2J\255%%s')}"
	widget b icon '1 2 HEART_FILLED'
	widget c icon '2 2 ARROW_RIGHT'
	widget d icon '3 2 FF'
	widget e string '16 4 {right edge}'
	# The ROM's arrow has the code of ~.
	play='<080c0e0f0e0c0800>'
	soon draws 'Z{f5}rich ?[2J-%s' "<000a1f1f0e040000>~$play$play" '' '               right'
	ask 'screen_set s -cursor block -cursor_x 3 -cursor_y 2'
	soon grep -x 'cursor_at 1 2' "$SIM/0/state"
	same "$(state cursor) $(state blink)" '1 1'
	ask 'screen_set s -cursor off -backlight off'
	soon grep -x 'backlight 0' "$SIM/0/state"
	soon grep -x 'cursor 0' "$SIM/0/state"
	ask 'screen_set s -backlight on'
	soon grep -x 'backlight 100' "$SIM/0/state"
}
check_8bit "LCDd's text, icons, cursor and backlight" text_and_icons

utf8_text()
{
	serve
	widget a string "1 1 {Zürich 21°C ア}"
	widget b string "1 2 {$(printf 'u\314\210\342\200\213\302\233[J \344\366')}"
	soon draws 'Z{f5}rich 21{df}C {b1}' '{f5}?[J {e1}{ef}'
}
check_8bit "LCDd shows valid UTF-8 as such, and other bytes as Latin-1" utf8_text

big_numbers()
{
	serve
	widget a num '1 4'
	widget b num '5 10'
	widget c num '7 2'
	soon looks '▄ ▄   ▄▄▄' '█ █ •   █' '▀▀█ • █▀▀' '  █   █▄▄'
}
check_8bit "LCDd's big numbers" big_numbers

small_display()
{
	attach_sized 8x2
	serve
	widget a num '1 7'
	widget b num '5 9'
	soon looks '¯¯█ █=█' '  █ __█'
	contains "$(cat replies)" 'wid 8 hgt 2 cellwid 5 cellhgt 8'
}
check 'LCDd takes its size from the display' small_display

named_display()
{
	on_backpack size=16x2,name=hall
	board size 16 2
	export LCD204_DEVICE=hall
	serve
	widget a string '13 2 hall'
	soon draws '' '            hall'
	ask 'screen_set s -backlight off'
	soon grep -x 'backlight 0' "$SIM/0/state"
	remove_described
}
check 'LCDd takes a described display by its name' named_display

wrong_device()
{
	for pair in '/dev/null:not an lcd204' '/dev/absent:No such file'; do
		refuses "${pair#*:}" env LCD204_DEVICE="${pair%:*}" /usr/sbin/LCDd -f -c $SETTINGS
	done
	echo charlcd >/sys/class/misc/lcd204/dialect
	refuses 'must be ansi' /usr/sbin/LCDd -f -c $SETTINGS
}
check_8bit 'LCDd says why it cannot use a device' wrong_device

# Run LCDd with the curses driver, as systemd would with the drop-in.
serve_by_curses()
{
	cp /usr/share/lcd204/lcdproc/LCDd.conf /etc
	unit=/usr/share/lcd204/lcdproc/lcd204.conf
	spawn env -i "$(sed -n 's/^Environment=//p' $unit)" \
		/usr/bin/dash -c "$(sed -n 's/^ExecStart=//p' $unit)" </dev/null
	soon grep 'LCDproc Server' "$SIM/0/glass"
}

curses_widgets()
{
	serve_by_curses
	connect
	widget a string '1 1 {top left}'
	widget b string '9 4 {bottom right}'
	widget c hbar '1 2 50'
	soon draws 'top left' ========== '' '        bottom right'
	contains "$(cat replies)" 'wid 20 hgt 4'
	ask 'widget_set s b 1 3 {moved}'
	soon draws 'top left' ========== moved
}
check_8bit "LCDd puts a client's widgets on the glass, to the last cell" curses_widgets

lcdproc_screens()
{
	serve_by_curses
	spawn dash -c "$(grep '^    lcdproc ' /programs.md)"
	soon grep -E '^Usr +[0-9.]+% +Nice' "$SIM/0/glass"
	soon grep -E '[0-9]M +Totl' "$SIM/0/glass"
}
check_8bit "LCDd shows the lcdproc client's CPU and memory screens" lcdproc_screens
