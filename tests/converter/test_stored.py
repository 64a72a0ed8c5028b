"""What an earlier release stored still opens whole. The samples in tests/stored are never written again."""

import shutil

import pytest

from overhaul.addin.places import Choices, Places
from tests.support.books import converted, run, values
from tests.support.cases import ROOT
from tests.support.inbox import OPS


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
