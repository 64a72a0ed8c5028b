"""What next month's problem holds."""

import doctest
from dataclasses import replace
from datetime import date
from fractions import Fraction

import pytest

from overhaul import Depot, Engine, Fleet, InputError, next_month, solve, solve_fleet
from tests.support.cases import FIRST, ROOT, engine, small, t59


def rolled(problem, months=1):
    for _ in range(months):
        problem = next_month(problem, solve(problem))
    return problem


def counted(table):
    return {month - FIRST: count for month, count in table.items()}


def test_what_was_sent_is_at_the_shop_and_what_arrived_is_on_the_shelf():
    after = rolled(small(spares=2, due={0: 2, 4: 1}, purchases={0: 1, 3: 1}, returns={0: 1, 1: 1}))
    assert (after.first_month, after.spares, counted(after.returns)) == (FIRST + 1, 2, {1: 1, 2: 2})
    assert [counted(table) for table in (after.due, after.purchases, after.approved_sends)] == [{4: 1}, {3: 1}, {4: 1}]


def test_readings_are_aged_exactly_from_their_day_and_by_the_months_flying():
    engines = [
        Engine("A", hours_remaining=100.1, cycles_remaining=90, cycles_per_month=4),
        Engine("B", hours_since_overhaul=7, hours_per_month=31, readings_as_of=date(2027, 12, 22)),
    ]
    a, b = rolled(small(engines=engines, overhaul_interval=500, flying={0: 50})).engines
    assert (a.hours_remaining, a.cycles_remaining) == (Fraction("95.1"), 88)
    assert (b.hours_since_overhaul, b.readings_as_of) == (Fraction("32.5"), None)


def test_a_named_spare_takes_the_aircraft_with_the_life_that_it_has_left():
    engines = [engine("A", 0, aircraft="001", hours_per_month=20), Engine("S", status="spare", hours_remaining=100)]
    assert rolled(small(engines=engines, last_month=FIRST + 6)).engines == (
        Engine("S", status="fitted", aircraft="001", hours_per_month=20, hours_remaining=80, approved_month=FIRST + 5),
        Engine("A", status="at_shop", back_month=FIRST + 2),
    )


def test_spares_with_no_serial_get_stand_ins_once_a_named_one_joins_them():
    after = rolled(small(spares=2, engines=[engine("A", 0, aircraft="001"), engine("TEMP-1", 9)]), 3)
    assert [(one.serial, one.status) for one in after.engines] == [
        ("", "fitted"),
        ("TEMP-1", "installed"),
        ("A", "spare"),
        ("TEMP-2", "spare"),
    ]


def test_a_second_overhaul_is_kept_also_past_the_last_month():
    assert counted(rolled(small(due={0: 1}, overhaul_interval=90, last_month=FIRST + 5)).due) == {9: 1}


def test_with_no_last_month_a_second_overhaul_waits_for_one():
    after = rolled(small(due={0: 1, 3: 1}, overhaul_interval=90))
    assert counted(solve(after).removals) == {3: 1}
    assert counted(solve(replace(after, last_month=FIRST + 10)).removals) == {3: 1, 9: 1}


def test_a_leased_engine_is_owed_until_one_of_ours_takes_its_place():
    problem = small(spares=0, engines=[engine("A", 0, aircraft="001")], leases={0: 1, 1: 1})
    assert (rolled(problem).spares, rolled(problem).spares_owed) == (0, 1)
    after = rolled(problem, 3)
    assert (after.spares, after.spares_owed, after.engines) == (0, 0, (Engine("A", status="fitted", aircraft="001"),))


def test_a_queue_keeps_its_deadline_and_a_return_its_margin():
    after = rolled(small(spares=2, due={0: 2}, send_limit=1, max_wait=2, turnaround_margin=2))
    assert (after.awaiting_shop, counted(after.must_send), counted(after.margin_held)) == (1, {2: 1}, {2: 1, 3: 1})


def test_the_budget_is_less_what_was_spent_and_a_year_that_has_ended_is_dropped():
    modules = [small(module=name, due={0: 1, 5: 1}, overhaul_cost=cost) for name, cost in (("Fan", 10), ("Core", 25))]
    for starts, left in ((1, {2028: 65, 2029: 70}), (2, {2029: 70})):
        fleet = Fleet(modules, Depot(budget={2028: 100, 2029: 70}, fiscal_year_starts=starts))
        assert next_month(fleet, solve_fleet(fleet)).depot.budget == left


def test_units_at_one_depot_move_by_the_calendar():
    early, late = small(due={0: 1}), small(due={4: 1}, first_month=FIRST + 2)
    fleet = Fleet([Fleet([early]), Fleet([late])], Depot(shared_send_limit=1))
    after = next_month(fleet, solve_fleet(fleet))
    assert [(one.first_month - FIRST, one.has_approved) for one in after.problems] == [(1, True), (2, True)]


def test_a_staff_plan_is_kept_only_while_it_is_followed():
    problem = small(due={3: 1}, staff_sends={1: 1})
    assert (counted(rolled(problem).staff_sends), counted(rolled(problem, 2).staff_sends)) == ({1: 1}, {})


def test_with_nothing_left_there_is_still_an_approved_plan():
    assert solve(rolled(small(due={0: 1}), 2)).changes.count == 0


def test_a_fallback_is_followed_to_its_end():
    problem, waiting = t59(spares=2), 0
    for _ in range(22):
        plan = solve(problem)
        short = plan.fallback.short if plan.fallback else ()
        waiting += sum(one.waiting for one in short if one.month == problem.first_month)
        problem = next_month(problem, plan)
    assert (waiting, problem.spares + sum(problem.returns.values()) + problem.awaiting_shop) == (11, 3)


def test_with_no_month_left_or_no_schedule_it_says_why():
    with pytest.raises(InputError, match="The plan ends with Jan 2028"):
        rolled(small(due={0: 1}, last_month=FIRST))
    with pytest.raises(InputError, match="no schedule to follow"):
        rolled(replace(small(engines=[engine("A", 5, send_month=FIRST)]), max_months_early=1))


def test_the_manuals_example():
    results = doctest.testfile(str(ROOT / "docs/next-month.md"), module_relative=False, encoding="utf-8")
    assert results.attempted > 0 == results.failed
