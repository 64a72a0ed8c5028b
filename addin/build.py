"""Building the .xlam from the BSD-licensed template in xlwings. It needs no Excel, and always gives the same bytes."""

from __future__ import annotations

import io
import re
import tempfile
import zipfile
from importlib.util import find_spec
from pathlib import Path

from pyopenvba import ExcelFile

from overhaul.data.findings import refusal
from overhaul.wording import Voice
from overhaul.xlsx.markup import escape

from .vba import RIBBON_MODULE, patched_xlwings, ribbon_module

# The template's author and the folder it was saved in say nothing true of this add-in.
_TRACES = re.compile(r"<(dc:creator|cp:lastModifiedBy|mc:AlternateContent)\b.*?</\1>")


def build_addin(python: str, voice: Voice) -> bytes:
    """An add-in whose buttons start the interpreter `python`."""
    xlwings = find_spec("xlwings")
    if not (xlwings and xlwings.origin):
        raise refusal("addin.wrong_xlwings")
    buffer = io.BytesIO()
    with tempfile.TemporaryDirectory() as folder:
        with ExcelFile(Path(xlwings.origin).with_name("quickstart_addin_ribbon.xlam")) as template:
            try:
                template.set_module("xlwings", patched_xlwings(template.get_module("xlwings")))
            except LookupError:
                raise refusal("addin.wrong_xlwings") from None
            project = template.vba_project()
            project.delete_module("RibbonMyAddin")
            project.add_module(RIBBON_MODULE, ribbon_module(python, voice))
            template.remove_reference("MSForms")  # unused, and missing on some machines
            template.save(Path(folder, "macros.xlam"))
        with zipfile.ZipFile(Path(folder, "macros.xlam")) as macros, zipfile.ZipFile(buffer, "w") as addin:
            for name in macros.namelist():
                addin.writestr(zipfile.ZipInfo(name), _part(name, macros.read(name), voice), zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _part(name: str, data: bytes, voice: Voice) -> bytes:
    if name == "customUI/customUI.xml":
        ribbon = Path(__file__).with_name("ribbon.xml").read_text("utf-8")
        return re.sub(r"\{([\w.]+)\}", lambda key: escape(voice.say(key[1])), ribbon).encode()
    if name in ("docProps/core.xml", "xl/workbook.xml"):
        return _TRACES.sub("", data.decode()).replace("<definedNames />", "").encode()
    return data
