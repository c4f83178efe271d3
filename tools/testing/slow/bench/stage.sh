#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The benchmark meets its targets, and its report notices a figure that is missing or 0.
set -euo pipefail
. "$(dirname "$0")/../../lib/common.sh"

bench=$TOP/tools/testing/bench
raw=$BUILD/bench.txt

# report_after SED_SCRIPT: judge the figures again, with that change made to them.
report_after()
{
	sed -E "$1" "$raw" | awk -f "$bench/report.awk" -f "$bench/targets.awk" >/dev/null
}

every_line_is_needed()
{
	local line

	report_after ''
	grep -nv '^row ' "$raw" | cut -d: -f1 | while read -r line; do
		fails report_after "${line}d"
	done
}

# In a frame's line, fields 5 to 8 are times and transfers, and field 10 the cells changed.
zero_is_no_figure()
{
	local field

	report_after ''
	for field in 5 6 7 8 10; do
		fails report_after "/^frame 8bit formfeed lcd204/ s/[^ ]+/0/$field"
	done
	fails report_after 's/^size lcd204 .*/size lcd204 0/'
}

a_violation_fails()
{
	report_after ''
	fails report_after '/^frame posted-8ns full lcd204/ s/[^ ]+/1/11'
}

check 'the benchmark meets every target' env -u ROWS "$bench/run.sh"
check 'the report fails if any line of figures is missing' every_line_is_needed
check 'the report fails if a figure is 0' zero_is_no_figure
check 'the report fails if a timing limit was broken' a_violation_fails
