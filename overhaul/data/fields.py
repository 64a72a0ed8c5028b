"""A module's inputs as they are given, with a keyword for each label of the workbook."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from datetime import date

from .month import Month
from .quantities import Number, Status


@dataclass(frozen=True)
class Engine:
    """One serial. It falls due at the earliest limit given.

    Readings are as of the start of the first month, unless `readings_as_of` says otherwise. An engine that is not on
    an aircraft is one of the problem's `spares`, `returns` or `awaiting_shop`, which it names and does not add to.
    """

    serial: str
    _: KW_ONLY
    hours_since_overhaul: Number | None = None
    hours_remaining: Number | None = None
    cycles_remaining: Number | None = None
    cycles_per_month: Number | None = None
    due_month: Month | None = None
    hours_per_month: Number | None = None
    aircraft: str | None = None
    send_month: Month | None = None
    status: Status = "installed"
    back_month: Month | None = None
    overhaul_interval: Number | None = None
    readings_as_of: date | None = None
    approved_month: Month | None = None


@dataclass(frozen=True, kw_only=True, init=False, repr=False, eq=False)  # only `Problem` needs them, and they are slow
class Fields:
    """The keywords of `Problem`."""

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
    cycles_per_month: Number | None = None
    readings_as_of: date | None = None
    max_wait: int = 0
    awaiting_shop: int = 0
    leases: Mapping[Month, int] = field(default_factory=dict)
    lease_per_month: Number | None = None
    leases_available: int | None = None
    shortest_lease: int = 1
    flying: Mapping[Month, Number] = field(default_factory=dict)
    turnaround_margin: int = 0
    late_overhauls: Number | None = None
    longest_delay: int = 1
    past_overhauls: Sequence[tuple[date, date]] = ()
    """The day on which each was sent, and the day on which it came back."""
    overhaul_cost: Number | None = None
    frozen_months: int = 0
    approved_sends: Mapping[Month, int] = field(default_factory=dict)
    spares_owed: int = 0
    must_send: Mapping[Month, int] = field(default_factory=dict)
    margin_held: Mapping[Month, int] = field(default_factory=dict)
