# SPDX-License-Identifier: GPL-2.0-only
"""Keep a display showing what a controller in memory shows.

A program that drove the bus itself draws a page in many small calls. Each is written at once,
but under a synchronized update, which a thread ends when the page seems whole. So the page is
sent to the display in one go, and a clear before it does not blink.
"""
from __future__ import annotations

import errno
import os
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from time import monotonic

from . import _device
from ._controller import GLYPHS, Controller

# A page seems whole after QUIET seconds without a call, if every row that had text has some
# again. It is shown after LONGEST seconds whatever it seems.
QUIET = 0.002
LONGEST = 0.1

# A child process inherits no threads, so none may have this lock when it is made.
LOCK = threading.RLock()
os.register_at_fork(before=LOCK.acquire, after_in_parent=LOCK.release, after_in_child=LOCK.release)


def rows_with_text(rows: list[str]) -> set[int]:
    return {number for number, row in enumerate(rows) if row.strip(" ")}


class Mirror:
    def __init__(self, path: str, one_line: bool = False) -> None:
        """With ONE_LINE, a split row is addressed as if it were whole."""
        self.device = device = _device.Device(path)
        self.rom = device.get("font_rom") if device.settings else "a00"
        description = device.get("description") if device.settings and not device.preview else ""
        words = dict(word.partition("=")[::2] for word in description.split(","))
        self.controller = Controller(device.columns, device.rows, self.rom,
                                     "split_row" in words and not one_line,
                                     int(words.get("buffer_width", device.columns)))
        self.changed = threading.Condition(LOCK)
        self.rows = device.read()
        self.cursor: tuple[int, int, bool] | None = None
        self.awaited_rows: set[int] = set()
        self.held_since = self.due = 0.0
        self.releaser: threading.Thread | None = None

    def open(self) -> _device.Device:
        """Return the device. Programs go on drawing after close(), so it is opened again."""
        if self.device.file.closed:
            self.device = _device.Device(self.device.path)
        return self.device

    def close(self) -> None:
        with self.changed:
            self.device.close()
            self.releaser = None

    def adjust(self, name: str, value: int) -> None:
        """Change a setting. As on a bare bus, nothing happens if there is no hardware for it."""
        try:
            if name == "backlight":
                self.open().set_backlight(bool(value))
            else:
                self.open().set(name, value)
        except OSError as error:
            if error.errno != errno.EOPNOTSUPP:
                raise

    @contextmanager
    def change(self, whole: bool = False) -> Iterator[Controller]:
        """Show what the block does to the controller. WHOLE also redraws what it left alone."""
        with self.changed:
            try:
                yield self.controller
            finally:
                self.show(whole)

    def show(self, whole: bool) -> None:
        controller = self.controller
        rows, cursor = controller.rows(), controller.cursor()
        messages = [_device.glyph(GLYPHS[number], controller.cgram[8 * number:8 * number + 8])
                    for number in controller.changed_glyphs]
        if whole or rows != self.rows:
            messages.append(_device.fields({number: row for number, row in enumerate(rows)
                                            if whole or row != self.rows[number]}))
        if whole or cursor != self.cursor:
            messages.append(_device.cursor(cursor))
        if messages:
            self.send(messages, rows_with_text(self.rows), rows_with_text(rows))
            self.rows, self.cursor = rows, cursor
            controller.changed_glyphs.clear()

    def send(self, messages: list[str], before: set[int], after: set[int]) -> None:
        now = monotonic()
        held = self.releaser and self.releaser.is_alive()
        # When the screen goes blank, the page that it had was whole, and a new one begins.
        if not held or (before and not after):
            messages.insert(0, _device.RELEASE + _device.HOLD)
            self.held_since, self.awaited_rows = now, before
        self.open().send(*messages)
        was_due, self.due = self.due, self.held_since + LONGEST
        if after and self.awaited_rows <= after:
            self.due = min(self.due, monotonic() + QUIET)
        if not held:
            self.releaser = threading.Thread(target=self.release, name="lcd204")
            # Python starts no thread while it exits, which is when many programs say goodbye.
            with suppress(RuntimeError):
                if not sys.is_finalizing():
                    self.releaser.start()
            if not self.releaser.is_alive():
                self.device.send(_device.RELEASE)
        elif self.due < was_due:
            self.changed.notify_all()

    def release(self) -> None:
        with self.changed:
            while self.releaser is threading.current_thread():
                if monotonic() < self.due:
                    self.changed.wait(self.due - monotonic())
                    continue
                self.releaser = None
                # If the display has gone, the program's next call says so.
                with suppress(OSError):
                    self.device.send(_device.RELEASE)
