"""Clicking a button of the built add-in in pyopenvba's interpreter, as on Windows."""

import re
import shlex
import zipfile

from pyopenvba import ExcelFile, VBAModuleKind
from pyopenvba.apps.excel import ExcelApplication
from pyopenvba.interpreter._objects import VBAObject, method
from pyopenvba.interpreter._values import NOTHING

# What the interpreter lacks, filled in while the macros are loaded. The file stays as it was built.
_GAPS = {
    r"(?m)^(\s*#(?:If|Const) [^'\r\n]*)'[^\r\n]*": r"\1",
    r"Application\.Hwnd": "4242",
    r"Kill LOG_FILE": "",
    r"Application\.Path": r'"C:\\Office"',
    r'Environ\("(\w+)"\)': r'"C:\\\1"',
    r"Attr = GetAttr\(FileSpec\)": 'If InStr(FileSpec, "missing") Then Err.Raise 53',
    r'GetConfig\("SHOW CONSOLE", False\) = True': 'CBool(GetConfig("SHOW CONSOLE", False))',
}


class _Shell(VBAObject):
    vba_type_name = "WshShell"

    def __init__(self, exit_code):
        self.exit_code, self.commands, self.popups = exit_code, [], []

    @method
    def Run(self, command, style=0, wait=False):
        self.commands.append(command)
        return self.exit_code

    @method
    def Popup(self, text, seconds=0, title="", kind=0):
        self.popups.append(text)


def macros_by_label(addin):
    with zipfile.ZipFile(addin) as archive:
        ribbon = archive.read("customUI/customUI.xml").decode()
    return dict(re.findall(r'<button[^>]* label="([^"]+)"[^>]* onAction="([^"]+)"', ribbon))


def click(addin, label, workbook=None, exit_code=0, protected_view=False):
    """The command lines that are run, and the messages that are shown. With no `workbook`, none is open."""
    excel = ExcelApplication.open(addin, with_vba=False)
    excel.application._this_workbook = excel.workbooks()[0]
    with ExcelFile(addin) as file:
        for module in file.vba_project().modules:
            if module.kind is VBAModuleKind.standard:
                source = module.source.replace(
                    "host.ActiveProtectedViewWindow", "host" if protected_view else "Nothing"
                )
                for gap, filling in _GAPS.items():
                    source = re.sub(gap, filling, source)
                excel.add_module(source, name=module.name)
    if workbook:
        excel.open_workbook(workbook)
    else:
        excel.application.active_book = None
    shell = _Shell(exit_code)
    excel.interpreter.host.create = lambda _: shell
    module, macro = macros_by_label(addin)[label].split(".")
    excel.interpreter.run(macro, [NOTHING], module=module)
    return shell.commands, [str(dialog) for dialog in excel.interpreter.dialogs] + shell.popups


def python_code(command):
    """What follows -c."""
    return shlex.split(command.partition(" -c ")[2])[0]
