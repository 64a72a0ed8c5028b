"""A random problem, written in a random mix of layouts and spellings, reads back the same."""

import random
from dataclasses import replace

import pytest

from overhaul import Engine, Month, Problem
from overhaul.reading.grid import Grid
from overhaul.reading.workbook import read_workbook
from tests.support.books import found

LABELS = {
    "first_month": ["First month", "START MONTH:", "시작 월"],
    "spares": ["Spares", "Number of spares", "예비 재고"],
    "turnaround": ["Turnaround (months)", "TAT", "창정비 소요 기간"],
    "hours_per_month": ["Hours per month", "flying hours per month", "월 비행시간"],
    "reserve": ["Reserve", "Safety stock", "안전 재고"],
    "month": ["Month", "Period", "월별"],
    "due": ["Due", "Engines due", "소요"],
    "purchases": ["Purchases", "추가 구매"],
    "serial": ["Serial", "S/N", "일련번호"],
    "hours_remaining": ["Hours remaining", "잔여 시간"],
    "due_month": ["Due month", "도래 월"],
}
MONTHS = [
    Month.first_day,
    str,
    lambda m: f"{m.year}년 {m.month}월",
    lambda m: f"{m.first_day():%b-%y}",
    lambda m: f"{m.first_day():%d%b%Y}".upper(),
    lambda m: m.year * 100 + m.month,
    lambda m: f"{m.year}.{m.month:02}",
    lambda m: m.first_day().toordinal() - 693594,
    lambda m: f"28/{m.month}/{m.year}",
]
NUMBERS = [int, float, str, lambda n: f" {n} ", lambda n: "".join(chr(0xFF10 + int(digit)) for digit in str(n))]


class Writer:
    def __init__(self, seed):
        self.dice = random.Random(seed)
        self.month, self.grids, self.corner = self.dice.choice(MONTHS), [], None

    def sometimes(self):
        return self.dice.random() < 0.4

    def label(self, name):
        return self.dice.choice(LABELS[name])

    def number(self, value):
        return self.dice.choice(NUMBERS)(value)

    def count(self, value):
        return self.dice.choice([self.number(value), f"{value}대"] if value else [None, 0, "-"])

    def settings(self, problem):
        rows = [[self.label(name), self.number(getattr(problem, name))] for name in list(LABELS)[1:5]]
        rows.append([self.label("first_month"), self.month(problem.first_month)])
        self.dice.shuffle(rows)
        return [[*row, "as agreed"] for row in rows] if self.sometimes() else rows

    def monthly(self, problem):
        apart = self.sometimes()
        rows = [["Year"] * apart + [self.label(name) for name in ("month", "due", "purchases")] + ["Remarks"]]
        for month, count in problem.due.items():
            year = month.year if month.month == 1 or len(rows) == 1 else None
            when = [year, month.month] if apart else [self.month(month)]
            rows.append([*when, self.count(count), self.count(problem.purchases.get(month, 0)), "checked"])
            if self.dice.random() < 0.1:
                rows.append([])
        if self.sometimes():
            rows.append([self.dice.choice(["Total", "합계"]), *[None] * apart, sum(problem.due.values())])
        return rows

    def serials(self, problem):
        rows = [[self.label(name) for name in ("serial", "hours_remaining", "due_month")]]
        for one in problem.engines:
            rows.append([one.serial, self.number(one.hours_remaining), one.due_month and self.month(one.due_month)])
            if self.dice.random() < 0.1:
                rows.append(self.dice.choice([[], rows[0]]))
        return rows

    def place(self, rows):
        """On a sheet of its own, or beside or beneath what is there; running down or across."""
        if not self.grids or self.sometimes():
            self.grids.append(Grid(f"Sheet{len(self.grids) + 1}"))
            self.grids[-1].put(1, 1, "3rd Wing, engine shop")
            top, left = self.dice.randint(3, 9), self.dice.randint(1, 5)
        else:
            bottom, right = map(max, zip(*self.grids[-1].cells, strict=True))
            top, left = self.dice.choice([(bottom + 3, self.corner[1]), (self.corner[0], right + 2)])
        self.corner, across = (top, left), self.sometimes()
        for down, values in enumerate(rows):
            for along, value in enumerate(values):
                self.grids[-1].put(*((top + along, left + down) if across else (top + down, left + along)), value)


def written(seed):
    writer = Writer(seed)
    dice = writer.dice
    first = Month(dice.randint(1990, 2040), dice.randint(1, 12))
    given = {name: dice.randint(1, 40) for name in ("spares", "turnaround", "hours_per_month", "reserve")}
    if seed % 3:
        due = {first + at: dice.randint(at == 0, 4) for at in range(dice.randint(3, 30))}
        problem = Problem(first_month=first, due=due, purchases={dice.choice(list(due)): 2}, **given)
    else:
        months = [dice.choice([None, first + dice.randint(0, 30)]) for _ in range(dice.randint(2, 12))]
        engines = [Engine(f"{n:05}", hours_remaining=dice.randint(1, 500), due_month=m) for n, m in enumerate(months)]
        problem = Problem(first_month=first, engines=engines, **given)
    blocks = [writer.settings(problem), writer.serials(problem) if problem.engines else writer.monthly(problem)]
    for rows in dice.sample(blocks, 2):
        writer.place(rows)
    return problem, writer.grids


@pytest.mark.parametrize("seed", range(400))
def test_it_reads_back_the_same(seed):
    problem, grids = written(seed)
    book = read_workbook(grids)
    assert found(book) == []
    assert without_zeros(book.modules[0].problem) == without_zeros(problem)


def without_zeros(problem):
    return replace(problem, **{k: {m: n for m, n in getattr(problem, k).items() if n} for k in ("due", "purchases")})
