"""A report on problems that are made in Python, with no workbook in between."""

from types import SimpleNamespace
from unittest.mock import patch

from overhaul import Fleet
from overhaul.planning.report import make_report
from overhaul.reading.module import Module, Sources


class _NoCells(Sources):
    def place(self, subject):
        return None


def report_for(given, **options):
    fleet = given if isinstance(given, Fleet) else Fleet([given])
    modules = [Module(problem, _NoCells(problem.module, {}, {}, [])) for problem in fleet.problems]
    book = SimpleNamespace(
        modules=modules,
        fleet=fleet,
        language="en",
        findings=[],
        title=None,
        organisation=None,
        account=[],
        questions=[],
        missing=[],
    )
    with patch("overhaul.planning.report.read_workbook", return_value=book):
        return make_report("book.xlsx", [], **options)
