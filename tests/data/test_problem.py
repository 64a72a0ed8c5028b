"""A problem is checked when it is made, and a serial's due month is exact."""

import re
from dataclasses import FrozenInstanceError, fields

import pytest

from overhaul import Depot, Engine, InputError, Month, Problem, solve
from tests.support.cases import FIRST, ROOT, engine, small


def keys_of(**changes):
    with pytest.raises(InputError) as raised:
        small(**changes)
    return [finding.message.key for finding in raised.value.findings]


def test_months_add_subtract_and_print():
    assert Month(1995, 12) + 13 == Month.parse("1997-01")
    assert Month(1997, 1) - Month(1995, 12) == 13
    assert str(Month(1996, 7) + -7) == "1995-12"
    with pytest.raises(ValueError, match="1996-13"):
        Month(1996, 13)


def test_every_fault_is_named_at_once():
    faults = keys_of(spares=-1, turnaround=1.5, hours_per_month=0, due={1: float("nan")}, reserve=True)
    assert faults == ["value.negative", "value.fractional", "value.too_small", *["value.not_a_number"] * 2]


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"due": {-1: 1}}, "problem.before_first"),
        ({"purchases": {-1: 1}}, "problem.stock_before_first"),
        ({"last_month": FIRST + -1}, "problem.last_before_first"),
        ({"first_month": "2028-01"}, "problem.wrong_type"),
        ({"due": {600: 1}}, "limit.months"),
        ({"due": {1: 20_000, 2: 1}}, "limit.items"),
        ({"due": {1: 1}, "engines": [engine("A", 1)]}, "problem.due_and_engines"),
        ({"engines": [engine("A", 1), engine("A", 2)]}, "engine.twice"),
        ({"engines": [engine("A", 1, send_month=FIRST + 2)]}, "engine.sent_late"),
        ({"engines": [engine("A", 1, send_month=FIRST + -1)]}, "engine.sent_before_first"),
        ({"engines": [Engine("A")]}, "engine.no_limit"),
        ({"engines": [Engine("A", hours_since_overhaul=5)]}, "engine.no_interval"),
        ({"engines": [Engine("A", cycles_remaining=5)]}, "engine.no_cycle_rate"),
        ({"due": {1: 1}, "last_month": FIRST + 3, "overhaul_interval": 9}, "problem.interval_too_short"),
    ],
)
def test_what_makes_no_sense_is_refused(changes, key):
    assert keys_of(**changes) == [key]


def test_a_problem_cannot_be_changed_past_its_checks():
    problem = small(due={1: 1})
    with pytest.raises(FrozenInstanceError):
        problem.spares = -1
    with pytest.raises(TypeError):
        problem.due[FIRST] = -1


@pytest.mark.parametrize(
    ("limits", "due"),
    [
        ({"hours_remaining": 90.3, "hours_per_month": 30.1}, 3),  # in binary floating point, 90.3 // 30.1 is 2
        ({"hours_remaining": 29.9}, 2),
        ({"hours_since_overhaul": 1150}, 5),
        ({"hours_remaining": 100, "cycles_remaining": 9, "cycles_per_month": 2}, 4),
        ({"hours_remaining": 100, "due_month": FIRST + 6}, 6),
        ({"hours_remaining": -5}, 0),
    ],
)
def test_a_serial_is_due_at_its_earliest_limit(limits, due):
    (move,) = solve(small(engines=[Engine("A", **limits)], overhaul_interval=1200)).moves
    assert move.due == move.send == FIRST + due


def test_the_manual_names_every_keyword():
    named = set(re.findall(r"`(\w+)`", (ROOT / "docs/python.md").read_text("utf-8")))
    assert {field.name for kind in (Problem, Engine, Depot) for field in fields(kind)} <= named
