"""Months and numbers as people type them: the right value or a clear error, nothing else."""

import random
from datetime import date
from fractions import Fraction

import pytest

from overhaul import InputError, Month
from overhaul.data.inputs import INPUTS
from overhaul.reading.cells.months import Habits, read_months
from overhaul.reading.cells.numbers import read_number
from overhaul.reading.grid import Cell, Grid
from overhaul.wording import Voice

QUANTITIES = {name: row for name, row in INPUTS.items() if row.is_number}


def months(*column, date1904=False, number_format=""):
    grid = Grid("Due", date1904=date1904, formats={(row, 1): number_format for row in range(1, len(column) + 1)})
    findings = []
    read = read_months([Cell(grid, at, 1, v) for at, v in enumerate(column, 1)], Habits(), findings, timeline=True)
    errors = [finding for finding in findings if finding.severity == "error"]
    assert bool(errors) == (None in read)
    assert all(finding.line(Voice("ko")).startswith("Due!A") for finding in findings)
    return errors[0].message.key if errors else " ".join(map(str, read))


def number(value, name, unit=""):
    try:
        return read_number(Cell(Grid("Settings"), 2, 2, value), QUANTITIES[name], unit).value
    except InputError as fault:
        assert str(fault).startswith("Settings!B2: ")
        return fault.findings[0].message.key


@pytest.mark.parametrize(
    "written",
    [
        "1996-07",
        "1996/7",
        "1996.07",
        "1996. 7.",
        "199607",
        "19960715",
        "7/1996",
        "Jul 1996",
        "July, 1996",
        "Jul-96",
        "JUL96",
        "15JUL96",
        "151200ZJUL96",
        "July 15th, 1996",
        "1996년 7월",
        "96년 7월",
        "'96.7",
        "１９９６－０７",
        "1996年7月",
        "1996-07-31T00:00:00",
        "96.07",
        date(1996, 7, 1),
        35247,
        "35247",
        199607,
        1996.07,
        9607,
    ],
)
def test_spellings_of_a_month(written):
    assert months(written) == "1996-07"


@pytest.mark.parametrize(
    ("column", "read"),
    [
        (["01/02/1996", "13/03/1996"], "1996-02 1996-03"),
        (["01/02/1996", "03/13/1996"], "1996-01 1996-03"),
        (["01/02/1996", "01/03/1996", "01/04/1996"], "1996-02 1996-03 1996-04"),
        (["01/02/1996", "03/04/1996"], "month.ambiguous"),
        ([1996.9, 1996.1, 1996.11], "1996-09 1996-10 1996-11"),
        ([1995.12, 1996.1, 1996.2], "1995-12 1996-01 1996-02"),
        (["1996.1", "1996.10"], "1996-01 1996-10"),
        ([1996.1], "month.ambiguous"),
        ([date(2026, 12, 28), date(2026, 1, 29)], "month.year_as_day"),
        ([date(1996, 1, 7), date(1996, 1, 8), date(1996, 1, 9)], "month.swapped"),
        (["9999-01"], "month.year"),
        (["1996-13"], "month.unreadable"),
        (["Q3 1996"], "month.unreadable"),
    ],
)
def test_a_column_is_settled_as_a_whole_or_refused(column, read):
    assert months(*column) == read


def test_serial_numbers_count_from_the_workbooks_own_day_zero():
    assert months(33785, date1904=True) == "1996-07"


def test_a_typed_jan_28_is_caught_by_its_format():
    assert months(date(2026, 1, 28), number_format="d-mmm") == "month.year_as_day"


@pytest.mark.parametrize(
    ("written", "name", "read"),
    [
        ("５대", "spares", 5),
        (" 1,200 hrs ", "overhaul_interval", 1200),
        ("1 200", "overhaul_interval", 1200),
        ("1.200", "overhaul_interval", "value.point_or_thousands"),
        ("22,5", "hours_per_month", Fraction(45, 2)),
        ("22:30", "hours_per_month", Fraction(45, 2)),
        ("360 h/year", "hours_per_month", 30),
        ("1년 6개월", "turnaround", 18),
        ("120 days", "turnaround", 4),
        ("3-4", "turnaround", "value.not_a_number"),
        ("3억 7,500만원", "spare_price", 375_000_000),
        ("$1.5 million", "spare_price", 1_500_000),
        ("(3)", "spares", "value.negative"),
        (2.5, "due", "value.fractional"),
        ("about 5", "spares", "value.not_a_number"),
        (date(2026, 3, 4), "due", "value.not_a_number"),
    ],
)
def test_numbers_with_units_and_separators(written, name, read):
    assert number(written, name) == read


def test_a_unit_in_the_label_is_converted_or_refused():
    assert number(375, "spare_price", "백만원") == 375_000_000
    assert number(120, "turnaround", "days") == 4
    assert number(60, "turnaround", "working days") == "value.unit"


PIECES = [
    *"0123456789.,-/ :'+()e%٣²½",
    "1996",
    "12",
    "00",
    "년",
    "월",
    "jan",
    "만",
    "억",
    "h",
    "months",
    "$",
    "\n",
    "9" * 9,
]


@pytest.mark.parametrize("seed", range(4))
def test_fuzzed_text_gives_a_possible_value_or_a_message(seed):
    dice = random.Random(seed)
    for _ in range(2500):
        value = "".join(dice.choices(PIECES, k=dice.randint(1, 7)))
        if dice.random() < 0.1:
            value = dice.choice([float("nan"), float("inf"), 10**300, -1, 1e308, dice.uniform(0, 3e6), 0, 1e-9])
        read = months(value)
        assert read.startswith("month.") or 1950 <= Month.parse(read).year < 2200
        name = dice.choice(list(QUANTITIES))
        read = number(value, name)
        assert read.startswith("value.") if isinstance(read, str) else QUANTITIES[name].fault(read) is None


@pytest.mark.parametrize("seed", range(2))
def test_fuzzed_spellings_give_the_value_that_was_meant(seed):
    dice = random.Random(seed)
    for _ in range(1000):
        day = date(dice.randint(1970, 2069), dice.randint(1, 12), dice.randint(1, 28))
        form = dice.choice(
            ["%d/%m/%Y", "%m/%d/%Y", "%d.%m.%y", "%y-%m-%d", "%m/%y", "%y.%m", "%d%b%y", "%b %y", "%Y%m"]
        )
        assert months(day.strftime(form)) in (f"{day:%Y-%m}", "month.ambiguous")
        cents = dice.randrange(10 ** dice.randint(1, 10))
        text = f"{cents / 100:,.2f}".translate(dice.choice([{}, {44: ".", 46: ","}, {44: " "}, {44: None}]))
        assert number(text, "spare_price") == Fraction(cents, 100)
