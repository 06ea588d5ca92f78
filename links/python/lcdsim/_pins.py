"""Connects the bits of the link's pin word to a simulator's signals."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import cocotb
from cocotb.handle import Force, Release
from cocotb.task import Task
from cocotb.triggers import ReadWrite

from ._link import LcdsimError

# The name in lcdsim_device.sv, the name in lcdsim's waveforms, and the lowest bit in the pin word.
PINS = {
    "rst_n": ("RST", 0),
    "cs_n": ("CS", 1),
    "a0": ("A0", 2),
    "scl": ("SCL", 3),
    "sda": ("SDA", 4),
    "wr_n": ("WR", 5),
    "rd_n": ("RD", 6),
    "e": ("E", 7),
    "rw": ("RW", 8),
    "cl": ("CL", 9),
    "cs_slave_n": ("CS_SLAVE", 10),
    "d": ("D", 16),
}
TWO_WAY = ("sda", "d")
KEYWORDS = [*PINS, *(f"{name}_{end}" for name in TWO_WAY for end in ("out", "oe"))]

# VHDL's nine levels, as the link's four.
VALUE_BITS = str.maketrans("01ZXLHUW-", "010101111")
UNKNOWN_BITS = str.maketrans("01ZXLHUW-", "001100111")


@dataclass
class Pin:
    """One pin, or all data lines. The signal is an integer where the board ties it."""

    name: str
    shift: int
    width: int
    signal: Any
    out: Any
    output_enable: Any
    _driven: str | None = None
    _before_force: str | None = None
    _follower: Task[None] | None = None
    _on_change: Callable[["Pin"], None] = field(init=False)

    @property
    def mask(self) -> int:
        return ((1 << self.width) - 1) << self.shift

    def read(self) -> tuple[int, int]:
        """The value and unknown words."""
        if isinstance(self.signal, int):
            return (self.signal << self.shift) & self.mask, 0
        levels = self._levels()
        return (
            int(levels.translate(VALUE_BITS), 2) << self.shift,
            int(levels.translate(UNKNOWN_BITS), 2) << self.shift,
        )

    def watch(self, on_change: Callable[["Pin"], None]) -> None:
        """Calls back now, and at each change."""
        self._on_change = on_change
        on_change(self)
        if not isinstance(self.signal, int):
            self._follower = cocotb.start_soon(self._follow())

    async def drive(self, value: int, unknown: int) -> None:
        """Puts the chip's side of the pin word on the signal."""
        bits = reversed(range(self.shift, self.shift + self.width))
        levels = "".join(
            "01ZX"[(value >> b & 1) + 2 * (unknown >> b & 1)] for b in bits
        )
        if levels == self._driven:
            return
        self._driven = levels
        valid = unknown & self.mask == 0
        if self.output_enable is not None:
            self.out.value = int(levels, 2) if valid else 0
            self.output_enable.value = int(valid)
        elif self.out is not None:
            self.out.value = levels.rjust(len(self.out), "Z")
        elif valid and not isinstance(self.signal, int):
            self._force(levels)
        elif self._before_force is not None:
            await self._release()

    def _levels(self) -> str:
        return str(self.signal.value)[-self.width :]

    async def _follow(self) -> None:
        while True:
            await self.signal.value_change
            self._on_change(self)

    def _force(self, levels: str) -> None:
        if self._before_force is None:
            self._before_force = self._levels()
        # A force would hide a host that still drives. Lines that are all high may be pulled up.
        if self.width > 1 and "0" in self._before_force:
            levels = "X" * self.width
        self.signal.value = Force(levels.rjust(len(self.signal), "Z"))

    async def _release(self) -> None:
        """Icarus tells twice of a release that changes a net, which crashes cocotb's listeners."""
        assert self._follower
        self._follower.cancel()
        await ReadWrite()
        if self._before_force == "Z" * self.width:
            self.signal.value = Force("Z" * len(self.signal))
            await ReadWrite()
        self._before_force = None
        self.signal.value = Release()
        await ReadWrite()
        self.watch(self._on_change)


def connect(
    scope: Any, prefix: str, given: Mapping[str, Any], connected: int
) -> list[Pin]:
    """The pins that the bus has, each as given or else found by name in the scope."""
    for keyword in given:
        if keyword not in KEYWORDS:
            raise LcdsimError(
                f"{keyword} is not a pin; the pins are {', '.join(KEYWORDS)}"
            )
    pins = []
    for name, (role, shift) in PINS.items():
        width = (
            (connected >> shift).bit_length() if name == "d" else connected >> shift & 1
        )
        if width == 0:
            continue
        names = (prefix + name, prefix + role)
        signal = given.get(
            name, getattr(scope, names[0], getattr(scope, names[1], None))
        )
        if signal is None:
            raise LcdsimError(
                f"this bus needs the pin {name}, and there is no {names[0]} or {names[1]};"
                f" give {name}=SIGNAL, or 0 or 1 if it is tied"
            )
        if not isinstance(signal, int) and not width <= len(signal) <= (
            16 if name == "d" else 1
        ):
            raise LcdsimError(
                f"{name} needs {width} bits, and its signal has {len(signal)}"
            )
        out, output_enable = given.get(f"{name}_out"), given.get(f"{name}_oe")
        if output_enable is not None and out is None:
            raise LcdsimError(f"{name}_oe needs {name}_out")
        pins.append(Pin(name, shift, width, signal, out, output_enable))
    return pins
