"""Doing without pywin32's cache of Excel's interfaces, `gen_py`, when it is damaged.

It lies in the temporary folder, where clean-up tools delete parts of it. Other programs share it, so it is left alone.
"""

from __future__ import annotations

import atexit
import shutil
import sys
import tempfile
from importlib import import_module
from typing import Any

_EXCEL_APPLICATION = "{000208D5-0000-0000-C000-000000000046}"


def avoid_if_damaged() -> None:
    """Before xlwings is imported: it would fail at once, or try a call again for ever."""
    try:
        package: Any = import_module("win32com")
    except ImportError:
        return
    try:
        client = import_module("win32com.client")
    except Exception:  # the cache's index is read on import
        package.__gen_path__ = empty = tempfile.mkdtemp(prefix="overhaul-")
        atexit.register(shutil.rmtree, empty, ignore_errors=True)
        package.gen_py.__path__ = [empty]
        for name in [name for name in sys.modules if name.startswith("win32com.client")]:
            del sys.modules[name]
        client = import_module("win32com.client")
    try:
        client.gencache.GetClassForCLSID(_EXCEL_APPLICATION)
    except Exception:
        client.gencache.GetClassForCLSID = lambda _: None  # pywin32 then asks Excel what each object can do
