# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Assemble a guest and boot it. Source it after common.sh.

. "$TOP/tools/demo/machine/debian.sh"

# guest_packages PACKAGE...: print a folder that holds those Debian packages,
# unpacked, for the guest's architecture. Dependencies are not followed.
guest_packages()
(
	local dir
	dir=$CACHE/guest/$DEB_ARCH-$(cksum <<<"$*" | cut -d' ' -f1)

	lock "guest-$DEB_ARCH"
	if [ ! -d "$dir" ]; then
		debian_use "$DEB_ARCH"
		rm -rf "$dir.part"
		debian_unpack "$dir.part" "$@"
		mv "$dir.part" "$dir"
	fi
	echo "$dir"
)

# guest_program NAME SOURCE_OR_FLAG...: compile a static /bin/NAME.
guest_program()
{
	"${CROSS_COMPILE}gcc" -O2 -Wall -Wextra -Werror -static -s -o "$ROOT/bin/$1" "${@:2}" ||
		die "cannot build $1 for the guest"
}

# guest_root NAME: start a root file system in $ROOT, with busybox, and with what the
# folder $MODULES has in /modules. The caller may then change what this sets.
guest_root()
{
	local busybox=${BUSYBOX:-}

	need cpio device-tree-compiler
	GUEST=$BUILD/guest/$1
	ROOT=$GUEST/root
	rm -rf "$GUEST"
	mkdir -p "$ROOT"/{bin,dev,etc,proc,sys,modules,lib}
	mkdir -m 1777 "$ROOT/tmp"

	if [ -z "$busybox" ]; then
		busybox=$(guest_packages busybox-static) || exit
		busybox=$(find "$busybox" -type f -path '*/bin/busybox')
	fi
	install "$busybox" "$ROOT/bin/busybox"
	install "$TOP/tools/demo/machine/init.sh" "$ROOT/init"
	printf '%s\n' root:x:0:0::/tmp:/bin/sh nobody:x:65534:65534::/tmp:/bin/sh >"$ROOT/etc/passwd"
	find "$MODULES" -name '*.ko' -exec cp -t "$ROOT/modules" {} +

	# One instruction is one nanosecond, and idle time passes at once.
	QEMU_CLOCK=(-smp 1 -icount 'shift=0,sleep=off')
	QEMU_ARM64_CPU=cortex-a53 KERNEL_ARGS='' GUEST_TREE=$TOP/kunit/sim/boards.dtsi
}

# guest_begin_packaged NAME FLAVOUR: the same, for that flavour of Debian's own Linux 6.12.
# Where there is a device tree, it has a display on the first board.
guest_begin_packaged()
{
	local machine=$TOP/tools/demo/machine headers

	case $2 in amd64) use_arch x86_64 ;; armmp) use_arch arm ;; *) use_arch arm64 ;; esac
	need libelf1
	headers=$("$machine/packaged.sh" headers 6.12 "$2") || exit
	KERNEL=$("$machine/packaged.sh" image 6.12 "$2") || exit
	KERNEL_FILE=$(echo "$KERNEL"/boot/vmlinuz-*)
	MODULES=$("$machine/modules.sh" "${KERNEL_FILE##*/vmlinuz-}" \
		-C "$headers"/usr/src/linux-headers-*-common O="$(echo "$headers"/usr/src/*-"$2")" \
		CROSS_COMPILE="$CROSS_COMPILE" CONFIG_DEBUG_INFO_BTF_MODULES=) || exit
	guest_root "$1-$2"
	"${CROSS_COMPILE}strip" --strip-debug "$ROOT"/modules/*.ko
	GUEST_TREE=$machine/display.dtsi KERNEL_ARGS=cryptomgr.notests
}

# guest_pack SCRIPT: make $GUEST/initrd, in which SCRIPT is what runs.
guest_pack()
{
	cp "$1" "$ROOT/main"
	(cd "$ROOT" && find . | cpio --quiet -o -H newc -R 0:0) >"$GUEST/initrd"
}

# guest_command SCRIPT: pack the guest, and set QEMU to the command that boots it.
guest_command()
{
	# Print the whole log, and stop.
	local on_crash='oops=panic panic_print=32 panic=-1' console=ttyAMA0

	guest_pack "$1"
	# shellcheck disable=SC2153 # use_arch sets it
	case $ARCH in
	arm64) QEMU=(qemu-system-aarch64 -M virt -cpu "$QEMU_ARM64_CPU") ;;
	arm) QEMU=(qemu-system-arm -M 'virt,highmem=off' -cpu cortex-a15) ;;
	x86_64) QEMU=(qemu-system-x86_64) console=ttyS0 ;;
	esac
	QEMU+=(-m 512 -nodefaults -display none -no-reboot "${QEMU_CLOCK[@]}")

	if [ "$ARCH" = x86_64 ]; then
		need qemu-system-x86
	else
		need qemu-system-arm
		"${QEMU[@]}" -machine dumpdtb="$GUEST/virt.dtb" 2>"$GUEST/dumpdtb.log" ||
			die "QEMU does not start: $(cat "$GUEST/dumpdtb.log")"
		# Without its random seeds, one run is like the next.
		{
			dtc -q -I dtb "$GUEST/virt.dtb" | grep -v -e rng-seed -e kaslr-seed
			cat "$GUEST_TREE"
		} | dtc -q -@ -i "$TOP" -o "$GUEST/guest.dtb" -
		QEMU+=(-dtb "$GUEST/guest.dtb")
	fi
	QEMU+=(-kernel "$KERNEL_FILE" -initrd "$GUEST/initrd"
		-append "console=$console loglevel=1 log_buf_len=8M $on_crash $KERNEL_ARGS")
}

# guest_verdict LOG: fail, and say why, unless the guest ran to its end with no
# complaint from the kernel.
guest_verdict()
{
	local trouble='WARNING:|BUG:|Oops|Internal error|Kernel panic|UBSAN:|Call trace:|Backtrace:'

	trouble+='|INFO: (task|rcu|trying)|kmemleak: [0-9]+ new|OF: ERROR|cut here'
	if grep -aE -m 1 -A 40 "$trouble" "$1"; then
		echo "the kernel complained; see $1"
		return 1
	fi
	if ! grep -aq '^guest: finished with status 0$' "$1"; then
		tail -n 20 "$1"
		echo "the guest hung or its script failed; see $1"
		return 1
	fi
}

# guest_boot SCRIPT [SECONDS]: run SCRIPT in the guest, with the console in $GUEST/log.
guest_boot()
{
	guest_command "$1"
	timeout --foreground -k 5 "${2:-600}" "${QEMU[@]}" -serial stdio </dev/null 2>&1 |
		stdbuf -oL tr -d '\r' >"$GUEST/log" || true
}
