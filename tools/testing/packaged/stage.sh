#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# usage: stage.sh [FLAVOUR]
#
# Build against the headers of Debian's own Linux 6.12, boot it, and use the driver. Such a
# kernel has options that the test kernels lack, such as function tracing.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/qemu.sh"

# What bears on a module's code in Raspberry Pi's bcm2712_defconfig. Its PREEMPT is in
# the test kernels.
has_pi_options()
{
	local option

	for option in ARM64_16K_PAGES DYNAMIC_FTRACE_WITH_CALL_OPS STACK_TRACER MODVERSIONS \
		RANDOMIZE_BASE COMPAT; do
		grep -x "CONFIG_$option=y" "$KERNEL"/boot/config-*
	done
}

guest_begin_packaged packaged "${1:-arm64}"
cp "$LIB"/{check,model}.sh "$ROOT/lib"
if [ "${1:-}" = arm64-16k ]; then
	QEMU_ARM64_CPU=cortex-a76
	check "the kernel has a Raspberry Pi 5's options" has_pi_options
fi
guest_test "$HERE/guest.sh"
