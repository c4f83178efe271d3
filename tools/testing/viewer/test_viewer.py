# SPDX-License-Identifier: GPL-2.0-only
"""lcd204-viewer, on states that are written here."""
import os
import re
from subprocess import check_output, run

from pytest import mark

# A T and, by its second code, a CGRAM diagonal. A test's own lines come after these.
STATE = "rows 1\ncolumns 2\nrow0 54 09\ncgram1 f0 08 04 02 01 00 00 00\nunknown key\n\n"
CROSSED_BOX = "█▀▀▀█ █▀▄▀█ █▀ ▀█ ▀▀▀▀▀ "


def view(lines, *options, width="", call=check_output, **more):
    return call(["lcd204-viewer", *options, "-"], input=STATE + lines, encoding="utf-8",
                env=os.environ | {"COLUMNS": str(width)}, **more)


def filled(rows):
    return f"rows {len(rows)}\ncolumns {len(rows[0])}\n" + "".join(
        f"row{number} {bytes(codes).hex(' ')}\n" for number, codes in enumerate(rows))


def picture(lines):
    """Return the rows of grey levels that another PNG decoder reads."""
    view(lines, "--png", "model.png")
    _, size, _, pixels = check_output("pngtopnm model.png | ppmtopgm", shell=True).split(b"\n", 3)
    width = int(size.split()[0])
    return [pixels[at:at + width] for at in range(0, len(pixels), width)]


def dots(lines):
    """Return the picture's rows of dots, each read at its centre."""
    return " ".join("".join("#" if grey < 64 else "." for grey in row[78:142:6])
                    for row in picture(lines)[72:118:6])


def test_text_follows_the_rom():
    assert view("", "--text") == "┌──┐\n│T▒│\n└──┘\n"
    assert "│  │" in view("display 0", "--text")
    assert "│¥α│" in view("row0 5c e0", "--text")
    for rom, code, text in (("a02", "5c", "\\à"), ("0b", "5c", "\\β"), ("0t", "5c", "¢Д"),
                            ("ks0073", "5c", "Ö↓"), ("st7032", "f9", "≤á"), ("us2066", "f9", "≥á")):
        assert f"│{text}│" in view(f"row0 {code} e0", "--text", "--rom", rom)


def test_half_blocks_and_braille_have_every_dot():
    assert view("").splitlines() == ["┌──────────────┐",
                                     "│ ▀▀█▀▀ ▀▄     │",
                                     "│   █     ▀▄   │",
                                     "│   █       ▀  │",
                                     "│   ▀          │",
                                     "└──────────────┘"]
    assert view("", width=15) == "┌────────┐\n│ ⠉⡏⠁⠑⢄  │\n│  ⠇   ⠁ │\n└────────┘\n"
    assert "\033[48;2;" in view("", "--colour")


def test_picture_has_every_dot_and_the_cursor():
    top = "#####.#.... ..#....#... ..#.....#.. ..#......#. ..#.......# ..#........ ..#........"
    assert dots("cursor_at 0 1") == dots("cursor 1\ncursor_at -1 -1") == f"{top} ..........."
    assert dots("cursor 1\ncursor_at 0 1") == f"{top} ......#####"
    assert "#####.#.... #####..#... #####...#.." in dots("blink 1\ncursor_at 0 0")
    for blank in "display 0\ncursor 1\ncursor_at 0 0", "contrast_duty 80":
        assert dots(blank).split() == ["..........."] * 8


def test_light_and_contrast_change_the_picture():
    def brightness(lines):
        return sum(map(sum, picture(lines)))

    assert brightness("backlight 0") < brightness("backlight 50") < brightness("backlight 100")
    assert brightness("contrast_duty 0") < brightness("contrast_duty 15")
    assert brightness("contrast_duty -1") == brightness("contrast_duty 15")


@mark.parametrize("rom", os.environ["FONT_ROMS"].split())
def test_every_code_is_drawn_within_80_columns(rom):
    """A space is blank, a code with no name is a crossed box, and any other has its own dots."""
    named, drawn = "", []
    for first in 16, 96, 176:
        state = filled([range(code, code + 20) for code in range(first, first + 80, 20)])
        assert max(map(len, view(state, "--rom", rom).splitlines())) == 64
        named += "".join(re.findall("│(.*)│", view(state, "--rom", rom, "--text")))
        # In half blocks, a cell is four lines of six characters, and a blank line parts the rows.
        lines = re.findall("│ (.*)│", view(state, "--rom", rom, width=124))
        drawn += ["".join(line[left:left + 6] for line in lines[top:top + 4])
                  for top in range(0, 20, 5) for left in range(0, 120, 6)]
    assert len(named) == 240
    for name, cell in zip(named, drawn):
        assert (name == " ", name == "\ufffd") == (not cell.strip(), cell == CROSSED_BOX)
    assert named.count("\ufffd") == {"0b": 8, "0t": 20, "ks0073": 14}.get(rom, 0)


def test_each_half_of_a_40x4_has_its_own_glyphs():
    # Code 1 is a top line in the first controller, and a left edge in the second.
    glyphs = "cgram1 1f 0 0 0 0 0 0 0\ncgram9 10 10 10 10 10 10 10 10\n"
    wide, narrow = (glyphs + filled([b"\1".rjust(columns)] * 4) for columns in (40, 20))
    assert re.findall("([⠉⡇].*?) *│", view(wide, width=124)) == ["⠉⠉⠁"] * 2 + ["⡇"] * 4
    assert view(narrow).count("⠉⠉⠁") == 4
    assert view(wide, width=123) == view(wide, "--text")
    assert list(map(len, picture(wide))) == [1585] * 349


@mark.parametrize("lines, options, reason", [
    ("rows 5", "", "rows takes values from 1 to 4"),
    ("rows 2", "", "row1 has 0 codes for 2 columns"),
    ("row0 41 100", "", "row0 takes hexadecimal values from 0 to ff"),
    ("row0" + " 1" * 81, "", "row0 has too many values"),
    ("cgram0 1f", "", "cgram0 has too few values"),
    ("backlight on", "", "backlight takes values"),
    ("", "--rom a01", "--rom takes"),
    ("", "extra", "usage:"),
    ("", "--png none/model.png", "No such file"),
    ("", "--png /dev/full", "No space")])
def test_bad_input_is_refused(lines, options, reason):
    result = view(lines, *options.split(), call=run, capture_output=True)
    assert result.returncode > 0 and reason in result.stderr
