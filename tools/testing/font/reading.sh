#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Print how much of GLib's translations reads true on ROM a00; docs/text.md has the method.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$TOP/tools/demo/machine/debian.sh"
. "$LIB/host.sh"

need gcc libc6-dev gettext perl unicode-data
host_program reading "${HOST_CFLAGS[@]}" -Wno-extra "$HERE/reading.c" "$TOP/tools/font/unicode.c" \
	"${PARSER_SOURCES[@]}" "${RENDER_SOURCES[@]}" "${ROM_SOURCES[@]}"

# Small images of Debian install packages without their translations.
locales=/usr/share/locale
if [ ! -f $locales/ru/LC_MESSAGES/glib20.mo ]; then
	locales=$CACHE/translations$locales
	lock translations
	if [ ! -d "$locales" ]; then
		debian_use amd64
		debian_unpack "$CACHE/translations.part" libglib2.0-data
		mv "$CACHE/translations.part" "$CACHE/translations"
	fi
fi

# sentences LANGUAGE SCRIPT: the messages of 20 characters or more that are all in that script.
sentences()
{
	msgunfmt "$locales/$1/LC_MESSAGES/glib20.mo" | msgexec 0 |
		SCRIPT=$2 perl -CS -0 -ne 'chomp; s/\s+/ /g;
			print "$_\n" if $. > 1 && length >= 20 && !/%|(?!\p{$ENV{SCRIPT}})\pL/'
}

measure()
{
	perl -CS -ne "$1" | "$HOST_BIN/reading" "$UNICODE_DIR"
}

echo '| language | letters | a message a page | strictly | full pages | strictly |'
echo '|---|--:|--:|--:|--:|--:|'
# shellcheck disable=SC2016 # perl expands these
for pair in ru:Cyrillic uk:Cyrillic bg:Cyrillic el:Greek {cs,de,fr,hu,pl,tr}:Latin; do
	text=$(sentences "${pair%:*}" "${pair#*:}")
	apart=$(measure 'print /^(.{1,80})/, "\n"' <<<"$text")
	packed=$(tr '\n' ' ' <<<"$text" | measure 'print "$_\n" for /.{80}/g')
	echo "${pair%:*} $apart ${packed#* }" | sed 's/ / | /g; s/.*/| & |/'
done
