#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""Write each code point after a character, in each encoding. List those that take no cell."""
import sys

from driver import c

for code in [*range(0x20, 0xd800), *range(0xe000, 0x110000)]:
    text = "#" + chr(code)  # The first composes with nothing.
    forms = [f"\ufeff{text}".encode(encoding) for encoding in ("utf-8", "utf-16-le", "utf-16-be")]
    screen, *others = {c.screen_after(form, len(form), 1, 3).decode() for form in forms}
    if others:
        sys.exit(f"U+{code:04X} differs between the encodings")
    if screen == "#  \n1":
        print(f"{code:04X} dropped")
    elif screen == f"{text}  \n1":
        print(f"{code:04X} joins")
    elif screen != f"{text} \n2":
        sys.exit(f"U+{code:04X} does not read back")
