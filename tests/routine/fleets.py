"""Seeded fleets that mix every rule, and a way through the form and back."""

import random
from datetime import date
from fractions import Fraction

from overhaul import Depot, Engine, Fleet, Problem
from overhaul.converter.formats.opening import open_book
from overhaul.reading.workbook import read_workbook
from overhaul.wording import Voice
from overhaul.workbook_templates.forms import fleet_sheets
from overhaul.xlsx.graft import new_workbook
from tests.support.cases import FIRST

MONTHS = 9


class Dice(random.Random):
    def sometimes(self, chance, value, otherwise=None):
        return value if self.random() < chance else otherwise

    def month(self, least=0):
        return FIRST + self.randrange(least, MONTHS)

    def table(self, chance, values, most=2):
        return self.sometimes(chance, {self.month(): self.choice(values) for _ in range(most)}, {})


def through_a_workbook(fleet, language):
    book = read_workbook(open_book(new_workbook(fleet_sheets(Voice(language), fleet)), "next.xlsx").grids)
    assert [finding.line(Voice("en")) for finding in book.findings if finding.severity == "error"] == []
    read = {problem.module: problem for problem in book.fleet.problems}
    return Fleet([read[problem.module] for problem in fleet.problems], book.fleet.depot)


def any_fleet(seed):
    dice = Dice(f"routine {seed}")
    names = dice.sometimes(0.3, ["Fan", "Core"], [None])
    last_month = dice.sometimes(0.5, FIRST + MONTHS)
    is_charged = dice.random() < 0.3
    depot = Depot(
        shared_send_limit=dice.sometimes(0.15, 2),
        shared_send_limit_by_month=dice.table(0.15, [0, 1], 1),
        shared_shop_capacity=dice.sometimes(0.15, dice.randint(3, 5)),
        budget={2028: dice.choice([250, 400, 700]), 2029: 2000} if is_charged else {},
        fiscal_year_starts=dice.choice([1, 5, 7]) if is_charged else 1,
    )
    return Fleet([_problem(dice, name, last_month, 100 if is_charged else None) for name in names], depot)


def _problem(dice, name, last_month, overhaul_cost):
    lease = dice.randrange(MONTHS - 3)
    fields = {
        "spares": dice.randint(1, 4),
        "turnaround": dice.randint(1, 3),
        "hours_per_month": dice.choice([30, 22.5, Fraction(100, 3)]),
        "purchases": dice.table(0.3, [1], 1),
        "returns": dice.table(0.3, [1]),
        "reserve": dice.sometimes(0.2, 1, 0),
        "overhaul_interval": dice.sometimes(0.7, dice.choice([150, 200, 900])),
        "send_limit": dice.sometimes(0.3, dice.randint(1, 2)),
        "send_limit_by_month": dice.table(0.25, [0, 0, 3]),
        "shop_capacity": dice.sometimes(0.3, dice.randint(2, 4)),
        "max_months_early": dice.sometimes(0.2, dice.randint(1, 4)),
        "max_wait": dice.sometimes(0.4, dice.randint(1, 3), 0),
        "awaiting_shop": dice.sometimes(0.25, dice.randint(1, 2), 0),
        "leases": dice.sometimes(0.3, {FIRST + lease + at: 1 for at in range(4)}, {}),
        "flying": dice.table(0.35, [0, 50, 120], 3),
        "turnaround_margin": dice.sometimes(0.25, 1, 0),
        "frozen_months": dice.sometimes(0.4, dice.randint(1, 3), 0),
    }
    if dice.random() < 0.4:
        fields["due"] = {dice.month(2): dice.randint(1, 2) for _ in range(3)}
    else:
        fields["engines"] = [_engine(dice, number, fields) for number in range(dice.randint(2, 5))]
        fields["readings_as_of"] = dice.sometimes(0.2, date(2027, 12, dice.choice([1, 11, 31])))
    if dice.random() < 0.35:
        fields["engines"] = [*fields.get("engines", ()), *_stock(dice, fields)]
    return Problem(module=name, first_month=FIRST, last_month=last_month, overhaul_cost=overhaul_cost, **fields)


def _engine(dice, number, fields):
    limits = [
        {"hours_remaining": dice.randint(60, 260)},
        {"hours_remaining": 200},
        {"due_month": dice.month(2)},
        {"due_month": dice.month(4), "send_month": FIRST + dice.randint(1, 4)},
        {"cycles_remaining": dice.randint(90, 300), "cycles_per_month": 40},
    ]
    if interval := fields["overhaul_interval"]:
        limits.append({"hours_since_overhaul": interval - dice.randint(60, 150)})
    rate, aircraft = dice.choice([None, None, 20, 30]), dice.sometimes(0.6, f"{number:03}")
    return Engine(f"E{number}", hours_per_month=rate, aircraft=aircraft, **dice.choice(limits))


def _stock(dice, fields):
    """Each kind is named whole, or not at all."""
    spares = [
        Engine(f"S{number}", status="spare", hours_remaining=dice.sometimes(0.3, dice.choice([100, 140])))
        for number in range(fields["spares"])
    ]
    returns = [Engine(f"R{at}", status="at_shop", back_month=month) for at, month in enumerate(fields["returns"])]
    awaiting = [Engine(f"A{number}", status="awaiting") for number in range(fields["awaiting_shop"])]
    return [engine for kind in (spares, returns, awaiting) if dice.random() < 0.8 for engine in kind]
