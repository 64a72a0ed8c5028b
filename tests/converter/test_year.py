"""A headquarters' year: whatever happens, each recipient holds the current result of each of their units, once."""

import os
import random
import re
from contextlib import suppress
from itertools import count

import pytest

from overhaul.converter.batch import pool, records
from tests.support.books import run, t59_sheets, write
from tests.support.inbox import Inbox

UNITS = ["[Alpha]", "[Bravo]", "[Delta]", "[Echo]"]
DESKS = [f"desk{number}@example.org" for number in range(3)]
RESULTS = {4: "840 hours", 5: "450 hours", 6: "180 hours", 2: "No overhaul plan", -1: "could not be planned"}


class Killed(BaseException):
    """Nothing in the program catches it."""


class Moody(Inbox):
    def __init__(self, rng):
        super().__init__()
        self.rng, self.moody = rng, False

    def mood(self):
        return self.moody and self.rng.random() < 0.2 and f"{self.rng.choice([421, 451, 452, 550])} not now"

    async def handle_RCPT(self, *call):
        return self.mood() or await super().handle_RCPT(*call)

    async def handle_DATA(self, *call):
        return self.mood() or await super().handle_DATA(*call)


class Units:
    """What lies in the folder: for each unit its files, the newest last, each with its spares and a number."""

    def __init__(self, folder, rng):
        self.folder, self.rng, self.clock = folder, rng, count(10**9)
        self.files = {unit: {} for unit in UNITS}

    def act(self, unit):
        files = self.files[unit]
        action = self.rng.choice(["correct", "correct", "resubmit", "rename", "withdraw"]) if files else "resubmit"
        now = next(self.clock)
        fresh = self.folder / f"{unit} {now}.xlsx"
        if action == "rename":
            last = next(reversed(files))
            files[last.rename(fresh)] = files.pop(last)
        elif action == "withdraw" and unit != UNITS[0]:
            while files:
                files.popitem()[0].unlink()
        else:
            path = fresh if action == "resubmit" else next(reversed(files))
            if files and self.result(unit)[0] == RESULTS[-1] and path == fresh:
                files.popitem()[0].unlink()
            spares = self.rng.choice([one for one in RESULTS if one > 0 or list(files) == [path]])
            os.utime(write(path, t59_sheets(Organisation=unit, Spares=spares) | {"Notes": [[now]]}), (now, now))
            files[path] = spares, now

    def result(self, unit):
        spares, number = next(reversed(self.files[unit].values()))
        return RESULTS[spares], number if spares < 0 else None


@pytest.mark.parametrize("seed", range(3))
def test_a_year(tmp_path, serve, monkeypatch, seed):
    rng, out, routes = random.Random(seed), tmp_path / "out", tmp_path / "routes.txt"
    units, held = Units(tmp_path / "in", rng), {}
    inbox, flags = serve(False, Moody(random.Random(seed)))
    convert, mail = ["convert", units.folder, "-o", out], ["mail", out, "--routes", routes, *flags, "--no-tls"]
    monkeypatch.setattr(pool, "Pool", InThisProcess)
    for month in range(12):
        for unit in rng.sample(UNITS, 2) if month else UNITS:
            units.act(unit)
        if month % 3 == 0:
            wanted = {(desk, unit) for desk in DESKS for unit in rng.sample(UNITS, 2)}
            routes.write_text("".join(f"{unit}* = {desk}\n" for desk, unit in sorted(wanted)))
        if rng.random() < 0.6:
            with monkeypatch.context() as patch, suppress(Killed):
                patch.setattr(records, "write_whole", dying_after(rng.randrange(12), records.write_whole))
                run(*convert)
            if month and not (out / "index.html").exists():
                assert run(*mail)[0] == 2
        run(*convert)
        for inbox.moody in (True, False, False):
            run(*mail)
        current = {(desk, unit): units.result(unit) for desk, unit in wanted if units.files[unit]}
        news = [(*pair, result[0]) for pair, result in current.items() if held.get(pair) != result]
        got = [(desk, *told(message["Subject"])) for to, message in inbox.mail for desk in to]
        assert sorted(got) == sorted(news), f"month {month}"
        held, inbox.mail = held | current, []


def told(subject):
    return re.search(r"\[\w+\]", subject)[0], next(text for text in RESULTS.values() if text.lower() in subject.lower())


def dying_after(writes, write_whole):
    left = iter(range(writes))

    def write_or_die(*arguments):
        if next(left, None) is None:
            raise Killed
        write_whole(*arguments)

    return write_or_die


class InThisProcess(list):
    """Starting workers seventy times would take most of this test's time; test_batch.py kills real ones."""

    def __init__(self, tasks, *_):
        super().__init__((task.source, task.do(lambda: None)) for task in tasks)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        """There is nothing to end."""
