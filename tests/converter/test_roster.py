"""Each unit is counted once, and one that is missing is named."""

import os

import pytest

from overhaul.converter import convert
from overhaul.report.pages.message import page_text
from tests.support.books import converted, run, t59_sheets, write


def roll_up(tmp_path):
    return page_text((tmp_path / "out" / "index.html").read_text("utf-8"))


def submit(path, seconds=0, **settings):
    os.utime(write(path, t59_sheets(**settings)), (1e9 + seconds, 1e9 + seconds))
    return path


@pytest.mark.parametrize(
    ("second", "counted"),
    [
        ({"seconds": 5}, ["b.xlsx"]),
        ({"seconds": -5}, ["a.xlsx"]),
        ({"seconds": -5, "First_month": "1996-01", "Organisation": "1ST  wing"}, ["b.xlsx"]),
        ({"Title": "Fans"}, ["a.xlsx", "b.xlsx"]),
        ({"Organisation": "2nd Wing"}, ["a.xlsx", "b.xlsx"]),
    ],
)
def test_of_one_units_workbooks_the_later_counts_and_is_mailed(tmp_path, post, second, counted):
    submit(tmp_path / "in" / "a.xlsx", Organisation="1st Wing", Spares=4)
    submit(tmp_path / "in" / "b.xlsx", **{"Organisation": "1st Wing"} | second)
    results = converted(tmp_path / "in")
    assert [name for name, result in results.items() if "superseded_by" not in result] == counted
    assert [result["plans"][0]["lost_hours"] for result in results.values()] == [840, 450]
    assert ("2 workbooks, and" in roll_up(tmp_path), "Not counted" in roll_up(tmp_path)) == (
        len(counted) == 2,
        len(counted) == 1,
    )
    assert len(post()) == len(counted)


def test_a_smaller_run_names_who_is_missing_until_they_are_back_or_withdrawn(out, tmp_path, capsys):
    (tmp_path / "in" / "a.xlsx").rename(tmp_path / "a.xlsx")
    (tmp_path / "in" / "b.xlsx").unlink()
    for _ in range(2):
        converted(tmp_path / "in")
        assert "2 units missing" in roll_up(tmp_path)
        assert "Missing since the last run: a.xlsx, b.xlsx." in capsys.readouterr().err
    converted(tmp_path / "a.xlsx", "--add")
    assert "b.xlsx | Missing" in roll_up(tmp_path)
    assert "a.xlsx | Missing" not in roll_up(tmp_path)
    (out / "b.html").unlink()
    converted(tmp_path / "a.xlsx", "--add")
    assert "issing" not in roll_up(tmp_path)


def test_a_missing_unit_is_dropped_when_the_rest_move_on_a_month(out, tmp_path):
    converted(tmp_path / "in" / "a.xlsx", out=out)
    converted(submit(tmp_path / "in" / "a.xlsx", First_month="1996-01"), out=out)
    assert "issing" not in roll_up(tmp_path)


def test_add_keeps_the_last_run_with_its_marking_even_if_its_files_were_moved(tmp_path):
    for name in "ab":
        write(tmp_path / "in" / "wing" / f"{name}.xlsx")
    converted(tmp_path / "in", "--marking", "RESTRICTED")
    (tmp_path / "in" / "wing" / "b.xlsx").unlink()
    late = submit(tmp_path / "late.xlsx", Spares=4)
    _, printed = run("convert", late, "-o", tmp_path / "out", "--add")
    assert [line.endswith("(unchanged)") for line in printed.splitlines()[:3]] == [False, True, True]
    assert [one.source for one in convert(late, tmp_path / "out", add=True)] == [
        "late.xlsx",
        "wing/a.xlsx",
        "wing/b.xlsx",
    ]
    assert roll_up(tmp_path).startswith("RESTRICTED")
    assert "3 workbooks, and" in roll_up(tmp_path)


def test_a_correction_added_under_the_same_name_replaces_the_first(tmp_path):
    converted(submit(tmp_path / "in" / "a.xlsx", Spares=4).parent)
    convert(submit(tmp_path / "late" / "a.xlsx", seconds=5), tmp_path / "out", add=True)
    assert "1 workbook, and" in roll_up(tmp_path)
    assert "840" not in roll_up(tmp_path)


def test_going_back_to_an_older_submission_is_said(tmp_path, capsys):
    submit(tmp_path / "in" / "a.xlsx", Organisation="1st Wing", Spares=2)
    converted(tmp_path / "in")
    converted(submit(tmp_path / "a v2.xlsx", 5, Organisation="1st Wing"), "--add")
    assert "now counts instead" not in capsys.readouterr().err
    converted(tmp_path / "in")
    assert "a.xlsx now counts instead of the later a v2.xlsx" in capsys.readouterr().err
