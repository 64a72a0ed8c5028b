"""Modules that share a depot: the joint plan, what it uses, and each unit's share of it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from ..advice.depot import Cause, Figures, Lever, cures, figures_of, levers
from ..data.findings import Finding
from ..data.fleet import Depot, Fleet
from ..data.month import Month
from ..data.plan import Plan
from ..data.quantities import exact
from ..defaults import TIME_LIMIT
from ..solving.frame import Rest
from ..solving.model import Aim, Earlier
from ..solving.pooling import Loan, Pool
from ..solving.sharing import Load
from ..solving.solver import Solver
from .solve import Solved, SolverName, apart


class Lent(NamedTuple):
    """A loan as one of its two units sees it."""

    other: int
    """The other unit's position among the units."""
    is_borrowed: bool
    first: Month
    last: Month
    items: int
    name: str = ""
    """The other unit's, if the caller gave names."""


class Share(NamedTuple):
    """One module's part of a joint plan. It can be sent to another process."""

    plan: Plan
    rest: Rest
    full: tuple[Month, ...] = ()
    """The months, from its own first, in which a depot could take no more."""
    spent_years: tuple[int, ...] = ()
    """The fiscal years whose budget would not pay for one more of its overhauls."""
    loans: tuple[Lent, ...] = ()
    doubts: tuple[Finding, ...] = ()
    reasons: tuple[tuple[Month, str], ...] = ()
    """For each of the `full` months, why."""
    cures: tuple[Lever, ...] = ()
    """With no joint plan: each change to one shared limit that would give one."""
    currency: str | None = None
    """Of the budget."""


class Joint(NamedTuple):
    """What joined modules do together."""

    depot: Depot
    load: Load | None
    """None if there is neither a plan nor a fallback. So is `figures`."""
    figures: Figures | None
    gap: float | None
    loans: list[Loan]
    levers: list[Lever]
    cause: Cause | None = None
    """Why there is only a fallback."""


class Force(NamedTuple):
    """A run's units, planned together."""

    shares: list[tuple[Share, ...]]
    """By unit, one for each of its modules."""
    owners: list[tuple[int, str | None]]
    """The unit and the module's name, for each position that a loan can name."""
    joint: Joint


def plan_force(
    units: Sequence[Fleet],
    depot: Depot,
    *,
    solver: SolverName = None,
    time_limit: float = TIME_LIMIT,
    names: Sequence[str] = (),
    earlier: Sequence[Mapping[Aim, Earlier]] = (),
) -> Force:
    """The depot must have a rule. Raises `InputError` if the units do not fit it, or `SolverError`.

    Of equally good schedules, those nearest to `earlier` are taken. It has an entry for each module.
    """
    fleet = Fleet(units, depot)
    (joined,) = apart(fleet)
    first = Solver(solver, time_limit)
    solved = Solved(joined._replace(earlier=earlier), first)
    solved.joined = joined  # a lever needs only its figures
    owners = [(number, problem.module) for number, unit in enumerate(units) for problem in unit.problems]
    joint = joint_of(solved, 0.9, solved.solver.seconds_left - first.seconds_left)
    shares = shares_of(solved, fleet, joint, [unit for unit, _ in owners], names)
    by_unit: list[list[Share]] = [[] for _ in units]
    for (unit, _), share in zip(owners, shares, strict=True):
        by_unit[unit].append(share)
    return Force([tuple(shares) for shares in by_unit], owners, joint)


def joint_of(solved: Solved, part: float = 1.0, seconds: float = 0) -> Joint:
    """The levers get that `part` of the time that is left. `seconds` is what the plan took."""
    joined, plans = solved.joined, solved.plans
    figures = figures_of([frame.problem for frame in joined.frames], plans)
    if not solved.sharing:
        return Joint(joined.depots[0][0], None, None, None, [], [])
    schedules, load = [plan.schedule or plan for plan in plans], solved.sharing.loads()[0]
    loans = [
        loan for members in joined.pools() if len(members) > 1 for loan in Pool(joined, members, schedules).loans()
    ]
    solver = solved.solver.share(part)
    cause, known = cures(joined, load, solver.share(0.5)) if plans[0].status == "infeasible" else (None, [])
    tried = list(levers(joined, load, solver, seconds, known))
    return Joint(joined.depots[0][0], load, figures, plans[0].gap, loans, tried, cause)


def shares_of(
    solved: Solved, fleet: Fleet, joint: Joint, units: Sequence[int], names: Sequence[str] = ()
) -> list[Share]:
    """`units` has the unit of each module."""
    ways, currency = tuple(lever for lever in joint.levers if lever.cures), joint.load and joint.load.currency
    shares = [Share(*pair, cures=ways, currency=currency) for pair in zip(solved.plans, solved.rests, strict=True)]
    for (_, members), load in zip(solved.joined.depots, solved.sharing.loads() if solved.sharing else (), strict=False):
        full = load.reasons
        for member in members:
            problem, share = solved.joined.frames[member].problem, shares[member]
            cost = exact(problem.overhaul_cost or 0)
            years = (year for year in load.years if year.budget is not None and problem.first_month - year.start < 12)
            spent = {year.year for year in years if (year.budget or Fraction()) - year.spent < cost}
            reasons = dict(share.reasons) | {month: why for month, why in full.items() if month >= problem.first_month}
            shares[member] = share._replace(
                full=tuple(sorted(reasons)),
                reasons=tuple(sorted(reasons.items())),
                spent_years=tuple(sorted({*share.spent_years, *spent})),
            )
    for member, doubt in fleet.doubts():
        shares[member] = shares[member]._replace(doubts=(*shares[member].doubts, doubt))
    for loan in joint.loans:
        for member, other in ((loan.lender, loan.borrower), (loan.borrower, loan.lender)):
            name = names[units[other]] if names else ""
            lent = Lent(units[other], member == loan.borrower, loan.first, loan.last, loan.items, name)
            shares[member] = shares[member]._replace(loans=(*shares[member].loans, lent))
    return shares
