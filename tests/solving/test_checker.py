"""The checker passes the paper's plan, and rejects a plan for each rule."""

from fractions import Fraction

import pytest

from overhaul import Move, Schedule
from overhaul.data.plan import hours_lost
from overhaul.solving.checker import breaches
from tests.support.cases import FIRST, T59_FIRST, engine, small, t59

TABLE_2 = [(9, 10, 2), (9, 11, 1), (11, 12, 1), (8, 13, 1), (12, 13, 2), (13, 13, 1), (13, 14, 1), (13, 15, 1)]
TABLE_2 += [(15, 15, 1), (16, 16, 2), (17, 17, 3)]
REPEATING = {"due": {3: 1}, "overhaul_interval": 40, "last_month": FIRST + 7, "spares": 2}


def broken(problem, moves):
    return breaches([problem], [Schedule(moves=tuple(moves))])


def test_the_papers_table_2_passes_at_450_hours():
    moves = [Move(T59_FIRST + (i - 1), T59_FIRST + (j - 1), count, Fraction(30)) for i, j, count in TABLE_2]
    assert (broken(t59(), moves), hours_lost(t59(), moves)) == ([], 450)
    assert {breach.rule for breach in broken(t59(spares=4), moves)} == {"spares"}


@pytest.mark.parametrize(
    ("changes", "moves", "rule", "month"),
    [
        ({"due": {3: 1}}, [], "late", 3),
        ({"due": {3: 1}}, [(4, 3, 1)], "late", 3),
        ({"due": {3: 1}}, [(-1, 3, 1)], "before_first_month", -1),
        ({"due": {3: 1}, "spares": 2}, [(3, 3, 2)], "not_due", 3),
        ({"due": {3: 2}}, [(2, 3, 1), (3, 3, 1)], "spares", 3),
        ({"due": {3: 1}, "reserve": 1}, [(3, 3, 1)], "spares", 3),
        ({"due": {3: 1}, "spares": 0, "purchases": {3: 1}}, [(2, 3, 1)], "spares", 2),
        ({"due": {3: 2}, "spares": 2, "send_limit": 1}, [(3, 3, 2)], "send_limit", 3),
        ({"due": {3: 1}, "send_limit": 5, "send_limit_by_month": {3: 0}}, [(3, 3, 1)], "send_limit", 3),
        ({"due": {3: 1}, "shop_capacity": 1, "returns": {4: 1}}, [(3, 3, 1)], "shop_capacity", 3),
        ({"due": {3: 1}, "max_months_early": 1}, [(1, 3, 1)], "max_months_early", 1),
        ({"engines": [engine("A", 3, send_month=FIRST + 1)]}, [(2, 3, 1, "A")], "send_month", 1),
        (REPEATING, [(3, 3, 1)], "late", 7),
        (REPEATING | {"turnaround": 1}, [(3, 3, 1), (3, 7, 1), (7, 7, 1)], "not_due", 3),
    ],
)
def test_each_broken_rule_is_found(changes, moves, rule, month):
    moves = [Move(FIRST + send, FIRST + due, count, Fraction(10), *serial) for send, due, count, *serial in moves]
    found = broken(small(**changes), moves)
    assert ({breach.rule for breach in found}, found[0].month) == ({rule}, FIRST + month)
