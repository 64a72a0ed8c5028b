"""A result is the user's own file with our sheets added, and nothing of theirs changed."""

import random
from datetime import date
from xml.etree import ElementTree

import openpyxl
import pytest
import xlsxwriter

from overhaul.converter.batch.job import convert_one
from overhaul.converter.batch.options import Options
from overhaul.converter.batch.sources import Source
from tests.support.books import answer, converted, parts, t59_sheets, validator_errors, values, write, zipped
from tests.support.cases import EXAMPLES, TABLE_3

pytestmark = pytest.mark.filterwarnings("ignore:Sparkline Group")  # openpyxl, reading the results back
MAY_CHANGE = {"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml", "[Content_Types].xml"}


def lived_in(path, **options):
    """With what a load and save would lose: cached values, a sparkline, a text box, a chart sheet."""
    with xlsxwriter.Workbook(path, options) as book:
        for name, rows in t59_sheets().items():
            sheet = book.add_worksheet(name)
            for at, row in enumerate(rows):
                sheet.write_row(at, 0, row)
        own = book.add_worksheet("Schedule")
        own.write_formula("A1", "=SUM(Due!B:B)", book.add_format({"num_format": "0.0 x"}), 16)
        own.write_comment("A1", "Checked")
        own.add_sparkline("B1", {"range": "Due!B3:B10"})
        own.insert_textbox("D4", "A note")
        own.print_area("A1:F9")
        chart = book.add_chart({"type": "line"})
        chart.add_series({"values": "=Due!$B$3:$B$10"})
        book.add_chartsheet("Chart").set_chart(chart)
    return path


def result_of(path, *options):
    return path.parent / "out" / converted(path, *options)[path.name]["outputs"]["workbook"]


def test_every_part_of_the_users_stays_byte_for_byte(tmp_path):
    data = lived_in(tmp_path / "book.xlsx").read_bytes()
    result = result_of(tmp_path / "book.xlsx")
    after = parts(result.read_bytes())
    assert {name for name, content in parts(data).items() if after[name] != content} == MAY_CHANGE
    assert (tmp_path / "book.xlsx").read_bytes() == data
    assert validator_errors(result) == validator_errors(tmp_path / "book.xlsx")
    assert values(result)["Schedule"] == {"A1": 16}


def test_macros_are_kept(tmp_path):
    old = parts(write(tmp_path / "book.xlsm").read_bytes())
    types = old["[Content_Types].xml"].replace(
        b"openxmlformats-officedocument.spreadsheetml.sheet.main", b"ms-excel.sheet.macroEnabled.main"
    )
    (tmp_path / "book.xlsm").write_bytes(zipped(old | {"[Content_Types].xml": types, "xl/vbaProject.bin": b"macros"}))
    result = result_of(tmp_path / "book.xlsm")
    assert (result.name, parts(result.read_bytes())["xl/vbaProject.bin"]) == ("book.plan.xlsm", b"macros")


def test_converting_a_result_again_replaces_our_sheets_only(tmp_path):
    first = result_of(lived_in(tmp_path / "book.xlsx"))
    second = result_of(first, "--set", "Spares=4")
    names = ["Settings", "Due", "Schedule", "Chart", "Plan summary", "Schedule (2)", "B_ij", "Spares"]
    assert openpyxl.load_workbook(first).sheetnames == openpyxl.load_workbook(second).sheetnames == names
    assert [{0, 840} & set(values(one)["Plan summary"].values()) for one in (first, second)] == [{0}, {0, 840}]
    assert len(parts(second.read_bytes())) == len(parts(first.read_bytes()))
    assert validator_errors(second) == validator_errors(first)


def test_a_result_sheet_that_was_renamed_is_the_users_to_keep(tmp_path):
    book = openpyxl.load_workbook(result_of(write(tmp_path / "book.xlsx")))
    book["Schedule"].title = "Approved"
    book.save(tmp_path / "kept.xlsx")
    again = values(result_of(tmp_path / "kept.xlsx", "--set", "Spares=4"))
    assert again["Approved"] == values(tmp_path / "kept.xlsx")["Approved"] != again["Schedule"]


@pytest.mark.parametrize("date_1904", [False, True])
def test_libreoffice_shows_table_3_and_b_ij(office, tmp_path, date_1904):
    document = office.open(result_of(lived_in(tmp_path / "book.xlsx", date_1904=date_1904)))
    schedule, b_ij = document.Sheets["Schedule (2)"], document.Sheets["B_ij"]
    shown = {schedule[row, 0].String: schedule[row, 2].Value for row in range(4, 21) if schedule[row, 2].Value}
    matrix = [row[1:] for row in b_ij["A5:J15"].DataArray]
    charts = schedule.Charts.Count
    document.close(True)
    assert (shown, charts) == (TABLE_3, 2)
    assert matrix[0] == (1, "", "", "", "", "", "", "", 1)
    assert matrix[-1] == (2, 1, 1, 4, 1, 2, 2, 3, 16)


@pytest.mark.parametrize("name", sorted(path.name for path in EXAMPLES.iterdir()))
def test_the_results_of_every_example_validate(tmp_path, name):
    result = converted(EXAMPLES / name, "--marking", "A & B <c>", out=tmp_path)[name]
    assert validator_errors(tmp_path / result["outputs"]["workbook"]) == []


def test_text_stays_text_and_months_are_dates(tmp_path):
    serials = ["=1+1", "001", "<b>&_x0041_"]
    rows = "".join(f"{serial},300\n" for serial in serials)
    (path := tmp_path / "book.csv").write_text(
        f"First month,1995-12\nSpares,5\nTurnaround,4\nHours per month,30\n\nSerial,Hours remaining\n{rows}"
    )
    assert answer(path) == 0
    sheet = openpyxl.load_workbook(tmp_path / "out" / "book.plan.xlsx")["Engine plan"]
    shown = [(openpyxl.utils.escape.unescape(cell.value), cell.data_type) for (cell,) in sheet["A6:A8"]]
    assert shown == [(serial, "s") for serial in serials]
    assert sheet["B6"].value.date() == date(1996, 10, 1)


@pytest.mark.parametrize("seed", range(3))
def test_a_damaged_package_gives_a_whole_result_or_a_clear_refusal(tmp_path, seed):
    dice, path = random.Random(seed), tmp_path / "book.xlsx"
    whole, outcomes = parts(lived_in(path).read_bytes()), set()
    for _ in range(80):
        name = dice.choice(sorted(MAY_CHANGE | {"_rels/.rels"}))
        data, at = whole[name], dice.randrange(len(whole[name]))
        tag = data.rfind(b"<", 0, at + 1)
        changed = dice.choice(
            [
                data[:at],
                data[:at] + data[at + 9 :],
                data[:tag] + data[data.find(b">", at) + 1 :],
                data[:at] + b"<" + data[at:],
                None,
            ]
        )
        path.write_bytes(zipped({part: text for part, text in (whole | {name: changed}).items() if text is not None}))
        outputs = convert_one(Source(path.name, str(path), "book"), Options())
        outcomes.add(outputs.digest["status"])
        assert "fault in the program" not in outputs.line, changed
        if result := outputs.files.get("book.plan.xlsx"):
            assert outputs.digest["plans"][0]["lost_hours"] == 450
            for part, content in parts(result).items():
                assert content == whole.get(part) or ElementTree.fromstring(content) is not None
    assert outcomes == {"planned", "rejected"}
