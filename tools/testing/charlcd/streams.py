#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""
usage: streams.py COLUMNS ROWS COUNT

Print seeded streams for main.c. They steer clear of the cases in which the drivers differ, all of
which docs/charlcd.md lists, and of the timed backlight, which would make the result depend on the
clock.
"""
import struct
import sys
from random import choice, choices, randint, randrange, seed

COLUMNS, ROWS, COUNT = map(int, sys.argv[1:])
STEPS = 12
L = "\033[L"

TO_COLUMN_0 = [*"\n\n\n\n\n\r\r", "\033[H", "\033[H", "\033[5;5Hlost\n", f"{L}Q\n", f"{L}x3\n",
               "\033\n"]
CLEARS = ["\f", "\033[2J", f"\033[H{L}I"]
NONSENSE = [f"{L}x;", f"{L}xy1;", f"{L}y1z;", f"{L}x-1;", f"{L}G;", f"{L}f", f"{L}N",
            "\033[1mswallowed\f\033[2Jup to h"]


def cursor_is_astray(x):
    """Whether hd44780 may have lost track of the display's cursor."""
    return x == COLUMNS and ROWS <= 2 and COLUMNS < 40


def letter():
    ch = chr(randint(32, 126) if randrange(3) else randrange(choice([16, 256])))
    return "\t" if ch in "\b\n\f\r\033" else ch


def glyph(number, digits):
    return f"{L}G{number}{''.join(choices('0123456789abcdefABCDEF', k=digits))};"


def move(x):
    text = L
    for _ in range(randint(1, 3)):
        if randrange(2):
            x = randint(0, COLUMNS)
            text += f"x{x:0{randint(1, 3)}}"
        else:
            text += f"y{randrange(10 if ROWS == 4 else ROWS)}"
    return text + ";", x


def step(x):
    """Take the cursor's column, which is COLUMNS after a full row. Give text, and the new one."""
    roll = randrange(100)
    if roll < 30:
        count = randint(1, COLUMNS + 4 if roll < 6 else 4)
        return "".join(letter() for _ in range(count)), min(x + count, COLUMNS)
    if roll < 46:
        return choice(TO_COLUMN_0 if randrange(10) else CLEARS), 0
    if roll < 56:
        return move(x)
    if roll < 66 and not cursor_is_astray(x):
        return "\b" if x and randrange(2) else f"{L}l", max(x - 1, 0)
    if roll < 71:
        return f"{L}r", min(x + 1, COLUMNS)
    if roll < 75:
        return glyph(randrange(10), choice([16, randrange(19)])), x
    if roll < 79:
        return choice(NONSENSE), x
    return L + choice("DDDDDdCCcBb+-LLRRkk"), x


seed(COLUMNS * ROWS + ROWS)
# The first stream puts either driver in the same state, whatever it was in.
stream, x = f"\033[H{L}I" + "".join(glyph(number, 16) for number in range(8)), 0
for _ in range(1 + COUNT):
    sys.stdout.buffer.write(struct.pack("<HH", cursor_is_astray(x), len(stream)))
    sys.stdout.buffer.write(stream.encode("latin-1"))
    stream = ""
    for _ in range(STEPS):
        text, x = step(x)
        stream += text
