"""Sitronix LCD controllers as cocotb components. See docs/guides/cocotb.md in lcdsim."""

from ._device import Device
from ._link import LcdsimError
from ._report import Finding, Picture, Report

__all__ = ["Device", "Finding", "LcdsimError", "Picture", "Report"]
