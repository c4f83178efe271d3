# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: lcd204ctl print, clear, show and marquee.

. /lib/ctl.sh

FULL=12345678901234567890

fill()
{
	printf '\f%s' "$FULL$FULL$FULL$FULL" >/dev/lcd204
}

print_fields()
{
	fill
	lcd204ctl print top two words
	lcd204ctl print --row 2 --align center mid
	lcd204ctl print -r3 -a right end
	lcd204ctl print cut at the twentieth cell --row=4 -a right
	draws 'top two words' '        mid' '                 end' 'cut at the twentieth'
	fill
	lcd204ctl print -r 1 -c 3 -w 4 abcdefgh
	lcd204ctl print -r 2 -c 15 ab
	lcd204ctl print -r 3 -c 2 -w 6 -a right ''
	lcd204ctl print -r 4 -c 20 xyz
	draws 12abcd78901234567890 12345678901234ab '1      8901234567890' 1234567890123456789x
}
check_8bit 'print aligns, pads and cuts in its field, and waits for the glass' print_fields

wrap_breaks()
{
	fill
	lcd204ctl wrap The quick brown fox jumps over 'the lazy dog,   again'
	draws 'The quick brown fox' 'jumps over the lazy' 'dog,   again'
	lcd204ctl wrap "$FULL $FULL$FULL-- and the rest is left out"
	draws $FULL $FULL $FULL '-- and the rest is'
	lcd204ctl wrap -w 12 'an up-to-date log of 2031-05-06 is -5'
	draws 'an up-to-   34567890' 'date log of 34567890' '2031-05-06  34567890' 'is -5       est is'
	lcd204ctl wrap "$(printf 'one\r\n\n  \033[2Jtwo\nthree\nfour\nfive')" six
	draws one '' '  ?[2Jtwo' three
	lcd204ctl wrap "$(printf 'u\314\210ber 123456789012345 it weighs 21\302\240kg')"
	draws '{f5}ber 123456789012345' 'it weighs 21 kg'
	lcd204ctl wrap -w 13 "$(printf 'it weighs 21\302\240kg')"
	draws 'it weighs    9012345' '21 kg        kg'
	lcd204ctl wrap ''
	draws ''
	fill
	lcd204ctl wrap -r 2 -c 3 -w 7 -H 2 -a right a long way down
	draws $FULL '12 a long01234567890' '12    way01234567890' $FULL
	lcd204ctl wrap -r 3 -a center 'centred on each row, this is'
	draws $FULL '12 a long01234567890' 'centred on each row,' '      this is'
	exits 2 'from row 2 on there are 3' lcd204ctl wrap -r 2 -H 4 text
	exits 2 'print has no --height' lcd204ctl print -H 2 text
}
check_8bit 'wrap breaks at blanks, hyphens and line breaks, and aligns in its field' wrap_breaks

print_keeps_cursor()
{
	printf 'one\ntw' >/dev/lcd204
	lcd204ctl print -r 4 -a right four
	printf 'o\nthree' >/dev/lcd204
	shows one two three '                four'
	# A scroll that was put off must still happen.
	printf '\f1\n2\n3\n4\n' >/dev/lcd204
	lcd204ctl print -r 2 -c 3 x
	echo 5 >/dev/lcd204
	shows '2 x' 3 4 5
}
check_8bit 'print leaves the cursor to other writers' print_keeps_cursor

print_is_literal()
{
	fill
	lcd204ctl print -r 1 "$(printf 'a\033[2Jb\302\2332Jc\a\177\010\201')"
	lcd204ctl print -r 2 "$(printf 'a\nb\tc\rd\fe\342\200\250f')"
	lcd204ctl print -r 3 -5 dB '%s%n' -.5
	lcd204ctl print -r 4 -- --row -h
	draws 'a?[2Jb?2Jc????' 'a b c d e f' '-5 dB %s%n -.5' '--row -h'
}
check_8bit 'print takes controls, formats and dashes as text' print_is_literal

# cells COUNT FORMAT: the driver gives that text COUNT cells, and so does print.
cells()
{
	# shellcheck disable=SC2059 # the escapes spell the bytes
	text=$(printf "$2")
	printf '\f%s' "$text" >/dev/lcd204
	printf '\033[?25h' >/dev/lcd204
	settle /dev/lcd204
	same "$2 ends at $(state cursor_at)" "$2 ends at 0 $1"
	raw=$(dots)
	lcd204ctl print -a right "$text"
	draws "$(printf "%$((20 - $1))s%s" '' "$raw")"
}

print_counts_cells()
{
	cells 6 '21.5°C'
	cells 4 'Łódź'
	cells 6 'Zu\314\210rich'
	cells 2 '\357\273\277a\342\200\213\302\255b'
	cells 1 '\314\201a'
	cells 4 'Z\374r\200'
	cells 4 'a\342\202b'
	cells 6 '\300\257\355\240\240x'
	cells 4 '\364\240\240\240'
	cells 1 '👩\342\200\215👩\342\200\215👧'
	cells 3 '👍🏽❤\357\270\217x'
	cells 3 '🇩🇪🇫🇷🇮'
	cells 2 'a\342\200\215👧'
}
check_8bit 'print counts cells as the driver does' print_counts_cells

print_never_spills()
{
	awk 'BEGIN {
		n = split("a é € \314\201 \342\200\215 \357\270\217 👩 🏽 🇩 \033 [ \302 \233 " \
			"\342 \200 \377 \376 \302\220 \010", piece, " ")
		piece[++n] = "\r"
		piece[++n] = "\f"
		for (seed = line = 1; line <= 20; line++) {
			for (i = 0; i < 2 * line; i++) {
				seed = seed * 75 % 65537
				printf "%s", piece[seed % n + 1]
			}
			print ""
		}
	}' >samples
	same "$(wc -l <samples)" 20
	fill
	while IFS= read -r sample; do
		lcd204ctl print -r 2 -c 2 -w 18 -- "$sample"
		lcd204ctl print -r 4 -c 2 -w 18 -a right -- "$sample"
		same "$(glass | sed 's/{..}/?/g; 2s/^1.\{18\}0$/in/; 4s/^1.\{18\}0$/in/')" \
			"$(printf '%s\n' $FULL in $FULL in)"
	done <samples
	lcd204ctl print -r 2 "q$(awk 'BEGIN { while (n++ < 3000) printf "\314\201" }')end"
	contains "$(glass)" "end
$FULL"
}
check_8bit 'seeded jumbles of bytes never leave their field' print_never_spills

print_in_parallel()
{
	for row in 1 2 3 4; do
		for round in 1 2 3 4 5; do
			lcd204ctl print -r $row -a right "row $row, round $round"
		done &
	done
	wait
	shows '      row 1, round 5' '      row 2, round 5' '      row 3, round 5' '      row 4, round 5'
}
check_8bit 'four scripts each keep a row' print_in_parallel

clear_and_show()
{
	printf 'one\ntwo\n21.5°C' >/dev/lcd204
	lcd204ctl clear -r 2
	draws one '' '21.5{df}C'
	same "$(lcd204ctl show)" "$(printf '%-20s\n%20s\n21.5°C%14s\n%20s' one '' '' '')"
	same "$(lcd204ctl show -r 1)" 'one                 '
	exits 1 'standard output' sh -c 'lcd204ctl show >/dev/full'
	lcd204ctl clear
	draws ''
	printf home >/dev/lcd204
	shows home
}
check_8bit 'clear blanks a row or all, and show prints what is left' clear_and_show

marquee_scrolls()
{
	fill
	lcd204ctl marquee -r 2 -c 3 -w 5 -i 500 -n 1 'ab°defg' &
	for frame in 'ab{df}de' 'b{df}def' '{df}defg' 'defg ' 'efg  ' 'fg   ' 'g    ' '    a' \
		'   ab' '  ab{df}' ' ab{df}d' 'ab{df}de'; do
		soon draws $FULL "12${frame}8901234567890" $FULL $FULL
	done
	wait $!
	lcd204ctl marquee -r 3 it fits
	draws $FULL '12ab{df}de8901234567890' 'it fits' $FULL
}
check_8bit 'marquee goes round cell by cell, and leaves text that fits still' marquee_scrolls

marquee_outlives()
{
	lcd204ctl marquee -w 2 -i 500 abc 2>error &
	for frame in ab bc ab bc; do
		soon draws $frame
	done
	board remove
	code=0
	wait $! || code=$?
	same $code 3
	contains "$(cat error)" 'No such device'
}
check_8bit 'marquee runs on until its display goes' marquee_outlives
