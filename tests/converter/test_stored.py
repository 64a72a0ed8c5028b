"""What an earlier release stored still opens whole. The samples in tests/stored are never written again."""

import shutil

import icalendar
import pytest

from overhaul.addin.places import Choices, Places
from tests.support.books import converted, run, values, write
from tests.support.cases import ROOT
from tests.support.force import serial_sheets
from tests.support.inbox import HQ, OPS


@pytest.fixture
def stored(tmp_path):
    return shutil.copytree(ROOT / "tests" / "stored" / "format-1", tmp_path / "stored")


def test_result_workbooks_are_planned_again_on_the_same_sheets(stored, tmp_path):
    for name, hours in (("t59.plan.xlsx", [450]), ("fleet.ko.plan.xlsx", [615, 840])):
        result = converted(stored / name, out=tmp_path / "again")[name]
        assert ([plan["lost_hours"] for plan in result["plans"]], result["problems"]) == (hours, [])
        assert list(values(tmp_path / "again" / result["outputs"]["workbook"])) == list(values(stored / name))


def test_a_run_can_still_be_mailed(stored):
    assert run("mail", stored, "--to", "hq@example.org", "--roll-up")[0] == 0
    assert sorted(path.name for path in (stored / "mail").iterdir()) == ["fleet.ko.eml", "index.eml", "t59.eml"]


def test_what_was_sent_is_not_sent_again(stored, post):
    assert post(out=stored) == []
    assert len(post("--to", OPS, "--roll-up", out=stored)) == 1


def test_nor_when_it_is_planned_again_by_this_release_until_there_is_news(stored, post, tmp_path):
    """The result workbooks hold the inputs from which they were made."""
    (folder := tmp_path / "in").mkdir()
    for name in ("t59", "fleet.ko"):
        shutil.copy(stored / f"{name}.plan.xlsx", folder / f"{name}.xlsx")
    post("--roll-up", OPS, out=stored)
    converted(folder, out=stored)
    assert post("--to", OPS, "--roll-up", out=stored) == []
    converted(folder, "--set", "Unscheduled removals per year=1", out=stored)
    assert len(post(out=stored)) == 2


def test_the_add_ins_choices(stored):
    assert Places(stored).choices() == Choices("ko", "대외비", None)


@pytest.fixture
def force(tmp_path):
    """February's run with a depot, compared with January's and mailed.

    North sent a second workbook under a new name, East is rejected with a question, and West is missing.
    """
    return shutil.copytree(ROOT / "tests" / "stored" / "headquarters-1", tmp_path / "out")


def test_a_joint_run_was_sent_and_can_be_mailed_to_others(force, post):
    assert post("--to", OPS, "--roll-up") == []
    letters = [message for _, message in post("--to", HQ, "--roll-up")]
    assert [[part.get_filename() for part in letter.iter_attachments()] for letter in letters] == [
        ["east.questions.xlsx"],
        ["north-feb.plan.xlsx", "north-feb.ics"],
        ["south.plan.xlsx", "south.ics"],
        ["index.plan.xlsx"],
    ]
    roll_up = letters[-1].get_body("plain").get_content()
    absent = ("East · east.xlsx | Rejected", "West · west.xlsx | Missing", "without the 2 rejected and missing units")
    for words in (*absent, "1 unit gone", "2027 | $50 | $100", "Not counted"):
        assert words in roll_up


def test_its_units_its_january_and_its_calendars_are_still_known(force, tmp_path, post):
    write(
        tmp_path / "in" / "n.xlsx",
        serial_sheets({"E1": "2027-05"}, "F404", Organisation="North", First_month="2027-02"),
    )
    (result,) = converted(tmp_path / "in", "--since", force).values()
    assert (result["since"]["source"], result["since"]["first_month"]) == ("north.xlsx", "2027-01")
    assert not (force / ".overhaul" / "changed").exists()
    assert "South · south.xlsx" in (force / "index.html").read_text("utf-8")
    ((_, letter),) = post()
    events = icalendar.Calendar.from_ical(list(letter.iter_attachments())[1].get_content()).walk("VEVENT")
    issued = "".join(path.read_text() for path in (ROOT / "tests/stored/headquarters-1").glob(".overhaul/calendars/*"))
    assert [(event["STATUS"], event["UID"] in issued) for event in events] == [
        ("CANCELLED", True),
        ("CONFIRMED", True),
        ("CANCELLED", True),
    ]


def test_it_is_the_earlier_run_of_another_folder(force, tmp_path):
    (result,) = converted(force / "south.plan.xlsx", "--since", force, out=tmp_path / "next").values()
    assert (result["since"]["source"], result["since"]["first_month"]) == ("south.xlsx", "2027-02")
