"""A joint plan as JSON, which is also what a run keeps of it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..advice.depot import Figures, Lever
from ..planning.force import Force
from ..solving.sharing import Load
from .as_json import number


def joint_json(force: Force | None, sources: Sequence[str], currency: str | None = None) -> dict[str, Any]:
    """`force` is None if no workbook could be read. `sources` names its units. `currency` is that of lost hours."""
    if not force:
        return {"figures": None, "gap": None, "modules": 0, "currency": None, "load": None, "levers": [], "loans": []}
    joint, owners = force.joint, force.owners
    return {
        "figures": joint.figures and _figures(joint.figures),
        "gap": joint.gap,
        "modules": len(owners),
        "currency": currency,
        "load": joint.load and _load(joint.load),
        "cause": joint.cause,
        "levers": list(map(_lever, joint.levers)),
        "loans": [
            {
                "module": owners[loan.lender][1],
                "lender": sources[owners[loan.lender][0]],
                "borrower": sources[owners[loan.borrower][0]],
                "first": str(loan.first),
                "last": str(loan.last),
                "count": loan.items,
            }
            for loan in joint.loans
        ],
    }


def _figures(figures: Figures) -> dict[str, Any]:
    return figures._asdict() | {"lost_hours": number(figures.lost_hours), "lost_cost": number(figures.lost_cost)}


def _load(load: Load) -> dict[str, Any]:
    return {
        "first_month": str(load.first_month),
        "sent": load.sent,
        "send_limits": load.send_limits,
        "in_shop": load.in_shop,
        "capacity": load.capacity,
        "years": [
            {"year": year.year, "start": str(year.start), "spent": number(year.spent), "budget": number(year.budget)}
            for year in load.years
        ],
        "currency": load.currency,
    }


def _lever(lever: Lever) -> dict[str, Any]:
    figures = lever.figures and _figures(lever.figures)
    change = {"change": lever.name, "value": number(lever.value), "year": lever.year, "step": lever.step}
    return change | {"cures": lever.cures, "figures": figures}
