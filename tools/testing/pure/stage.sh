#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The driver's pure sources, on the host. The ansi dialect is held against libvterm, terminfo,
# ncurses and Unicode. VTERM_SEEDS='FIRST COUNT' chooses the streams that libvterm is given.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/host.sh"

need gcc libc6-dev libncurses-dev ncurses-base ncurses-bin libvterm-dev perl python3 unicode-data
export FONT_ROMS DRIVER_LIBRARY=$HOST_BIN/driver.so TERMINFO=$HOST_BIN/terminfo PYTHONPATH=$LIB
flags=("${HOST_CFLAGS[@]}" -Wno-extra -O2)
host_program driver.so "${flags[@]}" -shared -fPIC "$HERE/queries.c" "${PARSER_SOURCES[@]}" \
	"$TOP/driver/render/glyphs.c" "${ROM_SOURCES[@]}"
host_program curses "${flags[@]}" "$HERE/curses.c" "$DRIVER_LIBRARY" -lncursesw
# The kernel style has no mixed case, which is how libvterm names its types.
host_program libvterm "${flags[@]}" -Dvterm_t=VTerm -Dvterm_pos_t=VTermPos \
	-Dvterm_cell_t=VTermScreenCell "$HERE"/libvterm/*.c "$DRIVER_LIBRARY" -lvterm
tic -x -o "$TERMINFO" "$TOP/tools/ctl/lcd204.terminfo"

# driver/font/zerowidth_tables.h follows Unicode 14. U+1171E has changed category since.
every_code_point()
{
	"$HERE/codepoints.py" >"$HOST_BIN/fates"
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
	for locale in C C.UTF-8; do
		check "terminfo: the screen is what ncurses means, for $term in locale $locale" \
			env LC_ALL=$locale "$HOST_BIN/curses" $term
	done
done
check 'a seeded run of "make fuzz" finds nothing' env FUZZ_RUNS=50000 "$HERE/../fuzz/run.sh"
. "$HERE/font.sh"
. "$HERE/description/checks.sh"
check_pytest "$HERE"
