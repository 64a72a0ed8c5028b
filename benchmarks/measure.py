"""Timing whole processes, and making their inputs."""

from __future__ import annotations

import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

import openpyxl
import psutil

from overhaul import Month

FIRST = Month(2028, 1)
OVERHAUL = str(Path(sys.executable).with_name("overhaul"))


class Measured(NamedTuple):
    seconds: float
    output: str
    megabytes: float
    cpu_seconds: float
    """Of all its processes. On a busy machine it varies less."""


def run(command: Sequence[str | Path], *, memory: bool = False, folder: Path | None = None) -> Measured:
    """Memory is the largest sum over the process and all its children, sampled every 10 ms."""
    with tempfile.TemporaryFile() as output:
        start, used, peak = time.perf_counter(), cpu_seconds(), 0
        process = subprocess.Popen(command, stdout=output, cwd=folder)
        while memory and process.poll() is None:
            peak = max(peak, _resident(process.pid))
            time.sleep(0.01)
        if process.wait() and not output.tell():  # a workbook with no plan still has its line
            raise SystemExit(f"failed: {command}")
        seconds = time.perf_counter() - start
        output.seek(0)
        return Measured(seconds, output.read().decode(), peak / 2**20, cpu_seconds() - used)


def convert(source: Path, out: Path, *options: str, afresh: bool = True, memory: bool = False) -> Measured:
    if afresh:
        shutil.rmtree(out, ignore_errors=True)
    return run([OVERHAUL, "convert", source, "-o", out, "--json", *options], memory=memory)


def plain_script(folder: Path, out: Path) -> Measured:
    return run([sys.executable, Path(__file__).with_name("plain_script.py"), folder, out])


def cpu_seconds() -> float:
    """Of the child processes that have ended."""
    return sum(os.times()[2:4])


def in_turns(*works: Callable[[], object], rounds: int) -> list[float]:
    """The median seconds of each. They take turns, so that a busy spell of the machine falls on all."""

    def seconds(work: Callable[[], object]) -> float:
        began = time.perf_counter()
        work()
        return time.perf_counter() - began

    return list(map(median, zip(*([seconds(work) for work in works] for _ in range(rounds)), strict=True)))


def _resident(pid: int) -> int:
    try:
        parent = psutil.Process(pid)
        sizes = {(one.pid, one.ppid()): one.memory_info().rss for one in (parent, *parent.children(recursive=True))}
    except psutil.Error:
        return 0  # a solver ended while it was being looked at
    own = {pid: size for (pid, _), size in sizes.items()}
    # A child that has not yet started its own program shares its parent's memory.
    return sum(size for (_, parent_pid), size in sizes.items() if size != own.get(parent_pid))


def write_workbook(path: Path, settings: dict[str, object], sheet: str, rows: Sequence[Sequence[object]]) -> None:
    book = openpyxl.Workbook(write_only=True)
    for name, lines in (("Settings", list(settings.items())), (sheet, rows)):
        target = book.create_sheet(name)
        for line in lines:
            target.append(line)
    path.parent.mkdir(parents=True, exist_ok=True)
    book.save(path)


def monthly_folder(root: Path, count: int, months: int, more: Mapping[str, object] | None = None) -> Path:
    """1 to 5 items due in each month after the first quarter of the plan; 14 spares; a 4-month turnaround."""
    folder = root / "-".join([f"{count}x{months}", *(name[:4] for name in more or ())])
    settings = {"First month": FIRST.first_day(), "Spares": 14, "Turnaround (months)": 4, "Hours per month": 30}
    for number in range(0 if folder.exists() else count):
        dice = random.Random(number)
        due = [((FIRST + month).first_day(), dice.randint(1, 5) * (month >= months // 4)) for month in range(months)]
        write_workbook(folder / f"{number:04}.xlsx", settings | dict(more or {}), "Due", [("Month", "Due"), *due])
    return folder
