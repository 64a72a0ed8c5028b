"""Converting a result again leaves nothing of the user's pointing at a sheet that is gone."""

import io

import openpyxl
import pytest

from overhaul.reading.grid import Box
from overhaul.report.sheets.sheet import Chart, Sheet, Style
from overhaul.wording import Voice
from overhaul.xlsx.graft import new_workbook
from tests.support.books import t59_sheets, validator_errors, values, write
from tests.support.fleets import PRICES

from .test_graft import result_of


@pytest.mark.parametrize(
    ("options", "language", "why"),
    [(["--set", "Spares=8"], "en", "unused"), (["--lang", "ko"], "ko", "other_language")],
)
def test_a_result_sheet_with_nothing_to_show_stays_and_says_why(tmp_path, options, language, why):
    book = openpyxl.load_workbook(result_of(write(tmp_path / "book.xlsx", t59_sheets(Spares=3, **PRICES))))
    book.create_sheet("Mine")["A1"] = "=SUM(Schedule!B6:B40,B_ij!B6:Z40)"
    book.save(tmp_path / "mine.xlsx")
    result = result_of(tmp_path / "mine.xlsx", *options)
    sheets = values(result)
    assert list(sheets)[: len(book.sheetnames)] == book.sheetnames
    vacant = sheets["Recommended" if language == "en" else "Schedule"].values()
    assert all(isinstance(text, str) for text in vacant)
    assert any(Voice(language).say(f"vacant.{why}") in text for text in vacant)


def test_strike_through_and_a_chart_labelled_with_text_are_written(tmp_path):
    sheet = Sheet("Odd", cells={(1, 2): "Hours", (2, 2): 3})
    sheet.column(2, 1, ["A & B"], Style(struck=True))
    sheet.charts.append(Chart("column", "By module", Box(1, 2, 2, 2), 1, (4, 1)))
    (path := tmp_path / "odd.xlsx").write_bytes(data := new_workbook([sheet]))
    read = openpyxl.load_workbook(io.BytesIO(data))["Odd"]
    assert (read["A2"].font.strike, read._charts[0].series[0].cat.strRef.strCache.pt[0].v) == (True, "A & B")
    assert validator_errors(path) == []
