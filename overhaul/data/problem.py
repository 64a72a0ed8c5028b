"""The problem: what falls due, what there is to cover it, and the rules."""

from __future__ import annotations

from dataclasses import dataclass

from .findings import InputError
from .lots import Dues
from .validation import conflicts, faulty_rows
from .values import Checked


@dataclass(frozen=True, kw_only=True)
class Problem(Dues, Checked):
    """One module's problem, in the workbook's words. Raises `InputError`, naming every fault, if it makes no sense.

    What falls due is given either by month (`due`) or by serial (`engines`).
    """

    def __post_init__(self) -> None:
        object.__setattr__(self, "engines", tuple(self.engines))
        object.__setattr__(self, "past_overhauls", tuple(self.past_overhauls))
        if faults := [*self.faulty_values(), *faulty_rows(self)]:
            raise InputError(faults)
        self.settle_values()
        if faults := list(conflicts(self)):
            raise InputError(faults)
