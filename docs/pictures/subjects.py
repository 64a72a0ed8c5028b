"""What each picture shows, and a checksum by which a test knows that it is current."""

import hashlib
from functools import cache
from pathlib import Path

from overhaul.converter.formats.opening import open_book
from overhaul.planning.report import Report, make_report
from overhaul.report.pages.render import Site
from overhaul.report.pages.summary import summary_page
from overhaul.report.sheets.result_sheets import result_sheets
from overhaul.report.sheets.sheet import Sheet

FOLDER = Path(__file__).parent
_EXAMPLES = FOLDER.parents[1] / "workbook_templates" / "examples"
_PAGES = {"summary": "t59", "short": "short"}
_SHEETS = {"schedule": ("t59", "Schedule"), "b_ij": ("t59", "B_ij"), "engine-plan": ("programme", "Engine plan")}


@cache
def _report(example: str) -> Report:
    path = _EXAMPLES / f"{example}.xlsx"
    return make_report(path.name, open_book(path.read_bytes(), path.name).grids)


def pages() -> dict[str, str]:
    return {name: summary_page(_report(example), Site()) for name, example in _PAGES.items()}


def sheets() -> dict[str, Sheet]:
    return {
        name: next(sheet for sheet in result_sheets(_report(example), []) if sheet.name == title)
        for name, (example, title) in _SHEETS.items()
    }


def checksums() -> dict[str, str]:
    shown = pages() | {name: repr(sheet) for name, sheet in sheets().items()}
    return {name: hashlib.sha256(text.encode()).hexdigest()[:16] for name, text in shown.items()}
