#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Install the last commit on a real Debian, reboot, use it, upgrade and remove it.
# Each boot runs the tests under its name in guest.sh, on a snapshot of an earlier
# boot's disk. BOOTS='NAME...' repeats just those, on the last run's snapshots.
set -euo pipefail
. "$(dirname "$0")/../../lib/common.sh"
. "$LIB/qemu.sh"
. "$LIB/host.sh"
. "$HERE/key.sh"

RELEASES=(47148a5 3e1a453 27b7332)
OUT=$BUILD/debian
SHARE=$OUT/share
MACHINE=(qemu-system-aarch64 -M virt -cpu cortex-a53 -m 2048 -nodefaults -display none)
BOOT_ARGS=(console=ttyAMA0 root=/dev/vda quiet panic=-1 systemd.default_timeout_start_sec=600
	# The image lacks this module.
	systemd.mask={systemd-binfmt.service,proc-sys-fs-binfmt_misc.automount}
	# These are slow to emulate.
	mitigations=off norandmaps init_on_alloc=0)

# export_tree COMMIT FOLDER
export_tree()
{
	rm -rf "$2"
	mkdir -p "$2"
	git -C "$SHARE/lcd204.git" archive "$1" | tar -x -C "$2"
}

# build_against KERNEL FOLDER: build the modules there, and print a folder that keeps the result.
build_against()
{
	local kept

	kept=$image/objects/$1-$(source_key "$2")
	if [ ! -d "$kept" ]; then
		make -s -j"$JOBS" -C "$image/headers/usr/src/linux-headers-$1" M="$2" \
			CC="${CROSS_COMPILE}gcc" CONFIG_DEBUG_INFO_BTF_MODULES= modules >&2 ||
			die "$2 does not build for Linux $1"
		mkdir -p "$kept.part"
		(cd "$2" && find . \( -name '*.o' -o -name '*.ko' \) -exec cp --parents -t "$kept.part" {} +)
		mv "$kept.part" "$kept"
	fi
	echo "$kept"
}

# precompile COMMIT KERNEL: for gcc.sh in the guest.
precompile()
{
	local objects

	export_tree "$1" "$OUT/tree"
	find "$OUT/tree" -mindepth 1 -maxdepth 1 ! -name driver ! -name Kbuild -exec rm -r {} +
	objects=$(build_against "$2" "$OUT/tree")
	cp -r "$objects" "$SHARE/objects"
}

# tools COMMIT: for gcc.sh too.
tools()
{
	local kept

	export_tree "$1" "$OUT/tree"
	kept=$image/objects/tools-$(source_key "$OUT/tree")
	if [ ! -d "$kept" ]; then
		CC=${CROSS_COMPILE}gcc "$OUT/tree/tools/install/stage.sh" "$OUT/tree/staged" /usr/local >&2
		mkdir -p "$kept.part"
		find "$OUT/tree/staged" -type f \( -name lcd204.so -o \
			-regex '.*/lcd204\(ctl\|-setup\|-start\)' -perm -u+x \) -exec cp -t "$kept.part" {} +
		mv "$kept.part" "$kept"
	fi
	cp -r "$kept" "$SHARE/objects"
}

# model KERNEL: build the simulated boards.
model()
{
	local objects

	export_tree HEAD "$OUT/tree"
	objects=$(build_against "$1" "$OUT/tree/kunit")
	cp "$objects/lcd204-sim.ko" "$OUT/early/board/$1.ko"
}

# packages COMMIT NAME: what "make deb" would build on a board.
packages()
{
	local kept

	kept=$image/debs/$(git -C "$SHARE/lcd204.git" rev-parse "$1^{tree}")
	if [ ! -d "$kept" ]; then
		export_tree "$1" "$OUT/deb/lcd204"
		(cd "$OUT/deb/lcd204" && env -u ARCH -u CROSS_COMPILE DEB_BUILD_OPTIONS=noautodbgsym \
			LD_LIBRARY_PATH=/usr/aarch64-linux-gnu/lib \
			dpkg-buildpackage --no-sign -b -d -a arm64) >"$OUT/deb.log" 2>&1 ||
			die "the packages do not build; see $OUT/deb.log"
		mkdir -p "$kept"
		mv "$OUT"/deb/*.deb "$kept"
	fi
	cp -r "$kept" "$SHARE/$2"
}

prepare()
{
	local kernel commit

	[ -n "${BOOTS:-}" ] || rm -rf "$OUT"
	rm -rf "$SHARE"
	mkdir -p "$SHARE/objects" "$OUT/early/board"
	git -c safe.directory='*' clone -q --bare "file://$TOP" "$SHARE/lcd204.git"
	cp "$HERE"/{guest,displays,system,gcc,key}.sh "$LIB"/{check,model,ctl}.sh "$image"/{first,second} "$SHARE"
	# shellcheck disable=SC2016 # the guest's shell expands it
	printf '%s\n' '#!/bin/sh' 'exec bash /mnt/guest.sh $(sed "s/.* tests=//" /proc/cmdline) >/dev/console 2>&1' |
		install /dev/stdin "$SHARE/main"
	for kernel in "$(<"$image/first")" "$(<"$image/second")"; do
		model "$kernel"
		precompile HEAD "$kernel"
	done
	tools HEAD
	packages HEAD packages
	for commit in "${RELEASES[@]}"; do
		[ -n "$released" ] || break
		precompile "$commit" "$(<"$image/first")"
		tools "$commit"
		packages "$commit" "$commit"
	done
	[ -z "${LCD204_GUEST_COMPILES:-}" ] || rm -r "$SHARE/objects"

	"${CROSS_COMPILE}gcc" -O2 -static -o "$SHARE/answer" "$HERE/../../guide/user.c" \
		"${VIEWER_ROMS[@]}"
	install "$(find "$(guest_packages busybox-static)" -type f -path '*/bin/busybox')" \
		"$OUT/early/board/busybox"
	install "$HERE/board.sh" "$OUT/early/board/init"
	(cd "$OUT/early" && find board | cpio --quiet -o -H newc -R 0:0) >"$OUT/early.cpio"
	"${MACHINE[@]}" -machine dumpdtb="$OUT/virt.dtb" 2>/dev/null
	qemu-img create -q -f qcow2 -F raw -b "$image/disk" "$OUT/new.qcow2"
	cp "$image/vmlinuz" "$OUT/new.vmlinuz"
	cp "$image/initrd.img" "$OUT/new.initrd.img"
}

# tree BOARD: print QEMU's tree with the simulated boards. board.sh fits their backpacks.
#
#   pi          claims to be a Pi 4, and has the first board's adapter as its header's bus
#   pi-display  is a Pi 4 with the node that its firmware would add, on the simulated lines
#   backpacks   is a board that lcd204-setup does not know, with two backpacks
#   swapped     is the same, but each backpack's bus has the other's number
#   pins        is the same as backpacks, but the first module is on GPIO lines
tree()
{
	dtc -q -I dtb "$OUT/virt.dtb"
	if [ "$1" = pi ]; then
		cat <<-END
			/ { i2c@fe804000 {
				compatible = "lcd204-test-board";
				reg = <0 0xfe804000 0 0x1000>;
				index = <0>;
				bare { #address-cells = <1>; #size-cells = <0>; };
			}; };
		END
	else
		cat "$TOP/kunit/sim/boards.dtsi"
		# Versions 1.0 and 1.1 take any rail that is called "vdd", and cut it when they are unloaded.
		echo '&sim0_vdd { regulator-name = "vdd0"; };'
	fi
	[[ $1 != pi?(-display) ]] || echo '/ { compatible = "raspberrypi,4-model-b", "brcm,bcm2711"; };'
	[ "$1" != swapped ] || echo '/ { aliases { i2c3 = &sim0_bare; i2c1 = &sim1_bare; }; };'
	[ "$1" != pi-display ] || cat <<-END
		/ { display {
			compatible = "sitronix,st7066u";
			data-gpios = <$(printf ' &sim0 %d 0' {0..7})>;
			rs-gpios = <&sim0 8 0>;
			rw-gpios = <&sim0 9 0>;
			enable-gpios = <&sim0 10 0>;
			backlight-gpios = <&sim0 11 0>;
		}; };
	END
}

# boot NAME EARLIER_BOOT BOARD [KERNEL_ARGUMENT]: print its results, and say on standard error
# that it has ended.
boot()
{
	local log=$OUT/$1.log start=$SECONDS

	[[ " ${BOOTS:-$1} " == *" $1 "* ]] || return 0
	tree "$3" | dtc -q -o "$OUT/$1.dtb" -
	qemu-img create -q -f qcow2 -F qcow2 -b "$OUT/$2.qcow2" "$OUT/$1.qcow2"
	cat "$OUT/early.cpio" "$OUT/$2.initrd.img" >"$OUT/$1.early"

	timeout --foreground -k 5 3600 "${MACHINE[@]}" -no-reboot -serial stdio \
		-dtb "$OUT/$1.dtb" -kernel "$OUT/$2.vmlinuz" -initrd "$OUT/$1.early" \
		-drive "file=$OUT/$1.qcow2,if=virtio,cache=unsafe" \
		-virtfs "local,path=$SHARE,mount_tag=share,security_model=none" \
		-virtfs "local,path=$image/packages,mount_tag=packages,security_model=none,readonly=on" \
		-append "${BOOT_ARGS[*]} ${4:-} rdinit=/board/init board=$3 tests=$1" \
		</dev/null 2>&1 | stdbuf -oL tr -d '\r' >"$log" || true

	grep -aE '^(ok - |not ok - |skip - |# )' "$log" || true
	check "boot '$1': the guest finishes and its kernel is content" guest_verdict "$log"
	say "slow/debian: boot '$1' has ended after $((SECONDS - start)) s:" \
		"$(grep -ac '^ok - ' "$log") ok, $(grep -ac '^not ok - ' "$log") not ok"
	# The guest's choice of kernel, as a boot loader would find it.
	mv "$SHARE/$1".{vmlinuz,initrd.img} "$OUT"
}

# series BOOT:BOARD[:KERNEL_ARGUMENT]...: each boot has the disk that the one before has left.
series()
{
	local earlier=clone_installs each name board argument

	for each; do
		IFS=: read -r name board argument <<<"$each"
		boot "$name" "$earlier" "$board" "$argument"
		earlier=$name
	done
}

# branch BOOT...: run that series in the background, once there is room for it.
branch()
{
	[ "$(jobs -rp | wc -l)" -lt "$JOBS" ] || wait -n
	results+=("$OUT/${1%%:*}.results")
	{ series "$@" & wait $! || echo "not ok - after ${1%%:*}: a boot broke off"; } >"${results[-1]}" &
}

if [ "$(id -u)" != 0 ] || ! unshare --mount true 2>/dev/null; then
	skip 'a real Debian system' 'bootstrapping it needs root, and mount namespaces'
	exit
elif [ ! -e "$TOP/.git" ]; then
	skip 'a real Debian system' 'this is not a git checkout'
	exit
fi
use_arch arm64
need qemu-system-arm qemu-utils cpio device-tree-compiler git build-essential debhelper dh-dkms \
	ncurses-bin libelf1
image=$("$HERE/image.sh")
released=$(git -c safe.directory='*' -C "$TOP" rev-parse -q --verify "${RELEASES[0]}^{commit}") || true
prepare

boot clone_installs new pi
results=()
if [ -n "$released" ]; then
	branch {clone_upgrades,packages_upgrade,packages_install,packages_work}:pi-display
	# The blacklist is how an owner gets past version 1.2.0's module where that crashes.
	branch conf_release:backpacks conf_clone_upgrades:backpacks:module_blacklist=lcd204 \
		conf_packages_upgrade:swapped conf_survives:backpacks
	branch rule_packages_upgrade:swapped rule_survives:backpacks
else
	skip 'upgrading from each release' 'this checkout lacks the released commits'
	branch packages_install:pi packages_work:pi-display
fi
branch clone_works:pi-display second_kernel:pi-display
branch backpack_installs:backpacks backpack_works:backpacks buses_swap:swapped pins_work:pins
wait
cat "${results[@]}"
