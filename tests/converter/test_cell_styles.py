"""Strike-through, durations and percentages reach the grid alike from every format."""

from datetime import date, time, timedelta
from struct import pack, pack_into, unpack_from

import openpyxl
import pytest
import xlrd
import xlsxwriter
from openpyxl.styles import Font

from overhaul.converter.formats.opening import open_book
from overhaul.reading.cells.number_formats import kind_of_format
from overhaul.reading.grid import Fault
from overhaul.xlsx.markup import TRANSITIONAL, relationship, relationships
from tests.support.books import parts, zipped
from tests.support.xlsb import record, text, xlsb


def grid_of(path):
    return open_book(path.read_bytes(), path.name).grids[0]


@pytest.mark.parametrize("date_1904", [False, True])
@pytest.mark.parametrize("suffix", [".xlsx", ".xls", ".ods"])
def test_as_libreoffice_writes_them(office, tmp_path, suffix, date_1904):
    with xlsxwriter.Workbook(source := tmp_path / "source.xlsx", {"date_1904": date_1904}) as book:
        sheet, struck, bold = book.add_worksheet(), book.add_format({"font_strikeout": 1}), book.add_format({"bold": 1})
        both = book.add_format({"font_strikeout": 1, "bold": 1})
        sheet.write_row("A1", ["E-1", 300, None], struck)
        sheet.set_row(1, None, struck)
        sheet.write_row("A2", ["E-2", 300])
        sheet.write_rich_string("A3", struck, "E-", both, "3")
        sheet.write_rich_string("B3", struck, "300", bold, " 250")
        sheet.write_rich_string("C3", "E-4", bold, " kept", struck)
        for at, (number, code) in enumerate([(51.4375, "[h]:mm"), (0.75, "h:mm"), (2, 46), (0.125, "0.0%")]):
            sheet.write(3, at, number, book.add_format({"num_format": code}))
        sheet.write("E4", date(2027, 1, 1), book.add_format({"num_format": 17}))
    for path in (source, office.save_as(source, tmp_path / f"book{suffix}")):
        grid = grid_of(path)
        assert grid.struck == {(1, 1), (1, 2), (2, 1), (2, 2), (3, 1)}
        assert grid.cells[3, 2] == "300 → 250"
        assert [grid.cells[4, at] for at in range(1, 6)] == [51.4375, 0.75, 2, 0.125, date(2027, 1, 1)]
        assert [kind_of_format(grid.formats[4, at]) for at in (1, 2, 3)] == ["duration"] * 3
        assert (grid.formats[4, 1], grid.formats[4, 4]) == ("[h]:mm", "0.0%")


def test_a_row_style_strikes_unstyled_cells_unless_excel_left_them_so(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["E-1", 300])
    book.active["B1"].font = Font(strike=False, bold=True)
    book.active.row_dimensions[1].font = Font(strike=True)
    book.save(path := tmp_path / "book.xlsx")
    assert grid_of(path).struck == {(1, 1)}
    files = parts(path.read_bytes())
    files["xl/workbook.xml"] = files["xl/workbook.xml"].replace(
        b"<workbookPr", b'<fileVersion appName="xl"/><workbookPr'
    )
    path.write_bytes(zipped(files))
    assert grid_of(path).struck == set()


@pytest.mark.parametrize(
    ("written", "value"),
    [
        ("PT1234H30M", 51.4375),
        ("1900-02-20T10:30:00", 51.4375),
        ("1900-02-29T12:00:00", 60.5),
        ("1900-04-09T00:00:00", 100),
        ("18:00:00", 0.75),
    ],
)
def test_a_duration_that_is_spelt_out(tmp_path, written, value):
    book = openpyxl.Workbook(iso_dates=True)
    book.active.append([time(1), date(2027, 1, 1), timedelta(hours=36)])
    book.active["A1"].number_format = "[h]:mm"
    book.save(path := tmp_path / "book.xlsx")
    path.write_bytes(
        zipped({n: d.replace(b">01:00:00<", f">{written}<".encode()) for n, d in parts(path.read_bytes()).items()})
    )
    assert list(grid_of(path).cells.values()) == [value, date(2027, 1, 1), 1.5]


def test_xlsb():
    files = parts(xlsb({"List": []}))
    links = [("List", "worksheet", "List.bin"), ("styles", "styles", "styles.bin")]
    files["xl/_rels/workbook.bin.rels"] = relationships(relationship(*link, TRANSITIONAL) for link in links)
    fonts = [record(43, pack("<HH", 220, flags)) for flags in (0, 8)]
    styles = [record(47, pack("<HHH", 0, number, font)) for number, font in [(0, 0), (46, 1)]]
    files["xl/styles.bin"] = b"".join([*fonts, record(617, b""), *styles, record(618, b"")])
    rich = [record(62, pack("<IIB", at, 0, 1) + text("E-1") + pack("<IHH", 1, at - 1, 1)) for at in (1, 2)]
    files["xl/List.bin"] = b"".join([record(0, pack("<I13x", 0)), record(5, pack("<IId", 0, 1, 51.4375)), *rich])
    (grid,) = open_book(zipped(files), "book.xlsb").grids
    assert grid.cells == {(1, 1): 51.4375, (1, 2): "E-1", (1, 3): "E-1"}
    assert (grid.struck, grid.formats) == ({(1, 1), (1, 2)}, {(1, 1): "[h]:mm:ss"})


@pytest.fixture(scope="module")
def records(office, tmp_path_factory):
    """Those of an .xls with a note, a name, a hyperlink, and formulas that give 0 and an empty text."""
    folder = tmp_path_factory.mktemp("xls")
    book = openpyxl.Workbook()
    book.active.append([5, "=A1-5", '=IF(A1,"",1)'])
    book.active["A1"].comment = openpyxl.comments.Comment("Checked", "Stores")
    book.active["A2"].hyperlink = "notes.txt"
    book.defined_names["Stock"] = openpyxl.workbook.defined_name.DefinedName("Stock", attr_text="Sheet!$A$1:$B$1")
    book.save(folder / "source.xlsx")
    data = office.save_as(folder / "source.xlsx", folder / "book.xls").read_bytes()
    return xlrd.compdoc.CompDoc(data).get_named_stream("Workbook")


def overwritten(stream, wanted):
    stream, at = bytearray(stream), 0
    while (head := unpack_from("<HH", stream, at))[0] != wanted:
        at += 4 + head[1]
    pack_into(f"{head[1]}s", stream, at + 4, b"\x2d" * head[1])
    return bytes(stream)


@pytest.mark.parametrize("kind", [0x18, 0x1C, 0x1B8, 0x42], ids=["name", "note", "hyperlink", "code page"])
def test_an_xls_is_not_refused_for_what_holds_no_value(records, kind):
    (grid,) = open_book(overwritten(records, kind), "book.xls").grids
    assert grid.cells == {(1, 1): 5, (1, 2): 0, (2, 1): "notes.txt"}


def test_xls_formulas_that_no_spreadsheet_calculated_are_no_blanks_or_zeros(records):
    (grid,) = open_book(records.replace(b"\xc1\x01\x08\x00", b"\xff\xff\x08\x00"), "book.xls").grids  # no RecalcId
    assert [grid.cells[1, at] for at in (1, 2, 3)] == [5, Fault(), Fault()]
