"""Result sheets are kept and filled anew, in few calls, and never pass old figures off as new."""

import shutil

import pytest

from overhaul.addin import actions, buttons, connection
from overhaul.addin.buttons import press
from overhaul.addin.places import Choices, Places
from overhaul.addin.refill import put_input_sheet
from overhaul.reading.grid import Box
from overhaul.reading.stamp import stamp
from overhaul.report.sheets.sheet import TEXT, Chart, Sheet, Validation
from overhaul.wording import Voice
from tests.support.books import t59_sheets, write
from tests.support.cases import EXAMPLES, FIRST
from tests.support.excel.looking import cells_of, lost_hours

EN = Voice("en")


@pytest.fixture
def solved(excel, tmp_path):
    """With 450 hours on its sheets, and Spares since changed to give 840."""
    book = excel.open(write(tmp_path / "book.xlsx"))
    press("solve", "en")
    book.sheet("Settings")["B2"] = 4
    return book


def charts_of(book):
    return {sheet.name: sheet.charts for sheet in book.sheets}


def freshly_solved(excel, tmp_path, **settings):
    book = excel.open(write(tmp_path / "fresh.xlsx", t59_sheets(**settings)))
    press("solve", "en")
    return book


def mark_with(monkeypatch, marking):
    monkeypatch.setattr(Places, "choices", lambda _: Choices(marking=marking))


@pytest.mark.also_on_windows
def test_a_second_press_fills_the_very_same_sheets(excel, solved, tmp_path):
    sheets = list(solved.sheets)
    solved.sheet("Schedule")["Z900"] = "left over"
    press("solve", "en")
    assert (solved.sheets, lost_hours(solved), excel.desktop.refusals) == (sheets, 840, [])
    fresh = freshly_solved(excel, tmp_path, Spares=4)
    assert (cells_of(solved), charts_of(solved)) == (cells_of(fresh), charts_of(fresh))


@pytest.mark.parametrize("trouble", ["never saved", "charts stay behind", "option off"])
def test_charts_end_up_reading_their_own_sheet(excel, solved, tmp_path, trouble):
    solved.path = None if trouble == "never saved" else solved.path
    excel.brings_charts, excel.copies_charts = trouble != "charts stay behind", trouble != "option off"
    press("solve", "en")
    assert charts_of(solved) == charts_of(freshly_solved(excel, tmp_path, Spares=4))
    assert (solved.links(), excel.copies_charts) == ([], trouble != "option off")


def test_a_sheet_with_nothing_to_show_stays_and_says_why_and_comes_back(excel, solved):
    sheet, frozen = solved.sheet("B_ij"), solved.sheet("B_ij").frozen
    settings = solved.sheet("Settings")
    settings["A5"], settings["B5"] = "Send limit", 0  # with a shop that takes nothing, there is not even a fallback
    press("solve", "en")
    assert any(EN.say("vacant.no_plan") in str(text) for text in cells_of(solved)["B_ij"].values())
    settings["B2"], settings["B5"] = 5, 9
    press("solve", "en")
    assert (solved.sheet("B_ij"), sheet.frozen, lost_hours(solved)) == (sheet, frozen, 450)
    assert "Nothing to show" not in str(cells_of(solved)["B_ij"])


def test_protection_elsewhere_is_no_obstacle(excel, solved):
    solved.protected = solved.sheet("Settings").protected = solved.sheet("Due").protected = True
    press("solve", "en")
    assert (lost_hours(solved), solved.links(), excel.desktop.alerts) == (840, [], [])


def test_a_protected_result_sheet_gets_a_sentence_and_nothing_changes(excel, solved):
    solved.sheet("B_ij").protected, before = True, cells_of(solved)
    press("solve", "en")
    assert (excel.desktop.alerts, cells_of(solved)) == ([EN.say("excel.protected_sheet", sheet="B_ij")], before)


def test_grouped_sheets_are_never_written_to(excel, solved):
    solved.selected, inputs = [solved.sheet("Schedule"), solved.sheet("Due")], cells_of(solved)["Due"]
    press("solve", "en")
    assert cells_of(solved)["Due"] == inputs
    expected = {"windows": (840, []), "macos": (450, [EN.say("excel.grouped")])}[excel.desktop.system]
    assert (lost_hours(solved), excel.desktop.alerts) == expected


def test_an_xls_takes_the_results(excel, tmp_path):
    book = excel.open(shutil.copy(EXAMPLES / "t59.xlsx", tmp_path / "old.xls"))
    press("solve", "en")
    press("solve", "en")
    assert (lost_hours(book), book.links(), excel.desktop.alerts) == (450, [], [])


def test_with_no_printer_the_marking_is_on_every_page_or_the_user_is_told(excel, monkeypatch):
    book, excel.desktop.has_printer = excel.open(EXAMPLES / "t59.xlsx"), False
    mark_with(monkeypatch, "R&D ONLY")
    press("solve", "en")
    press("solve", "en")
    assert ({sheet.page["header"] for sheet in book.sheets[2:]}, excel.desktop.alerts) == ({"R&&D ONLY"}, [])
    mark_with(monkeypatch, "SECRET")
    press("solve", "en")
    assert {sheet["A3"] for sheet in book.sheets[2:]} == {"SECRET"}
    assert "no printer" in excel.desktop.alerts[0]


def test_a_new_marking_reaches_the_printed_page_and_moves_the_frozen_heading(excel, solved, monkeypatch):
    rows, columns = solved.sheet("B_ij").frozen
    mark_with(monkeypatch, "SECRET")
    press("solve", "en")
    assert {(sheet.page["header"], sheet.page["footer"]) for sheet in solved.sheets[2:]} == {("SECRET", "SECRET")}
    assert solved.sheet("B_ij").frozen == (rows + 1, columns)


@pytest.mark.parametrize("for_good", [False, True])
def test_whatever_call_fails_no_sheet_passes_old_figures_off_as_new(excel, solved, monkeypatch, for_good):
    desktop, results = excel.desktop, solved.sheets[2:]
    old = [(dict(sheet.cells), list(sheet.charts)) for sheet in results]
    planned = actions.planned(actions.Press(ours := connection.users_excel(), ours.active_workbook(), EN, Choices()))
    monkeypatch.setattr(actions, "planned", lambda _: planned)  # only the writing is tried again and again
    desktop.calls.clear()
    press("solve", "en")
    new, states = [dict(sheet.cells) for sheet in results], set()
    for point in range(1, len(desktop.calls) + 1, 1 + for_good):
        for sheet, (cells, charts) in zip(results, old, strict=True):
            sheet.cells, sheet.charts = dict(cells), list(charts)
        desktop.calls.clear()
        desktop.fail_at, desktop.fails_for_good = point, for_good
        answer = buttons.act("solve", EN)
        state = {
            "unfinished" if sheet["A1"] == EN.say("excel.unfinished") else (sheet.cells == was, sheet.cells == now)
            for sheet, (was, _), now in zip(results, old, new, strict=True)
        } - {(True, True)}
        assert (False, False) not in state
        assert not {(True, False), (False, True)} <= state
        assert state == {(False, True)} or not answer.went_well
        states |= state
        if for_good:
            excel.books[1:], excel.active = [], solved
            excel.screen_updating = excel.display_alerts = excel.enable_events = True
        assert (excel.books, excel.screen_updating, excel.display_alerts, excel.enable_events) == ([solved], 1, 1, 1)
    assert states == {"unfinished", (True, False), (False, True)}
    assert "Excel stopped answering" in desktop.log.read_text("utf-8")
    desktop.log.unlink()
    excel.statuses.append(False)


def two_presses(excel, path, saved=True):
    excel.open(path).path = path if saved else None
    counts = []
    for _ in range(2):
        excel.desktop.calls.clear()
        press("solve", "en")
        counts.append(len(excel.desktop.calls))
    assert excel.desktop.alerts == []
    print(f"calls on {excel.desktop.system} for {path.name}: {counts}")
    return counts


@pytest.mark.parametrize("saved", [True, False])
def test_t59_takes_under_400_calls_and_then_under_150(excel, saved):
    first, second = two_presses(excel, EXAMPLES / "t59.xlsx", saved)
    assert (first < 400, second < 150) == (True, True)


def test_calls_stay_so_few_with_nine_result_sheets_whatever_is_on_them(excel, monkeypatch):
    def padded(*args, real=actions.result_sheets):
        sheets = real(*args)
        while len(sheets) < 9:
            sheets.append(sheet := Sheet(f"More {len(sheets)}"))
            sheet.column(1, 1, ["Title", stamp(sheet.name, "")], TEXT)
            for row in range(3, 200):
                sheet.across(row, 1, [f"Row {row}", row], TEXT._replace(size=row % 30 + 1))
            sheet.charts = [Chart("line", "Chart", Box(3, 2, 199, 2), 1, (3, 4))] * (len(sheets) % 2)
        return sheets

    monkeypatch.setattr(actions, "result_sheets", padded)
    first, second = two_presses(excel, EXAMPLES / "t59.xlsx")
    assert (first < 400, second < 150) == (True, True)


def test_calls_do_not_grow_with_the_months(excel, tmp_path):
    counts = []
    for months in (60, 600):
        due = [[(FIRST + at).first_day(), 7 * (at % 8 == 7) + (at == months - 1)] for at in range(months)]
        sheets = {"Settings": t59_sheets(First_month=str(FIRST))["Settings"], "Due": [["Month", "Due"], *due]}
        counts.append(two_presses(excel, write(tmp_path / f"{months}.xlsx", sheets)))
    assert counts[1] == counts[0]
    assert counts[1][1] < 150


def test_an_input_sheet_is_added_with_its_drop_down_and_later_only_added_to(excel):
    book, ours = excel.open(), connection.users_excel()
    sheet = Sheet("Answers", cells={(1, 1): "Asked", (2, 1): "=1+1", (1, 5): "Yes", (2, 5): "No"})
    sheet.validations.append(Validation(Box(2, 2, 2, 2), "list", 0, "Choose", Box(1, 5, 2, 5)))
    put_input_sheet(ours, ours.active_workbook(), sheet)
    book.sheet("Answers")["B2"], sheet.cells[3, 1] = "Yes", "001"
    put_input_sheet(ours, ours.active_workbook(), sheet, from_row=3)
    assert [book.active[at] for at in ("A2", "B2", "A3")] == ["=1+1", "Yes", "001"]
    assert book.active.lists == {Box(2, 2, 2, 2): "$E$1:$E$2"}
