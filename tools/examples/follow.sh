#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
tail -n 4 -F "$1" | while IFS= read -r line; do
	printf '\033[4;1H\033D' >/dev/lcd204
	lcd204ctl print --row 4 -- "$line" || exit
done
