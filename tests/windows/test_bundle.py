"""Making the zip for staff who have no Python, and copying it into a profile."""

import hashlib
import socket
import threading
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler
from pathlib import Path

import pytest

from overhaul.addin import cli
from overhaul.addin.bundle import embeddable, packing
from overhaul.addin.bundle.copying import copy_into, take_out
from overhaul.data.findings import InputError
from overhaul.defaults import MB
from tests.support.books import parts, zipped

LIBRARIES = "python/Lib/site-packages/"


def made_up_python(minor=12, machine=b"\x64\x86"):
    program = bytes(0x3C) + (0x40).to_bytes(4, "little") + b"PE\0\0" + machine
    return zipped({"python.exe": program, f"python3{minor}._pth": b""})


def bundle(folder, *options):
    return cli.main(["bundle", str(folder / "staff.zip"), "--lang", "en", *map(str, options)])


@pytest.fixture
def served(tmp_path, monkeypatch):
    """The file that a server on loopback gives in python.org's place."""
    server = HTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path))
    threading.Thread(target=server.serve_forever, args=(0.01,)).start()
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.setattr(embeddable, "ADDRESS", f"http://127.0.0.1:{server.server_port}/python.zip")
    yield tmp_path / "python.zip"
    server.shutdown()
    server.server_close()


def test_it_holds_what_windows_needs_with_the_licences_in_about_20_mb(download):
    files = parts(download.read_bytes())
    libraries = {name.split("/")[3].split("-")[0].lower() for name in files if ".dist-info/METADATA" in name}
    assert {"pywin32", "colorama", "markupsafe", "et_xmlfile"} <= libraries
    assert not libraries & {"appscript", "highspy", "numpy", "pip"}
    licensed = {name.split("/")[1].replace("-", "_") for name in files if name.startswith("licences/")}
    assert licensed == libraries | {"python", "overhaul_planner"}
    assert "licences/pulp/coin-license.txt" in files
    programs = {name for name in files if name.endswith(".exe")}
    assert programs == {"python/python.exe", "python/pythonw.exe", f"{LIBRARIES}pulp/solverdir/cbc/win/i64/cbc.exe"}
    assert [name for name in files if "xlwings/pro/" in name] == []
    assert max(map(len, files)) < 130  # which leaves half of Windows' 260 for the folder
    assert download.stat().st_size < 22 * MB


def test_the_download_is_used_only_with_the_right_checksum(served, monkeypatch, tmp_path, capsys):
    monkeypatch.setattr(packing, "build_bundle", lambda python: python.version.encode())
    monkeypatch.setattr(embeddable, "SHA256", hashlib.sha256(right := made_up_python()).hexdigest())
    assert bundle(tmp_path) == 1
    assert "could not be downloaded (HTTP Error 404" in capsys.readouterr().err
    served.write_bytes(made_up_python(13))
    assert bundle(tmp_path) == 1
    assert "has the wrong checksum" in capsys.readouterr().err
    assert not (tmp_path / "staff.zip").exists()
    served.write_bytes(right)
    assert bundle(tmp_path) == 0
    assert (tmp_path / "staff.zip").read_bytes() == b"3.12"


def test_with_no_network_it_says_how_to_do_without(monkeypatch, tmp_path, capsys):
    with socket.create_server(("127.0.0.1", 0)) as silent:
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        monkeypatch.setattr(embeddable, "ADDRESS", f"http://127.0.0.1:{silent.getsockname()[1]}/python.zip")
        threading.Thread(target=lambda: silent.accept()[0].close()).start()
        assert bundle(tmp_path) == 1
    assert "name it with --python" in capsys.readouterr().err
    (tmp_path / "python.zip").write_bytes(made_up_python())
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path))
    assert bundle(tmp_path, "--python", tmp_path / "python.zip") == 1
    told = capsys.readouterr()
    assert "a folder of wheels" in told.err
    assert hashlib.sha256((tmp_path / "python.zip").read_bytes()).hexdigest() in told.out


@pytest.mark.parametrize(
    "data",
    [b"MZ", made_up_python()[:-30], zipped({"a.txt": b""}), made_up_python(10), made_up_python(machine=b"\x4c\x01")],
    ids=["an installer", "cut short", "another zip", "too old", "32-bit"],
)
def test_a_file_that_is_not_the_embeddable_python_is_refused(tmp_path, capsys, data):
    (tmp_path / "python.zip").write_bytes(data)
    assert bundle(tmp_path, "--python", tmp_path / "python.zip") == 1
    assert "is not the 64-bit" in capsys.readouterr().err


def unzipped(folder, files):
    sums = "".join(f"{hashlib.sha256(text.encode()).hexdigest()}  {name}\n" for name, text in files.items())
    for name, text in (files | {"SHA256SUMS.txt": sums}).items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    return folder


def held(home):
    found = (path for path in home.rglob("*") if path.is_file() and path.name != "SHA256SUMS.txt")
    return {path.relative_to(home).as_posix(): path.read_text() for path in found}


OLD = {"python/old.py": "1", "licences/a": "1", "README.txt": "1"}
NEW = {"python/new.py": "2", "licences/a": "2", "README.txt": "2"}


@pytest.fixture
def home(tmp_path):
    copy_into(tmp_path / "home", unzipped(tmp_path / "old", OLD))
    return tmp_path / "home"


@pytest.mark.also_on_windows
def test_an_upgrade_replaces_our_files_and_no_others(home, tmp_path):
    (home / "mine.xlsx").write_text("mine")
    (unzipped(tmp_path / "new", NEW) / "holiday.jpg").touch()  # it was unzipped among other downloads
    copy_into(home, tmp_path / "new")
    copy_into(home, home)
    assert held(home) == NEW | {"mine.xlsx": "mine"}
    take_out(home)
    assert held(home) == {"python/new.py": "2", "mine.xlsx": "mine"}


@pytest.mark.parametrize("harm", [Path.unlink, lambda path: path.write_text("")])
def test_a_damaged_download_leaves_the_earlier_copy(home, tmp_path, harm):
    harm(unzipped(tmp_path / "new", NEW) / "licences" / "a")
    with pytest.raises(InputError, match="licences/a is missing or changed"):
        copy_into(home, tmp_path / "new")
    assert held(home) == OLD


@pytest.mark.windows
def test_an_upgrade_of_a_copy_that_is_in_use_is_undone(home, tmp_path):
    with (home / "README.txt").open(), pytest.raises(InputError, match="Quit Excel"):
        copy_into(home, unzipped(tmp_path / "new", NEW))
    assert held(home) == OLD
