# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What the guest's tests of tools/ctl share.

. /lib/check.sh
. /lib/model.sh

# check_8bit NAME FUNCTION: as "check", with a fresh display on eight data lines.
check_8bit()
{
	check "$1" eval "attach 8bit; $2"
}

# exits CODE PART COMMAND...: COMMAND gives that code, and PART is in what it says.
exits()
{
	wanted=$1 part=$2 got=0
	shift 2
	said=$("$@" 2>&1) || got=$?
	contains "$said" "$part" && same "exit code $got" "exit code $wanted"
}

# says PART: the last "exits" said that too.
says()
{
	contains "$said" "$1"
}

# dots: the glass, with each CGRAM cell as its eight rows: <0000001f00000000>.
dots()
{
	seen=$(glass)
	case $seen in *'{0'*) ;; *) echo "$seen" && return ;; esac
	# A second controller's glyphs come last, and go first: they are those of rows 3 and 4.
	echo "$seen" | sed "$(tac "$SIM/${BOARD:-0}/state" | awk '/^cgram/ {
		slot = substr($1, 6) + 0
		$1 = ""
		gsub(/ /, "")
		printf "%s s/{0[%d%x]}/<%s>/g;", slot < 8 ? "" : "3,4", slot % 8, slot % 8 + 8, $0
	}')"
}

# draws ROW...: as "shows", with CGRAM cells as "dots" gives them, and no wait for the glass.
draws()
{
	same "$(dots)" "$(printf '%s\n' "$@")" && same "$(state violations)" 0
}

# picture: the glass, with the parts of big digits and boxes as the characters that have their dots.
picture()
{
	dots | sed 's/{ff}/█/g; s/<1f1f1f1f00000000>/▀/g; s/<000000001f1f1f1f>/▄/g; s/{a5}/•/g
		s/<1f1f000000000000>/¯/g; s/<0000000000001f1f>/_/g; s/<1f1f000000001f1f>/=/g
		s/<0404040404040404>/│/g; s/<0000000704040404>/┌/g; s/<0000001c04040404>/┐/g
		s/<0404040700000000>/└/g; s/<0404041c00000000>/┘/g'
}

# looks ROW...: the picture has just these rows.
looks()
{
	same "$(picture)" "$(printf '%s\n' "$@")"
}

# shows_pattern: the glass has the doctor's test pattern.
shows_pattern()
{
	draws 'ABDHP abdhp' 'ROM {e0}{e4}' "$(for row in $(seq 3 "$(state rows)"); do
		printf "row $row%$(($(state columns) - 5))s\n" '#'
	done)"
}

# after SECONDS LEVEL ROW...: by then the light is at that level, and the glass has those rows.
after()
{
	sleep "$1"
	same "light after $1 s: $(state backlight)" "light after $1 s: $2"
	shift 2
	draws "$@"
}

# soon COMMAND...: it comes true within 30 seconds of the guest's clock.
soon()
{
	for _ in $(seq 150); do
		! "$@" >/dev/null || return 0
		sleep 0.2
	done
	printf 'waited in vain for: %s\nthe glass has:\n%s\n' "$*" "$(dots)"
	return 1
}

# spawn COMMAND...: run it in the background, as $child, until the test ends.
spawn()
{
	setsid "$@" &
	child=$!
	children="${children:-} -$child"
	# shellcheck disable=SC2064 # these children, now
	trap "kill -9 $children 2>/dev/null || true; wait" EXIT
}

# attach_sized COLUMNSxROWS: a fresh module of that size, on the overlay of that name.
attach_sized()
{
	fresh
	load lcd204
	board size "${1%x*}" "${1#*x}"
	overlay "$1"
}

# Remove every described display. One that waits for its chip has a name but no device yet.
remove_described()
{
	for each in /sys/class/misc/lcd204* /lcd204 /lcd204-1; do
		echo "${each##*/}" 2>/dev/null >$PARAMETERS/remove_display || true
	done
	rm -f /etc/lcd204.conf
}

# with_no_display: fresh boards, with no display until the test describes one, and none after it.
# $bus is the number of board 0's bare I2C bus.
with_no_display()
{
	fresh
	load lcd204
	trap remove_described EXIT
	bus=$(bare_bus)
	bus=${bus##*-}
}

# on_backpack WORDS: a described display on a common backpack, until the test ends.
on_backpack()
{
	with_no_display
	board fit common
	describe "i2c_bus=$bus,pin_map=common,$1"
	board zero
}
