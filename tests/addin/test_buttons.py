"""The buttons, through real xlwings, against a live LibreOffice."""

import email
import email.policy
import sys
from datetime import date

import openpyxl
import pytest

from overhaul.addin import cli
from overhaul.addin.build import build_addin
from overhaul.addin.buttons import press
from overhaul.wording import Voice
from tests.support.books import converted, t59_sheets, values, workbook_of, write
from tests.support.calc_base import Calls
from tests.support.cases import EXAMPLES, FIRST
from tests.support.vba import click, python_code

RESULTS = ["Plan summary", "Schedule", "B_ij", "Spares"]


def saved(excel, tmp_path):
    return values(excel.office.save(excel.books.active.uno, tmp_path / "saved.xlsx"))


def cell(excel, sheet, address):
    return excel.books.active.sheets(sheet).uno.getCellRangeByName(address)


def names(excel):
    return [sheet.name for sheet in excel.books.active.sheets]


def as_converted(path, tmp_path):
    return values(tmp_path / "out" / converted(path, out=tmp_path / "out")[path.name]["outputs"]["workbook"])


def test_the_ribbons_own_python_call_gives_the_converters_cells(strict_excel, tmp_path, monkeypatch):
    addin, example = tmp_path / "overhaul.xlam", EXAMPLES / "t59.xlsx"
    addin.write_bytes(build_addin(r"C:\Python\python.exe", Voice("en")))
    (command,), _ = click(addin, "Solve overhaul plan", example)
    book = strict_excel.books.add(example)
    monkeypatch.setattr(sys, "path", list(sys.path))
    exec(python_code(command), {})
    assert strict_excel.alerts == []
    assert saved(strict_excel, tmp_path) == as_converted(example, tmp_path)
    assert book.sheets.active.name == "Plan summary"
    assert [book.sheets(name).uno.Charts.Count for name in RESULTS] == [0, 2, 0, 1]


@pytest.mark.parametrize("name", ["fleet.xlsx", "staff-plan.ko.xlsx"])
def test_other_examples_give_the_converters_cells(strict_excel, tmp_path, name):
    strict_excel.books.add(EXAMPLES / name)
    press("solve", "en")
    assert saved(strict_excel, tmp_path) == as_converted(EXAMPLES / name, tmp_path)


def test_merged_hidden_and_formatted_cells_are_read_as_in_a_file(strict_excel, tmp_path):
    table = [["Module", "Serial", "Hours remaining"], ["Fan", 417, 300], [None, 418, 310], [None, 419, 500]]
    book = workbook_of({"Settings": t59_sheets(First_month=date(1995, 12, 1))["Settings"], "Engines": table})
    book.epoch = openpyxl.utils.datetime.MAC_EPOCH
    sheet = book["Engines"]
    sheet.merge_cells("A2:A4")
    sheet.row_dimensions[3].hidden = True
    sheet["B2"].number_format = sheet["B3"].number_format = "00000"
    book["Settings"]["CA1000000"] = "stray"
    book.save(path := tmp_path / "kept.xlsx")
    strict_excel.books.add(path)
    press("solve", "en")
    assert "Engines!B3: 1 hidden row" in strict_excel.alerts[0]
    serials = strict_excel.books.active.sheets("Engine plan").uno.getCellRangeByName("A6:A8").DataArray
    assert serials == (("00417",), ("00418",), ("419",))


def test_a_second_press_reads_unsaved_edits_and_replaces_only_our_sheets(strict_excel, tmp_path):
    book = strict_excel.books.add(write(tmp_path / "book.xlsx", t59_sheets() | {"Schedule": [["mine"]]}))
    press("solve", "en")
    first = names(strict_excel)
    assert first == ["Settings", "Due", "Schedule", "Plan summary", "Schedule (2)", "B_ij", "Spares"]
    cell(strict_excel, "Schedule", "B1").Formula = "=$'Plan summary'.B6"
    book.uno.NamedRanges.addNewByName("Lost", "$'Plan summary'.$B$6", cell(strict_excel, "Due", "A1").CellAddress, 0)
    cell(strict_excel, "Schedule", "C1").Formula = "=Lost"
    assert saved(strict_excel, tmp_path)["Schedule"] == {"A1": "mine", "B1": 450, "C1": 450}
    cell(strict_excel, "Settings", "B2").Value = 4
    press("solve", "en")
    assert names(strict_excel) == first
    assert saved(strict_excel, tmp_path)["Schedule"] == {"A1": "mine", "B1": 840, "C1": 840}


def test_a_failure_at_any_point_leaves_the_workbook_as_it_was(excel, tmp_path):
    excel.books.add(write(tmp_path / "book.xlsx"))
    press("solve", "en")
    cell(excel, "Settings", "F9").Formula = "=$'Plan summary'.B6"
    Calls.count = 0
    press("solve", "en")
    whole, before = Calls.count, saved(excel, tmp_path)
    points = [*range(40, whole - 400, whole // 6), *range(whole - 400, whole - 60, 45)]
    failures = 0
    for point in points:
        cell(excel, "Settings", "B2").Value = 4
        Calls.count, Calls.fail_at = 0, point
        press("solve", "en")
        cell(excel, "Settings", "B2").Value = 5
        if excel.alerts:
            failures += 1
            assert "add-in.log" in excel.alerts.pop()
        else:  # only a call for looks failed
            assert cell(excel, "Settings", "F9").Value == 840
            press("solve", "en")
        assert saved(excel, tmp_path) == before
        assert (excel.screen_updating, excel.display_alerts, excel.enable_events) == (True, True, True)
    assert failures > len(points) // 2
    assert "Excel stopped answering" in (tmp_path / "data" / "add-in.log").read_text()


def test_an_error_cell_is_selected_and_explained(strict_excel, tmp_path):
    book = strict_excel.books.add(write(tmp_path / "book.xlsx"))
    cell(strict_excel, "Due", "B5").Formula = "=1/0"
    press("solve", "en")
    assert "Due!B5: The cell shows the error #DIV/0!. Mend its formula" in strict_excel.alerts[0]
    assert book.uno.CurrentSelection.AbsoluteName == "$Due.$B$5"
    assert names(strict_excel) == ["Settings", "Due"]


def test_text_is_written_as_text(strict_excel, tmp_path):
    serials = ["=1+1", "001", "1-2", "'a1"]
    rows = [["Serial", "Hours remaining"], *(["x", 300 + 30 * at] for at in range(4))]
    strict_excel.books.add(write(tmp_path / "book.xlsx", {"Settings": t59_sheets()["Settings"], "Engines": rows}))
    for row, serial in enumerate(serials, 2):
        cell(strict_excel, "Engines", f"A{row}").String = serial
    press("solve", "en")
    assert [text for (text,) in cell(strict_excel, "Engine plan", "A6:A9").DataArray] == serials


def test_no_workbook_protected_view_and_a_protected_structure_get_a_sentence(strict_excel):
    press("solve", "en")
    strict_excel.books.add().uno.protect("")
    press("solve", "en")
    strict_excel.ActiveProtectedViewWindow = object()
    press("solve", "ko")
    said = [("en", "no_workbook"), ("en", "protected_structure"), ("ko", "protected_view")]
    assert strict_excel.alerts == [Voice(language).say(f"excel.{key}") for language, key in said]


def test_the_example_can_be_solved_in_a_book_never_saved_also_from_a_terminal(strict_excel, capsys):
    strict_excel.books.add()
    press("example", "en")
    assert cli.main(["solve"]) == 0
    assert "450 flying hours" in capsys.readouterr().out
    assert names(strict_excel) == ["Sheet1", "Settings", "Due", *RESULTS]


def test_a_new_plan_never_lands_on_the_users_sheets(strict_excel, tmp_path):
    theirs = strict_excel.books.add(write(tmp_path / "book.xlsx"))
    press("new", "en")
    assert len(theirs.sheets) == 2
    assert saved(strict_excel, tmp_path) == {"Sheet1": {}} | values(EXAMPLES.parent / "blank.xlsx")


def test_the_summary_and_the_draft_are_saved_beside_the_workbook_and_opened(strict_excel, tmp_path):
    (tmp_path / "book.summary.html").write_text("mine")
    strict_excel.books.add(write(tmp_path / "book.xlsx"))
    press("summary", "en")
    press("email", "en")
    page, draft = strict_excel.opened
    assert (page, draft) == (tmp_path / "book.summary-2.html", tmp_path / "book.summary.eml")
    assert "450 flying hours" in page.read_text("utf-8")
    message = email.message_from_bytes(draft.read_bytes(), policy=email.policy.default)
    assert (message["X-Unsent"], next(message.iter_attachments()).get_filename()) == ("1", "book.plan.xlsx")


def test_calls_into_excel_do_not_grow_with_the_months(strict_excel, tmp_path):
    counts = []
    for months in (17, 360):
        due = [[(FIRST + at).first_day(), 7 * (at % 8 == 7) + (at == months - 1)] for at in range(months)]
        sheets = {"Settings": t59_sheets(First_month=str(FIRST))["Settings"], "Due": [["Month", "Due"], *due]}
        strict_excel.books.add(write(tmp_path / f"{months}.xlsx", sheets))
        Calls.count = 0
        press("solve", "en")
        counts.append(Calls.count)
        assert names(strict_excel)[2:] == RESULTS
    print("calls at 17 and 360 months:", counts)
    assert counts[1] == counts[0]
