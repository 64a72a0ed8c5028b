"""What every object of the LibreOffice engine shares."""

import re
import sys


class Calls:
    """Counts what xlwings and the add-in ask of the engine. Each would be a call into Excel."""

    count = 0
    fail_at = None


class Counted:
    def __getattribute__(self, name):
        _count(name)
        return super().__getattribute__(name)

    def __setattr__(self, name, value):
        _count(name)
        super().__setattr__(name, value)


def _count(name):
    if not name.startswith("_") and sys._getframe(2).f_globals["__name__"].startswith(("xlwings", "overhaul")):
        Calls.count += 1
        if Calls.count == Calls.fail_at:
            raise RuntimeError("Excel stopped answering")


def mapped(name, convert=lambda value: value):
    """A property that is written to the UNO object."""
    return property(fset=lambda self, value: setattr(self.uno, name, convert(value)))


def colour(value):
    return int(value.lstrip("#"), 16) if isinstance(value, str) else int.from_bytes(bytes(value))


def as_excel(formula):
    return re.sub(r"\$('[^']+'|\w+)\.(?=\$?[A-Z])", r"\1!", formula)


def as_calc(formula):
    return re.sub(r"('[^']+'|\w+)!", r"$\1.", formula)
