"""The summary and the roll-up, as text."""

import re

import pytest

from overhaul.advice.advise import advise
from overhaul.advice.timeline import timeline_of
from overhaul.planning.report import Outcome, Report
from overhaul.planning.solve import solve
from overhaul.reading.module import Sources
from overhaul.report.as_json import report_json
from overhaul.report.pages.message import page_text
from overhaul.report.pages.render import Site
from overhaul.report.pages.summary import summary_page
from overhaul.report.sheets.result_sheets import result_sheets
from overhaul.solving.frame import frame_of
from overhaul.solving.solver import Solver
from overhaul.wording import Voice
from overhaul.xlsx.graft import new_workbook
from tests.support.books import converted, parts, report_of, t59_sheets, values, write
from tests.support.cases import ROOT, mixed_problem
from tests.support.fleets import PRICES, long_plan, many_modules


def text_of(sheets, **options):
    return page_text(summary_page(report_of(sheets, **options), Site()))


def test_a_plan_that_was_not_proved_says_so():
    rows = [["Serial", "Hours remaining", "Hours per month"], ["A", 400, 50], ["B", 45, 5]]
    text = text_of({"Settings": t59_sheets(Spares=1)["Settings"], "Engines": rows}, time_limit=1e-9)
    assert "A better plan may exist." in text
    assert "No plan loses fewer hours" not in text


def test_one_module_without_a_plan_does_not_hide_the_others():
    report = report_of(many_modules(3))
    assert report.status == "infeasible"
    assert [plan["status"] for plan in report_json(report, {})["plans"]] == ["optimal", "infeasible", "optimal"]
    assert all("late-1" in sheet.cells[3, 1] for sheet in result_sheets(report, []))


@pytest.mark.parametrize(
    "sheets", [long_plan(600), many_modules(40), {"Due": [["Month", "Due"], *[["?", "1"]] * 3000]}]
)
def test_a_page_stays_under_90_kb_and_holds_nothing_that_mail_drops(sheets):
    page = summary_page(report_of(sheets, language="ko"), Site())
    assert len(page.encode()) < 90_000
    assert re.findall(r"<svg|<img|<script|display: ?(?:flex|grid)|var\(|https?:", page) == []


def test_users_text_stays_text():
    page = summary_page(report_of(t59_sheets(Title="<script>{{ 7*7 }}</script>")), Site(marking="<b>"))
    assert "&lt;script&gt;{{ 7*7 }}" in page
    assert ("<script>" in page, page.count("&lt;b&gt;")) == (False, 2)


def test_a_site_overrides_a_template_and_a_broken_one_is_named(tmp_path):
    (base := tmp_path / "site" / "base.html.j2").parent.mkdir()
    base.write_text('{% extends "default/base.html.j2" %}{% block footer %}Logistics Command{% endblock %}')
    converted(write(tmp_path / "a.xlsx"), "--templates", base.parent)
    assert all("Logistics Command" in (tmp_path / "out" / name).read_text("utf-8") for name in ("a.html", "index.html"))
    (broken := tmp_path / "broken" / "summary.html.j2").parent.mkdir()
    broken.write_text("{{ no_such_thing }}")
    (result,) = converted(tmp_path / "a.xlsx", "--templates", broken.parent).values()
    assert "summary.html.j2 cannot be used" in result["problems"][0]["message"]


def test_the_roll_up_puts_trouble_first_and_never_adds_currencies(tmp_path):
    for name, currency in (("a", "KRW"), ("b", "KRW"), ("c", "USD")):
        write(tmp_path / "in" / f"{name}.xlsx", t59_sheets(Cost_per_lost_hour=10, Currency=currency))
    write(tmp_path / "in" / "z#1.xlsx", t59_sheets(Spares=-1))
    converted(tmp_path / "in")
    page = (tmp_path / "out" / "index.html").read_text("utf-8")
    assert re.findall(r'href="([^"]+html)"', page)[:2] == ["z%231.html", "a.html"]
    assert all(total in page for total in ("₩9,000", "$4,500"))
    totals = list(values(tmp_path / "out" / "index.plan.xlsx").values())[2]
    assert [totals.get(cell) for cell in ("D6", "E6", "D7", "E7")] == [None, 9000, 450, 4500]


@pytest.mark.parametrize("seed", range(60))
def test_any_problem_can_be_told_on_a_page_and_on_sheets(seed):
    problem = mixed_problem(seed)
    plan = solve(problem)
    timeline = timeline_of(problem, plan.schedule)
    advice = advise(frame_of(problem), plan, timeline, Solver(None, 60))
    outcome = Outcome(problem, plan, timeline, advice, Sources(None, {}, {}, []))
    report = Report("a.xlsx", Voice(["en", "ko"][seed % 2]), advice.findings, [outcome])
    sheets = result_sheets(report, [])
    words = page_text(summary_page(report, Site())) + " ".join(str(v) for sheet in sheets for v in sheet.cells.values())
    assert re.findall(r"[{}]|None|Fraction|Message", words) == []
    assert sum("worksheets/sheet" in name and name.endswith(".xml") for name in parts(new_workbook(sheets))) == len(
        sheets
    )


@pytest.mark.parametrize("sheets", [t59_sheets(**PRICES), t59_sheets(Spares=2), many_modules(3)])
def test_a_sites_copy_of_the_first_releases_templates_still_works(sheets):
    page = summary_page(report_of(sheets), Site(str(ROOT / "tests" / "stored" / "templates-1")))
    assert all(words in page_text(page) for words in ("Decide by", "Spares: ", "Period | Due"))
