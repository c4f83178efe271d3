# SPDX-License-Identifier: GPL-2.0-only
"""Character LCDs behind the lcd204 kernel driver.

Display is the class for new programs. The modules rplcd and i2c_lcd_driver run programs that
were written for those two libraries.
"""
from ._device import displays
from ._display import Display
from ._layout import width

__all__ = ["Display", "displays", "width"]
