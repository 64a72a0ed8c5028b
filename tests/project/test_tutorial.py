"""The tutorial, followed step by step."""

import re
import shlex
from pathlib import Path

from overhaul.report.pages.message import page_text
from tests.support.books import run
from tests.support.cases import ROOT

STEP = re.compile(
    r"(?P<verb>Save this as|Add these\s+to) `(?P<file>.+?)`.*?```csv\n(?P<rows>.*?)```"
    r"|^\$ overhaul (?P<command>[^\n]*)\n(?P<printed>(?:[^$`][^\n]*\n)*)"
    r"|`(?P<page>[^`]+\.html)`"
    r"|^(?P<quote>(?:> [^\n]*\n)+)",
    re.DOTALL | re.MULTILINE,
)


def test_each_command_prints_and_each_page_says_what_the_tutorial_shows(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page, quotes = "", 0
    for step in STEP.finditer((ROOT / "docs" / "tutorial.md").read_text("utf-8")):
        if step["file"]:
            Path(step["file"]).parent.mkdir(exist_ok=True)
            with open(step["file"], "w" if step["verb"].startswith("Save") else "a", encoding="utf-8") as file:
                file.write(step["rows"])
        elif step["command"]:
            assert run(*shlex.split(step["command"]))[1].replace("\\", "/") == step["printed"]
        elif step["page"]:
            page = page_text(Path(step["page"]).read_text("utf-8"))
        else:
            assert " ".join(line[2:] for line in step["quote"].splitlines()) in page
            quotes += 1
    assert quotes == 6
