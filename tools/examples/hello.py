# SPDX-License-Identifier: GPL-2.0-only
celsius = 21.5
with open("/dev/lcd204", "w", encoding="utf-8") as lcd:
    print("\fHello from Python", file=lcd)
    print(f"{celsius:.1f}°C", file=lcd)
    print("\033[4;1H" + "Zürich".rjust(20), end="", file=lcd)
