#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
printf '%s\n' "$*" | uconv -f utf-8 -t utf-8 --callback substitute -x '
	::Null;
	::[^\u0000-\u00ff] NFKC;
	::[^[:Latin:][:Greek:][:Cyrillic:][:Katakana:][:Common:]] Any-Latin;'
