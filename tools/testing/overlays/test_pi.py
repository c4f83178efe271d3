# SPDX-License-Identifier: GPL-2.0-only
"""The pins, PWM outputs and buses of the Raspberry Pi overlays, against the manual."""
import re

from pytest import mark

from trees import ABSENT, EIGHT_BIT, FLAG, FOUR_BIT, apply, drawn, merge, section, table

MANUAL = section("wiring.md", "Raspberry Pi")
WIRED = table(MANUAL, "Signal")
GPIO = {signal: int(row["Line"].removeprefix("GPIO")) for signal, row in WIRED.items()}
# The GPIO on each pin of the 40-pin header, from pin 1.
HEADER = """- - - 2 - 3 - 4 14 - 15 17 18 27 - 22 23 - 24 10 -
            9 25 11 8 - 7 0 1 5 - 6 12 13 - 19 16 26 20 - 21""".split()

PI3, PI4 = ("bcm2837-rpi-3-b", "lcd204"), ("bcm2711-rpi-4-b", "lcd204")
PI5, MAINLINE_PI5 = ("pi5-with-pwm", "lcd204-pi5"), ("bcm2712-rpi-5-b", "lcd204-pi5-mainline")
OTHERS = [(board, "lcd204")
          for board in ("bcm2835-rpi-zero-w", "bcm2836-rpi-2-b", "bcm2837-rpi-zero-2-w")]


def has_lines(tree, signals, moved={}):
    chip, gpio = "&rp1_gpio" if "pi5" in tree.name else "&gpio", GPIO | moved
    tree.has_lines("/lcd204", {signal: [chip, gpio[signal]] for signal in signals.split()})


def pwm_function(tree, gpio, channel):
    """The base tree has a group for each pin that can do PWM. The BCM2711's are generic."""
    if "bcm2711" not in tree.name:
        return tree.cells(f"&pwm{channel}_gpio{gpio}", "brcm,function")
    return {"alt0": 4, "alt5": 2}[tree.at(f"&pwm0_{channel}_gpio{gpio}/pin-pwm").string("function")]


def has_pwms(tree, node="/lcd204", **outputs):
    """The display has those outputs and no others. Each is (GPIO, channel, flags)."""
    chip, pwm = ("&rp1_gpio", "&rp1_pwm0") if "pi5" in tree.name else ("&gpio", "&pwm")
    groups = [f"{chip}/lcd204-{name}-pins" for name in outputs]
    for group, (gpio, channel, _) in zip(groups, outputs.values()):
        if "pi5" in tree.name:
            tree.has(group, {"pins": f"gpio{gpio}", "function": "pwm0"})
        else:
            tree.has(group, {"brcm,pins": gpio, "brcm,function": pwm_function(tree, gpio, channel)})
    tree.has(pwm, {"status": "okay", "#pwm-cells": 3})
    tree.has(node, {"pwm-names": list(outputs), "pinctrl-names": "default", "pinctrl-0": groups,
                    "pwms": [[pwm, channel, 40000, low] for _, channel, low in outputs.values()]})


def test_table_and_diagram_agree_and_leave_the_buses_free():
    for signal in f"{EIGHT_BIT} backlight contrast".split():
        pin = int(WIRED[signal]["Header"])
        assert (HEADER[pin], drawn(MANUAL, signal)) == (str(GPIO[signal]), [pin])
        # The ID EEPROM and I2C, 1-Wire, SPI0, the UART, I2S.
        assert GPIO[signal] not in (0, 1, 2, 3, 4, 7, 8, 9, 10, 11, 14, 15, 18, 19, 20, 21)
    i2c = table(section("backpack.md", "Connecting"), "Backpack")
    for signal, gpio in ("SDA", "2"), ("SCL", "3"):
        assert HEADER[int(i2c[signal]["Raspberry"].removeprefix("pin "))] == gpio


@mark.parametrize("board, overlay", [*OTHERS, PI3, PI4, PI5, MAINLINE_PI5])
def test_documented_pins(board, overlay):
    for tree in merge(board, overlay), apply(board, overlay):
        has_lines(tree, f"{EIGHT_BIT} backlight")
        tree.has("/lcd204", {"display-width-chars": 20, "display-height-chars": 4,
                             "pwms": ABSENT, "sitronix,read-back": ABSENT})


@mark.parametrize("board, overlay", [PI3, PI5, MAINLINE_PI5])
def test_each_pin_moves_by_its_parameter(board, overlay):
    has_lines(merge(board, overlay, "4bit no_bl"), FOUR_BIT)
    moved = {signal: gpio for gpio, signal in enumerate(f"{EIGHT_BIT} backlight".split(), 30)}
    words = " ".join(f"{WIRED[signal]['Parameter']}={gpio}" for signal, gpio in moved.items())
    for width, signals in ("", EIGHT_BIT), ("4bit", FOUR_BIT):
        has_lines(merge(board, overlay, f"pin_rw=2 {words} {width}"), f"R/W {signals} backlight",
                  moved | {"R/W": 2})


@mark.parametrize("board, overlay", [PI3, PI5, MAINLINE_PI5])
def test_second_enable_on_either_width(board, overlay):
    tree = merge(board, overlay, "display_width=40 pin_en2=20 panic_indicator")
    has_lines(tree, f"{EIGHT_BIT} E2 backlight", {"E2": 20})
    tree.has("/lcd204", {"panic-indicator": FLAG})
    tree = merge(board, overlay, "pin_en2=26 4bit pin_en=19 display_width=40")
    has_lines(tree, f"{FOUR_BIT} E2 backlight", {"E": 19, "E2": 26})
    tree.has("/lcd204", {"panic-indicator": ABSENT})


@mark.parametrize("board, overlay", [("pi3-two-pwm-cells", "lcd204"), PI4, PI5])
def test_either_pwm_output_or_both(board, overlay):
    backlight, contrast = ((GPIO[name], int(WIRED[name]["PWM"].removeprefix("channel ")), 0)
                           for name in ("backlight", "contrast"))
    inverted = (*backlight[:2], 1)
    tree = merge(board, overlay, "bl_pwm contrast_pwm=off")
    has_pwms(tree, backlight=backlight)
    has_lines(tree, EIGHT_BIT)
    tree = merge(board, overlay, "contrast_pwm bl_pwm=off")
    has_pwms(tree, contrast=contrast)
    has_lines(tree, f"{EIGHT_BIT} backlight")
    has_pwms(merge(board, overlay, "bl_pwm contrast_pwm"), contrast=contrast, backlight=backlight)
    has_pwms(merge(board, overlay, "bl_active_low contrast_pwm bl_pwm"),
             contrast=contrast, backlight=inverted)
    has_pwms(merge(board, overlay, "bl_pwm bl_active_low"), backlight=inverted)


@mark.parametrize("board, overlay, column", [(*PI3, "Zero"), (*PI5, "Pi")])
def test_channel_and_function_of_each_pwm_pin(board, overlay, column):
    outputs = [(int(gpio), int(channel), 0) for channel, row in table(MANUAL, "Channel").items()
               for gpio in re.findall(r"\d+", row[column])]
    assert len(outputs) >= 4
    for output in outputs:
        gpio, other = output[0], (12, 0, 0) if output[1] == 1 else (13, 1, 0)
        has_pwms(merge(board, overlay, f"pin_bl={gpio} bl_pwm"), backlight=output)
        has_pwms(merge(board, overlay, f"pin_contrast={gpio}"), contrast=output)
        has_pwms(merge(board, overlay, f"pin_contrast={gpio} bl_pwm pin_bl={other[0]}"),
                 contrast=output, backlight=other)
    assert merge(board, overlay, "bl_pwm pin_bl=20").cells("/lcd204", "pwms")[1] == 99


@mark.parametrize("board", ["bcm2835-rpi-zero-w", "bcm2711-rpi-4-b"])
def test_one_backpack_or_two(board):
    tree = apply(board, "lcd204-i2c")
    node = tree.backpack("&i2c1")
    size = {"display-width-chars": 20, "display-height-chars": 4}
    tree.has(node, size)
    assert set(tree.at(node).properties) - {"phandle"} == {"compatible", "reg", *size}
    first = merge(board, "lcd204-i2c", "addr=0x3f")
    first.backpack("&i2c1", 0x3f)
    # A name with no address finds a node that has one, so the default is not plain lcd204.
    for words, name in (("addr=0x26", None), ("addr=0x26 node=lcd204-b", "lcd204-b"),
                        ("node=lcd204 addr=0x26", "lcd204")):
        tree = merge(first.name, "lcd204-i2c", words)
        tree.backpack("&i2c1", 0x3f)
        tree.backpack("&i2c1", 0x26, name)


def test_backpack_on_another_bus():
    tree = merge("pi4-with-aliases", "lcd204-i2c", "i2c_bus=3 baudrate=100000")
    tree.has("&i2c3", {"clock-frequency": 100000})
    tree.backpack("&i2c3")
    assert not tree.at("&i2c1").child("lcd204-i2c@27")


@mark.parametrize("words, outputs", [
    ("bl_pwm bl_active_low", {"backlight": (12, 0, 0)}),
    ("contrast_pwm", {"contrast": (13, 1, 0)}),
    ("bl_pwm contrast_pwm", {"contrast": (13, 1, 0), "backlight": (12, 0, 0)})])
def test_backpack_pwm(words, outputs):
    tree = merge("bcm2837-rpi-3-b", "lcd204-i2c", words)
    has_pwms(tree, tree.backpack("&i2c1"), **outputs)
