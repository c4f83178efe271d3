#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0-only
"""usage: merge.py BASE OVERLAY OUTPUT [PARAMETER[=VALUE]...]

Merge an overlay as a Raspberry Pi's firmware does. fdtoverlay knows neither parameters nor
fragments that patch other fragments.

A parameter is a list of actions, each a phandle and a string. These overlays use:

  name      set a string          name{a=b,=c}  with the value looked up; 'b' may hold commas
  name:8    set the cell at 8     name=b        with a fixed value
  name?     add or drop a flag
  +1=2!3    (phandle 0) switch fragments: on, with the value, against it
"""
import re
import struct
import sys
from pathlib import Path

BEGIN_NODE, END_NODE, PROPERTY, END = 1, 2, 3, 9


class Node:
    def __init__(self, name):
        self.name, self.properties, self.children = name, {}, []

    def walk(self):
        yield self
        for child in self.children:
            yield from child.walk()

    def child(self, name):
        """As in libfdt, a name with no address finds a node that has one."""
        return next((n for n in self.children if name in (n.name, n.name.split("@")[0])), None)

    def at(self, path):
        node = self if path.startswith("/") else self.at(self.at("/aliases").string(path))
        for name in path.split("/")[1:]:
            node = node.child(name) if name else node
            if not node:
                sys.exit(f"there is no node {path}")
        return node

    def with_phandle(self, phandle):
        return next((n for n in self.walk() if phandle and n.cell("phandle") == phandle), None)

    def string(self, name):
        return self.properties[name].decode().rstrip("\0")

    def cell(self, name, offset=0):
        return struct.unpack_from(">I", self.properties.get(name, bytes(4)), offset)[0]

    def put_cell(self, name, offset, value):
        """Set the cell at a byte offset, in a property that is new or long enough."""
        struct.pack_into(">I", self.properties.setdefault(name, bytearray(4)), offset, value)


def load(path):
    """Return the root node, and the memory reservations as they are stored."""
    blob = Path(path).read_bytes()
    start, names, reservations = struct.unpack_from(">3I", blob, 8)
    at, stack = start, [Node("")]
    while (token := struct.unpack_from(">I", blob, at)[0]) != END:
        at += 4
        if token == BEGIN_NODE:
            node = Node(blob[at:blob.index(0, at)].decode())
            stack[-1].children.append(node)
            stack.append(node)
            at += len(node.name) + 1
        elif token == PROPERTY:
            size, offset = struct.unpack_from(">2I", blob, at)
            name = blob[names + offset:blob.index(0, names + offset)].decode()
            stack[-1].properties[name] = bytearray(blob[at + 8:at + 8 + size])
            at += 8 + size
        elif token == END_NODE:
            stack.pop()
        at += -at % 4
    return stack[0].children[0], blob[reservations:start]


def save(path, root, reservations):
    body, names = bytearray(), bytearray()

    def emit(*cells, data=b""):
        body.extend(struct.pack(f">{len(cells)}I", *cells) + data + bytes(-len(data) % 4))

    def flatten(node):
        emit(BEGIN_NODE, data=node.name.encode() + b"\0")
        for name, value in node.properties.items():
            emit(PROPERTY, len(value), len(names), data=value)
            names.extend(name.encode() + b"\0")
        for child in node.children:
            flatten(child)
        emit(END_NODE)

    flatten(root)
    emit(END)
    # The header of version 17 has 40 bytes.
    body_at = 40 + len(reservations)
    names_at = body_at + len(body)
    header = struct.pack(">10I", 0xd00dfeed, names_at + len(names), body_at, names_at, 40, 17, 16,
                         0, len(names), len(body))
    Path(path).write_bytes(header + reservations + body + names)


def renumber(node, fixups, delta):
    """Move the overlay's own phandles, and its references to them, above the base's."""
    if node.cell("phandle"):
        node.put_cell("phandle", 0, node.cell("phandle") + delta)
    for name, places in fixups.properties.items():
        for offset, in struct.iter_unpack(">I", places):
            node.put_cell(name, offset, node.cell(name, offset) + delta)
    for child in node.children:
        renumber(child, fixups.child(child.name) or Node(""), delta)


def resolve(overlay, base):
    """Fill in the base's labels, in dormant fragments too."""
    fixups = overlay.child("__fixups__") or Node("")
    for label in fixups.properties:
        target = base.at(base.at("/__symbols__").string(label))
        for use in fixups.string(label).split("\0"):
            path, name, offset = use.split(":")
            overlay.at(path).put_cell(name, int(offset), target.cell("phandle"))


def number(value):
    return int({"on": "1", "off": "0"}.get(value, value), 0)


def look_up(table, key):
    for entry, quoted, plain in re.findall(r"([^=,]*)=(?:'([^']*)'|([^,}]*))", table):
        if entry in (key, ""):
            return quoted or plain
    sys.exit(f"{key} is not a choice")


def set_property(node, action, value):
    name, kind, offset, source, rest = re.fullmatch(r"([^:?={]*)([:?]?)(\d*)([={]?)(.*)",
                                                    action).groups()
    if source:
        value = rest if source == "=" else look_up(rest, value)
    if kind == ":":
        node.put_cell(name, int(offset), number(value))
        if name == "reg":
            node.name = re.sub("@.*", f"@{number(value):x}", node.name)
    elif kind == "?":
        node.properties.pop(name, None)
        if number(value):
            node.properties[name] = bytearray()
    elif name == "name":
        node.name = value
    else:
        node.properties[name] = bytearray(value.encode() + b"\0")


def apply_parameter(overlay, argument):
    name, _, value = argument.partition("=")
    value = value or "on"
    actions = overlay.at("/__overrides__").properties[name]
    for phandle, action in re.findall(rb"(?s)(.{4})(.*?)\0", actions):
        if any(phandle):
            node = overlay.with_phandle(int.from_bytes(phandle, "big"))
            set_property(node, action.decode(), value)
            continue
        for switch, index in re.findall(r"(\D)(\d+)", action.decode()):
            is_on = switch in ("+=" if number(value) else "+!")
            payload = overlay.at(f"/fragment@{index}").children[0]
            payload.name = "__overlay__" if is_on else "__dormant__"


def graft(target, node, is_top=True):
    for name, value in node.properties.items():
        if name != "phandle" or not is_top:
            target.properties[name] = value
    for child in node.children:
        if not target.child(child.name):
            target.children.insert(0, Node(child.name))
        graft(target.child(child.name), child, False)


def main(base_path, overlay_path, output, *parameters):
    base, reservations = load(base_path)
    overlay, _ = load(overlay_path)
    highest = max(node.cell("phandle") for node in base.walk())
    renumber(overlay, overlay.child("__local_fixups__") or Node(""), highest)
    resolve(overlay, base)
    for parameter in parameters:
        apply_parameter(overlay, parameter)

    # Fragments go in the order in which they stand, but first those that patch the overlay.
    active = [n for n in overlay.children
              if n.name.startswith("fragment@") and n.child("__overlay__")]
    for fragment in sorted(active, key=lambda n: not overlay.with_phandle(n.cell("target"))):
        if phandle := fragment.cell("target"):
            target = overlay.with_phandle(phandle) or base.with_phandle(phandle)
        else:
            target = base.at(fragment.string("target-path"))
        graft(target, fragment.child("__overlay__"))
    save(output, base, reservations)


if __name__ == "__main__":
    main(*sys.argv[1:])
