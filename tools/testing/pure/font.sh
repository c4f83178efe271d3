# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# The font's generator, and how well real text reads. stage.sh sources this.
. "$TOP/tools/demo/machine/debian.sh"

need make libpng-dev netpbm gettext
make -s -C "$TOP/tools/font" O="$HOST_BIN" "$HOST_BIN"/{charset_tables.h,specimen.png} >&2

# is_current COMPARISON FILE FOLDER
is_current()
{
	echo "If these differ, run tools/font/update.sh."
	"$1" "$HOST_BIN/$2" "$TOP/$3/$2"
}

reads_true()
{
	local locales=/usr/share/locale

	# Small images of Debian install packages without their translations.
	if [ ! -f $locales/ru/LC_MESSAGES/glib20.mo ]; then
		locales=$CACHE/translations$locales
		lock translations
		if [ ! -d "$locales" ]; then
			debian_use amd64
			debian_unpack "$CACHE/translations.part" libglib2.0-data
			mv "$CACHE/translations.part" "$CACHE/translations"
		fi
	fi
	"$HERE/reading.py" "$locales" | tee "$BUILD/reading.md"
}

# refused MESSAGE FILE SCRIPT: that edit by sed, in a copy of font/, stops the generator.
refused()
{
	local copy=$HOST_BIN/font unicode=${UNICODE_DATA:-/usr/share/unicode/UnicodeData.txt}

	rm -rf "$copy"
	cp -r "$TOP/font" "$copy"
	sed -i "$3" "$copy/$2"
	refuses "$1" "$HOST_BIN/generate" "$copy" "${unicode%/*}"
}

bad_sources_are_refused()
{
	local seven='#####\n#####\n#####\n#####\n#####\n#####\n#####'

	refused '█ and ☄ have the same dots' glyphs/symbols.txt "1a ☄\n$seven\n#####"
	refused 'symbols.txt:2: U+00E9 already has an entry' glyphs/symbols.txt '1a é'
	refused 'expected row 8' glyphs/symbols.txt "\$a ☄\n$seven"
	refused "symbols.txt:3: '####' is not 5 dots" glyphs/symbols.txt '1a ☄\n####'
	refused 'expected a character' glyphs/symbols.txt '1a U+20000'
	refused 'expected a character' alike.txt '1a U+D800 ☄'
	refused 'up to U+FFFF' roms/a00.txt '1a 80 🔔'
	refused 'nothing can map to 𝐀' alike.txt '1a 𝐀 ☄'
	refused 'do not end' alike.txt '1a Α A'
	refused 'do not end' plain.txt '1a б Б'
	refused 'both a glyph and a look-alike' alike.txt '1a e é'
	refused 'do not end' stand-ins.txt '1a é e'
	refused 'cannot map' stand-ins.txt '1a a..c ☄'
	refused 'code 41 is taken' roms/a00.txt '1a 41 ☄'
	refused 'codes run from 10 to ff' roms/a00.txt '1a 07 ☄'
	refused "expects '?' at its ASCII code" roms/ks0073.txt 's/%\.\.?/%..>/'
}

check 'font: the committed tables match font/' is_current cmp charset_tables.h driver/font
check 'font: the specimen sheet matches them' is_current same_picture specimen.png docs/images
check 'font: a wrong source is refused, with the reason' bad_sources_are_refused
check 'font: 97% of Cyrillic and Greek letters read true on ROM a00, and all Latin ones' reads_true
