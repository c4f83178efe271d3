#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Put the driver and its suites in the kernel tree KSRC, as drivers/auxdisplay/lcd204.
# A second run replaces what the first put there.
set -euo pipefail
top=$(realpath "$(dirname "$0")/../..")
folder=${KSRC:-}/drivers/auxdisplay

if [ -z "${KSRC:-}" ] || [ ! -f "$folder/Kconfig" ] || [ ! -f "$folder/Makefile" ]; then
	echo "lcd204: set KSRC to a full kernel source tree${KSRC:+; $KSRC is not one}" >&2
	exit 1
elif [[ $top/ == "$(realpath -m "$folder/lcd204")"/* ]]; then
	echo "lcd204: this checkout is in $folder/lcd204, which would be replaced: move it" >&2
	exit 1
elif ! command -v rsync >/dev/null; then
	echo 'lcd204: install rsync first' >&2
	exit 1
fi

# add_line FILE LINE: sed writes a new file, which spares a tree that shares the old one.
add_line()
{
	grep -qxF "$2" "$1" || sed -i "\$a $2" "$1"
}

# Only a file that differs is copied, and it gets today's date, so make rebuilds just that.
rsync -rc --delete --exclude='.*' --exclude='*.[ao]' --exclude-from="$top/.gitignore" \
	"$top"/{Kbuild,Kconfig,driver,kunit} "$folder/lcd204" >/dev/null
cp "$top/kunit/.kunitconfig" "$folder/lcd204"
add_line "$folder/Kconfig" 'source "drivers/auxdisplay/lcd204/Kconfig"'
add_line "$folder/Makefile" 'obj-y += lcd204/'
