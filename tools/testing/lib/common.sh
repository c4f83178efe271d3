# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# What every script of the tests starts with. Source it.

# shellcheck source=tools/demo/machine/common.sh
. "$(dirname "${BASH_SOURCE[0]}")/../../demo/machine/common.sh"
LIB=$TOP/tools/testing/lib
. "$LIB/check.sh"

# check_pytest FOLDER: print a result line for each of its tests.
check_pytest()
{
	need python3-pytest
	/usr/bin/python3 -B -m pytest -v -p no:cacheprovider -o console_output_style=classic "$1" |
		sed -En 's/^[^ ]*::(.*) PASSED$/ok - \1/p
			s/^[^ ]*::(.*) (FAILED|ERROR)$/not ok - \1/p
			/^=+ (FAILURES|ERRORS) =+$/,$s/^/#   /p'
}
