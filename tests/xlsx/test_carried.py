"""Inputs that are carried into a new file must read the same when it is sent back."""

import openpyxl

from overhaul.converter.formats.result import result_workbook
from overhaul.reading.book import Book
from tests.support.books import grids, report_of, t59_sheets, validator_errors


def test_what_was_struck_or_hidden_stays_so(tmp_path):
    book = Book(grids(t59_sheets() | {"Old": [["a", "b", "c"], ["d", "e", "f"]]}))
    old = book.grids[2]
    old.hidden, old.hidden_rows, old.hidden_columns, old.struck = True, {2}, {3}, {(1, 2)}
    (path := tmp_path / "result.xlsx").write_bytes(result_workbook(b"", book, report_of(t59_sheets()), "")[1])
    sheet = openpyxl.load_workbook(path)["Old"]
    assert (sheet.sheet_state, [cell.font.strike for cell in sheet[1]]) == ("hidden", [None, True, None])
    assert [sheet.row_dimensions[row].hidden for row in (1, 2)] == [False, True]
    assert [sheet.column_dimensions[column].hidden for column in "AC"] == [False, True]
    assert validator_errors(path) == []
