# SPDX-License-Identifier: GPL-2.0-only
"""The three classes under lcd204ctl preview, which has the driver's own terminal."""
import errno
import os
import random
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import lcd204
import programs
from lcd204 import i2c_lcd_driver
from lcd204.rplcd import CharLCD

PIECES = [*"aaaXé--    12:.°−漢\t\n\033\x9b\u0301\u200b\u200d\ufe0f👍🏽🇩🇪\udce9", "word", "\033[2J"]


@pytest.fixture
def lcd(request):
    """A Display on a preview of its own, which is 20x4 unless the test gives a size."""
    command = ["lcd204ctl", "preview", "--text", "--size", getattr(request, "param", "20x4"),
               "--", "sh", "-c", 'echo "$LCD204_DEVICE"; cat']
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as preview:
        os.environ["LCD204_DEVICE"] = preview.stdout.readline().decode().strip()
        with lcd204.Display() as display:
            yield display
        preview.communicate()


def screen(lcd):
    return "|".join(row.rstrip() for row in lcd.read())


@pytest.mark.parametrize("kind", ["print", "wrap", "bar", "big"])
def test_fields_are_those_of_lcd204ctl(lcd, kind):
    dice, drawn = random.Random(kind), 0
    for _ in range(150):
        row, column = dice.randrange(4), dice.randrange(10)
        given = {"width": dice.randint(1, 21 - column)}
        value = "".join(dice.choices(PIECES, k=dice.randrange(30)))
        if kind == "bar":
            value, given["label"] = dice.randint(-10, 440) / 4, value[:3]
        else:
            given["align"] = dice.choice(["left", "center", "right"])
        if kind == "big":
            value = "".join(dice.choices("0123456789-−:.° C", k=dice.randrange(4))) + value[:1]
        lcd.wrap("#" * 80)
        ctl = subprocess.run(["lcd204ctl", kind, f"-r{row + 1}", f"-c{column + 1}",
                              *(f"--{name}={given[name]}" for name in given), "--", str(value)])
        wanted = lcd.read(), ctl.returncode != 0
        lcd.wrap("#" * 80)
        try:
            refused = bool(getattr(lcd, kind)(value, row, column, **given))
        except ValueError:
            refused = True
        assert (lcd.read(), refused) == wanted, (value, row, column, given)
        drawn += not refused
    assert drawn > 50


def test_widths_are_the_drivers(lcd):
    dice = random.Random(1)
    for _ in range(300):
        text = "".join(dice.choices([*"e\u0301\u20e3\u200d\xad\ufe0f漢👍🏽❤", "🇩🇪", "🇩-"], k=8))
        with open(lcd.path, "w", encoding="utf-8") as device:
            device.write(f"\f{text}|")
        assert 20 - lcd204.width(text) - 1 == len(lcd.read()[0].partition("|")[2]), text


@pytest.mark.parametrize("call", [
    "print('x', 4)", "print('x', 0, -21)", "print('x', width=0)", "print('x', align='top')",
    "wrap('x', 2, height=3)", "bar(float('nan'))", "bar(1, maximum=0)", "glyph(64, '#')",
    "glyph('ab', '#')", "glyph('\\a', '#')", "glyph(0, '')", "glyph(0, '#o#')", "glyph(0, [32])",
    "glyph(0, '######')", "glyph(0, '#\\n' * 9)", "cursor(0, 20)", "contrast = 101"])
def test_bad_input_is_refused_and_drops_its_batch(lcd, call):
    lcd.print("kept", -1, -4)
    with pytest.raises(ValueError), lcd.batch():
        lcd.clear()
        exec(f"lcd.{call}")
    assert screen(lcd) == "|||                kept"


def test_a_batch_and_a_cover_belong_to_their_thread(lcd):
    with ThreadPoolExecutor(4) as others:
        with lcd.batch():
            for number in range(300):
                lcd.print(number)
            list(others.map(lambda n: lcd.print(n // 2, 1 + n % 2), range(2)))
            assert screen(lcd) == "|0|0|"
        with lcd.cover():
            lcd.print("alert", 1)
            others.submit(lcd.print, "beneath", 3).result()
            assert screen(lcd) == "|alert||"
    assert screen(lcd) == "299|0|0|beneath"


def test_a_display_that_is_not_there_says_what_to_do(tmp_path):
    for path, number in (tmp_path / "none", errno.ENOENT), (__file__, errno.ENOTTY):
        with pytest.raises(OSError, match="run lcd204ctl doctor") as raised:
            lcd204.Display(path)
        assert raised.value.errno == number


@pytest.mark.parametrize("lcd", ["16x2", "20x4"], indirect=True)
def test_random_programs_leave_rplcds_screens(lcd):
    references = programs.references()[lcd.rows == 4::2]
    assert len(references) >= 100
    for seed, trace, _, picture in references:
        got = programs.run(CharLCD, seed, lcd.read)
        assert (seed, programs.picture(lcd.read()), got) == (seed, picture, trace)


def test_charlcd_takes_each_classs_arguments_and_shows_letters(lcd):
    for args in ("PCF8574", 0x3f, None, 3, 9), (10, 1, 2, 3, [], None, "", True, 9):
        CharLCD(*args).write_string("Straße 5\xdfŁo\u0301dź \033[H")
        assert screen(lcd) == "Straße 5°|Łódź  [H||"
    CharLCD(object(), pin_rs=1, backlight_pwm=True, backlight_enabled=0.4, pin_contrast=2)
    assert (lcd.backlight, lcd.brightness, lcd.contrast) == (True, 40, 50)
    with pytest.raises(TypeError, match="colums"):
        CharLCD(colums=16)


@pytest.mark.parametrize("lcd", ["40x4"], indirect=True)
def test_charlcd_fills_a_40x4_even_while_python_exits(lcd):
    subprocess.run([sys.executable, "-c", "import lcd204.rplcd as r\nclass App(r.CharLCD):\n"
                    " def __del__(self): self.write_string('abcde' * 32)\napp = App(cols=40)"],
                   check=True, timeout=60)
    assert lcd.read() == ["abcde" * 8] * 4


def test_i2c_lcd_driver(lcd):
    old = i2c_lcd_driver.lcd()
    old.lcd_display_string("runs on to row 3", 1, 12)
    old.backlight(0)
    assert not lcd.backlight
    old.lcd_display_string(f"21{chr(223)}C ж\0", line=2)
    old.lcd_write(0xd4)
    old.lcd_write_char(0x7e)
    assert (screen(lcd), lcd.backlight) == ("            runs on|21°C ж\ue000|to row 3|→", True)
    old.lcd_clear()
    assert screen(lcd) == "|||"
