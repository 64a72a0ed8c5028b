"""The rules, one function each. Those that hold for a module, a pool or a depot are registered as such."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import accumulate
from typing import TypeVar

from ..data.fleet import Depot
from ..data.quantities import MAX_ITEMS, exact
from .frame import lasting, spread
from .model import Aim, Joined, Model, Part, months_of
from .totals import NOTHING, Total, at, summed

_Rule = TypeVar("_Rule", bound=Callable[..., None])
_OF_A_MODULE: list[Callable[[Model, Part], None]] = []
_OF_A_POOL: list[Callable[[Model, list[Part]], None]] = []
_OF_A_DEPOT: list[Callable[[Model, Depot, list[Part]], None]] = []


def model_of(joined: Joined, aim: Aim, waits: Sequence[int] | None = None) -> Model:
    """The model with every rule."""
    model = Model(joined, aim, waits)
    for part in model.parts:
        for rule in _OF_A_MODULE:
            rule(model, part)
    for pool in model.pools:
        for pool_rule in _OF_A_POOL:
            pool_rule(model, pool)
    for depot, parts in model.depots:
        for depot_rule in _OF_A_DEPOT:
            depot_rule(model, depot, parts)
    return model


def _holds_for(rules: list[_Rule]) -> Callable[[_Rule], _Rule]:
    def register(rule: _Rule) -> _Rule:
        rules.append(rule)
        return rule

    return register


@_holds_for(_OF_A_MODULE)
def commitments_are_not_too_early(model: Model, part: Part) -> None:
    model.program.impossible |= any(part.frame.too_early) and model.aim != "uncovered"


@_holds_for(_OF_A_MODULE)
def what_came_off_enters_the_shop_in_time(model: Model, part: Part) -> None:
    """A fallback may leave some past its last month: it is then solved again over more months."""
    for month, sent in enumerate(part.sent if part.wait else ()):
        model.program.at_most(sent - at(part.removed, month), 0)
        if model.aim != "fallback":
            model.program.at_most(at(part.removed, month - part.wait) - sent, 0)


@_holds_for(_OF_A_MODULE)
def only_what_came_off_is_left_uncovered(model: Model, part: Part) -> None:
    for month in range(len(part.uncovered)):
        model.program.at_most(at(part.removed, month - 1) - part.removed[month], 0)


@_holds_for(_OF_A_MODULE)
def awaiting_items_go_by_their_month(model: Model, part: Part) -> None:
    if part.revived and model.aim != "fallback":
        owed = accumulate(spread(part.problem.must_send, part.problem.first_month, len(part.revived)))
        for revived, count in zip(part.revived, owed, strict=True):
            model.program.at_most(NOTHING - revived, -count)


@_holds_for(_OF_A_MODULE)
def each_part_used_spare_is_fitted_once(model: Model, part: Part) -> None:
    for life, serials in part.frame.worn.items():
        model.program.at_most(summed(group.fits[life][-1] for group in part.groups), len(serials))


@_holds_for(_OF_A_MODULE)
def send_limit(model: Model, part: Part) -> None:
    for month, limit in months_of(part.frame.limits, part.sending):
        model.program.at_most(part.entering(month, month), limit)


@_holds_for(_OF_A_MODULE)
def shop_capacity(model: Model, part: Part) -> None:
    for month, room in months_of(part.frame.shop, part.sending):
        model.program.at_most(part.in_shop(month), room)


@_holds_for(_OF_A_MODULE)
def what_is_left_of_the_budget(model: Model, part: Part) -> None:
    for first, last, most in part.frame.years:
        model.program.at_most(part.entering(first, last), most)


@_holds_for(_OF_A_POOL)
def leases_last_long_enough(model: Model, pool: list[Part]) -> None:
    """As two running totals, of leases begun and of leases ended."""
    for part in pool if model.aim == "recommended" else ():
        problem = part.problem
        if problem.lease_per_month is not None and problem.leases_available != 0:
            useful, shortest = _end(pool) - part.start, problem.shortest_lease
            begun, ended = (model.program.running_total(months) for months in (useful, useful - 1))
            for month, total in enumerate(ended):
                model.program.at_most(total - begun[month], 0)
            part.leased = [at(begun, month) - at(ended, month - shortest) for month in range(useful + shortest - 1)]
            for leased in part.leased[:useful] if problem.leases_available else ():
                model.program.at_most(leased, problem.leases_available or 0)


@_holds_for(_OF_A_POOL)
def spares_cover_everything_away(model: Model, pool: list[Part]) -> None:
    start, end = min(part.start for part in pool), _end(pool)
    if model.aim == "shortfall":
        end = max(part.start + part.frame.months for part in pool)
    stock = {part: [lasting(one, end) for one in (part.frame.owned, part.frame.held, part.frame.lent)] for part in pool}
    can_bind = max(part.start + part.frame.months for part in pool)
    if model.aim == "fallback" or len(pool) > 1 or any(part.leased for part in pool):
        can_bind = end
    before = (0, 0, 0)
    for month in range(start, end):
        begun = [(part, month - part.start) for part in pool if part.start <= month]
        owned, held, lent = (sum(stock[part][which][at] for part, at in begun) for which in range(3))
        if month < can_bind or owned < before[0] or held > before[1] or lent > before[2]:
            if model.aim == "fallback":
                held = sum(part.problem.reserve for part, _ in begun)
            _cover(model, begun, owned, held, lent)
        before = (owned, held, lent)


def _end(pool: list[Part]) -> int:
    """The month by which everything is back, and nothing changes any more."""
    return max(part.start + max(len(part.sent) + part.held_for - 1, len(part.frame.owned)) for part in pool)


def _cover(model: Model, begun: list[tuple[Part, int]], owned: int, held: int, lent: int) -> None:
    """away <= max(0, owned - held), where the schedule can add to what is owned."""
    program = model.program
    away = summed(part.away(month) for part, month in begun) + lent
    gained = summed(part.gained(month) for part, month in begun)
    unfitted = summed(part.unfitted(month) for part, month in begun if part.frame.worn)
    if model.aim == "fallback":
        model.waiting.append(program.variable())
        program.at_most(away + unfitted - gained - model.waiting[-1], owned)
        if not held:
            return
        away, unfitted = away - model.waiting[-1], NOTHING
    if model.aim in ("fallback", "shortfall"):
        model.shortfall.append(program.variable())
        away -= model.shortfall[-1]
    if unfitted.terms or owned < 0:
        program.at_most(away + unfitted - gained, owned)
    if owned >= held or not held:
        program.at_most(away - gained, owned - held)
    elif not gained.terms:
        program.at_most(away, 0)
    else:  # nothing can be away until what is gained has made up the reserve
        is_open = program.variable(0, 1)
        most = sum(part.frame.items * (part.frame.months if part.frame.repeats else 1) for part, _ in begun)
        program.at_most(away - is_open * min(most + lent, 5 * MAX_ITEMS), 0)
        program.at_most(away - gained + is_open * (held - owned), 0)


@_holds_for(_OF_A_DEPOT)
def shared_send_limit(model: Model, depot: Depot, parts: list[Part]) -> None:
    is_limited = depot.shared_send_limit is not None or depot.shared_send_limit_by_month
    for month in range(max(part.start + part.sending for part in parts) if is_limited else 0):
        limit = depot.shared_send_limit_by_month.get(model.first_month + month, depot.shared_send_limit)
        if limit is not None:
            model.program.at_most(_entering(parts, month, month), limit)


@_holds_for(_OF_A_DEPOT)
def shared_shop_capacity(model: Model, depot: Depot, parts: list[Part]) -> None:
    if depot.shared_shop_capacity is None:
        return
    not_back = [0] * max(part.start + part.sending for part in parts)
    for part in parts:
        for back, count in part.problem.returns.items():
            for month in range(part.start, min(back - model.first_month, len(not_back))):
                not_back[month] += count
    for month, there in enumerate(not_back):
        in_shop = summed(part.in_shop(month - part.start) for part in parts)
        model.program.at_most(in_shop, max(0, depot.shared_shop_capacity - there))


@_holds_for(_OF_A_DEPOT)
def budget(model: Model, depot: Depot, parts: list[Part]) -> None:
    for year, amount in depot.budget.items():
        first = depot.start_of(year) - model.first_month
        spent = (_entering([part], first, first + 11) * exact(part.problem.overhaul_cost or 0) for part in parts)
        model.program.at_most_in_steps(summed(spent), exact(amount))


def _entering(parts: list[Part], first: int, last: int) -> Total:
    return summed(part.entering(first - part.start, last - part.start) for part in parts)
