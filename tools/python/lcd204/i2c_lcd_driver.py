# SPDX-License-Identifier: GPL-2.0-only
"""The interface of the much-copied I2C_LCD_driver.py, on a display that the lcd204 driver has.

Change "import I2C_LCD_driver" to "from lcd204 import i2c_lcd_driver as I2C_LCD_driver".
"""
from __future__ import annotations

from collections.abc import Iterable
from types import SimpleNamespace

from . import _controller as hd
from . import _device, _layout
from ._mirror import Mirror

# A program may set these to pick one of several displays.
ADDRESS: int | None = None
I2CBUS: int | None = None

LCD_CLEARDISPLAY, LCD_RETURNHOME, LCD_ENTRYMODESET = hd.CLEAR, hd.HOME, hd.ENTRY
LCD_DISPLAYCONTROL, LCD_CURSORSHIFT, LCD_FUNCTIONSET = hd.CONTROL, hd.SHIFT, hd.FUNCTION
LCD_SETCGRAMADDR, LCD_SETDDRAMADDR = hd.CGRAM, hd.DDRAM
LCD_ENTRYLEFT, LCD_ENTRYSHIFTINCREMENT = hd.ENTRY_FORWARD, hd.ENTRY_SHIFTS
LCD_DISPLAYON, LCD_CURSORON, LCD_BLINKON = hd.CONTROL_ON, hd.CONTROL_CURSOR, hd.CONTROL_BLINK
LCD_DISPLAYMOVE, LCD_MOVERIGHT = hd.SHIFT_DISPLAY, hd.SHIFT_RIGHT
LCD_8BITMODE, LCD_2LINE, LCD_5x10DOTS, LCD_BACKLIGHT, En, Rw, Rs = 0x10, 8, 4, 8, 4, 2, 1
LCD_ENTRYRIGHT = LCD_ENTRYSHIFTDECREMENT = LCD_DISPLAYOFF = LCD_CURSOROFF = LCD_BLINKOFF = 0
LCD_CURSORMOVE = LCD_MOVELEFT = LCD_4BITMODE = LCD_1LINE = LCD_5x8DOTS = LCD_NOBACKLIGHT = 0


class lcd:
    def __init__(self, addr: int | None = None, port: int | None = None) -> None:
        path = _device.find_on_i2c(addr or ADDRESS, I2CBUS if port is None else port)
        self._mirror = Mirror(path)
        self._lit = False
        # Programs switch the light by writing to the expander, too.
        self.lcd_device = SimpleNamespace(write_cmd=lambda pins: self.backlight(pins >> 3 & 1))
        self.lcd_clear()

    def backlight(self, state: int) -> None:
        """Turn the light on with 1, or off with 0. Any other call turns it on again."""
        if state in (0, 1):
            self._mirror.adjust("backlight", state)
            self._lit = bool(state)

    def _send(self, instruction: int, data: Iterable[int | str] = ()) -> None:
        with self._mirror.change(whole=instruction == hd.CLEAR) as controller:
            controller.instruct(instruction)
            for value in data:
                controller.put(value)
        if not self._lit:
            self.backlight(1)

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        """Carry out an instruction of the HD44780, or with the mode Rs write a code."""
        if mode & Rs:
            self._send(0, [cmd & 0xff])
        else:
            self._send(cmd)

    def lcd_write_char(self, charvalue: int, mode: int = 1) -> None:
        self.lcd_write(charvalue, mode)

    def lcd_display_string(self, string: str, line: int = 1, pos: int = 0) -> None:
        """Write on a line from 1, at a position from 0. Characters up to 255 are ROM codes."""
        if line not in (1, 2, 3, 4):
            raise ValueError(f"line must be 1 to 4, not {line!r}")
        fold, row = divmod(line - 1, 2)
        self._send(hd.DDRAM | (row * 0x40 + fold * 20 + pos),
                   [ord(char) if char <= "\xff" else _layout.cells(char)[0]
                    for char in string if _layout.width(char) or char <= "\xff"])

    lcd_display_string_pos = lcd_display_string

    def lcd_clear(self) -> None:
        self._send(hd.CLEAR)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        """Define the characters from 0 on, each from eight rows of five bits."""
        self._send(hd.CGRAM, [row & 0xff for char in fontdata for row in char])
