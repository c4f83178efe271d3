#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# make install [BOARD=] [WIRING=] [PARAMS=] [BUS=] [ENABLE=1] [PREFIX=] [DESTDIR=] [KVER=]
#
# With DESTDIR, only files are written, and only there. See docs/install.md.
set -euo pipefail
. "$(dirname "$0")/common.sh"
. "$TOP/tools/install/module.sh"

# record KIND NAME...: note what is about to be made, so that an install which breaks off
# can be undone too.
record()
{
	local name file=$root$RECORD draft=$root$RECORD.lcd204-new

	for name in "${@:2}"; do
		record+=$'\n'"$1 $name"
	done
	record=$(sort -u <<<"${record#$'\n'}")
	# FAT has no owners or modes to keep, and says so with an error.
	[ ! -e "$file" ] || cp -p --attributes-only "$file" "$draft" 2>/dev/null || true
	# A full disk or a power cut leaves either the old record or the new.
	if ! { cat <<<"$record" >"$draft" && sync "$draft" && mv -f "$draft" "$file"; }; then
		rm -f "$draft"
		die "cannot write $file; it is as it was"
	fi
}

start_record()
{
	local dir new=()

	for dir in /var /var/lib; do
		[ -d "$root$dir" ] || new+=("$dir")
	done
	mkdir -p "$root${RECORD%/*}"
	record dir "${new[@]}" "${RECORD%/*}"
}

# DKMS would keep a module that it built from other source under the same version number.
forget_stale_modules()
{
	local version

	for version in $(recorded dkms); do
		[ -n "$(dkms status -m lcd204 -v "$version")" ] || continue
		! diff -r {,"$stage"}"/usr/src/lcd204-$version" >/dev/null 2>&1 || continue
		say "The driver has changed; trying the new one before the old one goes"
		cp -r "$stage/usr/src/lcd204-$VERSION" "$stage/trial"
		make -s -j"$(nproc)" -C "/lib/modules/$kernel/build" M="$stage/trial" modules ||
			die "the new module did not build, so nothing has been changed"
		rm -r "$stage/trial"
		forget_module "$version"
		[ ! -d /sys/module/lcd204 ] || say "The old module stays loaded until the next boot."
	done
}

copy_files()
{
	local name new=()

	# The folders that are named here are those that lcd204-setup may make.
	for name in "${dirs[@]}" /boot{,/overlays,/firmware,/firmware/overlays} /lib{,/firmware} \
		/etc{,/modprobe.d,/udev,/udev/rules.d,/flash-kernel/dtbs}; do
		[ -d "$root$name" ] || new+=("$name")
	done
	record dir "${new[@]}"
	record file "${files[@]}"

	remove_byte_code
	while IFS= read -r name; do
		[[ ! -e $stage$name && ! -L $stage$name ]] || continue
		rm -f "$root$name"
		# A file of that name may one day be someone else's.
		record=$(grep -vxF "file $name" <<<"$record")
	done < <(recorded file)
	record file
	while IFS= read -r name; do
		[ -d "$stage$name" ] || rmdir "$root$name" 2>/dev/null || true
	done < <(recorded dir | grep /lcd204 | sort -r)
	mkdir -p "${dirs[@]/#/"$root"}"
	(cd "$stage" && cp -P --parents --remove-destination -t "$root/" "${files[@]#/}")
}

grant_access()
{
	local user=${SUDO_USER:-root}

	if ! getent group lcd204 >/dev/null; then
		record group lcd204
		groupadd --system lcd204
	fi
	if [ "$user" != root ] && [[ " $(id -nG "$user") " != *' lcd204 '* ]]; then
		usermod -a -G lcd204 "$user"
		say "Added $user to the group lcd204, from the next login on"
	fi
	[ ! -S /run/udev/control ] || udevadm control --reload
}

use_root
read_record
prefix=${PREFIX:-/usr/local}
[[ $prefix =~ ^/[[:alnum:]/._+-]*$ ]] ||
	die "PREFIX must be an absolute path of letters, digits and ._+-, not '$prefix'"
prefix=$(realpath -ms "$prefix")
kernel=${KVER:-$(uname -r)}
options=(--board "${BOARD:-}" --wiring "${WIRING:-}" --params "${PARAMS:-}" --bus "${BUS:-}")
case ${ENABLE:-0} in
1 | y | yes) options+=(--enable) ;;
0 | n | no) ;;
*) die "ENABLE must be 1 or 0, not '$ENABLE'" ;;
esac
export BOARD_HINT=BOARD=NAME BUS_HINT=BUS=NUMBER ENABLE_HINT=ENABLE=1

if [ -z "$root" ]; then
	if installed lcd204 || installed lcd204-dkms; then
		die "lcd204 is installed as a package. Use lcd204-setup, or first:" \
			"apt-get remove lcd204 lcd204-dkms"
	fi
	check_kernel "$kernel"
	command -v udevadm >/dev/null || say "There is no udev here, so only root will be able to use a display."
fi
need cc:gcc /usr/include/stdio.h:libc6-dev cpp:cpp dtc:device-tree-compiler tic:ncurses-bin

work=$(mktemp -d)
stage=$work/stage
trap 'rm -rf "$work"' EXIT
"$TOP/tools/install/stage.sh" "$stage" "$prefix"
mapfile -t dirs < <(find "$stage" -mindepth 1 -type d -printf '/%P\n')
mapfile -t files < <(find "$stage" ! -type d -printf '/%P\n')
mapfile -t earlier < <(recorded file)
stay_inside "${files[@]}" "${earlier[@]}"
setup=$stage$prefix/sbin/lcd204-setup
# A cross-compiler's program does not run here.
if ! "$setup" --version &>/dev/null; then
	build_setup "$work/host"
	cp -rn "$stage$prefix/share/lcd204/overlays" "$work/host/share/lcd204"
	setup=$work/host/sbin/lcd204-setup
fi
# A DESTDIR that is not there yet is made only once the choices have passed.
judged=$root
[ -d "$root/" ] || judged=$(mktemp -d -p "$work")
"$setup" --check --root "$judged" "${options[@]}" &>"$work/said" || { cat "$work/said" >&2 && exit 1; }
if [ -z "$root" ]; then
	get_headers "$kernel"
	need dkms:dkms
fi

start_record
[ -n "$root" ] || forget_stale_modules
copy_files
say "Installed the tools under $root$prefix and the driver's source in $root/usr/src/lcd204-$VERSION"
if [ -z "$root" ]; then
	record dkms "$VERSION"
	build_module "$kernel"
	grant_access
fi
"$setup" --root "$root" "${options[@]}"
