"""What a commander must not miss is said first, truly, and to those who carry it out."""

from dataclasses import replace

import pytest

from overhaul import Depot, Engine, Fleet, solve
from overhaul.report.pages.message import page_text
from overhaul.report.pages.render import Site
from overhaul.report.pages.summary import subject, summary_page
from overhaul.report.sheets.result_sheets import result_sheets
from overhaul.wording import Voice
from tests.support.cases import FIRST, engine, small
from tests.support.reports import report_for


def page(problem, language="en"):
    return page_text(summary_page(report_for(problem, language=language), Site()))


def with_spare(hours, **more):
    engines = [engine("A", 1, aircraft="07"), engine("B", 9, aircraft="09")]
    return small(engines=[*engines, Engine("S", status="spare", hours_remaining=hours)], **more)


@pytest.mark.parametrize(
    ("language", "notice", "answer", "month", "fix"),
    [
        ("en", "Safety: spare S reaches its limit in May 2028", "only until the start of", "May 2028", "Last month"),
        ("ko", "안전 경고: 예비 엔진(S)이 2028년 5월에", "초까지입니다", "2028년 5월", "종료 월"),
    ],
)
def test_a_spare_that_runs_out_inside_the_plan_is_told_first(language, notice, answer, month, fix):
    report = report_for(with_spare(35), language=language)
    first, second = page_text(summary_page(report, Site())).splitlines()[2:4]
    assert (notice in first, fix in first, answer in second, month in subject(report)) == (True,) * 4
    made = {sheet.name: sheet for sheet in result_sheets(report, [])}
    assert all(notice in sheet.cells[3, 1] for sheet in made.values())
    cells = made[report.voice.say("sheet.work_order")].cells
    ((row, _),) = (at for at, value in cells.items() if value == "S")
    assert any(month in str(value) and fix in str(value) for at, value in cells.items() if at[0] == row)


def test_the_fix_mends_it_and_the_figures_are_those_of_the_plan_as_given():
    assert [move.serial for move in solve(with_spare(35)).moves] == ["A", "B"]
    mended = with_spare(35, last_month=FIRST + 9)
    assert ("Safety" in page(mended), [move.serial for move in solve(mended).moves]) == (False, ["A", "S", "B"])


def test_a_spare_that_outlasts_the_plan_is_only_noted():
    text = page(with_spare(400))
    assert ("Safety" in text, "Every aircraft keeps flying." in text) == (False, True)
    assert "lasts until Jun 2031, beyond the end of this plan" in text


def test_an_overhauled_spare_that_runs_out_is_told_first_too():
    text = page(small(engines=[engine("A", 1), engine("B", 9)], overhaul_interval=50))
    assert "Safety: a fitted spare reaches its limit in Jul 2028" in text


@pytest.mark.parametrize(
    ("language", "words"), [("en", "with tail number 72 waits"), ("ko", "항공기는 1대입니다(기체 번호 72)")]
)
def test_a_tail_number_does_not_read_as_a_count(language, words):
    assert words in page(small(engines=[engine("A", 0, aircraft="72")], spares=0), language)


@pytest.mark.parametrize(
    ("language", "own", "shared", "holds"),
    [
        ("en", "the shop is over its capacity in Jul 2028", "shared shop is over", "Even if the whole shop slips"),
        ("ko", "2028년 7월에 정비창 용량을 넘습니다", "공동 정비창 용량을 넘습니다", "1개월 늦어져도 대기하는"),
    ],
)
def test_a_slip_names_the_limit_that_it_runs_into(language, own, shared, holds):
    problem = small(due={4: 1, 6: 1}, spares=3)
    assert holds in page(problem, language)
    assert own in page(replace(problem, shop_capacity=1), language)
    assert shared in page(Fleet([problem], Depot(shared_shop_capacity=1)), language)


@pytest.mark.parametrize(
    ("language", "told", "untrue"),
    [
        ("en", ["takes nothing in Feb 2028", "send limit is reached in Apr 2028"], "is full"),
        ("ko", ["2028년 2월에는 공동 정비창이 접수하지", "2028년 4월에는 공동 발주 한도에"], "가득"),
    ],
)
def test_a_send_limit_or_a_closure_is_not_called_a_full_shop(language, told, untrue):
    depot = Depot(shared_send_limit=1, shared_send_limit_by_month={FIRST + 1: 0}, shared_shop_capacity=5)
    text = page(Fleet([small(due={3: 1})], depot), language)
    assert ([words for words in told if words not in text], untrue in text) == ([], False)


def test_one_is_singular():
    assert Voice("en").say("joint.less_waiting", was=2, now=1).endswith("to 1 aircraft-month")
