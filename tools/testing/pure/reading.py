#!/usr/bin/python3 -B
# SPDX-License-Identifier: GPL-2.0-only
"""usage: reading.py LOCALES. Print how much of GLib's translations reads true; see docs/text.md."""
import ctypes
import functools
import re
import subprocess
import sys
import unicodedata

from driver import A00, VIEWER_ROMS, c

CELLS = 80
SLOTS = 8

# The languages of each script, and the percentage that must read true.
SCRIPTS = [("CYRILLIC", "ru uk bg", 97), ("GREEK", "el", 97), ("LATIN", "cs de fr hu pl tr", 100)]

# Each letter, and the character of the ROM that has its shape.
SAME_SHAPE = dict(zip("АВЕКМНОРСТХІаеорсухі" "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο",
                      "ABEKMHOPCTXIaeopcyxi" "ABEZHIKMNOPTYXo"))
LIKE_SHAPE = dict(zip("ЗбЬУ", "36bY"))


def show(pages):
    """Write each page to one display. Give each cell's character, and its dots or the ROM's."""
    glyphs = ctypes.create_string_buffer(ctypes.c_size_t.in_dll(c, "glyphs_size").value)
    chars, codes = (ctypes.c_wchar * CELLS)(), (ctypes.c_uint8 * CELLS)()
    cgram = (ctypes.c_int16 * 8 * SLOTS)()
    for page in pages:
        c.show(glyphs, page.encode(), chars, codes, cgram)
        for ch, code in zip(chars, codes):
            yield ch, list(cgram[code]) if code < SLOTS else chr(c.rom_char(VIEWER_ROMS[A00], code))


@functools.cache
def true_forms(letter, strictly):
    """All that reads as the letter: its shape, its capital's, or either without the accent."""
    shapes = SAME_SHAPE if strictly else SAME_SHAPE | LIKE_SHAPE
    forms = []
    for ch in letter, letter.upper():
        if len(ch) == 1:
            _, alone = next(show([ch]))
            forms += ch, shapes.get(ch), alone if isinstance(alone, list) else None
    parts = unicodedata.decomposition(letter).split()
    if parts and not parts[0].startswith("<"):
        forms += true_forms(chr(int(parts[0], 16)), strictly)
    return forms


def measure(pages):
    """The number of letters, the percentage that read true, and those that do so strictly."""
    letters = [(ch, shown) for ch, shown in show(pages) if ch.isalpha()]
    counts = [sum(shown in true_forms(ch, strictly) for ch, shown in letters)
              for strictly in (False, True)]
    return len(letters), *(round(100 * count / len(letters), 2) for count in counts)


def sentences(language, script):
    """The messages of 20 characters or more that are all in that script."""
    catalogue = subprocess.check_output(
        ["msgunfmt", f"{sys.argv[1]}/{language}/LC_MESSAGES/glib20.mo"])
    _, *messages = subprocess.check_output(["msgexec", "0"], input=catalogue).decode().split("\0")
    return [text for text in (re.sub(r"\s+", " ", message) for message in messages)
            if len(text) >= 20 and "%" not in text
            and all(unicodedata.name(ch).startswith(script) for ch in text if ch.isalpha())]


print("| language | letters | a message a page | strictly | full pages | strictly |")
print("|---|--:|--:|--:|--:|--:|")
for script, languages, goal in SCRIPTS:
    for language in languages.split():
        texts = sentences(language, script)
        letters, *apart = measure([text[:CELLS] for text in texts])
        _, *packed = measure(re.findall("." * CELLS, " ".join(texts) + " "))
        print(f"| {language}", letters, *apart, *packed, sep=" | ", end=" |\n")
        assert letters > 5000 and apart[0] >= goal and packed[0] >= goal
