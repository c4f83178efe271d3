#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: run.sh [--all | STAGE...]
#
# Run every STAGE/stage.sh of this folder, or just those named, and count their
# results. --all adds the stages in slow/, and more faults. V=1 lists the tests
# that pass too.
set -euo pipefail
. "$(dirname "$0")/lib/common.sh"

cd "$HERE"
case ${1:-} in
'') stages=(*/stage.sh) ;;
--all) stages=(*/stage.sh slow/*/stage.sh) && export FAULTS=${FAULTS:-1000} ;;
*) stages=("${@/#panel/viewer}") ;; # a second name for that stage
esac
stages=("${stages[@]%/stage.sh}")
for stage in "${stages[@]}"; do
	[ -x "$stage/stage.sh" ] || die "no stage '$stage'; there are:" \
		"$(dirname ./*/stage.sh ./slow/*/stage.sh | cut -c3- | xargs)"
done

logs=$BUILD/logs
mkdir -p "$logs/slow"

count()
{
	cat "${@:2}" | grep -ac "^$1 - " || true
}

run_stage()
{
	local name=$1 start=$SECONDS
	local log=$logs/$name.log

	"./$name/stage.sh" >"$log" </dev/null ||
		echo "not ok - $name: the stage exited with status $?" >>"$log"
	grep -aqE '^(ok|not ok|skip) - ' "$log" || echo "not ok - $name: the stage ran no test" >>"$log"
	{
		if [ -n "${V:-}" ]; then cat "$log"; else grep -av '^ok - ' "$log" || true; fi
		printf '%-20s %4d ok, %d not ok, in %d s\n' "$name" "$(count ok "$log")" \
			"$(count 'not ok' "$log")" $((SECONDS - start))
	} >"$log.summary"
	cat "$log.summary"
}

# Nearly every stage needs these, and a first build is best watched on its own.
"$LIB/modules.sh" "${FLAVOUR:-6.12-arm64}" >/dev/null

for stage in "${stages[@]}"; do
	[ "$(jobs -rp | wc -l)" -lt "$JOBS" ] || wait -n
	run_stage "$stage" &
done
wait

results=("${stages[@]/%/.log}")
results=("${results[@]/#/$logs/}")
failed=$(count 'not ok' "${results[@]}")
skipped=$(count skip "${results[@]}")
printf '%d passed, %d failed' "$(count ok "${results[@]}")" "$failed"
[ "$skipped" = 0 ] || printf ', %d skipped' "$skipped"
echo
[ "$failed" = 0 ]
