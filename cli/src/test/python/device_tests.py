"""cocotb tests of the component, on player.sv. Usage: device_tests.py TEST STIMULUS OPTIONS"""

import os
import signal
import sys
from pathlib import Path
from typing import Any

import cocotb
import pytest
from cocotb.triggers import RisingEdge, Timer
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner
from lcdsim import Device, LcdsimError

OPTIONS = os.environ.get("DEVICE_OPTIONS", "")


def children() -> list[int]:
    listing = Path(f"/proc/self/task/{os.getpid()}/children").read_text()
    return [int(pid) for pid in listing.split()]


async def play(dut: Any) -> None:
    await RisingEdge(dut.done)
    assert dut.mismatches.value == 0


@cocotb.test()
async def forcing(dut: Any) -> None:
    Device(dut, OPTIONS)
    await play(dut)


@cocotb.test()
async def writing(dut: Any) -> None:
    Device(dut, OPTIONS, sda_out=dut.sda_out, d_out=dut.d_out, d_oe=dut.d_oe)
    await play(dut)


@cocotb.test()
async def asking(dut: Any) -> None:
    """The stimulus draws examples/logo.png, and asking on the way does not disturb it."""
    lcd = Device(dut, OPTIONS)
    await RisingEdge(dut.rst_n)
    assert set(lcd.picture().greys) == {255}
    await play(dut)
    examples = Path(__file__).parents[4] / "examples"
    assert lcd.findings() == []
    lcd.assert_shows(examples / "logo.png")
    with pytest.raises(AssertionError, match="picture-mismatch"):
        lcd.assert_shows(examples / "logo-4-greys.png")
    assert lcd.picture() == lcd.close().picture


@cocotb.test()
async def faults(dut: Any) -> None:
    chip = "--chip st7539 --bus i8080"
    with pytest.raises(LcdsimError, match="^the ST7539 has no bus"):
        Device(dut, "--chip st7539 --bus spi3")
    with pytest.raises(
        LcdsimError, match="needs the pin rst_n, and there is no lcd_rst_n"
    ):
        Device(dut, chip, prefix="lcd_")
    with pytest.raises(LcdsimError, match="d needs 8 bits, and its signal has 1"):
        Device(dut, chip, d=dut.sda)
    assert children() == []

    await Timer(5, "ms")
    lcd = Device(dut, chip, rst_n=1, cs_n=1, a0=0, wr_n=1, rd_n=1, d=0)
    assert all(finding.first_ps >= 5 * 10**9 for finding in lcd.findings())
    (server,) = children()
    os.kill(server, signal.SIGKILL)
    with pytest.raises(LcdsimError, match="ended early, by signal 9"):
        lcd.findings()

    os.environ["LCDSIM"] = "./none"
    with pytest.raises(LcdsimError, match="cannot start lcdsim"):
        Device(dut, chip)


def main(test: str, stimulus: str, options: str) -> int:
    runner = get_runner("icarus")
    runner.build(
        sources=[Path(__file__).parents[1] / "verilog/player.sv"],
        hdl_toplevel="player",
        build_dir=".",
        always=True,
    )
    results = runner.test(
        "device_tests",
        "player",
        testcase=test,
        plusargs=[f"+stimulus={stimulus}"],
        extra_env={"DEVICE_OPTIONS": options},
    )
    return 0 if get_results(results) == (1, 0) else 1


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
