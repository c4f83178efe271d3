# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# This file has moved.
. "$LIB/host.sh"

make_decomposed()
{
	build_font decomposed.txt
}
