"""The problem: what falls due, what there is to cover it, and the rules."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from types import MappingProxyType

from .findings import InputError
from .lots import Lot, lots_of
from .month import Month
from .quantities import QUANTITIES, Number
from .validation import MONTHLY, conflicts, faulty_values


@dataclass(frozen=True)
class Engine:
    """One serial. It falls due at the earliest limit given; readings are as of the start of the first month."""

    serial: str
    hours_since_overhaul: Number | None = field(default=None, kw_only=True)
    hours_remaining: Number | None = field(default=None, kw_only=True)
    cycles_remaining: Number | None = field(default=None, kw_only=True)
    cycles_per_month: Number | None = field(default=None, kw_only=True)
    due_month: Month | None = field(default=None, kw_only=True)
    hours_per_month: Number | None = field(default=None, kw_only=True)
    aircraft: str | None = field(default=None, kw_only=True)
    send_month: Month | None = field(default=None, kw_only=True)


@dataclass(frozen=True, kw_only=True)
class Problem:
    """One module's problem, in the workbook's words. Raises `InputError`, naming every fault, if it makes no sense.

    What falls due is given either by month (`due`) or by serial (`engines`).
    """

    first_month: Month
    spares: int
    turnaround: int
    hours_per_month: Number | None = None
    due: Mapping[Month, int] = field(default_factory=dict)
    engines: Sequence[Engine] = ()
    purchases: Mapping[Month, int] = field(default_factory=dict)
    returns: Mapping[Month, int] = field(default_factory=dict)
    reserve: int = 0
    last_month: Month | None = None
    overhaul_interval: Number | None = None
    send_limit: int | None = None
    send_limit_by_month: Mapping[Month, int] = field(default_factory=dict)
    shop_capacity: int | None = None
    max_months_early: int | None = None
    cost_per_lost_hour: Number | None = None
    spare_price: Number | None = None
    currency: str | None = None
    purchase_lead_time: int = 0
    unscheduled_removals_per_year: Number | None = None
    staff_sends: Mapping[Month, int] = field(default_factory=dict)
    staff_purchases: Mapping[Month, int] = field(default_factory=dict)
    module: str | None = None

    def __post_init__(self) -> None:
        object.__setattr__(self, "engines", tuple(self.engines))
        if faults := list(faulty_values(self)):
            raise InputError(faults)
        for name, value in list(vars(self).items()):
            if name in MONTHLY:  # copied, so that the caller's later changes cannot get past the checks
                object.__setattr__(self, name, MappingProxyType({m: int(n) for m, n in value.items()}))
            elif name in QUANTITIES and QUANTITIES[name].whole and value is not None:
                object.__setattr__(self, name, int(value))
        if faults := list(conflicts(self)):
            raise InputError(faults)

    @cached_property
    def listed(self) -> tuple[Lot, ...]:
        """Everything the input lists, also past the last month."""
        return tuple(lots_of(self))

    @cached_property
    def months(self) -> int:
        if self.last_month:
            return self.last_month - self.first_month + 1
        return max((lot.due for lot in self.listed), default=0) + 1

    @cached_property
    def lots(self) -> tuple[Lot, ...]:
        """What is to be planned."""
        return tuple(lot for lot in self.listed if lot.due < self.months)
