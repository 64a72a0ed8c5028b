"""The converter on folders of monthly workbooks."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from .measure import OVERHAUL, convert, in_turns, monthly_folder, plain_script, run

_FLOOR = """
import jinja2, openpyxl, pulp
model = pulp.LpProblem("floor")
model += model.add_variable("x", 0, 1, pulp.LpInteger)
model.solve(pulp.COIN_CMD(path=pulp.PULP_CBC_CMD.pulp_cbc_path, msg=False))
"""


def against_the_plain_script(root: Path) -> Iterator[str]:
    for count, months, target in ((200, 24, 3), (40, 120, 14), (4, 360, 32)):
        folder = monthly_folder(root, count, months)
        plain = plain_script(folder, root / "plain")
        ours = sorted(convert(folder, root / "out") for _ in range(3))[1]
        results = map(json.loads, ours.output.splitlines())
        if {result["source"]: result["plans"][0]["lost_hours"] for result in results} != json.loads(plain.output):
            raise SystemExit(f"the lost hours differ in {folder.name}")
        ratio = plain.seconds / ours.seconds
        yield (
            f"{count} x {months} months: plain {plain.seconds:.1f} s, ours {ours.seconds:.2f} s, "
            f"{ratio:.1f} times as fast (target {target}); CPU {plain.cpu_seconds:.1f} s and {ours.cpu_seconds:.2f} s"
        )


def start(root: Path) -> Iterator[str]:
    example = root / "t59.xlsx"
    run([OVERHAUL, "new", example, "--example", "t59"])
    floor, ours = in_turns(
        lambda: run([sys.executable, "-c", _FLOOR]), lambda: convert(example, root / "out"), rounds=15
    )
    yield (
        f"one T-59 workbook: imports and CBC {floor:.2f} s, ours {ours:.2f} s, "
        f"{ours / floor:.2f} times as long (target 1.3)"
    )


def growth(root: Path) -> Iterator[str]:
    """The two sizes take turns, so that a busy spell of the machine falls on both."""
    folders = {count: (monthly_folder(root, count, 24), root / f"out-{count}") for count in (200, 2000)}
    rounds = [[convert(*paths).seconds for paths in folders.values()] for _ in range(3)]
    seconds = list(map(median, zip(*rounds, strict=True)))
    megabytes = [convert(*paths, memory=True).megabytes for paths in folders.values()]
    for at, (count, paths) in enumerate(folders.items()):
        again = median(convert(*paths, afresh=False).seconds for _ in range(5))
        yield (
            f"{count} workbooks: {seconds[at]:.2f} s and {megabytes[at]:.0f} MB; "
            f"a re-run {again:.3f} s, {seconds[at] / again:.0f} times as fast (target 20)"
        )
    yield (
        f"200 to 2,000: time x {seconds[1] / seconds[0]:.1f} (target 11), "
        f"memory x {megabytes[1] / megabytes[0]:.2f} (target 1.5)"
    )
