# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# In the guest: lcd204ctl bar, big and glyph.

. /lib/ctl.sh

HEART_FILE=/usr/share/lcd204/examples/heart.txt
HEART='<000a1f1f0e040000>'

bars()
{
	set -- '' '<1010101010101010>' '<1818181818181818>' '<1c1c1c1c1c1c1c1c>' \
		'<1e1e1e1e1e1e1e1e>' '{ff}'
	for value in 10 11 12 13 14 15; do
		lcd204ctl bar $value
		draws "{ff}{ff}$1"
		shift
	done
	printf '%080d' 0 >/dev/lcd204
	lcd204ctl bar -r 1 -w 6 -l '°C' --max 1.5 1
	lcd204ctl bar -r 2 -c 17 -m 7 ' 50%'
	lcd204ctl bar -r 3 -w 3 250
	lcd204ctl bar -r 4 -w 3 -7
	draws '{df}C {ff}{ff} 00000000000000' '0000000000000000{ff}{ff}' \
		'{ff}{ff}{ff}00000000000000000' '   00000000000000000'
}
check_8bit 'bar grows dot by dot, and takes a label, a scale, a percentage and any value' bars

big_digits()
{
	lcd204ctl big -H 2 01234
	lcd204ctl big -r 3 56789
	looks '█¯█ ¯█  ==█ ==█ █_█' '█_█ _█_ █__ __█   █' \
		'█== █== ¯¯█ █=█ █=█' '__█ █_█   █ █_█ __█'
	lcd204ctl big -a center 12:34
	looks '  ▄▄  ▄▄▄ ▄▄▄ ▄ ▄' '   █    █•  █ █ █' '   █  █▀▀•▀▀█ ▀▀█' '  ▄█▄ █▄▄ ▄▄█   █'
	lcd204ctl print title
	lcd204ctl big -r 2 -a right -8.5°C
	looks title '           ▄▄▄ ▄▄▄{df}' '       ▄▄▄ █▄█ █▄▄' '           █▄█•▄▄█ C'
}
check_8bit 'big draws every digit, and a time and a reading, at each height' big_digits

big_keeps_to_its_field()
{
	printf '%080d' 0 >/dev/lcd204
	lcd204ctl print -w 1 "$(lcd204ctl glyph 0 $HEART_FILE)"
	lcd204ctl big -r 2 -c 3 -w 4 -H 2 7
	exits 2 'takes 23 columns, and the field has 20' lcd204ctl big 12:34:56
	exits 2 'need 2 to 4 rows' lcd204ctl big -r 4 1
	exits 2 'from row 3 on there are 2' lcd204ctl big -r 3 -H 3 1
	looks "${HEART}0000000000000000000" '00¯¯█ 00000000000000' '00  █ 00000000000000' \
		00000000000000000000
}
check_8bit 'big keeps to its field, spares own glyphs, and refuses what does not fit' \
	big_keeps_to_its_field

glyph_for_any_character()
{
	lcd204ctl print '⚓ 0 € 🦊'
	same "$(lcd204ctl glyph "$(printf '⚓\357\270\217')" $HEART_FILE)" ⚓
	same "$(lcd204ctl glyph U+30 $HEART_FILE)$(lcd204ctl glyph u+1f98a $HEART_FILE)" 0🦊
	lcd204ctl glyph € $HEART_FILE
	draws "$HEART $HEART $HEART $HEART"
	same "$(lcd204ctl glyph --remove ⚓)$(lcd204ctl glyph U+0030 --remove)" ''
	for name in U+ U+0 U+1B U+301 U+200B U+D800 U+110000 U+100000041 U+-41 U+41x; do
		exits 2 'not a character that takes a cell' lcd204ctl glyph $name $HEART_FILE
	done
	for name in '' ab "$(printf 'e\314\201')" "$(printf '\033')"; do
		exits 2 'one character or U+XXXX' lcd204ctl glyph "$name" $HEART_FILE
	done
	exits 2 'takes no file' lcd204ctl glyph --remove € $HEART_FILE
	draws "? 0 $HEART $HEART"
}
check_8bit 'glyph draws any character, and removes the drawing' glyph_for_any_character

# art FORMAT: glyph 63 from that art is the heart.
art()
{
	echo . | lcd204ctl glyph 63 >/dev/null
	draws '<0000000000000000>'
	# shellcheck disable=SC2059 # the escapes spell the bytes
	printf "$1" >art.txt
	lcd204ctl glyph 63 art.txt >/dev/null
	draws "$HEART"
}

glyph_as_saved()
{
	glyph=$(printf '#\n.#\n..#\n...#\n....#\n#####\n\n#...#\n' | lcd204ctl glyph 63 -)
	same "$glyph" "$(printf '\356\200\277')"
	lcd204ctl print "$glyph"
	draws '<10080402011f0011>'
	art '.....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n.....\n'
	art '\357\273\277.....\r\n.#.#. \r\n#####\t\r\n#####\r\n.###.\r\n..#..\r\n\r\n\r\n\r\n \r\n'
	art '.....\r.#.#.\r#####\r#####\r.###.\r..#..'
	art '\n * *\nXXXXX\n█████\n01110\n_-@··'
	wide=$(echo '.;.#.#;#####;#####;.###;..#' | sed 's/./&\\000/g; s/;/\\r\\000\\n/g')
	art "\\377\\376$wide"
	art "\\376\\377\\000${wide%????}"
}
check_8bit 'glyph reads art as editors save it' glyph_as_saved

# mistake FORMAT MESSAGE
mistake()
{
	# shellcheck disable=SC2059 # the escapes spell the bytes
	printf "$1" >art.txt
	exits 2 "art.txt$2" lcd204ctl glyph 0 art.txt
}

glyph_mistakes()
{
	lcd204ctl print "$(lcd204ctl glyph 0 $HEART_FILE)"
	mistake '.\r\n.\r\n..q..\r\n' ": line 3, column 3: 'q' is no dot"
	mistake '.\n\t#\n' ': line 2, column 1: a tab'
	mistake '.\n#\000#\n' ': line 2, column 2: U+0000'
	mistake '.....\n######\n' ': line 2 is more than 5 dots wide'
	mistake '#\n#\n#\n#\n#\n#\n#\n#\n#\n' ': line 9: a glyph has 8 rows'
	mistake '\n \n' ' is empty'
	exits 2 'too long' lcd204ctl glyph 0 /dev/zero
	exits 2 'No such file' lcd204ctl glyph 0 missing.txt
	exits 2 'Is a directory' lcd204ctl glyph 0 /tmp
	exits 2 'from 0 to 63' lcd204ctl glyph 64 art.txt
	settle /dev/lcd204
	draws "$HEART"
}
check_8bit 'glyph names the line of a mistake, and keeps the old glyph' glyph_mistakes
