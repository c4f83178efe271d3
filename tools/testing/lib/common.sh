# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What every script of the tests starts with. Source it.

# shellcheck source=tools/demo/machine/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../demo/machine/common.sh"
LIB=$TOP/tools/testing/lib
. "$LIB/check.sh"
