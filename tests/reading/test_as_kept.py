"""Workbooks in the layouts that units use: each gives the right problem, or a question at the right cell."""

from pathlib import Path

import pytest

from .typed import cases, outcome

KEPT = {
    f"{path.stem}: {name}": case
    for path in sorted((Path(__file__).parent / "kept").glob("*.txt"))
    for name, case in cases(path.read_text("utf-8")).items()
}


@pytest.mark.parametrize(("workbook", "expected"), KEPT.values(), ids=KEPT)
def test_it_is_read_rightly_or_asked_about(workbook, expected):
    assert outcome(workbook) == expected
