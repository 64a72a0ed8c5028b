"""Each button, through xlwings' own engines for Windows and macOS, over an Excel in memory."""

import email
import email.policy
import re
from importlib.resources import files

import pytest

from overhaul.addin import cli
from overhaul.addin.build import build_addin
from overhaul.addin.buttons import BUTTONS, press
from overhaul.wording import Voice
from tests.support.books import converted, t59_sheets, values, write
from tests.support.cases import EXAMPLES
from tests.support.excel.looking import cells_of, lost_hours
from tests.support.vba import click, python_code


def as_converted(path, tmp_path):
    return values(tmp_path / "out" / converted(path, out=tmp_path / "out")[path.name]["outputs"]["workbook"])


def test_the_ribbon_and_python_have_the_same_buttons():
    assert re.findall(r' tag="(\w+)"', files("overhaul.addin").joinpath("ribbon.xml").read_text()) == list(BUTTONS)


def test_the_ribbons_own_python_call_gives_the_converters_cells(excel, tmp_path):
    addin, example = tmp_path / "overhaul.xlam", EXAMPLES / "t59.xlsx"
    addin.write_bytes(build_addin(r"C:\Python\python.exe", Voice("en")))
    (command,), _ = click(addin, "Solve overhaul plan", example)
    book = excel.open(example)
    exec(python_code(command), {})
    assert (excel.desktop.alerts, excel.desktop.refusals) == ([], [])
    assert cells_of(book) == as_converted(example, tmp_path)
    assert (excel.active, book.active.name, lost_hours(book)) == (book, "Plan summary", 450)


@pytest.mark.parametrize("name", ["fleet.xlsx", "staff-plan.ko.xlsx"])
def test_other_examples_give_the_converters_cells_also_at_a_second_press(excel, tmp_path, name):
    book = excel.open(EXAMPLES / name)
    press("solve", "en")
    press("solve", "en")
    assert cells_of(book) == as_converted(EXAMPLES / name, tmp_path)
    assert excel.desktop.refusals == []


def test_the_status_bar_shows_each_stage(excel):
    excel.open(EXAMPLES / "t59.xlsx")
    press("solve", "ko")
    stages = [Voice("ko").say(f"stage.{stage}") for stage in ("reading", "solving", "writing")]
    assert excel.statuses == [False, *(f"Overhaul Planner: {stage}" for stage in stages), False]


def test_the_example_can_be_solved_in_a_book_never_saved_also_from_a_terminal(excel, capsys):
    book = excel.open()
    press("example", "en")
    assert cli.main(["solve"]) == 0
    assert "450 hours" in capsys.readouterr().out
    assert (book.names[:2], lost_hours(book)) == (["Sheet1", "Settings"], 450)


def test_a_new_plan_never_lands_on_the_users_sheets(excel, tmp_path):
    theirs = excel.open(write(tmp_path / "book.xlsx"))
    press("new", "en")
    assert theirs.names == ["Settings", "Due"]
    assert cells_of(excel.active) == {"Sheet1": {}} | values(EXAMPLES.parent / "blank.xlsx")


def test_the_summary_and_the_draft_are_saved_beside_the_workbook_and_opened(excel, tmp_path):
    (tmp_path / "book.summary.html").write_text("mine")
    excel.open(write(tmp_path / "book.xlsx"))
    press("summary", "en")
    press("email", "en")
    page, draft = excel.desktop.opened
    assert (page, draft) == (tmp_path / "book.summary-2.html", tmp_path / "book.summary.eml")
    assert "450 hours" in page.read_text("utf-8")
    message = email.message_from_bytes(draft.read_bytes(), policy=email.policy.default)
    assert (message["X-Unsent"], next(message.iter_attachments()).get_filename()) == ("1", "book.plan.xlsx")


def test_names_of_the_users_sheets_and_chart_sheets_are_left_to_them(excel, tmp_path):
    book = excel.open(write(tmp_path / "book.xlsx", t59_sheets() | {"Schedule": [["mine"]], "It's mine": []}))
    book.chart_sheets.append("b_ij")
    press("solve", "en")
    first = book.names
    press("solve", "en")
    assert {"Schedule (2)", "B_ij (2)"} <= set(first)
    assert (book.names, book.sheet("Schedule")["A1"]) == (first, "mine")


def test_no_workbook_and_a_protected_structure_get_a_sentence(excel):
    press("solve", "en")
    excel.open(EXAMPLES / "t59.xlsx").protected = True
    press("solve", "ko")
    assert excel.desktop.alerts == [Voice("en").say("excel.no_workbook"), Voice("ko").say("excel.protected_structure")]


def test_protected_view_gets_a_sentence(windows):
    windows.protected_view = object()
    press("solve", "ko")
    assert windows.desktop.alerts == [Voice("ko").say("excel.protected_view")]


@pytest.mark.parametrize("button", BUTTONS)
def test_automation_refused_on_macos_gets_a_sentence(macos, button):
    macos.open(EXAMPLES / "t59.xlsx")
    macos.desktop.allows_automation = False
    press(button, "en")
    assert macos.desktop.alerts == [Voice("en").say("excel.not_permitted")]
