"""The `overhaul` command and the `convert` function."""

import json
import os
import subprocess
import sys

import pytest

from overhaul.console import prepare_console
from overhaul.converter import convert
from tests.support.books import answer, converted, run, t59_sheets, values, write
from tests.support.cases import EXAMPLES, TABLE_3

SCRIPT = "import sys; from overhaul.converter.cli import main; sys.exit(main())"


def test_the_json_of_the_published_case(tmp_path):
    (result,) = converted(EXAMPLES / "t59.xlsx", out=tmp_path).values()
    (plan,) = result.pop("plans")
    outputs = {"workbook": "t59.plan.xlsx", "html": "t59.html", "questions": None}
    assert (result.pop("what_if"), result.pop("questions"), bool(result.pop("reading"))) == ([], [], True)
    assert result == {"format": 1, "source": "t59.xlsx", "status": "planned", "outputs": outputs, "problems": []}
    unnamed = dict.fromkeys(["serial", "fit", "aircraft", "engine"])
    assert plan.pop("moves")[0] == {"remove": "1996-07", "send": "1996-07", "due": "1996-09", "count": 1} | unnamed
    assert [plan["recommended"][key] for key in ("extra", "leases", "cost")] == [0, {}, 229_999_950]
    assert plan.pop("recommended")["sends"] == TABLE_3
    unused = ("awaiting", "changes", "spending", "borrowed", "fallback", "risk", "safer", "history", "freeze_cost")
    assert [key for key in (*unused, "sharing", "leasing") if plan.pop(key)] == []
    assert plan["spares"].pop("options")[1] == {"extra": 1, "lost_hours": 180, "needed_by": ["1996-12"]}
    assert plan.pop("remedies_with_purchases") == []
    assert plan.pop("solver") in ("CBC", "HiGHS")
    assert plan == {
        "module": None,
        "status": "optimal",
        "lost_hours": 450,
        "gap": 0,
        "lost_cost": 229_999_950,
        "currency": "KRW",
        "sends": TABLE_3,
        "shortages": {},
        "spares": {"fewest": 3, "fewest_extra": 0, "best_extra": 0},
        "shortfall_months": 0,
        "remedies": [],
        "failures": None,
        "staff": None,
        "advice_complete": True,
    }


def test_a_folder_with_every_outcome(tmp_path):
    write(tmp_path / "in" / "wing 1" / "good.xlsx")
    write(tmp_path / "in" / "short.xlsx", t59_sheets(Spares=2))
    write(tmp_path / "in" / "bad.xlsx", t59_sheets(Spares=-1))
    code, output = run("convert", tmp_path / "in", "-o", tmp_path / "out")
    assert code == 1
    assert output.splitlines()[:4] == [
        "bad.xlsx: This workbook could not be planned: 1 fault to mend.",
        "    Settings!B2: Spares is -1, but cannot be negative. Enter 0 or more.",
        "short.xlsx: No plan keeps every aircraft flying. In the least bad schedule up to 3 aircraft wait "
        "for an engine in Feb–Jun 1997: 11 aircraft-months in all.",
        "wing 1/good.xlsx: Every aircraft keeps flying. 9 of 16 overhauls go early, "
        "leaving 450 hours of engine life unused.",
    ]
    assert "Settings" in (tmp_path / "out" / "bad.html").read_text("utf-8")
    assert run("convert", tmp_path / "in" / "wing 1", "-o", tmp_path / "other")[0] == 0


def test_set_solver_and_language(tmp_path):
    path = write(tmp_path / "book.xlsx")
    assert answer(path, "--set", "Spares=4", "--solver", "highs", "--lang", "ko") == 840
    assert "HiGHS로 계산" in (tmp_path / "out" / "book.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--set", "Spares"], "--set takes a label and a value"),
        (["--set", "Sparse=6"], "did you mean “Spares”"),
        (["--set", "Spares=-6"], "cannot be negative"),
        (["--jobs", "0"], "--jobs must be"),
        (["--time-limit", "nan"], "--time-limit must be"),
        (["--templates", "nowhere"], "is not a folder"),
        (["nowhere.xlsx"], "There is no file or folder nowhere.xlsx"),
    ],
)
def test_a_wrong_call_exits_with_2(tmp_path, capsys, options, cause):
    assert run("convert", "-o", tmp_path / "out", *options, write(tmp_path / "book.xlsx")) == (2, "")
    assert cause in capsys.readouterr().err


def test_new_never_overwrites(tmp_path):
    path = tmp_path / "plan.xlsx"
    assert run("new", path, "--example", "t59-text", "--lang", "ko")[0] == 0
    assert run("new", path)[0] == 2
    assert (list(values(path)), answer(path)) == (["설정", "소요"], 840)


def test_help_loads_no_heavy_library(tmp_path):
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-c", SCRIPT, "--help"], cwd=tmp_path, capture_output=True
    )
    assert b"usage: overhaul" in done.stdout
    assert b"argparse" in done.stderr
    assert [name for name in (b"openpyxl", b"pulp", b"jinja2") if name in done.stderr] == []


@pytest.mark.parametrize("encoding", ["cp1252", "cp949"])
@pytest.mark.also_on_windows
def test_a_console_without_our_letters_does_not_end_a_run(tmp_path, encoding):
    command = [sys.executable, "-c", SCRIPT, "convert", write(tmp_path / "창정비 é.xlsx"), "-o", "out", "--lang", "ko"]
    options = {"cwd": tmp_path, "env": os.environ | {"PYTHONIOENCODING": encoding}}
    assert b"450" in subprocess.check_output(command, **options)
    assert json.loads(subprocess.check_output([*command, "--json"], **options))["source"] == "창정비 é.xlsx"


def test_the_function(tmp_path):
    (result,) = convert(write(tmp_path / "book.xlsx"), tmp_path / "out", settings={"Spares": 3})
    assert (result.status, result.data["plans"][0]["lost_hours"]) == ("planned", 1590)
    assert (result.workbook, result.html) == (tmp_path / "out" / "book.plan.xlsx", tmp_path / "out" / "book.html")
    with pytest.raises(ValueError, match="no file or folder"):
        convert(tmp_path / "nowhere", tmp_path / "out")


def test_a_result_is_no_unit_though_its_source_was_renamed(tmp_path):
    source = write(tmp_path / "hq" / "wing" / "t59.xlsx")
    converted(source.parent, out=tmp_path / "hq" / "wing-plans")
    source.rename(source.with_name("t59-nov.xlsx"))
    assert list(converted(tmp_path / "hq", out=tmp_path / "out")) == ["wing/t59-nov.xlsx"]


def test_a_pattern_that_no_shell_has_expanded(tmp_path):
    for name in ("[1] a.xlsx", "[1] b.xlsx", "1 c.xlsx"):
        write(tmp_path / "in" / name)
    assert list(converted(tmp_path / "in" / "[1]*.xlsx", out=tmp_path / "out")) == ["[1] a.xlsx", "[1] b.xlsx"]
    assert run("convert", tmp_path / "in" / "*.ods", "-o", tmp_path / "out")[0] == 2


def test_next_names_a_file_that_is_not_there(tmp_path, capsys):
    assert run("next", tmp_path / "nope.xlsx", "-o", tmp_path / "new.xlsx") == (2, "")
    assert capsys.readouterr().err == f"There is no file or folder {tmp_path / 'nope.xlsx'}.\n"


def test_a_console_without_our_dash_gets_a_hyphen():
    assert plainly("Feb–Jun 정비", "cp949") == "Feb-Jun 정비"
    assert plainly("Feb–Jun 정비", "ascii") == "Feb-Jun ??"


def plainly(text, encoding):
    prepare_console()
    return text.encode(encoding, sys.stdout.errors).decode(encoding)
