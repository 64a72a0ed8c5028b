"""What only Windows does: its solver, its code pages and its hold on open files."""

import json
import os
import subprocess
import sys
import threading

import pytest

from overhaul.addin.bundle.layout import starting
from overhaul.files import reachable, write_whole
from tests.support.books import write

pytestmark = pytest.mark.windows


@pytest.mark.parametrize("code_page", ["cp1252", "cp949"])
def test_a_worker_runs_cbc_with_korean_and_a_space_in_every_folder(tmp_path, code_page):
    (temporary := tmp_path / "임시 폴더").mkdir()
    for name in ("1 비행단.xlsx", "Été ①😀.xlsx"):
        write(tmp_path / "제출 자료" / name)
    command = [sys.executable, "-P", "-c", starting("overhaul.converter.cli"), "convert", "제출 자료", "-o", "결 과"]
    environment = os.environ | {"TEMP": str(temporary), "TMP": str(temporary), "PYTHONIOENCODING": code_page}
    lines = subprocess.check_output([*command, "--json", "--solver", "cbc"], cwd=tmp_path, env=environment).splitlines()
    hours = {result["source"]: result["plans"][0]["lost_hours"] for result in map(json.loads, lines)}
    assert hours == {"1 비행단.xlsx": 450, "Été ①😀.xlsx": 450}
    said = subprocess.check_output([*command, "--solver", "cbc"], cwd=tmp_path, env=environment).decode(code_page)
    assert ("비행단" if code_page == "cp949" else "Été") in said
    assert [path.name for path in temporary.iterdir() if path.is_dir()] == []


def test_a_file_that_is_held_for_a_moment_is_still_replaced(tmp_path):
    write_whole(path := tmp_path / "plan.xlsx", b"old")
    threading.Timer(0.05, path.open("rb").close).start()
    write_whole(path, b"new")
    with path.open("rb"), pytest.raises(PermissionError):
        write_whole(path, b"newer")
    assert {file.name: file.read_bytes() for file in tmp_path.iterdir()} == {"plan.xlsx": b"new"}


def test_only_a_long_path_is_given_the_unlimited_form():
    deep = "\\".join(["정비" * 30] * 5)
    assert reachable(r"C:\plans\a.xlsx") == r"C:\plans\a.xlsx"
    assert reachable(f"C:/{deep}/../a.xlsx") == "\\\\?\\C:\\" + deep.rpartition("\\")[0] + r"\a.xlsx"
    assert reachable(reachable(rf"\\server\share\{deep}")) == rf"\\?\UNC\server\share\{deep}"
