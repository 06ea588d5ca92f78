"""The cocotb component."""

import logging
import os
from asyncio import CancelledError
from collections.abc import Sequence
from typing import Any, ClassVar

import cocotb
from cocotb.simtime import get_sim_time
from cocotb.task import Task
from cocotb.triggers import (
    Event,
    First,
    NullTrigger,
    ReadOnly,
    ReadWrite,
    Timer,
    current_gpi_trigger,
)

from ._link import NEVER, LcdsimError, Link
from ._pins import TWO_WAY, Pin, connect, simulator_is
from ._report import Finding, Picture, Report

# A finding is logged within this many pin changes.
BATCH = 256

# Since 2.1 a test waits for the tasks that its cancelled ones start. Before, only a cancelled task
# itself can fail it, with a message that hides the cause.
WAITS_FOR_LATE_TASKS = not cocotb.__version__.startswith("2.0.")


def now_ps() -> int:
    return round(get_sim_time("ps"))


async def leave_read_only() -> None:
    """No signal may be written in the ReadOnly phase, which lasts to the end of its time step."""
    if isinstance(current_gpi_trigger(), ReadOnly):
        await Timer(1, "step")


async def settle() -> None:
    """Waits until the pins of this instant have changed, also those behind a derived clock."""
    await leave_read_only()
    if simulator_is("icarus"):
        await ReadWrite()
        await ReadWrite()
    # In GHDL and Verilator it follows all delta cycles, and a second may come only at a later time.
    elif not isinstance(current_gpi_trigger(), ReadWrite):
        await ReadWrite()


class Device:
    """An LCD controller on a design's pins. It is powered from now to the end of the test.

    `options` are those of `lcdsim run`, without INPUT. Each pin is the keyword argument of its
    name (rst_n, cs_n, a0, scl, sda, wr_n, rd_n, e, rw, d, cl, cs_slave_n), or else the signal of
    that name in `scope`, after `prefix`. A bit of a vector is `vector[i]` or `(vector, i)`.

    The chip forces sda and d to answer, unless sda_out or d_out names a signal to write, with
    sda_oe or d_oe where the simulator has no z. A design with separate ports for the two
    directions gives its output as sda or d, and its input as sda_in or d_in.

    With `stop_on_error`, the test fails at the very edge of the first finding that fails the run,
    or as the device closes if only the final report has one.
    """

    _created: ClassVar[list["Device"]] = []

    def __init__(
        self,
        scope: Any,
        options: str | Sequence[str],
        *,
        prefix: str = "",
        name: str = "",
        stop_on_error: bool = False,
        **pins: Any,
    ) -> None:
        self.log = logging.getLogger("cocotb.lcdsim")
        self._stop_on_error = stop_on_error
        self._final: Report | None = None
        self._latest_text = ""
        others = self._open_devices()
        self._name = name or self._default_name(scope, prefix, others)
        self._link: Link = Link(
            options, self._name if name or others else "", now_ps(), self._log_text
        )
        try:
            self._pins = connect(scope, prefix, pins, self._link.connected)
        except Exception:
            self._link.call_off(now_ps())
            raise
        for other in others:
            other._link.name = other._name
        Device._created = [*others, self]
        self._outputs = [pin for pin in self._pins if pin.name in TWO_WAY]
        self._wires = (0, -1)
        self._unchecked = self._failures = 0
        self._due = Event()
        for pin in self._pins:
            pin.watch(self._send)
        self._due.set()
        self._task: Task[None] = cocotb.start_soon(self._answer())

    def report(self) -> Report:
        """The result if the input ended now. It takes no simulated time, and the run may go on."""
        return self._report("")

    def findings(self) -> list[Finding]:
        """Errors first. Before the display is on, one of them says that the glass is blank."""
        return self.report().findings

    def picture(self) -> Picture:
        """What the glass shows if the pins rest from now on."""
        return self.report().picture

    def assert_passed(self) -> None:
        """Fails if `lcdsim run` would, given --strict, --waive and --expect."""
        self._assert(self.report())

    def assert_shows(self, picture: str | os.PathLike[str]) -> None:
        """As `assert_passed`, and the glass must show the picture in that file."""
        self._assert(self._report(os.fspath(picture)))

    def close(self) -> Report:
        """Logs the report and writes the outputs. The end of the test does so too."""
        if self._final is None:
            self._final = self._link.end(now_ps())
            self._due.set()
        return self._final

    @staticmethod
    def _open_devices() -> list["Device"]:
        for device in Device._created:
            # Its test ended before its task could begin.
            if device._link.is_open and device._task.done():
                device.close()
        return [device for device in Device._created if device._link.is_open]

    @staticmethod
    def _default_name(scope: Any, prefix: str, others: list["Device"]) -> str:
        stem = prefix.strip("_") or str(getattr(scope, "_name", "lcd"))
        name, number = stem, 1
        while any(other._name == name for other in others):
            number += 1
            name = f"{stem}-{number}"
        return name

    def _is_running(self) -> bool:
        if self._link.is_open and now_ps() >= self._link.until_ps:
            self.close()
        return self._link.is_open

    def _report(self, expected_picture: str) -> Report:
        if self._is_running():
            return self._link.report(now_ps(), expected_picture)
        if expected_picture:
            raise LcdsimError(
                "the device is closed; compare before that, or with --expect"
            )
        return self.close()

    def _assert(self, report: Report) -> None:
        self._refuse_obstacle(report)
        if not report.passed:
            raise AssertionError(
                "\n".join(["lcdsim found:", *map(str, report.findings)])
            )

    def _refuse_obstacle(self, report: Report) -> None:
        """An answer that the device could not give is a fault of the bench, asserted or not."""
        if any(f.rule == "unheard-reply" and not f.waived for f in report.findings):
            for pin in self._outputs:
                if pin.obstacle:
                    raise LcdsimError(pin.obstacle)

    def _log_text(self, device: str, text: str) -> None:
        """The first of several devices gets its name late, so lcdsim does not know it."""
        name = f"{device}: " if device else ""
        line = name + text.rstrip().removeprefix("lcdsim: ").removeprefix(name)
        self._latest_text += f"lcdsim: {line}\n"
        self.log.info("%s", line)

    def _send(self, pin: Pin) -> None:
        if not self._is_running():
            return
        value, unknown = pin.read()
        wires = (
            self._wires[0] & ~pin.mask | value,
            self._wires[1] & ~pin.mask & 0xFFFFFFFF | unknown,
        )
        if wires == self._wires:
            return
        self._wires = wires
        self._unchecked += 1
        may_answer = self._link.pins(now_ps(), *wires)
        if may_answer or self._stop_on_error or self._unchecked >= BATCH:
            self._due.set()

    async def _answer(self) -> None:
        """Drives the chip's outputs whenever they may have changed, until the device closes."""
        try:
            await leave_read_only()
            for pin in self._outputs:
                pin.let_go()
            while True:
                await self._next_due()
                if not self._is_running():
                    break
                await self._sample()
            for pin in self._outputs:
                await pin.drive(0, -1)
        except CancelledError:
            # The test has ended, and this task may neither wait nor raise.
            self._end()
            if WAITS_FOR_LATE_TASKS:
                cocotb.start_soon(self._judge_late())
            else:
                self._judge()
            raise
        except Exception:
            self._end()
            raise
        self._end()
        self._judge()

    def _end(self) -> None:
        for pin in self._pins:
            pin.unwatch()
        for pin in self._outputs:
            if pin.is_driven and isinstance(current_gpi_trigger(), ReadOnly):
                cocotb.start_soon(self._let_go_late(pin))
            elif pin.is_driven:
                pin.let_go()
        if self._link.is_open:
            self.close()

    @staticmethod
    async def _let_go_late(pin: Pin) -> None:
        await leave_read_only()
        pin.let_go()

    async def _judge_late(self) -> None:
        # cocotb drops the exception of a test's last task, so another must outlive this one.
        cocotb.start_soon(NullTrigger())
        self._judge()

    def _judge(self) -> None:
        if self._final is not None:
            self._refuse_obstacle(self._final)
            if self._stop_on_error:
                self._assert(self._final)

    async def _next_due(self) -> None:
        alarm_ps = self._link.state.next_change_ps
        if alarm_ps == NEVER:
            await self._due.wait()
        elif alarm_ps > now_ps():
            await First(
                self._due.wait(), Timer(alarm_ps - now_ps(), "ps", round_mode="ceil")
            )
        await settle()
        self._due.clear()

    async def _sample(self) -> None:
        self._unchecked = 0
        self._latest_text = ""
        self._link.sample(now_ps())
        state = self._link.state
        if state.failures > self._failures:
            self._failures = state.failures
            if any(pin.obstacle for pin in self._outputs):
                self._refuse_obstacle(self.report())
            if self._stop_on_error:
                raise AssertionError(self._latest_text.rstrip())
        for pin in self._outputs:
            await pin.drive(state.chip_value, state.chip_unknown)
