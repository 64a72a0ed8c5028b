"""No program that we start outlives us."""

import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest

from overhaul.processes import run_child, stop_children

pytestmark = pytest.mark.also_on_windows

SLEEPER = "import os, sys, time; os.mkdir(os.path.join(sys.argv[1], str(os.getpid()))); time.sleep(120)"
PARENT = """
import sys, threading
from overhaul.processes import run_child
for _ in range(3):
    threading.Thread(target=run_child, args=([sys.executable, "-c", *sys.argv[1:]], None, 120)).start()
"""


def until(condition):
    deadline = time.monotonic() + 30
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def has_ended(process):
    try:
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def sleepers(folder, count):
    until(lambda: len(list(folder.iterdir())) == count)
    return [psutil.Process(int(path.name)) for path in folder.iterdir()]


def test_children_of_several_threads_end_with_a_killed_parent(tmp_path):
    with subprocess.Popen([sys.executable, "-P", "-c", PARENT, SLEEPER, tmp_path]) as parent:
        children = sleepers(tmp_path, 3) + psutil.Process(parent.pid).children(recursive=True)
        parent.kill()
    until(lambda: all(map(has_ended, children)))


def test_a_child_gives_its_output_and_leaves_no_process_behind():
    before = set(psutil.Process().children())
    done = run_child([sys.executable, "-c", "print(6 * 7); raise SystemExit(3)"], None, 60)
    assert (done.returncode, done.stdout.strip()) == (3, b"42")
    with pytest.raises(subprocess.TimeoutExpired):
        run_child([sys.executable, "-c", "import time; time.sleep(120)"], None, 0.05)
    with pytest.raises(FileNotFoundError):
        run_child(["no-such-program"], None, 60)
    until(lambda: set(psutil.Process().children()) <= before)


def test_a_child_that_is_stopped_is_out_of_time_and_has_not_crashed(tmp_path):
    with ThreadPoolExecutor() as threads:
        waiting = threads.submit(run_child, [sys.executable, "-c", SLEEPER, str(tmp_path)], None, 120)
        (child,) = sleepers(tmp_path, 1)
        stop_children()
        assert isinstance(waiting.exception(30), subprocess.TimeoutExpired)
    until(lambda: has_ended(child))
