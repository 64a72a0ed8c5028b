"""The buttons over a live LibreOffice, where sheets are really copied, and the user's formulas really calculated."""

from datetime import date

import openpyxl
import pytest

from overhaul.addin.buttons import press
from tests.support.books import t59_sheets, values, write
from tests.support.cases import EXAMPLES
from tests.support.excel.looking import cells_of, lost_hours_at

from .test_buttons import as_converted
from .test_live_grid import kept_as_staff_do


def saved(book, tmp_path):
    return book.excel.office.save(book.uno, tmp_path / "saved.xlsx")


@pytest.mark.parametrize("name", ["t59.xlsx", "staff-plan.ko.xlsx"])
def test_both_presses_give_the_converters_cells(libreoffice, tmp_path, name):
    book, expected = libreoffice.open(EXAMPLES / name), as_converted(EXAMPLES / name, tmp_path)
    for _ in range(2):
        press("solve", "en")
        assert values(saved(book, tmp_path)) == expected


def test_merged_hidden_formatted_and_stray_cells_are_read_as_in_a_file(libreoffice, tmp_path):
    book = libreoffice.open(kept_as_staff_do(tmp_path / "kept.xlsx"))
    press("solve", "en")
    assert "Engines!B3: 1 hidden row" in libreoffice.desktop.alerts[0]
    assert {"00417", "00418", "419", date(1996, 10, 1)} <= set(cells_of(book)["Engine plan"].values())


def test_a_formula_that_fails_is_named(libreoffice, tmp_path):
    libreoffice.open(write(tmp_path / "book.xlsx")).sheet("Due").uno.getCellRangeByName("B5").Formula = "=1/0"
    press("solve", "en")
    assert "Due!B5: The cell shows the error #DIV/0!" in libreoffice.desktop.alerts[0]


def test_what_the_user_pointed_at_our_sheets_follows_the_new_plan(libreoffice, tmp_path):
    book = libreoffice.open(write(tmp_path / "book.xlsx", t59_sheets() | {"Mine": [["mine"]]}))
    press("solve", "en")
    mine, figure = book.sheet("Mine"), f"$'Plan summary'.$B${lost_hours_at(book)[1:]}"
    cell = mine.uno.getCellRangeByName
    book.uno.NamedRanges.addNewByName("Lost", figure, cell("A1").CellAddress, 0)
    cell("B1").Formula, cell("C1").Formula, cell("D1").ArrayFormula = f"={figure}", "=Lost", f"=SUM({figure}*2)"
    rule = cell("E1").Validation
    rule.Type, rule.Formula1 = libreoffice.office.uno.Enum("com.sun.star.sheet.ValidationType", "LIST"), figure
    cell("E1").Validation, mine.protected = rule, True
    book.sheet("Settings")["B2"] = 4
    press("solve", "en")
    assert cells_of(book)["Mine"] == {"A1": "mine", "B1": 840, "C1": 840, "D1": 1680}
    (rule,) = openpyxl.load_workbook(saved(book, tmp_path))["Mine"].data_validations.dataValidation
    assert rule.formula1 == figure[1:].replace(".", "!")


def test_text_stays_text(libreoffice, tmp_path):
    serials = ["=1+1", "001", "1-2", "'a1"]
    rows = [["Serial", "Hours remaining"], *(["x", 300 + 30 * at] for at in range(4))]
    book = libreoffice.open(write(tmp_path / "book.xlsx", {"Settings": t59_sheets()["Settings"], "Engines": rows}))
    for row, serial in enumerate(serials, 2):
        book.sheet("Engines")[f"A{row}"] = serial
    press("solve", "en")
    press("solve", "en")
    assert set(serials) <= set(cells_of(book)["Engine plan"].values())
