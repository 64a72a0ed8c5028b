"""Rounding and narrowing lose no best solution, and what time cuts short is not called proved."""

import random
from fractions import Fraction
from itertools import product

import pytest

from overhaul.solving import descent
from overhaul.solving.in_order import least_in_order
from overhaul.solving.solver import Solver
from overhaul.solving.totals import Program, summed


@pytest.fixture(autouse=True)
def as_if_large(monkeypatch):
    monkeypatch.setattr(descent, "LARGE", 0)


def knotty(seed):
    """A program whose relaxation is seldom whole, and two objectives."""
    dice, program = random.Random(seed), Program()
    variables = [program.variable(dice.choice([0, 0, 1]), 3) for _ in range(5)]
    for _ in range(5):
        row = summed(one * dice.choice([-3, -2, -1, -1, 1, 2]) for one in dice.sample(variables, dice.randint(2, 3)))
        (program.equal if dice.random() < 0.1 else program.at_most)(row, dice.randint(-4, 2))
    first = summed(one * dice.choice([0, 0, 1, 3, 7, 20, Fraction(45, 2)]) for one in variables)
    return program, [first, summed(one * dice.randint(-2, 2) + 6 for one in variables)]


@pytest.mark.parametrize("choice", ["cbc", "highs"])
def test_every_point_is_tried_and_none_is_better(choice):
    solved = 0
    for seed in range(100):
        program, objectives = knotty(seed)
        points = filter(program.holds, product(range(4), repeat=5))
        best = min(([one.value(point) for one in objectives] for point in points), default=None)
        least = least_in_order(program, objectives, Solver(choice, 60))
        assert (least and (least.proved, [one.value(least.values) for one in objectives])) == (best and (2, best)), seed
        solved += bool(best)
    assert solved > 30


def test_later_objectives_still_count_when_an_earlier_one_is_not_proved(monkeypatch):
    def only_relaxations(program, objective, solver, minimise=descent.minimise, **how):
        if not how.get("relaxed"):
            raise solver.out_of_time()
        return minimise(program, objective, solver, **how)

    monkeypatch.setattr(descent, "minimise", only_relaxations)
    program = Program()
    x, y, z = (program.variable(0, 9) for _ in range(3))
    program.at_most(x * -4 - y * 4, -5)
    least = least_in_order(program, [x * 4 + y * 5, z * -1 + 9], Solver(None, 60))
    assert (least.values, least.proved) == ([2, 0, 9], 0)
    assert 5 <= least.bound <= 8
