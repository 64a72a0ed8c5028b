"""A run whose units share a depot."""

import os
import random
from collections import Counter

import pytest

from overhaul import Depot, Fleet, solve_fleet
from overhaul.converter import convert
from overhaul.converter.batch import joint, keeper
from overhaul.converter.batch import run as running
from overhaul.data.findings import error
from overhaul.report.pages.message import page_text
from tests.support.books import converted, run, values, write
from tests.support.cases import small
from tests.support.force import hours, unit_sheets, write_depot, write_unit
from tests.support.inbox import OPS

ALONE, JOINT = 900, 1200


@pytest.fixture
def plan(tmp_path):
    """Two copies of the published case, and a depot in their folder that takes 4 a month."""
    for name in "ab":
        write_unit(tmp_path, name)
    depot = write_depot(tmp_path / "in" / "depot.xlsx", Shared_send_limit=4)
    return lambda *options: converted(tmp_path / "in", "--depot", depot, *options)


def said(result):
    return " ".join(problem["message"] for problem in result["problems"])


def test_the_units_keep_the_rule_together(plan, tmp_path):
    results = plan()
    sent = sum((Counter(result["plans"][0]["sends"]) for result in results.values()), Counter())
    assert (list(results), max(sent.values()), sum(hours(results))) == (["a.xlsx", "b.xlsx"], 4, JOINT)
    depot = results["a.xlsx"]["depot"]
    assert (depot["counted"], depot["without"], depot["figures"]["lost_hours"]) == (True, [], JOINT)
    from_python = convert(tmp_path / "in", tmp_path / "other", depot=tmp_path / "in" / "depot.xlsx")
    assert [result.data for result in from_python] == list(results.values())


@pytest.mark.parametrize(("language", "words"), [("en", "was made without"), ("ko", "빼고 통합 계획을")])
@pytest.mark.parametrize("why", ["rejected", "missing"])
def test_every_output_says_who_was_left_out(plan, tmp_path, why, language, words):
    late = write_unit(tmp_path, "c")
    plan()
    write_unit(tmp_path, "c", Spares=-1) if why == "rejected" else late.unlink()
    results, out = plan("--lang", language), tmp_path / "out"
    assert sum(hours(results)) == JOINT
    assert results["a.xlsx"]["depot"]["without"] == [{"source": "c.xlsx", "organisation": "Wing C", "why": why}]
    texts = [said(result) for result in results.values()]
    texts += [page_text((out / f"{name}.html").read_text("utf-8")) for name in ("a", "b", "index")]
    texts += [str(values(out / f"{name}.plan.xlsx")) for name in ("a", "b", "index")]
    assert [text for text in texts if not (words in text and "Wing C" in text)] == []


def test_a_unit_that_has_withdrawn_is_no_longer_named(plan, tmp_path):
    late = write_unit(tmp_path, "c")
    plan()
    late.unlink()
    assert "made without" in said(plan()["a.xlsx"])
    (tmp_path / "out" / "c.html").unlink()
    assert said(plan()["a.xlsx"]) == ""


def test_a_superseded_workbook_takes_no_slots(plan, tmp_path):
    copy = write(tmp_path / "in" / "a-copy.xlsx", unit_sheets("Wing A"))
    for time, loser in ((1, "a-copy.xlsx"), (2**32 - 1, "a.xlsx")):
        os.utime(copy, (time, time))
        results = plan()
        beaten = results.pop(loser)
        assert (sum(hours(results)), beaten["plans"][0]["lost_hours"], beaten["depot"]["counted"]) == (
            JOINT,
            450,
            False,
        )
        assert "planned on its own" in said(beaten)


def test_one_changed_file_plans_all_again_and_only_changed_results_are_mailed(plan, tmp_path, post):
    far_off = {**unit_sheets("Wing C"), "Due": [["Month", "Due"], ["1999-01", 1]]}
    write(tmp_path / "in" / "c.xlsx", far_off)
    plan()
    assert len(post()) == 3
    call = ("convert", tmp_path / "in", "-o", tmp_path / "out", "--depot", tmp_path / "in" / "depot.xlsx")
    assert run(*call)[1].count("(unchanged)") == 3
    far_off["Due"][1][1] = 2
    write(tmp_path / "in" / "c.xlsx", far_off)
    assert run(*call)[1].count("(unchanged)") == 0
    assert ["Wing C" in message["Subject"] for _, message in post()] == [True]
    write_depot(tmp_path / "in" / "depot.xlsx", Shared_send_limit=9)
    assert sum(hours(plan())) == ALONE
    assert len(post()) == 2


def test_a_run_that_is_cut_short_leaves_nothing_to_mail(plan, tmp_path, monkeypatch):
    plan()
    run("mail", tmp_path / "out", "--to", OPS)
    write_depot(tmp_path / "in" / "depot.xlsx", Shared_send_limit=9)
    keep = keeper.Keeper.keep

    def keep_one(*arguments):
        keep(*arguments)
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(keeper.Keeper, "keep", keep_one)
        assert plan() == {}
    assert (list((tmp_path / "out" / "mail").iterdir()), run("mail", tmp_path / "out", "--to", OPS)[0]) == ([], 2)
    assert sum(hours(plan())) == ALONE


def test_a_file_that_changes_during_the_run_is_not_given_another_files_plan(plan, tmp_path, monkeypatch, post):
    forget = running.Keeper.forget_run

    def change_it(self, **options):
        write_unit(tmp_path, "b", Spares=3)
        forget(self, **options)

    monkeypatch.setattr(running.Keeper, "forget_run", change_it)
    assert "changed while" in said(plan()["b.xlsx"])
    assert len(post()) == 1


def test_if_the_solver_fails_the_last_run_stands(plan, tmp_path, monkeypatch, capsys):
    plan()
    before = (tmp_path / "out" / "a.html").read_bytes()
    monkeypatch.setattr(joint, "Answer", lambda *_: type("", (), {"failure": error("hq.stopped")}))
    assert plan("--force") == {}
    assert "could not be made" in capsys.readouterr().err
    assert (tmp_path / "out" / "a.html").read_bytes() == before


def test_a_late_file_joins_the_same_depot(plan, tmp_path):
    late = (tmp_path / "in" / "b.xlsx").rename(tmp_path / "b.xlsx")
    plan()
    assert sum(hours(converted(late, "--add"))) == JOINT
    late.unlink()
    (result,) = converted(tmp_path / "in" / "a.xlsx", "--add", out=tmp_path / "out").values()
    assert "made without" in said(result)


def test_a_what_if_on_a_shared_rule_changes_the_depot(plan):
    results = plan("--set", "Shared send limit=9")
    assert (sum(hours(results)), results["a.xlsx"]["what_if"][0]["value"]) == (ALONE, 9)


def test_pooled_spares_are_lent(tmp_path):
    write_unit(tmp_path, "a", "F404", Spares=2)
    write_unit(tmp_path, "b", "F404", Spares=14)
    results = converted(tmp_path / "in", "--depot", write_depot(tmp_path / "depot.xlsx", Pool_spares="Yes"))
    loans = {(loan["lender"], loan["borrower"]) for loan in results["a.xlsx"]["depot"]["loans"]}
    assert (hours(results), loans) == ([0, 0], {("b.xlsx", "a.xlsx")})


@pytest.mark.parametrize(
    ("rules", "words"),
    [({"Fiscal_year_starts": 10}, "gives no rule"), ({"Shared_send_limit": -1}, "depot.xlsx: Settings!B2: ")],
)
def test_a_depot_that_cannot_be_used_is_a_wrong_call(tmp_path, capsys, rules, words):
    depot = write_depot(tmp_path / "depot.xlsx", **rules)
    assert run("convert", write_unit(tmp_path, "a"), "-o", tmp_path / "out", "--depot", depot)[0] == 2
    assert words in capsys.readouterr().err


def test_one_budget_over_two_currencies_is_refused_with_the_files_named(tmp_path):
    for name, currency in (("a", "USD"), ("b", "KRW")):
        write_unit(tmp_path, name, Overhaul_cost=10, Currency=currency)
    with pytest.raises(ValueError, match=r"KRW: b\.xlsx\nUSD: a\.xlsx"):
        convert(tmp_path / "in", tmp_path / "out", depot=write_depot(tmp_path / "depot.xlsx", {1996: 500}))


def test_a_depot_with_no_usable_workbook(tmp_path):
    write_unit(tmp_path, "a", Spares=-1)
    results = converted(tmp_path / "in", "--depot", write_depot(tmp_path / "depot.xlsx", Shared_send_limit=4))
    assert results["a.xlsx"]["status"] == "rejected"


@pytest.mark.parametrize("seed", range(12))
def test_no_more_is_lent_than_the_best_plan_needs(seed):
    dice = random.Random(seed)
    units = [
        small(module="F404", spares=spares, due={dice.randrange(6, 14): 1 for _ in range(4)}) for spares in (1, 2, 3)
    ]
    apart, pooled = (solve_fleet(Fleet(units, Depot(shared_send_limit=1, pool_spares=pool))) for pool in (False, True))
    if [plan.status for plan in apart] == ["optimal"] * 3:
        saves = sum(plan.lost_hours for plan in apart) > sum(plan.lost_hours for plan in pooled)
        assert any(plan.borrowed for plan in pooled) == saves
