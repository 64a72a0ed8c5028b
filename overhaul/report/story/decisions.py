"""The second line: what must be decided, and by when. Then what else bears on it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from datetime import date
from fractions import Fraction
from typing import NamedTuple

from ...advice.remedies import Remedy
from ...data.inputs import label_for
from ...data.month import Month
from ...data.plan import Recommended, Schedule
from ...planning.report import Outcome, Report
from ...wording import Message, Money, msg
from ..easing import Easing
from ..phrases import counted, sentences, some
from .buying import money, order_day, other_schedule, purchase, spending
from .risks import is_risky
from .sharing import loan_told, loans_of

_APPROVAL, _SPENDING, _SHORTAGE, _SAFETY = 1, 2, 3, 4


class Decision(NamedTuple):
    by: date | None
    """None if there is nothing to decide."""
    what: Message
    weight: int = 0
    """Of several modules, the weightiest is told first."""

    @property
    def line(self) -> Message:
        return msg("decide.by", day=self.by, what=self.what) if self.by else self.what


def decision_line(report: Report) -> Message:
    """Of several modules it tells the most pressing; the table of modules has each one's day."""
    each = [(decision(outcome), outcome.problem.module) for outcome in report.outcomes]
    first, module = min(each, key=lambda pair: (-pair[0].weight, pair[0].by or date.max))
    if first.by is None or len(each) == 1:
        return first.line
    if first.weight == _APPROVAL:
        return first._replace(what=msg("decide.plan")).line
    line = msg("decide.for_module", day=first.by, module=module, what=first.what)
    others = [(one.by, name) for one, name in each if one.by and one.weight > _APPROVAL and name != module]
    if not others:
        return line
    return sentences(line, msg("decide.others", modules=some([name for _, name in others]), day=min(others)[0]))


def decision(outcome: Outcome) -> Decision:
    """With the loans that its plan counts on."""
    own, loans = _own_decision(outcome), loans_of(outcome)
    if not loans or outcome.plan.status == "infeasible" or own.weight > _APPROVAL:
        return own
    loan, day = loan_told(outcome, loans[0], "start"), loans[0].first.first_day()
    more = msg("decide.more_loans", count=len(loans) - 1) if loans[1:] else None
    if not own.by:
        return Decision(day, sentences(msg("decide.loan", loan=loan), more), _SPENDING)
    return Decision(min(own.by, day), sentences(own.what, msg("decide.loan_too", loan=loan), more), _SPENDING)


def _own_decision(outcome: Outcome) -> Decision:
    plan, best = outcome.plan, other_schedule(outcome)
    if plan.status == "infeasible":
        return _way_out(outcome, best)
    if outcome.advice.overruns:  # planning those removals may change any month, and what is worth buying
        return Decision(outcome.problem.first_month.first_day(), msg("decide.overrun"), _SAFETY)
    if best and (spend := spending(outcome, best, by := _deadline(outcome, best))):
        cost = money(outcome, plan.lost_hours or Fraction(), 0)
        saving = Fraction(float(cost.amount)) - best.cost if cost else 0
        why = msg("decide.saves", saving=Money(saving, outcome.problem.currency))
        if outcome.sharing or saving <= 0:
            why = msg("decide.for_all" if outcome.sharing else "decide.cheapest")
        return Decision(by, msg("decide.spend", spend=spend, why=why), _SPENDING)
    approval = _approval(outcome)
    if is_risky(outcome) and plan.safer and not plan.changes:  # a safer plan may differ from the very first month
        what = sentences(approval.what if approval.by else msg("decide.plan"), msg("decide.weigh_risk"))
        return Decision(outcome.problem.first_month.first_day(), what, _APPROVAL)
    if approval.by and not plan.changes and plan.status == "optimal" and outcome.advice.complete:
        return approval._replace(what=sentences(approval.what, msg("decide.no_purchase")))
    return approval


def _approval(outcome: Outcome) -> Decision:
    plan, problem = outcome.plan, outcome.problem
    approved = {lot.serial for lot in problem.lots if lot.approved is not None}
    if plan.changes and plan.changes.list:
        month = min(month for change in plan.changes.list for month in (change.was, change.now) if month)
        what = msg("decide.changes", count=len(plan.changes.list))
        return Decision(max(month, problem.first_month).first_day(), what, _APPROVAL)
    is_new = (move for move in plan.moves if not plan.changes or (approved and move.serial not in approved | {None}))
    if early := [move for move in is_new if move.months_early]:
        what = msg("decide.early", most=max(move.months_early for move in early))
        return Decision(min(move.remove for move in early).first_day(), what, _APPROVAL)
    return Decision(None, msg("decide.stands" if plan.changes else "decide.nothing"))


def _deadline(outcome: Outcome, best: Recommended) -> date:
    """The first order, the first early removal still to approve, or the month in which the two schedules part."""
    days = [order_day(outcome, month) for month, _ in best.needed[:1]] + [month.first_day() for month in best.leases]
    ours, theirs = _steps(outcome.plan.schedule or outcome.plan), _steps(best)
    days += [month.first_day() for month, *_ in (ours - theirs) + (theirs - ours)]
    days += [move.remove.first_day() for move in best.moves if move.months_early and not outcome.problem.has_approved]
    return min(days, default=outcome.problem.first_month.first_day())


def _steps(schedule: Schedule) -> Counter[tuple[Month, str | None]]:
    steps: Counter[tuple[Month, str | None]] = Counter()
    for move in schedule.moves:
        steps[move.remove, move.serial] += move.count
    steps.update({(month, ""): count for month, count in schedule.inductions.items()})
    return steps


def _way_out(outcome: Outcome, best: Recommended | None) -> Decision:
    """A way out with no schedule of its own may change the very first month, so that is its day."""
    advice, start = outcome.advice, outcome.problem.first_month.first_day()
    if best and (spend := spending(outcome, best, by := _deadline(outcome, best))):
        why = msg(
            "decide.cures" if best.proved else "decide.cures_unproved", cost=Money(best.cost, outcome.problem.currency)
        )
        return Decision(by, msg("decide.spend", spend=spend, why=why), _SHORTAGE)
    if cures := _cures(outcome):
        easing, then = cures[0]
        what = msg("decide.spend", spend=easing.order, why=then)
    elif (fewest := advice.option(advice.fewest_extra)) and fewest.extra:
        why = msg("decide.then_flying", hours=fewest.lost_hours)
        what = msg("decide.spend", spend=purchase(outcome, fewest.needed, fewest.extra, start), why=why)
    elif outcome.sharing and (best or advice.fewest_extra == 0):
        return Decision(start, msg("decide.elsewhere"), _SPENDING)
    elif advice.remedies:
        remedy = advice.remedies[0]
        change = msg(f"remedy.{remedy.change}", value=remedy.value)
        what = msg("decide.spend", spend=change, why=msg("decide.then_flying", hours=remedy.lost_hours))
    elif advice.with_purchases:
        remedy, extra = advice.with_purchases[0]
        why = msg("decide.then_flying", hours=remedy.lost_hours)
        what = msg("decide.spend", spend=_with_purchase(remedy, extra), why=why)
    else:
        what = msg("decide.several" if advice.complete else "decide.unknown")
    return Decision(start, what, _SHORTAGE)


def _cures(outcome: Outcome) -> list[tuple[Easing, Message]]:
    """Each change to a shared limit that would give a joint plan, and that it would."""
    if not outcome.sharing:
        return []
    share = outcome.sharing.share
    return [
        (
            Easing.of(lever, share.currency),
            msg("ease.then_hours", hours=lever.figures.lost_hours) if lever.figures else msg("ease.then"),
        )
        for lever in share.cures
    ]


def _with_purchase(remedy: Remedy, extra: int) -> Message:
    return msg("remedy.with_purchase", change=msg(f"remedy.{remedy.change}", value=remedy.value), count=extra)


def besides(outcome: Outcome) -> Iterator[Message]:
    """With a plan, what the table of choices cannot say of buying. With none, each other change that would give one."""
    plan, advice = outcome.plan, outcome.advice
    if plan.lost_hours is None:
        told = decision(outcome).what.args.get("spend")
        yield from (msg("ease.too", change=one.order, then=then) for one, then in _cures(outcome) if one.order != told)
        for remedy in advice.remedies:
            if (change := msg(f"remedy.{remedy.change}", value=remedy.value)) != told:
                yield msg("remedy.any", change=change, hours=remedy.lost_hours)
        for remedy, extra in advice.with_purchases:
            if (change := _with_purchase(remedy, extra)) != told:
                yield msg("remedy.any", change=change, hours=remedy.lost_hours)
    elif plan.lost_hours and not (advice.complete and plan.status == "optimal"):
        yield msg("decide.others_unknown" if other_schedule(outcome) else "decide.buy_unknown")
    elif plan.lost_hours and len(advice.options) < 2 and not other_schedule(outcome):
        yield msg("decide.buy_none")


def one_more_spare(outcome: Outcome) -> Iterator[Message]:
    """Why it does not pay, where that is proved."""
    hours, one = outcome.plan.lost_hours, outcome.advice.option(1)
    if hours and one and outcome.advice.best_extra == 0 and (saved := hours - one.lost_hours) > 0:
        yield msg("decide.not_worth", hours=saved, worth=money(outcome, saved, 0), price=money(outcome, Fraction(), 1))


def shortage(outcome: Outcome) -> Iterator[Message]:
    """Why there is no plan, and which aircraft wait."""
    plan, advice = outcome.plan, outcome.advice
    if plan.status != "infeasible":
        return
    if plan.fallback and (which := list(dict.fromkeys(one for short in plan.fallback.short for one in short.which))):
        tails = {engine.aircraft for engine in outcome.problem.engines}
        if aircraft := [one for one in which if one in tails]:
            yield msg("short.aircraft", which=some(aircraft, 12), count=len(aircraft))
        if serials := [one for one in which if one not in tails]:
            yield msg("short.serials", which=some(serials, 12))
    yield from (msg("short.shared", limit=change.limit) for change, _ in _cures(outcome)[:1])
    if not plan.fallback and plan.shortages:
        yield msg("short.months", months=counted(plan.shortages, 12))
    if advice.fewest is not None and advice.fewest > outcome.problem.spares:
        yield msg("short.fewest", fewest=advice.fewest, spares=outcome.problem.spares)
        if advice.fewest_extra is None and advice.complete and outcome.problem.purchase_lead_time:
            yield msg("short.lead_time", months=outcome.problem.purchase_lead_time)
    elif advice.fewest is None and advice.complete:
        yield msg("short.not_own_spares" if outcome.sharing else "short.not_spares")
    for rule, value in advice.blocking_rules:
        yield msg("short.rule", rule=label_for(rule.replace("monthly_limits", "send_limit")), value=value)


def staff_faults(outcome: Outcome) -> Iterator[Message]:
    if (staff := outcome.advice.staff) and staff.breaches:
        yield msg("staff.breaks", rules=some([breach.message for breach in staff.breaches], 4))
