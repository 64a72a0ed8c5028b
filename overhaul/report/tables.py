"""One module's result in small tables, for sheets and pages alike."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import groupby, islice
from typing import NamedTuple

from ..advice.spares import Option, evenly
from ..data.inputs import label_for
from ..data.quantities import exact
from ..planning.report import Outcome, Report
from ..reading.synonyms import SETTINGS
from ..wording import Message, Money, msg
from .story import cost_difference, counted, money, order_month, recommended, some


class Table(NamedTuple):
    """Cells hold text, messages, numbers, months or money."""

    headers: list[Message]
    rows: list[list[object]]
    marked: frozenset[int] = frozenset()
    """The rows to draw the eye to."""


def table(headers: str, rows: Sequence[Sequence[object]], marked: Sequence[int] = ()) -> Table:
    """Columns with nothing in them are left out."""
    names = headers.split()
    kept = [at for at in range(len(names)) if not rows or any(row[at] is not None for row in rows)]
    return Table(
        [msg(f"column.{names[at]}") for at in kept], [[row[at] for at in kept] for row in rows], frozenset(marked)
    )


def next_sends(outcome: Outcome, months: int = 3) -> Table:
    rows = []
    for month, group in islice(groupby(outcome.plan.moves, lambda move: move.send), months):
        moves = list(group)
        dues = sorted({move.due for move in moves})
        due = dues[0] if len(dues) == 1 else msg("list.span", first=dues[0], last=dues[-1])
        serials = [move.serial for move in moves if move.serial]
        count = sum(move.count for move in moves)
        rows.append([month, count, some(serials, 12) if serials else None, due, month + outcome.problem.turnaround])
    return table("send items serials due_in back_in", rows)


def comparison(outcome: Outcome) -> Table:
    """The paper's Table 4: this plan against buying instead, the cheapest mix, and the staff's plan."""
    hours, advice = outcome.plan.lost_hours, outcome.advice
    choices: list[tuple[str, Fraction, int]] = [] if hours is None else [("this", hours, 0)]
    if hours is None and (fewest := advice.option(advice.fewest_extra)):
        choices.append(("fewest", fewest.lost_hours, fewest.extra))
    if advice.complete and advice.options and (last := advice.options[-1]).extra:
        choices.append(("buy_most" if last.lost_hours else "buy_all", last.lost_hours, last.extra))
    if best := advice.option(advice.best_extra):
        choices.append(("cheapest", best.lost_hours, best.extra))
    if (staff := advice.staff) and staff.lost_hours is not None:
        choices.append(("staff_invalid" if staff.breaches else "staff", staff.lost_hours, staff.extra))
    rows = []
    for name, lost, extra in choices:
        compared = hours is not None and name not in ("this", "staff_invalid")
        more = cost_difference(outcome, (lost, extra), (hours or Fraction(), 0)) if compared else None
        rows.append([msg(f"choice.{name}"), extra, lost, money(outcome, lost, extra), more])
    differ = len({choice[1:] for choice in choices}) > 1
    return table("choice extra lost_hours total_cost more_than_plan", rows if differ else [])


def shown_options(outcome: Outcome, most: int) -> list[Option]:
    options = {option.extra: option for option in outcome.advice.options}
    return [options[extra] for extra in evenly(list(options), most, keep={outcome.advice.best_extra})]


def options(outcome: Outcome, most: int, *, brief: bool = False) -> Table:
    problem, best = outcome.problem, outcome.advice.best_extra
    shown = shown_options(outcome, most)
    rows = []
    for option in shown:
        needed = option.needed[0][0] if option.needed else None
        price = problem.spare_price
        parts = [
            money(outcome, option.lost_hours, 0),
            None if price is None else Money(exact(price) * option.extra, problem.currency),
        ]
        rows.append(
            [
                option.extra,
                option.lost_hours,
                *([None, None] if brief and best is not None else parts),
                None if best is None else money(outcome, option.lost_hours, option.extra),
                needed,
                order_month(outcome, needed) if needed and problem.purchase_lead_time else None,
                msg("choice.is_cheapest") if option.extra == best else None,
            ]
        )
    marked = [at for at, option in enumerate(shown) if option.extra == best]
    return table("extra lost_hours lost_cost spares_cost total_cost first_needed first_order remark", rows, marked)


def orders(outcome: Outcome, most: int) -> Table:
    """For each option: when each of its spares is needed, and when to order it."""
    rows: list[list[object]] = []
    marked = []
    for option in shown_options(outcome, most):
        bought = 0
        for month, count in option.needed:
            if option.extra == outcome.advice.best_extra:
                marked.append(len(rows))
            which = str(bought + 1) if count == 1 else f"{bought + 1}–{bought + count}"
            rows.append([option.extra, which, count, month, order_month(outcome, month)])
            bought += count
    return table("extra which_spares items needed order_by", rows, marked)


def modules(report: Report) -> Table:
    """The roll-up of a workbook with several modules, those without a plan first."""
    outcomes = sorted(report.outcomes, key=lambda outcome: outcome.plan.status != "infeasible")
    rows = []
    for outcome in outcomes:
        hours, buy = outcome.plan.lost_hours, recommended(outcome)
        rows.append(
            [
                outcome.problem.module,
                msg(f"status.{outcome.plan.status}"),
                hours,
                None if hours is None else money(outcome, hours, 0),
                buy.extra if buy else None,
                next(iter(outcome.plan.sends), None),
            ]
        )
    marked = [at for at, outcome in enumerate(outcomes) if outcome.plan.status == "infeasible"]
    return table("module result lost_hours lost_cost to_buy next_send", rows, marked)


def inputs(outcome: Outcome) -> Table:
    """The inputs as they were understood, and where each came from."""
    return table("input value read_from", list(_inputs(outcome)))


def _inputs(outcome: Outcome) -> Iterator[list[object]]:
    problem, sources = outcome.problem, outcome.sources
    for name in SETTINGS:
        setting = sources.settings.get(name)
        if setting and setting.value is not None and name not in ("title", "organisation", "currency"):
            value = getattr(problem, name)
            is_money = name in ("cost_per_lost_hour", "spare_price")
            source = str(setting.place) if setting.place else msg("input.set")
            yield [label_for(name), Money(value, problem.currency) if is_money else value, source]
    if sources.engines:
        yield [msg("input.serials"), len(sources.engines), str(sources.engines[0].place("serial"))]
    for name, counts in sources.counts.items():
        months = sorted((month, count) for month, (count, _) in counts.items() if count or name == "send_limit")
        if months and not (name == "due" and sources.engines):
            value = counted(months, 3)
            if len(months) > 3 and name != "send_limit":
                value = msg("input.between", count=sum(n for _, n in months), first=months[0][0], last=months[-1][0])
            yield [label_for(name), value, str(counts[months[0][0]][1])]
