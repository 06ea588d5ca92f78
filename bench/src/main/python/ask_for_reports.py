"""Draws a little and asks a live ST7539 for its report, N times; prints the seconds taken."""

import sys
import time

from lcdsim._link import Link

RST, CS, A0, SCL, SDA = 1, 2, 4, 8, 16
MILLISECOND = 10**9
HALF_BIT = 100_000


class Host:
    def __init__(self) -> None:
        self.link = Link("--chip st7539 --bus spi4", "", 0, lambda *_: None)
        self.now = 0

    def hold(self, pins: int, picoseconds: int) -> None:
        self.link.pins(self.now, pins, 0)
        self.now += picoseconds

    def send(self, a0: int, *values: int) -> None:
        for value in values:
            for bit in reversed(range(8)):
                pins = RST | a0 | (SDA if value >> bit & 1 else 0)
                self.hold(pins, HALF_BIT)
                self.hold(pins | SCL, HALF_BIT)


def main(reports: int) -> None:
    host = Host()
    host.hold(CS, MILLISECOND)
    host.hold(RST | CS, MILLISECOND)
    host.hold(RST, HALF_BIT)
    host.send(0, 0xEB, 0x81, 0x99, 0xAF)
    host.link.report(host.now, "")
    start = time.perf_counter()
    for count in range(reports):
        host.send(0, 0xB0 | count % 8, 0x10, 0x00)
        host.send(A0, *((7 * count + 13 * column) & 0xFF for column in range(32)))
        host.link.report(host.now, "")
    print(time.perf_counter() - start)
    host.link.end(host.now)


main(int(sys.argv[1]))
