#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
set -e
count=0
lcd204ctl clear
for file; do
	lcd204ctl print --row 1 -- "${file##*/}"
	gzip -k -- "$file"
	count=$((count + 1))
	lcd204ctl bar --row 2 --label "$count/$#" --max $# $count
done
