"""Reads a VCD with one of three libraries: summarise_vcd.py pyvcd|vcdvcd|pywellen FILE.

Prints the number of variables, then each change of FR and of COM0 as NAME TIME VALUE.
"""

import sys
from collections.abc import Iterator

import pywellen
import vcd.reader
import vcdvcd

WATCHED = ("FR", "COM0")
Changes = dict[str, list[tuple[int, int]]]


def with_pyvcd(path: str) -> tuple[int, Changes]:
    kinds = vcd.reader.TokenKind
    names: dict[str, str] = {}
    changes: Changes = {name: [] for name in WATCHED}
    time = 0
    with open(path, "rb") as file:
        for token in vcd.reader.tokenize(file):
            if token.kind is kinds.VAR:
                names[token.var.id_code] = token.var.reference
            elif token.kind is kinds.CHANGE_TIME:
                time = token.time_change
            elif token.kind in (kinds.CHANGE_SCALAR, kinds.CHANGE_VECTOR):
                name = names[token.data.id_code]
                if name in changes:
                    changes[name].append((time, int(token.data.value)))
    return len(names), changes


def with_vcdvcd(path: str) -> tuple[int, Changes]:
    dump = vcdvcd.VCDVCD(path)
    root = dump.signals[0].split(".")[0]
    return len(dump.signals), {
        name: [(time, int(value, 2)) for time, value in dump[f"{root}.{name}"].tv]
        for name in WATCHED
    }


def with_pywellen(path: str) -> tuple[int, Changes]:
    variables = list(pywellen.Waveform(path).all_vars())
    return len(variables), {
        variable.name: [(time, int(value)) for time, value in variable.signal]
        for variable in variables
        if variable.name in WATCHED
    }


def summary(library: str, path: str) -> Iterator[str]:
    readers = {"pyvcd": with_pyvcd, "vcdvcd": with_vcdvcd, "pywellen": with_pywellen}
    count, changes = readers[library](path)
    yield str(count)
    for name in WATCHED:
        for time, value in changes[name]:
            yield f"{name} {time} {value}"


if __name__ == "__main__":
    print("\n".join(summary(*sys.argv[1:])))
