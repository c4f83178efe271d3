# SPDX-License-Identifier: GPL-2.0-only
"""The tests' own reading of font/, and of the entries that follow from Unicode."""
import re
from itertools import cycle
from pathlib import Path
from unicodedata import normalize

from ucd import CHARS, UNICODE

FOLDER = Path(__file__).resolve().parents[3] / "font"

# Latin, Greek, Cyrillic and kana.
COMPOSED = [*range(0xc0, 0x500), *range(0x1e00, 0x1f00), ord("≠"),
            *range(0x3041, 0x3097), *range(0x30a1, 0x30fb)]


def lines(pattern):
    return [line.split() for path in FOLDER.glob(pattern)
            for line in path.read_text("utf-8").split("\n") if line and line[:2] != "//"]


def characters(words):
    for word in words:
        text = re.sub(r"U\+(\w+)", lambda code: chr(int(code[1], 16)), word)
        yield from range(ord(text[0]), ord(text[-1]) + 1)


def read_map(name):
    return {ch: target for first, *others in lines(name)
            for ch, target in zip(characters(others), cycle(characters([first])))}


def read_glyphs():
    rest = iter(lines("glyphs/*.txt"))
    for heading, *rows in zip(*[rest] * 9):
        for ch, art in zip(characters(heading), zip(*rows)):
            yield ch, bytes(int(row.replace("#", "1").replace(".", "0"), 2) for row in art)


class Rom:
    def __init__(self, name):
        self.chars, self.codes, self.near = {}, {}, {}
        for first, *words in lines(f"roms/{name}.txt"):
            if first in ("also", "near"):
                table = self.near if first == "near" else self.codes
                table |= dict.fromkeys(characters(words[1:]), int(words[0], 16))
            else:
                self.chars |= enumerate(characters(words), int(first, 16))
        self.codes |= {ch: code for code, ch in self.chars.items()}


def compositions():
    """Each combining mark, a base, and what the mark makes of it."""
    for ch in map(chr, COMPOSED):
        parts = normalize("NFD", ch)
        for mark in parts[1:]:
            base = normalize("NFC", parts.replace(mark, "", 1))
            if len(base) == 1 and base not in "¨ϒ" and normalize("NFC", base + mark) == ch:
                yield ord(mark), ord(base), ord(ch)


def has_entry(ch):
    return ch in GLYPHS or ch in ALIKE or ch in PLAIN or ch in STAND_IN


def can_show(ch):
    return has_entry(ch) or any(ch in rom.codes for rom in ROMS.values())


def shown_as(ch, accented=False):
    """The one character that stands for the decomposition, if that can be shown; or 0."""
    parts = list(UNICODE[ch].parts)
    while len(parts) > 1 and UNICODE[parts[-1]].category.startswith("M"):
        accented = True
        if chr(parts.pop()) == "\N{COMBINING LONG SOLIDUS OVERLAY}":
            return 0
    categories = [UNICODE[part].category for part in parts]
    if len(parts) == 3 and categories[::2] == ["Ps", "Pe"]:
        ch = parts[1]
    elif len(parts) == 1 or categories == ["Nd", "Po"] or parts and UNICODE[ch].category[0] == "L":
        ch = parts[0]
    else:
        return 0
    if not can_show(ch) or (accented and UNICODE[ch].canonical):
        return shown_as(ch, accented)
    return 0 if ch == ord(" ") and accented else ch


ROMS = {path.stem: Rom(path.stem) for path in FOLDER.glob("roms/*.txt")}
GLYPHS = dict(read_glyphs())
ALIKE, PLAIN, STAND_IN = map(read_map, ["alike.txt", "plain.txt", "stand-ins.txt"])
PAIRS = sorted(compositions())

for _, base, ch in PAIRS:
    if ch in GLYPHS and ch not in STAND_IN:
        PLAIN.setdefault(ch, base)
for ch in characters(["｡..ﾝ"]):
    ALIKE.setdefault(UNICODE[ch].parts[0], ch)
ALIKE |= {ch: other for ch in range(CHARS) if not has_entry(ch)
          and not UNICODE[ch].category.startswith("M") and (other := shown_as(ch))}
