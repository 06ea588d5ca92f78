"""Connects the bits of the link's pin word to a simulator's signals."""

import logging
from collections.abc import Callable, Mapping
from typing import Any

import cocotb
from cocotb.handle import Force, Release
from cocotb.task import Task
from cocotb.triggers import ReadWrite

from ._link import LcdsimError
from ._signals import Bits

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
KEYWORDS = [
    *PINS,
    *(f"{name}_{end}" for name in TWO_WAY for end in ("in", "out", "oe")),
]

VALUE_BITS = str.maketrans("ZX", "01")
UNKNOWN_BITS = str.maketrans("1ZX", "011")


def simulator_is(name: str) -> bool:
    return cocotb.SIM_NAME.lower().startswith(name)


def is_valid(levels: str) -> bool:
    return not levels.strip("01")


class Pin:
    """An input of the chip. The signal is an integer where the board ties it."""

    def __init__(self, name: str, width: int, signal: Bits | int) -> None:
        self.name = name
        self.width = width
        self.signal = signal
        self.shift = PINS[name][1]
        self.mask = ((1 << width) - 1) << self.shift
        self.obstacle = ""
        """Why the chip's answers cannot reach this pin, and the way out."""
        self._driven = "Z" * width
        self._on_change: Callable[[Pin], None] = lambda _: None
        self._follower: Task[None] | None = None

    def read(self) -> tuple[int, int]:
        """The value and unknown words."""
        levels = self._wire()
        return (
            int(levels.translate(VALUE_BITS), 2) << self.shift,
            int(levels.translate(UNKNOWN_BITS), 2) << self.shift,
        )

    def watch(self, on_change: Callable[["Pin"], None]) -> None:
        """Calls back now, and at each change."""
        self._on_change = on_change
        on_change(self)
        if isinstance(self.signal, Bits):
            self._follower = cocotb.start_soon(self._follow(self.signal))

    def unwatch(self) -> None:
        if self._follower:
            self._follower.cancel()

    @property
    def is_driven(self) -> bool:
        return self._driven != "Z" * self.width

    async def drive(self, value: int, unknown: int) -> None:
        """Takes the chip's side of the pin word."""
        bits = reversed(range(self.shift, self.shift + self.width))
        levels = "".join(
            "01ZX"[(value >> b & 1) + 2 * (unknown >> b & 1)] for b in bits
        )
        if levels != self._driven:
            self._driven = levels
            await self._show()

    def let_go(self) -> None:
        """Leaves the signals undriven. It does not wait, so it can end a test."""
        self._driven = "Z" * self.width

    async def _show(self) -> None:
        """Puts what the chip drives on the signals."""

    def _changed(self) -> None:
        self._on_change(self)

    def _wire(self) -> str:
        return self._signal_levels()

    def _signal_levels(self) -> str:
        if isinstance(self.signal, Bits):
            return self.signal.read()
        return f"{self.signal & self.mask >> self.shift:0{self.width}b}"

    async def _follow(self, signal: Bits) -> None:
        while True:
            await signal.handle.value_change
            self._changed()


class WrittenPin(Pin):
    """The chip writes a signal of its own, which the bench joins to the net."""

    def __init__(
        self,
        name: str,
        width: int,
        signal: Bits | int,
        out: Bits,
        enable: Bits | None,
        may_be_miso: bool,
    ) -> None:
        super().__init__(name, width, signal)
        self._out = out
        self._enable = enable
        self._may_be_miso = may_be_miso

    def let_go(self) -> None:
        super().let_go()
        self._write()

    async def _show(self) -> None:
        self._write()
        self._changed()

    def _wire(self) -> str:
        """MISO is the chip's pad itself, and MOSI reaches that through a resistor."""
        levels = self._signal_levels()
        on_miso = self._may_be_miso and is_valid(self._driven) and levels != "X"
        return self._driven if on_miso else levels

    def _write(self) -> None:
        if self._enable is None:
            self._out.write(self._driven, "Z")
        else:
            valid = is_valid(self._driven)
            self._out.write(self._driven if valid else "0" * self.width, "0")
            self._enable.write(str(int(valid)), "0")


class SplitPin(Pin):
    """The design has an output and an input for this pin, and the wire between them is here."""

    def __init__(
        self, name: str, width: int, signal: Bits | int, back: Bits, pulled_up: bool
    ) -> None:
        super().__init__(name, width, signal)
        self._back = back
        self._pulled_up = pulled_up

    def let_go(self) -> None:
        super().let_go()
        self._back.write(self._wire(), "0")

    async def _show(self) -> None:
        self._changed()

    def _changed(self) -> None:
        self._back.write(self._wire(), "0")
        super()._changed()

    def _wire(self) -> str:
        host = self._signal_levels()
        if self._pulled_up and host == "0":
            return host
        if self.is_driven:
            return self._driven
        return host.replace("Z", "1") if self._pulled_up else host


class ForcedPin(Pin):
    """The chip forces the design's own net while its data is valid."""

    _before_force: str | None = None

    @property
    def is_driven(self) -> bool:
        return self._before_force is not None

    def let_go(self) -> None:
        super().let_go()
        if self._before_force is not None and isinstance(self.signal, Bits):
            self._release_now(self.signal)

    async def _show(self) -> None:
        net = self.signal
        if not is_valid(self._driven):
            if self._before_force is not None and isinstance(net, Bits):
                await self._release(net)
        elif not isinstance(net, Bits) or not net.is_whole:
            self._give_up("a tied pin or a part of a vector cannot be forced")
        elif simulator_is("ghdl"):
            self._give_up("GHDL never releases a signal that is forced")
        else:
            await self._force(net)

    async def _force(self, net: Bits) -> None:
        before = self._before_force or net.read()
        # A force would hide a host that still drives. Without x, its data stays on the lines.
        collides = self._host_drives(before)
        if collides and simulator_is("verilator"):
            return
        self._before_force = before
        levels = "X" * self.width if collides else self._driven
        net.handle.value = Force(levels.rjust(len(net.handle), "Z"))
        if not simulator_is("icarus"):
            await self._look_again()
            if net.read() != levels:
                self._give_up(f"{cocotb.SIM_NAME} ignores a force of this net")

    async def _look_again(self) -> None:
        """Verilator tells of no change that a force or a release makes."""
        await ReadWrite()
        self._changed()

    def _host_drives(self, levels: str) -> bool:
        """Data lines that are all high may be pulled up, and in Verilator undriven ones are low."""
        floats_low = simulator_is("verilator") and "1" not in levels
        return self.width > 1 and "0" in levels and not floats_low

    async def _release(self, net: Bits) -> None:
        if not simulator_is("icarus"):
            self._release_now(net)
            await self._look_again()
            return
        # Icarus tells twice of a release that changes a net, which crashes cocotb's listeners.
        self.unwatch()
        await ReadWrite()
        if self._before_force == "Z" * self.width:
            net.handle.value = Force("Z" * len(net.handle))
            await ReadWrite()
        self._release_now(net)
        await ReadWrite()
        self.watch(self._on_change)

    def _release_now(self, net: Bits) -> None:
        self._before_force = None
        net.handle.value = Release()

    def _give_up(self, reason: str) -> None:
        if self.obstacle:
            return
        name = self.name
        way_out = f"{name}_out=SIGNAL, and assign that signal to the net"
        if simulator_is("verilator"):
            way_out = (
                f"{name}_out=SIGNAL and {name}_oe=SIGNAL, and assign those to the net;"
                " or mark the net /*verilator forceable*/"
            )
        self.obstacle = (
            f"the chip cannot drive {name}, because {reason}. Give the device {way_out}."
            f" If the design has an input of its own for {name}, give {name}_in=SIGNAL."
        )
        # The test's own check of the data may fail before lcdsim finds the fault.
        logging.getLogger("cocotb.lcdsim").warning("%s", self.obstacle)


def connect(
    scope: Any, prefix: str, given: Mapping[str, Any], connected: int
) -> list[Pin]:
    """The pins that the bus has, each as given or else found by name in the scope."""
    for keyword in given:
        if keyword not in KEYWORDS:
            raise LcdsimError(
                f"{keyword} is not a pin; the pins are {', '.join(KEYWORDS)}"
            )
    is_i2c = not connected >> PINS["cs_n"][1] & 1
    pins = []
    for name, (role, shift) in PINS.items():
        width = (
            (connected >> shift).bit_length() if name == "d" else connected >> shift & 1
        )
        if width == 0:
            continue
        names = (prefix + name, prefix + role)
        signal = given.get(name)
        for candidate in names:
            signal = getattr(scope, candidate, None) if signal is None else signal
        if signal is None:
            raise LcdsimError(
                f"this bus needs the pin {name}, and there is no {names[0]} or {names[1]};"
                f" give {name}=SIGNAL, or 0 or 1 if it is tied"
            )
        if not isinstance(signal, int):
            signal = Bits(name, signal, width, 16 if name == "d" else 1)
        if name in TWO_WAY:
            pins.append(_two_way(name, width, signal, given, is_i2c))
        else:
            pins.append(Pin(name, width, signal))
    return pins


def _two_way(
    name: str, width: int, signal: Bits | int, given: Mapping[str, Any], is_i2c: bool
) -> Pin:
    def bits(end: str, count: int) -> Bits | None:
        keyword = f"{name}_{end}"
        if given.get(keyword) is None:
            return None
        return Bits(keyword, given[keyword], count, 64)

    back, out, enable = bits("in", width), bits("out", width), bits("oe", 1)
    if enable and not out:
        raise LcdsimError(f"{name}_oe needs {name}_out")
    if back and out:
        raise LcdsimError(f"give {name}_in or {name}_out, not both")
    if back:
        return SplitPin(name, width, signal, back, pulled_up=is_i2c)
    if not out:
        return ForcedPin(name, width, signal)
    if is_i2c and not enable and simulator_is("verilator"):
        raise LcdsimError(
            "Verilator has no z, so sda_out alone would hold SDA low; give sda_oe too"
        )
    may_be_miso = name == "sda" and not is_i2c
    return WrittenPin(name, width, signal, out, enable, may_be_miso)
