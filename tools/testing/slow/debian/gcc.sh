#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The guest's gcc, with a cache, since the emulated compiler is slow. The host has
# compiled the driver against the same headers, and where DKMS has that very source,
# this hands out the host's objects. The same goes for the tools.

real=$(realpath "$0").real
for word; do
	case ${last:-}:$word in
	-o:*) output=$word ;;
	*:-Wp,-MMD,*) depends=${word#-Wp,-MMD,} ;;
	esac
	last=$word
done

case ${output:-}:$last in
*driver/*.o:*driver/*.c)
	# shellcheck source=key.sh
	. /mnt/key.sh
	top=${last%driver/*}
	# Each build has a new folder.
	[ -e "$top.key" ] || source_key "${top:-.}" >"$top.key"
	read -r key <"$top.key"
	if cp "/mnt/objects/$KERNELRELEASE-$key/${output#"$top"}" "$output" 2>/dev/null; then
		echo "$output: $last" >"$depends"
		exit
	fi
	;;
*/lcd204ctl:* | */lcd204-setup:* | */lcd204-start:* | */lcd204.so:*)
	# shellcheck source=key.sh
	. /mnt/key.sh
	! cp "/mnt/objects/tools-$(source_key "${PWD%/tools/*}")/${output##*/}" "$output" 2>/dev/null || exit 0
	;;
esac
exec "$real" "$@"
