"""The examples' numbers. The T-59 fleet is that of Joo and Shin; its lease and the other examples are made up."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import replace

from overhaul.data.fields import Engine
from overhaul.data.fleet import Depot, Fleet
from overhaul.data.month import Month
from overhaul.data.problem import Problem
from overhaul.wording import Voice

_FIRST = Month(2028, 1)


def _from(month: Month, counts: Sequence[int]) -> dict[Month, int]:
    return {month + at: count for at, count in enumerate(counts)}


def _t59(spares: int) -> Problem:
    return Problem(
        first_month=Month(1995, 12),
        spares=spares,
        turnaround=4,
        hours_per_month=30,
        due=_from(Month(1996, 9), [2, 1, 1, 4, 1, 2, 2, 3]),
        purchases={Month(1996, 7): 1},
        overhaul_interval=1200,
        cost_per_lost_hour=511_111,
        spare_price=375_000_000,
        currency="KRW",
    )


def _short() -> Problem:
    return replace(
        _t59(2), shop_capacity=5, max_wait=2, purchase_lead_time=6, lease_per_month=20_000_000, shortest_lease=3
    )


def _staff_plan() -> Problem:
    return Problem(
        first_month=_FIRST,
        spares=6,
        turnaround=4,
        hours_per_month=40,
        due=_from(_FIRST + 10, [1, 2, 3, 4, 4, 3, 2, 1]),
        reserve=1,
        cost_per_lost_hour=900_000,
        spare_price=400_000_000,
        currency="KRW",
        purchase_lead_time=6,
        unscheduled_removals_per_year=1.5,
        staff_sends=_from(_FIRST + 6, [2] * 10),
        staff_purchases={_FIRST + 8: 3},
    )


def _programme() -> Problem:
    """An exercise in spring, and a monsoon in summer."""
    hours = [215, 260, 290, 305, 330, 345, 380, 400, 410, 450, 480, 530]
    engines = [Engine(f"E-{at:03}", hours_remaining=left, aircraft=f"{at:03}") for at, left in enumerate(hours, 1)]
    year = _from(_FIRST + 3, [150, 150, 100, 50, 40])
    return Problem(
        first_month=_FIRST,
        spares=5,
        turnaround=4,
        hours_per_month=30,
        engines=engines,
        flying={month + later: percent for later in (0, 12) for month, percent in year.items()},
        late_overhauls=10,
        longest_delay=2,
        unscheduled_removals_per_year=0.5,
    )


def _engines(start: int, hours: Sequence[int]) -> list[Engine]:
    rates = [30, 30, 25, 30, 35, 25, 30, 35, 30, 25]
    return [
        Engine(f"{start + 3 * at:05}", aircraft=f"{at + 1:03}", hours_per_month=rate, hours_remaining=left)
        for at, (rate, left) in enumerate(zip(rates, hours, strict=True))
    ]


def _fleet(voice: Voice) -> Fleet:
    fans = _engines(411, [130, 250, 215, 280, 340, 260, 310, 390, 350, 330])
    cores = _engines(902, [310, 370, 330, 420, 500, 400, 480, 600, 540, 470])
    fans[0] = replace(fans[0], send_month=_FIRST + 1)
    fans[9] = replace(fans[9], due_month=_FIRST + 11)
    cores[7] = replace(cores[7], cycles_remaining=640, cycles_per_month=45)
    fan = Problem(
        module=voice.say("example.fan"),
        first_month=_FIRST,
        spares=3,
        turnaround=3,
        engines=fans,
        send_limit=2,
        send_limit_by_month={_FIRST + 7: 0},
        cost_per_lost_hour=400,
        spare_price=90_000,
        currency="USD",
        purchase_lead_time=4,
    )
    core = replace(
        fan, module=voice.say("example.core"), engines=cores, turnaround=5, shop_capacity=4, spare_price=320_000
    )
    return Fleet([fan, core])


FLEETS: dict[str, Callable[[Voice], Fleet]] = {
    "t59": lambda _: Fleet([_t59(5)]),
    "t59-text": lambda _: Fleet([_t59(4)]),
    "staff-plan": lambda _: Fleet([_staff_plan()]),
    "fleet": _fleet,
    "short": lambda _: Fleet([_short()]),
    "programme": lambda _: Fleet([_programme()]),
}
DEPOT = Depot(shared_send_limit=6, shared_shop_capacity=20)
