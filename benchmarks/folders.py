"""The converter on folders of monthly workbooks."""

from __future__ import annotations

import json
import shutil
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from unittest import mock

from overhaul.advice.advise import Advice
from overhaul.converter.batch.job import convert_one
from overhaul.converter.batch.options import Options
from overhaul.converter.batch.sources import Source

from .measure import OVERHAUL, Measured, monthly_folder, run

_FLOOR = """
import jinja2, openpyxl, pulp
model = pulp.LpProblem("floor")
model += model.add_variable("x", 0, 1, pulp.LpInteger)
model.solve(pulp.COIN_CMD(path=pulp.PULP_CBC_CMD.pulp_cbc_path, msg=False))
"""


def convert(source: Path, out: Path, *, afresh: bool = True, memory: bool = False) -> Measured:
    if afresh:
        shutil.rmtree(out, ignore_errors=True)
    return run([OVERHAUL, "convert", source, "-o", out, "--json"], memory=memory)


def against_the_plain_script(root: Path) -> Iterator[str]:
    for count, months, target in ((200, 24, 2), (40, 120, 8), (4, 360, 15)):
        folder = monthly_folder(root, count, months)
        plain = run([sys.executable, Path(__file__).with_name("plain_script.py"), folder, root / "plain"])
        ours = sorted(convert(folder, root / "out") for _ in range(3))[1]
        results = map(json.loads, ours.output.splitlines())
        if {result["source"]: result["plans"][0]["lost_hours"] for result in results} != json.loads(plain.output):
            raise SystemExit(f"the lost hours differ in {folder.name}")
        ratio = plain.seconds / ours.seconds
        yield (
            f"{count} x {months} months: plain {plain.seconds:.1f} s, ours {ours.seconds:.2f} s, "
            f"{ratio:.1f} times as fast (target {target})"
        )


def start(root: Path) -> Iterator[str]:
    example = root / "t59.xlsx"
    run([OVERHAUL, "new", example, "--example", "t59"])
    pairs = [(run([sys.executable, "-c", _FLOOR]).seconds, convert(example, root / "out").seconds) for _ in range(15)]
    floor, ours = map(median, zip(*pairs, strict=True))
    yield (
        f"one T-59 workbook: imports and CBC {floor:.2f} s, ours {ours:.2f} s, "
        f"{ours / floor:.2f} times as long (target 1.5)"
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


def advice(root: Path) -> Iterator[str]:
    """In one process that has already started, which is the harder test: the same files with and without advice."""
    sources = [Source(path.name, str(path), path.stem) for path in monthly_folder(root, 40, 120).iterdir()]

    def seconds() -> float:
        began = time.perf_counter()
        if any(convert_one(source, Options()).digest["status"] != "planned" for source in sources):
            raise SystemExit("a workbook got no plan")
        return (time.perf_counter() - began) / len(sources)

    pairs = []
    for _ in range(7):
        with mock.patch("overhaul.planning.report.advise", lambda *_: Advice()):
            without = seconds()
        pairs.append((without, seconds()))
    without, with_it = map(median, zip(*pairs, strict=True))
    yield (
        f"advice on 120 months: {1000 * without:.1f} ms without, {1000 * with_it:.1f} ms with, "
        f"adds {with_it / without - 1:.0%} (target 20%)"
    )
