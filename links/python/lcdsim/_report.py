"""What lcdsim says of a run."""

from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True)
class Finding:
    """One rule broken, with its repeats folded."""

    rule: str
    severity: str
    """error, warning or unresolved."""
    waived: bool
    count: int
    first_ps: int
    message: str
    hint: str
    device: str = ""
    """The device's name. It is empty for one that is alone and was given none."""

    def __str__(self) -> str:
        return (
            f"{self.device}{': ' if self.device else ''}"
            f"{'waived ' if self.waived else ''}{self.severity} {self.rule}  {self.message}\n"
            f"  first at {self.first_ps / 1000:.3f} ns, {self.count} in all. {self.hint}"
        )


@dataclass(frozen=True)
class Picture:
    """The glass in greys, row by row: 0 is a pixel fully on, and 255 one that is off."""

    width: int
    height: int
    greys: bytes = field(repr=False)

    def grey(self, x: int, y: int) -> int:
        if not (0 <= x < self.width and 0 <= y < self.height):
            raise IndexError(f"{x}, {y} is outside {self.width} x {self.height}")
        return self.greys[y * self.width + x]


@dataclass(frozen=True)
class Report:
    json: dict[str, Any] = field(repr=False)
    """All of the JSON report of docs/reference/reports.md."""
    picture: Picture
    device: str = ""

    @property
    def outcome(self) -> str:
        """pass, fail, blank or inconclusive. Only fail is not `passed`."""
        return str(self.json["outcome"])

    @property
    def passed(self) -> bool:
        return bool(self.json["verdict"] == "pass")

    @property
    def findings(self) -> list[Finding]:
        names = Finding.__dataclass_fields__.keys() - {"device"}
        return [
            Finding(**{n: entry[n] for n in names}, device=self.device)
            for entry in self.json["findings"]
        ]
