#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The ansi dialect on the host, against libvterm, terminfo, ncurses and Perl's copy of Unicode.
# VTERM_SEEDS='FIRST COUNT' chooses the streams that libvterm is given.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/host.sh"

need gcc libc6-dev libncurses-dev ncurses-base ncurses-bin libvterm-dev perl
flags=("${HOST_CFLAGS[@]}" -Wno-extra -O2)
host_program parser.o "${flags[@]}" -r "${PARSER_SOURCES[@]}"
for program in show curses codepoints; do
	host_program $program "${flags[@]}" "$HERE/$program.c" "$HOST_BIN/parser.o" -lncursesw
done
# The kernel style has no mixed case, which is how libvterm names its types.
host_program libvterm "${flags[@]}" -Dvterm_t=VTerm -Dvterm_pos_t=VTermPos \
	-Dvterm_cell_t=VTermScreenCell "$HERE"/{libvterm,step,vt102}.c "$HOST_BIN/parser.o" -lvterm
export TERMINFO=$HOST_BIN/terminfo
tic -x -o "$TERMINFO" "$TOP/tools/ctl/lcd204.terminfo"

# A terminal sends these, and is never sent them. acsc is a table.
NOT_SENT='k*|u6|u8|xm|PS|PE|rv|xr|acsc'

# Any change of cells, cursor, saved cursor, tab stops or modes in between shows after these.
BEFORE='one\ntwo\e7\n\e[?25hthree\b\b'
AFTER='q\tq\tqqqqqq\nq\e8q'

# send TERM TEXT: print TEXT, with tput's output in place of each <NAME PARAMETER...>.
send()
{
	local text=$2

	while [[ $text =~ ^([^<]*)\<([^>]*)\>(.*)$ ]]; do
		printf %b "${BASH_REMATCH[1]}"
		# shellcheck disable=SC2086
		tput -x -T "$1" ${BASH_REMATCH[2]} || return
		text=${BASH_REMATCH[3]}
	done
	printf %b "$text"
}

# gives TERM TEXT SCREEN
gives()
{
	local got

	got=$(send "$1" "$2" | "$HOST_BIN/show")
	same "$2: $got" "$2: $3"
}

# Each string in a terminfo entry has the effect that effects.txt gives it, or none.
every_string()
{
	local name value text wanted unchanged parameters n count=0

	unchanged=$(send "$1" "$BEFORE$AFTER" | "$HOST_BIN/show")
	while IFS='=' read -r name value; do
		[[ $name != @($NOT_SENT) ]] || continue
		count=$((count + 1))
		if IFS='|' read -r _ text wanted < <(grep -E "^($1:)?$name\|" "$HERE/effects.txt"); then
			gives "$1" "$text" "$wanted"
		else
			parameters=
			for n in {1..9}; do
				[[ $value != *%p$n* ]] || parameters+=" $((n + 7))"
			done
			gives "$1" "$BEFORE<$name$parameters>$AFTER" "$unchanged"
		fi
	done < <(infocmp -1x "$1" | tr -d '\t' | grep '^[[:alnum:]]*=')
	[ "$count" -ge 30 ]
}

# REP skips whole rows of a large count, which must not change what the screen ends up as.
long_repeats()
{
	local start count

	for start in '' '\n\n\n\n\t' '\e[2;3r\t' '\e[1;2r\e[4H' '\e[?7l' 'a\nb\nc\nd\e[H\e[4h'; do
		for count in 79 99 100 101 119 120 65535; do
			gives linux "${start}xy\\e[${count}bz" \
				"$(send linux "${start}xy$(printf "%${count}s" | tr ' ' y)z" | "$HOST_BIN/show")"
		done
	done
}

# driver/font/zerowidth_tables.h follows Unicode 14. U+1171E has changed category since.
every_code_point()
{
	"$HOST_BIN/codepoints" >"$HOST_BIN/fates"
	perl -e 'for my $code (0x20 .. 0xd7ff, 0xe000 .. 0x10ffff) {
		$_ = chr $code;
		next unless /\p{Present_In=14.0}/ || /[\x{d7b0}-\x{d7ff}]/;
		printf "%04X joins\n", $code
			if /[\p{Mn}\p{Me}\x{1171e}\x{1160}-\x{11ff}\x{d7b0}-\x{d7ff}]/;
		printf "%04X dropped\n", $code if /[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/ && !/\p{PCM}/;
	}' | diff - "$HOST_BIN/fates"
}

read -r seed streams <<<"${VTERM_SEEDS:-1 100000}"
check "$streams seeded streams give the same cells and cursor as libvterm" \
	"$HOST_BIN/libvterm" "$seed" "$streams"
check 'every code point reads back from UTF-8 and UTF-16, in the cells that Unicode gives it' \
	every_code_point
for term in xterm-256color linux screen tmux lcd204; do
	check "terminfo: every string of $term works, or changes nothing" every_string $term
	for locale in C C.UTF-8; do
		check "terminfo: the screen is what ncurses means, for $term in locale $locale" \
			env LC_ALL=$locale "$HOST_BIN/curses" $term
	done
done
check 'terminfo: a repeat is the same as writing the character that often' long_repeats
