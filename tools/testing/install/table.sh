# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034,SC2154 # for the tables, and from systems.sh
#
# Runs the tables, *.txt. A row is SYSTEM | COMMANDS | OPTIONS | OUTCOME: a new system of
# systems.sh, commands that change it, lcd204-setup's options, and what comes of that run.
#
# A row with no system goes on from the row above, and one with neither options nor an outcome
# only runs its commands. A line "and OUTCOME" judges the last run again. The run must succeed,
# except with these three outcomes; judge() has the others.
#
#   steps FILE...   --check has just these steps: +FILE is written, and -FILE removed
#   stops TEXT      it fails, says that, and changes nothing
#   fails TEXT      it fails, and says that

ON_I2C='--enable --wiring i2c'
CUSTOM=lib/firmware/BB-LCD204-CUSTOM-00A0.dtbo
BRIDGE=bus=usb:0403:c631
DEFAULT=addr=0x27,size=20x4
FILTERED=$'[pi4]\na=1\n'

model()
{
	compatible "raspberrypi,$1" "brcm,bcm$2"
}

edit()
{
	sed -i "$1" "$conf"
}

unmount()
{
	mv "$boot" "$root/card"
	mkdir "$boot"
}

volumio()
{
	sed -i '1i include userconfig.txt' "$config"
}

# enable_and_edit SED_SCRIPT
enable_and_edit()
{
	setup --enable
	sed -i "$1" "$config"
}

# answering ANSWER OPTION...: run lcd204-setup on a terminal.
answering()
{
	script -qec "$(printf '%q ' "$SETUP" --root "$root" "${@:2}")" /dev/null <<<"$1"
}

# dtparams WORDS: print them as "active" does when each has a line.
dtparams()
{
	echo "dtparam=${1//,/ dtparam=}"
}

steps()
{
	local said

	said=$(setup --check "$@" 2>&1) || contains "$said" 'lcd204.conf, line'
	sed -nE 's|^write .*/|+|p; s|^remove .*/|-|p' <<<"$said" |
		sed -E 's/^(.(BB|lcd)).*dtbo$/\1*.dtbo/' | uniq | paste -s -d' '
}

# Print the buses on which lcd204-start would put the rule's display.
started_on()
{
	local name

	name=$(rule | sed -E 's/.*bus=([^,]*).*/\1/')
	"$OUT/staged/usr/lib/udev/lcd204-start" --buses "$root" | sed 's/$/ /' | grep -F " $name " |
		cut -d' ' -f1 | xargs
}

# lands PREFIXES: the overlay is there and nowhere else, and is taken away again.
lands()
{
	same "$(find "$boot" -name '*lcd204.dtbo' -printf '%P\n' | sort | xargs)" \
		"${1// /lcd204.dtbo }lcd204.dtbo"
	setup --verify
	setup --remove
	same "$(snapshot | grep '^[0-9]')" "$(grep '^[0-9]' <<<"$before_this_run")"
}

# judge OUTCOME TEXT. In a file or a list, spaces stand for the line ends.
judge()
{
	case $1 in
	'') ;;
	prints) contains "$(<"$OUT/printed")"$'\n' "$2" ;;
	omits) lacks "$(<"$OUT/printed")" "$2" ;;
	warns) contains "$(<"$OUT/warned")" "$2" ;;
	has) contains "$(paste -s -d' ' "$config")" "$2" && setup --verify ;;
	config) same "$(paste -s -d' ' "$config")" "$2" ;;
	active) same "$(active)" "$2" ;;
	keeps) same "$(active)" "$2" && fails grep -i lcd204 "$config" ;;
	pi[0-5]) same "$(active "$1")" "$2" ;;
	rule) same "$(rule | paste -s -d' ')" "$2" ;;
	no-rule) fails test -e "$rules" ;;
	bare) contains "$(rule)" "$2" && same "$(find "$root/boot" -name '*lcd204*')" '' ;;
	starts) same "$(started_on)" "$2" ;;
	lists) setup --list >"$OUT/list" && same "$(paste -s -d' ' "$OUT/list")" "$2" ;;
	records) same "$(grep -v '^#' "$conf")" "$2" ;;
	copies) cmp "$root/$2" "$OVERLAYS/${2##*/}" ;;
	lands) lands "$2" ;;
	compiles) contains "$(dtc -q -I dtb "$root/$CUSTOM")" "$2" ;;
	leaves) same "$(find "$root" -name '*lcd204*' -printf '%P\n')" "$2" ;;
	restores) same "$(snapshot)" "$before_first_run" ;;
	*) die "no outcome '$1'" ;;
	esac
}

# run OUTCOME TEXT OPTION...
run()
{
	before_this_run=$(snapshot)
	: "${before_first_run=$before_this_run}"
	case $1 in
	steps) steps "${@:3}" >"$OUT/steps"; same "$(<"$OUT/steps")" "$2" ;;
	stops) refuses_untouched "$2" setup "${@:3}" ;;
	fails)
		fails setup "${@:3}" >"$OUT/printed" 2>"$OUT/warned"
		judge warns "$2"
		;;
	*)
		setup "${@:3}" >"$OUT/printed" 2>"$OUT/warned" </dev/null || die "$(<"$OUT/warned")"
		judge "$1" "$2"
		;;
	esac
}

# play LINE...: the lines of one test. The shell expands each cell, and \n is a line end in a text.
play()
{
	local line kind commands options verdict outcome text

	for line; do
		[[ $line != *( )#* ]] || continue
		echo "$line"
		IFS='|' read -r kind commands options verdict <<<"${line/#*( )and /|||}"
		[[ $kind == *( ) ]] || eval "system $kind"
		eval "$commands"
		read -r outcome text <<<"$verdict"
		eval "printf -v text %b \"$text\""
		if [[ $line == *( )and\ * ]]; then
			judge "$outcome" "$text"
		elif [[ $options$outcome != *( ) ]]; then
			eval "run \"\$outcome\" \"\$text\" $options"
		fi
	done
}

# check_table FILE: each row that has a system starts a test, which is named by the comment above.
check_table()
{
	local lines first last=0 title=''

	mapfile -t -O 1 lines <"$HERE/$1"
	for first in "${!lines[@]}"; do
		[[ ${lines[first]} != '# '* ]] || title=${lines[first]#'# '}
		[[ $first -gt $last && ${lines[first]} == [!#]* ]] || continue
		last=$first
		while [[ ${lines[last + 1]:-} == ' '* ]]; do
			last=$((last + 1))
		done
		check "$1:$first: $title" play "${lines[@]:first:last - first + 1}"
	done
}
