"""What is said of frozen months, and of a fresh list against the approved plan."""

import pytest

from overhaul.report.pages.message import page_text
from overhaul.wording import Voice
from tests.support.books import converted, read, report_of, values, write
from tests.support.force import serial_sheets

PRICES = {"Cost_per_lost_hour": 4000, "Spare_price": 100_000, "Currency": "USD"}
DUE = {"E-1": "2027-03", "E-2": "2027-03"}


def sheets(approved, due=DUE, **settings):
    given = serial_sheets(due, **{"Spares": 1, "Turnaround": 2, "Frozen_months": 2} | settings)
    return given | {"Approved": [["Serial", "Approved month"], *map(list, approved.items())]}


def told(tmp_path, given, language):
    (result,) = converted(write(tmp_path / "a.xlsx", given), "--lang", language).values()
    return result["plans"][0], page_text((tmp_path / "out" / "a.html").read_text("utf-8"))


@pytest.mark.parametrize(
    ("language", "words"),
    [
        ("en", "lift the freeze (set Frozen months to 0) so that E-1 can move"),
        ("ko", "E-1의 일정을 바꿀 수 있도록 동결을 해제"),
    ],
)
def test_a_purchase_that_pays_only_with_the_freeze_lifted_says_so(tmp_path, language, words):
    approved = {"E-1": "2027-01", "E-2": "2027-03"}
    plan, page = told(tmp_path, sheets(approved, **PRICES), language)
    best = plan["recommended"]
    assert (plan["lost_hours"], best["extra"], best["lost_hours"], best["lifts_freeze"]) == (60, 1, 0, True)
    book = values(tmp_path / "out" / "a.plan.xlsx")
    assert words in page
    assert [words in str(book[Voice(language).say(f"sheet.{name}")]) for name in ("summary", "recommended")] == [
        True
    ] * 2
    roll_up = (tmp_path / "out" / "index.html").read_text("utf-8")
    assert Voice(language).say("force.if_unfrozen", advice="").strip() in roll_up
    bought = {"Due": [["Month", "Purchases"], [best["needed_by"][0], 1]]}
    again = [report_of(sheets(approved, Frozen_months=months) | bought).outcomes[0].plan for months in (2, 0)]
    assert [one.lost_hours for one in again] == [60, 0]


def test_a_change_that_no_plan_can_avoid_needs_no_lifting():
    (outcome,) = report_of(sheets({"E-1": "2026-12", "E-2": "2027-03"}, **PRICES)).outcomes
    best = outcome.plan.recommended
    assert (best.extra, best.changes.frozen, best.lifts_freeze) == (1, 1, False)


@pytest.mark.parametrize(
    ("language", "lines"),
    [
        (
            "en",
            "- If nothing changes — Jan 2027: send 1 engine (E-1). Mar 2027: send 1 engine (E-2); receive 1 engine.\n"
            "- Or instead, if our advice is approved — Mar 2027: buy 1 engine, to be on the shelf on the 1st; "
            "send 2 engines (E-1, E-2); receive 1 engine.",
        ),
        ("ko", "- 권고안 승인 시에는 위 일정 대신 — 2027년 3월: "),
    ],
)
def test_the_next_three_months_are_two_whole_lists(tmp_path, language, lines):
    assert lines in told(tmp_path, serial_sheets(DUE, Spares=1, Turnaround=2, **PRICES), language)[1]


@pytest.mark.parametrize(
    ("language", "reasons"),
    [
        ("en", ["because it now falls due sooner.", "because there is no plan, and the least bad schedule comes"]),
        ("ko", ["사유: 도래가 앞당겨짐", "사유: 계획이 없을 때는"]),
    ],
)
def test_a_fallback_says_why_a_frozen_order_moves(tmp_path, language, reasons):
    given = sheets({"E-1": "2027-02", "E-2": "2027-01"}, {"E-1": "2027-01", "E-2": "2027-02"})
    plan, page = told(tmp_path, given, language)
    assert (plan["fallback"]["changes"]["frozen"], [reason in page for reason in reasons]) == (2, [True, True])


def approved_months(given):
    return {
        one.serial: one.approved_month and str(one.approved_month) for one in read(given).modules[0].problem.engines
    }


def test_serials_match_whatever_their_case_and_spacing_unless_two_would():
    approved = {"E-1": "2027-01", "E-2": "2027-02", "E-3": "2027-03"}
    due = dict.fromkeys(["e - 1", "E-2", "e-2", "e-3", "E -3"], "2027-06")
    assert approved_months(sheets(approved, due)) == dict.fromkeys(due) | {"e - 1": "2027-01", "E-2": "2027-02"}


def test_a_serial_that_is_still_to_come_off_and_is_not_listed_is_named():
    (finding,) = read(sheets({"e-1": "2027-01", "E-8": "2026-12", "E-9": "2027-04"})).findings
    assert finding.line(Voice("en")).count("Approved!A4: E-9 was approved to come off in Apr 2027") == 1
    assert "E-9: 2027년 4월 탈거로 승인되었으나" in finding.line(Voice("ko"))
