"""Dropping folders and workbooks on the shortcut."""

import io
import os
import sys
from importlib import import_module

import pytest

from tests.support.books import t59_sheets, write

pytestmark = pytest.mark.windows


@pytest.fixture
def dropped(tmp_path, monkeypatch):
    """Gives the exit code, and the pages that were opened."""
    drop = import_module("overhaul.addin.bundle.drop")
    monkeypatch.setenv("APPDATA", str(tmp_path))
    monkeypatch.setattr(drop, "system_language", lambda: "en")
    monkeypatch.setattr(drop.shell, "documents", lambda: tmp_path / "Documents")
    monkeypatch.setattr(sys, "stdin", io.StringIO())

    def dropped(*names):
        opened = []
        monkeypatch.setattr(os, "startfile", opened.append)
        code = drop.main(*(str(tmp_path / name) for name in names))
        return code, [page.relative_to(tmp_path).as_posix() for page in opened if page.exists()]

    return dropped


def test_a_rejected_workbook_opens_the_roll_up_and_keeps_the_window(dropped, tmp_path, capsys):
    write(tmp_path / "wing" / "a.xlsx")
    write(tmp_path / "wing" / "b.xlsx", t59_sheets(Spares="?"))
    assert dropped("wing/a.xlsx", "wing/b.xlsx") == (1, ["wing/wing-plans/index.html"])
    assert "Press Enter" in capsys.readouterr().out


def test_results_go_to_documents_if_no_folder_can_be_made_beside(dropped, tmp_path):
    write(tmp_path / "a.xlsx")
    (tmp_path / "a-plans").touch()
    assert dropped("a.xlsx") == (0, ["Documents/Overhaul Planner/a-plans/index.html"])


def test_with_nothing_to_plan_it_says_so_and_leaves_no_folder(dropped, tmp_path, capsys):
    (tmp_path / "empty").mkdir()
    assert dropped("empty") == dropped() == (2, [])
    assert "Drop a folder" in capsys.readouterr().out
    assert [path.name for path in tmp_path.iterdir()] == ["empty"]
