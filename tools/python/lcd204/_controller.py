# SPDX-License-Identifier: GPL-2.0-only
"""An HD44780 in memory, for programs that were written to drive one. It knows nothing of files."""
from __future__ import annotations

from . import _tables

# The instructions. Each is known by its highest bit, and the lower bits are its arguments.
CLEAR, HOME, ENTRY, CONTROL, SHIFT, FUNCTION, CGRAM, DDRAM = (1 << bit for bit in range(8))
ENTRY_SHIFTS, ENTRY_FORWARD = 0x01, 0x02
CONTROL_BLINK, CONTROL_CURSOR, CONTROL_ON = 0x01, 0x02, 0x04
SHIFT_RIGHT, SHIFT_DISPLAY = 0x04, 0x08

# The driver shows own glyph N for the character U+E000 + N.
GLYPHS = "".join(chr(0xe000 + number) for number in range(8))
UNKNOWN = "\ufffd"


class Controller:
    """The controller's memory and modes, and what a panel of that shape shows of them.

    A cell of its memory holds any character, so text is not limited to the font ROM's.
    """

    def __init__(self, columns: int, rows: int, rom: str, split: bool, fold: int) -> None:
        """The right half of a SPLIT row is on line two. Rows 3 and 4 start FOLD cells along."""
        self.columns = columns // 2 if split else columns
        self.split = split
        self.starts = [(row % 2, row // 2 * fold) for row in range(2 if split else rows)]
        # A 40x4 has two controllers. It is treated as one whose two lines are twice as long.
        self.length = 80 if len(self.starts) == 1 or (rows == 4 and columns > 20) else 40
        self.stride = 0x80 if self.length == 80 else 0x40
        self.lines = [[" "] * self.length for _ in self.starts[:2]]
        self.rom = GLYPHS * 2 + _tables.ROMS[rom]
        self.cgram = bytearray(64)
        self.changed_glyphs: set[int] = set()
        self.address = self.shift = 0
        self.in_cgram = False
        self.entry = ENTRY_FORWARD
        self.control = CONTROL_ON

    def code(self, cell: str) -> int | str:
        """Return the code of CELL, or CELL itself if the font ROM lacks it."""
        found = self.rom.find(cell) if len(cell) == 1 and cell != UNKNOWN else -1
        return cell if found < 0 else found

    def seek(self, line: int, offset: int) -> None:
        self.address = (line * self.stride + offset) % (len(self.lines) * self.stride)
        self.in_cgram = False

    def step(self, forward: int) -> None:
        by = 1 if forward else -1
        line, offset = divmod(self.address, self.stride)
        if self.in_cgram:
            self.address = (self.address + by) % len(self.cgram)
        elif offset < self.length:
            self.seek(*divmod(line * self.length + offset + by, self.length))
        else:
            self.seek(line, offset + by)

    def instruct(self, code: int) -> None:
        """Carry out an instruction. The function set does nothing: the panel decides that."""
        kind = 1 << (code & 0xff).bit_length() >> 1
        argument = code & (kind - 1)
        if kind == CLEAR:
            self.lines = [[" "] * self.length for _ in self.lines]
            self.entry |= ENTRY_FORWARD
        if kind in (CLEAR, HOME):
            self.seek(0, 0)
            self.shift = 0
        elif kind == ENTRY:
            self.entry = argument
        elif kind == CONTROL:
            self.control = argument
        elif kind == SHIFT and argument & SHIFT_DISPLAY:
            self.shift += -1 if argument & SHIFT_RIGHT else 1
        elif kind == SHIFT:
            self.step(argument & SHIFT_RIGHT)
        elif kind == CGRAM:
            self.address, self.in_cgram = argument, True
        elif kind == DDRAM:
            self.seek(*(divmod(argument, 0x40) if len(self.lines) > 1 else (0, argument)))

    def put(self, value: int | str) -> None:
        """Take a byte of data, or a cell."""
        line, offset = divmod(self.address, self.stride)
        if self.in_cgram:
            self.cgram[self.address] = value & 0x1f if isinstance(value, int) else 0
            self.changed_glyphs.add(self.address // 8)
        elif offset < self.length:
            cell = value if isinstance(value, str) else self.rom[value & 0xff].replace(UNKNOWN, " ")
            self.lines[line][offset] = cell
            if self.entry & ENTRY_SHIFTS:
                self.shift += 1 if self.entry & ENTRY_FORWARD else -1
        self.step(self.entry & ENTRY_FORWARD)

    def rows(self) -> list[str]:
        """Return the text that is in view."""
        rows = []
        for line, start in self.starts:
            first = (start + self.shift) % self.length
            row = (self.lines[line] * 2)[first:first + self.columns]
            rows.append("".join(row) if self.control & CONTROL_ON else " " * self.columns)
        return ["".join(rows)] if self.split else rows

    def cursor(self) -> tuple[int, int, bool] | None:
        """Return the cursor's row and column and whether it blinks, if it is in view."""
        line, offset = divmod(self.address, self.stride)
        if self.control > CONTROL_ON and offset < self.length:
            for row, (row_line, start) in enumerate(self.starts):
                column = (offset - start - self.shift) % self.length
                if row_line == line and column < self.columns:
                    place = (0, row * self.columns + column) if self.split else (row, column)
                    return (*place, bool(self.control & CONTROL_BLINK))
        return None
