"""Spares, ways out, risks and the staff's plan: known answers, and properties held against brute force."""

from collections import Counter
from dataclasses import replace
from itertools import pairwise

import pytest

from overhaul import Month, solve
from overhaul.advice.advise import advise
from overhaul.advice.timeline import timeline_of
from overhaul.solving.frame import frame_of
from overhaul.solving.solver import Solver
from tests.support.cases import FIRST, T59_DUE, TABLE_3, engine, mixed_problem, papers_problem, small, t59
from tests.support.reference import brute_force


def advice_on(problem, seconds=60):
    plan = solve(problem)
    return advise(frame_of(problem), plan, timeline_of(problem, plan.schedule), Solver(None, seconds))


def buying(problem, months):
    return replace(problem, purchases=Counter(problem.purchases) + Counter(months))


def test_the_published_case():
    advice = advice_on(t59(cost_per_lost_hour=511_111, spare_price=375_000_000, unscheduled_removals_per_year=1.5))
    assert [(option.extra, option.lost_hours) for option in advice.options] == [(0, 450), (1, 180), (2, 30), (3, 0)]
    assert (advice.fewest, advice.fewest_extra, advice.best_extra, advice.shortfall_months) == (3, 0, 0, 0)
    assert advice.option(1).needed == ((Month(1996, 12), 1),)
    assert (round(advice.failures.chance, 3), advice.failures.reserve) == (0.393, 2)


@pytest.mark.parametrize(("price", "best"), [(None, None), (271, 0), (270, 0), (269, 1), (100, 2), (0, 3)])
def test_the_cheapest_option_is_the_smaller_on_a_tie(price, best):
    assert advice_on(t59(cost_per_lost_hour=1, spare_price=price)).best_extra == best


def test_setbacks_are_replanned():
    slower, late = advice_on(t59()).setbacks
    assert slower.replanned_hours == solve(t59(turnaround=5)).lost_hours > 450
    assert slower.short[0] == (Month(1996, 11), 1)
    assert late.replanned_hours == solve(t59(purchases={Month(1996, 10): 1})).lost_hours
    assert late.short == ()


def test_a_slip_that_needs_a_spare_gives_its_hours_unless_second_overhauls_make_that_slow():
    engines = [engine("A", 0, hours_per_month=10), engine("B", 2, hours_per_month=20)]
    (once,) = advice_on(small(engines=engines)).setbacks
    (again,) = advice_on(small(engines=engines, overhaul_interval=200, last_month=FIRST + 16)).setbacks
    assert [(one.extra_needed, one.hours_with_extra) for one in (once, again)] == [(1, 0), (1, None)]


def test_each_single_change_that_would_work():
    advice = advice_on(small(due={1: 2}, spares=2, reserve=1))
    assert (advice.fewest, advice.fewest_extra, advice.shortfall_months) == (3, 1, 1)
    assert advice.remedies == [("turnaround", 1, 10), ("reserve", 0, 0)]


def test_a_lead_time_can_make_buying_useless():
    advice = advice_on(small(due={1: 2}, purchase_lead_time=3))
    assert (advice.fewest, advice.fewest_extra, advice.options) == (2, None, [])


@pytest.mark.parametrize(
    ("changes", "blocking"),
    [
        ({"send_limit": 1}, ("send_limit", 3)),
        ({"shop_capacity": 2}, ("shop_capacity", 5)),
        ({"send_limit_by_month": {0: 0, 1: 0}}, ("monthly_limits", 3)),
    ],
)
def test_a_shop_rule_that_is_the_cause_is_named_with_its_least_value(changes, blocking):
    advice = advice_on(small(due={1: 5}, spares=9, **changes))
    assert (advice.fewest, advice.shortfall_months, advice.blocking_rules) == (None, None, [blocking])


def test_max_months_early_gets_its_least_value():
    assert ("max_months_early", 4, 60) in advice_on(small(due={6: 3}, max_months_early=1)).remedies


def test_commitments_that_cannot_be_kept_are_named():
    advice = advice_on(small(engines=[engine(serial, 5, send_month=FIRST + 1) for serial in "AB"]))
    assert [finding.subject for finding in advice.findings] == [("engines", row, "send_month") for row in (0, 1)]
    assert ("send_month", 2, 20) in advice.remedies


def test_a_second_overhaul_that_is_not_planned_gets_a_warning():
    (finding,) = advice_on(small(due={1: 1, 9: 1}, overhaul_interval=50)).findings
    assert (finding.message.key, finding.message.args) == ("advice.second_overhaul", {"month": FIRST + 6})


def test_the_staff_plan_is_judged_by_the_same_rules():
    assert advice_on(t59(staff_sends={Month.parse(m): n for m, n in TABLE_3.items()})).staff == (0, 450, (), 0)
    assert advice_on(t59(staff_sends=T59_DUE)).staff.breaches[0] == (Month(1996, 12), "spares", 2)
    assert advice_on(t59(staff_sends=T59_DUE, staff_purchases={Month(1996, 12): 3})).staff == (3, 0, (), 0)
    assert advice_on(small(due={2: 1}, staff_sends={3: 1})).staff.breaches[0] == (FIRST + 2, "late", 1)


def test_advice_that_runs_out_of_time_says_so():
    advice = advice_on(small(engines=[engine("A", 4, hours_per_month=50), engine("B", 5)]), seconds=1e-9)
    assert not advice.complete
    assert [finding.message.key for finding in advice.findings] == ["advice.out_of_time"]


@pytest.mark.parametrize("seed", range(30))
def test_the_options_hold_when_they_are_entered_as_purchases(seed):
    problem = papers_problem(seed, months=18, most=3) if seed % 2 else mixed_problem(seed)
    advice = advice_on(problem)
    assert all(more.lost_hours <= fewer.lost_hours for fewer, more in pairwise(advice.options))
    for option in advice.options:
        assert solve(buying(problem, dict(option.needed)), solver="cbc").lost_hours == option.lost_hours
    if advice.fewest is not None:
        assert solve(replace(problem, spares=advice.fewest)).status == "optimal"
    if advice.fewest:
        assert solve(replace(problem, spares=advice.fewest - 1)).status == "infeasible"


@pytest.mark.parametrize("seed", range(100, 160))
def test_brute_force_agrees_on_any_mix_of_rules(seed):
    problem = mixed_problem(seed)
    advice = advice_on(problem)
    assert advice.shortfall_months == brute_force(problem)[1]
    hours = [brute_force(buying(problem, {FIRST + problem.purchase_lead_time: extra}))[0] for extra in range(9)]
    working = [extra for extra, lost in enumerate(hours) if lost is not None]
    shown = [(extra, hours[extra]) for extra in working if extra <= hours.index(hours[-1])]
    assert [(option.extra, option.lost_hours) for option in advice.options] == shown
    assert advice.best_extra == min(working, key=lambda n: hours[n] + n * problem.spare_price, default=None)
