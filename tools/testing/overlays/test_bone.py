# SPDX-License-Identifier: GPL-2.0-only
"""The BeagleBone overlays against the manual. The board's own tree has each header pin's pad."""
from pytest import mark

from trees import (ABSENT, EIGHT_BIT, FLAG, FOUR_BIT, Tree, apply, compile_i2c, drawn, section,
                   set_up, table)

MANUAL = section("wiring.md", "BeagleBone Black")
WIRED = table(MANUAL, "Signal")
BLACK = Tree("am335x-boneblack")
BOARDS = ["am335x-boneblack", "bone-with-helpers"]


def line_of(signal):
    chip, number = WIRED[signal]["Line"].split("_")
    return [f"&{chip}", int(number)]


def line_name(chip, number):
    """Return the Black's name for it, such as "P9_14 [ehrpwm1a]"."""
    return BLACK.at(chip).string("gpio-line-names").split("\0")[number]


def pad_of(signal):
    """Return the offset of its pad's register, and its mode: 6 for a PWM and 7 for a GPIO."""
    chip, number = line_of(signal)
    cells = BLACK.cells(chip, "gpio-ranges")
    for first, pad, count in zip(cells[1::4], cells[2::4], cells[3::4]):
        if first <= number < first + count:
            return 4 * (pad + number - first), 6 if WIRED[signal]["PWM"] else 7


def pads_of(tree, node=None, state="pinctrl-0"):
    """Return (offset, value) as the kernel reads it, for each pad of NODE or else of any group."""
    pads = []
    for group in tree.at("&am33xx_pinmux").children:
        if not node or group.cell("phandle") in tree.cells(node, state):
            cells = tree.cells(f"&am33xx_pinmux/{group.name}", "pinctrl-single,pins")
            if tree.cells("&am33xx_pinmux", "#pinctrl-cells") == [1]:
                pads += zip(cells[::2], cells[1::2])
            else:
                pads += zip(cells[::3], map(int.__or__, cells[1::3], cells[2::3]))
    return sorted(pads)


def has_pwms(tree, node, names, backlight_flags=0):
    specifiers = []
    for name in names:
        pwm, channel = "&" + WIRED[name]["PWM"][:-1], "ab".index(WIRED[name]["PWM"][-1])
        specifiers += [pwm, channel, 40000, backlight_flags if name == "backlight" else 0]
        tree.has(pwm, {"status": "okay"})
        tree.has(tree.path(pwm).rpartition("/")[0], {"status": "okay"})
    tree.has(node, {"pwm-names": names, "pwms": specifiers})


def is_wired(tree, signals):
    """The display has those lines and both PWMs, and has taken their pads from the helpers."""
    tree.has_lines("/lcd204", {signal: line_of(signal) for signal in signals.split()})
    has_pwms(tree, "/lcd204", ["contrast", "backlight"])
    signals = [*signals.split(), "contrast", "backlight"]
    assert pads_of(tree, "/lcd204") == sorted(map(pad_of, signals))
    tree.has("/lcd204", {"pinctrl-names": "default"})
    for helper in "cape-universal", *(WIRED[name]["Header"] + "_pinmux" for name in signals):
        tree.has(f"/ocp/{helper}", {"status": "disabled"})


def test_table_and_diagram_agree_with_the_tree():
    for signal in f"{EIGHT_BIT} E2 backlight contrast".split():
        pin, pwm = WIRED[signal]["Header"], WIRED[signal]["PWM"]
        assert line_name(*line_of(signal)) == pin.replace("_0", "_") + (pwm and f" [{pwm}]")
        assert drawn(MANUAL, signal) == [int(pin[3:])]


@mark.parametrize("board", BOARDS)
def test_pins_pads_and_pwm(board):
    is_wired(apply(board, "BB-LCD204-00A0"), EIGHT_BIT)
    is_wired(apply(board, "BB-LCD204-4BIT-00A0"), FOUR_BIT)


@mark.parametrize("board", ["am335x-boneblack", "am335x-boneblack-wireless", "am335x-bonegreen"])
def test_no_pad_is_the_boards_or_a_boot_strap(board):
    taken = dict(pads_of(Tree(board)))
    # The eMMC's first data line shows that the list is a real one.
    assert 0 in taken
    pads = pads_of(set_up("8bit", "display_width=40", board), "/lcd204")
    assert len(pads) == 13
    for pad, _ in pads:
        # The boot straps are lcd_data0 to lcd_data15.
        assert pad not in taken and not 0xa0 <= pad <= 0xdc


def test_second_enable_just_for_two_controllers():
    tree = set_up("8bit", "display_width=40 panic_indicator", "bone-with-helpers")
    is_wired(tree, f"{EIGHT_BIT} E2")
    tree.has("/lcd204", {"panic-indicator": FLAG})
    tree = set_up("4bit", "display_width=40 display_height=2 panic_indicator=off")
    is_wired(tree, FOUR_BIT)
    tree.has("/lcd204", {"panic-indicator": ABSENT})
    is_wired(set_up("4bit", "display_width=40 display_height=4"), f"{FOUR_BIT} E2")


def test_active_low_backlight():
    tree = set_up("4bit", "bl_active_low")
    tree.has_lines("/lcd204", {signal: line_of(signal) for signal in FOUR_BIT.split()})
    has_pwms(tree, "/lcd204", ["contrast", "backlight"], backlight_flags=1)
    tree.has("/lcd204", {"pinctrl-names": ["default", "sleep"]})
    # In suspend the backlight's pad is a GPIO, pulled high.
    assert pads_of(tree, "/lcd204", "pinctrl-1") == [(pad_of("backlight")[0], 0x17)]


@mark.parametrize("board", BOARDS)
def test_backpack(board):
    tree = apply(board, "BB-LCD204-I2C2-00A0")
    tree.backpack("&i2c2")
    assert len(pads_of(BLACK, "&i2c2")) == 2
    assert pads_of(tree, "&i2c2") == pads_of(BLACK, "&i2c2")
    for signal, number in ("SDA", 12), ("SCL", 13):
        pin = table(section("backpack.md", "Connecting"), "Backpack")[signal]["BeagleBone"]
        assert line_name("&gpio0", number).upper() == f"{pin} [I2C2_{signal}]"
        tree.has(f"/ocp/{pin}_pinmux", {"status": "disabled"})


@mark.parametrize("words, names", [("bl_pwm", ["backlight"]), ("contrast_pwm", ["contrast"]),
                                   ("contrast_pwm bl_pwm", ["contrast", "backlight"])])
def test_backpack_pwm_is_on_the_pins_of_gpio_wiring(words, names):
    tree = compile_i2c(words)
    node = tree.backpack("&i2c2")
    has_pwms(tree, node, names)
    assert pads_of(tree, node) == sorted(map(pad_of, names))
