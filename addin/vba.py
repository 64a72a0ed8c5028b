"""The add-in's VBA: our ribbon module, and the module of xlwings with its open doors shut."""

from __future__ import annotations

import re
from pathlib import Path

from overhaul.wording import Voice

RIBBON_MODULE = "OverhaulRibbon"
APPLESCRIPT = "overhaul.applescript"
_LONGEST_LITERAL = 200  # a line of VBA holds 1,023 characters

# Staff open workbooks from others, so nothing in a workbook, in its name or in its folder may decide what runs.
_PATCHES = [
    ('PROJECT_NAME As String = "myaddin"', 'PROJECT_NAME As String = "overhaul"'),
    # A sheet named *.py is not code.
    ("    For i = 1 To 2\n", "    For i = 2 To 2\n"),
    # The workbook's path and name stay off the command line.
    ("ToPosixPath(ActiveWorkbook.FullName)", '""'),
    ("ToPosixPath(ThisWorkbook.FullName)", '""'),
    ('AddExcelDir & ";" & ActiveFullName & ";" & ThisFullName', 'AddExcelDir & ";;"'),
    ('" --wb=" & """" & ActiveWorkbook.Name & """ --from_xl=1"', '" --from_xl=1"'),
    ('ParameterString + "|" + ActiveWorkbook.Name', 'ParameterString + "|"'),
    # Neither the shell nor Python's modules come from the current folder.
    (
        'WScript.Run("cmd.exe /C "',
        'WScript.Run(Chr(34) & Environ("SystemRoot") & "\\System32\\cmd.exe" & Chr(34) & " /D /C "',
    ),
    ('PythonInterpreter & " -B -c ""import', 'PythonInterpreter & " -E -P -c ""import'),
    # Our AppleScript quotes the interpreter's path, which that of xlwings does not.
    ('"xlwings-" & XLWINGS_VERSION & ".applescript"', f'"{APPLESCRIPT}"'),
    ("PythonInterpreter = ToPosixPath(PYTHON_MAC)", "PythonInterpreter = PYTHON_MAC"),
    # Staff see what to do, never a traceback.
    ("Content = ReadFile(FileName)", "Content = OverhaulCannotStart()"),
    ('"Could not find Interpreter!"', "OverhaulCannotStart()"),
    (
        "\"To enable RunPython, please run 'xlwings runpython install' in a terminal once and try again.\"",
        "OverhaulCannotStart()",
    ),
]
_GET_CONFIG = re.compile(r"^(Function GetConfig\(.*?\n).*?^End Function", re.MULTILINE | re.DOTALL)


def patched_xlwings(source: str) -> str:
    """Raises `LookupError` if the source is not that of the release that this was written for."""
    source = source.replace("\r\n", "\n")
    for old, new in _PATCHES:
        if old not in source:
            raise LookupError(old)
        source = source.replace(old, new)
    source, count = _GET_CONFIG.subn(r"\1    GetConfig = OverhaulSetting(configKey, default)\nEnd Function", source)
    if count != 1:
        raise LookupError("GetConfig")
    return source.replace("\n", "\r\n")


def ribbon_module(python: str, voice: Voice) -> str:
    given = {"python": python, "language": voice.language}
    source = Path(__file__).with_name(f"{RIBBON_MODULE}.bas").read_text("ascii")
    filled = re.sub(
        r'"\{([\w.]+)\}"', lambda name: _literal(given.get(name[1]) or voice.say(name[1], python=python)), source
    )
    return filled.replace("\n", "\r\n")


def _literal(text: str) -> str:
    """As the module's `Unescaped` reads it."""
    data = text.encode("utf-16-be")
    units = [int.from_bytes(data[at : at + 2]) for at in range(0, len(data), 2)]
    escaped = "".join(chr(unit) if 32 <= unit < 126 and unit != ord('"') else f"~{unit:04X}" for unit in units)
    pieces = [escaped[at : at + _LONGEST_LITERAL] for at in range(0, len(escaped), _LONGEST_LITERAL)]
    return " & _\n        ".join(f'"{piece}"' for piece in pieces)
