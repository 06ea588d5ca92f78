"""Prints a waveform's changes as an independent parser reads them: path, picoseconds and value.

Usage: reference_changes.py pywellen|vcdvcd FILE
"""

import re
import sys
from collections.abc import Iterator
from fractions import Fraction

Change = tuple[str, Fraction, str]

PICOSECONDS: dict[str, int | Fraction] = {
    "s": 10**12,
    "ms": 10**9,
    "us": 10**6,
    "ns": 1000,
    "ps": 1,
    "fs": Fraction(1, 1000),
}
FOUR_STATES = str.maketrans("hluw-", "10xxx")


def by_pywellen(file: str) -> Iterator[Change]:
    import pywellen

    waveform = pywellen.Waveform(file)
    factor, unit = re.findall(r"\d+|[a-z]+", str(waveform.timescale))
    tick = int(factor) * Fraction(PICOSECONDS[unit])
    for var in waveform.all_vars():
        for time, value in var.signal:
            if isinstance(value, int):
                text = format(value, f"0{var.bitwidth}b")
            elif isinstance(value, float):
                text = repr(value)
            else:
                text = value if var.is_string else value.lower().translate(FOUR_STATES)
            yield var.full_name, time * tick, text


def by_vcdvcd(file: str) -> Iterator[Change]:
    import vcdvcd

    vcd = vcdvcd.VCDVCD(file)
    tick = Fraction(vcd.timescale["timescale"]) * 10**12
    for name in vcd.signals:
        signal = vcd[name]
        for time, value in signal.tv:
            padding = value[0] if value[0] in "xz" else "0"
            yield (
                re.sub(r"\[\d+:\d+]$", "", name),
                time * tick,
                value.rjust(int(signal.size), padding),
            )


if __name__ == "__main__":
    parser = {"pywellen": by_pywellen, "vcdvcd": by_vcdvcd}[sys.argv[1]]
    for path, picoseconds, digits in parser(sys.argv[2]):
        print(path.lstrip("."), round(picoseconds), digits, sep="\t")
