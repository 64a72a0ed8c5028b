"""A live LibreOffice, with a profile of its own, reached through a named pipe."""

import builtins
import os
import shutil
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil
import pytest

_UNO_FOLDER = os.environ.get("UNO_FOLDER", "/usr/lib/python3/dist-packages")  # where Debian's python3-uno puts it


def _uno():
    sys.path.append(_UNO_FOLDER)
    plain_import = builtins.__import__  # uno puts in its own, which changes the errors that other libraries catch
    try:
        import uno
    except ImportError:
        pytest.skip("needs LibreOffice's python3-uno, built for this Python's minor version")
    finally:
        sys.path.remove(_UNO_FOLDER)
        builtins.__import__ = plain_import
    return uno


class Office:
    def __init__(self, uno, desktop):
        self.uno, self._desktop = uno, desktop

    def struct(self, name, **fields):
        return self.uno.createUnoStruct(f"com.sun.star.{name}", **fields)

    def properties(self, **given):
        return tuple(self.struct("beans.PropertyValue", Name=name, Value=value) for name, value in given.items())

    def open(self, path=None):
        url = Path(path).resolve().as_uri() if path else "private:factory/scalc"
        return self._desktop.loadComponentFromURL(url, "_blank", 0, self.properties(Hidden=True))

    def save(self, document, path, password=None):
        options = {"Password": password} if password else {}
        if password and path.suffix == ".xlsx":
            named = {"OOXPassword": password, "CryptoType": "Standard"}
            secret = tuple(self.struct("beans.NamedValue", Name=name, Value=value) for name, value in named.items())
            options = {"EncryptionData": self.uno.Any("[]com.sun.star.beans.NamedValue", secret)}
        filters = {".xlsx": "Calc MS Excel 2007 XML", ".xls": "MS Excel 97", ".ods": "calc8"}
        document.storeToURL(path.resolve().as_uri(), self.properties(FilterName=filters[path.suffix], **options))
        return path

    def save_as(self, source, path, **options):
        document = self.open(source)
        try:
            return self.save(document, path, **options)
        finally:
            document.close(True)


@pytest.fixture(scope="session")
def office(tmp_path_factory):
    if not shutil.which("soffice"):
        pytest.skip("needs LibreOffice (soffice)")
    uno, pipe = _uno(), f"pipe,name=overhaul-tests-{os.getpid()};urp;"
    profile = f"-env:UserInstallation={tmp_path_factory.mktemp('office').as_uri()}"
    process = psutil.Popen(
        ["soffice", "--headless", "--norestore", profile, f"--accept={pipe}"], stderr=subprocess.DEVNULL
    )
    try:
        resolver = _service(uno.getComponentContext(), "bridge.UnoUrlResolver")
        for _ in range(600):
            with suppress(uno.getClass("com.sun.star.connection.NoConnectException")):
                context = resolver.resolve(f"uno:{pipe}StarOffice.ComponentContext")
                break
            time.sleep(0.1)
        else:
            pytest.fail("LibreOffice did not start")
        yield Office(uno, _service(context, "frame.Desktop"))
    finally:
        for one in [*process.children(recursive=True), process]:
            with suppress(psutil.Error):
                one.kill()
        process.wait()


def _service(context, name):
    return context.ServiceManager.createInstanceWithContext(f"com.sun.star.{name}", context)
