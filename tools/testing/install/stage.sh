#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# make install and make uninstall with DESTDIR, and lcd204-setup.
set -euo pipefail
shopt -s extglob
. "$(dirname "$0")/../lib/common.sh"
. "$HERE/systems.sh"
. "$HERE/table.sh"
. "$HERE/setup.sh"
. "$HERE/released.sh"
. "$LIB/boards/isolated.sh"

OUT=$BUILD/boards/install
SETUP=$OUT/staged/opt/lcd/sbin/lcd204-setup
OVERLAYS=$OUT/staged/opt/lcd/share/lcd204/overlays
unset BOARD WIRING PARAMS ENABLE PREFIX DESTDIR

# The tools are only copied about here, so each is compiled once, and unoptimised.
make_compiler()
{
	install /dev/stdin "$OUT/cc" <<-'END'
		#!/bin/bash
		[[ $* =~ (.*)-o\ ([^ ]*)(.*) ]] || exec cc "$@"
		kept=$0-$(cksum <<<"${BASH_REMATCH[1]}${BASH_REMATCH[3]}" | tr -d ' ')
		[ -e "$kept" ] || { cc "$@" && cp "${BASH_REMATCH[2]}" "$kept"; } || exit
		cp "$kept" "${BASH_REMATCH[2]}"
	END
}

run_make()
{
	CC=$OUT/cc CFLAGS=-O0 make -s -C "${TREE:-$TOP}" DESTDIR="$root" "$@"
}

staging_has_everything()
{
	local version

	root=$OUT/staged
	version=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$TOP/dkms.conf")
	# This is a tree in which the module has been built.
	mkdir "$OUT/built"
	tar -c -C "$TOP" --exclude=./{build,.git,kunit,tools/testing} . | tar -x -C "$OUT/built"
	touch "$OUT"/built/{lcd204.mod.c,driver/{core.o,lcd204.mod.c}}
	umask 077
	contains "$(TREE=$OUT/built run_make install BOARD=pi5 PREFIX=/opt/lcd/)" dtoverlay=lcd204-pi5
	cd "$root"
	ls opt/lcd/{bin/lcd204ctl,lib/lcd204/lcd204.so,share/man/man{1/lcd204ctl.1,8/lcd204-setup.8}} \
		etc/udev/rules.d/60-lcd204.rules boot/firmware/overlays/lcd204-pi5.dtbo \
		"usr/src/lcd204-$version"/{dkms.conf,Kbuild,driver/terminal/screen.c}
	same "$(find . ! -type l ! -perm -o+r)" ''
	same "$(opt/lcd/bin/lcd204ctl check 'bus=HEADER size=16×2 # hall')" bus=header,addr=0x27,size=16x2
	same "$(PYTHONPATH=$root$(<usr/lib/python3/dist-packages/lcd204.pth) python3 -c \
		'import sys; sys.dont_write_bytecode = False; import lcd204; print(lcd204.__path__[0])')" \
		"$root/opt/lcd/lib/lcd204/python/lcd204"
	ls opt/lcd/lib/lcd204/python/lcd204/__pycache__/*.pyc
	same "$(find usr/src -name '*.o' -o -name '*.mod.c')" ''
}

# stops_at PATH TEXT COMMAND...: while the command has replaced PATH, make uninstall says that.
stops_at()
{
	mv "$root$1" "$OUT/aside"
	"${@:3}" "$root$1"
	refuses_untouched "$2" run_make uninstall
	rm -r "$root$1"
	mv "$OUT/aside" "$root$1"
}

uninstall_stops()
{
	stops_at /var/lib/lcd204/installed 'cannot read' mkdir
	stops_at /var/lib/lcd204/installed 'never writes' cp <(echo 'file /../other')
	stops_at /boot/firmware mounted mkdir
	grep -v Added "$config" >"$OUT/unmarked"
	stops_at /boot/firmware/config.txt 'lost its line' cp "$OUT/unmarked"
	stops_at /usr/local/bin outside ln -s "$OUT/aside"
}

installing_twice_and_uninstalling()
{
	local before after

	system pi
	mkdir -p "$root/usr/local/bin"
	echo mine >"$root/usr/local/bin/other"
	before=$(snapshot)
	run_make install ENABLE=1 WIRING=4bit PARAMS=bl_pwm,font_rom=a02
	contains "$(active)" '[all] dtoverlay=lcd204,4bit,font_rom=a02,bl_pwm'
	after=$(snapshot)

	# As if an earlier version had had one more file.
	touch "$root/usr/local/bin/lcd204-old"
	echo 'file /usr/local/bin/lcd204-old' >>"$root/var/lib/lcd204/installed"
	run_make install ENABLE=1
	same "$(snapshot)" "$after"

	uninstall_stops
	run_make uninstall
	same "$(snapshot)" "$before"
	contains "$(run_make uninstall)" nothing
}

install_refuses_before_it_writes()
{
	system rock
	refuses_untouched BOARD=NAME run_make install ENABLE=1
	refuses_untouched 'ENABLE must' run_make install BOARD=bbb ENABLE=maybe
	refuses_untouched 'PREFIX must' run_make install BOARD=bbb PREFIX=local
	ln -s "$OUT" "$root/usr"
	refuses_untouched outside run_make install
}

missing_tools_are_named()
{
	mkdir -p "$OUT/busybox"
	printf '#!/bin/sh\nexit 1\n' | install /dev/stdin "$OUT/busybox/find"
	system pi
	PATH=$OUT/busybox:$PATH refuses 'install these first: findutils' run_make install
	# shellcheck disable=SC2016 # that shell's argument
	refuses 'equivalents: dkms' bash -c '. "$0"; PATH=/nowhere; need dkms:dkms' "$TOP/tools/install/common.sh"
}

arch_has_its_initramfs_rebuilt()
{
	root=$(mktemp -d "$OUT/arch.XXXXXX")
	install -D /dev/stdin "$root/modules/6.12.1-arch1-1/pkgbase" <<<linux-lts
	install -D /dev/null "$root/boot/initramfs-linux-lts.img"
	install -D /dev/null "$root/etc/mkinitcpio.d/linux-lts.preset"
	install -D /dev/stdin "$root/etc/modprobe.d/a.conf" <<<'options lcd204 boot_message="a"'
	mkdir "$root/bin"
	ln -s "$(command -v cat)" "$(command -v grep)" "$(type -P true)" "$root/bin"
	mv "$root/bin"/{true,depmod}
	ln -s "$(type -P echo)" "$root/bin/mkinitcpio"
	sed -E "s# /lib/# /#; s#([ \"])/(modules|boot|etc)/#\1$root/\2/#g" \
		"$TOP/tools/install/initramfs.sh" >"$root/script"
	same "$(PATH=$root/bin /bin/sh "$root/script")" '-p linux-lts'
}

staging_is_emptied()
{
	root=$OUT/staged
	run_make uninstall
	same "$(ls -A "$root")" ''
}

need make gcc libc6-dev cpp device-tree-compiler ncurses-bin shellcheck kmod bsdutils git python3
rm -rf "$OUT"
mkdir -p "$OUT"
make_compiler

check 'shellcheck: the scripts whose names lack .sh' shellcheck -x -P SCRIPTDIR \
	"$TOP"/{tools/install/dracut.conf,debian/*.{postinst,prerm,postrm}}
check 'make install fills DESTDIR, under any PREFIX and umask' staging_has_everything
check 'a second install changes nothing, and uninstall leaves nothing' installing_twice_and_uninstalling
for test in install_refuses_before_it_writes missing_tools_are_named arch_has_its_initramfs_rebuilt \
	boot_files_round_trip a_filter_is_closed_however_it_is_written every_other_byte_stays \
	the_overlays_carry_the_words a_block_that_dietpi_took_apart_is_mended runs_never_interleave; do
	check "${test//_/ }" "$test"
done
for table in boards buses choices conf plans; do
	check_table $table.txt
done
if unshare --map-root-user --mount true 2>/dev/null; then
	check 'a read only boot partition is refused first' a_read_only_boot_partition_is_refused_first
else
	skip 'a read only boot partition is refused first' 'it needs mount namespaces'
fi
if unpack_releases; then
	check_table released.txt
else
	skip 'upgrading from each release' 'this checkout lacks the released commits'
fi
check 'make uninstall empties DESTDIR without being told the PREFIX' staging_is_emptied
check_isolated 'udev gives the group the device and its controls, and nothing else' udev
check_isolated "each system's package for later kernels' headers is asked for" later-headers
check_isolated 'a kernel without headers, or too old, is refused' no-headers
check_isolated 'a 32-bit kernel is advised only if the boot partition has it' mixed-system
