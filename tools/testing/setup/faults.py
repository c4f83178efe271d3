#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""usage: faults.py ROOT LCD204-SETUP OPTION...

Run lcd204-setup on ROOT again and again, each time from the same files. Through strace, each
system call that it makes fails in one run with EIO, in one with ENOSPC and in one with EACCES, and
in one the program is killed there. ROOT is left as a run with no fault leaves it.
"""
import os
import re
import signal
import stat
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

ROOT, PROGRAM, *OPTIONS = sys.argv[1:]
KILL = "signal=KILL"

# The mode and the bytes of each file and folder, with each folder before what is in it.
Tree = dict[str, tuple[int, bytes]]


def look(folder: str = ROOT) -> Tree:
    tree: Tree = {}
    for entry in os.scandir(folder):
        mode = entry.stat(follow_symlinks=False).st_mode
        if stat.S_ISDIR(mode):
            tree |= {entry.path: (mode, b"")} | look(entry.path)
        else:
            with open(entry.path, "rb", buffering=0) as file:
                tree[entry.path] = mode, file.read()
    return tree


def files(tree: Tree) -> Tree:
    """An empty folder does no harm, so trees are compared without their folders."""
    return {path: entry for path, entry in tree.items() if not stat.S_ISDIR(entry[0])}


def restore(old: Tree) -> None:
    now = look()
    for path in reversed(now):
        if now[path] != old.get(path):
            (os.rmdir if stat.S_ISDIR(now[path][0]) else os.unlink)(path)
    for path, (mode, content) in old.items():
        if now.get(path) == (mode, content):
            continue
        if stat.S_ISDIR(mode):
            os.mkdir(path)
        else:
            Path(path).write_bytes(content)
        os.chmod(path, mode)


def run(*options: str, under: tuple[str, ...] = ()) -> int:
    command = [*under, PROGRAM, "--root", ROOT, *options]
    signal.signal(signal.SIGALRM, lambda *_: sys.exit(f"this hangs: {command}"))
    signal.alarm(120)
    null = subprocess.DEVNULL
    return subprocess.call(command, stdin=null, stdout=null, stderr=null)


def faults(trace: str) -> Iterator[tuple[str, str, int]]:
    """Yield each fault, with the name of its system call and which call of that name it is."""
    seen: Counter[str] = Counter()
    # The first call is the execve() that starts the program.
    for call, arguments in re.findall(r"(?m)^(\w+)\((.*)", trace)[1:]:
        seen[call] += 1
        yield KILL, call, seen[call]
        # Linux closes even when close() fails, and a pipe's reader relies on that. strace does not.
        if call != "close" or "<pipe:" not in arguments:
            for error in "EIO", "ENOSPC", "EACCES":
                yield f"error={error}", call, seen[call]


def judge(old: Tree, new: Tree, status: int, is_fatal: bool) -> str:
    """Return "old", "new" or "mended" for the files that a run has left, or else what is wrong."""
    is_removal = OPTIONS[0] in ("--remove", "--purge")
    now = look()
    for path, entry in files(now).items():
        if ".lcd204-new" not in path and entry not in (old.get(path), new.get(path)):
            return f"{path} is neither the old nor the new"
    for path in (old.keys() & new.keys()) - now.keys():
        return f"{path} is gone"
    if files(now) == files(new):
        return "new"
    if not status:
        return "it claims a success"
    if files(now) == files(old):
        return "old"
    if not is_fatal:
        return "the old files are not back"

    is_verified = not run("--verify")
    if run("--apply") or run("--verify"):
        return "--apply does not mend it"
    if is_verified != (files(look()) == files(now)):
        return "--verify and --apply disagree"
    # A removal that has not come to the configuration is undone, as far as displays go.
    if is_removal and run(*OPTIONS):
        return "the removal cannot be repeated"
    if files(look()) == files(new) or (not is_removal and files(look()) == files(old)):
        return "mended"
    return "--apply gives neither the old files nor the new"


def main() -> None:
    trace = Path(f"{ROOT}.trace")
    old = look()
    status = run(*OPTIONS, under=("strace", "-y", "-o", str(trace)))
    new = look()
    if status or files(old) == files(new):
        sys.exit("with no fault, the command fails or changes nothing")

    verdicts: Counter[str] = Counter()
    for fault, call, number in faults(trace.read_text()):
        restore(old)
        injection = f"--inject={call}:{fault}:when={number}"
        status = run(*OPTIONS, under=("strace", f"--trace={call}", injection))
        # With no memory the program can only end, as it does when it is killed.
        verdict = judge(old, new, status, fault == KILL or call in ("mmap", "brk"))
        verdicts[verdict] += 1
        if verdict not in ("old", "new", "mended"):
            print(f"{injection}: {verdict}", file=sys.stderr)
    restore(new)
    print(sum(verdicts.values()), "runs:", dict(verdicts))
    # Without one of the three, the faults have not come where they should.
    sys.exit(verdicts.keys() != {"old", "new", "mended"})


main()
