#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: modules.sh [FLAVOUR]
#
# Build the driver, the model and the suites for one of kernel.sh's kernels, and print
# the folder that holds them.
set -euo pipefail
. "$(dirname "$0")/common.sh"

IFS=- read -r _ arch variant <<<"${1:-6.12-arm64}"
use_arch "$arch"
kernel=$("$LIB/kernel.sh" "$@")
[ "$variant" = bare ] && tests=LCD204_MODEL= || tests=CONFIG_LCD204_KUNIT_TEST=m
exec "$TOP/tools/demo/machine/modules.sh" "${kernel##*/}" -C "$kernel" "$tests"
