"""Each move names a spare that is on the shelf, and no spare flies past its own limit."""

from collections import Counter

from overhaul import Engine, solve
from tests.support.cases import FIRST, engine, small

from . import drawn


def swaps_in(problem, plan):
    """Follows every engine on and off its aircraft."""
    back = {one.serial: one.back_month or FIRST for one in problem.engines if one.status in ("spare", "at_shop")}
    back |= {one.serial: one.send + problem.turnaround for one in plan.awaiting}
    installed = {one.aircraft: one.serial for one in problem.engines if one.aircraft}
    used = set()
    for move in plan.moves:
        assert installed[move.aircraft] == (move.serial or move.engine)
        assert back.pop(move.fit) <= move.remove
        back[installed[move.aircraft]], installed[move.aircraft] = move.send + problem.turnaround, move.fit
        yield "fitted again" if move.fit in used or move.fit.startswith("E") else move.fit[0]
        used.add(move.fit)


def test_every_engine_is_in_one_place_at_a_time():
    kinds = Counter()
    for problem in map(drawn.named, range(200, 350)):
        if any(one.status != "installed" for one in problem.engines):
            kinds.update(swaps_in(problem, solve(problem)))
    assert kinds.keys() == {"S", "R", "W", "fitted again"}


def test_a_part_used_spare_comes_off_under_its_serial():
    worn = Engine("worn", status="spare", hours_remaining=35)
    plan = solve(small(engines=[engine("A", 1), worn], last_month=FIRST + 6))
    assert [(move.serial, move.remove - FIRST, move.fit) for move in plan.moves] == [("A", 1, "worn"), ("worn", 4, "A")]


def test_a_spare_that_cannot_fly_a_month_is_not_a_reserve_that_was_used():
    spent = Engine("spent", status="spare", hours_remaining=5)
    fallback = solve(small(engines=[engine("A", 4), engine("B", 5), spent], reserve=1, last_month=FIRST + 5)).fallback
    assert (fallback.waiting, fallback.reserve_used, fallback.lost_hours) == (4, 0, 0)
