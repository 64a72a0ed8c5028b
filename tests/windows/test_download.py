"""The zip from end to end under Wine, in a Korean profile that has no Python."""

import json
import shutil
import sys
import time
import zipfile

import pytest

from tests.support.books import values

from .wine import KOREAN, USER, Wine

pytestmark = [
    pytest.mark.posix,
    pytest.mark.skipif(sys.platform != "linux" or not shutil.which("wine"), reason="needs Wine, on Linux"),
]
PROFILE = rf"C:\users\{USER}"
HOME = rf"{PROFILE}\AppData\Local\Programs\Overhaul Planner"
ENTRY = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\Overhaul Planner"
DROP_ON_THE_SHORTCUT = """
import subprocess, sys, pythoncom
from win32com.shell import shell
link = pythoncom.CoCreateInstance(shell.CLSID_ShellLink, None, pythoncom.CLSCTX_INPROC_SERVER, shell.IID_IShellLink)
link.QueryInterface(pythoncom.IID_IPersistFile).Load(sys.argv[1])
sys.exit(subprocess.call([link.GetPath(0)[0], *link.GetArguments().split(), sys.argv[2]]))
"""
IMPORT_ALL = """
import importlib, pkgutil, overhaul, win32com.client.makepy
for module in pkgutil.walk_packages(overhaul.__path__, "overhaul."):
    if not module.name.endswith("_mac"):
        importlib.import_module(module.name)
"""


@pytest.fixture
def wine(tmp_path):
    with Wine(tmp_path / "machine", KOREAN).running() as wine:
        yield wine
    shutil.rmtree(wine.folder)


def told(wine, *command, code=0):
    done = wine.run(*command, typed=b"\r\n")
    text = done.stdout.decode("cp949", "replace")
    assert done.returncode == code, text
    return text


def in_profile(wine):
    return {path.relative_to(wine.home).as_posix() for path in wine.home.rglob("*")}


def watch_pages(wine):
    """In place of a browser, a script notes the page that is opened."""
    (wine.drive / "browser.cmd").write_text("@echo %1> C:\\opened.txt\r\n")
    for key, value in ((".html", "page"), (r"page\shell\open\command", r'cmd.exe /c C:\browser.cmd "%1"')):
        told(wine, "reg", "add", rf"HKCR\{key}", "/ve", "/d", value, "/f")
    return wine.drive / "opened.txt"


def test_install_convert_upgrade_and_uninstall(wine, download):
    opened, before = watch_pages(wine), in_profile(wine)
    source, unzipped = rf"{PROFILE}\Downloads\overhaul (1)", wine.home / "Downloads" / "overhaul (1)"
    with zipfile.ZipFile(download) as archive:
        archive.extract("Install.cmd", unzipped)
        assert "Extract All" in told(wine, "cmd", "/c", "call", rf"{source}\Install.cmd", code=1)
        archive.extractall(unzipped)
    work = wine.drive / "work"
    shutil.copytree(unzipped / "workbooks" / "examples", work / "R&D 정비")

    said = told(wine, "cmd", "/c", "call", rf"{source}\Install.cmd", "--marking", "대외비")
    assert said.count("정상  ") == 3
    assert "Excel이 설치되어 있지 않습니다" in said  # xlwings and pywin32 load, and fail only for want of Excel
    assert "이 컴퓨터에는 Excel이 없지만" in said
    assert "AppData/Roaming/Microsoft/Excel/XLSTART/overhaul.xlam" in in_profile(wine)
    assert "Uninstall.cmd" in told(wine, "reg", "query", ENTRY)

    assert "대외비" in told(wine, "cmd", "/c", "call", rf"{source}\Install.cmd")
    shutil.rmtree(unzipped)

    shortcut, python = rf"{PROFILE}\Desktop\Overhaul Planner.lnk", rf"{HOME}\python\python.exe"
    told(wine, python, "-c", IMPORT_ALL)  # nothing that is needed was left out of the zip
    told(wine, python, "-c", DROP_ON_THE_SHORTCUT, shortcut, r"C:\work\R&D 정비", code=1)  # `short` has no plan
    assert 450 in values(work / "R&D 정비-plans" / "t59.plan.xlsx")["Plan summary"].values()
    assert "대외비" in (work / "R&D 정비-plans" / "index.html").read_text("utf-8")
    for _ in range(100):
        if opened.exists() and b"index.html" in opened.read_bytes():
            break
        time.sleep(0.1)
    assert b"-plans\\index.html" in opened.read_bytes()

    shutil.copy(work / "R&D 정비" / "t59.ko.xlsx", work)
    convert = ["convert", r"C:\work\t59.ko.xlsx", "-o", r"C:\work\out", "--json"]
    assert (
        json.loads(told(wine, "cmd", "/c", "call", rf"{HOME}\overhaul.cmd", *convert))["plans"][0]["lost_hours"] == 450
    )
    assert "대외비" in (work / "out" / "t59.ko.html").read_text("utf-8")

    told(wine, "cmd", "/c", "call", rf"{HOME}\Uninstall.cmd")
    shared = {"AppData/Local/Programs", "AppData/Roaming/Microsoft/Excel", "AppData/Roaming/Microsoft/Excel/XLSTART"}
    assert in_profile(wine) - before - shared == set()
    told(wine, "reg", "query", ENTRY, code=1)
