#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""Print lcd204/_tables.py, by asking the code of the driver and of lcd204ctl. It needs cc."""
import ctypes
import subprocess
import tempfile
import textwrap
from pathlib import Path

TOP = Path(__file__).resolve().parents[2]
SOURCES = ["driver/font/charset.c", "driver/font/zerowidth.c", "tools/lib/shapes.c"]

with tempfile.NamedTemporaryFile() as library:
    subprocess.run(["cc", "-shared", "-fPIC", "-Itools/lib/shim", "-DEXPORT_SYMBOL_GPL(symbol)=",
                    "-o", library.name, *SOURCES], cwd=TOP, check=True)
    code = ctypes.CDLL(library.name)

print("# SPDX-License-Identifier: GPL-2.0-only")
print('"""What the package shares with the driver and lcd204ctl. ../generate.py prints this."""')

print("\n# The code points that take no cell: the start of each range, then the first beyond it.")
for name, test in ("MARKS", code.lcd204_is_mark), ("FORMATS", code.lcd204_is_format):
    test.restype = ctypes.c_bool
    answers = list(map(test, range(0x110000)))
    bounds = " ".join(f"{at:x}" for at in range(1, 0x110000) if answers[at] != answers[at - 1])
    print(textwrap.fill(f'{name} = """{bounds}"""', 100))

print("\n# A cell of a bar, with 0 to 5 columns of dots on.")
print(f'BLOCKS = "{"".join(map(chr, (ctypes.c_uint * 6).in_dll(code, "bar_blocks")))}"')

print("\n# The rows of big characters, for each height.")
print('BIG_CHARS = "0123456789-:."\nBIG = {')
for height in 2, 3, 4:
    rows = ["|".join(["".join(chr(code.big_cell(char, height, row, column)) for column in range(3))
                      for char in b"0123456789-"]
                     + [chr(code.big_small(char, height, row)) for char in b":."])
            for row in range(height)]
    print(f"    {height}: [" + ",\n        ".join(f'"{row}"' for row in rows) + "],")

print("}\n\n# The characters at codes 16 to 255 of each font ROM. U+FFFD is one that is not known.")
print("ROMS = {")
names = (TOP / "driver/font/roms.c").read_text().partition("= {")[2].split('"')[1::2]
for rom, name in enumerate(names):
    chars = "".join(chr(code.lcd204_rom_char(rom, at)) for at in range(16, 256))
    print(f'    "{name}": ' + "\n    ".join(repr(chars[at:at + 80]) for at in (0, 80, 160)) + ",")
print("}")
