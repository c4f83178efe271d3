# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: the manual's commands that write to a display, judged by the glass.

. /lib/ctl.sh

# command_of 'PAGE: START': print the one command of that page that starts so, and note it as run.
command_of()
{
	START=$1 awk 'index($0, ENVIRON["START"]) == 1' /commands | sort -u >/tmp/command
	same "$1: $(wc -l </tmp/command) commands" "$1: 1 commands" >&2 || return
	cat /tmp/command >>/tmp/run
	sed 's/^[^:]*: //' /tmp/command
}

# typed 'PAGE: START' [SCRIPT]: run that command, after SCRIPT. The manual's I2C bus 1 is the
# board's bare adapter.
typed()
{
	line=$(command_of "$1")
	bus=$(bare_bus | sed 's/.*-//')
	sh -ec "${2:-:}; $(printf '%s\n' "$line" | sed "s/i2c-1/i2c-$bus/; s/i2c_bus=1/i2c_bus=$bus/")"
}

# row NUMBER: that row of the settled glass, with its own glyphs as dots.
row()
{
	settle /dev/lcd204
	dots | sed -n "$1p"
}

the_readme()
{
	attach 8bit
	typed "README: echo 'Hello"
	same "$(row 1 | sed 's/<[^>]*>/*/g')" 'Hello, **d*'
	same "$(state backlight)" 100
	typed 'README: echo 0 >'
	same "$(state backlight)" 0
	typed 'README: echo 1 >'
	same "$(state backlight)" 100
}
check 'the README' the_readme

first_sequences()
{
	attach 8bit
	echo before >/dev/lcd204
	typed "sequences: printf '\\f21.5"
	shows '21.5{df}C in Z{f5}rich'
	typed "sequences: printf '\\033[4;1H"
	row 4 | grep -x '..:..:..'
	contains "$(typed 'sequences: cat')" '21.5°C in Zürich'
}
check 'sequences.md: the first examples' first_sequences

# page_loop START: that loop keeps all four rows in place.
page_loop()
{
	attach 8bit
	spawn sh -c "$(command_of "sequences: while sleep 1; do printf '$1")"
	sleep 3.5
	same "$(row 1,3 | xargs)" 'a b c'
	row 4 | grep -x '..:..:..'
}
check 'sequences.md: a loop that goes home' page_loop '\033[H'
check 'sequences.md: a loop that goes up' page_loop '%-20s'

own_glyphs()
{
	attach 8bit
	typed "sequences: printf '\\033]204;glyph;0"
	typed "sequences: printf '\\356"
	typed "sequences: printf '\\033]204;glyph;U+"
	same "$(row 1,2)" "$(printf '%s\n' '<040e0e0e1f000400> 07:30' '<040a040e04150e00>')"
}
check 'sequences.md: own glyphs' own_glyphs

synchronized_update()
{
	attach 8bit
	hostname shed
	echo before >/dev/lcd204
	settle /dev/lcd204
	# The command's last line is slow to come, and the glass is looked at meanwhile.
	typed "sequences: { printf '\\033[?2026h" "date() { sleep 0.5; cat $SIM/0/glass >midway; }"
	same "$(cat midway)" before
	same "$(row 1)" shed
}
check 'sequences.md: a synchronized update' synchronized_update

sample_page()
{
	attach 8bit
	typed 'text: printf'
	contains "$(row 1)" 'Z{f5}rich 21.5{df}C <'
	contains "$(row 4)" '> 12d   14:32'
}
check 'text.md: the sample page' sample_page

settings()
{
	attach 8bit
	typed 'reliability: echo 1000'
	settle /dev/lcd204
	board instruct 8
	same "$(state display)" 0
	sleep 1.2
	same "$(state display)" 1
}
check 'reliability.md: a shorter repair interval' settings

# unloaded: the driver is installed where modprobe looks, and is not loaded.
unloaded()
{
	fresh
	[ ! -d /sys/module/lcd204 ] || rmmod lcd204
	mkdir -p "/lib/modules/$(uname -r)"
	cp /modules/lcd204.ko "/lib/modules/$(uname -r)"
	sudo depmod
}

migration()
{
	unloaded
	trap 'rm /etc/modprobe.d/*; rmmod lcd204' EXIT
	typed "charlcd: echo 'options"
	typed "charlcd: echo 'SUBSYSTEM"
	sudo modprobe lcd204
	overlay 8bit
	sudo udevadm test /sys/class/misc/lcd204
	printf '\033[Lx2y1;moved' >/dev/lcd
	shows '' '  moved'
}
check 'charlcd.md: the migration' migration

module_parameter()
{
	unloaded
	board size 16 2
	board fit common 0x3f
	typed 'descriptions: sudo modprobe'
	printf '%017d' 1 >/dev/lcd204
	settle /dev/lcd204
	same "$(glass | xargs)" "$(printf '%016d 1' 0)"
	contains "$(typed 'troubleshooting: sudo dmesg')" '16x2 display is /dev/lcd204'
	contains "$(typed 'troubleshooting: sudo lcd204ctl doctor')" 'test pattern is sent'
	echo lcd204 >$PARAMETERS/remove_display
	describe "$(gpio_words | sed s/test-board/absent/)"
	contains "$(typed 'troubleshooting: sudo cat')" lcd204.
	echo lcd204 >$PARAMETERS/remove_display

	board size 24 2
	board fit common
	typed 'descriptions: echo i2c_bus'
	printf '%024d' 1 >/dev/lcd204-hall
	settle /dev/lcd204-hall
	same "$(glass)" "$(printf %024d 1)"
	contains "$(typed 'descriptions: cat')" name=hall
	typed 'descriptions: echo lcd204-hall'
	fails test -e /dev/lcd204-hall
}
check 'descriptions.md: the module parameter' module_parameter

new_device()
{
	fresh
	load lcd204
	board size 16 2
	board fit common
	typed 'backpack: echo lcd204-16x2'
	typed 'backpack: echo Hello'
	shows Hello
	typed 'backpack: echo 0x27'
	fails test -e /dev/lcd204
}
check 'backpack.md: new_device' new_device

color()
{
	fresh
	load lcd204
	board fit grove
	describe "$(i2c_words),board=grove"
	typed 'backpack: echo ff8000'
	settle /dev/lcd204
	same "$(state color)" ff8000
	echo lcd204 >$PARAMETERS/remove_display
}
check 'backpack.md: a colour' color

# Other stages build, install and set up, and run the commands of the pages that are not named here.
none_is_left_out()
{
	pages='backpack|charlcd|descriptions|device|messages|reliability|sequences|text|troubleshooting|wiring'
	grep -E "^($pages):|^README:.*(> ?/dev/lcd204|/sys/)" /commands |
		grep -vE '^[^:]*: (sudo lcd204-setup|make|cc|tools/|\./)' | sort -u >wanted
	same "$(sort -u /tmp/run)" "$(cat wanted)"
}
check 'every command of these pages has been run' none_is_left_out
