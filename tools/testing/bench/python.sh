#!/bin/bash
# SPDX-License-Identifier: GPL-2.0-only
#
# Measure a program for RPLCD on lcd204.rplcd: a 20x4 page, on a PCF8574 at 100 kHz. RPLCD makes
# at least 672 writes for it, of 20 clocks each, and blocks throughout. A missed target fails.
set -euo pipefail
. "$(dirname "$0")/../lib/common.sh"
. "$LIB/qemu.sh"
. "$LIB/../python/guest.sh"

guest_begin bench-python
guest_python
cat >"$ROOT/bench.py" <<'END'
from time import monotonic_ns
from lcd204.rplcd import CharLCD
from model import glass, shell, state

RPLCD_MS = 672 * 20 / 100


def page(rows, clear):
    """Return the ms until the glass has ROWS, the ms in the calls, and the cells changed."""
    changes, start = int(state()["cell_changes"]), monotonic_ns()
    if clear:
        lcd.clear()
    for number, row in enumerate(rows):
        lcd.cursor_pos = (number, 0)
        lcd.write_string(row)
    end, seen = monotonic_ns(), state()
    assert glass() == "|".join(rows)
    return ((int(seen["changed_at_ns"]) - start) / 1e6, (end - start) / 1e6,
            int(seen["cell_changes"]) - changes)


def target(name, value, most):
    print(f"python: {name}: {value:.4g}, at most {most:.4g}:", "met" if value <= most else "missed")


shell("fresh; load lcd204; board i2c_khz 100 100; board fit common; overlay i2c")
shell("echo 0 >/sys/class/misc/lcd204/refresh_interval_ms")
lcd = CharLCD("PCF8574", 0x27)
for clear, name in (False, "a page"), (True, "clear() and a page"):
    runs = [page([["ABCDEFGHIJ", "0123456789"][turn % 2] * 2] * 4, clear) for turn in range(15)]
    target(f"{name}, ms to the glass", sorted(run[0] for run in runs)[7], RPLCD_MS / 3.5)
    target(f"{name}, ms blocked", sorted(run[1] for run in runs)[7], RPLCD_MS / 10)
runs = [page(["pump", "inlet", "outlet", f"flow {turn}"], True) for turn in range(10)]
target("clear() and one new digit, cells changed", max(run[2] for run in runs[1:]), 1)
END
echo 'python3 /bench.py' >"$GUEST/main"
guest_boot "$GUEST/main"
guest_verdict "$GUEST/log" >&2 || die "$(sed '/^guest: kernel log/,$d' "$GUEST/log" | tail)"
grep -a '^python: ' "$GUEST/log"
fails grep -aq '^python: .*missed$' "$GUEST/log" >/dev/null || die 'a target was missed'
