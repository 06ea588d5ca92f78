"""The peer's end of docs/reference/link-protocol.md, with lcdsim as a child process."""

import contextlib
import json
import os
import shlex
import struct
import subprocess
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from ._report import Picture, Report

VERSION = 1
MAGIC = int.from_bytes(b"LCDL", "little")
NEVER = 2**63 - 1
UNUSABLE = 2

HELLO, PINS, PULL_UPS, SAMPLE, END, REPORT = range(1, 7)
READY, STATE, TEXT, JSON, PICTURE = range(1, 6)
SENDS_WIRES, WANTS_FINDINGS, WANTS_REPORTS = 1, 2, 4
WIRES_SHOW_CHIP, COUNTS_FROM_POWER_ON = 8, 16

REQUEST = struct.Struct("<Q4I")


class LcdsimError(Exception):
    """The device cannot be used: a wrong option or pin, or lcdsim is missing or has ended."""


class State(NamedTuple):
    """The answer to a sample."""

    next_change_ps: int
    wire_value: int
    wire_unknown: int
    chip_value: int
    chip_unknown: int
    watch_mask: int
    watch_levels: int
    watch_count: int
    failures: int


def find_launcher() -> str:
    """$LCDSIM, or the launcher of the tree that this package came from, or that on the PATH."""
    package = Path(__file__).resolve().parent
    recorded = package / "launcher.txt"
    own = (
        Path(os.fsdecode(recorded.read_bytes()))
        if recorded.exists()
        else package / "../../../lcdsim"
    )
    return os.environ.get("LCDSIM") or (str(own) if own.is_file() else "lcdsim")


class Link:
    def __init__(
        self,
        options: str | Sequence[str],
        name: str,
        now_ps: int,
        on_text: Callable[[str, str], None],
    ) -> None:
        """The name is empty for a device that is alone. `on_text` gets it and the text."""
        self.name = name
        self._on_text = on_text
        self._complaints = tempfile.TemporaryFile()  # noqa: SIM115 - _reap closes it
        try:
            words = shlex.split(options) if isinstance(options, str) else options
            naming = [f"--name={name}"] if name else []
            more = shlex.split(os.environ.get("LCDSIM_OPTIONS", ""))
            self._process = subprocess.Popen(
                [find_launcher(), "serve", *naming, *words, *more],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._complaints,
            )
        except (OSError, ValueError) as error:
            self._complaints.close()
            hint = (
                "set LCDSIM to its path"
                if isinstance(error, OSError)
                else "check the options"
            )
            raise LcdsimError(f"cannot start lcdsim: {error}; {hint}") from None
        assert self._process.stdin and self._process.stdout
        self._requests, self._answers = self._process.stdin, self._process.stdout
        flags = SENDS_WIRES | WANTS_FINDINGS | WANTS_REPORTS
        flags |= WIRES_SHOW_CHIP | COUNTS_FROM_POWER_ON
        self._send(REQUEST.pack(now_ps, HELLO, MAGIC, VERSION, flags))
        ready: tuple[int, int, int] = struct.unpack("<QII", self._receive(READY))
        self.until_ps, self.connected, _ = ready
        self.state = State(NEVER, 0, 0, 0, 0xFFFFFFFF, 0, 0, 1, 0)
        self._countdown = 1

    @property
    def is_open(self) -> bool:
        return not self._complaints.closed

    def pins(self, ps: int, value: int, unknown: int) -> bool:
        """Queues the levels, and tells whether the chip's outputs may change because of them."""
        self._send(REQUEST.pack(ps, PINS, value, unknown, 0))
        if (value ^ self.state.watch_levels) & ~unknown & self.state.watch_mask:
            return False
        self._countdown -= 1
        return self._countdown == 0

    def sample(self, ps: int) -> None:
        self._send(REQUEST.pack(ps, SAMPLE, 0, 0, 0))
        self.state = State(*struct.unpack("<Q8I", self._receive(STATE)))
        self._countdown = self.state.watch_count

    def report(self, ps: int, expected_picture: str) -> Report:
        path = expected_picture.encode()
        padding = bytes(-len(path) % REQUEST.size)
        self._send(REQUEST.pack(ps, REPORT, len(path), 0, 0) + path + padding)
        return self._receive_report()

    def end(self, ps: int) -> Report:
        self._send(REQUEST.pack(ps, END, 0, 0, 0))
        report = self._receive_report()
        self._reap()
        return report

    def call_off(self, ps: int) -> None:
        """Ends lcdsim without a report and without outputs."""
        self._send(REQUEST.pack(ps, END, 1, 0, 0))
        self._reap()

    def _receive_report(self) -> Report:
        picture = self._receive(PICTURE)
        width, height = struct.unpack_from("<II", picture)
        return Report(
            json.loads(self._receive(JSON)),
            Picture(width, height, picture[8:]),
            self.name,
        )

    def _send(self, request: bytes) -> None:
        if not self.is_open:
            raise LcdsimError("the device is closed")
        try:
            self._requests.write(request)
        except OSError:
            raise self._ended() from None

    def _receive(self, wanted: int) -> bytes:
        with contextlib.suppress(OSError, struct.error):
            self._requests.flush()
            while True:
                kind, length = struct.unpack("<II", self._answers.read(8))
                if kind not in (wanted, TEXT):
                    break
                content = self._answers.read(length)
                if len(content) < length:
                    break
                if kind == wanted:
                    return content
                self._on_text(self.name, content.decode())
        raise self._ended()

    def _ended(self) -> LcdsimError:
        complaint = self._reap().removeprefix("lcdsim: ")
        status = self._process.returncode
        if status == UNUSABLE and complaint:
            return LcdsimError(complaint)
        how = f"by signal {-status}" if status < 0 else f"with status {status}"
        return LcdsimError(
            f"the lcdsim process ended early, {how}\n{complaint}".strip()
        )

    def _reap(self) -> str:
        """Waits for lcdsim to exit, and returns what it wrote to standard error."""
        for pipe in (self._requests, self._answers):
            with contextlib.suppress(OSError):
                pipe.close()
        self._process.wait()
        with self._complaints:
            self._complaints.seek(0)
            return self._complaints.read().decode(errors="replace").strip()
