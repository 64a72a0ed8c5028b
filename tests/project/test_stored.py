"""What an earlier release stored still opens whole. The samples in tests/stored are never written again."""

import shutil

import pytest

from overhaul.addin.places import Choices, Places
from overhaul.converter.batch.records import Store
from overhaul.converter.mail.post import send
from overhaul.converter.mail.recipients import Recipients
from tests.support.books import converted, run, values
from tests.support.cases import ROOT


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


def test_what_was_sent_is_not_sent_again(stored):
    class NoServer:
        def close(self):
            """Nothing was opened."""

    lines = send(stored, Recipients(["ops@example.org"]), "planner@example.org", NoServer())
    assert [message.key for message, _ in lines] == ["mail.already"] * len(list(Store(stored).heads())) != []


def test_the_add_ins_choices(stored):
    assert Places(stored).choices() == Choices("ko", "대외비", None)
