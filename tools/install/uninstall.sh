#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# make uninstall [PURGE=1] [DESTDIR=] [BOARD=]
#
# Undo what make install recorded, whichever version, PREFIX and BOARD it had.
set -euo pipefail
. "$(dirname "$0")/common.sh"
. "$TOP/tools/install/module.sh"

use_root
case ${PURGE:-0} in
1 | y | yes) removal=--purge ;;
0 | n | no) removal=--remove ;;
*) die "PURGE must be 1 or 0, not '$PURGE'" ;;
esac
[ -d "$root/" ] || die "there is no folder $root"
read_record
if [ -z "$record" ]; then
	stay_inside /etc/lcd204.conf
	[ "$removal" = --remove ] || installed lcd204 || rm -f "$root/etc/lcd204.conf"
	say "make install has put nothing in ${root:-this system}."
	exit
fi
mapfile -t files < <(recorded file)
mapfile -t dirs < <(recorded dir | sort -r)
stay_inside "${files[@]}" "${dirs[@]}"

# The installed lcd204-setup may be an earlier version's, another machine's, or gone.
setup=$root$(recorded file | sed -n '\|/sbin/lcd204-setup$|h; $ { x; p }')
if [ -L "$setup" ] || [ "$("$setup" --version 2>/dev/null)" != "lcd204-setup $VERSION" ]; then
	work=$(mktemp -d)
	trap 'rm -rf "$work"' EXIT
	build_setup "$work"
	setup=$work/sbin/lcd204-setup
fi
"$setup" --root "$root" --board "${BOARD:-}" "$removal"
if [ -z "$root" ]; then
	if [[ -d /run/systemd/system && $record == */lcd204-pages.service* ]]; then
		systemctl --quiet disable --now lcd204-pages || say "The service lcd204-pages may still run."
	fi
	if [ -d /sys/module/lcd204 ] && ! rmmod lcd204; then
		say "The module is in use, and stays loaded until the next boot."
	fi
	for version in $(recorded dkms); do
		! command -v dkms >/dev/null || forget_module "$version"
	done
	if [ -n "$(recorded group)" ] && getent group lcd204 >/dev/null; then
		groupdel lcd204 || say "The group lcd204 stays."
	fi
fi

remove_byte_code
rm -f "${files[@]/#/"$root"}" || die "not all could be removed. Mend that, and run this again."
if [ -z "$root" ]; then
	[ ! -S /run/udev/control ] || udevadm control --reload
	# A boot message of the user's own has kept the module there until now.
	"$TOP/tools/install/initramfs.sh"
fi
# The record goes last, so that a run which breaks off can be repeated.
rm -f "$root$RECORD"{.lcd204-new,}
# A folder stays if it now holds someone else's files.
rmdir "${dirs[@]/#/"$root"}" 2>/dev/null || true
say "Removed lcd204."
