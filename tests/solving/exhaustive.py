"""The best schedule, by trying every choice in every month. It reads the inputs and uses nothing else of the product.

Choices are tried cheapest first, so the first that reaches the end is the best. Held to one schedule's choices, the
same search says whether that schedule keeps the rules, and what its figures are.
"""

import heapq
from collections import Counter
from fractions import Fraction
from functools import cache
from itertools import combinations, count, product
from operator import add
from typing import NamedTuple

HORIZON = 48
ORDER = {
    "plan": ("frozen", "loss", "changes", "waits"),
    "fallback": ("waiting", "reserve_used", "loss"),
    "recommended": ("cost", "extra"),
}


class Item(NamedTuple):
    due: int
    rate: float
    serial: str = ""
    committed: int | None = None
    approved: int | None = None


class State(NamedTuple):
    flying: tuple
    part_used: tuple
    awaiting: int
    extra: int
    revived: int = 0
    queue: tuple = ()
    """Months waited so far, the longest first."""
    shop: tuple = ()
    """For each month since: how many were sent, and how many of those awaiting the shop."""
    leases: tuple = ()
    """The months that each must still run."""


class Step(NamedTuple):
    state: State
    figures: tuple
    entering: int
    in_shop: int
    stock: tuple
    """Away, owned, held back, and part-used but not fitted."""
    choice: tuple


class Unit:
    """One module. Its months count from its own first."""

    def __init__(self, problem, aim, start, weight, most_extra):
        self.given, self.aim, self.start, self.weight, self.most_extra = problem, aim, start, weight, most_extra
        names = "purchases returns leases flying send_limit_by_month approved_sends must_send margin_held"
        self.table = {name: self.months_of(getattr(problem, name)) for name in names.split()}
        items = [Item(at, problem.hours_per_month) for at, n in self.months_of(problem.due).items() for _ in range(n)]
        for one in problem.engines:
            if one.status == "installed":
                rate = one.hours_per_month or problem.hours_per_month
                due = self.falls_due(one.hours_remaining, self.at(one.due_month), rate, 0)
                items.append(Item(due, rate, one.serial, self.at(one.send_month), self.at(one.approved_month)))
        self.last = self.at(problem.last_month) if problem.last_month else max(item.due for item in items)
        self.items = tuple(sorted((item for item in items if item.due <= self.last), key=lambda item: item[:3]))
        self.lives = {
            one.serial: (min(one.hours_remaining or 10**4, problem.overhaul_interval or 10**4), self.at(one.due_month))
            for one in problem.engines
            if one.status == "spare" and (one.hours_remaining or one.due_month) and problem.last_month
        }
        self.by_serial = any(one.approved_month for one in problem.engines)
        self.by_month = not self.by_serial and any(problem.approved_sends.values())
        self.settled = max(self.last, problem.purchase_lead_time, *(at for one in self.table.values() for at in one))
        self.steps = cache(self.steps)
        self.removals = cache(self.removals)

    def at(self, month):
        first = self.given.first_month
        return month and 12 * (month.year - first.year) + month.month - first.month

    def months_of(self, table):
        return {self.at(month): value for month, value in table.items()}

    def up_to(self, name, month):
        return sum(value for at, value in self.table[name].items() if at <= month)

    def hundredths(self, rate, start, end):
        return rate * sum(self.table["flying"].get(month, 100) for month in range(start, end))

    def falls_due(self, hours, calendar, rate, fitted):
        by_hours = (at for at in range(fitted, 20) if self.hundredths(rate, fitted, at + 1) > 100 * hours)
        return min(99 if hours is None else next(by_hours, 99), 99 if calendar is None else calendar)

    def starts(self):
        may_buy = self.aim == "recommended" and self.given.spare_price is not None
        for extra in range(self.most_extra + 1 if may_buy else 1):
            state = State(self.items, tuple(self.lives), self.given.awaiting_shop, extra)
            yield state, self.figures(cost=100 * extra * (self.given.spare_price or 0), extra=extra)

    def figures(self, **named):
        return tuple(named.get(name, 0) for name in ORDER[self.aim])

    def removals(self, month, flying, part_used):
        """Every set of items that may come off, with every way of putting part-used spares in their places."""
        given, found = self.given, {}
        must = [item for item in flying if month in (item.due, item.committed)]
        may = [item for item in flying if item not in must and item.committed is None]
        for off in {(*must, *more) for size in range(len(may) + 1) for more in combinations(may, size)}:
            if given.max_months_early is not None and any(item.due - month > given.max_months_early for item in off):
                continue
            for fits in product(["", *part_used], repeat=len(off)):
                left, named = list((Counter(flying) - Counter(off)).elements()), list(filter(None, fits))
                for item, fit in zip(off, fits, strict=True) if given.last_month else ():
                    due = self.falls_due(*self.lives.get(fit, (given.overhaul_interval, None)), item.rate, month)
                    left += [Item(due, item.rate, fit)] * (due <= self.last)
                if len(set(named)) == len(named) and all(item.due > month for item in left):
                    swaps = tuple(sorted((*item[:3], fit) for item, fit in zip(off, fits, strict=True)))
                    shelf = tuple(serial for serial in part_used if serial not in named)
                    found[swaps] = (tuple(sorted(left, key=lambda item: item[:3])), shelf, self.price(month, off))
        return found

    def price(self, month, off):
        lost, frozen = sum(self.hundredths(item.rate, month, item.due) for item in off), self.given.frozen_months
        moved = [min(month, item.approved) for item in off if item.approved not in (None, month)]
        if self.by_month:
            moved = [month] * abs(len(off) - self.table["approved_sends"].get(month, 0))
        cost, inside = lost * (self.given.cost_per_lost_hour or 0), sum(max(0, at) < frozen for at in moved)
        return self.figures(loss=lost * self.weight, cost=cost, changes=len(moved), frozen=inside)

    def not_back(self, month):
        return sum(self.given.returns.values()) - self.up_to("returns", month) if month >= 0 else 0

    def leasings(self, bound):
        given = self.given
        if self.aim != "recommended" or given.lease_per_month is None:
            return [(0, ())]
        most = self.most_extra if given.leases_available is None else given.leases_available
        young = [left - 1 for left in bound if left]
        return [
            (total, (*young, *[0] * (min(total, len(bound)) - len(young)), *[given.shortest_lease - 1] * new))
            for total in range(len(young), most + 1)
            for new in [max(0, total - len(bound))]
        ]

    def steps(self, month, state):
        given, is_fallback, steps = self.given, self.aim == "fallback", []
        if month < 0:
            return [Step(state, self.figures(), 0, 0, (0, 0, 0, 0), ((), 0, 0, 0))]
        held_for = given.turnaround + (0 if is_fallback else given.turnaround_margin)
        shop, revived = state.shop[: held_for - 1], state.revived + sum(n for _, n in state.shop[held_for - 1 :])
        there = sum(map(sum, shop[: given.turnaround - 1]))
        room = self.table["send_limit_by_month"].get(month, 99 if given.send_limit is None else given.send_limit)
        if given.shop_capacity is not None:
            room = min(room, max(0, given.shop_capacity - self.not_back(month)) - there)
        owned = given.spares - given.spares_owed + self.up_to("purchases", month) + self.up_to("returns", month)
        owned += self.table["leases"].get(month, 0) + revived + state.extra * (month >= given.purchase_lead_time)
        held = given.reserve + (0 if is_fallback else self.table["margin_held"].get(month, 0))
        owed = 0 if is_fallback else self.up_to("must_send", month) - (given.awaiting_shop - state.awaiting)
        for swaps, (flying, shelf, figures) in self.removals(month, state.flying, state.part_used).items():
            queue = state.queue + (0,) * len(swaps)
            away = len(queue) + sum(n for n, _ in shop)
            overdue = 0 if is_fallback else queue.count(given.max_wait)
            for sent, again, (leased, leases) in product(
                range(overdue, len(queue) + 1), range(max(0, owed), state.awaiting + 1), self.leasings(state.leases)
            ):
                if sent + again <= room:
                    waited = tuple(0 if is_fallback else months + 1 for months in queue[sent:])
                    busy = ((sent, again), *shop) if sent + again + sum(map(sum, shop)) else ()
                    after = State(flying, shelf, state.awaiting - again, state.extra, revived, waited, busy, leases)
                    more = self.figures(waits=len(waited), cost=100 * leased * (given.lease_per_month or 0))
                    stock, choice = (away, owned + leased, held, len(shelf)), (swaps, sent, again, leased)
                    total = tuple(map(add, figures, more))
                    steps.append(Step(after, total, sent + again, there + sent + again, stock, choice))
        return steps

    def choices(self, schedule):
        """What a schedule does in each month, in the form of `Step.choice`."""
        leases = self.months_of(getattr(schedule, "leases", {}))
        unfitted, swaps, sent, again = set(self.lives), {}, Counter(), Counter()
        for move in sorted(schedule.moves, key=lambda move: move.remove):
            swap = (
                self.at(move.due),
                move.hours_per_month,
                move.serial or "",
                move.fit if move.fit in unfitted else "",
            )
            unfitted.discard(move.fit)
            swaps.setdefault(self.at(move.remove), []).extend([swap] * move.count)
            sent[self.at(move.send)] += move.count
        for one in schedule.awaiting:
            again[self.at(one.send)] += one.items
        months = {*swaps, *sent, *again, *leases}
        return {at: (tuple(sorted(swaps.get(at, ()))), sent[at], again[at], leases.get(at, 0)) for at in months}


class Search:
    def __init__(self, problems, depot, aim, most_extra=5):
        self.aim, self.depot = aim, depot
        self.origin = min(12 * one.first_month.year + one.first_month.month - 1 for one in problems)
        is_priced = len(problems) > 1 and all(one.cost_per_lost_hour for one in problems)
        self.units, self.pools = [], {}
        for number, one in enumerate(problems):
            start = 12 * one.first_month.year + one.first_month.month - 1 - self.origin
            self.units.append(Unit(one, aim, start, one.cost_per_lost_hour if is_priced else 1, most_extra))
            self.pools.setdefault((depot and depot.pool_spares and one.module) or number, []).append(number)
        by_month = depot.shared_send_limit_by_month if depot else {}
        self.limits = {12 * month.year + month.month - 1 - self.origin: most for month, most in by_month.items()}

    def best(self, schedules=None):
        """The figures by name, or None if no schedule keeps the rules. With `schedules`, only they are tried."""
        units, turn, seen = self.units, count(), set()
        held_to = schedules and [unit.choices(one) for unit, one in zip(units, schedules, strict=True)]
        end = max(
            unit.start + max([unit.settled + 1, *(held_to[at] if held_to else ())]) for at, unit in enumerate(units)
        )
        heap = []
        for starts in product(*(unit.starts() for unit in units)):
            states, figures = zip(*starts, strict=True)
            if not schedules or [one.extra for one in states] == [getattr(one, "extra", 0) for one in schedules]:
                heap.append((tuple(map(sum, zip(*figures, strict=True))), 0, next(turn), states, 0, False))
        heapq.heapify(heap)
        while heap:
            figures, backwards, _, states, spent, is_over = heapq.heappop(heap)
            if is_over:
                named = dict(zip(ORDER[self.aim], figures, strict=True))
                return {name: Fraction(n) / 100 if name in ("loss", "cost") else n for name, n in named.items()}
            if (month := -backwards) > HORIZON or (month, states, spent) in seen:
                continue
            seen.add((month, states, spent))
            options = [unit.steps(month - unit.start, state) for unit, state in zip(units, states, strict=True)]
            for at, choices in enumerate(held_to or ()):
                wanted = choices.get(month - units[at].start, ((), 0, 0, 0))
                options[at] = [step for step in options[at] if step.choice == wanted]
            for steps in product(*options):
                short = self.short(steps)
                if (self.aim == "fallback" or not any(short)) and (paid := self.paid(month, steps, spent)) is not None:
                    total = (*short, 0) if self.aim == "fallback" else (0,) * len(figures)
                    total = tuple(map(sum, zip(figures, total, *(step.figures for step in steps), strict=True)))
                    after = tuple(step.state for step in steps)
                    is_over = month >= end and not short[0] and not any(map(_is_busy, after))
                    heapq.heappush(heap, (total, backwards - 1, next(turn), after, paid, is_over))
        return None

    def short(self, steps):
        """Aircraft that wait, and spares taken from those held back."""
        waiting = used = 0
        for members in self.pools.values():
            away, owned, held, unfitted = map(sum, zip(*(steps[at].stock for at in members), strict=True))
            waiting += max(0, away + unfitted - owned)
            used += max(0, min(away, owned - unfitted) - max(0, owned - held))
        return waiting, used

    def paid(self, month, steps, spent):
        """What the next month finds spent in its fiscal year. None if this month breaks a rule of the depot."""
        if not (depot := self.depot):
            return 0
        limit = self.limits.get(month, depot.shared_send_limit)
        if limit is not None and sum(step.entering for step in steps) > limit:
            return None
        if depot.shared_shop_capacity is not None:
            free = depot.shared_shop_capacity - sum(unit.not_back(month - unit.start) for unit in self.units)
            if sum(step.in_shop for step in steps) > max(0, free):
                return None
        to_go = (depot.fiscal_year_starts - 2 - self.origin - month) % 12
        if (budget := depot.budget.get((self.origin + month + to_go) // 12)) is None:
            return 0
        spent += sum(
            step.entering * (unit.given.overhaul_cost or 0) for unit, step in zip(self.units, steps, strict=True)
        )
        return None if spent > budget else spent if to_go else 0


def _is_busy(state):
    return state.flying or state.queue or state.shop or any(state.leases)
