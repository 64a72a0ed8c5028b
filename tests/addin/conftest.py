from functools import partial

import pytest

from overhaul.addin import actions, buttons, connection
from overhaul.addin.places import Places
from tests.support.excel import calc, engines, model


def _running(new_excel, system, tmp_path, monkeypatch):
    """An Excel with no workbook. Afterwards nothing of ours may be left open, switched off or in the log."""
    desktop = model.Desktop(new_excel)
    excel = desktop.start()
    desktop.system, desktop.log = system, tmp_path / "data" / "add-in.log"
    desktop.engine = getattr(engines, system)(desktop, monkeypatch)
    connection.disarm_xlwings()
    monkeypatch.setattr(buttons, "places", lambda: Places(tmp_path / "data"))
    monkeypatch.setattr(actions, "open_file", desktop.opened.append)
    for name in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(name, str(tmp_path))
    (tmp_path / "Library" / "Containers" / "com.microsoft.Excel" / "Data").mkdir(parents=True)
    yield excel
    names = [book.name for book in excel.books]
    for book in list(excel.books):
        book.close()
    assert not desktop.log.exists(), desktop.log.read_text("utf-8")
    assert [name for name in names if name.startswith("overhaul")] == []
    assert (excel.screen_updating, excel.display_alerts, excel.enable_events) == (True, True, True)
    assert excel.statuses[-1] is False


@pytest.fixture(params=["windows", "macos"])
def excel(request, tmp_path, monkeypatch):
    """In memory, beneath each of xlwings' engines."""
    yield from _running(model.Excel, request.param, tmp_path, monkeypatch)


@pytest.fixture
def windows(tmp_path, monkeypatch):
    yield from _running(model.Excel, "windows", tmp_path, monkeypatch)


@pytest.fixture
def macos(tmp_path, monkeypatch):
    yield from _running(model.Excel, "macos", tmp_path, monkeypatch)


@pytest.fixture
def libreoffice(office, tmp_path, monkeypatch):
    """Beneath xlwings' engine for Windows."""
    yield from _running(partial(calc.Excel, office), "windows", tmp_path, monkeypatch)
