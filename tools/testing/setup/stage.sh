#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# lcd204-setup against musl, under faults, under a fuzzer, and on a small running system.
# FUZZ_RUNS says how many inputs the fuzzer tries. The stage "install" has its other tests.
set -euo pipefail
shopt -s extglob
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/qemu.sh"
. "$HERE/faults.sh"

# The new file is on the disk before it has the name, and has the name before the old one is let go.
syncs_in_order()
{
	loader bone
	strace -y -o "$OUT/calls" -e trace=write,fsync,close,/rename "$SETUP" --root "$root" --enable
	same "$(sed -nE 's|^([a-z]+)[^/]*/.*/(uEnv.txt(.lcd204-new)?\|boot)[>"].*|\1:\2|p' "$OUT/calls" |
		sed 's/renameat/rename/; s/uEnv.txt.lcd204-//' | tail -n 7 | xargs)" \
		'close:boot rename:uEnv.txt fsync:boot close:boot fsync:uEnv.txt close:uEnv.txt close:uEnv.txt'
	same "$(grep -oP '^\w+(?=.*/uEnv.txt.lcd204-new>)' "$OUT/calls" | xargs)" 'write fsync close'
}

# seed BOARD WORDS: the system's files are an input for each action.
seed()
{
	local action file

	for action in 0 1 2 3 4 5; do
		{
			printf '%b' "\\0$1\\0$action"
			for file in "$root/etc/lcd204.conf" "$config" "$root"/etc/udev/rules.d/61-lcd204{,-i2c}.rules \
				"$root/lib/firmware/BB-LCD204-CUSTOM-00A0.dtbo"; do
				[ ! -e "$file" ] || cat "$file"
				printf '~'
			done
			printf %s "$2"
		} >"$(mktemp -p "$OUT/seeds")"
	done
}

fuzzer_finds_nothing()
{
	local sources=("$TOP"/tools/setup/{text.c,words.c,plan/*.c,read/!(root).c} "$TOP/tools/lib/conf-line.c")

	# shellcheck disable=SC2016,SC2046 # make expands these, to several words
	(cd "$TOP/tools/setup" && clang -g -D_GNU_SOURCE -Dfuzz_one=LLVMFuzzerTestOneInput \
		-DPARAMETER_LIST="\"$BUILT/share/lcd204/overlays/parameters\"" -fno-sanitize-recover=all \
		-fsanitize=fuzzer,address,undefined -o "$BUILT/fuzzer" "$HERE/fuzz.c" "${sources[@]}" \
		$(make -s -f ../lib/lib.mk --eval 'all: ; @echo $(includes) $(borrowed)'))
	mkdir "$OUT/seeds"
	loader pi
	setup --add "4bit,$LONG"
	setup --add name=b,addr=0x3f
	seed 1 'addr=0x20 overlay size=16×2'
	rm "$root"/etc/{lcd204.conf,udev/rules.d/*}
	echo 'ACTION=="add", KERNEL=="i2c-5", ATTR{new_device}="lcd204-16x2 0x27"' \
		>"$root/etc/udev/rules.d/61-lcd204-i2c.rules"
	seed 2 bus=i2c0
	loader bone
	setup --add 4bit,size=16x2
	seed 4 font_rom=a02
	rm "$root/etc/lcd204.conf"
	seed 4 tty
	printf '"%s"\n' '\x0d' '[all]' '[none]' 'include userconfig.txt' os_prefix=a/ dtparam=i2c_arm=on \
		'# Added by lcd204-setup:' '# End of lcd204-setup.' '\xef\xbb\xbf' >"$OUT/dictionary"
	"$BUILT/fuzzer" -seed=204 -runs="${FUZZ_RUNS:-1500}" -dict="$OUT/dictionary" -timeout=20 \
		-artifact_prefix="$BUILT/" "$OUT/seeds"
}

need clang libclang-rt-dev
prepare_faults
check_faults bone --enable
check 'a boot file is synced in the order that FAT needs' syncs_in_order
check 'the fuzzer finds no crash, no line lost and no plan unfinished' fuzzer_finds_nothing

guest_begin setup
make -s -C "$TOP/tools/setup" O="$BUILD/setup-$ARCH" CC="${CROSS_COMPILE}gcc" CFLAGS='-O0 -Werror' \
	LDFLAGS='-static -s' DESTDIR="$ROOT" PREFIX=/usr install 2>"$GUEST/build.log" ||
	die "$(cat "$GUEST/build.log")"
guest_test "$HERE/guest.sh"
