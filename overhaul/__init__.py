"""Plan engine overhauls so that the fewest flying hours are wasted.

The names in `__all__`, here and in `overhaul.converter`, are the whole public interface.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .data.fields import Engine
    from .data.findings import InputError, SolverError
    from .data.fleet import Depot, Fleet
    from .data.month import Month
    from .data.plan import Fallback, Move, Plan, Recommended, Schedule
    from .data.problem import Problem
    from .planning.rolling import next_month
    from .planning.solve import solve, solve_fleet

__version__ = "1.0.0"
__all__ = [
    "Depot",
    "Engine",
    "Fallback",
    "Fleet",
    "InputError",
    "Month",
    "Move",
    "Plan",
    "Problem",
    "Recommended",
    "Schedule",
    "SolverError",
    "next_month",
    "solve",
    "solve_fleet",
]

_HOMES = {
    "Depot": "data.fleet",
    "Engine": "data.fields",
    "Fallback": "data.plan",
    "Fleet": "data.fleet",
    "InputError": "data.findings",
    "Month": "data.month",
    "Move": "data.plan",
    "Plan": "data.plan",
    "Problem": "data.problem",
    "Recommended": "data.plan",
    "Schedule": "data.plan",
    "SolverError": "data.findings",
    "next_month": "planning.rolling",
    "solve": "planning.solve",
    "solve_fleet": "planning.solve",
}

if not TYPE_CHECKING:

    def __getattr__(name):
        # Loaded on first use, so that `--help` and a re-run with nothing to do start at once.
        if name not in _HOMES:
            raise AttributeError(f"module 'overhaul' has no attribute {name!r}")
        return getattr(import_module(f".{_HOMES[name]}", __name__), name)
