"""Slow, plain ways to the right answer, written from the rules and sharing nothing with the product."""

from collections import Counter
from fractions import Fraction
from itertools import product

import pulp


def _items(problem):
    """(due, rate, committed), with months counted from 0. Serials must give a due month."""
    first = problem.first_month
    items = [(month - first, problem.hours_per_month, None) for month, n in problem.due.items() for _ in range(n)]
    for one in problem.engines:
        committed = one.send_month and one.send_month - first
        items.append((one.due_month - first, one.hours_per_month or problem.hours_per_month, committed))
    months = problem.last_month - first + 1 if problem.last_month else max(item[0] for item in items) + 1
    return [(due, Fraction(str(rate)), held) for due, rate, held in items if due < months], months


def _up_to(problem, counts, month):
    return sum(count for when, count in counts.items() if when - problem.first_month <= month)


def _pool(problem, month):
    more = _up_to(problem, problem.purchases, month) + _up_to(problem, problem.returns, month)
    return max(0, problem.spares + more - problem.reserve)


def _choices(problem, months, due, rate, committed, earliest=0):
    """Send months and lost hours, for every way to send one item and the spares that follow it."""
    for send in range(earliest, due + 1) if committed is None else [committed]:
        if problem.max_months_early is not None and due - send > problem.max_months_early:
            continue
        again = send + problem.overhaul_interval // rate if problem.last_month and problem.overhaul_interval else months
        for sends, hours in _choices(problem, months, again, rate, None, send + 1) if again < months else [((), 0)]:
            yield (send, *sends), hours + rate * (due - send)


def brute_force(problem):
    """The fewest lost hours, and the fewest aircraft-months of waiting; each None if there is no such plan."""
    items, months = _items(problem)
    by_sends = {(): 0}
    for item in items:
        so_far, by_sends = by_sends, {}
        for (sends, hours), (more, lost) in product(so_far.items(), _choices(problem, months, *item)):
            key = tuple(sorted(sends + more))
            by_sends[key] = min(hours + lost, by_sends.get(key, hours + lost))
    plans = [(waits, hours) for sends, hours in by_sends.items() if (waits := _waiting(problem, sends, months)) >= 0]
    return min((hours for waits, hours in plans if not waits), default=None), min(plans, default=[None])[0]


def _waiting(problem, sends, months):
    """-1 if a rule other than that on spares is broken."""
    counts, waiting = Counter(sends), 0
    for month in range(months):
        away = sum(counts[sent] for sent in range(month - problem.turnaround + 1, month + 1))
        limit = problem.send_limit_by_month.get(problem.first_month + month, problem.send_limit)
        not_back = sum(problem.returns.values()) - _up_to(problem, problem.returns, month)
        if limit is not None and counts[month] > limit:
            return -1
        if problem.shop_capacity is not None and away and away + not_back > problem.shop_capacity:
            return -1
        waiting += max(0, away - _pool(problem, month))
    return waiting


def literal_model(problem):
    """The paper's own model, with a variable B_ij for each pair of months. HiGHS, so that the solver differs too."""
    items, n = _items(problem)
    due = Counter(item[0] for item in items)
    model = pulp.LpProblem("paper", pulp.LpMinimize)
    b = {(i, j): model.add_variable(f"b_{i}_{j}", 0, None, pulp.LpInteger) for j in range(n) for i in range(j + 1)}
    model += pulp.lpSum((j - i) * b[i, j] for i, j in b)
    for t in range(n):
        model += pulp.lpSum(b[i, t] for i in range(t + 1)) == due[t]
        model += pulp.lpSum(b[i, j] for i, j in b if t - problem.turnaround < i <= t) <= _pool(problem, t)
    model.solve(pulp.HiGHS(msg=False))
    if model.sol_status != pulp.LpSolutionOptimal:
        return None
    return Fraction(str(problem.hours_per_month)) * sum((j - i) * round(b[i, j].varValue) for i, j in b)
