"""What a result says, and that what it promises comes true."""

import re
from collections import Counter
from dataclasses import replace
from datetime import date

import pytest

from overhaul import Depot, Engine, Fleet, Month, solve
from overhaul.report import choices
from overhaul.report.pages.message import page_text
from overhaul.report.pages.render import Site
from overhaul.report.pages.summary import subject, summary_page
from overhaul.report.phrases import percent
from overhaul.report.sheets.result_sheets import result_sheets
from overhaul.report.story import decisions
from overhaul.wording import Voice
from tests.support.cases import FIRST, engine, mixed_problem, small, t59
from tests.support.reports import report_for

PRICES = {"cost_per_lost_hour": 511_111, "spare_price": 375_000_000, "currency": "KRW"}
LEASES = {"lease_per_month": 20_000_000, "shortest_lease": 3}


def page(problem, **options):
    return page_text(summary_page(report_for(problem, **options), Site()))


def sheets(problem):
    return {sheet.name: sheet for sheet in result_sheets(report_for(problem), [])}


def column(sheet, heading):
    ((top, at),) = (position for position, value in sheet.cells.items() if value == heading)
    return [sheet.cells.get((row, at)) for row in range(top + 1, max(row for row, _ in sheet.cells) + 1)]


def test_the_first_three_lines():
    assert page(t59(overhaul_interval=1200, **PRICES)).splitlines()[2:5] == [
        "Every aircraft keeps flying. 9 of 16 overhauls go early, leaving 450 hours of engine life unused "
        "(2.3% of the life between overhauls).",
        "Decide by 1 Jul 1996: approve sending early, by at most 3 months. No spare need be bought.",
        "Next to the shop, in Jul 1996: 1 engine.",
    ]


def test_a_fallback_tells_the_aircraft_that_wait_and_cannot_pass_for_a_plan():
    text, made = page(t59(spares=2)), sheets(t59(spares=2))
    for words in ("11 aircraft-months in all", "The fallback: not a plan", "if you cut the turnaround to 3 months"):
        assert words in text
    assert all("NOT A PLAN" in made[name].cells[3, 1] for name in ("Schedule", "B_ij"))
    assert column(made["Schedule"], "Aircraft waiting")[-1] == 11
    assert all(chart.title.startswith("Fallback") for chart in made["Schedule"].charts)


def test_a_shortage_that_only_uses_the_reserve_grounds_nothing():
    assert "only in a fallback that uses the reserve, in Jan–Feb 2028" in page(small(due={0: 1}, reserve=1))


def test_an_order_is_due_on_a_day_that_leaves_the_whole_lead_time():
    problem = small(due={6: 2}, max_months_early=0, purchase_lead_time=2)
    assert "order 1 spare (by 1 May 2028)" in page(problem)
    assert "buy 1 spare (on the shelf by 1 Jul 2028)" in page(replace(problem, purchase_lead_time=0))


def test_a_lease_is_decided_before_the_plan_without_it_sends_anything():
    text = page(t59(**PRICES, **LEASES))
    assert "Decide by 1 Jul 1996: lease" in text
    assert "it costs ₩33.3 million less than this plan" in text
    assert sum(column(sheets(t59(**PRICES, **LEASES))["Recommended"], "Leased")[:-1]) > 0


def test_leasing_alone_stands_beside_a_recommendation_that_buys():
    (outcome,) = report_for(t59(spares=2, **PRICES, lease_per_month=200_000_000)).outcomes
    names = [Voice("en").show(row[0]) for row in choices.choices(outcome).rows]
    assert names[0] == "Do nothing: the fallback"
    assert any(re.fullmatch(r"Lease up to \d at a time", name) for name in names)
    assert any(re.fullmatch(r"Buy .*\(recommended\)", name) for name in names)


def test_a_staff_plan_that_comes_to_the_same_shares_the_row():
    (outcome,) = report_for(t59(staff_sends=solve(t59()).sends)).outcomes
    assert sum("staff plan" in Voice("en").show(row[0]) for row in choices.choices(outcome).rows[:1]) == 1
    assert len(choices.choices(outcome).rows) == 4


def test_risk_is_told_with_its_assumption_and_its_price():
    problem = t59(late_overhauls=10, past_overhauls=[(date(1994, 1, 1), date(1994, day, 1)) for day in (5, 7)])
    text = page(problem)
    for words in (
        "the chance that one waits is 27%",
        "Expect 1 aircraft-month of waiting in all. This takes each delay and failure to be independent",
        "If the whole shop slips by a month",
        "For 390 more hours, the worst month's chance falls from 27% to",
        "Late overhauls (%) = 50, Longest delay (months) = 2",
    ):
        assert words in text
    assert max(filter(None, column(sheets(problem)["Schedule"], "Chance that an aircraft waits (%)"))) == 27.1


@pytest.mark.parametrize(("chance", "told"), [(0, "0%"), (0.004, "under 1%"), (0.996, "over 99%"), (1, "100%")])
def test_rounding_hides_no_chance(chance, told):
    assert Voice("en").show(percent(chance)) == told


def test_a_frozen_order_that_must_move_is_named_with_its_cause():
    engines = [engine("A", 1, approved_month=FIRST + 2), engine("B", 9, approved_month=FIRST + 9)]
    text = page(small(engines=engines, frozen_months=3))
    assert "A: off in Feb 2028, not Mar 2028. This changes a frozen month, because it now falls due sooner." in text
    assert "approved plan stands" in page(small(engines=engines[1:], frozen_months=3))


def test_the_work_order_says_which_spare_goes_on_which_aircraft():
    engines = [engine("A", 1, aircraft="07"), engine("B", 4, aircraft="09"), Engine("S", status="spare")]
    order = sheets(small(engines=engines))["Work order"]
    assert [column(order, name) for name in ("Aircraft", "Take off", "Fit")] == [["07", "09"], ["A", "B"], ["S", "A"]]


def test_hours_left_follow_the_flying_programme():
    problem = small(engines=[Engine("A", hours_remaining=25)], flying={0: 0, 1: 200})
    assert column(sheets(problem)["Engine plan"], "Hours left at removal") == [5]


def test_modules_in_no_trouble_get_a_row_and_no_more():
    fleet = Fleet([t59(module="Fan"), t59(module="Core", spares=2), t59(module="Turbine", spares=8)])
    text = page(fleet)
    assert "From Feb 1997, aircraft will wait for: Core." in text
    assert text.count("The choices") == 1


def test_sharing_is_told_against_planning_alone():
    fleet = Fleet([t59(module="Fan"), t59(module="Core")], Depot(shared_shop_capacity=10))
    assert "Sharing costs 780 hours of engine life: planned alone, the loss would be 900." in page(fleet)
    assert max(column(sheets(fleet)["Shared shop"], "At the shop")) == 10


def test_the_next_three_months_tell_the_advised_sends_from_the_others():
    text = page(small(due={2: 2}, cost_per_lost_hour=1, lease_per_month=1))
    assert "- If nothing changes — Jan 2028: send 1 engine." in text
    assert "- Or instead, if our advice is approved — Mar 2028: start leasing 1 engine; send 2 engines." in text


def test_where_spares_alone_cannot_help_a_wait_and_a_purchase_are_offered_together():
    problem = small(due={0: 3}, send_limit=1)
    assert "let removed items wait up to 2 months for the shop, and buy 2 spares now" in page(problem)
    assert solve(replace(problem, max_wait=2, purchases={FIRST: 2})).lost_hours == 0


def test_a_high_risk_is_in_the_subject_and_a_tiny_one_is_not_drawn_as_one_percent():
    assert "chance of waiting 27%" in subject(report_for(t59(late_overhauls=10)))
    assert "| <1 |" in page(t59(unscheduled_removals_per_year=0.1))


def test_with_no_time_nothing_is_said_of_buying():
    engines = [engine("A", 8, hours_per_month=50), engine("B", 9, hours_per_month=5)]
    text = page(small(engines=engines, turnaround=4, cost_per_lost_hour=1, spare_price=1), time_limit=1e-9)
    assert "is not known: time ran out" in text
    assert not any(words in text for words in ("(recommended)", "would save nothing", "need be bought"))


@pytest.mark.parametrize("seed", range(80))
def test_each_purchase_in_the_table_gives_what_it_promises_if_ordered_on_its_day(seed):
    problem = mixed_problem(seed)
    (outcome,) = report_for(problem).outcomes
    listed = choices.choices(outcome)
    assert len({tuple(row[1:]) for row in listed.rows}) == len(listed.rows)
    orders = choices.orders(outcome, 100)
    for option in outcome.advice.options:
        bought = Counter(problem.purchases)
        for extra, _, count, *_, day in orders.rows:
            bought[Month(day.year, day.month) + problem.purchase_lead_time] += count * (extra == option.extra)
            assert day >= FIRST.first_day()
        assert solve(replace(problem, purchases=+bought)).lost_hours == option.lost_hours
    assert (decisions.decision(outcome).by or date.max) >= FIRST.first_day()
