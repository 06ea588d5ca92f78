"""Draws stripes on an ST7539 through lcd_bridge, and reads one byte back.

Run it as a script: python test_bridge.py [--faulty] [FOLDER]
"""

import argparse
import sys
from pathlib import Path
from typing import Any

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import FallingEdge, Timer
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner
from lcdsim import Device

COMMAND, DATA = 0, 1


async def cycle(dut: Any, is_data: int, value: int | None) -> None:
    """Writes the value, or reads into read_data if it is None."""
    await FallingEdge(dut.clk)
    dut.is_data.value = is_data
    dut.is_read.value = value is None
    dut.write_data.value = value or 0
    dut.start.value = 1
    await FallingEdge(dut.busy)
    dut.start.value = 0


async def write(dut: Any, is_data: int, *values: int) -> None:
    for value in values:
        await cycle(dut, is_data, value)


def is_dark(x: int, y: int) -> bool:
    return (x + y) % 16 < 4


def column(x: int, page: int) -> int:
    return sum(is_dark(x, 8 * page + bit) << bit for bit in range(8))


@cocotb.test()
async def draws_and_reads_back(dut: Any) -> None:
    lcd = Device(dut, "--chip st7539 --bus i8080 --panel 128x64", stop_on_error=True)
    dut.start.value = 0
    dut.rst_n.value = 0
    await Timer(1, "ms")
    dut.rst_n.value = 1
    await Timer(1, "ms")
    Clock(dut.clk, 100, "ns").start()

    await write(dut, COMMAND, 0xEB, 0x81, 0x99)  # bias 1/9, contrast 10 V
    for page in range(8):
        await write(dut, COMMAND, 0xB0 | page, 0x10, 0x00)
        await write(dut, DATA, *(column(x, page) for x in range(128)))
    await write(dut, COMMAND, 0xAF)  # display on

    await write(dut, COMMAND, 0xB0, 0x10, 0x00)
    await cycle(dut, DATA, None)  # the dummy read
    await cycle(dut, DATA, None)
    assert dut.read_data.value == column(0, 0)

    lcd.assert_passed()
    glass = lcd.picture()
    for y in range(glass.height):
        for x in range(glass.width):
            assert (glass.grey(x, y) == 0) == is_dark(x, y)


def main() -> int:
    parser = argparse.ArgumentParser()
    parser.add_argument("--faulty", action="store_true")
    parser.add_argument("folder", nargs="?", default="out/cocotb-device")
    arguments = parser.parse_args()
    runner = get_runner("icarus")
    runner.build(
        sources=[Path(__file__).with_name("lcd_bridge.sv")],
        hdl_toplevel="lcd_bridge",
        parameters={"FAULTY": int(arguments.faulty)},
        build_dir=arguments.folder,
        timescale=("1ns", "1ps"),
        always=True,
    )
    tests, failures = get_results(runner.test("test_bridge", "lcd_bridge"))
    return 1 if failures or not tests else 0


if __name__ == "__main__":
    sys.exit(main())
