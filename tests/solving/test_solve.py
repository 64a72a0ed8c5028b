"""The plan is the best there is: by the paper, by its literal model, and by brute force."""

import random

import pytest

from overhaul import Month, solve
from overhaul.solving import descent, optimise
from tests.support.cases import FIRST, TABLE_3, engine, mixed_problem, papers_problem, small, t59
from tests.support.reference import brute_force, literal_model


@pytest.mark.parametrize("solver", ["cbc", "highs"])
def test_the_published_optimum_and_table_3(solver):
    plan = solve(t59(), solver=solver)
    assert (plan.status, plan.lost_hours, plan.gap, plan.solver.lower()) == ("optimal", 450, 0, solver)
    assert {str(month): count for month, count in plan.sends.items()} == TABLE_3


def test_first_due_first_sent_keeps_the_worst_loss_to_three_months():
    assert max(move.months_early for move in solve(t59()).moves) == 3


@pytest.mark.parametrize(("spares", "hours"), [(2, None), (3, 1590), (4, 840), (8, 0)])
def test_the_published_case_with_other_spares(spares, hours):
    assert solve(t59(spares=spares)).lost_hours == hours


def test_no_plan_names_the_first_short_month_and_by_how_many():
    plan = solve(small(due={1: 3, 9: 1}))
    assert (plan.status, plan.moves, plan.shortages) == ("infeasible", (), ((Month(2028, 2), 2),))


def test_the_slower_engine_goes_early():
    plan = solve(small(engines=[engine("fast", 4, hours_per_month=50), engine("slow", 5, hours_per_month=5)]))
    assert [(move.serial, move.send) for move in plan.moves] == [("slow", FIRST + 2), ("fast", FIRST + 4)]
    assert plan.lost_hours == 15


def test_a_fitted_spare_falls_due_in_its_turn():
    plan = solve(small(due={1: 1}, overhaul_interval=45, last_month=FIRST + 9))
    assert list(plan.sends) == [FIRST + 1, FIRST + 5, FIRST + 9]


@pytest.mark.parametrize("seed", range(60))
def test_the_literal_model_and_brute_force_agree_with_us(seed):
    problem = papers_problem(seed)
    assert solve(problem).lost_hours == literal_model(problem) == brute_force(problem)[0]


@pytest.mark.parametrize("seed", range(15))
def test_the_literal_model_agrees_on_longer_plans(seed):
    problem = papers_problem(seed, months=36, most=4)
    assert solve(problem).lost_hours == literal_model(problem)


@pytest.mark.parametrize("seed", range(250))
def test_brute_force_agrees_on_any_mix_of_rules(seed):
    problem = mixed_problem(seed)
    assert solve(problem, solver="highs" if seed % 5 == 0 else "cbc").lost_hours == brute_force(problem)[0]


def test_the_random_problems_are_of_every_kind():
    hours = [solve(mixed_problem(seed)).lost_hours for seed in range(60)]
    assert min(hours.count(None), hours.count(0), sum(map(bool, hours))) >= 10


NEARLY_EQUAL = [30, 30.000001, 100 / 3, 33.3333333, (0.1 + 0.2) * 100]


@pytest.mark.parametrize("large", [0, descent.LARGE])
def test_rates_from_formulas_are_normal_input(monkeypatch, large):
    monkeypatch.setattr(descent, "LARGE", large)
    for dice in map(random.Random, range(25)):
        engines = [engine(str(n), dice.randint(4, 7), hours_per_month=dice.choice(NEARLY_EQUAL)) for n in range(4)]
        problem = small(engines=engines, max_wait=dice.randint(0, 1))
        plan, hours = solve(problem), brute_force(problem)[0]
        assert (plan.status, plan.lost_hours) == ("optimal", pytest.approx(hours)) if hours else plan.fallback.proved


def test_too_many_rates_to_prove_still_give_a_close_plan(monkeypatch):
    dice = random.Random(1)
    engines = [engine(str(n), dice.randint(10, 39), hours_per_month=dice.uniform(15, 60)) for n in range(120)]
    best = solve(small(engines=engines, spares=8))
    for name in ("_ALWAYS_EXACT", "_MOST_EXACT", "_MOST_ROUGH"):
        monkeypatch.setattr(optimise, name, 500)
    rough = solve(small(engines=engines, spares=8))
    assert (best.status, rough.status) == ("optimal", "feasible")
    assert 0.9 * rough.lost_hours < rough.bound <= best.lost_hours <= rough.lost_hours
