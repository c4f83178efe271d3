# SPDX-License-Identifier: GPL-2.0-only
"""Finding a display, and reaching it through its device file and its folder in sysfs."""
from __future__ import annotations

import errno
import fcntl
import io
import os
import select
import stat
import threading
from collections.abc import Iterator
from contextlib import contextmanager

CLASS = "/sys/class/misc"
# The driver applies a write of up to this size whole, with no other writer's bytes inside it.
ATOMIC_BYTES = 4096
HOLD, RELEASE = "\033[?2026h", "\033[?2026l"

ADVICE: dict[int | None, str] = {
    errno.EACCES: "no permission; join the group lcd204 and log in again, or run lcd204ctl doctor",
    errno.EPERM: "no permission; a container must be given the device, as with --device",
    errno.ENODEV: "the display has gone; open it again once it is back, or run lcd204ctl doctor",
    errno.EIO: "the display does not answer; check its wiring, or run lcd204ctl doctor",
    errno.EBUSY: "the display has as many covers as it can take; end one of them",
    errno.EOPNOTSUPP: "the display has no hardware for this; see wiring.md in the manual",
}


def is_preview(path: str) -> bool:
    """The device of lcd204ctl preview has its settings beside it, and not in sysfs."""
    return "/" in path and os.path.exists(os.path.join(os.path.dirname(path), "font_rom"))


def displays() -> list[str]:
    """Return the names of the displays, as Display takes them."""
    chosen = os.environ.get("LCD204_DEVICE", "")
    if is_preview(chosen):
        return [chosen]
    folder = CLASS if os.path.isdir(CLASS) else "/dev"
    return sorted(name for name in os.listdir(folder) if name.partition("-")[0] == "lcd204")


def no_display(wanted: str) -> OSError:
    names = ", ".join(displays())
    advice = f"set LCD204_DEVICE to one of {names}" if names else "try lcd204ctl preview -- PROGRAM"
    return OSError(errno.ENOENT, f"no such display; {advice}, or run lcd204ctl doctor", wanted)


def find(name: str | os.PathLike[str] | None) -> str:
    """Return the path for a name, as lcd204ctl -d takes it."""
    name = os.fspath(name or os.environ.get("LCD204_DEVICE") or "lcd204")
    if "/" in name:
        return os.path.abspath(name)
    # A display's own name comes first, since it may be one such as "console" or "rtc".
    paths = [f"/dev/lcd204-{name}", f"/dev/{name}"]
    return next(filter(os.path.exists, paths), paths[name.startswith("lcd204")])


def find_on_i2c(address: int | None, bus: int | None) -> str:
    """Return the path of the display for a program that used to drive the bus itself.

    A preview stands for any display. So does the default one, if sysfs shows none on I2C.
    """
    names, chosen = displays(), os.environ.get("LCD204_DEVICE")
    # The kernel calls a chip on I2C BUS-ADDRESS, as in 1-0027.
    chips = {os.path.basename(os.path.realpath(f"{CLASS}/{name}/device")): name for name in names
             if os.path.realpath(f"{CLASS}/{name}/device/subsystem") == "/sys/bus/i2c"}
    if address is not None and chips:
        wanted = f"{1 if bus is None else bus}-{address:04x}"
        anywhere = [chip for chip in chips if bus is None and chip.endswith(f"-{address:04x}")]
        if wanted in chips or len(anywhere) == 1:
            return find(chips.get(wanted) or chips[anywhere[0]])
        if not chosen:
            raise no_display(f"I2C chip {wanted}")
    return find(chosen or (names[0] if len(names) == 1 else None))


class Device:
    """One open file of a display. Its errors say what to do."""

    def __init__(self, path: str) -> None:
        self.path = path
        self.preview = is_preview(path)
        self.lock = threading.RLock()
        if not os.path.exists(path):
            raise no_display(path)
        with self.explained():
            self.settings = self.find_settings()
            self.file = self.open()
        self.columns, self.rows = os.get_terminal_size(self.file.fileno())
        if self.settings and self.get("dialect") != "ansi":
            self.close()
            raise OSError(errno.EOPNOTSUPP, "the display speaks the charlcd dialect; this needs: "
                          f"echo ansi > {self.settings}/dialect", path)

    def find_settings(self) -> str | None:
        """Refuse a file that is no display before it is opened, since that alone may do harm."""
        node = os.stat(self.path)
        link = f"/sys/dev/char/{os.major(node.st_rdev)}:{os.minor(node.st_rdev)}"
        if stat.S_ISCHR(node.st_mode):
            if self.preview:
                return os.path.dirname(self.path)
            if os.path.exists(f"{link}/font_rom"):
                return f"{CLASS}/{os.path.basename(os.readlink(link))}"
            # A container may have the device file and no sysfs.
            if not os.path.exists(link) and os.path.basename(self.path).startswith("lcd204"):
                return None
        raise OSError(errno.ENOTTY, "this is not an lcd204 display; run lcd204ctl doctor")

    def open(self) -> io.FileIO:
        """In a preview, this also waits until all that was written before has been applied."""
        if not self.preview:
            return io.FileIO(os.open(self.path, os.O_RDWR | os.O_NOCTTY), "r+")
        # Without the lock, two programs could be given the same pseudo-terminal.
        folder = os.open(os.path.dirname(self.path), os.O_RDONLY)
        try:
            fcntl.flock(folder, fcntl.LOCK_EX)
            file = io.FileIO(os.open(self.path, os.O_RDWR | os.O_NOCTTY), "r+")
            ready = select.poll()
            ready.register(file, select.POLLIN)
            ready.poll()
            return file
        finally:
            os.close(folder)

    @contextmanager
    def explained(self, path: str | None = None) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            gone = error.errno == errno.ENOENT or (self.preview and error.errno == errno.EIO)
            number = errno.ENODEV if gone else error.errno
            raise OSError(number, ADVICE.get(number, error.strerror), path or self.path) from None

    def close(self) -> None:
        with self.lock:
            self.file.close()

    def send(self, *messages: str) -> None:
        """Have MESSAGES appear at once. No other writer's bytes fall inside any of them."""
        writes = ["".join(messages).encode()]
        if len(writes[0]) > ATOMIC_BYTES:
            writes = [message.encode() for message in (HOLD, *messages, RELEASE)]
        with self.lock, self.explained():
            for data in writes:
                while data:
                    data = data[os.write(self.file.fileno(), data):]

    def sync(self) -> None:
        with self.explained():
            if self.preview:
                self.open().close()
            else:
                os.fsync(self.file.fileno())

    def read(self) -> list[str]:
        with self.explained():
            if self.preview:
                with self.open() as file:
                    data = file.readall()
            else:
                data = os.pread(self.file.fileno(), ATOMIC_BYTES, 0)
        return data.decode().split("\n")[:-1]

    def setting(self, name: str) -> str:
        if not self.settings:
            raise OSError(errno.ENOENT, f"{name} needs sysfs; mount that on /sys", self.path)
        return f"{self.settings}/{name}"

    def get(self, name: str) -> str:
        path = self.setting(name)
        if self.preview:
            self.sync()
        with self.explained(path), io.FileIO(path) as file:
            return file.readall().decode(errors="replace").strip()

    def set(self, name: str, value: int) -> None:
        path = self.setting(name)
        with self.explained(path), io.FileIO(path, "w") as file:
            file.write(b"%d\n" % value)

    def set_backlight(self, on: bool) -> None:
        """Prefer sysfs, which keeps the brightness and tells if there is no light to switch."""
        if self.settings and os.access(self.setting("backlight"), os.W_OK, effective_ids=True):
            self.set("backlight", on)
            return
        try:
            level = max(int(self.get("brightness")), 1)
        except OSError:
            level = 100
        self.send(f"\033]204;light;{level if on else 0}\a")


def fields(rows: dict[int, str], column: int = 0) -> str:
    """Return what draws ROWS from COLUMN on. Other writers share the cursor, so it goes back."""
    return "\0337" + "".join(f"\033[{row + 1};{column + 1}H{rows[row]}" for row in rows) + "\0338"


def cursor(place: tuple[int, int, bool] | None) -> str:
    """Return what shows the cursor at a row and column, blinking or not, or hides it."""
    if place is None:
        return "\033[?25l"
    return f"\033[{place[0] + 1};{place[1] + 1}H\033[?12{'h' if place[2] else 'l'}\033[?25h"


def glyph(char: str, dots: bytes | bytearray | None) -> str:
    """Return what gives CHAR an own glyph, or takes it away."""
    return f"\033]204;glyph;U+{ord(char):X};{dots.hex() if dots else '-'}\a"
