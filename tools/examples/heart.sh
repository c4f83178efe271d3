#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
set -e
heart=$(lcd204ctl glyph 0 "$(dirname "$0")/heart.txt")
lcd204ctl print --align center "I $heart Linux"
