"""Approve plan and Next month, on both of xlwings' engines and over LibreOffice."""

from datetime import date

import pytest

from overhaul.addin.buttons import act, press
from overhaul.wording import Voice
from tests.support.books import run, t59_sheets, values, write
from tests.support.cases import EXAMPLES, ROOT, TABLE_3
from tests.support.excel.looking import cells_of

EN = Voice("en")


def presses(*buttons):
    return [act(button, EN) for button in buttons][-1]


def changes(answer):
    return [outcome.plan.changes.count for outcome in answer.report.outcomes]


def a_month_of_the_routine(excel, tmp_path, name):
    (path := tmp_path / name).write_bytes((EXAMPLES / name).read_bytes())
    book = excel.open(path)
    presses("solve")
    before = cells_of(book)
    answer = presses("approve")
    assert answer.went_well, answer.text
    record = answer.report.voice.say("approved.sheet")
    assert (book.names, cells_of(book, *before)) == ([*before, record], before)
    assert set(changes(presses("solve"))) == {0}
    assert presses("approve").text == answer.text
    before = cells_of(book)
    assert presses("next").went_well
    assert (cells_of(book), path.read_bytes()) == (before, (EXAMPLES / name).read_bytes())
    run("next", path, "-o", tmp_path / "by command.xlsx")
    assert cells_of(excel.active) == values(tmp_path / "by command.xlsx")
    assert set(changes(presses("solve"))) == {0}
    assert presses("approve").went_well
    assert excel.desktop.refusals == []


@pytest.mark.parametrize("name", ["t59.xlsx", "fleet.ko.xlsx", "programme.xlsx"])
def test_solve_approve_and_roll_forward(excel, tmp_path, name):
    a_month_of_the_routine(excel, tmp_path, name)


@pytest.mark.parametrize("name", ["t59.xlsx", "fleet.ko.xlsx"])
def test_the_same_over_libreoffice(libreoffice, tmp_path, name):
    a_month_of_the_routine(libreoffice, tmp_path, name)


@pytest.fixture
def book(excel, tmp_path):
    return excel.open(write(tmp_path / "book.xlsx"))


def recorded(book, name="Approved"):
    cells = cells_of(book, name)[name]
    return {f"{day:%Y-%m}": cells[f"C{at[1:]}"] for at, day in cells.items() if isinstance(day, date)}


def test_the_record_is_the_papers_table_3_and_a_new_plan_replaces_it_whole(excel, book):
    press("solve", "en")
    press("approve", "en")
    assert (recorded(book), excel.desktop.alerts) == (TABLE_3, [EN.say("approve.done", sheet="Approved")])
    book.sheet("Settings")["B2"] = 4
    presses("solve", "approve")
    assert recorded(book) == {
        "1996-04": 1,
        "1996-07": 2,
        "1996-08": 3,
        "1996-11": 2,
        "1996-12": 3,
        "1997-03": 2,
        "1997-04": 3,
    }


def test_nothing_is_approved_that_is_not_on_screen(book):
    assert presses("approve")[:2] == (EN.say("approve.unsolved"), False)
    presses("solve")
    book.sheet("Settings")["B2"] = 4
    assert presses("approve")[:2] == (EN.say("approve.stale"), False)
    assert "Approved" not in book.names


def test_two_serials_that_changed_places_are_noticed(excel, tmp_path):
    engines = [["Serial", "Hours remaining"], ["A1", 100], ["B1", 200]]
    book = excel.open(write(tmp_path / "book.xlsx", {"Settings": t59_sheets()["Settings"], "Engines": engines}))
    presses("solve")
    book.sheet("Engines")["A2"], book.sheet("Engines")["A3"] = "B1", "A1"
    assert presses("approve").text == EN.say("approve.stale")


def test_a_second_press_does_no_harm(book):
    assert presses("solve", "approve", "approve").went_well
    assert recorded(book) == TABLE_3


def test_the_users_own_sheet_and_notes_are_never_overwritten(excel, tmp_path):
    book = excel.open(write(tmp_path / "book.xlsx", t59_sheets() | {"Approved": [["by Col. Kim"]]}))
    presses("solve", "approve")
    assert (book.sheet("Approved")["A1"], recorded(book, "Approved (2)")) == ("by Col. Kim", TABLE_3)
    book.sheet("Approved (2)")["F1"] = "signed"
    assert presses("solve", "approve").text == f"Approved (2)!F1: {EN.say('approve.notes')}"


def test_the_user_is_told_that_their_own_column_wins(excel, tmp_path):
    sheets = t59_sheets()
    sheets["Due"][0].append("Approved sends")
    sheets["Due"][1].append(2)
    excel.open(write(tmp_path / "book.xlsx", sheets))
    assert presses("solve", "approve").text.endswith(EN.say("approve.own_columns"))


def test_a_fallback_can_be_approved_and_is_called_one(book):
    book.sheet("Settings")["B2"] = 2
    assert presses("solve", "approve").text.endswith(EN.say("approve.fallback"))


def test_each_month_gets_a_file_of_its_own_and_none_is_overwritten(excel, book, tmp_path):
    (tmp_path / "book.1996-01.xlsx").write_text("mine")
    presses("next", "next")
    assert [one.name for one in excel.books] == ["book.xlsx", "book.1996-01-2.xlsx", "book.1996-02.xlsx"]
    assert (excel.active.active.name, (tmp_path / "book.1996-01.xlsx").read_text()) == ("To confirm", "mine")


def test_a_faulty_input_is_named_and_no_file_is_written(book, tmp_path):
    book.sheet("Settings")["B2"] = "many"
    for button in ("approve", "next"):
        assert "Settings!B2" in presses(button).text
    assert [path.name for path in tmp_path.glob("*.xlsx")] == ["book.xlsx"]


def test_the_buttons_follow_a_joint_plan_until_solve_replaces_it(excel, tmp_path):
    (path := tmp_path / "a.xlsx").write_bytes((ROOT / "tests" / "stored" / "joint-plan-1" / "a.plan.xlsx").read_bytes())

    def months(book):
        return {f"{day:%Y-%m}" for day in cells_of(book, "Approved")["Approved"].values() if isinstance(day, date)}

    book = excel.open(path)
    assert (EN.say("joint_plan.approved") in presses("approve").text, months(book)) == (True, {"2027-02"})
    assert presses("solve", "approve").went_well
    assert months(book) == {"2027-03"}
    (other := tmp_path / "b.xlsx").write_bytes(path.read_bytes())
    excel.open(other)
    assert (presses("next").went_well, months(excel.active)) == (True, {"2027-02"})
