# SPDX-License-Identifier: GPL-2.0-only
"""What tput sends for each terminal has its effect on a 20x4."""
import re
from pathlib import Path
from subprocess import check_output

import pytest

from driver import c

LINES = Path(__file__).with_name("effects.txt").read_text("utf-8").splitlines()
EFFECTS = {name: rest for name, *rest in (line.split("|") for line in LINES if line[0] != "#")}

# A terminal sends these, and is never sent them. acsc is a table.
NOT_SENT = r"k\w*|u6|u8|xm|PS|PE|rv|xr|acsc"

# Any change of cells, cursor, saved cursor, tab stops or modes in between shows after these.
BEFORE = r"one\ntwo\e7\n\e[?25hthree\b\b"
AFTER = r"q\tq\tqqqqqq\nq\e8q"


def screen(term, text):
    """Write text in the notation of effects.txt, and return the screen in it."""
    sent = b""
    for plain, capability in re.findall("([^<]*)(?:<(.*?)>)?", text):
        sent += plain.replace(r"\e", r"\033").encode().decode("unicode_escape").encode("latin-1")
        if capability:
            sent += check_output(["tput", "-x", "-T", term, *capability.split()])
    *rows, state = c.screen_after(sent, len(sent), 4, 20).decode().split("\n")
    return "".join(row.rstrip(" ") + "/" for row in rows) + state.lstrip("0123456789")


@pytest.mark.parametrize("term", ["xterm-256color", "linux", "screen", "tmux", "lcd204"])
def test_every_string_has_its_effect_or_none(term):
    entry = check_output(["infocmp", "-1x", term], text=True)
    strings = re.findall(rf"^\t(?!(?:{NOT_SENT})=)(\w+)=(.*)", entry, re.MULTILINE)
    assert len(strings) >= 30
    for name, value in strings:
        parameters = "".join(f" {n + 7}" for n in range(1, 10) if f"%p{n}" in value)
        inert = [f"{BEFORE}<{name}{parameters}>{AFTER}", screen(term, BEFORE + AFTER)]
        text, wanted = EFFECTS.get(f"{term}:{name}") or EFFECTS.get(name) or inert
        assert screen(term, text) == wanted, text


# REP skips whole rows of a large count, which must not change what the screen ends up as.
def test_a_repeat_is_the_same_as_writing_the_character_that_often():
    for start in "", "\n\n\n\n\t", r"\e[2;3r\t", r"\e[1;2r\e[4H", r"\e[?7l", r"a\nb\nc\nd\e[H\e[4h":
        for count in 79, 99, 100, 101, 119, 120, 65535:
            written_out = screen("linux", f"{start}xy{'y' * count}z")
            assert screen("linux", rf"{start}xy\e[{count}bz") == written_out
