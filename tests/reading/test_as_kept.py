"""Workbooks in the layouts that units use: each gives the right problem, or a question at the right cell."""

import random
from datetime import date
from pathlib import Path

import pytest

from overhaul.reading.grid import Fault
from overhaul.reading.workbook import read_workbook
from overhaul.wording import Voice

from .typed import cases, outcome, typed

KEPT = {
    f"{path.stem}: {name}": case
    for path in sorted((Path(__file__).parent / "kept").glob("*.txt"))
    for name, case in cases(path.read_text("utf-8")).items()
}


@pytest.mark.parametrize(("workbook", "expected"), KEPT.values(), ids=KEPT)
def test_it_is_read_rightly_or_asked_about(workbook, expected):
    assert outcome(workbook) == expected


@pytest.mark.parametrize(("workbook", "expected"), KEPT.values(), ids=KEPT)
def test_neither_its_place_on_the_sheet_nor_letter_case_matters(workbook, expected):
    moved = "\n".join(_moved(line) for line in workbook.splitlines())
    assert outcome(moved).upper().partition("?")[:2] == expected.upper().partition("?")[:2]


def _moved(line):
    if line.startswith(("usual", "[")):
        return line + "\n\n"
    return "^" * line.startswith("^") + "||" + line.removeprefix("^").upper()


@pytest.mark.parametrize("seed", range(5))
def test_a_damaged_workbook_gives_a_problem_or_a_message(seed):
    dice = random.Random(seed)
    books = [typed(workbook) for workbook, _ in KEPT.values()]
    junk = [value for book in books for grid in book for value in grid.cells.values()]
    junk += [Fault("#REF!"), Fault(), 0, -1, 1e300, 0.5, "-", '"', date(1, 1, 1), date(9999, 12, 31)] * 40
    for book in books:
        for _ in range(dice.randint(1, 4)):
            grid = dice.choice([grid for grid in book if grid.cells])
            row, column = dice.choice(list(grid.cells))
            grid.cells[row + dice.choice([0, 0, 1]), column + dice.choice([0, 0, 1])] = dice.choice(junk)
        read = read_workbook(book)
        assert read.modules or [one.line(Voice("ko")) for one in read.findings if one.severity == "error"]
