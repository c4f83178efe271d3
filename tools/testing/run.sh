#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: run.sh [--ci | --all | STAGE...]
#
# Run stages, the longest first, and count their results. V=1 lists the tests that pass too.
#
# A stage's file "when" reads "SET SECONDS [STAGE]". SET is the first of test, ci and all to
# have the stage, SECONDS is about how long it takes, and it makes a run of STAGE needless.
set -euo pipefail
. "$(dirname "$0")/lib/common.sh"

# The stages that now have the tests of these.
declare -A RENAMED=([panel]=viewer [encodings]=kunit [raspi]=overlays [backpacks]=manual
	[vterm]=pure [terminfo]=pure [codepoints]=pure [terminal]=pure [font]=pure
	[description]=pure [fuzz]=pure [parameter]=system)

# when STAGE
when()
{
	cat "$1/when" 2>/dev/null || case $1 in slow/*) echo all 300 ;; *) echo ci 20 ;; esac
}

cd "$HERE"
every=(*/stage.sh slow/*/stage.sh)
every=("${every[@]%/stage.sh}")
case ${1:-} in
'') sets='test' ;;
--ci) sets='test ci' ;;
--all) sets='test ci all' && export FAULTS=${FAULTS:-1000} ;;
*) sets='' ;;
esac
[ -z "$sets" ] || set -- "${every[@]}"

declare -A seconds
needless=()
for stage; do
	[ -x "$stage/stage.sh" ] || stage=${RENAMED[$stage]:-$stage}
	[ -x "$stage/stage.sh" ] || die "no stage '$stage'; there are: ${every[*]}"
	read -r set time other <<<"$(when "$stage")"
	[[ "$set $time" =~ ^(test|ci|all)\ [0-9]+$ ]] || die "$stage/when is not 'test|ci|all SECONDS'"
	[[ " ${sets:-$set} " == *" $set "* ]] || continue
	seconds[$stage]=$time
	needless+=(${other:+"$other"})
done
for stage in "${needless[@]}"; do
	unset "seconds[$stage]"
done
mapfile -t stages < <(for stage in "${!seconds[@]}"; do
	echo "${seconds[$stage]} $stage"
done | sort -nr | cut -d' ' -f2)

logs=$BUILD/logs
mkdir -p "$logs/slow"

count()
{
	cat "${@:2}" | grep -ac "^$1 - " || true
}

run_stage()
{
	local name=$1 start=$SECONDS
	local log=$logs/$name.log TIMEFORMAT='%0U + %0S'

	{ time "./$name/stage.sh" >"$log" 2>&3 3>&- </dev/null; } 3>&2 2>"$log.cpu" ||
		echo "not ok - $name: the stage exited with status $?" >>"$log"
	grep -aqE '^(ok|not ok|skip) - ' "$log" || echo "not ok - $name: the stage ran no test" >>"$log"
	{
		if [ -n "${V:-}" ]; then cat "$log"; else grep -av '^ok - ' "$log" || true; fi
		printf '%-20s %4d ok, %d not ok, in %d s (%d s of CPU)\n' "$name" "$(count ok "$log")" \
			"$(count 'not ok' "$log")" $((SECONDS - start)) $(($(tail -n 1 "$log.cpu")))
	} >"$log.summary"
	cat "$log.summary"
}

# Nearly every stage needs these, and a first build is best watched on its own.
[ -z "$sets" ] || "$LIB/modules.sh" "${FLAVOUR:-6.12-arm64}" >/dev/null

for stage in "${stages[@]}"; do
	[ "$(jobs -rp | wc -l)" -lt "$JOBS" ] || wait -n
	run_stage "$stage" &
done
wait

results=("${stages[@]/%/.log}")
results=("${results[@]/#/$logs/}")
failed=$(count 'not ok' "${results[@]}")
skipped=$(count skip "${results[@]}")
echo "In all, $SECONDS s; $skipped skipped."
echo "$(count ok "${results[@]}") passed, $failed failed"
[ "$failed" = 0 ]
