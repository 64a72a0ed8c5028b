"""The built add-in: its package, its VBA, and the command line that a click gives."""

import re

import pytest
from pyopenvba import ExcelFile
from pyvbaanalysis import DEFAULT_COMPILER_CONSTANTS, ConditionalCompilationEnvironment, analyze_workbook

from overhaul.addin.build import build_addin
from overhaul.addin.buttons import BUTTONS
from overhaul.wording import Voice
from tests.support.books import parts, t59_sheets, validator_errors, write
from tests.support.vba import buttons_by_label, click, python_code

PYTHON = r"C:\Users\창정비 담당\overhaul\python.exe"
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
    assert "OverhaulRibbon" in found
    errors = [fault.message for faults in found.values() for fault in faults if fault.severity.value == "error"]
    assert [error for error in errors if not (mac and "'AppleScriptTask'" in error)] == []  # only a Mac's VBA has it


def test_the_vba_reads_back_and_every_button_names_a_macro(addin):
    buttons = buttons_by_label(addin)
    assert [tag for tag, _ in buttons.values()] == list(BUTTONS)
    with ExcelFile(addin) as file:
        for module, macro in (name.split(".") for _, name in buttons.values()):
            assert f"Public Sub {macro}(control As IRibbonControl)" in file.get_module(module)
        assert file.get_module("OverhaulRibbon").isascii()


def test_it_holds_only_what_is_used(addin):
    with ExcelFile(addin) as file:
        code = file.vba_modules()
    named = parts(addin.read_bytes())
    lines = {
        name: [line for line in text.splitlines() if not line.startswith("Attribute")] for name, text in code.items()
    }
    assert [name for name in lines if any(lines[name])] == ["OverhaulRibbon"]
    assert not re.search("(?i)declare |LoadLibrary|Workbook_Open|Auto_Open", "".join(code.values()))
    assert not re.search(b"(?i)myaddin|xlwings", b"".join(named.values()).replace(b"\0", b""))
    assert b"office/2006/01/customui" in named["customUI/customUI.xml"]
    assert b'office/2006/relationships/ui/extensibility" Target="customUI/customUI.xml"' in named["_rels/.rels"]


def test_a_python_in_the_users_profile_is_found_for_any_user(tmp_path, book, monkeypatch):
    monkeypatch.setenv("LOCALAPPDATA", r"C:\Users\정비 장교\AppData\Local")
    addin = built(tmp_path / "bundled.xlam", r"C:\Users\정비 장교\AppData\Local\Overhaul Planner\python.exe")
    (command,), _ = click(addin, SOLVE, book)
    assert command.startswith(r'"%LOCALAPPDATA%\Overhaul Planner\python.exe" -E -P -c ')
    assert command.endswith(" --hwnd=4242")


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
    assert click(addin, SOLVE, foreign) == click(addin, SOLVE, book)


def test_with_no_workbook_the_korean_ribbon_says_so_in_korean(tmp_path):
    commands, (message,) = click(built(tmp_path / "ko.xlam", language="ko"), "창정비 계획 수립")
    assert commands == []
    assert Voice("ko").say("excel.no_workbook") in message


def test_a_python_that_is_gone_or_fails_points_to_the_doctor(addin, book, tmp_path):
    _, (gone,) = click(built(tmp_path / "gone.xlam", r"C:\missing\python.exe"), SOLVE, book)
    _, (failed,) = click(addin, SOLVE, book, exit_code=1)
    assert "overhaul-addin doctor" in gone
    assert "overhaul-addin doctor" in failed


def test_protected_view_gets_a_sentence(addin, book):
    commands, (message,) = click(addin, SOLVE, book, protected_view=True)
    assert (commands, "Enable Editing" in message) == ([], True)
