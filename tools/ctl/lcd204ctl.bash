# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# bash completion for lcd204ctl. Commands and options come from its --help.

_lcd204ctl()
{
	local cur=${COMP_WORDS[COMP_CWORD]} prev=${COMP_WORDS[COMP_CWORD - 1]}
	local i word command='' operands=0 words=''

	# bash makes three words of --align=right.
	if [ "$cur" = = ]; then
		cur=
	elif [ "$prev" = = ]; then
		prev=${COMP_WORDS[COMP_CWORD - 2]}
	fi
	for ((i = 1; i < COMP_CWORD; i++)); do
		word=${COMP_WORDS[i]}
		case $word in
		--) return ;;
		-h | --help | -V | --version | --remove | --text | --stdin | --keep-trying) ;;
		--native | --no-pattern | --report | --partial | --no-node) ;;
		-[a-zH] | --*)
			[ "${COMP_WORDS[i + 1]}" != = ] || i=$((i + 1))
			i=$((i + 1))
			;;
		-*) ;;
		*)
			[ -z "$command" ] || operands=$((operands + 1))
			command=${command:-$word}
			;;
		esac
	done

	case $prev in
	-d | --device)
		words=$(compgen -G '/dev/lcd204*')
		# One display may be typed as /dev/lcd204-hall, as lcd204-hall or as hall.
		case $cur in
		/*) ;;
		l*) words=${words//\/dev\//} ;;&
		*) words+=$'\n'$(compgen -G '/dev/lcd204*' | sed -n 's|^/dev/lcd204-\([a-zA-Z]\)|\1|p') ;;
		esac
		;;
	-r | --row | -H | --height) words='1 2 3 4' ;;
	-a | --align) words='left center right' ;;
	--rom) words='a00 a02 0b 0t ks0073 st7032 us2066' ;;
	--size) words='8x1 8x2 16x1 16x2 16x4 20x2 20x4 40x2 40x4' ;;
	-[cwlmint] | --column | --width | --label | --max | --interval | --count) ;;
	--time | --night | --gif) ;;
	*)
		case $cur,$command,$operands in
		-*) words=$("$1" ${command:+"$command"} --help 2>/dev/null | grep -oe '--[a-z-]*') ;;
		*,,0) words=$("$1" --help 2>/dev/null | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p') ;;
		*,backlight,0) words='on off toggle' ;;
		*,scan,0) words=$(compgen -G '/dev/i2c-*' | cut -d- -f2) ;;
		*,glyph,1 | *,pages,0)
			compopt -o filenames 2>/dev/null
			mapfile -t COMPREPLY < <(compgen -f -- "$cur")
			return
			;;
		esac
		;;
	esac
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$cur")
}

complete -F _lcd204ctl lcd204ctl
