# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2153,SC2154 # common.sh and systems.sh set these
#
# lcd204-setup, built against musl, under faults.py. Source it after common.sh.

. "$LIB/../install/systems.sh"

BUILT=$BUILD/boards/$(realpath --relative-to="$LIB/.." "$HERE" | tr / -)
SETUP=$BUILT/sbin/lcd204-setup

# musl brings no headers of the kernel's, so it gets this machine's.
builds_with_musl()
{
	mkdir -p "$BUILT/include"
	ln -sfn -t "$BUILT/include" /usr/include/{linux,asm-generic,"$(gcc -print-multiarch)/asm"}
	make -s -C "$TOP/tools/setup" O="$BUILT/sbin" CC=musl-gcc CFLAGS='-O0 -Werror' \
		CPPFLAGS="-isystem $BUILT/include" LDFLAGS=-static
}

prepare_faults()
{
	need make gcc musl-tools linux-libc-dev cpp device-tree-compiler strace python3
	check 'lcd204-setup and lcd204-start build against musl' builds_with_musl
	"$TOP/tools/install/overlays.sh" "$BUILT/share/lcd204/overlays"
	cp "$TOP"/dts-overlays/*.dts[io] "$BUILT/share/lcd204/overlays"
	# Each of the thousands of runs syncs its files.
	OUT=$(mktemp -d -p /dev/shm 2>/dev/null || mktemp -d)
	trap 'rm -rf "$OUT"' EXIT
}

# loader KIND: set root to a system that boots so, and config to the file that gets the block.
loader()
{
	case $1 in
	pi) system pi $'[pi4]\r\na=1' ;;
	bone) system bone ;;
	debian) system pi $'# See /etc/default/raspi-firmware-custom\n' ;;
	ubuntu)
		system pi $'os_prefix=current/\ninclude more.txt\n'
		install -D -m 644 /dev/null "$boot/current/overlays/README"
		echo a=1 >"$boot/more.txt"
		mkdir "$root/etc/flash-kernel"
		;;
	volumio)
		system pi $'include userconfig.txt\n'
		config=$boot/userconfig.txt
		echo a=1 >"$config"
		;;
	none) system extlinux $'default a\n' && compatible pine64,rockpro64 ;;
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
	[ "$2" != --apply ] || sed -i s/20x4/16x2/ "$conf"
	"$LIB/../setup/faults.py" "$root" "$SETUP" "${@:2}" | tee -a "$BUILT/runs"
	# Every file was the old or the new one throughout, and the new has all the owner's bytes.
	setup --purge
	same "$(cksum <"$config")" "$owners"
}

check_faults()
{
	check "a failure or a kill at each system call: $*" survives_faults "$@"
}
