#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcd204ctl preview, and under it what needs no glass. Stage ctl-glass holds it to the model.
# shellcheck disable=SC2016 # the commands under the preview expand their own variables
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/host.sh"

need python3-minimal procps netpbm tmux
build_lcd204ctl
build_viewer
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
export PATH=$HOST_BIN:$PATH TMPDIR=$work LC_ALL=C.UTF-8
unset COLUMNS LINES LCD204_DEVICE

# exits CODE PART COMMAND...: COMMAND gives that code, and PART is in what it says.
exits()
{
	contains "$("${@:3}" 2>&1)" "$2"
	same "$("${@:3}" >/dev/null 2>&1 || echo $?)" "$1"
}

# under SCRIPT [OPTION...]: print what it prints, and then the screen, with | after each line.
under()
{
	timeout 60 lcd204ctl preview --text "${@:2}" -- bash -ec "D=\$LCD204_DEVICE
		seen() { until lcd204ctl show | grep -qF \"\$1\"; do sleep 0.02; done; }
		$1" | sed 's/ *$/|/' | tr -d '\n' || echo "status $?"
}

runs_the_command()
{
	same "$(under 'echo out; echo one >$D; lcd204ctl print -r 2 -a right two' --size 8x2)" \
		'out|one|     two|'
	same "$(printf 'Z\374rich is long\n' | lcd204ctl preview --text --size 8x2)" $'Zürich i\ns long  '
	same "$(lcd204ctl preview -- echo out 2>drawing)" out
	contains "$(cat drawing)" 'light 100%'
	exits 7 '' lcd204ctl preview -- sh -c 'exit 7'
	exits 143 '' lcd204ctl preview -- sh -c 'kill $PPID; exec sleep 9'
	exits 127 'absent: No such file' lcd204ctl preview -- absent
	same "$(echo lcd204-*)" 'lcd204-*'
}

files_are_apart()
{
	same "$(under 'printf "\e[4h\e[" >$D; printf 2Jb >$D; printf "\ra" >$D' --size 8x1)" 'aJb|'
	same "$(under 'for i in {1..200}; do echo $i >$D; done; cat $D' --size 4x2)" '199|200|199|200|'
	same "$(under 'for i in 1 2 3 4; do printf "\e[${i}H$i" >$D & done; wait')" '1|2|3|4|'
	same "$(under 'exec 3>$D; printf "\e]204;cover;on\afront" >&3; echo back >$D; cat $D
		sleep 9 & exec 3>&-; cat $D; kill -9 $!; wait' --size 8x1)" 'front|front|back|'
}

curses_finds_the_size()
{
	same "$(under 'TERM=xterm watch -t seq -s - 40 >$D 2>&1 </dev/null & seen 20-; lcd204ctl show
		kill -9 $!' --size 26x2 | cut -d'|' -f1,2)" "$(seq -s - 40 | cut -c -52 | sed 's/.\{26\}/&|/')"
}

settings_work()
{
	same "$(under 'lcd204ctl brightness 40; printf "\e]204;light;0\a" >$D
		lcd204ctl backlight; lcd204ctl brightness' --size 1x1)" 'off|40||'
	contains "$(lcd204ctl preview -- lcd204ctl brightness 40 2>&1)" 'light 40%'
	contains "$(printf '\e]204;light;0\a' | lcd204ctl preview)" 'light off'
	contains "$(under 'echo charlcd >${D%/*}/dialect; lcd204ctl print x' 2>&1)" 'status 6'
}

# The drawing keeps the top of a terminal, while the command's own lines scroll below it.
terminal_is_shared()
{
	local tmux=(tmux -u -f /dev/null -S "$work/tmux")

	"${tmux[@]}" new-session -d -x 60 -y 12 "lcd204ctl preview --size 4x1 -- sh -c \
		'seq 20; echo T >\$LCD204_DEVICE; seq 21 40'; tmux wait-for -S ended; sleep 60"
	timeout 60 "${tmux[@]}" wait-for ended
	"${tmux[@]}" capture-pane -p >pane
	"${tmux[@]}" kill-server
	same "$(cat pane)" "$(echo T | lcd204ctl preview --size 4x1; seq 37 40)"
}

gif_has_every_dot()
{
	under 'echo old >$D; sleep 1; printf "\fT%079d" 0 >$D; lcd204ctl backlight off' --gif a.gif
	giftopnm -image=all a.gif | pnmsplit - frame%d 2>/dev/null
	{
		printf '%s\n' 'rows 4' 'columns 20' 'backlight 0'
		for row in 0 1 2 3; do echo "row$row$(printf ' 30%.0s' {1..20})"; done
	} | sed 's/row0 30/row0 54/' | lcd204-viewer --png a.png -
	pngtopnm a.png | cmp - "$(printf '%s\n' frame? | tail -n 1)"
	[ -e frame1 ]
}

lines_replace_the_text()
{
	same "$(under 'printf "one\r\n\e[2J\0two\r\n" | lcd204ctl print --stdin -a right
		printf "old\nwrapped at blanks" | lcd204ctl wrap -r 2 -H 2 --stdin
		lcd204ctl print --ro 4 -; lcd204ctl print -r 4 --stdin </dev/null' --size 10x4)" \
		'  ?[2J?two|wrapped at|blanks|-|'
	same "$(under 'head -c 99999 /dev/zero | lcd204ctl print --stdin' --size 4x1)" '????|'
}

# page FORMAT: print the first 12x4 screenful of a file that has those bytes.
page()
{
	rm -rf one && mkdir one
	# shellcheck disable=SC2059 # the escapes spell the bytes
	printf "$1" >one/page
	under 'lcd204ctl pages -i 60 one & seen a; kill $!' --size 12x4
}

pages_are_laid_out()
{
	same "$(page 'a\tb\n\tc\td\na [bar 50%%]!\n[bar 9e9]a')" 'a          b|         c d|a ████▌    !|███████████a|'
	same "$(page 'a\e[2J\a\0%%n\n[bar nan]\n[bar 1\n[bar -5]!')" 'a?[2J??%n|[bar nan]|[bar 1|           !|'
	for saved in 'a\r\né\t\r\n' '\xef\xbb\xbfa\r\né\x1a' 'a\r\xe9' '\xff\xfea\0\r\0\n\0\xe9\0'; do
		same "$(page "$saved")" 'a|é|||'
	done
}

bad_input_changes_nothing()
{
	local command reason

	while IFS=: read -r command reason; do
		said=$(under "echo kept >\$D; lcd204ctl $command 2>&1 || echo code \$?")
		contains "$said" "$reason"
		contains "$said" 'code 2|kept||||'
	done <<-'EOF'
		:no command
		paint x:unknown command 'paint'
		print:usage: lcd204ctl print
		clear 2:usage: lcd204ctl clear
		print -x:put -- before it
		print x --row:--row needs a value
		print -r 0 x:from 1 to 4, not '0'
		print -r 2x x:not '2x'
		print -c 21 x:no column 21
		print -c 16 -w 6 x:there are 5 cells
		print -a middle x:left, center or right
		print --stdin x:not both
		clear -w 3:clear has no --width
		bar 1,5:not '1,5'
		bar nan:not 'nan'
		bar -m 0 1:above 0
		bar -w 5 -l disk 1:no room
		marquee -i 0.5 x:a whole number
		alert:usage: lcd204ctl alert
		alert -t 0 x:above 0
		alert -t 5s x:not '5s'
		pages -i -1:above 0
		pages absent:No such file
		pages /dev/null:Not a directory
		preview --size 41x4:from 1 to 40
		preview --size 20x4,tty:COLUMNSxROWS
		preview --rom a01:must be a00
		preview --gif absent/a.gif:No such file
	EOF
	for night in 22:00 22-07 22:00- 7:00-07:00 24:01-1:00 1:60-2:00 1:00-2:00x 001:00-2:00; do
		exits 2 'two different times' lcd204ctl pages --night $night
	done
	exits 3 'No such file' lcd204ctl -d ./absent pages
}

examples_obey()
{
	local examples=$TOP/tools/examples

	host_program hello "$examples/hello.c"
	echo logged >log
	contains "$(under hello)" 'Hello from C|'
	contains "$(under "python3 '$examples/hello.py'")" 'Hello from Python|'
	contains "$(under "setsid '$examples/follow.sh' log & seen logged; kill -- -\$!")" '|||logged|'
	contains "$(under "setsid '$examples/tour.sh' & seen Mem; kill -- -\$!")" 'Mem'
}

check "preview: the command keeps its output and gives the exit code" runs_the_command
check 'preview: each open file has its own modes, sequence and cover' files_are_apart
check 'preview: a curses program finds the size' curses_finds_the_size
check 'preview: the settings and the light sequence work, and show' settings_work
check "preview: the drawing and the command's text share a terminal" terminal_is_shared
check "preview: the GIF's last frame is the viewer's picture" gif_has_every_dot
check 'with --stdin, each line replaces the text' lines_replace_the_text
check 'pages have tabs and bars, no escapes, and any line ending' pages_are_laid_out
check 'bad input gives code 2 and changes nothing' bad_input_changes_nothing
check 'the examples obey LCD204_DEVICE' examples_obey
