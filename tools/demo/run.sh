#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Boot Debian's own kernel in QEMU, write to /dev/lcd204 and draw the model. In the
# environment, TEXT is what to show and PNG is a file to save the picture in.
set -euo pipefail
. "$(dirname "$0")/machine/common.sh"
. "$HERE/machine/qemu.sh"

viewer=$TOP/tools/testing/viewer

guest_begin_packaged demo arm64
make -s -C "$viewer" O="$BUILD/demo/guest" CC="${CROSS_COMPILE}gcc" LDFLAGS=-static NO_PNG=1
cp "$BUILD/demo/guest/lcd204-viewer" "$ROOT/bin"
[ -z "${TEXT:-}" ] || printf '%s\n' "${TEXT%$'\n'}" >"$ROOT/text"
[ ! -t 1 ] || [ -n "${NO_COLOR:-}" ] || touch "$ROOT/colour"

say "Booting Linux ${KERNEL_FILE##*/vmlinuz-} in QEMU: a few seconds"
guest_boot "$HERE/tour.sh"
guest_verdict "$GUEST/log" >&2 || die "the demo failed"
echo 'A simulated 20x4 module, driven by lcd204.ko on arm64 Linux in QEMU:'
sed -n '/^demo: begin$/,/^demo: end$/{//!p}' "$GUEST/log"
if [ -n "${PNG:-}" ]; then
	need libpng-dev
	make -s -C "$viewer" O="$BUILD/demo/host"
	sed -n 's/^state: //p' "$GUEST/log" | "$BUILD/demo/host/lcd204-viewer" --png "$PNG" - ||
		die "cannot write $PNG"
	printf 'Saved %s\n' "$PNG"
fi
[ -t 0 ] && [ -t 1 ] || exit 0

read -rp 'Press Enter for a shell with a live display, or Ctrl-C to stop. '
read -r rows columns < <(stty size)
echo "$((rows ? rows : 24)) $((columns ? columns : 80))" >"$ROOT/terminal-size"
# A person types by the host's clock.
QEMU_CLOCK=(-smp 1)
guest_command "$HERE/live.sh"
trap 'printf "\0337\033[r\0338\n"' EXIT
"${QEMU[@]}" -chardev stdio,id=console,signal=off -serial chardev:console
