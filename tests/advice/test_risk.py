"""The exact risk agrees with a simulation, and each safer plan is what its settings give."""

import math
import random
from dataclasses import replace
from itertools import accumulate, count, islice, permutations
from statistics import fmean, pstdev

import pytest

from overhaul import Month, solve
from tests.solving.drawn import Dice, module
from tests.support.cases import t59

RUNS = 1500


def risky(seed):
    dice = Dice(f"risky {seed}")
    risks = {
        "late_overhauls": dice.choice([10, 30, 60, 100]),
        "longest_delay": dice.randint(1, 3),
        "unscheduled_removals_per_year": dice.choice([None, 1.5, 4]),
    }
    if seed % 7 == 0:
        risks |= {"late_overhauls": None, "unscheduled_removals_per_year": 3}
    return module(dice, items=7, months=12, often=0.15, priced=False, spares=dice.randint(2, 4), **risks)


def simulated(problem, schedule, dice):
    """Many futures, each with the aircraft that wait in every month."""
    first, months = problem.first_month, max(move.due for move in schedule.moves) - problem.first_month + 1
    shelf = [problem.spares - problem.spares_owed + problem.leases.get(first + month, 0) for month in range(months)]
    changes = [(month - first, n) for month, n in problem.purchases.items()]
    changes += [(move.remove - first, -move.count) for move in schedule.moves]
    overhauls = [(month - first + problem.turnaround, n) for month, n in schedule.inductions.items()]
    overhauls += [(month - first, n) for month, n in problem.returns.items()]

    def future():
        moved, is_late = [0] * months, (problem.late_overhauls or 0) / 100
        back = [
            at + (dice.random() < is_late) * dice.randint(1, problem.longest_delay)
            for at, n in overhauls
            for _ in range(n)
        ]
        events = [*changes, *((month, 1) for month in back)]
        time = -problem.turnaround
        while (rate := problem.unscheduled_removals_per_year) and (time := time + dice.expovariate(rate / 12)) < months:
            events += [(max(0, math.ceil(time)), -1), (math.ceil(time) + problem.turnaround, 1)]
        for month, change in events:
            if month < months:
                moved[month] += change
        return [max(0, -left - more) for left, more in zip(shelf, accumulate(moved), strict=True)]

    return [future() for _ in range(RUNS)]


def test_the_published_case_with_one_overhaul_in_ten_late():
    risk = solve(t59(late_overhauls=10)).risk
    assert (risk.worst_month, round(risk.chance, 3), round(risk.waiting, 1)) == (Month(1996, 12), 0.271, 1.0)


@pytest.fixture(scope="module")
def plans():
    solved = ((problem, solve(problem)) for problem in map(risky, count()))
    return list(islice(((problem, plan) for problem, plan in solved if plan.schedule and plan.schedule.moves), 100))


def test_a_simulation_agrees(plans):
    """Within four and a half standard errors."""
    dice = random.Random(1)
    for problem, plan in plans:
        futures = simulated(problem, plan.schedule, dice)
        for chance, month in zip(plan.risk.chances.values(), zip(*futures, strict=True), strict=True):
            error = math.sqrt(chance * (1 - chance) / RUNS) + (0 < chance < 1) / RUNS / 2
            assert sum(map(bool, month)) / RUNS == pytest.approx(chance, abs=4.5 * error + 1e-9)
        totals = list(map(sum, futures))
        assert fmean(totals) == pytest.approx(plan.risk.waiting, abs=4.5 * pstdev(totals) / math.sqrt(RUNS) + 2 / RUNS)
    assert sum(0.05 < plan.risk.chance < 0.95 for _, plan in plans) > 50


def test_each_safer_plan_is_what_its_settings_give(plans):
    for problem, plan in plans:
        for safer in plan.safer:
            again = solve(replace(problem, reserve=safer.reserve, turnaround_margin=safer.margin))
            assert (again.lost_hours, again.risk.chance, again.risk.waiting) == pytest.approx(safer[2:]), safer
            assert safer.waiting < plan.risk.waiting
        for one, other in permutations(plan.safer, 2):
            assert one.lost_hours < other.lost_hours or one.waiting < other.waiting
    assert sum(len(plan.safer) for _, plan in plans) > 50
