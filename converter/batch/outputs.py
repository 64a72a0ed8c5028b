"""What is to be written for a workbook, and for the run. The process that writes loads neither reader nor solver."""

from __future__ import annotations

import json
from typing import Any, NamedTuple

from overhaul.report.pages.render import Site
from overhaul.report.roll_up import RollUp, roll_up_page, roll_up_sheets
from overhaul.wording import Voice
from overhaul.xlsx.graft import new_workbook

from .options import Options


class Outputs(NamedTuple):
    files: dict[str, bytes]
    digest: dict[str, Any]
    line: str
    content: str | None
    """The source's checksum, if the same file and options would surely give the same outputs again."""


def held_back(failed: Outputs) -> Outputs:
    """The fault is the run's and not the unit's, so this is not to be mailed."""
    return failed._replace(digest=failed.digest | {"unwritten": True})


def without_page(outputs: Outputs) -> Outputs:
    """A rejection whose page could not be written must not point to it."""
    none = {"outputs": dict.fromkeys(outputs.digest["outputs"])}
    return Outputs({}, outputs.digest | none, json.dumps(json.loads(outputs.line) | none), None)


def roll_up_files(roll_up: RollUp, options: Options, stem: str) -> dict[str, bytes]:
    book = f"{stem}.plan.xlsx"
    voice = Voice(options.language or roll_up.language)
    page = roll_up_page(roll_up, voice, Site(options.templates, options.marking), book)
    return {
        f"{stem}.html": page.encode("utf-8", "replace"),
        book: new_workbook(roll_up_sheets(roll_up, voice, options.marking)),
    }
