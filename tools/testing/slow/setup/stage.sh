#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Each action of lcd204-setup on each kind of boot loader, with a fault at each system call.
set -euo pipefail
. "$(dirname "$0")/../../lib/common.sh"
. "$LIB/../setup/faults.sh"

prepare_faults
rm -f "$BUILT/runs"
for kind in pi bone debian ubuntu volumio none; do
	[ $kind = none ] || check_faults $kind --enable
	check_faults $kind --add i2c_bus=1,name=c
	check_faults $kind --set size=8x2 --display lcd204
	check_faults $kind --replace i2c_bus=1,addr=0x20 --display lcd204
	check_faults $kind --delete --display lcd204
	check_faults $kind --apply
	check_faults $kind --remove
done
check_faults pi --purge
check_faults pi --boot-message a
check_faults pi --shutdown-message a
[ ! -e "$BUILT/runs" ] || awk '{ runs += $1 } END { print "# " runs " runs" }' "$BUILT/runs"
