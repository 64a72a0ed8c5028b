"""What advice and risk add to a workbook, in a process that has already started, which is the harder test."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from unittest import mock

from overhaul.advice.advise import Advice
from overhaul.converter.batch.job import convert_one
from overhaul.converter.batch.options import Options
from overhaul.converter.batch.sources import Source

from .measure import in_turns, monthly_folder

COUNT, MONTHS = 40, 120


def _convert_all(folder: Path) -> None:
    for path in folder.iterdir():
        if convert_one(Source(path.name, str(path), path.stem), Options()).digest["status"] != "planned":
            raise SystemExit("a workbook got no plan")


def _line(what: str, without: float, with_it: float, target: int) -> str:
    return (
        f"{what} on {MONTHS} months: {1000 * without / COUNT:.1f} ms without, {1000 * with_it / COUNT:.1f} ms with, "
        f"adds {with_it / without - 1:.0%} (target {target}%)"
    )


def against_none(root: Path) -> Iterator[str]:
    folder = monthly_folder(root, COUNT, MONTHS)

    def unadvised() -> None:
        with mock.patch("overhaul.planning.report.advise", lambda *_: Advice()):
            _convert_all(folder)

    without, with_it = in_turns(unadvised, lambda: _convert_all(folder), rounds=7)
    yield _line("advice", without, with_it, 20)


def risk_and_safer(root: Path) -> Iterator[str]:
    risks = {"Late overhauls (%)": 10, "Longest delay (months)": 2, "Unscheduled removals per year": 2}
    plain, risky = monthly_folder(root, COUNT, MONTHS), monthly_folder(root, COUNT, MONTHS, risks)
    without, with_it = in_turns(lambda: _convert_all(plain), lambda: _convert_all(risky), rounds=7)
    yield _line("risk and safer plans", without, with_it, 50)
