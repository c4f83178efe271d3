# SPDX-License-Identifier: GPL-2.0-only
"""
Hold the answers of driver/font/charset.c against what does not come from font/: Unicode's data,
the viewer's ROMs, and the coverage that the manual promises.
"""
import ctypes
from unicodedata import category, normalize

import pytest

from driver import A00, ROM_NAMES, ROMS, VIEWER_ROMS, c
from ucd import CHARS, REPLACEMENT, UNICODE

ASSIGNED = [ch for ch in range(CHARS) if UNICODE[ch].category]
KNOWN = list(filter(c.known, range(CHARS)))
ROM_CODES = range(0x10, 0x100)

# The gap in Latin-1 is the soft hyphen, which takes no cell.
PROMISED_RANGES = [
    (0x20, 0x7e), (0xa0, 0xac), (0xae, 0x17f), (0x218, 0x21b),
    (0x386, 0x3ce), (0x400, 0x45f), (0x490, 0x491), (0x2190, 0x2199),
    (0x2500, 0x259f), (0x30a1, 0x30ed), (0xff01, 0xff5e), (0xff61, 0xff9f),
]
PROMISED = (
    "✓✗♥♪№"
    "€‚ƒ„…†‡ˆ‰‹‘’“”•–—˜™›"  # Windows-1252
    "◆␉␌␍␊␤␋⎺⎻⎼⎽≤≥≠▮☃"  # curses and the VT100
    "⏮⏪▶⏸⏯⏹⏺⏩⏭⏏🔀🔁🔇🔈🔊🎧⏻"
    "☀☁☂❄⚡🌧💨🌡💧🌑🌒🌓🌔🌕🌖🌗🌘"
    "⚠🔋🪫🔌🔒🔓🔑🔔💡"
    "🔥🚪🏠⏰✉☎📶🛜💻💾"
    "☺☹😐😀△▷▽◁◇☆◐◑◒◓♠♣⇦⇧⇨⇩↺↻"
    "₺₩₪₫₱₿₸₼₾₡₲₵₭₮฿֏"
)

# Pairs of an emoji and the symbol that it is a form of.
EMOJI = (
    "🌞☀⛅☁☔☂🌨❄🌩⚡🌙☾⛄☃🎵♪🎶♫💚♥"
    "🙂☺🙁☹🏠⌂📧✉📞☎"
    "🔴●🟩■🔐🔒😃😀💶€"
)

on_every_rom = pytest.mark.parametrize("rom", ROMS, ids=ROM_NAMES)


def dots(function, *arguments):
    """Call a function whose last argument is for eight rows of dots."""
    rows = ctypes.create_string_buffer(8)
    function(*arguments, rows)
    return rows.raw


def is_drawn(ch):
    return c.lcd204_font_find(ch) >= 0


def drawing(ch):
    return dots(c.lcd204_font_draw, c.lcd204_font_find(ch)) if is_drawn(ch) else b""


def looks(ch):
    return [c.lcd204_font_find(ch), *((c.code_of(r, ch), c.lcd204_rom_code(r, ch)) for r in ROMS)]


@on_every_rom
def test_every_promised_character_shows_truly(rom):
    ranges = [ch for first, last in PROMISED_RANGES for ch in ASSIGNED if first <= ch <= last]
    for ch in [*ranges, *map(ord, PROMISED)]:
        assert c.lcd204_rom_code(rom, ch) >= 0 or is_drawn(ch), chr(ch)


def test_every_currency_is_known():
    for ch in range(0x20a0, 0x20d0):
        assert c.known(ch) or not UNICODE[ch].category, chr(ch)


def test_emoji_show_as_the_symbols_that_they_are_forms_of():
    for emoji, symbol in zip(EMOJI[::2], EMOJI[1::2]):
        assert c.known(ord(emoji)) and looks(ord(emoji)) == looks(ord(symbol)), emoji


def base_of(ch):
    """What NFKD leaves beside any marks, or 0. Neither a negated sign nor an accent is its base."""
    base, *marks = normalize("NFKD", chr(ch))
    if any(category(mark)[0] != "M" or mark == "\u0338" or base == " " for mark in marks):
        return 0
    return ord(base)


def test_what_unicode_decomposes_shows_as_that_unless_it_has_something_nearer():
    bases = {ch: base_of(ch) for ch in ASSIGNED if UNICODE[ch].category[0] != "M"}
    decomposed = [(ch, base) for ch, base in bases.items() if base != ch and c.known(base)]
    assert decomposed
    for ch, base in decomposed:
        own_glyph = is_drawn(ch) and c.lcd204_font_find(ch) != c.lcd204_font_find(base)
        own_code = any(c.lcd204_rom_char(r, c.lcd204_rom_code(r, ch) & 0xff) == ch for r in ROMS)
        kana = 0x3041 <= ch <= 0x30ff
        assert c.known(ch) and (looks(ch) == looks(base) or own_glyph or own_code or kana), chr(ch)


def test_nothing_is_falsified_by_a_part_of_it():
    assert not [ch for ch in "≮≢∤⑪Ⅶ㎏˛" if c.known(ord(ch))]


def test_every_braille_pattern_has_its_dots_and_a_stand_in():
    for ch in range(0x2801, 0x2900):
        wanted = []
        # Unicode numbers the dots so, and bit 0 is dot 1.
        for left, right in (1, 4), (2, 5), (3, 6), (7, 8):
            wanted += (ch >> left - 1 & 1) * 0x18 + (ch >> right - 1 & 1) * 0x03, 0
        assert drawing(ch) == bytes(wanted) and c.code_of(A00, ch) >= 0, chr(ch)


@on_every_rom
def test_quotes_dashes_and_spaces_need_no_slot(rom):
    assert not [ch for ch in "‘’‚‛“”„‟‐‑‒–—―−" if c.lcd204_rom_code(rom, ord(ch)) < 0]
    assert {c.lcd204_rom_code(rom, ch) for ch in ASSIGNED if UNICODE[ch].category == "Zs"} == {0x20}


@on_every_rom
def test_full_width_and_half_width_forms_share_their_codes(rom):
    # The last two kana are marks, whose other forms take no cell.
    for ch in range(0xff01, 0xff9e):
        assert c.lcd204_rom_code(rom, ch) == c.lcd204_rom_code(rom, UNICODE[ch].parts[0]), chr(ch)


@on_every_rom
def test_every_letter_line_and_block_has_a_stand_in(rom):
    for ch in KNOWN:
        # The backslash has no stand-in, and neither has the line that looks like it.
        if UNICODE[ch].category.startswith("L") or (0x2500 <= ch <= 0x259f and chr(ch) != "╲"):
            assert c.code_of(rom, ch) >= 0, chr(ch)


def test_compositions_are_complete():
    for ch in KNOWN:
        parts = UNICODE[ch].parts
        # Polytonic Greek shows as the base either way, and is not worth the space.
        if UNICODE[ch].canonical and len(parts) == 2 and chr(parts[0]) not in "¨ϒ":
            assert c.lcd204_compose(*parts) == ch or 0x1f00 <= ch <= 0x1fff, chr(ch)


def test_compositions_are_unicodes():
    for mark in ASSIGNED:
        base = 0
        while UNICODE[mark].combines and (base := c.next_base(mark, base, CHARS)):
            ch = c.lcd204_compose(base, mark)
            assert normalize("NFD", chr(base) + chr(mark)) == normalize("NFD", chr(ch))


@on_every_rom
def test_the_rom_tables_agree_with_the_viewers(rom):
    for code in ROM_CODES:
        ours, theirs = c.lcd204_rom_char(rom, code), c.rom_char(VIEWER_ROMS[rom], code)
        # The viewer has one name for characters that look the same, and we may have another.
        assert ours in (REPLACEMENT, theirs) or c.lcd204_rom_code(rom, theirs) == code


@on_every_rom
def test_the_preview_has_the_viewers_dots_for_each_code_in_use(rom):
    for code in {c.code_of(rom, ch) for ch in KNOWN} - {-1}:
        previewed = dots(c.char_dots, c.char_at(rom, code), ROM_NAMES[rom] == "a02")
        assert previewed == dots(c.rom_dots, VIEWER_ROMS[rom], code), hex(code)


@on_every_rom
def test_ascii_comes_from_the_rom_if_and_wherever_the_rom_has_it(rom):
    viewed = {code: c.rom_char(VIEWER_ROMS[rom], code) for code in ROM_CODES}
    for ch in range(0x20, 0x7f):
        code = c.lcd204_rom_code(rom, ch)
        assert viewed[code] == ch if code >= 0 else ch not in viewed.values(), chr(ch)


# The generator keeps our glyphs apart from each other; this keeps them apart from the ROM's.
def test_no_glyph_has_the_dots_of_another_ascii_character():
    drawings = {ch: drawing(ch) for ch in KNOWN}
    for code in range(0x20, 0x7e):
        theirs = dots(c.rom_dots, VIEWER_ROMS[A00], code)
        for ch, ours in drawings.items():
            assert ours != theirs or c.lcd204_rom_code(A00, ch) == code, chr(ch)


# The tables' fields are narrow: a larger character must not find the entry of its low bits.
def test_characters_beyond_the_tables_find_nothing():
    for low in range(CHARS):
        assert not any(c.known(high + low) for high in (CHARS, 0x40000, 0xfffe0000))
        assert not c.lcd204_compose(0x10000 + low, 0x301)
        assert not c.lcd204_compose(ord("e"), 0x10000 + low)


def test_controls_surrogates_private_use_and_what_is_not_assigned_are_unknown():
    for ch in KNOWN:
        assert not UNICODE[ch].category.startswith("C") and ch != REPLACEMENT
        assert (UNICODE[ch].category or ch <= 0xffff) and not 0xd800 <= ch < 0xf900


@on_every_rom
def test_the_first_codes_are_left_to_cgram(rom):
    assert {c.lcd204_rom_char(rom, code) for code in range(0x10)} == {REPLACEMENT}
