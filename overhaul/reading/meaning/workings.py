"""What lists keep in place of our inputs, and from which those are worked out."""

from __future__ import annotations

from ...data.inputs import INPUTS
from ...data.quantities import MOST_HOURS, SERIAL, SETTING, Input, Kind, Where
from ...wording import Words

_BOTH: set[Where] = {SETTING, SERIAL}


def _working(name: str, kind: Kind, where: set[Where], label: tuple[str, str], use: tuple[str, str]) -> Input:
    return Input(name, kind, where, Words(*label), Words(*use), least=-MOST_HOURS if "remaining" in name else 0)


# fmt: off
WORKINGS = {row.name: row for row in (
    _working("total_hours", "hours", {SERIAL}, ("Total hours", "총 사용 시간"),
             ("Since new.", "신품 이후의 시간입니다.")),
    _working("hours_at_overhaul", "hours", {SERIAL}, ("Total hours at last overhaul", "최근 창정비 시 총 시간"),
             ("Taken from the total.", "총 사용 시간에서 뺍니다.")),
    _working("hours_due_at", "hours", {SERIAL}, ("Due at total hours", "도래 시 총 시간"),
             ("The total is taken from it.", "여기서 총 사용 시간을 뺍니다.")),
    _working("life_hours", "hours", _BOTH, ("Life limit (hours)", "수명 한계(시간)"),
             ("The total is taken from it.", "여기서 총 사용 시간을 뺍니다.")),
    _working("hours_extension", "hours", {SERIAL}, ("Extension (hours)", "연장 시간"),
             ("Added to the interval.", "창정비 주기에 더합니다.")),
    _working("hours_when_fitted", "hours", {SERIAL}, ("Hours since overhaul when fitted", "장착 시 사용 시간"),
             ("Added to the hours since fitted.", "장착 후 사용 시간에 더합니다.")),
    _working("hours_since_fitted", "hours", {SERIAL}, ("Hours since fitted", "장착 후 사용 시간"),
             ("On this aircraft.", "현재 항공기에서 사용한 시간입니다.")),
    _working("total_cycles", "cycles", {SERIAL}, ("Total cycles", "총 사이클"),
             ("Since new.", "신품 이후의 사이클입니다.")),
    _working("cycles_since_overhaul", "cycles", {SERIAL}, ("Cycles since overhaul", "창정비 후 사이클"),
             ("Taken from the interval in cycles.", "사이클 주기에서 뺍니다.")),
    _working("cycle_interval", "cycles", _BOTH, ("Overhaul interval (cycles)", "창정비 주기(사이클)"),
             ("Between overhauls.", "창정비 사이의 사이클입니다.")),
    _working("cycles_at_overhaul", "cycles", {SERIAL}, ("Total cycles at last overhaul", "최근 창정비 시 총 사이클"),
             ("Taken from the total.", "총 사이클에서 뺍니다.")),
    _working("cycles_due_at", "cycles", {SERIAL}, ("Due at total cycles", "도래 시 총 사이클"),
             ("The total is taken from it.", "여기서 총 사이클을 뺍니다.")),
    _working("life_cycles", "cycles", _BOTH, ("Life limit (cycles)", "수명 한계(사이클)"),
             ("The total is taken from it.", "여기서 총 사이클을 뺍니다.")),
    _working("cycles_extension", "cycles", {SERIAL}, ("Extension (cycles)", "연장 사이클"),
             ("Added to the interval in cycles.", "사이클 주기에 더합니다.")),
    _working("cycles_per_hour", "cycles", _BOTH, ("Cycles per hour", "시간당 사이클"),
             ("Gives the cycles per month.", "월 사이클을 계산합니다.")),
    _working("hours_per_cycle", "cycles", _BOTH, ("Hours per cycle", "사이클당 시간"),
             ("Gives the cycles per month.", "월 사이클을 계산합니다.")),
    _working("last_overhaul", "date", {SERIAL}, ("Date of last overhaul", "최근 창정비일"),
             ("The calendar interval is added to it.", "여기에 기간 주기를 더합니다.")),
    _working("calendar_interval", "months", _BOTH, ("Overhaul interval (months)", "창정비 주기(개월)"),
             ("Between overhauls, by the calendar.", "창정비 사이의 기간입니다.")),
    _working("months_remaining", "months", {SERIAL}, ("Months remaining", "잔여 개월"),
             ("From the day of the readings.", "기준일부터 남은 기간입니다.")),
    _working("horizon", "months", {SETTING}, ("Months planned", "계획 개월 수"),
             ("Gives the last month.", "종료 월을 계산합니다.")),
)}
# fmt: on

READABLE = INPUTS | WORKINGS
READ_AS = READABLE | {
    name: READABLE[like]
    for name, like in {
        "hours_used": "hours_since_overhaul",
        "hours_limit": "overhaul_interval",
        "cycles_used": "cycles_since_overhaul",
        "cycles_limit": "cycle_interval",
        "total_at_fitting": "total_hours",
        "projection": "due_month",
    }.items()
}
"""With the meanings that only the other columns can settle, each read like the input that it most often is."""
SETTINGS = {name: row for name, row in READABLE.items() if SETTING in row.where}

IN_CYCLES = {
    "hours_remaining": "cycles_remaining",
    "hours_since_overhaul": "cycles_since_overhaul",
    "overhaul_interval": "cycle_interval",
    "total_hours": "total_cycles",
    "hours_at_overhaul": "cycles_at_overhaul",
    "hours_due_at": "cycles_due_at",
    "life_hours": "life_cycles",
    "hours_extension": "cycles_extension",
    "hours_per_month": "cycles_per_month",
    "hours_limit": "cycles_limit",
    "hours_used": "cycles_used",
}
"""Each count of hours has a twin. A bare "limit" or "used" is settled by the columns beside it."""
