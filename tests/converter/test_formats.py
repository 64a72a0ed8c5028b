"""Every format gives the same plan as a clean workbook, and what cannot be read is refused with its cause."""

import csv
import io
import re
import zipfile
from datetime import date

import pytest
import xlsxwriter

from overhaul.xlsx.markup import STRICT, TRANSITIONAL
from tests.support.books import (
    answer,
    converted,
    parts,
    t59_sheets,
    validator_errors,
    values,
    workbook_of,
    write,
    zipped,
)
from tests.support.cases import EXAMPLES
from tests.support.xlsb import xlsb

SETTINGS, DUE = t59_sheets().values()


def edited(tmp_path, edit):
    """The example, with the text of each part passed through `edit`."""
    old = parts((EXAMPLES / "t59.xlsx").read_bytes())
    new = {name: edit(data.decode()).encode() for name, data in old.items()}
    assert new != old
    (path := tmp_path / "book.xlsx").write_bytes(zipped(new))
    return path


@pytest.mark.parametrize("suffix", [".xlsx", ".xls", ".ods"])
def test_formats_as_libreoffice_writes_them(office, tmp_path, suffix):
    book = workbook_of(t59_sheets(First_month=date(1995, 12, 1), Spares="=2+3"))
    book["Due"].row_dimensions[3].hidden = True
    book.save(tmp_path / "source.xlsx")
    (result,) = converted(office.save_as(tmp_path / "source.xlsx", tmp_path / f"book{suffix}")).values()
    assert result["plans"][0]["lost_hours"] == 450
    assert [(problem["severity"], problem["cell"]) for problem in result["problems"]] == [("warning", "A3")]
    written = tmp_path / "out" / "book.plan.xlsx"
    assert values(written)["Settings"] == values(tmp_path / "source.xlsx")["Settings"] | {"B2": 5}
    assert suffix == ".xlsx" or validator_errors(written) == []


@pytest.mark.parametrize("suffix", [".xlsx", ".xls", ".ods"])
def test_an_error_cell_and_a_password_are_named_in_every_format(office, tmp_path, suffix):
    source = write(tmp_path / "source.xlsx", {"Settings": SETTINGS, "Due": [*DUE, ["1997-05", "=1/0"]]})
    assert "Due!B11: The cell shows the error #DIV/0!" in answer(office.save_as(source, tmp_path / f"error{suffix}"))
    assert "password" in answer(office.save_as(source, tmp_path / f"locked{suffix}", password="secret"))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp949", "cp1252"])
@pytest.mark.parametrize("separator", ",;\t|")
def test_csv(tmp_path, encoding, separator):
    title = "Défense, école" if encoding == "cp1252" else "창정비, 계획"
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows([["Title", title], *SETTINGS, [], *DUE])
    (path := tmp_path / "book.csv").write_bytes(text.getvalue().encode(encoding))
    assert answer(path) == 450
    assert values(tmp_path / "out" / "book.plan.xlsx")["book"]["B1"] == title


def test_xlsb(tmp_path):
    (path := tmp_path / "book.xlsb").write_bytes(xlsb(t59_sheets()))
    assert answer(path) == 450
    path.write_bytes(xlsb(t59_sheets(Spares="#REF!")))
    assert answer(path).startswith("Settings!B2: The cell shows the error #REF!")


def test_strict_stays_strict(tmp_path):
    def strict(xml):
        for usual, other in zip(TRANSITIONAL, STRICT, strict=True):
            xml = xml.replace(usual, other)
        return xml

    assert answer(edited(tmp_path, strict)) == 450
    result = parts((tmp_path / "out" / "book.plan.xlsx").read_bytes())
    assert [name for name, data in result.items() if any(usual.encode() in data for usual in TRANSITIONAL)] == []


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("<sheetViews>", '<dimension ref="A1:A1"/><sheetViews>'),
        ("</sheetData>", '<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>'),
        (r'<xf numFmtId="164"', '<xf numFmtId="31"'),
        (r"<(/?)(?=[a-z]+[ >/])(?<!\?)(row|c|v|is|t)\b", r"<\1\2 "),
    ],
    ids=["a false dimension", "a stray far cell", "a Korean built-in date format", "odd spacing"],
)
def test_what_other_programs_write(tmp_path, old, new):
    assert answer(edited(tmp_path, lambda xml: re.sub(old, new, xml))) == 450


def test_a_formula_that_was_never_calculated_is_not_a_zero(tmp_path):
    sheets = {"Settings": SETTINGS, "Due": [*DUE, ["1997-05", "=1+1"]]}
    with xlsxwriter.Workbook(tmp_path / "zero.xlsx") as book:  # this one stores 0, and openpyxl nothing
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for at, row in enumerate(rows):
                sheet.write_row(at, 0, row)
    for path in (tmp_path / "zero.xlsx", write(tmp_path / "nothing.xlsx", sheets)):
        assert answer(path).startswith("Due!B11: The cell's formula has never been calculated")


def test_a_formula_that_gives_zero_is_read_however_often_the_workbook_is_planned(tmp_path):
    zero = ("<v>999</v>", "<f>1-1</f><v>0</v>")
    path = write(tmp_path / "source.xlsx", {"Settings": SETTINGS, "Due": [*DUE, ["1997-05", 999]]})
    texts = {name: data.decode().replace(*zero) for name, data in parts(path.read_bytes()).items()}
    path.write_bytes(zipped({name: text.replace('fullCalcOnLoad="1"', "").encode() for name, text in texts.items()}))
    for turn in "abc":
        (result,) = converted(path, out=tmp_path / turn).values()
        assert result["plans"][0]["lost_hours"] == 450
        path = tmp_path / turn / result["outputs"]["workbook"]


@pytest.mark.parametrize(
    ("data", "cause"),
    [(b"", "empty"), (b"<html>", "not a workbook"), ((EXAMPLES / "t59.xlsx").read_bytes()[:900], "damaged")],
    ids=["empty", "a page", "cut short"],
)
def test_what_is_no_workbook(tmp_path, data, cause):
    (path := tmp_path / "book.xlsx").write_bytes(data)
    assert cause in answer(path)


def test_the_limits_on_size_are_named(tmp_path):
    with open(large := tmp_path / "large.xlsx", "wb") as file:
        file.truncate(51 * 2**20)
    assert "limit of 50 MB" in answer(large)
    path = write(tmp_path / "book.xlsx")
    with (
        zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as archive,
        archive.open("zeros", "w") as part,
    ):
        for _ in range(501):
            part.write(bytes(2**20))
    assert "limit of 500 MB" in answer(path)
