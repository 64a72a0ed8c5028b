"""Replays schedules against the rules, month by month. It shares no code with the model or the sweep, on purpose."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from ..data.fleet import Depot, module_key
from ..data.month import Month
from ..data.plan import Fallback, Move, Recommended, Schedule
from ..data.problem import Problem
from ..data.quantities import exact
from ..wording import Message, msg


class Breach(NamedTuple):
    month: Month
    rule: str
    by: int

    @property
    def message(self) -> Message:
        return msg(f"breach.{self.rule}", month=self.month, count=self.by)


def breaches(
    problems: Sequence[Problem], schedules: Sequence[Schedule], depots: Sequence[tuple[Depot, Sequence[int]]] = ()
) -> list[Breach]:
    """Every rule that the schedules break, earliest month first. A fallback must own up to all waiting."""
    replays = [_Replay(problem, schedule) for problem, schedule in zip(problems, schedules, strict=True)]
    end = max(replay.end for replay in replays)
    found = [breach for replay in replays for rule in _RULES for breach in rule(replay)]
    pools: dict[object, list[_Replay]] = defaultdict(list)
    for number, replay in enumerate(replays):
        name = module_key(replay.problem.module)
        pooled = (at for at, (depot, members) in enumerate(depots) if name and depot.pool_spares and number in members)
        pools[next(((at, name) for at in pooled), number)].append(replay)
    for pool in pools.values():
        found += _spares(pool, end if len(pool) > 1 else pool[0].end)
    for depot, members in depots:
        for depot_rule in (_shared_shop, _budget):
            found += depot_rule(depot, [replays[number] for number in members])
    return sorted(found)


def _number(month: Month) -> int:
    return 12 * month.year + month.month - 1


def _breach(number: int, rule: str, by: int) -> Breach:
    return Breach(Month(number // 12, number % 12 + 1), rule, by)


class _Replay:
    """Months are numbers on the calendar, so that modules with different first months line up."""

    def __init__(self, problem: Problem, schedule: Schedule) -> None:
        self.problem, self.schedule, self.first = problem, schedule, _number(problem.first_month)
        self.is_fallback = isinstance(schedule, Fallback)
        self.off: Counter[int] = Counter()
        self.sent: Counter[int] = Counter()
        for move in schedule.moves:
            self.off[_number(move.send) - move.wait] += move.count
            self.sent[_number(move.send)] += move.count
        self.revived: Counter[int] = Counter()
        for sending in schedule.awaiting:
            self.revived[_number(sending.send)] += sending.items
        self.entering = self.sent + self.revived
        self.returns = {_number(month): count for month, count in problem.returns.items()}
        self.new_leases = Counter(
            {_number(month): n for month, n in schedule.leases.items()} if isinstance(schedule, Recommended) else {}
        )
        self.held_for = problem.turnaround + (0 if self.is_fallback else problem.turnaround_margin)
        ends = [self.first + problem.months, *(month + self.held_for for month in self.entering)]
        if problem.spares_owed:
            ends += [_number(month) + 2 for month in problem.leases] + [month + 2 for month in self.new_leases]
            ends += [_number(month) + 1 for month in (*problem.returns, *problem.purchases)]
        self.end = max(ends)

    def shop(self, end: int) -> Iterator[tuple[int, int, int]]:
        """Each month, with what the schedule has in the shop and the returns that are not yet back."""
        there, not_back = 0, sum(self.returns.values())
        for month in range(self.first, end):
            there += self.entering[month] - self.entering[month - self.problem.turnaround]
            not_back -= self.returns.get(month, 0)
            yield month, there, not_back

    def stock(self, end: int) -> Iterator[tuple[int, int, int, int, int]]:
        """Each month, with what is away, owned, held back, and part-used but not fitted."""
        problem, schedule = self.problem, self.schedule
        arriving = Counter(self.returns)
        arriving.update({_number(month): count for month, count in problem.purchases.items()})
        if isinstance(schedule, Recommended):
            arriving[self.first + problem.purchase_lead_time] += schedule.extra
        leases = self.new_leases + Counter({_number(month): count for month, count in problem.leases.items()})
        margin = {} if self.is_fallback else {_number(month): count for month, count in problem.margin_held.items()}
        fastest = max((lot.rate for lot in problem.lots), default=None) if problem.part_used else None
        shelved = set()
        if problem.last_month and fastest:
            lives = problem.part_used.items()
            shelved = {serial for serial, life in lives if problem.falls_due(life, fastest, 0) < problem.months}
        fitted: dict[int, list[str | None]] = defaultdict(list)
        for move in schedule.moves if shelved else ():
            fitted[_number(move.remove)].append(move.fit)
        away, owned = 0, problem.spares - problem.spares_owed
        for month in range(self.first, end):
            away += self.off[month] - self.sent[month - self.held_for]
            owned += arriving[month] + self.revived[month - self.held_for]
            shelved.difference_update(fitted.get(month, ()))
            yield month, away, owned + leases[month], problem.reserve + margin.get(month, 0), len(shelved)


def _timing(replay: _Replay) -> Iterator[Breach]:
    problem = replay.problem
    promised = {lot.serial: problem.first_month + lot.committed for lot in problem.lots if lot.committed is not None}
    for move in replay.schedule.moves:
        early = move.months_early
        if move.count < 1:
            yield Breach(move.remove, "not_due", move.count)
        if early < 0:
            yield Breach(move.due, "late", move.count)
        if _number(move.send) - move.wait < replay.first:
            yield Breach(move.remove, "before_first_month", move.count)
        if problem.max_months_early is not None and early > problem.max_months_early:
            yield Breach(move.remove, "max_months_early", move.count)
        if move.serial is not None and (month := promised.get(move.serial)) and month != move.remove:
            yield Breach(month, "send_month", move.count)
        if move.wait < 0 or (move.wait > problem.max_wait and not replay.is_fallback):
            yield Breach(move.remove, "max_wait", move.count)


def _coverage(replay: _Replay) -> Iterator[Breach]:
    """Exactly what falls due comes off, and no spare comes off again before it was fitted."""
    problem, first = replay.problem, replay.problem.first_month
    there: Counter[tuple[int, str | None, tuple[int, int]]] = Counter()
    for lot in problem.lots:
        there[lot.due, lot.serial, lot.rate.as_integer_ratio()] += lot.size
    part_used = dict(problem.part_used)
    by_month: dict[int, list[Move]] = defaultdict(list)
    for move in replay.schedule.moves:
        by_month[move.send - first - move.wait].append(move)
    unknown: Counter[tuple[int, str | None, tuple[int, int]]] = Counter()
    for month, moves in sorted(by_month.items()):
        for move in moves:
            key = (move.due - first, move.serial, move.hours_per_month.as_integer_ratio())
            if there[key] < move.count:
                yield Breach(move.remove, "not_due", move.count - there[key])
                unknown[key] += move.count - there[key]
            there[key] = max(0, there[key] - move.count)
        for move in moves if problem.last_month else ():
            serial = move.fit if move.fit in part_used else None
            life = part_used.pop(serial) if serial else problem.fresh_life
            if life and (due := problem.falls_due(life, move.hours_per_month, month)) < problem.months:
                there[due, serial, move.hours_per_month.as_integer_ratio()] += move.count
    for (month, _, _), count in (there - unknown).items():
        yield Breach(first + month, "late", count)


def _own_shop(replay: _Replay) -> Iterator[Breach]:
    problem = replay.problem
    if problem.shop_capacity is not None:
        for month, there, not_back in replay.shop(replay.end):
            if (over := there - max(0, problem.shop_capacity - not_back)) > 0:
                yield _breach(month, "shop_capacity", over)
    limits = {_number(month): limit for month, limit in problem.send_limit_by_month.items()}
    for month, count in replay.entering.items():
        if (limit := limits.get(month, problem.send_limit)) is not None and count > limit:
            yield _breach(month, "send_limit", count - limit)


def _awaiting(replay: _Replay) -> Iterator[Breach]:
    problem, revived = replay.problem, replay.revived
    if (over := revived.total() - problem.awaiting_shop) > 0:
        yield _breach(max(revived), "not_due", over)
    yield from (_breach(month, "before_first_month", count) for month, count in revived.items() if month < replay.first)
    for month in () if replay.is_fallback else problem.must_send:
        owed = sum(count for by, count in problem.must_send.items() if by <= month)
        if (missing := owed - sum(count for sent, count in revived.items() if sent <= _number(month))) > 0:
            yield Breach(month, "max_wait", missing)


def _offers(replay: _Replay) -> Iterator[Breach]:
    """Only what has a price is bought or leased, and each lease lasts long enough."""
    problem, schedule, leases = replay.problem, replay.schedule, replay.new_leases
    if isinstance(schedule, Recommended) and schedule.extra and problem.spare_price is None:
        yield Breach(problem.first_month, "spares", schedule.extra)
    most = problem.leases_available if problem.lease_per_month is not None else 0
    for month in range(min(leases), max(leases) + 2) if leases else ():
        young = sum(max(0, leases[at] - leases[at - 1]) for at in range(month - problem.shortest_lease + 1, month + 1))
        if young > leases[month] or month < replay.first or (most is not None and leases[month] > most):
            yield _breach(month, "leases", max(young, leases[month]))


def _named_spares(replay: _Replay) -> Iterator[Breach]:
    """A spare that is named is on the shelf when it is fitted. In a fallback the aircraft may wait for it."""
    problem, turnaround = replay.problem, replay.problem.turnaround
    ready: dict[str | None, list[Month]] = defaultdict(list)
    for engine in problem.engines:
        if engine.status == "spare":
            ready[engine.serial].append(problem.first_month)
        elif engine.status == "at_shop" and engine.back_month:
            ready[engine.serial].append(engine.back_month)
    for sending in replay.schedule.awaiting:
        ready[sending.serial].append(sending.send + turnaround)
    moves = sorted(replay.schedule.moves, key=lambda move: move.remove) if problem.names_spares else []
    for move in moves:
        ready[move.serial or move.engine].append(move.send + turnaround)
    for move in moves:
        if move.fit and (not ready[move.fit] or (ready[move.fit].pop(0) > move.remove and not replay.is_fallback)):
            yield Breach(move.remove, "fit", 1)


_RULES = (_timing, _coverage, _own_shop, _awaiting, _offers, _named_spares)


def _spares(pool: list[_Replay], end: int) -> Iterator[Breach]:
    totals: dict[int, list[int]] = {}
    admitted: dict[int, tuple[int, int]] = defaultdict(lambda: (0, 0))
    for replay in pool:
        for month, *figures in replay.stock(end):
            totals[month] = [a + b for a, b in zip(totals[month], figures, strict=True)] if month in totals else figures
        for short in replay.schedule.short if isinstance(replay.schedule, Fallback) else ():
            waiting, used = admitted[_number(short.month)]
            admitted[_number(short.month)] = (waiting + short.waiting, used + short.reserve_used)
    for month, (away, owned, held, shelved) in totals.items():
        waiting = max(0, away + shelved - owned)
        used = max(0, away - waiting - max(0, owned - held))
        if (waiting or used or month in admitted) and (waiting, used) != admitted[month]:
            yield _breach(month, "spares", waiting + used)


def _shared_shop(depot: Depot, replays: list[_Replay]) -> Iterator[Breach]:
    entering: Counter[int] = Counter()
    ours: Counter[int] = Counter()
    not_back: Counter[int] = Counter()
    end = max(replay.end for replay in replays)
    for replay in replays:
        entering.update(replay.entering)
        for month, there, returns in replay.shop(end):
            ours[month] += there
            not_back[month] += returns
    limits = {_number(month): limit for month, limit in depot.shared_send_limit_by_month.items()}
    for month, count in entering.items():
        if (limit := limits.get(month, depot.shared_send_limit)) is not None and count > limit:
            yield _breach(month, "shared_send_limit", count - limit)
    if (capacity := depot.shared_shop_capacity) is not None:
        for month, there in ours.items():
            if (over := there - max(0, capacity - not_back[month])) > 0:
                yield _breach(month, "shared_shop_capacity", over)


def _budget(depot: Depot, replays: list[_Replay]) -> Iterator[Breach]:
    for year, amount in depot.budget.items():
        last = 12 * year + (depot.fiscal_year_starts - 2) % 12
        spent = Fraction()
        for replay in replays:
            count = sum(replay.entering[month] for month in range(last - 11, last + 1))
            spent += count * exact(replay.problem.overhaul_cost or 0)
        if spent > exact(amount):
            yield _breach(last - 11, "budget", -int((exact(amount) - spent) // 1))
