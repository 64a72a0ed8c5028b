"""The headquarters' page and its workbook."""

import re
from datetime import date

import pytest

from overhaul.converter.batch.records import Store
from overhaul.converter.batch.roster import digests, load_roster
from overhaul.report.pages.message import page_text
from overhaul.report.pages.render import MOST_BYTES, Site
from overhaul.report.roll_up import RollUp, roll_up_page
from overhaul.wording import Voice
from tests.support.books import converted, validator_errors, values, write
from tests.support.force import hours, serial_sheets, write_depot, write_unit


@pytest.fixture
def page(tmp_path):
    def plan(budget=None, **rules):
        depot = ["--depot", write_depot(tmp_path / "depot.xlsx", budget, **rules)] if rules else []
        converted(tmp_path / "in", *depot)
        return page_text((tmp_path / "out" / "index.html").read_text("utf-8"))

    return plan


def rows(tmp_path, sheet):
    """Those of its table, with the header."""
    found = {}
    for cell, value in values(tmp_path / "out" / "index.plan.xlsx")[sheet].items():
        found.setdefault(re.sub(r"\D", "", cell), []).append(value)
    return [row for row in found.values() if len(row) > 1]


def test_each_lever_is_what_a_run_with_it_gives(page, tmp_path):
    for name in "ab":
        write_unit(tmp_path, name, Overhaul_cost=10, Currency="USD")
    told = page({1997: 120}, Shared_shop_capacity=10, Shared_send_limit=4)

    def lost(budget=120, places=10, limit=4):
        depot = write_depot(tmp_path / "d.xlsx", {1997: budget}, Shared_shop_capacity=places, Shared_send_limit=limit)
        return sum(hours(converted(tmp_path / "in", "--depot", depot, out=tmp_path / "other")))

    now = lost()
    assert f"leave {now:,} hours of engine life unused, and no joint plan does better." in told
    assert "Planned each on its own, it would be 900." in told
    for change, then in (
        ("One more place at the shop", lost(places=11)),
        ("One more send a month", lost(limit=5)),
        ("$10 more in fiscal 1997", lost(130)),
    ):
        assert f"{change} | Saves {now - then or 'nothing'}" in told
    assert "1997 | $100 | $120 | $20" in told
    assert max(row[1] for row in rows(tmp_path, "Load on the shop")[1:]) == 10
    assert validator_errors(tmp_path / "out" / "index.plan.xlsx") == []


def test_with_no_depot_the_load_is_summed_and_unnamed_types_are_not(page, tmp_path):
    for name, module in (("a", None), ("b", None), ("c", "F404"), ("d", "f 404")):
        write_unit(tmp_path, name, module)
    told = page()
    assert "Engines at the shop. The peak is 24, first in Nov 1996." in told
    assert "F404 | 2 | 32 | 900\nNo type named | 2 | – | –\n" in told


def test_with_no_joint_plan_only_the_unit_that_waits_is_named_and_comes_first(page, tmp_path):
    for name, spares in (("a", 5), ("b", 2)):
        write_unit(tmp_path, name, Spares=spares)
    told = page(Shared_send_limit=20)
    decisions = told[told.index("Needs a decision") : told.index("Load on the shop")]
    assert "aircraft wait for 11 aircraft-months, in 1 of 2 units" in told
    assert ("Wing B | Aircraft wait | 11 aircraft-months" in decisions, "Wing A" in decisions) == (True, False)
    assert [row[0] for row in rows(tmp_path, "Units by month")[-2:]] == ["Wing B", "Wing A"]


def test_loans_name_both_units(page, tmp_path):
    write_unit(tmp_path, "a", "F404", Spares=5)
    write_unit(tmp_path, "b", "F404", Spares=14)
    told = page(Pool_spares="Yes")
    assert "Saves 450 hours" in told
    assert "Wing B | Wing A | F404 | 1 | Dec 1996 | May 1997" in told
    assert "Order 4 loans of spares between units. The first is from Dec 1996." in told


def test_the_induction_list_goes_by_month(page, tmp_path):
    write(tmp_path / "in" / "a.xlsx", serial_sheets({"007": "2027-05", "+A1": "2027-02"}, Organisation="<b>A"))
    write(tmp_path / "in" / "b.xlsx", serial_sheets({"B1": "2027-03"}, Organisation="B"))
    page()
    assert rows(tmp_path, "Induction list") == [
        ["Month", "Unit", "Serial", "Items"],
        [date(2027, 2, 1), "<b>A", "+A1", 1],
        [date(2027, 3, 1), "B", "B1", 1],
        [date(2027, 5, 1), "<b>A", "007", 1],
    ]
    assert "<b>A" not in (tmp_path / "out" / "index.html").read_text("utf-8")


@pytest.mark.parametrize("language", ["en", "ko"])
def test_for_mail_it_is_small_and_made_of_tables(page, tmp_path, language):
    write_unit(tmp_path, "a", "F404", Spares=2)
    page()
    store = Store(tmp_path / "out")
    (digest,) = digests(load_roster(store).present, store.record)
    many = RollUp(digest | {"source": f"{number}.xlsx", "organisation": f"Wing {number}"} for number in range(500))
    mail = roll_up_page(many, Voice(language), Site(), None)
    assert len(mail.encode()) <= MOST_BYTES
    assert not re.search(r"<(svg|img|script|a) |display:\s*(flex|grid)|position:", mail)


def test_a_risky_plan_needs_a_decision_and_a_fallback_counts_in_the_totals(page, tmp_path):
    write_unit(tmp_path, "a", "F404", Late_overhauls=10)
    write_unit(tmp_path, "b", "F404", Spares=2)
    told = page()
    assert "Wing A | At risk | F404: In Dec 1996 the chance that an aircraft waits is 27%." in told
    assert "Wing B | Aircraft wait | F404: 11 aircraft-months, in Feb–Jun 1997." in told
    assert "F404 | 2 | 32 | 1,890" in told
