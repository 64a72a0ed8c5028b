"""No file stops or spoils a batch, and the same command finishes one that was cut short."""

import errno
import shutil
import signal
import subprocess
import sys
import threading
import time
from pathlib import Path
from types import SimpleNamespace

import psutil
import pytest

from overhaul.converter.batch import job, pool
from overhaul.converter.batch.records import Store
from tests.support.books import answer, converted, run, t59_sheets, values, write

from .test_cli import SCRIPT

FAULTY_WORKER = """
import os, time
from overhaul.converter.batch import job, worker
real = job.convert_one
def convert_one(source, *rest, **more):
    if source.name == "crash.xlsx":
        os.kill(os.getpid(), 9)
    if source.name == "hang.xlsx":
        open(source.path + ".hanging", "w").close()
        time.sleep(600)
    return real(source, *rest, **more)
job.convert_one = convert_one
worker.main()
"""
STALLING = """
import signal, sys
from overhaul.converter.batch import pool
signal.signal(signal.SIGINT, signal.default_int_handler)  # a test run started in the background ignores it
pool.COMMAND = [sys.executable, "-P", "-c", sys.argv.pop()]
"""


@pytest.fixture
def folder(tmp_path):
    for name in "abc":
        write(tmp_path / "in" / f"{name}.xlsx")
    return tmp_path / "in"


def statuses(results):
    return {source: result["status"] for source, result in results.items()}


def outputs(out):
    found = (path for path in out.rglob("*") if path.is_file() and ".overhaul" not in path.parts)
    return {path.relative_to(out).as_posix(): path.read_bytes() for path in found}


def is_alive(process):
    try:
        return process.is_running() and process.status() != psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return False


def unchanged(folder, *options):
    _, output = run("convert", folder, "-o", folder.parent / "out", *options)
    return "".join(line[0] for line in output.splitlines() if line.endswith("(unchanged)"))


def test_lock_files_hidden_files_and_our_own_outputs_are_passed_over(folder):
    for name in ("~$a.xlsx", ".hidden.xlsx", ".git/x.xlsx", "notes.txt"):
        write(folder / name)
    for out in (folder / "out", folder / "out", folder, folder):
        assert list(converted(folder, out=out)) == ["a.xlsx", "b.xlsx", "c.xlsx"]


def test_sources_never_share_an_output_or_land_on_an_input(tmp_path):
    names = ["one/a.xlsx", "one/a.xlsm", "one/index.xlsx", "two/A.xlsx"]
    for spares, name in enumerate(names, 4):
        write(tmp_path / name, t59_sheets(Spares=spares))
    run("convert", tmp_path / "one", tmp_path / "two", "-o", tmp_path / "out")
    spares = [values(path).get("Settings", {}).get("B2") for path in (tmp_path / "out").glob("*.xlsx")]
    assert sorted(spares, key=str) == [4, 5, 6, 7, None]


def test_a_rerun_skips_only_what_has_not_changed(folder):
    assert unchanged(folder) == ""
    assert unchanged(folder) == "abc"
    write(folder / "a.xlsx", t59_sheets(Spares=4))
    (folder.parent / "out" / "b.html").unlink()
    assert unchanged(folder) == "c"
    assert unchanged(folder, "--force") == unchanged(folder, "--set", "Reserve=1") == ""


def test_the_outputs_do_not_depend_on_the_number_of_jobs(folder, tmp_path):
    assert converted(folder, "--jobs", 1, out=tmp_path / "1") == converted(folder, "--jobs", 3, out=tmp_path / "3")
    assert outputs(tmp_path / "1") == outputs(tmp_path / "3")


def test_a_workbook_that_is_now_rejected_leaves_no_stale_plan(folder, tmp_path):
    converted(folder)
    run("mail", tmp_path / "out", "--to", "ops@example.org")
    write(folder / "a.xlsx", t59_sheets(Spares="?"))
    converted(folder)
    left = outputs(tmp_path / "out")
    assert [name for name in left if Path(name).name.startswith("a.")] == ["a.html"]
    assert b"450" not in left["a.html"]


@pytest.mark.also_on_windows
def test_a_file_that_kills_or_hangs_its_worker_is_rejected_by_name(folder, monkeypatch):
    write(folder / "crash.xlsx")
    write(folder / "hang.xlsx")
    write(folder / "z.xlsx")
    with monkeypatch.context() as patch:
        patch.setattr(pool, "COMMAND", [sys.executable, "-P", "-c", FAULTY_WORKER])
        clock = SimpleNamespace(monotonic=lambda: 1 + 1000 * (folder / "hang.xlsx.hanging").exists())
        patch.setattr(pool, "time", clock)  # it moves only for the hang, however busy this machine is
        results = converted(folder, "--jobs", 1)
    assert [source for source, status in statuses(results).items() if status != "planned"] == [
        "crash.xlsx",
        "hang.xlsx",
    ]
    assert "stopped unexpectedly" in results["crash.xlsx"]["problems"][0]["message"]
    assert "no progress" in results["hang.xlsx"]["problems"][0]["message"]
    assert set(statuses(converted(folder)).values()) == {"planned"}


@pytest.mark.also_on_windows
def test_a_lone_small_file_that_hangs_is_given_up(tmp_path, monkeypatch):
    ended = threading.Event()

    def spin(*_, **__):
        try:
            while True:
                time.sleep(0.01)
        finally:
            ended.set()

    monkeypatch.setattr(job, "open_book", spin)
    monkeypatch.setattr(pool, "SECONDS_TO_READ", 0.3)
    assert "no progress" in answer(write(tmp_path / "a.xlsx"), "--time-limit", 0.1)
    assert ended.wait(60)


@pytest.mark.parametrize(
    "stop",
    [pytest.param("kill", marks=pytest.mark.also_on_windows), pytest.param("interrupt", marks=pytest.mark.posix)],
)
def test_the_same_command_finishes_a_run_that_was_cut_short(folder, tmp_path, stop):
    write(folder / "hang.xlsx")
    out = tmp_path / "out"
    command = [sys.executable, "-c", STALLING + SCRIPT, "convert", folder, "-o", out, FAULTY_WORKER]
    process = subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.PIPE, stdout=subprocess.DEVNULL)
    while not ((out / "b.html").exists() and (folder / "hang.xlsx.hanging").exists()) and process.poll() is None:
        time.sleep(0.002)
    workers = psutil.Process(process.pid).children(recursive=True)
    process.kill() if stop == "kill" else process.send_signal(signal.SIGINT)
    assert b"Traceback" not in process.communicate()[1]
    deadline = time.monotonic() + 60
    while any(map(is_alive, workers)) and time.monotonic() < deadline:
        time.sleep(0.01)
    assert workers and not any(map(is_alive, workers))
    part, whole = outputs(out), converted(folder, out=tmp_path / "whole")
    assert "index.html" not in part
    assert part.items() < outputs(tmp_path / "whole").items()
    assert converted(folder) == whole
    assert outputs(out) == outputs(tmp_path / "whole")


@pytest.mark.parametrize("room", [0, 2, 5, 9, 12])
def test_a_full_disk_leaves_nothing_half_written(folder, tmp_path, monkeypatch, room):
    converted(folder, out=tmp_path / "whole")
    real, writes = Path.write_bytes, iter(range(room))

    def write_bytes(path, data):
        if next(writes, None) is None:
            real(path, data[:20])
            raise OSError(errno.ENOSPC, "No space left on device")
        real(path, data)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", write_bytes)
        assert run("convert", folder, "-o", tmp_path / "out")[0] == 1
    assert outputs(tmp_path / "out").items() <= outputs(tmp_path / "whole").items()
    converted(folder)
    assert outputs(tmp_path / "out") == outputs(tmp_path / "whole")


@pytest.mark.also_on_windows
def test_an_output_that_is_open_in_excel_gets_a_clear_message(folder, tmp_path):
    converted(folder)
    (lock := tmp_path / "out" / "~$a.plan.xlsx").touch()
    with open(tmp_path / "out" / "a.plan.xlsx", "rb"):  # on Windows this is what tells; elsewhere, the lock file
        results = converted(folder, "--set", "Spares=4")
    assert statuses(results) == {"a.xlsx": "rejected", "b.xlsx": "planned", "c.xlsx": "planned"}
    assert "open in Excel" in results["a.xlsx"]["problems"][0]["message"]
    lock.unlink()
    assert unchanged(folder, "--set", "Spares=4") == "bc"


@pytest.mark.also_on_windows
def test_two_runs_do_not_share_a_folder(folder, tmp_path, capsys):
    with Store(tmp_path / "out").locked():
        assert run("convert", folder, "-o", tmp_path / "out")[0] == 2
    assert "Another run is using" in capsys.readouterr().err


def test_a_damaged_record_is_done_again(folder, tmp_path):
    converted(folder)
    for record, text in zip((tmp_path / "out" / ".overhaul" / "records").iterdir(), ["", "[]\n", "{"], strict=True):
        record.write_text(text)
    assert (unchanged(folder), unchanged(folder)) == ("", "abc")


def test_a_progress_bar_only_on_a_terminal(folder, capsys, monkeypatch):
    converted(folder)
    assert capsys.readouterr().err == ""
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    converted(folder, "--force")
    assert "0/3" in capsys.readouterr().err


@pytest.mark.parametrize("name", ["index.html", "a.html", "index.plan.xlsx", "a.plan.xlsx"])
def test_a_file_that_we_did_not_write_is_left_and_the_result_gets_another_name(folder, tmp_path, capsys, name):
    (out := tmp_path / "out").mkdir()
    (out / name).write_text("mine")
    page = f"{name.partition('.')[0]}-2.html"
    for _ in range(2):
        assert run("convert", folder, "-o", out)[0] == 0
        assert f"{name} was not written by this program" in capsys.readouterr().err
        assert ((out / name).read_text(), b"450" in outputs(out)[page], len(outputs(out))) == ("mine", True, 9)
    assert run("mail", out, "--to", "ops@example.org", "--roll-up")[0] == 0


@pytest.mark.parametrize("name", ["index.html", "a.plan.xlsx"])
def test_an_output_that_somebody_changed_is_kept_before_it_is_replaced(folder, tmp_path, capsys, name):
    converted(folder)
    before = outputs(out := tmp_path / "out")
    (out / name).write_text("my notes")
    converted(folder)
    assert (outputs(out), (out / ".overhaul/changed/1" / name).read_text()) == (before, "my notes")
    assert f"kept as .overhaul/changed/1/{name}" in capsys.readouterr().err


def test_our_outputs_are_known_when_the_records_are_lost(folder, tmp_path, capsys):
    converted(folder)
    before = outputs(tmp_path / "out")
    shutil.rmtree(tmp_path / "out" / ".overhaul")
    converted(folder)
    assert (outputs(tmp_path / "out"), capsys.readouterr().err) == (before, "")


@pytest.mark.posix
def test_a_loop_of_links_is_rejected_by_name(folder):
    (folder / "loop.xlsx").symlink_to("loop.xlsx")
    (folder / "around").symlink_to(folder)
    assert list(statuses(converted(folder)).values()) == ["planned"] * 3 + ["rejected"]
