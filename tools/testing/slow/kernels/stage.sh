#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The stages kunit and system on the oldest and newest kernels and on 32-bit arm,
# and the stage packaged on more of Debian's kernels.
set -euo pipefail
. "$(dirname "$0")/../../lib/common.sh"

# run LABEL STAGE [ARGUMENT]
run()
{
	{
		"$TOP/tools/testing/$2/stage.sh" "${@:3}" ||
			echo "not ok - the $2 stage exited with status $?"
	} | sed -E "s/^(ok|not ok|skip) - /&$1: /"
}

for flavour in amd64 armmp arm64-16k; do
	run "$flavour" packaged "$flavour"
done
for flavour in 6.1-arm64 newest-arm64 6.12-arm; do
	for stage in kunit system; do
		FLAVOUR=$flavour run "$flavour" "$stage"
	done
done
