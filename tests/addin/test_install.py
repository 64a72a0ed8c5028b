"""Installing, removing and the doctor, in made-up home folders."""

import sys
from pathlib import Path

import pytest
import xlwings

from overhaul.addin import cli, doctor
from overhaul.addin.places import Choices, places
from tests.support.books import parts, validator_errors, zipped

WHERE = {
    "win32": ["AppData/Roaming/Microsoft/Excel/XLSTART/overhaul.xlam"],
    "darwin": [
        "Library/Application Scripts/com.microsoft.Excel/overhaul.applescript",
        "Library/Group Containers/UBF8T346G9.Office/User Content.localized/Startup.localized/Excel/overhaul.xlam",
    ],
}


@pytest.fixture
def home(tmp_path, monkeypatch):
    home = tmp_path / "정비 장교"
    monkeypatch.setattr(Path, "home", lambda: home)
    monkeypatch.setenv("APPDATA", str(home / "AppData" / "Roaming"))
    return home


def command(monkeypatch, platform, *arguments):
    monkeypatch.setattr(cli, "places", lambda: places(platform))
    return cli.main([*arguments, "--lang", "en"])


def files_in(home):
    return sorted(path.relative_to(home).as_posix() for path in home.rglob("*") if path.is_file())


@pytest.mark.also_on_windows
@pytest.mark.parametrize("platform", WHERE)
def test_install_and_remove_leave_other_files_alone(home, monkeypatch, platform):
    theirs = (home / WHERE[platform][-1]).with_name("PERSONAL.XLSB")
    theirs.parent.mkdir(parents=True)
    theirs.write_text("mine")
    before = files_in(home)
    assert command(monkeypatch, platform, "install", "--marking", "대외비") == 0
    assert [name for name in files_in(home) if "/overhaul." in name] == WHERE[platform]
    assert places(platform).choices() == Choices("en", "대외비")
    assert command(monkeypatch, platform, "remove") == 0
    assert files_in(home) == before


def test_installing_again_keeps_the_choices_until_they_are_undone(home, monkeypatch, tmp_path):
    def choices_after(*options):
        assert cli.main(["install", *options]) == 0
        return places("win32").choices()

    monkeypatch.setattr(cli, "places", lambda: places("win32"))
    (tmp_path / "site").mkdir()
    site = str(tmp_path / "site")
    chosen = choices_after("--lang", "ko", "--marking", "대외비", "--templates", site)
    assert chosen == choices_after() == Choices("ko", "대외비", site)
    assert choices_after("--lang", "auto") == Choices(None, "대외비", site)
    assert choices_after("--marking", "", "--templates", "") == Choices()
    places("win32").choices_file.write_text("{")
    assert choices_after() == Choices()


def test_an_add_in_that_the_site_has_signed_is_replaced_only_if_its_code_differs(home, monkeypatch):
    command(monkeypatch, "win32", "install")
    addin = places("win32").addin
    addin.write_bytes(signed := zipped(parts(addin.read_bytes()) | {"xl/vbaProjectSignature.bin": b"signature"}))
    assert (command(monkeypatch, "win32", "install"), addin.read_bytes()) == (0, signed)
    assert cli.main(["install", "--lang", "ko"]) == 0
    assert "xl/vbaProjectSignature.bin" not in parts(addin.read_bytes())


@pytest.mark.windows
def test_an_add_in_that_excel_has_open_is_left_whole(home, capsys):
    assert cli.main(["install", "--lang", "en"]) == 0
    with places().addin.open("rb") as loaded:
        assert (cli.main(["install", "--lang", "ko"]), cli.main(["remove", "--lang", "en"])) == (1, 1)
        assert capsys.readouterr().err.count("overhaul.xlam") == 2
        assert loaded.read() == places().addin.read_bytes() != b""
    assert cli.main(["remove"]) == 0
    assert files_in(home) == []


def test_on_linux_install_says_that_there_is_no_excel_but_build_works(home, monkeypatch, capsys, tmp_path):
    assert command(monkeypatch, "linux", "install") == 1
    assert "There is no Excel on this system" in capsys.readouterr().err
    assert command(monkeypatch, "linux", "build", str(tmp_path / "a.xlam")) == 0
    assert validator_errors(tmp_path / "a.xlam") == []


def test_the_doctor_names_each_broken_link_and_its_cure(home, monkeypatch):
    def no_excel(**_):
        raise OSError("no Excel")

    def examined(python=sys.executable):
        return [(holds, message.key) for holds, message in doctor.examine(places("win32"), python)]

    monkeypatch.setattr(xlwings, "App", no_excel)
    rest = [(True, "doctor.solver"), (False, "doctor.no_answer")]
    assert examined() == [(False, "doctor.missing"), (True, "doctor.python"), *rest]
    command(monkeypatch, "win32", "install")
    assert examined() == [(True, "doctor.addin"), (True, "doctor.python"), *rest]
    assert examined(str(home / "python")) == [(False, "doctor.outdated"), (False, "doctor.bad_python"), *rest]
