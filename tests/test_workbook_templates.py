"""The blank and example workbooks."""

from datetime import date

import openpyxl
import pytest

from overhaul.workbook_templates.__main__ import workbooks
from tests.support.books import answer, converted, parts, validator_errors
from tests.support.cases import EXAMPLES, T59_DUE

FOLDER = EXAMPLES.parent


def test_the_files_are_current():
    """If not, run: python -m overhaul.workbook_templates workbook_templates"""
    on_disk = {path.relative_to(FOLDER).as_posix(): parts(path.read_bytes()) for path in FOLDER.rglob("*.xlsx")}
    assert on_disk == {name: parts(data) for name, data in workbooks()}


def test_the_examples_give_the_same_plans_in_both_languages_with_no_warnings(tmp_path):
    results = converted(EXAMPLES, out=tmp_path)
    hours = {name: [plan["lost_hours"] for plan in result["plans"]] for name, result in results.items()}
    assert (hours["t59.xlsx"], hours["t59-text.xlsx"], len(hours["fleet.xlsx"])) == ([450], [840], 2)
    assert all(hours[name] == hours[name.replace(".ko", "")] for name in hours)
    assert [result["problems"] for result in results.values()] == [[]] * 12
    assert results["staff-plan.xlsx"]["plans"][0]["staff"]["valid"]
    assert '<html lang="ko">' in (tmp_path / "t59.ko.html").read_text("utf-8")


@pytest.mark.parametrize("name", ["blank.xlsx", "blank.ko.xlsx"])
def test_the_blank_says_what_is_missing_and_works_once_filled_in(tmp_path, name):
    assert validator_errors(FOLDER / name) == []
    problems = converted(FOLDER / name, out=tmp_path / "empty")[name]["problems"]
    assert sorted(problem["cell"] for problem in problems) == ["A3", "B5", "B6", "B7", "B8"]
    book = openpyxl.load_workbook(FOLDER / name)
    settings, due, _ = book.worksheets
    for row, value in enumerate([date(1995, 12, 1), 6, 4, 30], 5):
        settings.cell(row, 2, value)
    for row, (month, count) in enumerate(T59_DUE.items(), 4):
        due.cell(row, 1, month.first_day())
        due.cell(row, 2, count)
    book.save(tmp_path / name)
    assert answer(tmp_path / name) == 450
