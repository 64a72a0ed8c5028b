"""The slow case, in which every what-if needs the solver: several rates, second overhauls, and no spare to spare."""

from __future__ import annotations

import json
import random
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from .measure import FIRST, convert, run, write_workbook

RELEASE = "5a2cce7"
SERIALS, RATES, MONTHS, INTERVAL = 300, range(18, 48, 3), 120, 1500
FEWEST_SPARES = 26


def _the_release(root: Path) -> Path:
    """From the clone's history, laid out as it is installed."""
    archive, folder = root / "release.zip", root / "release"
    subprocess.run(["git", "archive", "-o", archive, RELEASE], cwd=Path(__file__).parents[1], check=True)
    shutil.unpack_archive(archive, folder)
    for package in ("converter", "templates", "workbook_templates"):
        shutil.move(folder / package, folder / "overhaul")
    return folder


def against_the_release(root: Path) -> Iterator[str]:
    dice, source = random.Random(1), root / "again.xlsx"
    rows = [(f"E{number}", dice.randint(INTERVAL // 5, INTERVAL), dice.choice(RATES)) for number in range(SERIALS)]
    settings = {
        "First month": FIRST.first_day(),
        "Last month": (FIRST + (MONTHS - 1)).first_day(),
        "Spares": FEWEST_SPARES,
        "Turnaround (months)": 4,
        "Overhaul interval (hours)": INTERVAL,
    }
    write_workbook(source, settings, "Engines", [("Serial", "Hours remaining", "Hours per month"), *rows])
    main = [sys.executable, "-c", "from overhaul.converter.cli import main; main()"]
    before = run([*main, "convert", source, "-o", root / "before", "--json"], folder=_the_release(root))
    now = sorted(convert(source, root / "out") for _ in range(3))[1]
    old, new = (json.loads(one.output)["plans"][0] for one in (before, now))
    if (new["lost_hours"], new["spares"]["fewest"], new["advice_complete"]) != (old["lost_hours"], FEWEST_SPARES, True):
        raise SystemExit("the lost hours differ, or the advice is not complete")
    yield (
        f"{SERIALS} serials with second overhauls: the release {before.seconds:.1f} s, now {now.seconds:.1f} s, "
        f"{before.seconds / now.seconds:.1f} times as fast (target 5); "
        f"CPU {before.cpu_seconds:.1f} s and {now.cpu_seconds:.1f} s"
    )
