# SPDX-License-Identifier: GPL-2.0-only
import os

path = os.environ.get("LCD204_DEVICE") or "lcd204"
if "/" not in path:
    path = ("/dev/" if path.startswith("lcd204") else "/dev/lcd204-") + path

celsius = 21.5
with open(path, "w", encoding="utf-8") as lcd:
    print("\fHello from Python", file=lcd)
    print(f"{celsius:.1f}°C", file=lcd)
    print("\033[4;1H" + "Zürich".rjust(20), end="", file=lcd)
