#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: run.sh [INPUT...]
#
# Fuzz parser, screen, glyphs and encoder for FUZZ_SECONDS (default 60), going on
# from the corpus of earlier runs. With FUZZ_RUNS, make that many executions
# instead, from a fixed seed and an empty corpus. An input that fails is kept in
# build/fuzz; name it as INPUT to run it again.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/host.sh"

seconds=${FUZZ_SECONDS:-60}
[[ $seconds =~ ^[1-9][0-9]*$ ]] || die "FUZZ_SECONDS must be a whole number above 0"
[[ ${FUZZ_RUNS:-1} =~ ^[1-9][0-9]*$ ]] || die "FUZZ_RUNS must be a whole number above 0"

out=$BUILD/fuzz
build_fuzzer "$out/fuzzer" "$HERE"/*.c "${PARSER_SOURCES[@]}" "$TOP"/driver/render/*.c \
	"$TOP/kunit/sim/controller.c"
[ $# = 0 ] || exec "$out/fuzzer" "$@"

# The longest input has room for a control string that is abandoned.
options=(-dict="$HERE/words.dict" -artifact_prefix="$out/" -max_len=4400
	-len_control=10 -timeout=20 -print_final_stats=1)
if [ -n "${FUZZ_RUNS:-}" ]; then
	exec "$out/fuzzer" "${options[@]}" -seed=204 -runs="$FUZZ_RUNS"
fi
mkdir -p "$CACHE/fuzz-corpus"
exec "$out/fuzzer" "${options[@]}" -max_total_time="$seconds" "$CACHE/fuzz-corpus"
