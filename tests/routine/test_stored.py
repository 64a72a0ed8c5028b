"""An Approved sheet and a next month's workbook, as they were first written, stay readable."""

from datetime import date

import openpyxl
import pytest

from tests.support.books import converted, run
from tests.support.cases import ROOT

STORED = ROOT / "tests" / "stored" / "routine-1"


def plans_of(path, tmp_path, warnings=0):
    (result,) = converted(path, out=tmp_path / f"out-{path.name}").values()
    assert [one["severity"] for one in result["problems"]] == ["warning"] * warnings
    return result["plans"]


@pytest.mark.parametrize("name", ["approved.xlsx", "approved.ko.xlsx"])
def test_an_approved_sheet(tmp_path, name):
    assert [(plan["lost_hours"], plan["changes"]["count"]) for plan in plans_of(STORED / name, tmp_path)] == [
        (615, 0),
        (840, 0),
    ]


def test_a_list_that_was_exported_afresh_is_matched_to_it_by_serial(tmp_path):
    book = openpyxl.load_workbook(STORED / "approved.xlsx")
    del book["Engines"]
    engines = book.create_sheet("Export")
    for row in [
        ["Module", "S/N", "Due month", "Hours per month"],
        ["Core", "NEW-1", date(2030, 1, 1), 30],
        ["Core", "00902", date(2028, 9, 1), 30],
        ["Fan", "00414", date(2028, 5, 1), 30],
    ]:
        engines.append(row)
    book.save(tmp_path / "afresh.xlsx")
    plans = plans_of(tmp_path / "afresh.xlsx", tmp_path, warnings=18)  # the approved serials that are gone
    changes = {plan["module"]: plan["changes"]["list"] for plan in plans}
    assert [(one["serial"], one["was"], one["now"]) for one in changes["Fan"]] == [("00414", "2028-07", "2028-05")]
    assert changes["Core"] == []


@pytest.mark.parametrize("name", ["next.xlsx", "next.ko.xlsx"])
def test_a_next_months_workbook_with_a_lease_a_queue_a_margin_and_a_budget(tmp_path, name):
    (plan,) = plans_of(STORED / name, tmp_path)
    assert plan["awaiting"] == [{"send": "2028-02", "count": 1, "serial": "A-2"}]
    run("next", STORED / name, "-o", tmp_path / name)
    for one in (plan, *plans_of(tmp_path / name, tmp_path)):
        assert (one["sends"], one["changes"]["count"]) == ({"2028-04": 1, "2028-06": 1, "2028-11": 2}, 0)
