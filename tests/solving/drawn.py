"""Seeded random problems that mix every rule, small enough to search through."""

import random
from dataclasses import replace

from overhaul import Depot, Engine, InputError, Problem
from tests.support.cases import FIRST


class Dice(random.Random):
    def maybe(self, chance, value, otherwise=None):
        return value if self.random() < chance else otherwise

    def table(self, chance, first, months, values, size=1):
        return self.maybe(chance, {first + self.randrange(months): self.choice(values) for _ in range(size)}, {})


def module(dice, *, items=3, months=6, first=FIRST, often=0.25, priced=None, **fixed):
    """Each optional rule is there with about the chance `often`."""
    awaiting, priced = dice.maybe(often, dice.choice([1, 1, 2]), 0), dice.random() < 0.5 if priced is None else priced
    given = {
        "first_month": first,
        "spares": dice.choice([0, 1, 1, 1, 1, 2, 2, 2]),
        "turnaround": dice.choice([1, 2, 2, 3]),
        "hours_per_month": dice.choice([30, 22.5, 20]),
        "reserve": dice.maybe(often, dice.choice([1, 1, 2]), 0),
        "purchases": dice.table(often, first, months + 2, [1, 2]),
        "returns": dice.table(often, first, months + 2, [1, 2]),
        "leases": dice.table(often, first, months + 2, [1, 2], 3),
        "flying": dice.table(often, first, months, [0, 50, 150, 200], 3),
        "send_limit": dice.maybe(often, dice.choice([1, 1, 1, 2, 2, 2, 2, 0])),
        "send_limit_by_month": dice.table(often, first, months + 2, [0, 0, 2], 2),
        "shop_capacity": dice.maybe(often, dice.choice([1, 1, 2, 2, 3])),
        "max_months_early": dice.maybe(often, dice.randint(0, 3)),
        "max_wait": dice.maybe(2 * often, dice.randint(1, 2), 0),
        "turnaround_margin": dice.maybe(often, 1, 0),
        "awaiting_shop": awaiting,
        "must_send": dice.table(often * bool(awaiting), first, months, [1]),
        "margin_held": dice.table(often / 4, first, months, [1]),
        "spares_owed": dice.maybe(often / 4, 1, 0),
        "last_month": dice.maybe(1.5 * often, first + dice.randint(months - 2, months)),
        "overhaul_interval": dice.maybe(0.7, dice.choice([120, 130, 160])),
        "purchase_lead_time": dice.choice([0, 0, 2, 4]),
    }
    if priced:
        given |= {
            "cost_per_lost_hour": dice.choice([1, 1, 2, 3]),
            "spare_price": dice.maybe(0.75, dice.choice([15, 45, 100])),
            "lease_per_month": dice.maybe(0.6, dice.choice([5, 10, 30])),
            "leases_available": dice.choice([None, 0, 1, 1, 2]),
            "shortest_lease": dice.randint(1, 3),
        }
    dues = [max(dice.randrange(months), dice.randrange(months)) for _ in range(dice.randint(max(1, items - 1), items))]
    if dice.random() < 0.5:
        given["due"] = {first + month: dues.count(month) for month in dues}
    else:
        given["engines"] = [_engine(dice, f"E{number}", first, due, often) for number, due in enumerate(dues)]
    try:
        return Problem(**given | fixed)
    except InputError:
        return module(dice, items=items, months=months, first=first, often=often, priced=priced, **fixed)


def _engine(dice, serial, first, due, often):
    limit = dice.choice([{"due_month": first + due}, {"hours_remaining": 22 * due + 10}])
    send = dice.maybe(often / 2, first + dice.randint(max(0, due - 2), due))
    return Engine(
        serial, hours_per_month=dice.choice([None, 20, 30]), send_month=send, aircraft=f"on {serial}", **limit
    )


def alone(seed, **changes):
    dice = Dice(f"alone {seed}")
    return module(dice, **{"items": dice.choice([3, 3, 4])} | changes)


def approved(seed):
    """By serial or by month. The approved months are near the due months, and need not be possible."""
    dice = Dice(f"approved {seed}")
    problem = module(dice, often=0.15, priced=seed % 5 == 0, spares=dice.randint(1, 3), items=dice.choice([3, 4]))
    months = [
        FIRST + max(-(seed % 2), lot.due - dice.randint(-1, 3)) for lot in problem.listed for _ in range(lot.size)
    ]
    changes = {"approved_sends": {month: months.count(month) for month in months if month >= FIRST}}
    if problem.engines and dice.random() < 0.8:
        pairs = zip(problem.engines, months, strict=True)
        changes = {"engines": [replace(one, approved_month=dice.maybe(0.85, month)) for one, month in pairs]}
    return replace(problem, frozen_months=dice.choice([0, 1, 2, 3, 4, 6]), **changes)


def named(seed):
    """The list names every spare, and some are part-used."""
    dice = Dice(f"named {seed}")
    last = dice.maybe(0.8, FIRST + dice.randint(5, 6))
    fixed = {"spares": dice.randint(1, 3), "leases": {}, "purchases": {}, "spares_owed": 0, "last_month": last}
    while not (problem := module(dice, often=0.15, priced=seed % 4 == 0, **fixed)).engines:
        pass
    lives = [{}, {}, {"hours_remaining": dice.choice([15, 45, 70])}, {"hours_remaining": 100}]
    lives.append({"due_month": FIRST + dice.randint(2, 6)})
    stock = [Engine(f"S{number}", status="spare", **dice.choice(lives)) for number in range(problem.spares)]
    stock += [Engine(f"W{number}", status="awaiting") for number in range(problem.awaiting_shop)]
    for month, count in problem.returns.items():
        stock += [Engine(f"R{number}", status="at_shop", back_month=month) for number in range(count)]
    return replace(problem, engines=[*problem.engines, *stock])


def joint(seed):
    """Two or three modules, and a depot with at least one rule."""
    dice = Dice(f"joint {seed}")
    size, priced = dice.choice([2, 2, 2, 3]), dice.random() < 0.3
    budget = {year: dice.choice([3, 5, 6, 8]) for year in (2028, 2029) if dice.random() < 0.3}
    rules = {
        "shared_send_limit": dice.maybe(0.35, dice.randint(1, 2)),
        "shared_send_limit_by_month": dice.table(0.2, FIRST, 7, [0, 0, 3], 2),
        "shared_shop_capacity": dice.maybe(0.45, dice.randint(1, 3)),
        "pool_spares": dice.random() < 0.4,
    }
    depot = Depot(budget=budget, fiscal_year_starts=dice.choice([1, 3, 4, 5]), **rules)
    problems = [
        module(
            dice,
            items=4 - size,
            months=5,
            first=FIRST + dice.choice([0, 0, 1, 2]),
            often=0.1,
            priced=priced,
            module=dice.choice(["fan", "fan", "fan", "core", None]),
            overhaul_cost=dice.choice([2, 3]),
            **(dict.fromkeys(["lease_per_month", "spare_price"][:number])),
        )
        for number in range(size)
    ]
    return problems, depot if depot.joins else replace(depot, shared_send_limit=1)
