"""What a rejected workbook lacks is asked on sheets, and no answer is ever lost."""

import pytest

from overhaul.addin import actions
from overhaul.addin.buttons import press
from overhaul.data.findings import Place, error
from overhaul.planning.report import Report
from overhaul.reading.account import Question
from overhaul.wording import Voice
from tests.support.books import t59_sheets, write
from tests.support.excel.looking import cells_of, lost_hours


@pytest.fixture
def asking(excel, tmp_path, monkeypatch):
    """A workbook, and a press after which the reader asks about these headings."""

    def ask(*headings):
        questions = [Question(Place("Due", 1, 4), heading, "send_limit") for heading in headings]
        report = Report("book.xlsx", Voice("en"), [error("workbook.no_table")], questions=questions)
        monkeypatch.setattr(actions, "make_report", lambda *_, **__: report)
        press("solve", "en")

    return excel.open(write(tmp_path / "book.xlsx")), ask


def test_a_missing_setting_gets_a_yellow_cell_once(excel, tmp_path):
    book = excel.open(write(tmp_path / "book.xlsx", t59_sheets(Spares=None)))
    press("solve", "en")
    assert (book.active.name, book.active["A4"]) == ("More settings", "Spares")
    assert "yellow cells on More settings" in excel.desktop.alerts[0]
    press("solve", "en")
    assert book.names == ["Settings", "Due", "More settings"]
    book.sheet("More settings")["B4"] = 5
    press("solve", "en")
    assert lost_hours(book) == 450


def test_a_later_question_joins_the_answers_on_the_headings_sheet(asking):
    book, ask = asking
    ask("Cap", "Gate")
    sheet = book.sheet("Headings")
    assert (book.active, sheet["A4"], sheet["B4"], len(sheet.lists)) == (sheet, "Cap", None, 1)
    sheet["B4"] = "ignore"
    ask("Gate", "Slots")
    assert [(sheet[f"A{row}"], sheet[f"B{row}"]) for row in (4, 5, 6)] == [
        ("Gate", None),
        ("Slots", None),
        ("Cap", "ignore"),
    ]
    assert book.names == ["Settings", "Due", "Headings"]


@pytest.mark.parametrize("cell", ["E4", "A9", "B90", "H1"])
def test_a_headings_sheet_with_the_users_own_notes_is_left_alone(asking, cell):
    book, ask = asking
    ask("Cap")
    book.sheet("Headings")[cell] = "Asked Kim"
    before = cells_of(book, "Headings")
    ask("Cap")
    assert book.names[2:] == ["Headings"]
    ask("Cap", "Slots")
    assert (cells_of(book, "Headings"), book.active.name, book.active["A4"]) == (before, "Headings (2)", "Slots")


def test_where_no_sheet_can_be_added_the_faults_are_still_told(excel, tmp_path):
    excel.open(write(tmp_path / "book.xlsx", t59_sheets(Spares=None))).protected = True
    press("solve", "en")
    (told,) = excel.desktop.alerts
    assert "Spares" in told
    assert told.endswith(Voice("en").say("excel.protected_structure"))
