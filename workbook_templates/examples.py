"""The examples' numbers. The two T-59 cases are those of Joo and Shin; the others are made up."""

from __future__ import annotations

from dataclasses import dataclass, field

from overhaul.data.month import Month
from overhaul.wording import Message, msg

Row = dict[str, object]


@dataclass(frozen=True)
class Example:
    settings: Row = field(default_factory=dict)
    months: list[Row] = field(default_factory=list)
    engines: list[Row] = field(default_factory=list)
    modules: list[tuple[Message, Row]] = field(default_factory=list)


def _months(first: Month, **columns: dict[int, int]) -> list[Row]:
    """Rows from counts by month, where `first` is month 1."""
    last = max(month for counts in columns.values() for month in counts)
    return [
        {"month": first + (month - 1)} | {name: counts.get(month) for name, counts in columns.items()}
        for month in range(1, last + 1)
    ]


def _t59(spares: int) -> Example:
    first = Month(1995, 12)
    settings: Row = {
        "first_month": first,
        "spares": spares,
        "turnaround": 4,
        "hours_per_month": 30,
        "overhaul_interval": 1200,
        "cost_per_lost_hour": 511_111,
        "spare_price": 375_000_000,
        "currency": "KRW",
    }
    return Example(settings, _months(first, due=dict(enumerate([2, 1, 1, 4, 1, 2, 2, 3], 10)), purchases={8: 1}))


def _staff_plan() -> Example:
    first = Month(2028, 1)
    settings: Row = {
        "first_month": first,
        "spares": 6,
        "turnaround": 4,
        "hours_per_month": 40,
        "reserve": 1,
        "cost_per_lost_hour": 900_000,
        "spare_price": 400_000_000,
        "currency": "KRW",
        "purchase_lead_time": 6,
        "unscheduled_removals_per_year": 1.5,
    }
    rows = _months(
        first,
        due=dict(enumerate([1, 2, 3, 4, 4, 3, 2, 1], 11)),
        staff_sends=dict(enumerate([2] * 10, 7)),
        staff_purchases={9: 3},
    )
    return Example(settings, rows)


def _fleet() -> Example:
    first = Month(2028, 1)
    fan, core = msg("example.fan"), msg("example.core")
    rates = [30, 30, 25, 30, 35, 25, 30, 35, 30, 25]
    fan_hours = [130, 250, 215, 280, 340, 260, 310, 390, 350, 330]
    core_hours = [310, 370, 330, 420, 500, 400, 480, 600, 540, 470]
    engines: list[Row] = [
        {"module": module, "serial": f"{start + 3 * at:05}", "aircraft": f"{at + 1:03}", "hours_per_month": rate}
        | {"hours_remaining": hours[at]}
        for module, start, hours in ((fan, 411, fan_hours), (core, 902, core_hours))
        for at, rate in enumerate(rates)
    ]
    engines[0]["send_month"] = first + 1
    engines[9]["due_month"] = first + 11
    engines[17] |= {"cycles_remaining": 640, "cycles_per_month": 45}
    settings: Row = {
        "first_month": first,
        "turnaround": 3,
        "send_limit": 2,
        "cost_per_lost_hour": 400,
        "currency": "USD",
        "purchase_lead_time": 4,
    }
    modules: list[tuple[Message, Row]] = [
        (fan, {"spares": 3, "spare_price": 90_000}),
        (core, {"spares": 3, "turnaround": 5, "shop_capacity": 4, "spare_price": 320_000}),
    ]
    return Example(settings, [{"month": first + 7, "send_limit": 0}], engines, modules)


BY_NAME = {"t59": _t59(5), "t59-text": _t59(4), "staff-plan": _staff_plan(), "fleet": _fleet()}
