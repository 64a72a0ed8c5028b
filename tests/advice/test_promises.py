"""Whatever the advice promises comes true when it is typed in and solved again."""

from collections import Counter
from dataclasses import replace
from itertools import count

import pytest

from overhaul import Fleet, InputError
from overhaul.advice.advise import advise
from overhaul.advice.timeline import timeline_of
from overhaul.planning.solve import Solved, apart
from overhaul.solving.frame import frame_of
from overhaul.solving.model import Joined
from overhaul.solving.solver import Solver
from tests.solving import drawn
from tests.solving.exhaustive import Search
from tests.support.cases import engine, small

KINDS = {"alone": drawn.alone, "approved": drawn.approved, "named": drawn.named}
BATCH = 40


def advised(problem):
    solved = Solved(Joined([frame_of(problem)]), Solver(None, 60))
    (plan,) = solved.plans
    return plan, advise(frame_of(problem), plan, timeline_of(problem, plan.schedule), solved.solver)


def hours(problem):
    """By the search, which the product's plans are held to elsewhere. None if there is no plan."""
    best = Search([problem], None, "plan").best()
    return best and best["loss"]


def added(problem, name, more):
    return replace(problem, **{name: Counter(getattr(problem, name)) + Counter(dict(more))})


def typed(problem, change, value):
    if change == "send_month":
        return replace(problem, engines=[replace(engine, send_month=None) for engine in problem.engines])
    if change == "monthly_limits":
        limits = {month: max(value, limit) for month, limit in problem.send_limit_by_month.items()}
        usual = problem.send_limit if problem.send_limit is None else max(value, problem.send_limit)
        return replace(problem, send_limit=usual, send_limit_by_month=limits)
    return replace(problem, **{change: value})


def has_plan_with(problem, spares):
    try:
        return hours(replace(problem, spares=spares)) is not None
    except InputError:  # fewer than the list names
        return None


def promises_kept(problem):
    plan, advice = advised(problem)
    assert advice.complete
    for remedy in advice.remedies:
        assert hours(typed(problem, remedy.change, remedy.value)) == remedy.lost_hours, remedy
        if remedy.change not in ("send_month", "monthly_limits"):
            nearer = remedy.value + (1 if remedy.value < getattr(problem, remedy.change) else -1)
            assert hours(typed(problem, remedy.change, nearer)) is None, remedy
        yield "remedy"
    usable = problem.first_month + problem.purchase_lead_time
    for option in advice.options:
        assert hours(added(problem, "purchases", option.needed)) == option.lost_hours, option
        assert hours(added(problem, "purchases", {usable: option.extra})) == option.lost_hours, option
        assert all(month >= usable for month, _ in option.needed), option
        yield "option"
    if advice.fewest_extra != 0:
        assert hours(added(problem, "purchases", {usable: (advice.fewest_extra or 10) - 1})) is None
    if advice.fewest is not None:
        assert has_plan_with(problem, advice.fewest) is not False
    assert not has_plan_with(problem, 12 if advice.fewest is None else advice.fewest - 1)
    for best in filter(None, (plan.recommended, advice.leasing)):
        bought = added(added(problem, "purchases", best.needed), "leases", best.leases)
        assert hours(replace(bought, frozen_months=0) if best.lifts_freeze else bought) == best.lost_hours
        assert sum(n for _, n in best.needed) == best.extra
        yield "recommended"
    if advice.freeze:
        assert advice.freeze.cost == plan.lost_hours - hours(replace(problem, frozen_months=0))


@pytest.mark.parametrize("kind", KINDS)
def test_each_remedy_and_purchase_gives_what_it_promises(kind):
    kept = {promise for seed in range(BATCH) for promise in promises_kept(KINDS[kind](seed))}
    assert kept == {"remedy", "option", "recommended"}


class Stopped(Solver):
    """Its time runs out at a chosen look at the clock."""

    def __init__(self, looks):
        super().__init__(None, 60)
        self.looks = iter(range(looks))

    def check_time(self):
        if next(self.looks, None) is None:
            raise self.out_of_time()


def cut_short(problem, looks):
    solved = Solved(Joined([frame_of(problem)]), Stopped(looks))
    (plan,) = solved.plans
    return plan, advise(frame_of(problem), plan, timeline_of(problem, plan.schedule), solved.solver)


@pytest.mark.parametrize("changes", [{"spares": 2}, {"spares": 1, "max_months_early": 2}])
def test_whenever_time_runs_out_all_is_true_or_marked_as_unproved(changes):
    engines = [engine(str(n), 4 + n // 2, hours_per_month=rate) for n, rate in enumerate([10, 20, 30, 10])]
    prices = {"cost_per_lost_hour": 1, "spare_price": 25, "lease_per_month": 11}
    problem = small(engines=engines, max_wait=1, send_limit=2, reserve=0, late_overhauls=20, **prices, **changes)
    whole, advice = advised(problem)
    for looks in count(0, 3):
        plan, said = cut_short(problem, looks)
        if said.complete and plan.status != "feasible":
            break
        assert {"advice.out_of_time", "plan.unproved"} & {finding.message.key for finding in said.findings}
        assert plan.status == "feasible" or plan.lost_hours == whole.lost_hours
        for name, figure in (("fallback", "waiting"), ("fallback", "lost_hours"), ("recommended", "cost")):
            if (part := getattr(plan, name)) and part.proved:
                assert getattr(part, figure) == getattr(getattr(whole, name), figure)
            assert (part and part.proved) or not (plan.complete and getattr(whole, name))
        for name in ("fewest", "fewest_extra", "best_extra", "shortfall_months"):
            assert getattr(said, name) in (None, getattr(advice, name))
        assert set(said.remedies) <= set(advice.remedies)
        assert {option[:2] for option in said.options} <= {option[:2] for option in advice.options}
    assert (plan, replace(said, leasing=None), looks > 20) == (whole, replace(advice, leasing=None), True)
    if advice.leasing:  # it is solved last, and time may cut short only the choice among equal costs
        assert (said.leasing.cost, said.leasing.proved) == (advice.leasing.cost, True)


def test_the_options_of_a_joined_module_hold_with_the_others_as_they_are():
    """So the joint plan with that purchase can only be better."""
    options = 0
    for problems, depot in map(drawn.joint, range(120)):
        problems = [replace(problem, cost_per_lost_hour=None) for problem in problems]
        (joined,) = apart(Fleet(problems, depot))
        solved = Solved(joined, Solver(None, 60))
        own, *others = solved.plans
        if own.status == "optimal":
            frame, rest = frame_of(problems[0], solved.rests[0]), solved.rests[0]
            for option in advise(frame, own, timeline_of(problems[0], own), solved.solver, rest).options:
                best = Search([added(problems[0], "purchases", option.needed), *problems[1:]], depot, "plan").best()
                promised = option.lost_hours + sum(plan.lost_hours for plan in others)
                assert best["loss"] <= promised if option.extra else best["loss"] == promised
                options += bool(option.extra)
    assert options
