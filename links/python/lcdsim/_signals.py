"""A simulator's signals, or some bits of one, as strings of 0, 1, Z and X."""

import re
from typing import Any

import cocotb
from cocotb.simtime import get_sim_time
from cocotb.types import LogicArray

from ._link import LcdsimError

# VHDL's nine levels, as the link's four.
FOUR_LEVELS = str.maketrans("LHUW-", "01XXX")

# A write shows in its signal only later in the instant. So that writes to several bits of one
# vector do not undo each other, this has each vector's latest instant, and the bits written in it.
_LATEST_WRITES: dict[Any, tuple[int, dict[int, str]]] = {}


class Bits:
    """The lowest `width` bits of a signal, or those from an index of a vector upwards."""

    def __init__(self, keyword: str, given: Any, width: int, max_width: int) -> None:
        self.handle, index = given if isinstance(given, tuple) else _locate(given)
        if not hasattr(self.handle, "value_change"):
            raise LcdsimError(f"{keyword} needs a signal, and {given!r} is none")
        self.width = width
        self.is_whole = index is None
        if index is not None and index not in getattr(self.handle, "range", ()):
            raise LcdsimError(f"{keyword}: {self.handle._name} has no bit {index}")
        end = len(self.handle) if index is None else self.handle.range.index(index) + 1
        size = end if self.is_whole or isinstance(given, tuple) else 1
        if size < width or (self.is_whole and size > max_width):
            raise LcdsimError(
                f"{keyword} needs {width} bit{'s' * (width > 1)}, and its signal has {size}"
            )
        self._span = slice(end - width, end)

    def read(self) -> str:
        return str(self.handle.value)[self._span].translate(FOUR_LEVELS)

    def write(self, levels: str, spare: str) -> None:
        """The other bits of a whole signal get `spare`, and those of a vector stay."""
        if self.is_whole:
            self.handle.value = levels.rjust(len(self.handle), spare)
            return
        now = get_sim_time("step")
        written_at, written = _LATEST_WRITES.get(self.handle, (now, {}))
        written = dict(written if written_at == now else {})
        written.update(enumerate(levels, self._span.start))
        _LATEST_WRITES[self.handle] = (now, written)
        self.handle.value = "".join(
            written.get(place, level)
            for place, level in enumerate(str(self.handle.value))
        )


def _locate(handle: Any) -> tuple[Any, int | None]:
    """A bit as its vector and its index, since not every simulator tells of a bit's changes."""
    bit = re.fullmatch(r"[^.]+\.(.+)\[(-?\d+)\]", getattr(handle, "_path", ""))
    if bit is None:
        return handle, None
    vector: Any = cocotb.top
    try:
        for index, name in re.findall(r"\[(-?\d+)\]|([^.\[]+)", bit[1]):
            vector = vector[name or int(index)]
    except (LookupError, TypeError):
        return handle, None
    is_vector = isinstance(getattr(vector, "value", None), LogicArray)
    return (vector, int(bit[2])) if is_vector and len(handle) == 1 else (handle, None)
