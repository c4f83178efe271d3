#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The benchmark's targets, and whether its report can tell a miss.
set -euo pipefail
. "$(dirname "$0")/../../lib/common.sh"

bench=$TOP/tools/testing/bench
raw=$BUILD/bench.txt

# report SED_SCRIPT: judge the figures again, with that change made to them.
report()
{
	sed -E "$1" "$raw" | awk -f "$bench/report.awk" -f "$bench/targets.awk" || true
}

noticed()
{
	contains "$(report "$1")" '| MISSED |'
}

no_new_miss()
{
	lacks "$(report '')" '| MISSED |'
}

# In a frame's line, fields 5 to 8 are times and transfers, 10 the cells changed and 11 violations.
bad_figures_are_noticed()
{
	local line field

	no_new_miss
	grep -nvE '^(row|met:) ' "$raw" | cut -d: -f1 | while read -r line; do
		noticed "${line}d"
	done
	for field in 5 6 7 8 10; do
		noticed "/^frame 8bit formfeed lcd204/ s/[^ ]+/0/$field"
	done
	noticed 's/^met:/MISSED:/'
	noticed 's/^size lcd204 .*/size lcd204 0/'
	noticed '/^frame posted-8bit-8ns full lcd204/ s/[^ ]+/1/11'
	noticed '/^frame us2066 full lcd204/ s/[^ ]+/10000000/5'
}

# The benchmark fails for a miss that is on record too. Such a target is listed, and does not pass.
rm -f "$raw"
env -u ROWS "$bench/run.sh" >"$BUILD/bench.md" || true
check 'no target is missed, beyond the misses on record' no_new_miss
check 'a figure that is missing or 0, a broken timing limit and a worse miss are noticed' \
	bad_figures_are_noticed
sed -nE 's/^\| (.*) \| (.*) \| (.*) \| MISSED, as on record \|$/skip - \1: MISSED, \2 against \3/p' \
	"$BUILD/bench.md"
