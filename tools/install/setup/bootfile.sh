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

# without_block FILE: print FILE less what add_block put there. Lines that others
# have put between the markers stay. So does a setting of ours that later lines
# have come to rely on, such as the [all] that ends a model's section.
without_block()
{
	local lines line text inside='' ours='' held='' since='' out=''

	[ -e "$1" ] || return 0
	mapfile lines <"$1"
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
		elif [ -n "$inside" ] && [ -z "$held" ] &&
			[[ $text == '[all]' || $text == enable_uboot_overlays=1 ]]; then
			out+=$since held=$line since=''
		elif [[ $text =~ ^[[:space:]]*(#|$) ]]; then
			since+=$line
		else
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

# pi_lines FILE OVERLAY PARAMETER...: print the lines that load OVERLAY at the end of FILE.
pi_lines()
{
	local IFS=, last

	last=$(without_block "$1" | grep -aE '^[[:space:]]*(\[|include )' | tail -n 1) || true
	[[ -z $last || $last == *'[all]'* ]] || say '[all]'
	shift
	# The firmware cuts long lines short.
	if (($(wc -c <<<"dtoverlay=$*") < 80)); then
		say "dtoverlay=$*"
	else
		say "dtoverlay=$1"
		printf 'dtparam=%s\n' "${@:2}"
	fi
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
