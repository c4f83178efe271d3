# SPDX-License-Identifier: GPL-2.0-only
"""The parameters that become properties of the display's node."""
import re
from functools import partial

from pytest import mark, raises

from test_pi import MAINLINE_PI5, PI3, PI5
from trees import ABSENT, BINDING, FLAG, TOP, compile_i2c, merge, set_up

PANEL_WORDS = """display_width=16 display_height=3 buffer_width=20 font_rom=0t oscillator=250000
                 bl_active_low backlight=off dialect=charlcd tty"""
PANEL = {"display-width-chars": 16, "display-height-chars": 3, "internal-buffer-width": 20,
         "sitronix,font-rom": "0t", "clock-frequency": 250000, "sitronix,default-backlight": "off",
         "sitronix,dialect": "charlcd", "sitronix,tty": FLAG}
pi_i2c = partial(merge, "bcm2711-rpi-4-b", "lcd204-i2c")


@mark.parametrize("board, overlay", [PI3, PI5, MAINLINE_PI5])
def test_pi_panel(board, overlay):
    tree = merge(board, overlay, f"{PANEL_WORDS} pin_rw=4 read_back node=second name=hall")
    tree.has("/second", PANEL | {"label": "hall", "sitronix,read-back": FLAG})
    assert tree.cells("/second", "backlight-gpios")[2] == 1


def test_pi_backpack_panel():
    tree = pi_i2c(f"{PANEL_WORDS} read_back pin_map=mjkdz name=hall")
    node = tree.backpack("&i2c1")
    tree.has(node, PANEL | {"label": "hall", "sitronix,pin-map": "mjkdz",
                            "sitronix,backlight-active-low": FLAG, "sitronix,read-back": FLAG})
    pi_i2c("bl_active_low=off").has(node, {"sitronix,backlight-active-low": ABSENT})
    pi_i2c("board=grove").has("&i2c1/lcd204-i2c@3e", {"compatible": "icore,aip31068", "reg": 0x3e})


def test_bone_panel():
    set_up("4bit", PANEL_WORDS).has("/lcd204", PANEL)
    tree = set_up("i2c", "addr=0x3F read_back")
    tree.has(tree.backpack("&i2c2", 0x3f), {"sitronix,read-back": FLAG, "sitronix,pin-map": ABSENT,
                                            "sitronix,backlight-active-low": ABSENT})
    tree = set_up("i2c", f"{PANEL_WORDS} read_back=off pin_map=mcp23008")
    tree.has(tree.backpack("&i2c2"), PANEL | {"sitronix,read-back": ABSENT,
                                              "sitronix,pin-map": "mcp23008",
                                              "sitronix,backlight-active-low": FLAG})


def test_each_size_of_the_manual():
    listed = re.search(r"- The overlays' `size` .*\n.*", (TOP / "docs/descriptions.md").read_text())
    sizes = re.findall(r"(\d+)x(\d)", listed[0])
    assert sizes
    for width, height in sizes:
        merge(*PI3, f"size={width}x{height}").has(
            "/lcd204", {"display-width-chars": int(width), "display-height-chars": int(height)})
    with raises(SystemExit, match="is not a choice"):
        merge(*PI3, "size=19x3")


@mark.parametrize("make, node", [
    *((partial(merge, *pi), "/lcd204") for pi in (PI3, PI5, MAINLINE_PI5)),
    (pi_i2c, "&i2c1/lcd204-i2c@27"),
    (partial(set_up, "4bit"), "/lcd204"),
    (partial(set_up, "i2c"), "&i2c2/lcd204-i2c@27")])
def test_each_controller_and_a_split_row(make, node):
    for compatible in "sitronix,st7066u", "samsung,ks0073", "winstar,ws0010":
        tree = make(f"controller={compatible.split(',')[1]} split_row=off")
        tree.has(node, {"compatible": compatible, "sitronix,split-row": ABSENT})
    make("display_width=16 display_height=1 split_row").has(node, {"sitronix,split-row": FLAG})


@mark.parametrize("make, bus", [(pi_i2c, "&i2c1"), (compile_i2c, "&i2c2")])
def test_expanders_pins_and_native_controllers(make, bus):
    pins = list(enumerate("rs rw en en2 d4 d5 d6 d7 bl".split()))
    tree = make("expander=mcp23017 " + " ".join(f"pin_{pin}={number}" for number, pin in pins))
    tree.has(tree.backpack(bus), {"sitronix,expander": "mcp23017",
                                  **{f"sitronix,pin-{pin}": number for number, pin in pins}})

    natives = re.search(r"(?s)# Controllers with an I2C port.*?then:", BINDING.read_text())[0]
    rows = {name: {"compatible": f"{vendor},{name}"}
            for vendor, name in re.findall(r"- (\w+),(\w+)", natives)}
    assert rows
    rows |= {
        "us2066 segments_sequential": {"sitronix,segments-sequential": FLAG},
        "us2066 brightness=20": {"sitronix,default-brightness": 20},
        "aip31068 board=grove color=00ff80": {"sitronix,default-color": "00ff80"},
        "aip31068 board=dfrobot-v1.1": {"sitronix,board": "dfrobot-v1.1"},
        "st7032 supply=3.3v": {"sitronix,supply-voltage": "3.3v"},
        "st7032 contrast=40": {"sitronix,default-contrast": 40},
    }
    for words, properties in rows.items():
        make(f"addr=0x3e controller={words}").has(f"{bus}/lcd204-i2c@3e", properties)
