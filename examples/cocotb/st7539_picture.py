"""A cocotb test: draw on the reference ST7539 over SPI, and find the picture on its pads."""

import random
from collections.abc import Iterable
from typing import Any

import cocotb
from cocotb.simtime import get_sim_time
from cocotb.triggers import First, RisingEdge, Timer, ValueChange

COLUMNS = 192
PAGES = 8
LINE_PERIODS = 96
XV0, VSS, VM, VG, V0 = range(5)


def now() -> int:
    return int(get_sim_time("ps"))


async def oscillator(board: Any) -> None:
    """The built-in oscillator of docs/reference/cycle-contract.md, which the RTL leaves outside."""
    retuned = ValueChange(board.osc_hz)
    while True:
        hertz = board.osc_hz.value.to_unsigned()
        if hertz == 0:
            board.osc.value = 0
            await retuned
            continue
        start = now()
        half_period = 1 if board.osc.value else 2
        while True:
            edge = start + half_period * 10**12 // (2 * hertz)
            if await First(Timer(edge - now(), "ps"), retuned) is retuned:
                break
            board.osc.value = 1 - half_period % 2
            half_period += 1


async def send(board: Any, a0: int, values: Iterable[int]) -> None:
    """One selection in SPI mode 0, at 2.5 MHz."""
    half_period = Timer(200, "ns")
    board.A0.value = a0
    board.CS.value = 0
    for value in values:
        for bit in reversed(range(8)):
            board.SDA.value = (value >> bit) & 1
            await half_period
            board.SCL.value = 1
            await half_period
            board.SCL.value = 0
    await half_period
    board.CS.value = 1
    await half_period


async def check_frame(board: Any, ram: bytes) -> None:
    """Looks at every line of the frame that has just begun, half way through the line."""
    await Timer(1, "ns")
    half_line = Timer(
        LINE_PERIODS * 10**12 // (2 * board.osc_hz.value.to_unsigned()), "ps"
    )
    selected, on, off = (XV0, VG, VSS) if board.FR.value else (V0, VSS, VG)
    for row in range(8 * PAGES):
        await half_line
        page = ram[row // 8 * COLUMNS :][:COLUMNS]
        assert levels(board.com) == [
            selected if com == row else VM for com in range(65)
        ]
        assert levels(board.seg) == [
            on if byte >> row % 8 & 1 else off for byte in page
        ]
        await half_line


def levels(port: Any) -> list[int]:
    codes = port.value.to_unsigned()
    return [codes >> bit & 7 for bit in range(0, len(port), 3)]


@cocotb.test()
async def picture_reaches_the_pads(board: Any) -> None:
    for pin in (board.osc, board.RST, board.A0, board.SCL, board.SDA):
        pin.value = 0
    board.CS.value = 1
    await Timer(1, "ms")
    board.RST.value = 1
    cocotb.start_soon(oscillator(board))
    await Timer(1, "ms")

    ram = random.Random(7539).randbytes(PAGES * COLUMNS)
    await send(
        board, 0, [0xEB, 0x81, 0x99, 0xA2]
    )  # bias 1/9, 10 V, 132 frames a second
    await send(board, 1, ram)
    await send(board, 0, [0xB8])  # the icon page
    await send(board, 1, bytes(COLUMNS))
    cocotb.start_soon(send(board, 0, [0xAF]))  # display on

    for _polarity in range(2):
        await RisingEdge(board.first_slot)
        await check_frame(board, ram)
    await Timer(10, "us")
