"""The plan, the fallback and the recommendation keep every rule, and no other schedule is better."""

from collections import Counter

import pytest

from overhaul import Fleet, solve, solve_fleet
from overhaul.solving import descent

from . import drawn
from .exhaustive import Search

BATCH = 100


@pytest.fixture(autouse=True)
def every_other_batch_as_if_it_were_large(monkeypatch, start):
    if start // BATCH % 2:
        monkeypatch.setattr(descent, "LARGE", 0)


def figures_of(schedules, problems):
    """As the product reports them."""
    is_priced = len(problems) > 1 and all(problem.cost_per_lost_hour for problem in problems)
    total = Counter()
    for problem, one in zip(problems, schedules, strict=True):
        total["loss"] += one.lost_hours * (problem.cost_per_lost_hour if is_priced else 1)
        total["waits"] += sum(move.wait * move.count for move in one.moves)
        total.update({"frozen": one.changes.frozen, "changes": one.changes.count} if one.changes else {})
        total.update({name: getattr(one, name, 0) for name in ("waiting", "reserve_used", "cost", "extra")})
    return total


def held_to_the_search(problems, depot, seed):
    """Returns the kinds of answer that there were."""
    solver = "highs" if seed % 4 == 0 else "cbc"
    plans = solve_fleet(Fleet(problems, depot), solver=solver) if depot else [solve(*problems, solver=solver)]
    answers = {"plan": [plan if plan.status == "optimal" else None for plan in plans]}
    if plans[0].status == "infeasible":
        answers["fallback"] = [plan.fallback for plan in plans]
    if problems[0].cost_per_lost_hour and any(one.spare_price or one.lease_per_month for one in problems):
        answers["recommended"] = [plan.recommended for plan in plans]
    assert all(plan.complete for plan in plans)
    for aim, schedules in answers.items():
        search = Search(problems, depot, aim, most_extra=5 if any(schedules) or not depot else 2)
        best = search.best()
        assert all(schedules) == any(schedules) == bool(best), (seed, aim, best)
        if best:
            told = figures_of(schedules, problems)
            assert search.best(schedules) == best == {name: told[name] for name in best}, (seed, aim)
            yield from (f"{aim} {name}" for name, figure in best.items() if figure)
        else:
            yield f"no {aim}"


def kinds_in(cases, start):
    return {kind for seed in range(start, start + BATCH) for kind in held_to_the_search(*cases(seed), seed)}


@pytest.mark.parametrize("start", range(0, 1000, BATCH))
def test_any_mix_of_rules(start):
    kinds = kinds_in(lambda seed: ([drawn.alone(seed)], None), start)
    assert kinds >= {"plan loss", "fallback waiting", "fallback reserve_used", "recommended extra"}


@pytest.mark.parametrize("start", range(0, 500, BATCH))
def test_modules_that_share_a_depot(start):
    assert kinds_in(drawn.joint, start) >= {"plan loss", "fallback waiting", "recommended cost"}


@pytest.mark.parametrize("start", range(0, 500, BATCH))
def test_an_approved_plan(start):
    kinds = kinds_in(lambda seed: ([drawn.approved(seed)], None), start)
    assert kinds >= {"plan frozen", "plan loss", "plan changes"}


@pytest.mark.parametrize("start", range(0, 200, BATCH))
def test_named_and_part_used_spares(start):
    assert kinds_in(lambda seed: ([drawn.named(seed)], None), start) >= {"plan loss", "fallback waiting"}
