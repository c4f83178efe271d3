#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: stage.sh [GLOB]
#
# Run the KUnit suites whose names match GLOB, all by default, and print a result
# line for each case. Linux 6.1 cannot filter a module's suites, and runs them all.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/qemu.sh"

glob=${1:-lcd204-*}
guest_begin "kunit-${glob//[^a-z0-9]/}"
KERNEL_ARGS="kunit.enable=1 kunit.autorun=1 kunit.filter_glob=$glob"
cat >"$GUEST/main" <<END
set -e
. /lib/model.sh
load lcd204-sim instruction_clock=1 injections=${FAULTS:-200}
load lcd204
load lcd204-kunit
END
guest_test "$GUEST/main" 1500

# KTAP nests by four spaces: suite, case, parameter. A case that has parameters
# is counted through them.
sed -nE 's/^\[ *[0-9.]+\] //p' "$GUEST/log" | awk '
	function report(name, verdict) {
		if (sub(/ # SKIP */, ": ", name))
			print "skip - " name
		else
			print verdict " - " name
		if (verdict != "ok")
			printf "%s", notes
		notes = ""
	}
	/^    # Subtest: / { suite = $3; notes = ""; next }
	/^        # Subtest: / { test = $3; next }
	match($0, /^ *(not )?ok [0-9]+ (- )?/) {
		verdict = $1 == "ok" ? "ok" : "not ok"
		name = substr($0, RLENGTH + 1)
		if (/^        /)
			report(suite " " test ": " name, verdict)
		else if (/^    / && name != test && index(name, test " #") != 1)
			report(suite " " name, verdict)
		else if (verdict != "ok")
			print "# " name " failed"
		next
	}
	length(notes) < 4000 { notes = notes "#   " $0 "\n" }'

# suites_ran: every suite in the source that the glob matches has passed.
suites_ran()
{
	local suite count=0

	while read -r suite; do
		# shellcheck disable=SC2053 # it is a glob
		[[ $suite == ${glob%%.*} ]] || continue
		count=$((count + 1))
		grep -aqE "^\[ *[0-9.]+\] ok [0-9]+ (- )?$suite\$" "$GUEST/log" ||
			{ echo "$suite failed or did not run"; return 1; }
	done < <(find "$TOP/kunit" -name '*_test.c' -exec grep -ohP '^TRIAL_SUITE\("\Klcd204-[^"]*' {} +)
	[ "$count" -gt 0 ]
	fails grep -a 'SKIP.*\(instruction clock\|no device tree\)' "$GUEST/log"
}
check "every suite of $glob ran and passed on $FLAVOUR" suites_ran
