# SPDX-License-Identifier: GPL-2.0-only
"""The library that stage.sh builds: the driver's terminal and font, and the viewer's ROMs."""
import ctypes
import os

c = ctypes.CDLL(os.environ["DRIVER_LIBRARY"])
c.rom_find.restype = ctypes.c_void_p
c.screen_after.restype = ctypes.c_char_p

ROM_NAMES = os.environ["FONT_ROMS"].split()
ROMS = range(len(ROM_NAMES))
A00 = ROM_NAMES.index("a00")
VIEWER_ROMS = [ctypes.c_void_p(c.rom_find(name.encode())) for name in ROM_NAMES]
