# SPDX-License-Identifier: GPL-2.0-only
"""Text, bars and big digits as cells, by lcd204ctl's rules. A cell is a str."""
from __future__ import annotations

from bisect import bisect
from collections.abc import Iterator

from . import _tables

# This is more than the driver keeps of a cell, and few enough that a 40x4 fits in one write.
CELL_CHARS = 6
JOINER = "\u200d"

MARKS = [int(bound, 16) for bound in _tables.MARKS.split()]
FORMATS = [int(bound, 16) for bound in _tables.FORMATS.split()]
PICTOGRAPHS = [0x2190, 0x2c00, 0x1f000, 0x1fb00]
SKIN_TONES = [0x1f3fb, 0x1f400]
FLAG_HALVES = [0x1f1e6, 0x1f200]

CONTROLS = [*range(0x20), *range(0x7f, 0xa0)]
HARMLESS = {
    **dict.fromkeys([*CONTROLS, *range(0xd800, 0xe000)], "?"),
    **dict.fromkeys([*range(0x09, 0x0e), 0x85, 0x2028, 0x2029], " "),
    # Python keeps a file name's stray bytes as surrogates. The driver reads them as Windows-1252.
    **{0xdc00 + byte: bytes([byte]).decode("cp1252", "ignore") or "?" for byte in range(128, 256)},
}


def among(bounds: list[int], char: str) -> bool:
    """BOUNDS has the start of each range of code points, and then the first one beyond it."""
    return bisect(bounds, ord(char)) % 2 == 1


def continues(cell: str, joiner: bool, char: str) -> bool:
    """Return whether CHAR is the rest of the flag or emoji in CELL."""
    if among(FLAG_HALVES, char):
        return len(cell) == 1 and among(FLAG_HALVES, cell)
    return among(PICTOGRAPHS, cell[0]) and among(PICTOGRAPHS if joiner else SKIN_TONES, char)


def cells(text: str) -> list[str]:
    """Cut TEXT into the cells that the driver will give it, with its controls replaced."""
    text = text.translate(HARMLESS)
    if text.isascii():
        return list(text)
    out: list[str] = []
    for before, char in zip(" " + text, text):
        if among(FORMATS, char):
            continue
        if not among(MARKS, char):
            if not out or not continues(out[-1], before == JOINER, char):
                out.append(char)
                continue
            if before == JOINER and not among(FLAG_HALVES, char):
                char = JOINER + char
        if out and len(out[-1] + char) <= CELL_CHARS:
            out[-1] += char
    return out


def width(text: str) -> int:
    """Return how many cells TEXT takes on a display."""
    return len(cells(text))


def fit(row: list[str], room: int, align: str) -> str:
    """Cut or pad ROW to ROOM cells."""
    spare = max(room - len(row), 0)
    indents = {"left": 0, "center": spare // 2, "right": spare}
    if align not in indents:
        raise ValueError(f"align must be 'left', 'center' or 'right', not {align!r}")
    return " " * indents[align] + "".join(row[:room]) + " " * (spare - indents[align])


def may_break(line: list[str], at: int) -> bool:
    """A row may end at a blank, or after a hyphen between letters; "-5" and dates stay whole."""
    return line[at][0] == " " or (at > 1 and line[at - 1][0] == "-" and all(
        cell >= "\xc0" or (cell < "\x80" and cell[0].isalpha()) for cell in line[at - 2:at + 1:2]))


def wrap(text: str, room: int) -> Iterator[list[str]]:
    """Yield the rows of TEXT, broken between words. A word wider than ROOM is cut at the edge."""
    for line in map(cells, text.split("\n")):
        def skip_blanks(at: int) -> int:
            return next((i for i in range(at, len(line)) if line[i][0] != " "), len(line))

        first = 0
        while True:
            end = first + room
            if end < len(line):
                breaks = (at for at in range(end, skip_blanks(first), -1) if may_break(line, at))
                end = next(breaks, end)
            row = line[first:end]
            while row and row[-1][0] == " ":
                row.pop()
            yield row
            first = skip_blanks(end)
            if first == len(line):
                break


def bar(share: float, label: str, room: int) -> list[str]:
    """Return LABEL, and a bar that fills SHARE of the cells that are left of ROOM."""
    row = cells(label)
    if row:
        row.append(" ")
    if len(row) >= room:
        raise ValueError(f"the label leaves no room for a bar in {room} cells")
    steps = len(_tables.BLOCKS) - 1
    full, rest = divmod(int(min(max(share, 0), 1) * (room - len(row)) * steps + 0.5), steps)
    return row + [_tables.BLOCKS[-1]] * full + [_tables.BLOCKS[rest]]


def big(text: str, height: int) -> list[list[str]]:
    """Return the rows of TEXT in big digits. Any other character takes one column."""
    if height not in _tables.BIG:
        raise ValueError(f"big digits need 2 to 4 rows, and the field has {height}")
    shapes = [dict(zip(_tables.BIG_CHARS, row.split("|"))) for row in _tables.BIG[height]]
    rows: list[list[str]] = [[] for _ in shapes]
    after_digit = False
    for cell in cells(text):
        char = cell[0].replace("\N{MINUS SIGN}", "-")
        digit = len(shapes[0].get(char, "")) > 1
        for number, row in enumerate(rows):
            if char in shapes[number]:
                row += " " * (digit and after_digit) + shapes[number][char]
            else:
                row.append(cell if number == (0 if char == "°" else height - 1) else " ")
        after_digit = digit
    return rows
