# SPDX-License-Identifier: GPL-2.0-only
"""RPLCD's interface, on a display that the lcd204 driver has.

Change "from RPLCD.i2c import CharLCD" to "from lcd204.rplcd import CharLCD".
"""
from __future__ import annotations

import operator
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any, Generic, NamedTuple, TypeVar, cast

from . import _controller as hd
from . import _device, _layout
from ._mirror import Mirror

__all__ = ["CharLCD", "cleared", "cursor"]
_T = TypeVar("_T")

# The parameters of RPLCD's three classes, in order.
_PANEL = "cols rows dotsize charmap auto_linebreaks"
_I2C = f"i2c_expander address expander_params port {_PANEL} backlight_enabled".split()
_GPIO = f"""numbering_mode pin_rs pin_rw pin_e pins_data pin_backlight backlight_mode
    backlight_enabled {_PANEL} compat_mode""".split()
_PIGPIO = f"""pi pin_rs pin_rw pin_e pin_e2 pins_data pin_backlight backlight_mode backlight_pwm
    backlight_enabled pin_contrast contrast_mode contrast_pwm contrast {_PANEL}""".split()

_CONTROLS = {**dict.fromkeys(_layout.CONTROLS, " "), **dict(enumerate(hd.GLYPHS))}
_LINE_ENDS = re.compile("(\r\n|\n\r|\r|\n)")
# RPLCD's default charmap passes these two on as codes, and programs rely on that for a degree
# sign and a full block. As a letter, the first is a sharp s, which follows another letter.
_CODES_IN_TEXT = re.compile(r"(?<![^\W\d_])\xdf|\xff")


class LCDConfig(NamedTuple):
    rows: int
    cols: int
    dotsize: int


def _bind(args: tuple[Any, ...], kwargs: dict[str, Any]) -> dict[str, Any]:
    """Name the arguments. The first tells the class: a chip's name, a pin numbering or a pi."""
    names: list[str] = _I2C + _GPIO + _PIGPIO
    if args:
        numbered = args[0] is None or isinstance(args[0], int)
        names = _I2C if isinstance(args[0], str) else _GPIO if numbered else _PIGPIO
    if len(args) > len(names):
        raise TypeError(f"CharLCD() takes at most {len(names)} arguments")
    for name in kwargs:
        if name not in names[len(args):]:
            raise TypeError(f"CharLCD() got an unexpected or repeated argument {name!r}")
    return dict(zip(names, args), **kwargs)


class _Mode(Generic[_T]):
    """A property whose values stand for bits of an instruction. The first is its default."""

    def __init__(self, instruction: int, bits: dict[_T, int]) -> None:
        self.instruction, self.bits, self.default = instruction, bits, next(iter(bits))

    def __get__(self, lcd: CharLCD | None, owner: object = None) -> _T:
        return self.default if lcd is None else cast(_T, lcd._modes.get(self, self.default))

    def __set__(self, lcd: CharLCD, value: _T) -> None:
        chosen = bool(value) if self.default is True else value
        if chosen not in list(self.bits):
            raise ValueError(f"the mode must be one of {list(self.bits)}, not {value!r}")
        lcd._modes[self] = chosen
        modes = [mode for mode in vars(CharLCD).values()
                 if isinstance(mode, _Mode) and mode.instruction == self.instruction]
        lcd.command(self.instruction | sum(mode.bits[mode.__get__(lcd)] for mode in modes))


def _percent(what: str, share: float) -> int:
    if not 0 <= share <= 1:
        raise ValueError(f"{what} must be between 0 and 1, not {share}")
    return round(share * 100)


class CharLCD:
    """Takes the arguments of RPLCD's i2c, gpio or pigpio class.

    The address and port pick the display. The wiring is the driver's business, and is ignored.
    """

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        given = _bind(args, kwargs)
        self.lcd = LCDConfig(given.get("rows", 4), given.get("cols", 20), given.get("dotsize", 8))
        if self.lcd.dotsize not in (8, 10):
            raise AssertionError(f"dotsize must be 8 or 10, not {self.lcd.dotsize!r}")
        charmap = given.get("charmap", "A02")
        if charmap not in ("A00", "A02", "ST0B"):
            raise ValueError(f"charmap must be 'A00', 'A02' or 'ST0B', not {charmap!r}")
        self.auto_linebreaks: bool = given.get("auto_linebreaks", True)
        self.recent_auto_linebreak = False

        path = _device.find_on_i2c(given.get("address"), given.get("port"))
        self._mirror = Mirror(path, one_line=self.lcd.rows == 1)
        self._codes_in_text = charmap == "A02" and self._mirror.rom == "a00"
        self._modes: dict[_Mode[Any], object] = {}
        self._pos: Sequence[int] = (0, 0)
        self._written: dict[tuple[int, int], int | str] = {}
        self._dims = bool(given.get("backlight_pwm"))
        self._contrast: float = given.get("contrast", 0.5)
        self.clear()
        self.backlight_enabled = given.get("backlight_enabled", True)
        if given.get("pin_contrast") is not None:
            self.contrast = self._contrast

    def close(self, clear: bool = False) -> None:
        if clear:
            self.clear()
        self._mirror.close()

    def _move(self, pos: Sequence[int]) -> None:
        rows, cols, _ = self.lcd
        if self.auto_linebreaks and not (pos[0] in range(rows) and pos[1] in range(cols)):
            raise ValueError(f"Cursor position {pos!r} invalid on a {rows}x{cols} LCD.")
        fold, line = divmod(range(4)[pos[0]], 2)
        self._mirror.controller.seek(line, fold * cols + pos[1])
        self._pos = pos

    def _put(self, value: int | str) -> None:
        (row, col), (rows, cols, _) = self._pos, self.lcd
        # RPLCD passes over a cell that it believes to be right. That shows: such a cell does
        # not shift the display, and it undoes a move that command() has made.
        known = row < rows and -cols <= col < cols
        skip = known and self._written.get((row, col % cols), 0x20) == value
        if not skip:
            self._mirror.controller.put(value)
        if known:
            self._written[row, col % cols] = value
        forward = self.text_align_mode == "left"
        col += 1 if forward else -1
        self.recent_auto_linebreak = bool(self.auto_linebreaks) and not 0 <= col < cols
        if self.recent_auto_linebreak:
            self._move((row + 1 if row + 1 < rows else 0, 0 if forward else cols - 1))
        elif skip:
            self._move((row, col))
        else:
            self._pos = (row, col)

    def _end_line(self, control: str) -> None:
        (row, col), (rows, cols, _) = self._pos, self.lcd
        if control == "\n":
            self._move((row + 1 if row + 1 < rows else 0, col))
        else:
            self._move((row, 0 if self.text_align_mode == "left" else cols - 1))

    def write_string(self, value: str) -> None:
        """Write text at the cursor. LF goes down a row, and CR to the start of the row."""
        with self._mirror.change() as controller:
            text = "".join(value)
            if self._codes_in_text:
                text = _CODES_IN_TEXT.sub(lambda found: controller.rom[ord(found[0])], text)
            for part in _LINE_ENDS.split(text):
                if not part.startswith(("\r", "\n")):
                    for cell in _layout.cells(part.translate(_CONTROLS)):
                        self._put(controller.code(cell))
                elif len(part) == 1 or not self.recent_auto_linebreak:
                    for control in part:
                        self._end_line(control)

    def write(self, value: int) -> None:
        """Write a code of the font ROM, or 0 to 7 for a character of create_char()."""
        with self._mirror.change():
            self._put(value & 0xff)

    def cr(self) -> None:
        self.write_string("\r")

    def lf(self) -> None:
        self.write_string("\n")

    def crlf(self) -> None:
        self.write_string("\r\n")

    def command(self, value: int) -> None:
        """Carry out an instruction of the HD44780."""
        with self._mirror.change() as controller:
            controller.instruct(value)

    def clear(self) -> None:
        with self._mirror.change(whole=True) as controller:
            controller.instruct(hd.CLEAR)
            self._pos, self._written = (0, 0), {}

    def home(self) -> None:
        """Go to the first cell, and undo any shift."""
        with self._mirror.change() as controller:
            controller.instruct(hd.HOME)
            self._pos = (0, 0)

    def shift_display(self, amount: int) -> None:
        """Shift all rows to the right, or to the left if AMOUNT is negative."""
        with self._mirror.change() as controller:
            controller.shift -= operator.index(amount)

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Define character 0 to 7 from eight rows of five bits."""
        if not 0 <= location <= 7 or len(bitmap) != 8:
            raise AssertionError("a character has a location of 0 to 7, and a bitmap of 8 rows")
        with self._mirror.change() as controller:
            controller.instruct(hd.CGRAM | location * 8)
            for row in bitmap:
                controller.put(row & 0xff)
            self._move(self._pos)

    @property
    def cursor_pos(self) -> Sequence[int]:
        """The cursor's row and column, from 0."""
        return self._pos

    @cursor_pos.setter
    def cursor_pos(self, value: Sequence[int]) -> None:
        if not hasattr(value, "__getitem__") or len(value) != 2:
            raise ValueError(f"cursor_pos must be (row, column), not {value!r}")
        with self._mirror.change():
            self._move(value)

    text_align_mode = _Mode(hd.ENTRY, {"left": hd.ENTRY_FORWARD, "right": 0})
    write_shift_mode = _Mode(hd.ENTRY, {"cursor": 0, "display": hd.ENTRY_SHIFTS})
    display_enabled = _Mode(hd.CONTROL, {True: hd.CONTROL_ON, False: 0})
    cursor_mode = _Mode(hd.CONTROL, {"hide": 0, "line": hd.CONTROL_CURSOR,
                                     "blink": hd.CONTROL_BLINK})

    @property
    def backlight_enabled(self) -> bool | float:
        """Whether the light is on; with backlight_pwm, its level from 0 to 1."""
        return self._light

    @backlight_enabled.setter
    def backlight_enabled(self, value: bool | float) -> None:
        if self._dims and value:
            self._mirror.adjust("brightness", _percent("backlight_enabled", value))
        self._mirror.adjust("backlight", bool(value))
        self._light = value if self._dims else bool(value)

    @property
    def contrast(self) -> float:
        return self._contrast

    @contrast.setter
    def contrast(self, value: float) -> None:
        self._mirror.adjust("contrast", _percent("contrast", value))
        self._contrast = value


@contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    lcd.cursor_pos = (row, col)
    yield


@contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    lcd.clear()
    yield
