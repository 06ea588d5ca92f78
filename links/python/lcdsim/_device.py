"""The cocotb component."""

import logging
import os
from collections.abc import Sequence
from typing import Any

import cocotb
from cocotb.simtime import get_sim_time
from cocotb.triggers import Event, First, ReadWrite, Timer

from ._link import NEVER, LcdsimError, Link
from ._pins import TWO_WAY, Pin, connect
from ._report import Finding, Picture, Report

# A finding is logged within this many pin changes.
BATCH = 256

# The pins of one instant must reach the chip together, also those behind a derived clock.
SETTLING_ROUNDS = 2


def now_ps() -> int:
    return round(get_sim_time("ps"))


class Device:
    """An LCD controller on a design's pins. It is powered from now to the end of the test.

    `options` are those of `lcdsim run`, without INPUT. Each pin is the keyword argument of its
    name (rst_n, cs_n, a0, scl, sda, wr_n, rd_n, e, rw, d, cl, cs_slave_n), or else the signal of
    that name in `scope`, after `prefix`. The chip forces sda and d to answer, unless sda_out or
    d_out names a signal to write, with sda_oe or d_oe where the simulator has no z.

    With `stop_on_error`, the test fails at the very edge of the first finding that fails the run.
    """

    def __init__(
        self,
        scope: Any,
        options: str | Sequence[str],
        *,
        prefix: str = "",
        stop_on_error: bool = False,
        **pins: Any,
    ) -> None:
        self.log = logging.getLogger("cocotb.lcdsim")
        self._stop_on_error = stop_on_error
        self._final: Report | None = None
        self._latest_text = ""
        self._link = Link(options, now_ps(), self._log_text)
        try:
            self._pins = connect(scope, prefix, pins, self._link.connected)
        except Exception:
            self._link.call_off(now_ps())
            raise
        self._value = self._unknown = self._unchecked = 0
        self._due = Event()
        for pin in self._pins:
            pin.watch(self._send)
        cocotb.start_soon(self._answer())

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
        if not report.passed:
            raise AssertionError(
                "\n".join(["lcdsim found:", *map(str, report.findings)])
            )

    def _log_text(self, text: str) -> None:
        self._latest_text += text
        self.log.info("%s", text.rstrip().removeprefix("lcdsim: "))

    def _send(self, pin: Pin) -> None:
        if not self._is_running():
            return
        value, unknown = pin.read()
        self._value = self._value & ~pin.mask | value
        self._unknown = self._unknown & ~pin.mask | unknown
        self._unchecked += 1
        may_answer = self._link.pins(now_ps(), self._value, self._unknown)
        if may_answer or self._stop_on_error or self._unchecked >= BATCH:
            self._due.set()

    async def _answer(self) -> None:
        """Drives the chip's outputs whenever they may have changed, until the test ends."""
        try:
            while True:
                await self._next_due()
                if not self._is_running():
                    break
                await self._sample()
            await self._drive(0, -1)
        finally:
            if self._link.is_open:
                self.close()

    async def _next_due(self) -> None:
        alarm_ps = self._link.state.next_change_ps
        if alarm_ps == NEVER:
            await self._due.wait()
        elif alarm_ps > now_ps():
            await First(
                self._due.wait(), Timer(alarm_ps - now_ps(), "ps", round_mode="ceil")
            )
        for _ in range(SETTLING_ROUNDS):
            await ReadWrite()
        self._due.clear()

    async def _sample(self) -> None:
        self._unchecked = 0
        self._latest_text = ""
        self._link.sample(now_ps())
        state = self._link.state
        if self._stop_on_error and state.failures:
            raise AssertionError(self._latest_text.rstrip())
        await self._drive(state.chip_value, state.chip_unknown)

    async def _drive(self, value: int, unknown: int) -> None:
        for pin in self._pins:
            if pin.name in TWO_WAY:
                await pin.drive(value, unknown)
