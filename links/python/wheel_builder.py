"""Builds the wheel for pip, with the path of this tree's launcher in it.

The usual back ends need the network, and write into this folder, which may be read-only.
"""

import base64
import hashlib
import zipfile
from pathlib import Path

HERE = Path(__file__).resolve().parent
VERSION = "0.2.0"
INFO = f"lcdsim-{VERSION}.dist-info"

METADATA = f"""\
Metadata-Version: 2.1
Name: lcdsim
Version: {VERSION}
Summary: Sitronix LCD controllers as cocotb components
Requires-Python: >=3.10
Requires-Dist: cocotb>=2.0
"""

WHEEL = """\
Wheel-Version: 1.0
Generator: lcdsim
Root-Is-Purelib: true
Tag: py3-none-any
"""


def record_line(name: str, content: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(content).digest())
    return f"{name},sha256={digest.rstrip(b'=').decode()},{len(content)}\n"


def build_wheel(
    wheel_directory: str,
    config_settings: object = None,
    metadata_directory: str | None = None,
) -> str:
    files = {
        f"lcdsim/{f.name}": f.read_bytes() for f in sorted(HERE.glob("lcdsim/*.py"))
    }
    files["lcdsim/py.typed"] = b""
    files["lcdsim/launcher.txt"] = bytes(HERE.parents[1] / "lcdsim")
    files[f"{INFO}/METADATA"] = METADATA.encode()
    files[f"{INFO}/WHEEL"] = WHEEL.encode()
    record = "".join(record_line(*file) for file in files.items())
    files[f"{INFO}/RECORD"] = f"{record}{INFO}/RECORD,,\n".encode()

    name = f"lcdsim-{VERSION}-py3-none-any.whl"
    with zipfile.ZipFile(Path(wheel_directory) / name, "w") as wheel:
        for path, content in files.items():
            wheel.writestr(path, content)
    return name
