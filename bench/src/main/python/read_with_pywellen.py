"""Counts the value changes of a waveform file, with pywellen on all of its threads."""

import sys

import pywellen  # type: ignore[import-untyped]

waveform = pywellen.Waveform(sys.argv[1], multi_threaded=True)
print(sum(len(variable.signal) for variable in waveform.all_vars()))
