#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""
usage: pages.py DIRECTORY

Put every entry of the font on pages, for each ROM. DIALECT-ROM gets what glass.c is to write, and
DIALECT-ROM.seen what it must then print, going by font/ and not by the driver's tables.
"""
import sys
from collections import namedtuple

from font import ALIKE, GLYPHS, PAIRS, PLAIN, ROMS, STAND_IN, can_show
from ucd import CHARS, REPLACEMENT

COLUMNS = 20
CELLS = 4 * COLUMNS
SLOTS = 8
ESCAPE = 0x1b

# What is shown is one code of the ROM, or eight rows of dots.
Cell = namedtuple("Cell", "sent read shown")


def own_glyph(number):
    ch, rows = 0xe000 + number, bytes([number + 1] + [0] * 7)
    return Cell(f"\033]204;glyph;{number};{rows.hex()}\a{ch:c}".encode(), ch, rows)


def look_up(table, ch):
    return ch and (table.get(ch) or look_up(table, ALIKE.get(ch, 0)))


def plain_code(rom, ch):
    return ch and (rom.codes.get(ch) or plain_code(rom, PLAIN.get(ch, ALIKE.get(ch, 0))))


def false_code(rom, ch):
    other = STAND_IN.get(ch) or PLAIN.get(ch) or ALIKE.get(ch)
    if not other:
        return ord("?")
    return look_up(rom.codes, other) or rom.near.get(other) or false_code(rom, other)


def expected(rom, text, ch, crowded=False):
    code, dots = look_up(rom.codes, ch), look_up(GLYPHS, ch)
    if dots and not code and not crowded:
        return Cell(text.encode(), ch, dots)
    code = code or look_up(rom.near, ch) or plain_code(rom, ch) or false_code(rom, ch)
    return Cell(text.encode(), ch, bytes([code]))


def paginate(cells, size=CELLS, first=()):
    """Each page starts with the cells `first`, and has a slot for every drawn cell."""
    assert len(cells) >= 200
    pages = [list(first)]
    for cell in cells:
        if len(pages[-1]) == size or sum(len(c.shown) > 1 for c in [*pages[-1], cell]) > SLOTS:
            pages.append(list(first))
        pages[-1].append(cell)
    return pages


def save(name, pages):
    path = f"{sys.argv[1]}/{name}"
    with open(path, "wb") as sent, open(f"{path}.seen", "w", encoding="utf-8") as seen:
        for page in pages:
            page += [Cell(b"", ord(" "), b" ")] * (CELLS - len(page))
            sent.write(b"\f" + b"".join(cell.sent for cell in page) + b"\n")
            for start in range(0, CELLS, COLUMNS):
                print("".join(chr(cell.read) for cell in page[start:start + COLUMNS]), file=seen)
            print("".join(f"{cell.shown.hex()} " for cell in page), file=seen)


entries = [ch for ch in range(CHARS)
           if can_show(ch) or any(ch in rom.near for rom in ROMS.values())]
for name, rom in ROMS.items():
    alone = [expected(rom, chr(ch), ch) for ch in entries]
    composed = [expected(rom, chr(base) + chr(mark), ch) for mark, base, ch in PAIRS]
    # On a crowded page, own glyphs have taken every slot.
    crowded = [expected(rom, chr(ch), ch, crowded=True) for ch in entries]
    own = [own_glyph(number) for number in range(SLOTS)]
    save(f"ansi-{name}", paginate(alone) + paginate(composed) + paginate(crowded, first=own))

    # The charlcd dialect does not wrap, so a page is one row.
    raw = [Cell(bytes([code]), rom.chars.get(code, REPLACEMENT), bytes([code]))
           for code in range(0x10, 0x100) if code != ESCAPE]
    save(f"charlcd-{name}", paginate(raw, COLUMNS))
