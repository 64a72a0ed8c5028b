"""What Windows shows of the installed copy: a shortcut on the desktop, and an entry under Installed apps."""

from __future__ import annotations

import sys
from contextlib import suppress
from importlib import import_module
from pathlib import Path

from overhaul import __version__
from overhaul.wording import Voice

from .layout import DROP, NAME, PYTHON, UNINSTALL

assert sys.platform == "win32"

import winreg  # noqa: E402

_ENTRY = rf"Software\Microsoft\Windows\CurrentVersion\Uninstall\{NAME}"
_DOCUMENTS, _DESKTOP = 0x05, 0x10  # CSIDL numbers


def documents() -> Path:
    return _folder(_DOCUMENTS)


def show(home: Path, voice: Voice) -> None:
    """The shortcut starts Python itself: Explorer would hand a script a name such as R&D as two commands."""
    values = {
        "DisplayName": NAME,
        "DisplayVersion": __version__,
        "InstallLocation": str(home),
        "UninstallString": f'"{home / UNINSTALL}"',
    }
    with suppress(PermissionError), winreg.CreateKey(winreg.HKEY_CURRENT_USER, _ENTRY) as entry:
        for name, value in values.items():
            winreg.SetValueEx(entry, name, 0, winreg.REG_SZ, value)
    com, shell = import_module("pythoncom"), import_module("win32com.shell.shell")
    try:
        link = com.CoCreateInstance(shell.CLSID_ShellLink, None, com.CLSCTX_INPROC_SERVER, shell.IID_IShellLink)
        link.SetPath(str(home / PYTHON / "python.exe"))
        link.SetArguments(f"-m {DROP}")
        link.SetDescription(voice.say("drop.how"))
        link.QueryInterface(com.IID_IPersistFile).Save(str(_shortcut()), True)
    except com.com_error as trouble:
        raise OSError(trouble.strerror) from None


def hide() -> None:
    with suppress(OSError):
        winreg.DeleteKey(winreg.HKEY_CURRENT_USER, _ENTRY)
    with suppress(OSError):
        _shortcut().unlink()


def _shortcut() -> Path:
    return _folder(_DESKTOP) / f"{NAME}.lnk"


def _folder(number: int) -> Path:
    """Windows is asked, since OneDrive or a policy may have moved it."""
    com, shell = import_module("pythoncom"), import_module("win32com.shell.shell")
    try:
        return Path(shell.SHGetFolderPath(0, number, None, 0))
    except com.com_error as trouble:
        raise OSError(trouble.strerror) from None
