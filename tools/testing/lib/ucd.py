# SPDX-License-Identifier: GPL-2.0-only
"""The tests' own reading of the Unicode Character Database, as of 15.0 and below U+20000."""
import os
import re
from collections import namedtuple
from pathlib import Path

DATA = Path(os.environ.get("UNICODE_DATA", "/usr/share/unicode/UnicodeData.txt"))
CHARS = 0x20000
REPLACEMENT = 0xfffd

# The parts are one step of the decomposition, which may be canonical.
Facts = namedtuple("Facts", "category combines parts canonical", defaults=["", False, (), False])
UNICODE = [Facts()] * 0x110000

for line in DATA.read_text("utf-8").splitlines():
    code, _, category, combining_class, _, decomposition, *_ = line.split(";")
    parts = [int(part, 16) for part in decomposition.rpartition(">")[2].split()]
    canonical = bool(parts) and ">" not in decomposition
    UNICODE[int(code, 16)] = Facts(category, combining_class != "0", parts, canonical)

ages = DATA.with_name("DerivedAge.txt").read_text("utf-8")
for first, last, age in re.findall(r"^(\w+)\.*(\w*) *; ([\d.]+)", ages, re.MULTILINE):
    if float(age) > 15.0:
        for ch in range(int(first, 16), int(last or first, 16) + 1):
            UNICODE[ch] = Facts()
