"""A report on problems that are made in Python, by way of the clean form."""

from overhaul import Fleet
from overhaul.converter.formats.opening import open_book
from overhaul.planning.report import make_report
from overhaul.wording import Voice
from overhaul.workbook_templates.forms import fleet_sheets
from overhaul.xlsx.graft import new_workbook


def report_for(given, **options):
    data = new_workbook(fleet_sheets(Voice("en"), given if isinstance(given, Fleet) else Fleet([given])))
    return make_report("book.xlsx", open_book(data, "book.xlsx").grids, **options)
