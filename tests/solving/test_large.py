"""Problems large enough to be rounded and narrowed get the answers that a plain search of the whole program gives."""

import math
import random

import pytest

from overhaul import Depot, Engine, Fleet, solve, solve_fleet
from overhaul.advice.spares import fewest_spares
from overhaul.solving import descent
from overhaul.solving.frame import frame_of
from overhaul.solving.search import has_plan
from overhaul.solving.solver import Solver
from tests.support.cases import FIRST, small


def force(seed, places):
    dice = random.Random(seed)
    units = [
        small(
            due={month: dice.randint(1, 2) for month in dice.sample(range(14, 30), 9)},
            spares=dice.randint(4, 5),
            turnaround=dice.randint(3, 5),
            hours_per_month=dice.choice([18, 25, 42.5]),
            max_wait=2,
            overhaul_cost=dice.choice([90, 175]),
        )
        for _ in range(10)
    ]
    return Fleet(units, Depot(shared_shop_capacity=places, budget={2029: 11_000}))


def figures(fleet):
    schedules = [plan.schedule for plan in solve_fleet(fleet)]
    waits = sum(move.wait * move.count for one in schedules for move in one.moves)
    return sum(getattr(one, "waiting", 0) for one in schedules), sum(one.lost_hours for one in schedules), waits


@pytest.mark.parametrize(("seed", "places"), [(0, 24), (1, 22), (2, 26), (3, 15)])
def test_a_depot_with_a_queue_and_a_budget(monkeypatch, seed, places):
    narrowed = figures(force(seed, places))
    monkeypatch.setattr(descent, "LARGE", math.inf)
    assert narrowed == figures(force(seed, places))


@pytest.mark.parametrize("seed", range(2))
def test_second_overhauls_at_several_rates_with_the_fewest_spares(monkeypatch, seed):
    dice = random.Random(seed)
    engines = [
        Engine(str(n), hours_remaining=dice.randint(150, 600), hours_per_month=20 + n % 4 * 7) for n in range(30)
    ]
    given = {"engines": engines, "turnaround": 4, "overhaul_interval": 600, "last_month": FIRST + 39}
    monkeypatch.setattr(descent, "LARGE", 0)
    fewest = fewest_spares(frame_of(small(**given)), Solver(None, 60))
    hours = solve(small(**given, spares=fewest)).lost_hours
    monkeypatch.setattr(descent, "LARGE", math.inf)
    assert hours == solve(small(**given, spares=fewest)).lost_hours > 0
    assert not has_plan(frame_of(small(**given, spares=fewest - 1)), Solver("highs", 60))
