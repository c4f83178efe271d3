# SPDX-License-Identifier: GPL-2.0-only
"""Reading a glyph that is drawn as text, in the form that lcd204ctl glyph takes."""
from __future__ import annotations

import os
import re
import textwrap
from collections.abc import Iterable

ROWS, COLUMNS = 8, 5
ON, OFF = "#*@Xx1█", "._-0· \xa0"
FILE_MAX = 4096


def read(path: os.PathLike[str]) -> str:
    with open(path, "rb") as file:
        data = file.read(FILE_MAX + 1)
    if len(data) > FILE_MAX:
        raise ValueError(f"{path} is too long for a glyph of {COLUMNS}x{ROWS} dots")
    try:
        return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8")
    except UnicodeError:
        return data.decode("cp1252", "replace")


def parse(art: str) -> list[int]:
    lines = re.split("\r\n|\r|\n", art.replace("\ufeff", "").rstrip())
    if lines == [""]:
        raise ValueError(f"the art is empty; draw up to {ROWS} lines of dots with # and .")
    rows = []
    for number, line in enumerate(map(str.rstrip, lines), 1):
        if line.strip(ON + OFF):
            raise ValueError(f"line {number}: {line.strip(ON + OFF)[0]!r} is no dot; "
                             "write # for on and . for off")
        if len(line) > COLUMNS:
            raise ValueError(f"line {number} is more than {COLUMNS} dots wide")
        rows.append(sum(1 << (COLUMNS - 1 - at) for at, dot in enumerate(line) if dot in ON))
    return rows


def dots(art: str | os.PathLike[str] | Iterable[int]) -> bytes:
    """Return the eight rows of a glyph that is given as text, as a file of text, or as numbers."""
    if isinstance(art, str):
        # A string in triple quotes starts with a line break, and is indented with its program.
        art = parse(textwrap.dedent(art[1:]) if art.startswith("\n") else art)
    elif isinstance(art, os.PathLike):
        art = parse(read(art))
    rows = list(art)
    if len(rows) > ROWS or not all(0 <= row < 1 << COLUMNS for row in rows):
        raise ValueError(f"a glyph has at most {ROWS} rows, empty ones included, of {COLUMNS} dots")
    return bytes(rows).ljust(ROWS, b"\0")
