#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# The KUnit suites, in QEMU.
exec "$(dirname "$0")/../qemu/kunit.sh"
