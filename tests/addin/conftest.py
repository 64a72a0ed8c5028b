from contextlib import nullcontext

import pytest
import xlwings as xw

from overhaul.addin import actions, buttons, native
from overhaul.addin.places import Places
from tests.support.calc_base import Calls
from tests.support.calc_engine import Engine


@pytest.fixture
def excel(office, tmp_path, monkeypatch):
    """LibreOffice in the place of Excel. What the add-in would open is listed in `opened`."""
    engine = Engine(office)
    (app,) = engine.apps
    app.opened = []
    monkeypatch.setattr(xw.engines, "active", xw.Engine(impl=engine))
    monkeypatch.setattr(buttons, "places", lambda: Places(tmp_path / "data"))
    monkeypatch.setattr(actions, "open_file", app.opened.append)
    monkeypatch.setattr(native, "MAC", False)
    monkeypatch.setattr(Calls, "fail_at", None)
    monkeypatch.setenv("HOME", str(tmp_path))
    yield app
    for book in app.books:
        book.uno.close(True)


@pytest.fixture
def strict_excel(excel, tmp_path, monkeypatch):
    """The calls that may fail softly must not fail here, and nothing may go to the log."""
    monkeypatch.setattr(native, "suppress", lambda *_: nullcontext())
    yield excel
    log = tmp_path / "data" / "add-in.log"
    assert not log.exists(), log.read_text()
