"""Run every benchmark, or those named."""

from __future__ import annotations

import compileall
import platform
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path

from overhaul.converter.batch.pool import cores

from . import advice, depot, folders, second_overhauls, serials, shortage, time_limit

BENCHMARKS = {
    "folders": folders.against_the_plain_script,
    "start": folders.start,
    "growth": folders.growth,
    "advice": advice.against_none,
    "risk": advice.risk_and_safer,
    "shortage": shortage.against_five_plain_plans,
    "serials": serials.against_one_variable_each,
    "limit": serials.at_the_limit,
    "time-limit": time_limit.every_serial_at_its_own_rate,
    "second-overhauls": second_overhauls.against_the_release,
    "depot": depot.with_cbc,
    "depot-highs": depot.with_highs,
    "depot-literal": depot.literally,
}

if __name__ == "__main__":
    if not BENCHMARKS.keys() >= set(sys.argv[1:]):
        sys.exit(f"The benchmarks are: {', '.join(BENCHMARKS)}")
    for folder in ("overhaul", "converter", "templates"):  # as pip has done for the libraries
        compileall.compile_dir(Path(__file__).parents[1] / folder, quiet=1)
    numpy = "with" if find_spec("numpy") else "without"
    print(
        f"{platform.system()} {platform.machine()}, {cores()} cores, Python {platform.python_version()} {numpy} numpy"
    )
    with tempfile.TemporaryDirectory() as root:
        for name in sys.argv[1:] or BENCHMARKS:
            for line in BENCHMARKS[name](Path(root)):
                print(line, flush=True)
