"""Runs the cocotb test under Icarus Verilog. The dump is board.fst, in the folder given."""

import argparse
import sys
from pathlib import Path

from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner

HERE = Path(__file__).resolve().parent
RTL = HERE.parents[1] / "rtl-ref" / "rtl"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, nargs="?", default=Path("out/cocotb"))
    folder = parser.parse_args().folder.resolve()

    # A package must come before the modules that use it.
    sources = [*sorted(RTL.glob("common/*.sv")), *sorted(RTL.glob("st7539/*.sv"))]
    sources.sort(key=lambda file: not file.stem.endswith("_pkg"))

    runner = get_runner("icarus")
    runner.build(
        sources=[*sources, HERE / "board.sv"],
        hdl_toplevel="board",
        build_dir=folder,
        timescale=("1ps", "1ps"),
        always=True,
        waves=True,
    )
    results = runner.test(
        test_module="st7539_picture", hdl_toplevel="board", waves=True
    )
    tests, failures = get_results(results)
    return 1 if failures or not tests else 0


if __name__ == "__main__":
    sys.exit(main())
