# SPDX-License-Identifier: GPL-2.0-only
"""Seeded random programs for a class with RPLCD's interface, on a display with the ROM a00."""
import random
import zlib
from pathlib import Path

SIZES = (16, 2), (20, 4)
PLAIN = [*"aab  Hello,world:09%{}\0\1\2\7\t", "\r", "\n", "\r\n", "\n\r"]
TEXT = {"A00": PLAIN + [*"°äöüñπΩ→←¥█ｱﾝ"], "A02": PLAIN + ["5\xdf", "\xff"]}
CODES = [*range(16), *range(0x20, 0x80), *range(0xa1, 0xe7), 0xf4, 0xfd, 0xff]
COMMANDS = [1, 2, *range(4, 8), 0x08, *range(0x0c, 0x10), *range(0x10, 0x20, 4), 0x28, 0x48, 0xc0]


def steps(dice, lcd, text, columns, rows):
    """Yield (name, argument...) for a call, or (name=, value) for an assignment."""
    pick, number = dice.choice, dice.randrange
    for slot in range(8):
        yield "create_char", slot, [number(32) for _ in range(8)]
    for _ in range(number(5, 30)):
        wild = lcd.auto_linebreaks and not number(4)
        place = (number(-1, 5), number(-1, 22)) if wild else (number(rows), number(columns))
        step = pick([("write_string", "".join(dice.choices(text, k=number(pick([6, 50])))))] * 12
                    + [("cursor_pos=", place), ("write", pick(CODES))] * 3 + [
            ("cursor_pos=", pick([3, (1,), (0, 0, 0), [0, 1]])), ("shift_display", number(-5, 6)),
            (pick(["clear", "home"]),), (pick(["cr", "lf", "crlf"]),), ("close", not number(4)),
            ("command", pick(COMMANDS)), ("command", 0x80 + number(0x80)),
            ("create_char", number(9), [number(256) for _ in range(pick([8, 8, 8, 7]))]),
            ("text_align_mode=", pick(["left", "right", "up"])),
            ("write_shift_mode=", pick(["cursor", "cursor", "display", None])),
            ("cursor_mode=", pick(["hide", "line", "blink", "block"])),
            ("display_enabled=", pick([True, True, 1, False])),
            ("backlight_enabled=", pick([True, False])), ("auto_linebreaks=", pick([True, False]))])
        yield step
        if step == ("auto_linebreaks=", True):
            yield "cursor_pos=", (0, 0)


def run(make, seed, look):
    """Run a program on the class MAKE. Return a checksum of every error, of every property after
    each step, and of what LOOK() gives then: the rows, with U+E000 + N for character N."""
    dice, trace = random.Random(seed), []
    (columns, rows), charmap = SIZES[seed % 2], dice.choice(["A00", "A00", "A02"])
    lcd = make("PCF8574", 0x27, cols=columns, rows=rows, charmap=charmap,
               auto_linebreaks=dice.random() < 0.8)
    for name, *arguments in steps(dice, lcd, TEXT[charmap], columns, rows):
        try:
            if name.endswith("="):
                setattr(lcd, name[:-1], *arguments)
            else:
                getattr(lcd, name)(*arguments)
        except (AssertionError, ValueError) as error:
            trace.append(type(error).__name__)
        trace += [look(), lcd.cursor_pos, lcd.text_align_mode, lcd.write_shift_mode,
                  lcd.cursor_mode, lcd.display_enabled, lcd.backlight_enabled]
    lcd.close()
    return checksum(trace)


def checksum(value):
    return f"{zlib.crc32(ascii(value).encode()):08x}"


def glass(codes, cgram, cursor, lit):
    """Return a checksum of what an onlooker sees. CURSOR is (row, column, blinks), or None."""
    dots = [[row & 0x1f for row in cgram[8 * slot:8 * slot + 8]] for slot in range(8)]
    return checksum(([dots[code % 8] if code < 16 else code for code in codes], cursor, lit))


def references():
    """Return (seed, checksum of run(), checksum of glass(), last screen) from the real RPLCD."""
    lines = Path(__file__).with_name("screens.txt").read_text("utf-8").splitlines()
    words = [line.split(" ", 3) for line in lines if not line.startswith("#")]
    return [(int(seed), *rest) for seed, *rest in words]


def picture(rows):
    return "│".join(["", *rows, ""]).translate(dict(enumerate("⓪①②③④⑤⑥⑦", 0xe000)))
