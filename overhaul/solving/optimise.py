"""One model, solved for its objectives: exactly, or with similar flying rates as one where there are too many."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from ..data.findings import OutOfTime
from .frame import Frame, merged
from .in_order import least_in_order
from .model import Aim, Joined, Model
from .objectives import distance
from .rules import model_of
from .solver import Solver
from .totals import Total

Objectives = Callable[[Model], Sequence[Total]]

# Sizes are in running totals: one for each rate and month.
_ALWAYS_EXACT = 12_000
_MOST_EXACT, _EXACT_A_SECOND = 120_000, 3000  # PuLP and CBC together take about 6 kB for each
_MOST_ROUGH, _ROUGH_A_SECOND = 12_000, 1000
_FEWEST_CLASSES = 12


class Found(NamedTuple):
    model: Model
    values: list[int]
    objectives: Sequence[Total]
    proved: int
    """How many of the objectives, from the first on, are proved least for this model."""
    bound: float
    is_exact: bool
    """False if rates were taken together, so that its hours are only a bound."""

    def proves(self, count: int) -> bool:
        return self.is_exact and self.proved >= count

    def floor(self, number: int) -> float:
        """The least that this objective can be."""
        if number < self.proved:
            return float(self.objectives[number].value(self.values))
        return self.bound if number == self.proved else 0.0


def exactly(
    joined: Joined,
    aim: Aim,
    objectives: Objectives,
    solver: Solver,
    waits: Sequence[int] | None = None,
) -> Found | None:
    """None if there is no solution. Raises `OutOfTime` at once if the model is too large for the time that is left."""
    solver.check_time()
    if _classes(joined, max(_ALWAYS_EXACT, min(_MOST_EXACT, _EXACT_A_SECOND * solver.seconds_left))):
        raise solver.out_of_time()
    model = model_of(joined, aim, waits)
    totals = objectives(model)
    if len(joined.frames) > 1:
        solver = solver.for_shape("depot")
    elif aim == "plan" and joined.frames[0].repeats:
        solver = solver.for_shape("second_overhauls")
    least = least_in_order(model.program, totals, solver, distance(model, joined.earlier))
    return least and Found(model, least.values, totals, least.proved, least.bound, True)


def attempts(
    joined: Joined,
    aim: Aim,
    objectives: Objectives,
    solver: Solver,
    waits: Sequence[int] | None = None,
) -> Iterator[Found]:
    """A good answer first, and then the exact one if there is time. None at all if there is no solution."""
    if not _classes(joined, _ALWAYS_EXACT):
        yield from filter(None, [exactly(joined, aim, objectives, solver, waits)])
        return
    classes = _classes(joined, min(_MOST_ROUGH, _ROUGH_A_SECOND * solver.seconds_left))
    model = model_of(joined._replace(frames=[_roughly(frame, classes) for frame in joined.frames]), aim, waits)
    totals = objectives(model)
    if least := least_in_order(model.program, totals, solver):
        yield Found(model, least.values, totals, least.proved, least.bound, False)
        try:
            yield from filter(None, [exactly(joined, aim, objectives, solver, waits)])
        except OutOfTime:
            return


def _classes(joined: Joined, size: float) -> int:
    """How many rates a module may keep apart in a model of that size. 0 if it can keep all."""
    frames = joined.frames
    if sum(len(frame.groups) * frame.months for frame in frames) <= size:
        return 0
    classes = max(_FEWEST_CLASSES, int(size / sum(frame.months for frame in frames)))
    return classes if any(len(frame.groups) > classes for frame in frames) else 0


def _roughly(frame: Frame, classes: int) -> Frame:
    """Each class spans the same ratio of rates, which bounds what taking them together can cost."""
    if len(frame.groups) <= classes:
        return frame
    logarithms = [math.log(group.rate) for group in frame.groups]
    width = (logarithms[-1] - logarithms[0]) / classes or 1
    numbers = [min(classes - 1, int((one - logarithms[0]) / width)) for one in logarithms]
    return frame._replace(groups=merged(frame, numbers))
