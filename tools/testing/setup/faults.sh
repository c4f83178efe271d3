# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # root and config are install/setup.sh's
#
# lcd204-setup, built against musl, under faults.c. Source it after common.sh.

. "$LIB/host.sh"
. "$LIB/../install/setup.sh"

BUILT=$BUILD/boards/$(realpath --relative-to="$LIB/.." "$HERE" | tr / -)
SETUP=$BUILT/sbin/lcd204-setup

# musl_make FOLDER TARGET...: musl brings no headers of the kernel's, so it gets this machine's.
musl_make()
{
	mkdir -p "$BUILT/include"
	ln -sfn -t "$BUILT/include" /usr/include/{linux,asm-generic,"$(gcc -print-multiarch)/asm"}
	make -s -C "$TOP/tools/$1" O="$BUILT/sbin" CC=musl-gcc CFLAGS='-O0 -Werror' \
		CPPFLAGS="-isystem $BUILT/include" LDFLAGS=-static "${@:2}"
}

prepare_faults()
{
	need make gcc musl-tools linux-libc-dev cpp device-tree-compiler
	check 'lcd204-setup and lcd204-start build against musl' musl_make setup all
	"$TOP/tools/install/overlays.sh" "$BUILT/share/lcd204/overlays"
	cp "$TOP"/dts-overlays/*.dts[io] "$BUILT/share/lcd204/overlays"
	host_program faults -Wno-unused-parameter "$LIB/../setup/faults.c"
	# Each of the thousands of runs syncs its files.
	OUT=$(mktemp -d -p /dev/shm 2>/dev/null || mktemp -d)
	trap 'rm -rf "$OUT"' EXIT
}

# loader KIND: set root to a system that boots so, and config to the file that gets the block.
loader()
{
	case $1 in
	pi) pi_system $'[pi4]\r\na=1' ;;
	bone) bone_system ;;
	debian) pi_system $'# See /etc/default/raspi-firmware-custom\n' ;;
	ubuntu)
		pi_system $'os_prefix=current/\ninclude more.txt\n'
		install -D -m 644 /dev/null "${config%/*}/current/overlays/README"
		echo a=1 >"${config%/*}/more.txt"
		mkdir "$root/etc/flash-kernel"
		;;
	volumio)
		pi_system $'include userconfig.txt\n'
		config=${config%/*}/userconfig.txt
		echo a=1 >"$config"
		;;
	none) system /boot/extlinux/extlinux.conf $'default a\n' pine64,rockpro64 ;;
	esac
}

# survives_faults KIND OPTION...: the system has a display on pins and one on I2C, unless the
# action is to add the first. Before --apply, the file is edited by hand.
survives_faults()
{
	local owners first=4bit second=addr=0x27,name=b

	loader "$1"
	owners=$(cksum <"$config")
	[ "$1" != none ] || first=i2c_bus=3 second+=,i2c_bus=4
	if [[ $2 != --@(add|enable) ]]; then
		setup --add $first
		setup --add $second
	fi
	[ "$2" != --apply ] || sed -i s/20x4/16x2/ "$root/etc/lcd204.conf"
	"$HOST_BIN/faults" "$root" "$SETUP" "${@:2}" | tee -a "$BUILT/runs"
	# Every file was the old or the new one throughout, and the new has all the owner's bytes.
	setup --purge
	same "$(cksum <"$config")" "$owners"
}

check_faults()
{
	if grep -qw user_notif /proc/sys/kernel/seccomp/actions_avail; then
		check "a failure or a kill at each system call: $*" survives_faults "$@"
	else
		skip "a failure or a kill at each system call: $*" "it needs seccomp's notifications"
	fi
}
