#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# make install and make uninstall with DESTDIR, and lcd204-setup.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$HERE/setup.sh"
. "$HERE/firmware.sh"
. "$HERE/backpack.sh"
. "$HERE/conf.sh"
. "$HERE/plan.sh"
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

	pi_system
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
	system /boot/uEnv.txt '' pine64,rockpro64
	refuses_untouched BOARD=NAME run_make install ENABLE=1
	refuses_untouched 'ENABLE must' run_make install BOARD=bbb ENABLE=maybe
	refuses_untouched 'PREFIX must' run_make install BOARD=bbb PREFIX=local
	ln -s "$OUT" "$root/usr"
	refuses_untouched outside run_make install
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
for test in install_refuses_before_it_writes boards_are_detected unknown_boards_get_the_choices \
	bad_choices_change_nothing config_txt_round_trips uenv_txt_round_trips \
	new_choices_replace_the_old the_users_edits_survive a_line_of_the_users_is_left_alone \
	debians_generated_config_keeps_the_line odd_files_are_not_damaged \
	a_card_moves_between_models \
	a_line_that_does_not_load_the_display_is_not_said_to a_filter_is_closed_however_it_is_written \
	all_that_the_driver_takes_is_passed_on removal_knows_every_parameter missing_tools_are_named \
	a_boot_message_is_kept_as_typed prefixes_are_followed included_files_count \
	unclear_layouts_are_refused a_kernel_update_keeps_the_overlay_or_is_noticed \
	a_block_that_dietpi_took_apart_is_mended \
	a_system_that_cannot_keep_an_overlay_has_none arch_has_its_initramfs_rebuilt \
	no_bus_is_guessed a_bridge_is_known_by_its_serial_number_or_port two_multiplexers_are_told_apart \
	a_pis_bus_number_is_not_taken_for_its_alias \
	displays_are_added_changed_and_deleted check_prints_the_plan a_pi_fills_in_its_bus_and_pins \
	native_modules_and_expanders_are_carried \
	a_beaglebone_has_an_overlay_for_its_own_pins the_file_may_be_edited_by_hand \
	removal_keeps_only_an_edited_file params_alone_says_what_it_drops_and_asks \
	every_other_byte_stays the_overlays_carry_the_words runs_never_interleave \
	time_grows_with_the_input a_shutdown_message_is_kept_as_typed; do
	check "${test//_/ }" "$test"
done
check_plans
if unshare --map-root-user --mount true 2>/dev/null; then
	check 'a read only boot partition is refused first' a_read_only_boot_partition_is_refused_first
else
	skip 'a read only boot partition is refused first' 'it needs mount namespaces'
fi
unpack_releases && why_not='' || why_not='this checkout lacks the released commits'
for test in a_pis_block_is_read a_beaglebones_compiled_overlay_is_read a_backpacks_rule_is_read \
	each_release_is_installed_over version_1_2s_files_stay; do
	if [ -z "$why_not" ]; then
		check "upgrading: ${test//_/ }" "$test"
	else
		skip "upgrading: ${test//_/ }" "$why_not"
	fi
done
SETUP=$SETUP check_isolated 'without udev, the command for a boot script is named' no-udev
check 'make uninstall empties DESTDIR without being told the PREFIX' staging_is_emptied
check_isolated 'udev gives the group the device and its controls, and nothing else' udev
check_isolated "each system's package for later kernels' headers is asked for" later-headers
check_isolated 'a kernel without headers, or too old, is refused' no-headers
check_isolated 'a 32-bit kernel is advised only if the boot partition has it' mixed-system
