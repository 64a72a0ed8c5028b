"""What safety costs: plans with more reserve or margin."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ..data.plan import Risk, Safer
from ..data.quantities import MAX_ITEMS, MAX_MONTHS
from ..solving.frame import Frame
from ..solving.solver import Solver
from .chances import Exposure, risk_of
from .whatif import the_plan

_MORE_RESERVE, _MORE_MARGIN = 3, 2
_DIGITS = 9  # beyond which two expected waits are the same


def tried(frame: Frame, own: Frame, others: Sequence[Exposure], risk: Risk, solver: Solver) -> Iterator[Safer]:
    """`frame` holds what its depot leaves for the module, and `own` does not."""
    problem, reserves = frame.problem, min(_MORE_RESERVE, MAX_ITEMS - frame.problem.reserve)
    margins = min(_MORE_MARGIN, problem.longest_delay) if problem.late_overhauls else 1
    for margin in range(frame.margin, min(frame.margin + margins, MAX_MONTHS) + 1):
        for more in range(margin == frame.margin, reserves + 1):
            plan = the_plan(frame._replace(held=[held + more for held in frame.held], margin=margin), solver)
            if plan is None:
                reserves = more - 1  # with more margin there is none either
                break
            safer = risk_of(Exposure.of(own, plan.flow), others, len(risk.chances))
            yield Safer(problem.reserve + more, margin, plan.lost_hours, safer.chance, safer.waiting)


def unbeaten(plans: Sequence[Safer], risk: Risk) -> tuple[Safer, ...]:
    """Those with less waiting than the plan has, and than any that loses no more hours. The fewest hours first."""
    kept, least = [], round(risk.waiting, _DIGITS)
    for plan in sorted(plans, key=lambda one: (one.lost_hours, round(one.waiting, _DIGITS), one.reserve + one.margin)):
        if (waiting := round(plan.waiting, _DIGITS)) < least:
            kept.append(plan)
            least = waiting
    return tuple(kept)
