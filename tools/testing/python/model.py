# SPDX-License-Identifier: GPL-2.0-only
"""The first test board, for Python programs in the guest."""
import os
import time
from pathlib import Path

BOARD = Path("/sys/kernel/debug/lcd204-sim/0")


def shell(commands):
    """Run commands of lib/model.sh."""
    assert os.system(f"set -e; . /lib/check.sh; . /lib/model.sh; {commands}") == 0, commands


def state():
    """Return the model's state, once the driver has had ample time to draw."""
    time.sleep(0.5)
    values = dict(line.split(" ", 1) for line in (BOARD / "state").read_text().splitlines())
    assert values["violations"] == "0", values
    return values


def glass():
    state()
    return (BOARD / "glass").read_text().rstrip("\n").replace("\n", "|")
