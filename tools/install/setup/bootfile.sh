# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Add and remove lcd204's block in config.txt or uEnv.txt. Every other byte of
# the file stays as it is, whatever has been edited in the meantime.
# shellcheck disable=SC2154 # root is lcd204-setup's

BEGIN='# Added by lcd204-setup:'
END='# End of lcd204-setup.'
LOADS='(dtoverlay=lcd204(-[a-z0-9-]+)?([,:]|[[:space:]]*$)|(uboot_overlay_addr[0-7]|dtb_overlay)=.*BB-LCD204-)'

# loading_lines: print the lines of the input that load one of the overlays.
loading_lines()
{
	grep -aE "^[[:space:]]*$LOADS" | tr -d '\r' || true
}

# rejoined FILE: print FILE with the block whole. DietPi's update to 10.7 moves every
# dtoverlay line to the end, away from the filter and the parameters that go with it.
rejoined()
{
	local i lines part=before top='' filters=() moved=()

	mapfile lines <"$1"
	for i in "${!lines[@]}"; do
		case $part:${lines[i]%%[$'\r\n']*} in
		before:"$BEGIN" | block:'[all]') part=block top=$i ;;
		block:'[pi'[0-5]']') filters+=("$i") ;;
		block:"$END") part=after ;;
		block:*dtoverlay=*) part=whole ;;
		after:*) [[ ! ${lines[i]} =~ ^[#[:space:]]*$LOADS ]] || moved+=("$i") ;;
		esac
	done
	[ ${#filters[@]} != 0 ] || filters=("$top")
	if [[ -d $root/boot/dietpi && ${#moved[@]} == "${#filters[@]}" ]]; then
		for i in "${!moved[@]}"; do
			lines[filters[i]]+=${lines[moved[i]]} lines[moved[i]]=''
		done
	fi
	printf '%s' "${lines[@]}"
}

is_whole()
{
	[ "$(rejoined "$1")" = "$(tr -d '\0' <"$1")" ]
}

# without_block FILE: print FILE less what add_block put there. Lines that others
# have put between the markers stay. So does a setting of ours that later lines
# have come to rely on, such as the [all] that ends a model's section.
without_block()
{
	local lines line text inside='' ours='' held='' since='' out='' section=''

	[ -e "$1" ] || return 0
	mapfile lines < <(rejoined "$1")
	for line in "${lines[@]}"; do
		text=${line%"${line##*[![:space:]]}"}
		if [ "$text" = "$BEGIN" ]; then
			inside=1
		elif [ "$text" = "$END" ]; then
			inside='' ours=''
		elif [ -n "$inside" ] && [[ $text =~ ^[#[:space:]]*$LOADS ]]; then
			ours=1
		elif [ -n "$ours" ] && [[ $text =~ ^dtparam=([a-z0-9_]+)(=[^,]*)?$ ]] &&
			[[ " $(params_of lcd204) $(params_of lcd204-i2c) " == *" ${BASH_REMATCH[1]} "* ]]; then
			continue
		elif [ -n "$inside" ] && [[ $text == '[pi'[0-5]']' ]]; then
			# One model's filter replaces another's.
			out+=$since held=${held%%'[pi'*}$line since=''
		elif [ -n "$inside" ] && [[ $text == '[all]' || $text == enable_uboot_overlays=1 ]]; then
			out+=$since held=$line since=''
			[[ $text != '[all]' || -n $section ]] || held=''
		elif [[ $text =~ ^[[:space:]]*(#|$) ]]; then
			since+=$line
		else
			case $held$text in
			*'[all]') section='' ;;
			*'['* | *'include '*) section=1 ;;
			esac
			out+=$held$since$line held='' since='' ours=''
		fi
	done
	printf '%s' "$out$since"
}

# real_file FILE: print the file to write, which must be text and under $root.
real_file()
{
	local real

	real=$(realpath -m "$1")
	[[ $real == "$root"/* ]] || die "$1 is a link to $real, outside $root"
	if [ -e "$real" ] && [ "$(tr -dc '\0' <"$real" | wc -c)" != 0 ]; then
		die "$1 is not plain text (was it saved as UTF-16?), so it is left alone"
	fi
	say "$real"
}

# add_block FILE LINE...: make LINEs the block, at the end of FILE.
add_block()
{
	local file rest

	file=$(real_file "$1") || exit
	shift
	rest=$(without_block "$file" && echo .)
	rest=${rest%.}
	[[ -z $rest || $rest == *$'\n' ]] || rest+=$'\n'
	if [ -e "$file" ] && [ ! -e "$file.lcd204-backup" ]; then
		replace "$file.lcd204-backup" <"$file"
		say "Kept a copy as $file.lcd204-backup"
	fi
	printf '%s' "$rest" "$BEGIN"$'\n' "${@/%/$'\n'}" "$END"$'\n' | replace "$file"
}

# remove_block FILE
remove_block()
{
	local file backup rest

	[ -e "$1" ] || return 0
	backup=$(realpath "$1").lcd204-backup
	if grep -qaF "$BEGIN" "$1"; then
		file=$(real_file "$1") || exit
		rest=$(without_block "$file" && echo .)
		rest=${rest%.}
		# add_block had to end the last line.
		if [ -e "$backup" ] && printf '%s' "${rest%$'\n'}" | cmp -s - "$backup"; then
			rest=${rest%$'\n'}
		fi
		if [ -z "$rest" ] && [ ! -e "$backup" ] && [[ $file == *-custom ]]; then
			rm "$file"
		else
			printf '%s' "$rest" | replace "$file"
		fi
		say "Took lcd204 out of $1"
	fi
	[[ $backup != "$root"/* ]] || rm -f "$backup"
}

# pi_lines FILE OLDER NEWER PARAMETER...: print the lines for the end of FILE that load
# the overlay OLDER up to the Pi 4, and NEWER on the Pi 5. One of them may be empty.
pi_lines()
{
	local IFS=, last model inline=${4:+,}

	last=$(without_block "$1" | grep -aE '^[[:space:]]*(\[|include )' | tail -n 1) || true
	[[ -z $last || $last == *'[all]'* ]] || say '[all]'
	inline+="${*:4}"
	# The firmware cuts long lines short. A dtparam goes to the overlay loaded last.
	(($(wc -c <<<"dtoverlay=${3:-$2}$inline") < 80)) || inline=''
	if [ "$2" = "$3" ]; then
		say "dtoverlay=$2$inline"
		[[ -n $inline || $# == 3 ]] || printf 'dtparam=%s\n' "${@:4}"
		return
	fi
	# There is no filter for "not a Pi 5".
	for model in "pi5:$3" pi{4,3,2,1,0}:"$2"; do
		[[ $model != *: ]] || continue
		printf '[%s]\ndtoverlay=%s\n' "${model%:*}" "${model#*:}$inline"
		[[ -n $inline || $# == 3 || -n $2 && -n $3 ]] || printf 'dtparam=%s\n' "${@:4}"
	done
	say '[all]'
	[[ -n $inline || $# == 3 || -z $2 || -z $3 ]] || printf 'dtparam=%s\n' "${@:4}"
}

# bone_lines FILE OVERLAY: likewise. Slots 0 to 3 stand for the capes' EEPROMs.
bone_lines()
{
	local rest slot

	rest=$(without_block "$1")
	grep -qaE '^enable_uboot_overlays=1[[:space:]]*$' <<<"$rest" || say enable_uboot_overlays=1
	for slot in uboot_overlay_addr{4..7} dtb_overlay; do
		if ! grep -av BB-LCD204- <<<"$rest" | grep -aE "^$slot=[^[:space:]]" >/dev/null; then
			say "$slot=/lib/firmware/$2.dtbo"
			return
		fi
	done
	die "$1 has no overlay slot left: uboot_overlay_addr4 to 7 and dtb_overlay are in use"
}
