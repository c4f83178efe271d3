# SPDX-License-Identifier: GPL-2.0-only
"""The trees that stage.sh has compiled, with overlays merged into them; and the manual's tables."""
import os
import re
import struct
import subprocess
from pathlib import Path

import merge as firmware

TOP, OUT = Path(os.environ["TOP"]), Path(os.environ["OUT"])
BINDING = TOP / "dts-overlays/bindings/auxdisplay/sitronix,st7066u.yaml"
FLAG, ABSENT = [], None
FOUR_BIT, EIGHT_BIT = "RS E DB4 DB5 DB6 DB7", "RS E DB0 DB1 DB2 DB3 DB4 DB5 DB6 DB7"
SIGNALS = {"data": "DB.", "rs": "RS", "rw": "R/W", "enable": "E2?", "backlight": "backlight"}


class Tree:
    """A node is named by its path, which may start with a label: "&i2c1/lcd204-i2c@27"."""

    def __init__(self, name):
        self.name, self.file = name, OUT / f"{name}.dtb"
        self.root, _ = firmware.load(self.file)

    def path(self, node):
        return re.sub(r"^&(\w+)", lambda label: self.root.at("/__symbols__").string(label[1]), node)

    def at(self, node):
        return self.root.at(self.path(node))

    def cells(self, node, name):
        return [cell for cell, in struct.iter_unpack(">I", self.at(node).properties[name])]

    def encode(self, value):
        if isinstance(value, list):
            return b"".join(map(self.encode, value))
        if isinstance(value, str) and value[0] == "&":
            return self.at(value).properties["phandle"]
        if isinstance(value, str):
            return value.encode() + b"\0"
        return ABSENT if value is ABSENT else struct.pack(">I", value)

    def has(self, node, properties):
        """Each value is a cell, a string, a "&label" for its phandle, a list of such, or ABSENT."""
        for name, value in properties.items():
            got, wanted = self.at(node).properties.get(name), self.encode(value)
            assert got == wanted, f"{self.name}: {node} has {name} = {got}, and not {wanted}"

    def has_lines(self, node, lines):
        """The display has no other lines than these, which are {signal: [chip, number]}."""
        self.has(node, {"compatible": "sitronix,st7066u"})
        for name, pattern in SIGNALS.items():
            wanted = [[line, 0] for signal, line in lines.items() if re.fullmatch(pattern, signal)]
            self.has(node, {f"{name}-gpios": wanted or ABSENT})

    def backpack(self, bus, address=0x27, name=None):
        """Return the node of the display that must be there."""
        node = f"{bus}/{name or f'lcd204-i2c@{address:x}'}"
        self.has(bus, {"status": "okay"})
        self.has(node, {"reg": address})
        self.has_lines(node, {})
        return node


def run(*command, **options):
    return subprocess.check_output(command, cwd=OUT, text=True, **options)


def merge(board, overlay, words=""):
    """Merge as a Raspberry Pi's firmware does."""
    name = ",".join([f"merged-{board}", overlay, *words.split()])
    firmware.main(f"{OUT}/{board}.dtb", f"{OUT}/{overlay}.dtbo", f"{OUT}/{name}.dtb",
                  *words.split())
    return Tree(name)


def apply(board, overlay):
    """Merge through libfdt, as U-Boot does."""
    name = f"merged-{board},{overlay},libfdt"
    run("fdtoverlay", "-i", f"{board}.dtb", "-o", f"{name}.dtb", f"{overlay}.dtbo")
    return Tree(name)


def set_up(wiring, words, board="am335x-boneblack"):
    """Return a BeagleBone with the overlay that lcd204-setup chooses or compiles."""
    said = run(OUT / "root/sbin/lcd204-setup", "--root", OUT / "root", "--board", "bbb",
               "--wiring", wiring, "--params", ",".join(words.split()), stderr=subprocess.STDOUT)
    run("cp", "root" + re.search(r"uboot_overlay_addr\d=(.*)", said)[1], f"custom-{wiring}.dtbo")
    return apply(board, f"custom-{wiring}")


def compile_i2c(words):
    """Return a BeagleBone with the I2C overlay, compiled with a macro for each word."""
    macros = [f"-DPARAM_{word}" for word in words.replace("addr=0x", "addr=").split()]
    source = run("cpp", "-nostdinc", "-undef", "-x", "assembler-with-cpp", *macros,
                 TOP / "dts-overlays/BB-LCD204-I2C2-00A0.dtso")
    run("dtc", "-q", "-@", "-o", "compiled.dtbo", "-", input=source)
    return apply("am335x-boneblack", "compiled")


def section(page, heading):
    return re.search(rf"(?ms)^## {heading}$.*?^## ", (TOP / "docs" / page).read_text())[0]


def table(text, key):
    """Return the table that has the column KEY, as {that cell: {column's first word: cell}}."""
    for lines in re.findall(r"(?m)(?:^\|.*\n)+", text):
        head, _, *rows = ([cell.strip(" `") for cell in line.split("|")[1:-1]]
                          for line in lines.splitlines())
        head = [title.split(" ")[0] for title in head]
        if key in head:
            return {row[head.index(key)]: dict(zip(head, row)) for row in rows}


def drawn(text, signal):
    """Return the pin numbers that stand beside SIGNAL in a diagram."""
    pins = re.findall(rf"(?<!\S){signal} +(\d+)  o [.o]|[.o] o  (\d+) +{signal}\s", text)
    return [int(left or right) for left, right in pins]
