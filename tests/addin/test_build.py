"""The built add-in: its package, its VBA, and the command line that a click gives."""

import re

import pytest
from pyopenvba import ExcelFile
from pyvbaanalysis import DEFAULT_COMPILER_CONSTANTS, ConditionalCompilationEnvironment, analyze_workbook

from overhaul.addin.build import build_addin
from overhaul.wording import Voice
from tests.support.books import t59_sheets, validator_errors, write
from tests.support.vba import click, macros_by_label, python_code

PYTHON = r"C:\Users\정비 장교\overhaul\python.exe"
SOLVE = "Solve overhaul plan"


def built(path, python=PYTHON, language="en"):
    path.write_bytes(build_addin(python, Voice(language)))
    return path


@pytest.fixture(scope="module")
def addin(tmp_path_factory):
    return built(tmp_path_factory.mktemp("addin") / "overhaul.xlam")


@pytest.fixture
def book(tmp_path):
    return write(tmp_path / "book.xlsx")


def test_it_validates_and_always_has_the_same_bytes(addin, tmp_path):
    assert validator_errors(addin) == []
    assert built(tmp_path / "again.xlam").read_bytes() == addin.read_bytes()


@pytest.mark.parametrize("mac", [False, True])
def test_the_vba_passes_a_checker(addin, mac):
    constants = ConditionalCompilationEnvironment(compiler_constants=DEFAULT_COMPILER_CONSTANTS | {"Mac": mac})
    found = analyze_workbook(addin, conditional_compilation=constants)
    assert {"OverhaulRibbon", "xlwings"} <= found.keys()
    assert [fault.message for faults in found.values() for fault in faults if fault.severity.value == "error"] == []


def test_the_vba_reads_back_and_every_button_names_a_macro(addin):
    macros = macros_by_label(addin)
    assert list(macros) == [SOLVE, "New plan", "Example", "Commander summary", "Email summary"]
    with ExcelFile(addin) as file:
        for module, macro in (name.split(".") for name in macros.values()):
            assert f"Public Sub {macro}(control As IRibbonControl)" in file.get_module(module)
        assert file.get_module("OverhaulRibbon").isascii()
        assert any("Redistribution and use in source" in module.source for module in file.vba_project().modules)


@pytest.mark.parametrize(
    ("label", "button"),
    [
        (SOLVE, "solve"),
        ("New plan", "new"),
        ("Example", "example"),
        ("Commander summary", "summary"),
        ("Email summary", "email"),
    ],
)
def test_a_click_starts_this_python_on_that_button(addin, book, label, button):
    (command,), messages = click(addin, label, book)
    assert f'"{PYTHON}" -E -P -c ' in command
    assert python_code(command).endswith(f"from overhaul.addin.buttons import press;press('{button}','en')")
    assert messages == []


def test_a_workbook_cannot_choose_what_runs(addin, book, tmp_path):
    conf = [["Interpreter_Win", r"D:\other.exe"], ["PYTHONPATH", r"D:\other"], ["Use UDF Server", "True"]]
    sheets = t59_sheets() | {"xlwings.conf": conf, "overhaul.conf": conf, "main.py": [["print(1)"]]}
    foreign = write(tmp_path / "other" / "a&b %c%.xlsx", sheets)
    for name in ("xlwings.conf", "overhaul.conf"):
        foreign.with_name(name).write_text(r'"INTERPRETER_WIN","D:\other.exe"')
    plain, other = (re.sub(r"xlwings-.*\.log", "", click(addin, SOLVE, one)[0][0]) for one in (book, foreign))
    assert other == plain


def test_with_no_workbook_the_korean_ribbon_says_so_in_korean(tmp_path):
    commands, (message,) = click(built(tmp_path / "ko.xlam", language="ko"), "창정비 계획 수립")
    assert commands == []
    assert Voice("ko").say("excel.no_workbook") in message


def test_a_python_that_is_gone_or_fails_points_to_the_doctor(addin, book, tmp_path):
    commands, (gone,) = click(built(tmp_path / "gone.xlam", r"C:\missing\python.exe"), SOLVE, book)
    _, (failed,) = click(addin, SOLVE, book, exit_code=1)
    assert commands == []
    assert "overhaul-addin doctor" in gone
    assert "overhaul-addin doctor" in failed


def test_protected_view_gets_a_sentence(addin, book):
    commands, (message,) = click(addin, SOLVE, book, protected_view=True)
    assert (commands, "Enable Editing" in message) == ([], True)
