"""An open workbook is read as its file would be."""

from datetime import date, timedelta

import openpyxl
import pytest
from openpyxl.styles import Font

from overhaul.addin import connection
from overhaul.addin.buttons import press
from overhaul.addin.live_grid import in_english, read_book
from overhaul.reading.grid import Box, Fault
from tests.support.books import t59_sheets, workbook_of, write
from tests.support.cases import EXAMPLES
from tests.support.excel.looking import cells_of, lost_hours
from tests.support.excel.model import Cell, Error

ALL = Box(1, 1, 1000, 10)


def grid_of(excel, tmp_path, rows, dress=lambda sheet: None):
    """From here on, calls are counted anew."""
    book = workbook_of({"List": rows})
    dress(book["List"])
    book.save(tmp_path / "list.xlsx")
    excel.open(tmp_path / "list.xlsx")
    (grid,) = read_book(connection.users_excel().active_workbook()).grids
    excel.desktop.calls.clear()
    return grid


@pytest.mark.parametrize("code", ["#DIV/0!", "#N/A", "#SPILL!", "#CALC!"])
def test_an_error_cell_is_selected_and_explained(excel, tmp_path, code):
    book = excel.open(write(tmp_path / "book.xlsx"))
    book.sheet("Due")["B5"] = Error(code)
    press("solve", "en")
    assert f"Due!B5: The cell shows the error {code}. Mend its formula" in excel.desktop.alerts[0]
    assert (book.names, book.active.name, book.active.selection) == (["Settings", "Due"], "Due", Box(5, 2, 5, 2))


def test_an_error_that_a_german_mac_spells_its_own_way_is_still_an_error(macos, tmp_path):
    macos.language = "de"
    assert grid_of(macos, tmp_path, [["#VALUE!", 1]]).cells == {(1, 1): Fault("#WERT!"), (1, 2): 1}


@pytest.mark.parametrize("language", ["en", "de", "ko"])
def test_one_impossible_date_spoils_no_other_cell(excel, language):
    book, excel.language = excel.open(EXAMPLES / "t59.xlsx"), language
    book.sheet("Due").cells[1, 9] = Cell(20270101.0, "yyyy-mm-dd")
    press("solve", "en")
    assert lost_hours(book) == 450


@pytest.mark.parametrize("language", ["de", "ko"])
def test_formats_are_understood_in_another_excels_language(excel, tmp_path, language):
    codes = ["General", "dd-mm-yyyy", "#,##0.00", '0" Tage"']

    def dress(sheet):
        for row, code in enumerate(codes, 1):
            sheet.cell(row, 1).number_format = code

    excel.language = language
    grid = grid_of(excel, tmp_path, [[40000]] * 4, dress)
    assert [grid.number_format(row, 1) for row in (1, 2, 3)] == codes[:3]
    assert in_english(codes[3]) == codes[3]


def test_hours_kept_as_a_duration_are_no_date(excel, tmp_path):
    assert grid_of(excel, tmp_path, [[timedelta(hours=300)]]).cells == {(1, 1): 12.5}


def test_struck_cells_are_found_without_asking_each(excel, tmp_path):
    def dress(sheet):
        for cell in (*sheet[200], sheet["B377"]):
            cell.font = Font(strike=True)

    grid = grid_of(excel, tmp_path, [["E", 1, 2]] * 500, dress)
    assert grid.struck_in(ALL) == {(200, 1), (200, 2), (200, 3), (377, 2)}
    assert len(excel.desktop.calls) < 130


def test_a_plain_sheet_costs_the_same_however_much_is_asked(excel, tmp_path):
    grid = grid_of(excel, tmp_path, [["E", 1, 2]] * 500)
    for row in range(1, 501):
        line = Box(row, 1, row, 3)
        assert (grid.struck_in(line), grid.merged_in(line), grid.hidden_in(line)) == (set(), [], (set(), set()))
        assert {grid.number_format(row, column) for column in (2, 3)} == {"General"}
    assert len(excel.desktop.calls) <= 9


@pytest.mark.parametrize("protected", [False, True])
def test_many_hidden_rows_are_all_found(excel, tmp_path, protected):
    def dress(sheet):
        sheet.protection.sheet, sheet.column_dimensions["B"].hidden = protected, True
        for row in range(2, 200, 3):
            sheet.row_dimensions[row].hidden = True

    assert grid_of(excel, tmp_path, [["E", 1, 2]] * 200, dress).hidden_in(ALL) == (set(range(2, 200, 3)), {2})


def kept_as_staff_do(path):
    table = [["Module", "Serial", "Hours remaining"], ["Fan", 417, 300], [None, 418, 310], [None, 419, 500]]
    book = workbook_of({"Settings": t59_sheets(First_month=date(1995, 12, 1))["Settings"], "Engines": table})
    book.epoch = openpyxl.utils.datetime.MAC_EPOCH
    sheet = book["Engines"]
    sheet.merge_cells("A2:A4")
    sheet.row_dimensions[3].hidden = True
    sheet["B2"].number_format = sheet["B3"].number_format = "00000"
    book["Settings"]["CA1000000"] = "stray"
    book.save(path)
    return path


def test_merged_hidden_formatted_and_stray_cells_are_read_as_in_a_file(excel, tmp_path):
    book = excel.open(kept_as_staff_do(tmp_path / "kept.xlsx"))
    press("solve", "en")
    assert "Engines!B3: 1 hidden row" in excel.desktop.alerts[0]
    assert {"00417", "00418", "419", date(1996, 10, 1)} <= set(cells_of(book)["Engine plan"].values())


def test_our_sheets_are_known_where_references_are_shown_as_r1c1_or_sheets_are_many(windows, tmp_path):
    book = windows.open(write(tmp_path / "book.xlsx", t59_sheets() | {f"A long name for {n}": [] for n in range(20)}))
    press("solve", "en")
    first = book.names
    press("solve", "en")
    windows.shows_r1c1 = True
    press("solve", "en")
    assert (book.names, windows.desktop.alerts) == (first, [])
