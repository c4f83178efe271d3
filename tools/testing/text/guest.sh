#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# In the guest: text through /dev/lcd204, judged on the glass.

. /lib/ctl.sh

SYS=/sys/class/misc/lcd204

# every_entry DIALECT: the pages of pages.py, on each ROM.
every_entry()
{
	echo "$1" >$SYS/dialect
	for seen in /pages/"$1"-*.seen; do
		pages=${seen%.seen}
		echo "${pages#*-}" >$SYS/font_rom
		font-glass <"$pages" | diff "$seen" -
	done
	same "$(state violations)" 0
}

# gives ROM TEXT ROW...
gives()
{
	echo "$1" >$SYS/font_rom
	printf '\f%b' "$2" >/dev/lcd204
	shift 2
	settle
	draws "$@"
}

# crowded ROM TEXT ROW: as gives, on the second row, under own glyphs that take every slot.
crowded()
{
	own='' row=''
	for n in 0 1 2 3 4 5 6 7; do
		own="$own\\033]204;glyph;$n;1f1f00000000000$n\\a\\0356\\0200\\020$n"
		row="$row<1f1f00000000000$n>"
	done
	gives "$1" "$own\\n$2" "$row" "$3"
}

# reads ROM TEXT ROW READ: as gives, and read() then has READ.
reads()
{
	gives "$1" "$2" "$3"
	same "$(sed 's/ *$//' /dev/lcd204)" "$4"
}

# by_property ROM CODE: that ROM is in force, going by where it has the cent sign.
by_property()
{
	attach "rom-$1"
	same "$(cat $SYS/font_rom)" "$1"
	echo ¢ >/dev/lcd204
	shows "$2"
}

for pair in 'a00 {ec}' 'a02 {a2}' '0b {a4}' "0t \\" 'ks0073 {b1}' 'st7032 {e4}' 'us2066 {e4}'; do
	check "text: the property chooses ROM ${pair% *}" by_property "${pair% *}" "${pair#* }"
done
attach 8bit
board ideal
grep -v '^#' /samples.txt | while IFS=$(printf '\t') read -r roms text first second; do
	for rom in $roms; do
		check "text: $rom: $text" gives "$rom" "$text" "$first" "$second"
	done
done
check 'text: Latin stand-ins' crowded a00 'éłŐșΔжガ┌─│ß€' 'elOsDx{b6}+-|{e2}?'
check 'text: other stand-ins' crowded a00 'вкмнтзбь ηνώς ⠉⣀⡇' "BKMHT36b HN{f4}{f6} '.:"
check "text: stand-ins find a KS0073's moved codes" crowded ks0073 '│▇▲｢｣`' "{fe}{d6}{1d}{fa}{fc}'"
check 'text: compatibility characters show plainly, and read back as written' \
	reads a00 '𝐋𝐢𝐯𝐞 𝓕𝕄 ①⑵ ⁿ ℓ ㋐ ᾶ' 'Live FM 12 n l {b1} {e0}' '𝐋𝐢𝐯𝐞 𝓕𝕄 ①⑵ ⁿ ℓ ㋐ ᾶ'
check 'text: every character, with and without a free slot, and every composition' every_entry ansi
check 'text: every raw code' every_entry charlcd
check 'text: raw ASCII codes read back as the KS0073 shows them' reads ks0073 'a[@' 'a[@' 'aÄ¡'

# The manual's picture.
attach 8bit
printf '%s\n' 'Zürich 21.5°C ▂▄▆█▆▄' 'Łódź   18.0°C ▆▄▂▂▄▆' \
	'Disk ██████████▌ 87%' 'Online ✓ 12d   14:32' >/dev/lcd204
settle /dev/lcd204
sed 's/^/sample: /' "$SIM/0/state"
