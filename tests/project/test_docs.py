"""The manual's examples run, and its tables agree with the program."""

import doctest
import json
import re
import shlex
import shutil

from docs.pictures.subjects import checksums
from tests.support.books import converted, run
from tests.support.cases import EXAMPLES, ROOT


def page(name):
    return (ROOT / name).read_text("utf-8")


def test_the_commands_print_what_the_manual_shows(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    examples = re.findall(r"^\$ overhaul (.*)\n((?:[^$`].*\n)*)", page("docs/commands.md"), re.MULTILINE)
    assert len(examples) == 4
    for command, shown in examples:
        assert run(*shlex.split(command))[1].replace("\\", "/") == shown


def test_the_python_examples(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    shutil.copytree(EXAMPLES, "workbook_templates/examples")
    results = doctest.testfile(str(ROOT / "docs/python.md"), module_relative=False, encoding="utf-8")
    assert results.attempted > 0 == results.failed


def test_every_json_key_is_described(tmp_path):
    (result,) = converted(EXAMPLES / "staff-plan.xlsx", out=tmp_path).values()
    plan = result["plans"][0]
    keys = {*result, *plan, *plan["spares"], *plan["spares"]["options"][0], *plan["failures"], *plan["staff"]}
    assert keys <= set(re.findall(r"`(\w+)`", page("docs/formats.md")))


def test_every_link_leads_somewhere():
    for path in [ROOT / "README.md", *ROOT.glob("docs/*.md")]:
        for target, _, heading in (link.partition("#") for link in re.findall(r"\]\((.+?)\)", path.read_text("utf-8"))):
            linked = path.parent / target if target else path
            assert linked.exists()
            assert not heading or f"#-{heading}\n" in linked.read_text("utf-8").lower().replace(" ", "-")


def test_the_readmes_first_command_succeeds_on_both_systems(tmp_path):
    posix, windows = re.findall(r"overhaul convert (workbook_templates\S+) -o out$", page("README.md"), re.MULTILINE)
    assert windows.replace("\\", "/") == posix
    assert run("convert", ROOT / posix, "-o", tmp_path)[0] == 0
    assert "450" in (tmp_path / "t59.html").read_text("utf-8")


def test_ci_runs_the_readmes_test_command():
    (command,) = re.findall(r"^python3 .*pytest$", page("README.md"), re.MULTILINE)
    assert command in page(".ci/run").splitlines()


def test_the_pictures_are_current():
    """If not: python -m docs.pictures"""
    assert json.loads(page("docs/pictures/drawn.json")) == checksums()
    assert {path.stem for path in ROOT.glob("docs/pictures/*.png")} == checksums().keys()
