"""A plan that is carried out as approved stays the same plan, month after month."""

from collections import Counter

import pytest

from overhaul import next_month, solve_fleet
from overhaul.data.plan import hours_lost
from tests.support.cases import FIRST

from .fleets import any_fleet, through_a_workbook


def removals(plan, since):
    return Counter({month: count for month, count in plan.removals.items() if month >= since})


def roll_to_the_end(fleet, carry=lambda fleet: fleet):
    """With no plan, the fallback is rolled: each month must still be usable, and have a schedule."""
    plans = first = solve_fleet(fleet)
    if not all(plan.schedule for plan in first):
        return
    is_planned = all(plan.status == "optimal" for plan in first)
    end = max((month for plan in first for month in plan.schedule.removals), default=FIRST)
    month, hours = FIRST, 0
    while month <= end:
        for problem, plan in zip(fleet.problems, plans, strict=True):
            hours += hours_lost(problem, [move for move in plan.schedule.moves if move.remove == month])
        if month == fleet.problems[0].last_month:
            break
        fleet, month = carry(next_month(fleet, plans)), month + 1
        plans = solve_fleet(fleet)
        if is_planned:
            assert [removals(plan, month) for plan in plans] == [removals(plan, month) for plan in first], month
            assert [(plan.status, plan.changes.count) for plan in plans] == [("optimal", 0)] * len(plans), month
    if is_planned:
        assert hours == pytest.approx(sum(plan.lost_hours for plan in first))


@pytest.mark.parametrize("seed", range(60))
def test_each_month_gives_the_rest_of_the_first_plan_and_the_hours_add_up(seed):
    roll_to_the_end(any_fleet(seed))


@pytest.mark.parametrize("seed", range(60, 90))
def test_the_same_through_workbooks_in_both_languages(seed):
    def carry(fleet):
        return through_a_workbook(fleet, "ko" if seed % 2 else "en")

    roll_to_the_end(carry(any_fleet(seed)), carry)
