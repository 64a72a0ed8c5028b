"""Clicking a button of the built add-in in pyopenvba's interpreter, as on Windows."""

import re
import shlex
import zipfile

from pyopenvba import ExcelFile, VBAModuleKind
from pyopenvba.apps.excel import ExcelApplication
from pyopenvba.exceptions import VBARuntimeError
from pyopenvba.interpreter._objects import VBAObject, method

# What the interpreter lacks, filled in while the macros are loaded. The file stays as it was built.
_GAPS = {r"Application\.Hwnd": "4242"}


class _Button(VBAObject):
    vba_type_name = "IRibbonControl"

    def __init__(self, tag):
        self._tag = tag

    @method
    def Tag(self):
        return self._tag


class _Shell(VBAObject):
    vba_type_name = "WshShell"

    def __init__(self, exit_code):
        self.exit_code, self.commands = exit_code, []

    @method
    def Run(self, command, style=0, wait=False):
        self.commands.append(command)
        if "missing" in command:
            raise VBARuntimeError(53, "File not found")
        return self.exit_code


def buttons_by_label(addin):
    """The tag and the macro of each."""
    with zipfile.ZipFile(addin) as archive:
        ribbon = archive.read("customUI/customUI.xml").decode()
    found = re.findall(r'<button[^>]* label="([^"]+)"[^>]* tag="(\w+)" onAction="([^"]+)"', ribbon)
    return {label: (tag, macro) for label, tag, macro in found}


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
    tag, action = buttons_by_label(addin)[label]
    module, macro = action.split(".")
    excel.interpreter.run(macro, [_Button(tag)], module=module)
    return shell.commands, [str(dialog) for dialog in excel.interpreter.dialogs]


def python_code(command):
    """What follows -c."""
    return shlex.split(command.partition(" -c ")[2])[0]
