"""What is data and what is not; and for what is in doubt, the cell and the cause."""

from itertools import zip_longest

import pytest

from overhaul import Month
from overhaul.reading.grid import Box
from overhaul.reading.workbook import read_workbook
from tests.support.books import found, grids, read, t59_sheets
from tests.support.cases import T59_DUE, t59

SETTINGS, DUE = t59_sheets().values()
BY_YEAR = [["연도", *(f"{month}월" for month in range(1, 13))], [1996, *[None] * 8, 2, 1, 1, 4], [1997, 1, 2, 2, 3]]


def with_rows(*rows):
    return {"Settings": SETTINGS, "Due": [*DUE, *rows]}


def test_the_clean_form():
    book = read(t59_sheets(Title="Trainers"))
    assert (book.modules[0].problem, book.findings, book.title, book.language) == (t59(), [], "Trainers", "en")


def test_the_papers_own_table():
    table = [
        ["표 1. 창정비 소요"],
        ["월별", 1996, None, None, None, 1997, None, None, None, "계"],
        [None, 9, 10, 11, 12, 1, 2, 3, 4],
        ["소요", *T59_DUE.values(), 16],
    ]
    settings = [["시작 월", "'95.12"], ["예비 재고", "5대"], ["창정비 소요 기간", "4개월"], ["월 비행 시간", 30]]
    (grid,) = grids({"Sheet1": [*table, [], [], *settings]})
    grid.merged = [Box(2, 1, 3, 1), Box(2, 2, 2, 5), Box(2, 6, 2, 9), Box(2, 10, 3, 10)]
    book = read_workbook([grid])
    assert (book.modules[0].problem, book.findings, book.language) == (t59(purchases={}), [], "ko")


def test_all_faults_are_named_at_once():
    sheets = t59_sheets(Spares=-1, Turnaround=None)
    sheets["Due"] += [["1997-05", 1.5], ["1997-06", "#REF!"], [None, 2], ["soon", 1]]
    assert dict(found(read(sheets))) == {
        "value.negative": "Settings!B2",
        "setting.missing": None,
        "value.fractional": "Due!B11",
        "cell.error": "Due!B12",
        "table.no_month": "Due!B13",
        "month.unreadable": "Due!A14",
    }


@pytest.mark.parametrize(
    ("sheets", "finding"),
    [
        (t59_sheets(Spares=""), ("setting.empty", "Settings!B2")),
        (t59_sheets(Resreve=1), ("label.near_miss", "Settings!A5")),
        (t59_sheets(Spare_stock=6), ("setting.twice", "Settings!B5")),
        (t59_sheets(Cost_per_lost_hour="$5", Spare_price="3억원"), ("setting.two_currencies", "Settings!B6")),
        ({"Settings": SETTINGS, "Due": [["Month", "Due", "Purchses"], *DUE[1:]]}, ("ask.with_guess", "Due!C1")),
        ({"Settings": SETTINGS, "This year": DUE, "Last year": DUE}, ("table.two", "Last year!A1")),
        ({"S": [[*row, 3] for row in SETTINGS], "Due": DUE}, ("setting.two_columns", "S!C1")),
        ({"Settings": SETTINGS, "S": [["Due"], *BY_YEAR, [], ["Due"], *BY_YEAR]}, ("table.two", "S!A7")),
        ({"Settings": SETTINGS, "Hours": BY_YEAR}, ("workbook.no_table", "Hours!A1")),
        ({"Settings": SETTINGS, "Due": [*BY_YEAR, [], ["next", 1]]}, ("ask.column", "Due!A5")),
        (with_rows(["1995-11", 1]), ("problem.before_first", "Due!B11")),
        (with_rows(["9999-01", 1]), ("month.year", "Due!A11")),
        ({"Settings": SETTINGS}, ("workbook.no_table", None)),
        ({"Notes": [["nothing here"]]}, ("workbook.no_inputs", None)),
        ({"Settings": SETTINGS, "E": [["Serial", "Hours left"], ["A1", 5], ["A1", 9]]}, ("engine.twice", "E!A3")),
    ],
)
def test_what_is_in_doubt_is_refused_by_cell(sheets, finding):
    book = read(sheets)
    assert (found(book), book.modules) == ([finding], [])


@pytest.mark.parametrize(
    ("sheets", "total", "warnings"),
    [
        (with_rows(["Total", 16, 1], [], ["Checked by the engine shop"]), 16, []),
        ({"Settings": SETTINGS, "Due": [*DUE[:6], ["Subtotal", 8], DUE[0], *DUE[6:], ["Subtotal", 8]]}, 16, []),
        (with_rows(["Total", 17]), 16, [("table.total", "Due!B11")]),
        (with_rows(["1997-04", 2]), 18, [("table.month_twice", "Due!B11")]),
        ({"Old": [*DUE, ["1997-05", 9]], **t59_sheets()}, 16, [("table.passed_over", "Old!A1")]),
        (t59_sheets(Last_month="1997-03"), 16, [("problem.left_out", "Settings!B5")]),
    ],
)
def test_totals_notes_and_repeats(sheets, total, warnings):
    book = read(sheets)
    assert (sum(book.modules[0].problem.due.values()), found(book, "warning")) == (total, warnings)


def test_hidden_rows_count_with_a_warning():
    settings, due = grids(t59_sheets())
    due.hidden_rows = {4}
    book = read_workbook([settings, due])
    assert (book.modules[0].problem, found(book, "warning")) == (t59(), [("table.hidden", "Due!A4")])


def test_each_module_has_its_own_settings_and_falls_back_to_the_value():
    settings = [["Setting", "Value", "Fan", "Core"], SETTINGS[0], ["Spares", 5, None, 2], *SETTINGS[2:]]
    due = [["Module", "Month", "Due"], ["Fan", "1996-09", 1], ["core", "1996-09", 2], ["Fan", "1996-10", 3]]
    fan, core = (module.problem for module in read({"Settings": settings, "Due": due}).modules)
    assert (fan.module, fan.spares, sum(fan.due.values())) == ("Fan", 5, 4)
    assert (core.spares, core.turnaround, core.due) == (2, 4, {Month(1996, 9): 2})


def test_serials_win_over_a_due_column_and_an_overdue_one_is_flagged():
    book = read(t59_sheets() | {"Engines": [["Serial", "Hours remaining"], ["00417", -10]]})
    assert [engine.serial for engine in book.modules[0].problem.engines] == ["00417"]
    assert found(book, "warning") == [("engine.overdue", "Engines!A2"), ("engine.disagree", "Due!B3")]


def test_a_setting_given_for_the_run_replaces_a_faulty_cell():
    book = read_workbook(grids(t59_sheets(Spares="many")), {"예비 재고": "6"})
    assert (book.modules[0].problem.spares, book.findings) == (6, [])


@pytest.mark.parametrize("order", [(0, 1, 2), (1, 0, 2), (1, 2, 0)])
def test_an_engine_whose_aircraft_is_spare_is_a_spare_and_no_setting(order):
    rows = [["Aircraft", "Serial", "Hours remaining"], ["012", 417, 300], ["Spare", 418, 400], ["예비", "A9", 500]]
    book = read(t59_sheets(Spares=None) | {"Due": [[row[at] for at in order] for row in rows]})
    problem = book.modules[0].problem
    assert [(one.serial, one.status) for one in problem.engines] == [
        ("417", "installed"),
        ("418", "spare"),
        ("A9", "spare"),
    ]
    assert (problem.spares, book.findings) == (2, [])


def test_a_row_of_units_under_the_headers_is_converted():
    rows = [["Serial", "Hours remaining", "Flying rate"], [None, "hours", "hours per year"], ["A1", 300, 240]]
    assert read({"Settings": SETTINGS, "Engines": rows}).modules[0].problem.engines[0].hours_per_month == 20


@pytest.mark.parametrize(
    "settings",
    [
        [[f"{label}: {value}"] for label, value in SETTINGS],
        [SETTINGS[0] + SETTINGS[1], SETTINGS[2] + SETTINGS[3]],
        [[cell] for row in SETTINGS for cell in row],
        [["시작 월", "1995년", "12월"], *SETTINGS[1:]],
        [SETTINGS[0], ["예비 재고 / Spares", 5], SETTINGS[2], ["Hours per month\n월 비행 시간", 30]],
        [["Setting", "Last year", "Value"], *([label, 3, value] for label, value in SETTINGS)],
    ],
    ids=["in one cell", "two to a row", "in one column", "year and month apart", "in both languages", "two columns"],
)
def test_other_ways_to_write_settings(settings):
    assert read({"Sheet1": settings, "Due": DUE}).modules[0].problem == t59()


@pytest.mark.parametrize("turned", [False, True])
def test_a_grid_of_years_by_months(turned):
    rows = list(zip_longest(*BY_YEAR)) if turned else BY_YEAR
    book = read({"Settings": SETTINGS, "Sheet2": [["소요"], *rows]})
    assert (book.modules[0].problem, book.findings) == (t59(purchases={}), [])


def test_a_repeated_header_does_not_end_a_grid_of_years():
    for name in ("Sheet2", "Due"):
        book = read({"Settings": SETTINGS, name: [["소요"], *BY_YEAR[:2], BY_YEAR[0], BY_YEAR[2], [], *SETTINGS]})
        assert (book.modules[0].problem, book.findings) == (t59(purchases={}), [])


def test_a_row_of_other_counts_in_a_grid_of_years_is_refused():
    rows = [*BY_YEAR[:2], ["Purchases", None, 1], BY_YEAR[2]]
    assert found(read({"Settings": SETTINGS, "Due": rows})) == [("month.unreadable_year", "Due!A3")]


def test_a_grid_of_years_has_the_guards_of_a_table():
    settings, due = grids({"Settings": SETTINGS, "Due": [*BY_YEAR[:2], [1997, 3]]})
    due.hidden, due.merged = True, [Box(3, 2, 3, 4)]
    book = read_workbook([settings, due])
    assert found(book) == [("table.merged_count", "Due!B3")]
    assert found(book, "warning") == [("table.hidden_sheet", "Due!A1")]


def test_a_heading_that_spells_two_settings_does_not_hide_the_engines_beneath():
    rows = [["Serial", "Aircraft", "Status", "Hours left"], ["A1", "012", "On", 300], [None, "Spare", "Reserve"]]
    rows += [["A2", None, None, 400], ["A3", None, None, 500]]
    engines = read(t59_sheets(Spares=2) | {"Due": rows}).modules[0].problem.engines
    assert [engine.serial for engine in engines] == ["A1", "A2", "A3"]


def test_a_heading_among_the_settings_does_not_make_them_a_list():
    sheets = t59_sheets(Title=None)
    sheets["Settings"] += [
        [],
        ["By serial"],
        ["Readings as of"],
        ["Reserve", 1],
        ["Max months early", 9],
        ["Frozen months", 2],
    ]
    assert read(sheets).modules[0].problem.reserve == 1
