"""The checker passes the paper's plan, and rejects a plan for each rule."""

from fractions import Fraction

import pytest

from overhaul import Depot, Engine, Fallback, Move, Recommended, Schedule
from overhaul.data.plan import Sending, Short, hours_lost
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


def moved(send, due, count=1, serial=None, **more):
    return Move(FIRST + send, FIRST + due, count, Fraction(10), serial, **more)


def bought(*moves, leases=(), **more):
    return Recommended(moves=moves, cost=Fraction(), leases={FIRST + month: n for month, n in leases}, **more)


ON_TIME = moved(3, 3)
LEASING = {"spares": 0, "lease_per_month": 1}
SHORT = tuple(Short(FIRST + month, 1, 0) for month in (3, 4))
WORN = {"due": {}, "engines": [engine("A", 1), Engine("W", status="spare", hours_remaining=35)]}
NAMED = {"due": {}, "engines": [engine("A", 3), Engine("R", status="at_shop", back_month=FIRST + 4)], "returns": {4: 1}}


def revived(month, count=1, *moves):
    return Schedule(moves=moves or (ON_TIME,), awaiting=(Sending(FIRST + month, count),))


def only(*moves):
    return Schedule(moves=moves)


@pytest.mark.parametrize(
    ("changes", "kept", "wrong", "rule"),
    [
        ({"max_wait": 1}, only(moved(4, 3, wait=1)), only(moved(5, 3, wait=2)), "max_wait"),
        ({"max_wait": 1}, only(ON_TIME), only(moved(2, 3, wait=-1)), "max_wait"),
        (
            {"due": {1: 1, 3: 1}, "max_wait": 1},
            only(moved(1, 1), ON_TIME),
            only(moved(2, 1, wait=1), ON_TIME),
            "spares",
        ),
        (
            {"due": {1: 1, 3: 1}, "turnaround_margin": 1},
            only(moved(0, 1), ON_TIME),
            only(moved(1, 1), ON_TIME),
            "spares",
        ),
        ({"spares": 0, "leases": {2: 1, 3: 1}}, only(moved(2, 3)), only(ON_TIME), "spares"),
        ({"margin_held": {4: 1}}, only(moved(2, 3)), only(ON_TIME), "spares"),
        ({"spares_owed": 1, "purchases": {3: 1}}, only(ON_TIME), only(moved(2, 3)), "spares"),
        ({"spares": 0, "awaiting_shop": 1}, revived(1), revived(2), "spares"),
        ({"awaiting_shop": 1}, revived(0), revived(0, 2), "not_due"),
        ({"awaiting_shop": 1}, revived(0), revived(-1), "before_first_month"),
        ({"awaiting_shop": 1, "send_limit": 1}, revived(2), revived(3), "send_limit"),
        ({"awaiting_shop": 1, "shop_capacity": 1}, revived(5), revived(4), "shop_capacity"),
        ({"awaiting_shop": 1, "must_send": {1: 1}}, revived(1), revived(2), "max_wait"),
        ({}, bought(ON_TIME), bought(ON_TIME, extra=1), "spares"),
        (
            {"spares": 0, "spare_price": 1, "purchase_lead_time": 3},
            bought(ON_TIME, extra=1),
            bought(moved(2, 3), extra=1),
            "spares",
        ),
        ({}, bought(ON_TIME), bought(ON_TIME, leases=[(3, 1)]), "leases"),
        (
            LEASING | {"shortest_lease": 3},
            bought(ON_TIME, leases=[(3, 1), (4, 1), (5, 1)]),
            bought(ON_TIME, leases=[(3, 1), (4, 1)]),
            "leases",
        ),
        (
            LEASING | {"leases_available": 1},
            bought(ON_TIME, leases=[(3, 1), (4, 1)]),
            bought(ON_TIME, leases=[(3, 2), (4, 1)]),
            "leases",
        ),
        ({"spares": 0}, Fallback(moves=(ON_TIME,), short=SHORT), Fallback(moves=(ON_TIME,), short=SHORT[:1]), "spares"),
        ({}, Fallback(moves=(ON_TIME,)), Fallback(moves=(ON_TIME,), short=SHORT), "spares"),
        (NAMED, only(moved(3, 3, 1, "A")), only(moved(3, 3, 1, "A", fit="R")), "fit"),
        (
            WORN | {"last_month": FIRST + 6},
            only(moved(1, 1, 1, "A", fit="W"), moved(4, 4, 1, "W", fit="A")),
            only(moved(1, 1, 1, "A", fit="W")),
            "late",
        ),
        (
            REPEATING | {"flying": {3: 200}},
            only(ON_TIME, moved(6, 6)),
            only(ON_TIME, moved(7, 7)),
            "late",
        ),
    ],
)
def test_each_further_rule_tells_a_schedule_that_keeps_it_from_one_that_does_not(changes, kept, wrong, rule):
    problem = small(**{"due": {3: 1}} | changes)
    assert (breaches([problem], [kept]), breaches([problem], [wrong])[0].rule) == ([], rule)


@pytest.mark.parametrize(
    ("rules", "changes", "rule"),
    [
        ({"shared_send_limit": 1}, {}, "shared_send_limit"),
        ({"shared_send_limit": 2, "shared_send_limit_by_month": {FIRST + 3: 1}}, {}, "shared_send_limit"),
        ({"shared_shop_capacity": 1}, {}, "shared_shop_capacity"),
        ({"shared_shop_capacity": 2}, {"returns": {5: 1}}, "shared_shop_capacity"),
        ({"budget": {2029: 9}, "fiscal_year_starts": 3}, {}, "budget"),
        ({"pool_spares": True}, {"spares": 0}, "spares"),
    ],
)
def test_each_rule_of_a_depot_holds_across_units_by_the_calendar(rules, changes, rule):
    alike = {"due": {3: 1}, "module": "fan", "overhaul_cost": 5}
    units, depots = [small(**alike), small(**alike, first_month=FIRST + 1, **changes)], [(Depot(**rules), range(2))]
    assert breaches(units, [only(moved(1, 3)), only(ON_TIME)], depots) == []
    assert {breach.rule for breach in breaches(units, [only(ON_TIME)] * 2, depots)} == {rule}
