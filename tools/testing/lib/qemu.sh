# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
#
# Guests that run tests. Source it after common.sh; docs/testing.md has an example.
# FLAVOUR, in the environment, chooses the kernel.

. "$TOP/tools/demo/machine/qemu.sh"

FLAVOUR=${FLAVOUR:-6.12-arm64}
GUEST_PWMS='pwms = <&sim 0 50000 0>, <&sim 1 1000000 0>; pwm-names = "contrast", "backlight";'
GUEST_RIVAL='compatible = "hit,hd44780"; display-width-chars = <20>; display-height-chars = <4>;'

# guest_overlay NAME BOARD WIRING [PROPERTY...]: make /overlays/NAME.dtbo.
# WIRING is 8bit, 4bit, backpack or i2c. Each PROPERTY is device tree source, in which
# &sim is the board; it replaces one of the same name.
guest_overlay()
{
	local name=$1 board=$2 wiring=$3 chip='&sim' lines=(0 1 2 3 4 5 6 7) pins=(8 9 10 11)
	local data='' line parent='&{/}' node

	shift 3
	[ "$wiring" = 8bit ] || lines=(4 5 6 7)
	[ "$wiring" != backpack ] || { chip='&sim_expander'; pins=(0 1 2 3); }
	for line in "${lines[@]}"; do
		data+=" $chip $line 0"
	done

	node="display-$board { data-gpios = <$data>; rs-gpios = <$chip ${pins[0]} 0>;
		rw-gpios = <$chip ${pins[1]} 0>; enable-gpios = <$chip ${pins[2]} 0>;
		backlight-gpios = <$chip ${pins[3]} 0>;"
	[ "$wiring" != i2c ] || parent='&sim_bare' node='display@27 { reg = <0x27>;'

	mkdir -p "$ROOT/overlays"
	sed -E "s/(&sim)([^0-9])/\\1$board\\2/g" <<-END | dtc -q -o "$ROOT/overlays/$name.dtbo" -
		/dts-v1/;
		/plugin/;
		$parent { display: $node compatible = "sitronix,st7066u"; }; };
		&display { $* };
	END
}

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

	guest_overlay 8bit 0 8bit "$GUEST_PWMS"
	guest_overlay 4bit 0 4bit
	guest_overlay backpack 0 backpack
	guest_overlay i2c 0 i2c
	guest_overlay supply 0 8bit "$GUEST_PWMS" 'vdd-supply = <&sim_vdd>;'
	guest_overlay second 1 4bit 'display-width-chars = <16>; display-height-chars = <2>;'
	guest_overlay rival 1 8bit "$GUEST_RIVAL"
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
