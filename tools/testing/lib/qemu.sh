# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Guests that run tests. Source it after common.sh; docs/testing.md has an example.
# FLAVOUR, in the environment, chooses the kernel.

. "$TOP/tools/demo/machine/qemu.sh"
. "$LIB/overlays.sh"

FLAVOUR=${FLAVOUR:-6.12-arm64}

# guest_begin NAME: guest_root for a test kernel, with the usual overlays in /overlays
# and the tests' library.
guest_begin()
{
	local target

	IFS=- read -r _ target _ <<<"$FLAVOUR"
	use_arch "$target"
	need qemu-system-arm
	KERNEL=$("$LIB/kernel.sh" "$FLAVOUR") || exit
	KERNEL_FILE=$KERNEL/arch/$ARCH/boot/$KERNEL_IMAGE
	MODULES=$("$LIB/modules.sh" "$FLAVOUR") || exit
	guest_root "$1-$FLAVOUR"
	cp "$LIB"/{check,model,ctl}.sh "$ROOT/lib"
	cp "$KERNEL"/drivers/auxdisplay/*.ko "$ROOT/modules" 2>/dev/null || true
	guest_usual_overlays
}

# guest_test SCRIPT [SECONDS]: boot, and pass the guest's result lines on. The
# boot is a result too.
guest_test()
{
	guest_boot "$@"
	grep -aE '^(ok - |not ok - |skip - |# )' "$GUEST/log" || true
	check "$(basename "$GUEST"): the guest finishes and its kernel is content" \
		guest_verdict "$GUEST/log"
}

# guest_install_tools: install tools/ctl in $ROOT as a package would.
guest_install_tools()
{
	need make ncurses-bin
	make -s -C "$TOP/tools/ctl" O="$BUILD/ctl-$ARCH" CC="${CROSS_COMPILE}gcc" \
		CFLAGS='-O2 -Werror' LDFLAGS='-static -s' DESTDIR="$ROOT" PREFIX=/usr install >&2
}

# guest_run_tests NAME...: boot, and run those files of the stage's folder.
guest_run_tests()
{
	cp -r "$HERE" "$ROOT/tests"
	printf 'sh /tests/%s.sh || exit\n' "$@" >"$GUEST/main"
	guest_test "$GUEST/main"
}
