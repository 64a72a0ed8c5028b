"""The published case, and seeded random problems."""

import random
from dataclasses import replace
from pathlib import Path

from overhaul import Engine, Month, Problem

ROOT = Path(__file__).parents[2]
EXAMPLES = ROOT / "workbook_templates" / "examples"
FIRST = Month(2028, 1)
T59_FIRST = Month(1995, 12)
T59_DUE = {Month(1996, 9) + at: count for at, count in enumerate([2, 1, 1, 4, 1, 2, 2, 3])}
TABLE_3 = {
    "1996-07": 1,
    "1996-08": 3,
    "1996-10": 1,
    "1996-11": 2,
    "1996-12": 3,
    "1997-02": 1,
    "1997-03": 2,
    "1997-04": 3,
}


def t59(**changes):
    given = {"first_month": T59_FIRST, "spares": 5, "turnaround": 4, "hours_per_month": 30, "due": T59_DUE}
    return Problem(**given | {"purchases": {Month(1996, 7): 1}} | changes)


def small(**changes):
    """Months in `changes` are counted from FIRST."""
    fields = {"first_month": FIRST, "spares": 1, "turnaround": 2, "hours_per_month": 10} | changes
    return Problem(
        **{k: {FIRST + at: n for at, n in v.items()} if isinstance(v, dict) else v for k, v in fields.items()}
    )


def engine(serial, due, **more):
    return Engine(serial, due_month=FIRST + due, **more)


def papers_problem(seed, months=8, most=2):
    """Only the paper's rules, with returns and a reserve."""
    dice = random.Random(seed)
    due = {dice.randrange(months // 3, months): dice.randint(1, most) for _ in range(months // 2 - 1)}
    return small(
        due=due,
        spares=dice.randint(0, 2 * most),
        turnaround=dice.randint(1, 4),
        hours_per_month=dice.choice([30, 22.5, 7]),
        reserve=dice.choice([0, 0, 1, 2]),
        purchases={dice.randrange(months): dice.randint(0, 2)},
        returns={dice.randrange(months): dice.randint(0, 1)},
    )


def mixed_problem(seed):
    """Any mix of all the rules, small enough for brute force."""
    dice = random.Random(f"mixed {seed}")
    problem = papers_problem(seed, months=dice.choice([6, 7]))

    def sometimes(chance, value):
        return value if dice.random() < chance else None

    changes = {
        "spares": problem.spares + dice.randint(0, 1),
        "send_limit": sometimes(0.3, dice.randint(1, 2)),
        "send_limit_by_month": sometimes(0.3, {FIRST + dice.randrange(7): dice.choice([0, 0, 3])}) or {},
        "shop_capacity": sometimes(0.3, dice.randint(1, 4)),
        "max_months_early": sometimes(0.3, dice.randint(0, 3)),
        "purchase_lead_time": dice.choice([0, 0, 2, 4]),
        "last_month": sometimes(0.5, FIRST + dice.randint(4, 7)),
        "overhaul_interval": sometimes(0.7, dice.choice([120, 130, 160])),
        "cost_per_lost_hour": 1,
        "spare_price": dice.choice([5, 30, 100]),
    }
    if dice.random() < 0.6:
        engines = []
        for number in range(dice.randint(2, 4)):
            due = dice.randint(1, 6)
            send = sometimes(0.2, FIRST + dice.randint(max(0, due - 3), due))
            engines.append(engine(f"E{number}", due, hours_per_month=dice.choice([None, 20, 30]), send_month=send))
        changes |= {"due": {}, "engines": engines}
    return replace(problem, **changes)


def source_files(*folders):
    folders = folders or ("overhaul", "addin", "converter", "templates", "workbook_templates")
    return [path for folder in folders for path in (ROOT / folder).rglob("*.py")]
