# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh disable=SC2016
#
# In the guest: lcd204ctl alert and pages, and marquees that run on.

. /lib/ctl.sh

no_pages()
{
	rm -rf pages
	mkdir pages
}

# page NAME COMMANDS: make an executable page.
page()
{
	printf '%s\n' '#!/bin/sh' "$2" >"pages/$1"
	chmod +x "pages/$1"
}

alert_covers()
{
	lcd204ctl brightness 40
	lcd204ctl backlight off
	printf 'under' >/dev/lcd204
	spawn lcd204ctl alert -t 2 'The pump has stopped running'
	printf neath >/dev/lcd204
	after 1.8 40 '' 'The pump has stopped' '      running'
	wait "$child"
	after 0 0 underneath
	spawn lcd204ctl alert "$(seq 6)"
	after 2 40 '         1' '         2' '         3' '         4'
	after 1 40 '         5' '         6'
	lcd204ctl alert -t 1 newer
	kill "$child"
	exits 143 '' sh -c 'lcd204ctl alert x & sleep 1; kill $!; wait $!'
	after 0.5 0 underneath
}
check_8bit 'alert wraps, centres and lights its text, and puts both back, on a signal too' \
	alert_covers

alerts_overlap()
{
	lcd204ctl brightness 0
	spawn lcd204ctl alert -t 2 first
	sleep 1
	spawn lcd204ctl alert -t 3 second
	after 2 100 '' '       second'
	after 1.5 0 ''
	same "$(lcd204ctl backlight) $(lcd204ctl brightness)" 'on 0'
}
check_8bit 'an alert stays lit when an earlier one ends' alerts_overlap

marquees_keep_apart()
{
	spawn sh -c '{ echo abcde; sleep 1.2; echo abcde; sleep 1; echo new; } |
		lcd204ctl marquee -w 3 -i 500 --stdin'
	spawn lcd204ctl marquee -r 2 -w 3 -i 1000 12345
	after 0.7 100 bcd 123
	after 1 100 'de' 234
	after 0.9 100 new 345
}
check_8bit 'marquee --stdin starts again only for a new line, beside another marquee' \
	marquees_keep_apart

pages_take_turns()
{
	attach_sized 16x2
	no_pages
	printf '1\n2\n3\n' >pages/a
	: >pages/b
	page c 'echo "$COLUMNS x $LINES"; cat note'
	echo old >note
	for name in .a a~ a.bak '#a#' a.dpkg-old; do echo leftover >"pages/$name"; done
	mkdir pages/d
	mkfifo pages/e
	spawn lcd204ctl pages -i 3 pages
	after 1 100 1 2
	after 3 100 3
	after 2.5 100 '16 x 2' old
	echo new >note
	after 1.2 100 '16 x 2' new
	echo edited >pages/a
	after 2 100 edited
	lcd204ctl alert -t 2 alert &
	after 1.5 100 '     alert'
	after 1 100 '16 x 2' new
	rm pages/a pages/c
	after 1.5 100 ''
}
check 'pages take turns, are read afresh, hide when empty, and go under an alert' pages_take_turns

long_rows_scroll()
{
	no_pages
	printf 'still\nabcdefghijklmnopqrstuvw\n' >pages/a
	echo next >pages/b
	spawn lcd204ctl pages -i 0.5 pages
	after 0.85 100 still abcdefghijklmnopqrst
	after 0.3 100 still bcdefghijklmnopqrstu
	after 0.65 100 still defghijklmnopqrstuvw
	after 0.65 100 still defghijklmnopqrstuvw
	after 0.35 100 next
}
check_8bit 'a long row rests, scrolls and rests, and its page stays for that' long_rows_scroll

bad_pages_are_ended()
{
	no_pages
	echo good >pages/a
	page b 'echo half; echo broken >&2; exit 3'
	page c 'yes'
	page d 'setsid sleep 777 & sleep 777'
	printf '#!/bin/sh\r\n' >pages/e
	chmod +x pages/e
	page f 'sleep 777 & echo last'
	spawn lcd204ctl pages -i 1 pages 2>log
	for _ in 1 2; do
		after 4.5 100 good
		after 1.1 100 last
		fails pidof sleep yes
		sleep 0.5
	done
	same "$(cat log)" "$(printf 'lcd204ctl: pages/%s\n' 'b: ended with exit code 3: broken' \
		'c: is longer than 16384 bytes' 'd: ran for over 4 s' \
		'e: cannot be run: its #! line names no program, or has a Windows line ending')"
	sleep 2
	kill "$child"
	sleep 0.1
	fails pidof sleep lcd204ctl
}
check_8bit 'a page that fails, floods or hangs is ended with its children, and logged once' \
	bad_pages_are_ended

# built_in SIZE PATTERN...: the built-in pages show each in turn, and start no process.
built_in()
{
	attach_sized "$1"
	shift
	hostname pi
	date -u -s '2031-05-06 07:08:00'
	spawn lcd204ctl pages -i 1
	sleep 0.5
	same "$(glass | head -n 1)" pi
	for pattern; do
		soon grep -E "$pattern" "$SIM/0/glass"
	done
	same "$(cut -d' ' -f11 "/proc/$child/stat")" 0
}
check 'the built-in pages fit an 8x1' built_in 8x1 offline '^Load .\..$' '^Mem +[0-9]+%$' \
	'^07:08:..$' '06 May'
check 'the built-in pages fit a 16x2' built_in 16x2 'no network' '^Load +.\...$' \
	'^Mem .* [0-9]+%$' ' Tue 2031-05-06'
check 'the built-in pages fit a 40x4' built_in 40x4 'no network' '^Up +0d' '^ {16}07:08:..$'

night_is_dark()
{
	no_pages
	echo page >pages/a
	lcd204ctl brightness 40
	date -u -s '2031-03-29 21:59:57'
	spawn env TZ=CET-1CEST,M3.5.0,M10.5.0/3 lcd204ctl pages --night 23:00-02:30 pages
	after 1 40 page
	after 4 0 page
	# At 02:00 summer time begins, so it never is 02:30. An alert is up just then.
	date -u -s '2031-03-30 00:59:55'
	after 2 0 page
	lcd204ctl alert -t 5 x
	after 1.5 40 page
	date -u -s '2031-03-29 23:00:00'
	after 2 0 page
}
check_8bit '--night spans midnight, summer time, a clock that is set, and an alert' night_is_dark

unit_outlives()
{
	fresh
	mkdir -p /etc/lcd204/pages
	echo owned >/etc/lcd204/pages/a
	unit=/usr/lib/systemd/system/lcd204-pages.service
	spawn su nobody -c "$(sed -n 's/^ExecStart=//p' $unit)" 2>log
	for _ in 1 2; do
		sleep 3
		attach 8bit
		sleep 2
		chmod 666 /dev/lcd204
		after 1.5 100 owned
		board remove
	done
	rm -r /etc/lcd204
	same "$(grep -c 'waiting for /dev/lcd204' log)" 2
}
check "the unit's command outlives a display that comes late or goes" unit_outlives

# The host draws the same streams with the preview.
for stream in /streams/*; do
	IFS=- read -r _ size rom <<-EOF
		${stream##*/}
	EOF
	attach_sized "$size"
	echo "$rom" >/sys/class/misc/lcd204/font_rom
	dd if="$stream" of=/dev/lcd204 bs=4096 status=none
	settle /dev/lcd204
	sed "s/^/${stream##*/}: /" "$SIM/0/state"
done
