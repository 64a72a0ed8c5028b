"""What changed since an earlier run."""

import shutil

import pytest

from overhaul.converter import convert
from overhaul.report.pages.message import page_text
from tests.support.books import converted, run, t59_sheets, values, write
from tests.support.cases import ROOT
from tests.support.force import serial_sheets, write_depot, write_unit

DUE = {"E1": "2027-03", "E2": "2027-06", "E3": "2027-09"}


def text(path):
    return page_text(path.read_text("utf-8"))


@pytest.fixture
def compare(tmp_path):
    """Plans one workbook and then, under another name, a second. Gives what changed, and the second page."""

    def plan(before, after, *options):
        converted(write(tmp_path / "jan" / "a.xlsx", before).parent, out=tmp_path / "old")
        results = converted(write(tmp_path / "feb" / "b.xlsx", after).parent, "--since", tmp_path / "old", *options)
        return results["b.xlsx"]["since"], text(tmp_path / "out" / "b.html")

    return plan


@pytest.mark.parametrize(("language", "line"), [("en", "No change since"), ("ko", "대비 변경 없음.")])
def test_no_change_is_one_line_before_the_answer(compare, tmp_path, language, line):
    since, page = compare(t59_sheets(), t59_sheets(Currency="USD"), "--lang", language)
    assert (since["changed"], since["source"], since["plans"]) == (False, "a.xlsx", [])
    assert [line in page.splitlines()[2], line in text(tmp_path / "out" / "index.html").splitlines()[2]] == [True] * 2


def test_serials_that_moved_came_and_went(compare, tmp_path, post):
    since, page = compare(serial_sheets(DUE), serial_sheets({"E1": "2027-03", "E2": "2027-07", "<E4>": "2027-12"}))
    (plan,) = since["plans"]
    assert plan["moved"] == [{"serial": "E2", "was": "2027-06", "now": "2027-07", "count": 1}]
    assert [plan[kind][0]["serial"] for kind in ("new", "gone")] == ["<E4>", "E3"]
    assert "1 engine moved, 1 engine new, 1 engine gone" in page
    assert "E2: off in Jul 2027, not Jun 2027\n- E3: no longer off in Sep 2027\n- <E4>: new, off in Dec 2027" in page
    subjects = [message["Subject"] for _, message in post("--to", "ops@example.org", "--roll-up")]
    assert subjects[0].startswith("Changed: 1 engine moved, 1 engine new · ")
    assert subjects[1].startswith("1 of 1 unit changed · ")
    assert "E2: off in Jul 2027, not Jun 2027" in values(tmp_path / "out" / "index.plan.xlsx")["Changes"].values()


def test_hours_and_risk(compare):
    late = {"Organisation": "Wing", "Unscheduled_removals_per_year": 1}
    since, page = compare(t59_sheets(**late), t59_sheets(Spares=4, **late | {"Unscheduled_removals_per_year": 2}))
    assert since["plans"][0]["lost_hours"] == {"was": 450, "now": 840}
    assert "unused life up from 450 to 840 hours, risk in the worst month up from 28.3% to 48.7%" in page


def test_a_plan_that_is_lost_leads(compare):
    assert "Dec 1995): there is now no plan, " in compare(t59_sheets(Title="T"), t59_sheets(Title="T", Spares=2))[1]


def test_a_month_that_went_to_plan_is_no_change(compare):
    """E1 went early in January, and its lost hours with it."""
    before = serial_sheets({"E1": "2027-02", "E2": "2027-03"}, Spares=1, Turnaround=2)
    after = serial_sheets({"E2": "2027-03"}, Spares=0, Turnaround=2, First_month="2027-02")
    assert compare(before, after | {"Due": [["Month", "Returns"], ["2027-03", 1]]})[0]["changed"] is False


def test_an_engine_that_did_not_go_has_moved(compare):
    since, _ = compare(serial_sheets({"E1": "2027-01"}), serial_sheets({"E1": "2027-02"}, First_month="2027-02"))
    assert since["plans"][0]["moved"] == [{"serial": "E1", "was": "2027-01", "now": "2027-02", "count": 1}]


def test_another_units_workbook_is_not_compared(compare, tmp_path):
    since, page = compare(t59_sheets(Organisation="North"), t59_sheets(Organisation="South"))
    assert (since["source"], "New: this unit was not in the earlier run." in page) == (None, True)
    assert "1 unit gone, 1 unit new" in text(tmp_path / "out" / "index.html")


def test_a_run_of_the_first_release_and_a_renamed_file(tmp_path):
    old = shutil.copytree(ROOT / "tests" / "stored" / "format-1", tmp_path / "old")
    renamed = shutil.copy(old / "t59.plan.xlsx", tmp_path / "renamed.xlsx")
    (same,), (fewer,) = (convert(renamed, tmp_path / "out", since=old, settings=one) for one in ({}, {"Spares": 4}))
    assert (same.data["since"]["source"], same.data["since"]["changed"]) == ("t59.xlsx", False)
    assert fewer.data["since"]["plans"][0]["lost_hours"] == {"was": 450, "now": 840}


def test_one_folder_is_compared_with_its_last_month_however_often_it_is_run(tmp_path):
    def changed():
        results = converted(tmp_path / "in", "--since", tmp_path / "out")
        return [result["since"]["changed"] for result in results.values()]

    def submit(name, month, **due):
        write(tmp_path / "in" / f"{name}.xlsx", serial_sheets(DUE | due, Organisation=name, First_month=month))

    for name in "ab":
        submit(name, "2027-01")
    converted(tmp_path / "in")
    submit("a", "2027-02", E2="2027-07")
    assert changed() == changed() == [True, False]
    submit("b", "2027-02")
    assert changed() == [True, False]
    submit("b", "2027-03")
    assert changed() == [False, False]


def test_a_comparison_is_no_news(out, tmp_path, post):
    post()
    converted(tmp_path / "in", "--since", out)
    assert post() == []


def test_a_new_folder_learns_from_the_old_who_is_missing_from_the_joint_plan(tmp_path):
    write_unit(tmp_path, "a")
    late = write_unit(tmp_path, "b")
    converted(tmp_path / "in", out=tmp_path / "in" / "old")
    late.unlink()
    depot = write_depot(tmp_path / "depot.xlsx", Shared_send_limit=4)
    (result,) = converted(tmp_path / "in", "--depot", depot, "--since", tmp_path / "in" / "old").values()
    assert result["depot"]["without"] == [{"source": "b.xlsx", "organisation": "Wing B", "why": "missing"}]


def test_a_folder_with_no_run_is_a_wrong_call(tmp_path, capsys):
    assert run("convert", write(tmp_path / "a.xlsx"), "-o", tmp_path / "out", "--since", tmp_path / "none")[0] == 2
    assert "holds no finished run" in capsys.readouterr().err


def test_a_serial_is_the_same_in_any_case_and_spacing(compare):
    since, _ = compare(serial_sheets(DUE), serial_sheets({"e1": "2027-03", "E 2": "2027-07", "E3": "2027-09"}))
    (plan,) = since["plans"]
    assert (plan["new"], plan["gone"], [one["serial"] for one in plan["moved"]]) == ([], [], ["E 2"])


@pytest.mark.parametrize(("due", "is_new"), [("2030-05", False), ("2027-04", True)])
def test_a_spare_that_the_plan_fitted_is_new_only_if_it_falls_due_inside_that_plan(compare, due, is_new):
    def listed(first, *rows):
        header = ["Serial", "Status", "Due month", "Back month"]
        return serial_sheets({}, Spares=None, First_month=first) | {"Engines": [header, *rows]}

    others = [["E2", "Installed", "2027-09"]]
    before = listed("2027-01", ["E1", "Installed", "2027-01"], ["S1", "Spare"], ["S2", "Spare"], *others)
    after = listed("2027-02", ["E1", "At shop", None, "2027-05"], ["S1", "Installed", due], ["S2", "Spare"], *others)
    assert compare(before, after)[0]["changed"] is is_new


@pytest.mark.parametrize(
    ("language", "words"),
    [
        (
            "en",
            "order day moved from 1 Apr 2027 to 1 Mar 2027, the saving from our advice down from $140,000 to $40,000",
        ),
        ("ko", "권고 주문 기한 2027년 4월 1일에서 2027년 3월 1일로 변경"),
    ],
)
def test_advice_that_changed(compare, language, words):
    def priced(price, lead_time):
        prices = {"Cost_per_lost_hour": 4000, "Spare_price": price, "Currency": "USD", "Purchase_lead_time": lead_time}
        return serial_sheets({"E1": "2027-06", "E2": "2027-06"}, Spares=1, Turnaround=2, **prices)

    since, page = compare(priced(100_000, 2), priced(200_000, 3), "--lang", language)
    assert since["plans"][0]["order_by"] == {"was": "2027-04-01", "now": "2027-03-01"}
    assert (since["plans"][0]["saving"], words in page) == ({"was": 140_000, "now": 40_000, "currency": "USD"}, True)
