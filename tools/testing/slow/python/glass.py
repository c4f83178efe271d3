# SPDX-License-Identifier: GPL-2.0-only
"""The three classes on the driver, judged on the model's glass. This runs in the guest."""
import errno
import os
import time
import traceback
from pathlib import Path

import programs
from lcd204 import Display, displays, i2c_lcd_driver
from lcd204.rplcd import CharLCD
from model import BOARD, glass, shell, state


def refuses(number, advice, call):
    try:
        call()
    except OSError as error:
        assert error.errno == number and advice in str(error), error
    else:
        raise AssertionError("nothing was raised")


def dots(column):
    seen = state()
    return seen[f"cgram{int(seen['row0'].split()[column], 16) % 8}"].replace(" ", "")


def test_random_programs_leave_rplcds_glass():
    for parity, (columns, rows) in enumerate(programs.SIZES):
        shell(f"fresh; board size {columns} {rows}; board fit common; overlay i2c-{rows}")
        for seed, _, wanted, picture in programs.references()[parity::2]:
            programs.run(CharLCD, seed, list)
            seen = state()
            codes, cgram = (bytes.fromhex("".join(seen[f"{key}{n}"] for n in range(count)))
                            for key, count in (("row", rows), ("cgram", 8)))
            row, column = map(int, seen["cursor_at"].split())
            cursor = None if row < 0 else (row, column, seen["blink"] == "1")
            got = programs.glass(codes, cgram, cursor, seen["backlight"] != "0")
            assert got == wanted, (seed, picture, seen)


def test_a_clear_before_each_page_does_not_blink():
    shell("attach i2c")
    lcd = CharLCD("PCF8574", 0x27)
    for page, pause in enumerate([0, 0, 0.001, 0.02]):
        before = int(state()["cell_changes"])
        lcd.clear()
        for row in f"pump {page}", "inlet", "outlet":
            time.sleep(pause)
            lcd.write_string(f"{row}\r\n")
        assert page == 0 or int(state()["cell_changes"]) == before + 1
    # A loop that never rests must not blink either, nor keep its text off the glass.
    before, end = int(state()["cell_changes"]), time.monotonic() + 0.3
    while time.monotonic() < end:
        lcd.clear()
        for row in "pump 4", "inlet", "outlet":
            lcd.write_string(f"{row}\r\n")
    assert (BOARD / "glass").read_text() == "pump 4\ninlet\noutlet\n"
    assert int(state()["cell_changes"]) == before + 1
    lcd.clear()
    assert glass() == ""


def test_glyphs_cursor_cover_and_controls():
    shell(r"attach 8bit; printf '\357\273\277\r\n  #\r\n.X.X.\r\n' >/tmp/art")
    with Display() as lcd:
        lcd.cursor(2, 3, blink=True)
        lcd.print(lcd.glyph(63, "\n    #...#\n    .###.\n    ") + lcd.glyph("A", Path("/tmp/art")))
        lcd.brightness, lcd.contrast = 40, 70
        assert (dots(0), dots(1)) == ("110e000000000000", "00040a0000000000")
        assert [state()[key] for key in ("cursor_at", "blink", "backlight", "contrast_duty")] == [
            "2 3", "1", "40", "30"]
        lcd.glyph("A", None)
        with lcd.cover():
            lcd.print(lcd.glyph(1, [31]) + "alert")
            assert glass()[4:] == "alert" and dots(0) == "1f00000000000000"
        lcd.hide_cursor()
        lcd.backlight = False
        assert (glass()[4:], state()["cursor"], state()["backlight"]) == ("A", "0", "0")
    i2c_lcd_driver.lcd().lcd_load_custom_chars([[1] * 8, range(8)])
    i2c_lcd_driver.lcd().lcd_display_string("\1\xdf\xe4")
    assert (dots(0), glass()[4:], state()["backlight"]) == ("0001020304050607", "{df}{e4}", "40")


def test_displays_are_found_by_name_and_by_address():
    shell("fresh; board size 16 1; board split; board fit common; overlay split")
    shell("BOARD=1 overlay second")
    assert displays() == ["lcd204", "lcd204-hall"]
    assert Display("hall").path == "/dev/lcd204-hall" and Display().rows == 2
    CharLCD("PCF8574", 0x27, cols=8, rows=2).write_string("left    right")
    assert glass() == "left    right"
    refuses(errno.ENOENT, "one of lcd204, lcd204-hall", lambda: CharLCD("PCF8574", 0x3f))
    refuses(errno.ENOENT, "99-0027", lambda: CharLCD("PCF8574", 0x27, port=99))


def test_errors_say_what_to_do():
    shell("attach i2c")
    lcd, old = Display(), CharLCD()
    refuses(errno.EOPNOTSUPP, "no hardware", lambda: lcd.contrast)
    os.seteuid(65534)
    refuses(errno.EACCES, "join the group lcd204", Display)
    os.seteuid(0)
    # A container may have the device file alone.
    shell("mount -t tmpfs none /sys/dev; mount -t tmpfs none /sys/class")
    CharLCD("PCF8574", 0x27, backlight_enabled=False).write_string("alone")
    refuses(errno.ENOENT, "needs sysfs", lambda: Display().contrast)
    shell("umount /sys/dev /sys/class")
    assert (glass(), state()["backlight"]) == ("alone", "0")
    shell("echo charlcd >/sys/class/misc/lcd204/dialect")
    refuses(errno.EOPNOTSUPP, "echo ansi >", Display)
    shell("board remove")
    for call in lcd.clear, lcd.read, lcd.sync, lambda: lcd.backlight, old.clear:
        refuses(errno.ENODEV, "has gone", call)


shell("attach")
for name in [name for name in globals() if name.startswith("test_")]:
    try:
        globals()[name]()
        print("ok -", name)
    except Exception:
        print(f"not ok - {name}\n{traceback.format_exc()}".replace("\n", "\n#   "))
