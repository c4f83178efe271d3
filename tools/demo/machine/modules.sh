#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: modules.sh NAME MAKE_ARGUMENT...
#
# Build the driver and the model, and print the folder that holds them. The arguments lead
# make to the kernel that NAME stands for. With W=1, any warning fails the build.
set -euo pipefail
. "$(dirname "$0")/common.sh"

need make rsync
out=$BUILD/modules/$1

# Kbuild leaves its output beside the source, so each kernel gets a copy.
mkdir -p "$out"
exec 9>"$out/.lock"
flock 9
(cd "$TOP" && rsync -a --delete --include='*/' --include='*.[ch]' --include=Kbuild \
	--include=Kconfig --exclude='*' Kbuild Kconfig driver kunit "$out" >/dev/null)

[ -e "$out/lcd204.ko" ] || say "Compiling the driver and the model for Linux $1: a minute, once"
make -s -j"$JOBS" M="$out" W=1 KCFLAGS=-Werror LCD204_MODEL=m "${@:2}" modules >"$out/.log" 2>&1 ||
	{ cat "$out/.log" >&2; die "the modules do not build"; }
# The modules get no BTF, so it does not matter which pahole there is, if any.
sed -i '/^warning: pahole version differs/,+2d; /pahole: .*not found$/d' "$out/.log"
if [ -s "$out/.log" ]; then
	cat "$out/.log" >&2
	# Forget the objects, or the next build would have nothing to say.
	find "$out" -name '*.o' -delete
	die "the modules build with warnings"
fi
echo "$out"
