"""A question comes with its guess, is answered once, and the account says what became of every cell."""

from datetime import date

import pytest

from overhaul import Month
from overhaul.reading.book import Book
from overhaul.reading.grid import MAX_CELLS, Grid
from overhaul.reading.workbook import read_depot
from overhaul.wording import Voice
from tests.support.books import found

from .typed import outcome, read_text, typed

UNKNOWN = "usual\nSerial|Hours left|ZK rem\nA1|300|100\n"


def test_all_questions_come_together_each_with_its_guess():
    book = read_text("usual, Turnaround=\nSerial|Status|Hours left|Zeta\nA1|Installed|300|7\nA2|On loan|100|9")
    asked = sorted((str(one.place), one.heading) for one in book.questions)
    assert (asked, [one.name for one in book.missing]) == (
        [("Sheet1!B3", "On loan"), ("Sheet1!D1", "Zeta")],
        ["turnaround"],
    )
    assert [one.guess for one in read_text(UNKNOWN).questions] == ["hours_remaining"]


@pytest.mark.parametrize(
    ("workbook", "heading", "means", "expected"),
    [
        (UNKNOWN, "ZK rem", "Hours remaining", "A1@2"),
        (UNKNOWN, "zk  REM", "무시", "A1@6"),
        ("usual\nSerial|Status|Hours left\nA1|Code 7|300", "Code 7", "Installed", "A1@6"),
        ("usual, Spares=\nSerial|Status|Hours left\nA1|On|300\nS1|B|900", "B", "Spare", "A1@6 spares=1"),
        ("usual\nModel|Serial|Hours left\nTX-1A|A1|300\nTX-1B|A2|100", "Model", "ignore", "A1@6 A2@2"),
        ("usual\nSerial|Hours left\nA1|300\n^X1|200\n^X2|9\nA2|100", "X1", "Retired", "? Sheet1!A4"),
        (
            "usual, TBO=1000\nSerial|TSO|Remarks\nA1|900|TBO extended by 200 h",
            "TBO extended by 200 h",
            "Extension (hours)",
            "A1@6",
        ),
        ("usual, Turnaround=, Zeta=4\nSerial|Hours left\nA1|300", "Zeta", "Turnaround (months)", "A1@6 turnaround=4"),
        ("usual\nMonth|Due|Zeta\n2027-02|1|1", "Zeta", "Purchases", "1x1 purchases@1"),
        (
            "usual\nZeta|Eta\nA1|300\nA2|100\n[Headings]\nYour heading|Means\nZeta|Serial",
            "Eta",
            "Hours remaining",
            "A1@6 A2@2",
        ),
        (
            "usual, New engine delivery=2027-05\nMonth|Due\n2027-02|1",
            "New engine delivery",
            "Purchases",
            "1x1 purchases@4",
        ),
        ("usual\nReport date|2026-11-01\n\nSerial|Hours left\nA1|400", "Report date", "Readings as of", "A1@6"),
        (
            "usual\nSerial|Hours left\nA1|300\n\nNote: shop closed in August 2027",
            "shop closed in august 2027",
            "ignore",
            "A1@6",
        ),
    ],
)
def test_an_answer_settles_it_from_the_sheet_or_from_the_caller(workbook, heading, means, expected):
    assert outcome(workbook).startswith("?")
    assert outcome(f"{workbook}\n[Answers]\nYour heading|Means\n{heading}|{means}") == expected
    assert outcome(workbook, {heading: means}) == expected


def test_a_guess_is_not_used_and_the_workbooks_own_answer_wins():
    assert outcome(UNKNOWN + "[Headings]\nYour heading|Means|Our guess\nZK rem||Hours remaining") == "? Sheet1!C1"
    assert outcome(UNKNOWN + "[머리글]\n사용한 머리글|뜻\nZK rem|잔여 시간", {"ZK rem": "ignore"}) == "A1@2"


def test_an_answer_that_is_no_label_is_refused():
    assert ("headings.unknown", "Headings!B2") in found(
        read_text(UNKNOWN + "[Headings]\nYour heading|Means\nZK rem|dunno")
    )


def test_the_account_names_what_was_read_and_what_was_left_out():
    book = read_text("usual\nEngine list\n\nSerial|Owner|Hours left\nA1|Club|300\n~X1|Club|40\nA2|Club|100\nTotal||440")
    said = [(line.used, line.cells, Voice("en").text(line.message)) for line in book.account if line.sheet == "Sheet1"]
    assert sorted(said) == [
        (False, "A1", "A title or a note"),
        (False, "A5:C5", "Struck through"),
        (False, "A7:C7", "A total or an average"),
        (False, "B4:B6", "No bearing on the plan"),
        (True, "A4:A6", "Serial"),
        (True, "C4:C6", "Hours remaining"),
    ]


def test_the_approved_sheet_is_matched_by_serial_and_the_users_own_column_wins():
    engines = "usual\nSerial|Hours left|Approved month\nA1|300|2027-05\nA2|100|\n"
    book = read_text(engines + "[Approved]\nModule|Serial|Approved month\n|A2|2027-02\n|A1|2027-06\n|GONE1|2027-01")
    assert [one.approved_month for one in book.modules[0].problem.engines] == [Month(2027, 5), Month(2027, 2)]


def test_approved_sends_go_to_their_module_and_make_none():
    due = "usual\nModule|Month|Due|Approved sends\nFan|2027-04|1|\nCore|2027-04|1|1\n"
    book = read_text(due + "[승인 계획]\n모듈|월|승인 발주\nFan|2027-02|1\nCore|2027-03|1\nGone|2027-03|1")
    approved = {one.problem.module: dict(one.problem.approved_sends) for one in book.modules}
    assert approved == {"Fan": {Month(2027, 2): 1}, "Core": {Month(2027, 4): 1}}


@pytest.mark.parametrize(
    "history", ["Serial|Date sent|Date returned\nA1|", "발송일|복귀일\n", "ESN|Inducted|Returned\nA1|"]
)
def test_past_overhauls(history):
    book = read_text(f"usual\nSerial|Hours left\nA1|300\n[History]\n{history}2025-01-10|2025-05-02")
    assert book.modules[0].problem.past_overhauls == ((date(2025, 1, 10), date(2025, 5, 2)),)


def test_what_one_month_hands_to_the_next():
    months = "Month|Due|Returns|Must be sent by|Held as margin|Leases|Flying (%)\n2027-02|1|1|1|1|2|80"
    problem = read_text(f"usual, Spares owed=1, Awaiting shop=1\n{months}").modules[0].problem
    tables = (problem.must_send, problem.margin_held, problem.leases, problem.flying)
    assert (problem.spares_owed, [table[Month(2027, 2)] for table in tables]) == (1, [1, 1, 2, 80])


def test_a_depots_workbook():
    rules = "Pool spares|yes\nFiscal year starts|October\n\nYear|Budget ($000)\nFY27|900\n2028|\n"
    depot = read_depot(typed(rules + "[Shop]\nMonth|Shared send limit\n2027-08|0"))
    assert (depot.pool_spares, depot.fiscal_year_starts, depot.budget, depot.currency) == (
        True,
        10,
        {2027: 900_000},
        "USD",
    )
    assert depot.shared_send_limit_by_month == {Month(2027, 8): 0}


def test_a_fiscal_year_that_the_budget_may_not_share_is_asked_about():
    due = "usual, Overhaul cost=5\nFiscal year|Month|Due\n2028|Oct|1\n2028|Jan|1\n"
    assert found(read_text(due + "[Money]\nYear|Budget\n2028|90")) == [("table.fiscal_budget", "Sheet1!B1")]


def test_a_huge_sheet_about_something_else_is_emptied_of_its_marks_too():
    grid = Grid("Log", {(row, 1): row for row in range(3, MAX_CELLS // 50)}, struck={(3, 1)})
    with Book(carried=False).filling(grid):
        pass
    assert (grid.cells, grid.struck) == ({}, set())
