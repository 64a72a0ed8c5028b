"""The blank and example workbooks."""

from dataclasses import fields
from datetime import date

import openpyxl
import pytest

from overhaul import Depot, Engine, Fleet, Problem
from overhaul.converter.formats.opening import open_book
from overhaul.data.inputs import inputs_in
from overhaul.reading.workbook import read_depot
from overhaul.workbook_templates.__main__ import workbooks
from overhaul.workbook_templates.examples import DEPOT
from tests.routine.fleets import through_a_workbook
from tests.support.books import answer, converted, parts, validator_errors
from tests.support.cases import EXAMPLES, FIRST, T59_DUE, small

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
    (short,), (programme,) = results["short.xlsx"]["plans"], results["programme.xlsx"]["plans"]
    assert (short["fallback"]["waiting"], bool(short["recommended"]["leases"]), len(programme["safer"])) == (
        11,
        True,
        5,
    )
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


def with_every_input():
    month, later = FIRST + 1, FIRST + 2
    engines = [
        Engine(
            "007", hours_remaining=300.5, aircraft="001", hours_per_month=25, send_month=month, approved_month=month
        ),
        Engine("=1+1", hours_since_overhaul=100, overhaul_interval=500, readings_as_of=date(2027, 11, 10)),
        Engine("1-2", cycles_remaining=400, cycles_per_month=40, due_month=FIRST + 9),
        Engine("", status="fitted", hours_since_overhaul=30),
        Engine("S", status="spare", hours_remaining=200),
        Engine("R", status="at_shop", back_month=later, overhaul_interval=400),
        Engine("A", status="awaiting"),
    ]
    settings = {
        name: max(row.least, 1) + 1 for name, row in inputs_in("setting", shared=False).items() if row.is_number
    }
    settings |= {"spares": 1, "awaiting_shop": 1, "overhaul_interval": 900, "late_overhauls": 0.5, "currency": "KRW"}
    tables = {name: {later: 1} for name in inputs_in("month", shared=False) if name != "due"}
    days = {"readings_as_of": date(2027, 12, 15), "past_overhauls": [(date(2027, 1, 5), date(2027, 6, 1))]}
    fan = Problem(module="Fan", first_month=FIRST, last_month=FIRST + 30, engines=engines, **settings, **tables, **days)
    core = Problem(module="Core", first_month=FIRST, spares=0, turnaround=3, hours_per_month=2, due={later: 1})
    by_month, budget = {month: 0}, {2028: 1000.5}
    rules = {"shared_send_limit": 3, "shared_shop_capacity": 9, "fiscal_year_starts": 10}
    return Fleet([fan, core], Depot(shared_send_limit_by_month=by_month, budget=budget, **rules))


@pytest.mark.parametrize("language", ["en", "ko"])
def test_every_input_is_read_back_as_it_was_written(language):
    fleet = with_every_input()
    read = through_a_workbook(fleet, language)
    for given, found in zip([*fleet.problems, fleet.depot], [*read.problems, read.depot], strict=True):
        assert {one.name: getattr(found, one.name) for one in fields(found)} == {
            one.name: getattr(given, one.name) for one in fields(given)
        }


@pytest.mark.parametrize("name", ["depot.xlsx", "depot.ko.xlsx"])
def test_the_depot_form_joins_a_run(tmp_path, name):
    assert validator_errors(FOLDER / name) == []
    (result,) = converted(EXAMPLES / "t59.xlsx", "--depot", FOLDER / name, out=tmp_path).values()
    assert (result["problems"], result["plans"][0]["lost_hours"]) == ([], 450)
    assert read_depot(open_book((FOLDER / name).read_bytes(), name).grids) == DEPOT


@pytest.mark.parametrize("language", ["en", "ko"])
def test_a_fitted_spare_may_come_first_or_last_and_a_blank_rate_stays_blank(language):
    fitted = Engine("", status="fitted", hours_remaining=200)
    engines = (
        fitted,
        Engine("E1", hours_remaining=90, aircraft="001", hours_per_month=25),
        Engine("E2", hours_remaining=90),
        fitted,
    )
    assert through_a_workbook(Fleet([small(engines=engines)]), language).problems[0].engines == engines


def test_returns_that_add_up_to_what_is_due_raise_no_question_on_the_form():
    problem = small(due={5: 4}, returns={1: 4})
    assert through_a_workbook(Fleet([problem]), "ko").problems == (problem,)
