#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# What can be told of tools/ctl without a display: how it builds and installs,
# its help, manual and completion, and what the recipes page names.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"

need gcc libc6-dev musl-tools make ncurses-bin man-db groff-base systemd flake8
src=$TOP/tools/ctl
out=$BUILD/ctl-host
root=$out/root
ctl=$out/lcd204ctl
rm -rf "$out"

ctl_make()
{
	make -s -C "$src" O="$out" CFLAGS='-O2 -Werror' CPPFLAGS=-D_FORTIFY_SOURCE=2 \
		LDFLAGS=-Wl,-z,now "$@"
}

builds()
{
	same "$(ctl_make 2>&1)" ''
	contains "$(readelf -d "$ctl")" BIND_NOW
	contains "$(readelf -W --dyn-syms "$ctl")" printf_chk
}

# musl-gcc has no kernel headers of its own, and must not find glibc's other ones.
builds_with_musl()
{
	mkdir -p "$out/musl/include"
	ln -s /usr/include/{linux,asm-generic,"$(cc -print-multiarch)"/asm} "$out/musl/include"
	same "$(ctl_make O="$out/musl" CC=musl-gcc CFLAGS='-O0 -Werror' LDFLAGS=-static \
		CPPFLAGS="-idirafter $out/musl/include" "$out/musl/lcd204ctl" 2>&1)" ''
	same "$(echo ok | "$out/musl/lcd204ctl" preview --text --size 2x1)" ok
}

has_version()
{
	local version

	version=$(sed -n 's/^PACKAGE_VERSION=//p' "$TOP/dkms.conf" | tr -d '"')
	same "$("$ctl" --version)" "lcd204ctl $version"
	contains "$(cat "$out/lcd204ctl.1")" "\"lcd204 $version\""
}

installs()
{
	local prefix=$1 dest=$out/dest entry

	ctl_make DESTDIR="$dest" PREFIX="$prefix" install
	test -x "$dest$prefix/bin/lcd204ctl"
	test -s "$dest$prefix/share/man/man1/lcd204ctl.1"
	test -s "$dest$prefix/share/bash-completion/completions/lcd204ctl"
	contains "$(cat "$dest$prefix/share/lcd204/lcdproc/LCDd.conf")" \
		"DriverPath=/usr/lib/$(cc -print-multiarch)/lcdproc/"
	entry=$(find "$dest" -path '*/l/lcd204' -printf '/%P')
	env -u TERMINFO -u TERMINFO_DIRS infocmp -D | grep -xF "${entry%/l/lcd204}"
	ctl_make DESTDIR="$dest" PREFIX="$prefix" uninstall
	same "$(find "$dest" ! -type d -o -name '*lcd204*')" ''
}

installs_at_home()
{
	export HOME=$out/home
	ctl_make PREFIX="$HOME/.local" install
	for shape in 16x1 16x2 16x4 20x2 40x2 40x4; do
		contains "$(infocmp "lcd204-$shape" | tr -d '\n')" \
			"cols#${shape%x*}, it#8, lines#${shape#*x},"
	done
}

commands()
{
	"$ctl" --help | sed -n 's/^  \([a-z][a-z]*\) .*/\1/p'
}

# heads SECTION: the first line of each entry in that section of the manual page.
heads()
{
	sed -n "/^\.SH $1/,/^\.SH/{/^\.TP/{n;p}}" "$out/lcd204ctl.1" |
		sed -E 's/^\.[A-Z]+//; s/\\f.|["\\]//g; s/[][,|]/ /g; s/ field / -r -c -w /; s/$/ /'
}

# Each option is in its command's synopsis, by either name, and has an entry of its own.
is_documented()
{
	local command synopsis options short long

	same "$(LC_ALL=C.UTF-8 man --warnings -l "$out/lcd204ctl.1" 2>&1 >/dev/null)" ''
	same "$(commands | xargs)" "$(heads COMMANDS | awk '{ print $1 }' | xargs)"
	for command in $(commands); do
		grep -E "^\|[^|]*(\| )?lcd204ctl $command\b" "$TOP/docs/lcd204ctl.md"
		synopsis="$(heads COMMANDS | grep "^ $command ") -d -h -V "
		options=$("$ctl" "$command" --help | grep -oP '^ +\K(-., )?--[a-z-]+')
		while IFS=', ' read -r short long; do
			contains "$synopsis" " $short "
			contains "$(heads OPTIONS)" " ${long:-$short} "
		done <<<"$options"
	done
}

# offers WORD...: what bash would offer for the last word.
offers()
{
	COMP_WORDS=("$ctl" "$@") COMP_CWORD=$# COMPREPLY=()
	_lcd204ctl "$ctl" || true
	echo "${COMPREPLY[*]}"
}

completes()
{
	. "$TOP/tools/ctl/lcd204ctl.bash"
	same "$(offers b)" 'big backlight brightness bar'
	same "$(offers -d /dev/lcd204-1 doc)" doctor
	same "$(offers --device = lcd204-1 backlight o)" 'on off'
	same "$(offers backlight on '')" ''
	same "$(offers bar --m)" --max
	same "$(offers print --m)" ''
	same "$(offers print -a '')" 'left center right'
	same "$(offers print --align = r)" right
	same "$(offers big -H '')" '1 2 3 4'
	same "$(offers wrap -H 2 --he)" '--height --help'
	same "$(offers print -- --a)" ''
	same "$(offers glyph 0 "$TOP/tools/examples/heart.t")" "$TOP/tools/examples/heart.txt"

	# The machine has no display, so the completion is shown three.
	# shellcheck disable=SC2317 # the completion calls it
	compgen()
	{
		[ "$1" = -G ] || { builtin compgen "$@"; return; }
		printf '/dev/lcd204%s\n' '' -1 -hall
	}
	same "$(offers -d '')" '/dev/lcd204 /dev/lcd204-1 /dev/lcd204-hall hall'
	same "$(offers --device = h)" hall
	same "$(offers -d lcd)" 'lcd204 lcd204-1 lcd204-hall'
	same "$(offers -d /dev/lcd204-)" '/dev/lcd204-1 /dev/lcd204-hall'
}

doctor_knows_the_compatibles()
{
	grep -q 'compatible = "' "$TOP/driver/probe/properties.c"
	same "$(sed '/^};/q' "$src/doctor/devices.c" | grep -oE '"[a-z]+,[a-z0-9-]+"' | sort)" \
		"$(grep -oP 'compatible = \K"[^"]*"' "$TOP/driver/probe/properties.c" | sort)"
}

# A value in capitals stands for the user's own. module_blacklist is the kernel's word.
cures_are_words()
{
	local cures cure

	# shellcheck disable=SC2016 # Markdown's quotes
	cures=$(grep -oP '`\K[a-z_]+=[a-z0-9.]+(?=`)' "$TOP/docs/troubleshooting.md" | sort -u |
		grep -v ^module_blacklist=)
	contains "$cures" size=16x2
	for cure in $cures; do
		"$ctl" check --partial "$cure"
	done
}

# With --enable, lcd204-setup describes a display afresh, and drops the settings that it had.
advice_keeps_settings()
{
	fails grep -rnE -e '--(enable|wiring|params)\b' "$src" \
		"$TOP"/docs/{lcd204ctl,pages,programs,recipes,troubleshooting}.md
	grep -E '^ +sudo install ' "$TOP/docs/programs.md" >"$out/installs"
	fails grep -v -e --backup=numbered "$out/installs"
}

page_names_real_files()
{
	local file files

	files=$(grep -oP '`\K[a-z0-9-]+\.(sh|txt|c|py)\b' "$TOP/docs/recipes.md")
	for file in $files; do
		test -f "$TOP/tools/examples/$file"
	done
}

# systemd-analyze only warns of a line that it cannot read, so it must say nothing.
units_are_valid()
{
	local units=$root/etc/systemd/system

	install -D "$TOP/tools/examples/status.sh" "$root/usr/local/bin/lcd204-status"
	install -D /bin/true "$root/usr/bin/env"
	install -D /bin/true "$root/bin/sh"
	ctl_make DESTDIR="$root" PREFIX=/usr install
	install -D -m 644 -t "$units" "$TOP/tools/examples/lcd204-status.service"
	install -D -m 644 -t "$units/lcdproc.service.d" "$TOP/tools/lcdproc/lcd204.conf"
	printf '[Service]\nExecStart=/usr/sbin/LCDd\n' >"$units/lcdproc.service"
	printf '[Unit]\nDescription=Stand-in\n' >"$units/sysinit.target"
	same "$(systemd-analyze verify --root="$root" --man=no \
		lcd204-{pages,status}.service lcdproc.service 2>&1)" ''
}

check "lcd204ctl builds without a warning, with the caller's flags" builds
check "lcd204ctl builds and runs with musl" builds_with_musl
check "lcd204ctl and its manual have the version of dkms.conf" has_version
for prefix in /usr /usr/local /opt/lcd; do
	check "tools install under $prefix, terminfo where ncurses looks, and uninstall" \
		installs "$prefix"
done
check "Sync is the pair of sequences that hold the glass and let it go" same \
	"$(TERMINFO=$out/terminfo tput -T lcd204 -S <<<$'Sync 1\nSync 2')" $'\e[?2026h\e[?2026l'
check "ncurses finds each shape's entry after an install in a home folder" installs_at_home
check "the manual is clean, and has each command and option of --help" is_documented
check "bash completes commands, options, values and the names of displays" completes
check "check heeds --no-node with --partial" \
	refuses 'needs a device tree node' "$ctl" check --no-node --partial bl_pwm
check "the doctor knows each of the driver's compatibles" doctor_knows_the_compatibles
check "each cure on the troubleshooting page is a word of a description" cures_are_words
check "no advice drops a display's settings or overwrites a file" advice_keeps_settings
check "each file that the recipes page names is there" page_names_real_files
check "systemd accepts the units and LCDd's drop-in" units_are_valid
check "the Python recipe passes flake8" flake8 "$TOP/tools/examples/hello.py"
