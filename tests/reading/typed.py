"""Workbooks typed as text, and what was read from them in a line."""

import re
from datetime import date

from overhaul.reading.grid import Grid
from overhaul.reading.workbook import read_workbook
from overhaul.wording import Voice

_PERCENT = re.compile(r"\d+%")
SETTINGS = {"First month": "2027-01", "Spares": 2, "Turnaround": 3, "Hours per month": 50}


def typed(text):
    """`[Name]` starts a sheet, and `|` a cell; `~` strikes a cell through, and `^` hides a row.

    The line `usual` gives a Settings sheet, as does `usual, Spares=, TBO=1000` with those changes.
    """
    grids, row = [], 0
    for line in text.strip().splitlines():
        line, row = line.strip(), row + 1
        if line.startswith("usual"):
            changed = SETTINGS | dict(change.split("=") for change in line.split(", ")[1:])
            grids += typed("[Settings]\n" + "\n".join(f"{name}|{value}" for name, value in changed.items() if value))
            grids, row = [*grids, Grid("Sheet1")], 0
        elif name := re.fullmatch(r"\[(.+)\]", line):
            grids, row = [*grids, Grid(name[1])], 0
        else:
            grids = grids or [Grid("Sheet1")]
            grids[-1].hidden_rows |= {row} if line.startswith("^") else set()
            for column, cell in enumerate(line.removeprefix("^").split("|"), 1):
                grids[-1].struck |= {(row, column)} if cell.startswith("~") and cell != "~" else set()
                grids[-1].put(row, column, _value(cell.removeprefix("~") or cell))
                grids[-1].formats |= {(row, column): "0%"} if _PERCENT.fullmatch(cell) else {}
    return grids


def _value(text):
    if _PERCENT.fullmatch(text):
        return int(text[:-1]) / 100
    if re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        return date.fromisoformat(text)
    return float(text) if re.fullmatch(r"-?(0|[1-9]\d*)(\.\d*[1-9])?", text) else text


def read_text(text, headings=None):
    book = read_workbook(typed(text), headings=headings)
    for voice in map(Voice, ("en", "ko")):
        assert all(finding.line(voice) for finding in book.findings)
        assert all(voice.text(line.message) for line in book.account)
    return book


def outcome(text, headings=None):
    """Each module in short, with months counted from 0; or else the cells that are asked about."""
    book = read_text(text, headings)
    errors = [str(finding.place or finding.subject[0:1]) for finding in book.findings if finding.severity == "error"]
    return "? " + " ".join(errors) if errors else "; ".join(_in_short(module.problem) for module in book.modules)


def _in_short(problem):
    words = [f"{problem.module}:"] if problem.module else []
    words += [f"{lot.serial}@{lot.due}" if lot.serial else f"{lot.size}x{lot.due}" for lot in problem.listed]
    for name in ("returns", "purchases"):
        words += [
            f"{name}@{m - problem.first_month}" for m, n in sorted(getattr(problem, name).items()) for _ in range(n)
        ]
    words += [f"limit@{m - problem.first_month}={n}" for m, n in sorted(problem.send_limit_by_month.items())]
    usual = {"spares": 2, "turnaround": 3, "awaiting_shop": 0, "reserve": 0, "send_limit": None, "last_month": None}
    return " ".join(words + [f"{name}={value}" for name in usual if (value := getattr(problem, name)) != usual[name]])


def cases(text):
    """From blocks of `# what it shows`, a workbook, and `=> outcome`."""
    blocks = re.findall(r"^# (.+?)\n(.*?)^=> (.*?)$", text, re.MULTILINE | re.DOTALL)
    return {name: (workbook, expected) for name, workbook, expected in blocks}
