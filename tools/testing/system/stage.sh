#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The driver from a shell in the guest: displays from nodes, and from the module parameter.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/qemu.sh"

guest_begin system
guest_program winsize "$HERE/winsize.c"
guest_program splice "$HERE/splice.c"
guest_overlay i2c-supply 0 i2c "$GUEST_PWMS" 'vdd-supply = <&sim_vdd>;'
guest_overlay no-such-line 0 8bit 'rs-gpios = <&sim 99 0>;'
guest_run_tests node parameter
