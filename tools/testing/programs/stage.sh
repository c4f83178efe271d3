#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Debian's programs and the recipes, run in the guest and judged on the glass.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/qemu.sh"

# dependency PACKAGE PATTERN: some packages have a version in their name.
dependency()
{
	dpkg-query -W -f '${Pre-Depends}, ${Depends}' "$1" | grep -oE "$2" ||
		die "$1 depends on nothing like $2"
}

# take FILE PATH: put a file of the packages in the guest, with the libraries that it needs.
take()
{
	local library

	install -D "$1" "$ROOT$2"
	for library in $(readelf -d "$1" | sed -n 's/.*(NEEDED).*\[\(.*\)\]/\1/p'); do
		[ -e "$ROOT/lib/$library" ] ||
			take "$(find "$debian" -path "*/$triplet/$library" -print -quit)" "/lib/$library"
	done
}

guest_begin programs
guest_install_tools
make -s -C "$TOP/tools/lcdproc" O="$BUILD/ctl-$ARCH" CC="${CROSS_COMPILE}gcc" \
	CFLAGS='-O2 -Werror' DESTDIR="$ROOT" PREFIX=/usr install >&2
guest_overlay 8x2 0 4bit 'display-width-chars = <8>; display-height-chars = <2>;'
guest_program hello "$TOP/tools/examples/hello.c"
cp "$TOP/docs/programs.md" "$ROOT"
echo '127.0.0.1 localhost' >"$ROOT/etc/hosts"

need procps python3-minimal
python=$(dependency python3-minimal 'python3\.[0-9]+')
triplet=${CROSS_COMPILE%-}
debian=$(guest_packages brightnessctl coreutils dash dialog lcdproc ncurses-bin procps \
	"$python-minimal" "lib$python-minimal" "$(dependency procps 'libproc[^ ,]*')" libc-bin \
	libc6 libexpat1 libncurses6 libncursesw6 libpcre2-8-0 libselinux1 libtinfo6 zlib1g)
for program in LCDd brightnessctl clear dash dialog lcdproc ls tput watch; do
	file=$(find "$debian" -path "*bin/$program")
	take "$file" "/usr/$(basename "${file%/*}")/$program"
done
take "$debian/usr/bin/$python" /usr/bin/python3
take "$debian/usr/lib/$triplet/lcdproc/curses.so" "/usr/lib/$triplet/lcdproc/curses.so"
(cd "$debian" && cp -r --parents etc/lcdproc.conf usr/lib/locale/C.utf8 \
	"usr/lib/$python"/{{os,stat,_collections_abc,posixpath,genericpath}.py,encodings/{__init__,aliases,utf_8}.py} "$ROOT")
ln -s /bin/env "$ROOT/usr/bin/env"

# ICU's data is larger than all the rest of the guest, so this filter runs here.
need icu-devtools
"$TOP/tools/examples/transliterate.sh" 'שלום مرحبا 北京' '5 ㎏ Ⅶ ½ ж' >"$ROOT/transliterated"

guest_run_tests programs lcdproc recipes
