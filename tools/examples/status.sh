#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
set -e
while :; do
	address=$(ip -4 -o address show scope global | awk -F '[ /]+' '{ print $4; exit }')
	heat=$(awk '{ printf "%.1f°C", $1 / 1000 }' /sys/class/thermal/thermal_zone0/temp \
		2>/dev/null) || heat='no sensor'
	lcd204ctl print --row 1 --align center -- "$(hostname)"
	lcd204ctl print --row 2 --align center "${address:-no network}"
	lcd204ctl print --row 3 --align center "$heat"
	lcd204ctl print --row 4 --align center "$(date '+%Y-%m-%d %H:%M')"
	sleep 5
done
