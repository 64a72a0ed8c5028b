"""xlwings' own engines for Windows and macOS, loaded on any system over stand-ins for all that they import."""

import atexit
import ctypes
import importlib
import subprocess
import sys
from datetime import datetime
from types import SimpleNamespace as Stub
from unittest.mock import MagicMock

import pytest
import xlwings as xw

from . import apple, com


def _engine(monkeypatch, name, modules):
    """A fresh copy, with no exit hook, which is gone after the test."""
    for module, stand_in in modules.items():
        monkeypatch.setitem(sys.modules, module, stand_in)
    monkeypatch.setitem(sys.modules, f"xlwings.{name}", None)
    monkeypatch.setattr(xw, name, None, raising=False)
    del sys.modules[f"xlwings.{name}"]
    with pytest.MonkeyPatch.context() as loading:
        loading.setattr(atexit, "register", lambda hook: hook)
        for library in ("oledll", "windll", "PyDLL"):
            loading.setattr(ctypes, library, MagicMock(), raising=False)
        engine = importlib.import_module(f"xlwings.{name}")
    monkeypatch.setattr(xw.engines, "active", xw.Engine(impl=engine.engine))
    return engine


def windows(desktop, monkeypatch):
    """A window has the number of its process. The commands that xlwings runs are listed in `desktop.commands`."""

    def has_window(excel):
        """That of the user has the add-in's own workbook, at least."""
        return bool(excel.books) or excel is desktop.excels[-1]

    client = Stub(
        CDispatch=com.Dispatch,
        DispatchBaseClass=com.Dispatch,
        Dispatch=lambda pid: com.Application(desktop.running(pid)),
        DispatchEx=lambda _: com.Application(desktop.start()),
    )
    modules = {name: MagicMock(__file__=name) for name in ("pythoncom", "win32con", "win32timezone")} | {
        "pywintypes": Stub(TimeType=datetime, com_error=com.ComError, error=OSError),
        "win32api": Stub(MessageBox=lambda window, text, *_: desktop.alerts.append(text) or 1),
        "win32gui": Stub(FindWindowEx=lambda window, *_: window * has_window(desktop.running(window))),
        "win32process": Stub(GetWindowThreadProcessId=lambda window: (1, window)),
        "win32com": Stub(client=client),
        "win32com.client": client,
        "xlwings._win32patch": Stub(CoClassBaseClass=com.Dispatch),
    }
    engine = _engine(monkeypatch, "_xlwindows", modules)

    def below(window=None, _=None):
        order = [None, *(excel.pid for excel in desktop.excels), 0]
        return order[order.index(window) + 1]

    def run(command, **_):
        desktop.commands.append(command)
        return Stub(stdout="\n\n\n" + "".join(f"EXCEL.EXE {excel.pid} Console 1 9 K\n" for excel in desktop.excels))

    desktop.commands = []
    engine.windll = Stub(user32=Stub(GetTopWindow=below, GetWindow=below))
    engine.accessible_object_from_window = lambda window: window
    engine._PyCom_PyObjectFromIUnknown = lambda window, *_: window
    engine.subprocess = Stub(run=run, PIPE=None, STDOUT=None, CREATE_NO_WINDOW=0)
    monkeypatch.setattr(sys, "argv", ["-c", f"--hwnd={desktop.excels[0].pid}"])
    return engine


def macos(desktop, monkeypatch):
    def app(name=None, pid=None, **_):
        return MagicMock() if name == "System Events" else apple.Reference(desktop.running(pid or desktop.start().pid))

    def display_alert(title, message, **_):
        if not desktop.allows_automation:
            raise apple.CommandError(-1743)
        desktop.alerts.append(message)
        return {apple.k.button_returned: "OK"}

    def lsappinfo(command):
        listed = " ".join(f'ASN:{excel.pid}-"Microsoft_Excel":' for excel in desktop.excels)
        return (f'"pid"={command[-1][4:7]}' if "info" in command else listed).encode()

    def osascript(command, *args, run=subprocess.run, **options):
        if command[0] != "/usr/bin/osascript":
            return run(command, *args, **options)
        return desktop.alerts.append(command[-1])

    modules = {
        "aem": MagicMock(),
        "appscript": Stub(app=app, its=MagicMock(), k=apple.k, mactypes=None, reference=apple),
        "appscript.reference": apple,
        "osax": Stub(OSAX=lambda pid: Stub(activate=lambda: None, display_alert=display_alert)),
    }
    engine = _engine(monkeypatch, "_xlmac", modules)
    engine.subprocess, engine.posix_to_hfs_path = Stub(check_output=lsappinfo), str
    monkeypatch.setattr(subprocess, "run", osascript)
    return engine
