"""Finding Excel through xlwings, and leaving every Excel running that we did not start."""

from __future__ import annotations

import atexit
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from importlib import import_module
from typing import Any

from overhaul.data.findings import refusal

from . import com_cache
from .native import Excel, Workbook, softly

if sys.platform == "win32":
    com_cache.avoid_if_damaged()

import xlwings as xw

TITLE = "Overhaul Planner"
_NOT_PERMITTED = (-1743, -1744)  # macOS: automation was refused, or has yet to be allowed


def _engine() -> Any:
    """The module of xlwings that speaks to this system's Excel."""
    return import_module(type(xw.engines.active.impl).__module__) if xw.engines.active else None


def _is_mac() -> bool:
    return bool(_engine().__name__.endswith("mac"))


def disarm_xlwings() -> None:
    """On leaving and on quitting, xlwings for Windows kills every Excel that has no workbook window, such as the one
    behind Protected View. On leaving, xlwings for macOS runs any macro named CleanUp, even one of the user's."""
    if engine := _engine():
        atexit.unregister(engine.cleanup)
        engine.Apps.cleanup = staticmethod(lambda: None)


disarm_xlwings()


def _spoken_to(app: xw.App) -> Excel:
    excel: Excel = import_module(".excel_mac" if _is_mac() else ".excel_windows", __package__).Excel(app)
    return excel


def users_excel() -> Excel:
    """On Windows several may be running, and the VBA passes the window of the one whose button was pressed."""
    if not _engine():
        raise refusal("addin.no_excel")
    windows = [argument.removeprefix("--hwnd=") for argument in sys.argv if argument.startswith("--hwnd=")]
    app = xw.App(impl=_engine().App(xl=int(windows[0]))) if windows and not _is_mac() else xw.apps.active
    if app is None:
        raise refusal("excel.no_workbook")
    return _spoken_to(app)


@contextmanager
def own_excel() -> Iterator[tuple[Excel, Workbook]]:
    """A new workbook in a hidden Excel. That is ended only if it is new, and the user has opened nothing in it."""
    if not _engine():
        raise refusal("addin.no_excel")
    running = xw.apps.keys()
    app = xw.App(visible=False, add_book=False)
    is_ours = app.pid not in running
    blank = [book.name for book in app.books]  # macOS may start with one
    book = None
    try:
        excel = _spoken_to(app)
        book = excel.add_workbook()
        yield excel, book
    finally:
        if book:
            softly(book.close)
        if not is_ours or softly(lambda: any(other.name not in blank for other in app.books)):
            app.visible, app.status_bar = True, False
        else:
            softly(app.quit)


def is_not_permitted(trouble: BaseException) -> bool:
    return getattr(trouble, "errornumber", None) in _NOT_PERMITTED


def alert(excel: Excel | None, text: str, *, went_well: bool) -> None:
    """Raises if there is no way to say it. On Windows the VBA then points to the doctor."""
    try:
        (excel or users_excel()).app.alert(text, TITLE, mode="info" if went_well else "critical")
    except Exception:
        if not (_engine() and _is_mac()):
            raise
        # A dialog of osascript's own needs no leave to control Excel. The text is an argument, never code.
        script = ["-e", "on run argv", "-e", "display alert (item 1 of argv) message (item 2 of argv)", "-e", "end run"]
        subprocess.run(["/usr/bin/osascript", *script, TITLE, text], check=True, capture_output=True)
