"""Plan engine overhauls so that the fewest flying hours are wasted.

The names in `__all__`, here and in `overhaul.converter`, are the whole public interface.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .data.fields import Engine
    from .data.findings import InputError, SolverError
    from .data.month import Month
    from .data.plan import Move, Plan
    from .data.problem import Problem
    from .solving.solve import solve

__version__ = "1.0.0"
__all__ = ["Engine", "InputError", "Month", "Move", "Plan", "Problem", "SolverError", "solve"]

_HOMES = {
    "Engine": "data.fields",
    "InputError": "data.findings",
    "Month": "data.month",
    "Move": "data.plan",
    "Plan": "data.plan",
    "Problem": "data.problem",
    "SolverError": "data.findings",
    "solve": "solving.solve",
}

if not TYPE_CHECKING:

    def __getattr__(name):
        # Loaded on first use, so that `--help` and a re-run with nothing to do start at once.
        if name not in _HOMES:
            raise AttributeError(f"module 'overhaul' has no attribute {name!r}")
        return getattr(import_module(f".{_HOMES[name]}", __name__), name)
