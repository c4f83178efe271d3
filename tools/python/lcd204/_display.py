# SPDX-License-Identifier: GPL-2.0-only
"""The class Display."""
from __future__ import annotations

import math
import operator
import os
import threading
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager, suppress
from typing import Literal

from . import _art, _device, _layout

Align = Literal["left", "center", "right"]


class Target(threading.local):
    """Where one thread draws: the shared screen or its cover, and perhaps first a batch."""

    def __init__(self, device: _device.Device) -> None:
        self.device = device
        self.batch: list[str] | None = None


class Level:
    """A property that stands for a setting of 0 to 100."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __get__(self, display: Display | None, owner: object = None) -> int:
        return 0 if display is None else int(display._device.get(self.name))

    def __set__(self, display: Display, level: int) -> None:
        if not 0 <= operator.index(level) <= 100:
            raise ValueError(f"{self.name} must be 0 to 100, not {level}")
        display._device.set(self.name, level)


def span(what: str, start: int, size: int | None, limit: int) -> range:
    """Return the rows or columns of a field. With no SIZE it reaches the display's edge."""
    if not -limit <= operator.index(start) < limit:
        raise ValueError(f"there is no {what} {start}: the display has 0 to {limit - 1}")
    rest = range(start % limit, limit)
    if size is not None and not 1 <= size <= len(rest):
        raise ValueError(f"a field from {what} {start} has 1 to {len(rest)} {what}s, not {size}")
    return rest[:size]


class Display:
    """A display. Threads may share one.

    Rows and columns count from 0, or from the end if negative. A field reaches the right and
    bottom edges unless it has a width and height. Drawing fills the field and nothing else,
    never takes text for a sequence, and does not wait for the bus.
    """

    def __init__(self, name: str | os.PathLike[str] | None = None) -> None:
        """Open the display with that name or path; else LCD204_DEVICE; else /dev/lcd204."""
        self._device = _device.Device(_device.find(name))
        self._target = Target(self._device)
        self.path = self._device.path
        self.rows = self._device.rows
        self.columns = self._device.columns

    def __enter__(self) -> Display:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Close the device file. The text stays."""
        self._device.close()

    def _send(self, *messages: str) -> None:
        if self._target.batch is None:
            self._target.device.send(*messages)
        else:
            self._target.batch += messages

    def _draw(self, text: Iterable[list[str]], rows: range, columns: range, align: str) -> None:
        rest = iter(text)
        fitted = {row: _layout.fit(next(rest, []), len(columns), align) for row in rows}
        self._send(_device.fields(fitted, columns.start))

    def _field(self, row: int, column: int, width: int | None,
               height: int | None) -> tuple[range, range]:
        return span("row", row, height, self.rows), span("column", column, width, self.columns)

    def clear(self, row: int | None = None) -> None:
        """Blank the display, or one row."""
        if row is None:
            self._send("\f")
        else:
            self.print("", row)

    def print(self, text: object, row: int = 0, column: int = 0, *, width: int | None = None,
              align: Align = "left") -> None:
        """Put TEXT on one row, cut or padded to fit."""
        self._draw([_layout.cells(str(text))], *self._field(row, column, width, 1), align)

    def wrap(self, text: object, row: int = 0, column: int = 0, *, width: int | None = None,
             height: int | None = None, align: Align = "left") -> None:
        """Put TEXT on several rows, broken between words and at line breaks."""
        rows, columns = self._field(row, column, width, height)
        self._draw(_layout.wrap(str(text), len(columns)), rows, columns, align)

    def bar(self, value: float, row: int = 0, column: int = 0, *, width: int | None = None,
            maximum: float = 100, label: str = "") -> None:
        """Draw a bar graph of VALUE out of MAXIMUM, five steps to a cell."""
        if not (math.isfinite(value) and 0 < maximum < math.inf):
            raise ValueError(f"a bar cannot show {value} out of {maximum}")
        rows, columns = self._field(row, column, width, 1)
        self._draw([_layout.bar(value / maximum, label, len(columns))], rows, columns, "left")

    def big(self, text: object, row: int = 0, column: int = 0, *, width: int | None = None,
            height: int | None = None, align: Align = "left") -> None:
        """Show a time or a reading in digits two to four rows high."""
        rows, columns = self._field(row, column, width, height)
        drawn = _layout.big(str(text), len(rows))
        # Text that is too wide is refused, since a number that is cut off is another number.
        if len(drawn[0]) > len(columns):
            raise ValueError(f"in big digits that takes {len(drawn[0])} columns, "
                             f"and the field has {len(columns)}")
        self._draw(drawn, rows, columns, align)

    def glyph(self, name: int | str, art: str | os.PathLike[str] | Iterable[int] | None) -> str:
        """Define own glyph 0 to 63, or that of any character, and return its character.

        ART is up to eight lines of five dots, with # for on and . for off; or the Path of such
        a file; or a number for each row. None takes the glyph away.
        """
        char = name.rstrip("\ufe0e\ufe0f") if isinstance(name, str) else ""
        if isinstance(name, int) and 0 <= name < 64:
            char = chr(0xe000 + name)
        if len(char) != 1 or _layout.cells(char) != [char]:
            raise ValueError(f"a glyph's name is 0 to 63 or one character, not {name!r}")
        self._send(_device.glyph(char, None if art is None else _art.dots(art)))
        return char

    def cursor(self, row: int, column: int, *, blink: bool = False) -> None:
        """Show the cursor under that cell. Drawing does not move it."""
        rows, columns = self._field(row, column, 1, 1)
        self._send(_device.cursor((rows.start, columns.start, blink)))

    def hide_cursor(self) -> None:
        self._send(_device.cursor(None))

    @contextmanager
    def batch(self) -> Iterator[Display]:
        """Show all that this thread draws in the block at once, or nothing if the block raises."""
        outer, messages = self._target.batch, list[str]()
        self._target.batch = messages
        try:
            yield self
        finally:
            self._target.batch = outer
        self._send(*messages)

    @contextmanager
    def cover(self) -> Iterator[Display]:
        """Have this thread draw on a blank screen in front, until the block or the program ends.

        Other threads and programs go on beneath it.
        """
        outer = self._target.device, self._target.batch
        with closing(_device.Device(self.path)) as device:
            device.send("\033]204;cover;on\a")
            self._target.device, self._target.batch = device, None
            try:
                yield self
            finally:
                self._target.device, self._target.batch = outer
                # Closing is not enough if a child process has inherited the file.
                with suppress(OSError):
                    device.send("\033]204;cover;off\a")

    def read(self) -> list[str]:
        """Return the rows of the screen that is in front, each at full width."""
        return self._device.read()

    def sync(self) -> None:
        """Wait until the display shows what was drawn. Raise OSError if it does not answer."""
        self._device.sync()

    @property
    def backlight(self) -> bool:
        """Whether the light is on."""
        return self._device.get("backlight") != "0"

    @backlight.setter
    def backlight(self, on: bool) -> None:
        self._device.set_backlight(bool(on))

    brightness = Level("brightness")
    contrast = Level("contrast")
