#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Show three pages with made-up readings, and an alert over the last.
set -e
pages=$(mktemp -d)
printf 'raspberrypi\t48.3°C\n192.168.1.42\nMem  [bar 37] 37%%\nDisk [bar 82] 82%%\n' >"$pages/1-system"
printf '♪ Now playing\nDvořák: Serenade for Strings\nII. Tempo di valse\n2:41 [bar 40] 6:42\n' \
	>"$pages/2-music"
printf 'Greenhouse\t☀\nAir\t21.5°C\nSoil\t43%%\nPump\ton ✓\n' >"$pages/3-plants"
lcd204ctl pages --interval 3 "$pages" &
trap 'kill $!; rm -r "$pages"' EXIT
trap exit INT TERM
sleep 10
lcd204ctl alert --time 2.5 '⚠ The water tank is nearly empty'
