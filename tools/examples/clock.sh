#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
while lcd204ctl big --align center "$(date +%H:%M)"; do
	sleep 1
done
