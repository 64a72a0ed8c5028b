"""The monthly routine under a depot."""

import shutil

import openpyxl
import pytest

from tests.support.books import converted, run, values, write
from tests.support.cases import ROOT
from tests.support.force import serial_sheets, write_depot, write_unit


def removals(result, first=""):
    (plan,) = result["plans"]
    moves = (plan["fallback"] or plan)["moves"]
    return sorted((one["remove"], one["serial"] or "", one["count"]) for one in moves if one["remove"] >= first)


def approved(path, name="Approved"):
    cells = values(path)[name]
    return {cell: f"{cells[f'C{at[1:]}']:%Y-%m}" for at, cell in cells.items() if str(cell).startswith("E-")}


@pytest.fixture
def plan(tmp_path):
    """Alone, each would send its engine in March. Together one goes in February, the one that flies less."""
    for name, rate in (("a", 10), ("b", 30)):
        write(
            tmp_path / "in" / f"{name}.xlsx", serial_sheets({"E-1": "2027-03"}, Organisation=name, Hours_per_month=rate)
        )
    depot = write_depot(tmp_path / "depot.xlsx", Shared_send_limit=1)
    return lambda *options: converted(tmp_path / "in", "--depot", depot, *options)


@pytest.mark.parametrize(
    ("language", "sheet", "words"),
    [("en", "Approved", "The joint plan was followed"), ("ko", "승인 계획", "통합 계획을 따랐으며")],
)
def test_next_follows_the_joint_plan_on_the_sheets(plan, tmp_path, language, sheet, words):
    plan("--lang", language)
    code, said = run("next", tmp_path / "out" / "a.plan.xlsx", "-o", tmp_path / "new.xlsx", "--lang", language)
    assert (code, words in said, approved(tmp_path / "new.xlsx", sheet)) == (0, True, {"E-1": "2027-02"})


def test_a_stored_joint_plan_is_followed(tmp_path):
    run("next", ROOT / "tests" / "stored" / "joint-plan-1" / "a.plan.xlsx", "-o", tmp_path / "new.xlsx")
    assert approved(tmp_path / "new.xlsx") == {"E-1": "2027-02"}


@pytest.mark.parametrize(
    ("sheet", "cell", "value", "why"),
    [
        ("Engines", "B2", "2027-04", "it no longer fits the inputs"),
        ("Settings", "B2", 0, "it no longer fits the inputs"),
        ("Settings", "B1", "2027-02", "the first month have changed"),
        ("Joint plan", "A5", "|{|", "is missing or cannot be read"),
        ("Joint plan", None, None, "is missing or cannot be read"),
    ],
)
def test_a_joint_plan_that_cannot_be_followed_is_refused(plan, tmp_path, capsys, sheet, cell, value, why):
    plan()
    book = openpyxl.load_workbook(path := tmp_path / "out" / "a.plan.xlsx")
    book[sheet].__setitem__(cell, value) if cell else book.remove(book[sheet])
    book.save(path)
    assert run("next", path, "-o", tmp_path / "new.xlsx") == (1, "")
    assert (why in capsys.readouterr().err, (tmp_path / "new.xlsx").exists()) == (True, False)


@pytest.mark.parametrize("source", ["out", "out/a.plan.xlsx"])
def test_a_what_if_is_not_followed(plan, tmp_path, capsys, source):
    plan("--set", "Shared send limit=2")
    assert (run("next", tmp_path / source, "-o", tmp_path / "new.xlsx")[0], "what-if" in capsys.readouterr().err) == (
        1,
        True,
    )


def test_a_result_that_is_planned_alone_again_goes_on_alone(plan, tmp_path):
    plan()
    converted(shutil.copy(tmp_path / "out" / "a.plan.xlsx", tmp_path / "c.xlsx"), out=tmp_path / "alone")
    run("next", tmp_path / "alone" / "c.plan.xlsx", "-o", tmp_path / "new.xlsx")
    assert approved(tmp_path / "new.xlsx") == {"E-1": "2027-03"}


def test_a_run_is_not_rolled_against_a_depot_that_has_changed(plan, tmp_path, capsys):
    plan()
    write_depot(tmp_path / "depot.xlsx", Shared_send_limit=0)
    assert run("next", tmp_path / "out", "-o", tmp_path / "new") == (1, "")
    assert ("no longer fits the depot" in capsys.readouterr().err, (tmp_path / "new").exists()) == (True, False)


def test_a_rejected_unit_is_named_and_the_rest_are_rolled(plan, tmp_path, capsys):
    write_unit(tmp_path, "c", Spares=-1)
    plan()
    assert (run("next", tmp_path / "out", "-o", tmp_path / "new")[0], "c.xlsx" in capsys.readouterr().err) == (1, True)
    assert sorted(path.name for path in (tmp_path / "new").iterdir()) == ["a.xlsx", "b.xlsx", "depot.xlsx"]


@pytest.mark.parametrize(
    ("spares", "rules"),
    [((3, 3), {"Shared_send_limit": 1}), ((0, 4), {"Pool_spares": "Yes"}), ((0, 1), {"Pool_spares": "Yes"})],
)
def test_a_whole_run_rolls_forward_with_no_changes(tmp_path, spares, rules):
    for name, own, first in zip(
        "ab", spares, ("2027-01", "2027-01" if "Pool_spares" in rules else "2027-02"), strict=True
    ):
        due = {"E-1": "2027-02", "E-2": "2027-04"} if name == "a" else {"E-3": "2027-02", "E-4": "2027-07"}
        settings = {"Organisation": name, "Spares": own, "First_month": first, "Overhaul_cost": 10}
        write(tmp_path / "0" / f"{name}.xlsx", serial_sheets(due, "F404", **settings))
    write_depot(tmp_path / "0" / "depot.xlsx", {2027: 100}, **rules)
    results = []
    for number in range(4):
        folder, out = tmp_path / str(number), tmp_path / f"out{number}"
        results.append(converted(folder, "--depot", folder / "depot.xlsx", out=out))
        assert run("next", out, "-o", tmp_path / str(number + 1))[0] == 0
        month = f"2027-0{number + 1}"
        assert [removals(one) for one in results[-1].values()] == [removals(one, month) for one in results[0].values()]
    assert results[-1]["a.xlsx"]["depot"]["load"]["years"][0]["budget"] == 80


@pytest.mark.parametrize("early", "ab")
@pytest.mark.parametrize("same_folder", [True, False])
def test_of_equal_joint_plans_the_last_runs_stays(tmp_path, early, same_folder):
    def submit(name, rate=30, **more):
        write(
            tmp_path / "in" / f"{name}.xlsx",
            serial_sheets({"E-1": "2027-03"} | more, Organisation=name, Hours_per_month=rate),
        )

    depot = write_depot(tmp_path / "depot.xlsx", Shared_send_limit=1)
    for name in "ab":
        submit(name, 29 if name == early else 30)
    converted(tmp_path / "in", "--depot", depot, out=tmp_path / "old")
    submit(early, E2="2029-02")
    options = () if same_folder else ("--since", tmp_path / "old")
    results = converted(tmp_path / "in", "--depot", depot, *options, out=tmp_path / ("old" if same_folder else "new"))
    assert [name for name, one in results.items() if removals(one)[0][0] == "2027-02"] == [f"{early}.xlsx"]
    assert [one["plans"][0]["changes"] for one in results.values()] == [None, None]
