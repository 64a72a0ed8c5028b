"""Building the .xlam from an empty one. It needs no Excel, and always gives the same bytes."""

from __future__ import annotations

import io
import re
import tempfile
import zipfile
from pathlib import Path

from pyopenvba import ExcelFile

from overhaul.wording import Voice
from overhaul.xlsx.markup import escape

from .vba import RIBBON_MODULE, ribbon_module

_RIBBON = "customUI/customUI.xml"
# Of 2006, as the schema in ribbon.xml is.
_RIBBON_LINK = (
    '<Relationship Id="ribbon" Type="http://schemas.microsoft.com/office/2006/relationships/ui/extensibility" '
    f'Target="{_RIBBON}"/>'
)
# Who made the empty add-in, and when, says nothing true of this one.
_TRACES = re.compile(r"<(dc:creator|cp:lastModifiedBy|dcterms:created|dcterms:modified)\b.*?</\1>")


def build_addin(python: str, voice: Voice) -> bytes:
    """An add-in whose buttons start the interpreter `python`."""
    with tempfile.TemporaryDirectory() as folder:
        with ExcelFile.create_new(Path(folder, "empty.xlam")) as empty:
            project = empty.vba_project()
            project.delete_module("Module1")
            project.add_module(RIBBON_MODULE, ribbon_module(python, voice))
            empty.save(Path(folder, "macros.xlam"))
        with zipfile.ZipFile(Path(folder, "macros.xlam")) as macros:
            parts = {name: macros.read(name) for name in macros.namelist()}
    ribbon = Path(__file__).with_name("ribbon.xml").read_text("utf-8")
    parts[_RIBBON] = re.sub(r"\{([\w.]+)\}", lambda key: escape(voice.say(key[1])), ribbon).encode()
    parts["_rels/.rels"] = parts["_rels/.rels"].replace(b"</Rel", f"{_RIBBON_LINK}</Rel".encode())
    parts["docProps/core.xml"] = _TRACES.sub("", parts["docProps/core.xml"].decode()).encode()
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as addin:
        for name, data in parts.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0  # or the bytes would differ from system to system
            addin.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def what_runs(addin: bytes) -> list[str]:
    """The ribbon and the lines of code, which signing leaves alone. Empty for a file that is no add-in."""
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "addin.xlam")).write_bytes(addin)
        try:
            with ExcelFile(path) as file, zipfile.ZipFile(path) as parts:
                sources = [parts.read(_RIBBON).decode(), *(code for _, code in sorted(file.vba_modules().items()))]
        except Exception:
            return []
    lines = (line.strip() for source in sources for line in source.splitlines())
    # The VBA editor changes the letter case of names, and keeps attributes of its own.
    return [line.lower() for line in lines if line and not line.startswith("Attribute ")]
