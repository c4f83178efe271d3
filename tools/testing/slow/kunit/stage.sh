#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: stage.sh [ARCH]
#
# "make kunit": the suites built into a kernel, under kunit.py and on the host's clock.
set -euo pipefail
. "$(dirname "$0")/../../lib/common.sh"

# passes ARCH
passes()
{
	local log=$BUILD/kunit-$1.log arguments=''

	if [ "$1" != um ]; then
		use_arch "$1"
		need qemu-system-arm qemu-system-x86 libelf-dev
		arguments="--arch=$1 --cross_compile=$CROSS_COMPILE --build_dir=.kunit-$1"
	fi
	mkdir -p "$BUILD"
	# A tree of the caller's own is not for a test to change.
	KSRC='' make -s -C "$TOP" kunit KUNIT_ARGS="$arguments --jobs=$JOBS" >"$log" 2>&1 ||
		{ grep -av 'PASSED\|SKIPPED' "$log"; return 1; }
	[ "$(sed -n 's/.*Testing complete.* passed: \([0-9]*\).*/\1/p' "$log")" -ge 300 ]
	grep -aq 'PASSED.* only_the_difference_is_sent' "$log"
	fails grep -a 'lcd204.*warning:' "$log"
}

for arch in ${1:-um arm64 x86_64}; do
	if [ "$arch" = um ] && [ "$(uname -m)" != x86_64 ]; then
		skip 'kunit.py on um' 'UML runs only on x86'
	else
		check "kunit.py passes 300 cases or more, the encoder's among them: $arch" passes "$arch"
	fi
done
