"""What a joint run asks of the headquarters, and of each unit."""

from dataclasses import replace

import pytest

from overhaul import Depot, Fleet, solve_fleet
from overhaul.advice import depot as advice
from overhaul.planning.force import plan_force
from overhaul.report.pages.message import page_text
from overhaul.wording import Voice
from tests.support.books import converted, values, write
from tests.support.cases import FIRST, small
from tests.support.force import serial_sheets, write_depot, write_unit


def pages(tmp_path, *names):
    return [page_text((tmp_path / "out" / f"{name}.html").read_text("utf-8")) for name in names]


@pytest.mark.parametrize(
    ("language", "waits", "cure", "wrong"),
    [
        ("en", "engines wait up to 10 months", "add $20 to the budget of fiscal 2027", "Nothing needs|Saves nothing"),
        ("ko", "최대 10개월 기다립니다", "2027 회계 연도 예산을 20 달러 늘립니다", "사항은 없습니다|효과 없음"),
    ],
)
def test_with_no_joint_plan_the_limit_that_binds_comes_first(tmp_path, language, waits, cure, wrong):
    for name in "ab":
        due = {f"{name}1": "2027-03", f"{name}2": "2027-03", f"{name}3": "2028-09"}
        write(tmp_path / "in" / f"{name}.xlsx", serial_sheets(due, Organisation=name, Overhaul_cost=10, Currency="USD"))
    depot = write_depot(tmp_path / "depot.xlsx", {2027: 20, 2028: 40}, Shared_shop_capacity=9)
    converted(tmp_path / "in", "--depot", depot, "--lang", language)
    index, unit = pages(tmp_path, "index", "a")
    headline, _, first = [line for line in index.splitlines() if line][2:5]
    assert (waits in headline, cure in first, cure in unit.splitlines()[3]) == (True,) * 3
    assert [words for words in (*wrong.split("|"), "limits on sending", "발주 조건") if words in index + unit] == []


UNITS = [small(due={0: 2, 12: 2}, spares=4, overhaul_cost=10, max_months_early=0)] * 2


@pytest.mark.parametrize(
    ("rules", "cause", "found", "eased"),
    [
        ({"shared_shop_capacity": 1}, "limit", [("shop_place", 4)], {"shared_shop_capacity": 4}),
        ({"shared_send_limit": 2}, "limit", [("send_limit", 4)], {"shared_send_limit": 4}),
        (
            {"shared_send_limit_by_month": {FIRST: 0}},
            "limit",
            [("monthly_limits", 4)],
            {"shared_send_limit_by_month": {FIRST: 4}},
        ),
        ({"budget": {2028: 30, 2029: 20}}, "limit", [("budgets", 20)], {"budget": {2028: 50, 2029: 40}}),
        ({"shared_send_limit": 2, "shared_shop_capacity": 2}, "limits", [], None),
    ],
)
def test_each_cure_gives_a_plan(rules, cause, found, eased):
    joint = plan_force([Fleet([unit]) for unit in UNITS], Depot(**rules)).joint
    assert (joint.cause, [(one.name, one.value) for one in joint.levers if one.cures]) == (cause, found)
    assert not eased or solve_fleet(Fleet(UNITS, Depot(**eased)))[0].status == "optimal"


def test_no_shared_limit_is_blamed_for_a_units_own_shortage_or_when_time_runs_out(monkeypatch):
    units = [Fleet([UNITS[0]]), Fleet([replace(UNITS[1], spares=1)])]
    assert plan_force(units, Depot(shared_send_limit=2)).joint.cause == "units"

    def late(_, solver):
        raise solver.out_of_time()

    monkeypatch.setattr(advice, "have_plan", late)
    assert plan_force(units, Depot(shared_send_limit=2)).joint.cause == "unknown"


@pytest.mark.parametrize(
    ("language", "borrower", "lender"),
    [
        (
            "en",
            ["1 Feb 2027: arrange to borrow 1 × F404 from B", "On loan from B", "Return 1 × F404 to B."],
            ["1 Feb 2027: arrange to lend 1 × F404 to A", "Lend 1 × F404 to A for Feb–May 2027.", "back from A."],
        ),
        (
            "ko",
            ["2월 1일까지 결심: B에서 F404 1대 차용", "B에서 빌린 엔진", "B에 F404 1대를 반납합니다."],
            ["2월 1일까지 결심: A에 F404 1대 대여", "2월~5월에 A에 F404 1대를 빌려줍니다.", "돌려받습니다."],
        ),
    ],
)
def test_a_loan_reaches_both_units(tmp_path, language, borrower, lender):
    write(tmp_path / "in" / "a.xlsx", serial_sheets({"A1": "2027-02"}, "F404", Organisation="A", Spares=0))
    write(tmp_path / "in" / "b.xlsx", serial_sheets({"B1": "2028-02"}, "F404", Organisation="B"))
    converted(tmp_path / "in", "--depot", write_depot(tmp_path / "d.xlsx", Pool_spares="Yes"), "--lang", language)
    for name, (decision, *rows) in (("a", borrower), ("b", lender)):
        assert decision in pages(tmp_path, name)[0].splitlines()[3]
        sheet = values(tmp_path / "out" / f"{name}.plan.xlsx")[Voice(language).say("sheet.work_order")]
        assert [words for words in rows if words not in str(sheet)] == []


@pytest.mark.parametrize(("language", "words"), [("en", "was made without"), ("ko", "빼고 통합 계획을")])
def test_who_is_left_out_is_said_once_and_near_the_top(tmp_path, language, words):
    for name in "abcd":
        write_unit(tmp_path, name)
    call = ("--depot", write_depot(tmp_path / "depot.xlsx", Shared_send_limit=5), "--lang", language)
    converted(tmp_path / "in", *call, out=tmp_path / "before")
    converted(tmp_path / "in", *call)
    write_unit(tmp_path, "c", Spares=-1)
    (tmp_path / "in" / "d.xlsx").unlink()
    converted(tmp_path / "in", *call, "--since", tmp_path / "before")
    index, unit = pages(tmp_path, "index", "a")
    top, voice = index[: index.index(Voice(language).say("run.load"))], Voice(language)
    assert [top.count(one) for one in (words, "Wing C", "Wing D")] == [1, 1, 1]
    assert ("of 4 units" if language == "en" else "4개 부대 중") in top
    assert top.index("Wing C") < top.index(voice.say("force.lever", change="", effect="")[:10])
    assert (unit.count(words), unit.index(words) < unit.index(voice.say("section.picture") + "\n")) == (1, True)
