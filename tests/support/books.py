"""Workbooks to test with, as grids and as files, and ways to look into results."""

import io
import json
import zipfile
from contextlib import redirect_stdout
from datetime import datetime

import openpyxl
from openxml_audit import OpenXmlValidator

from overhaul.converter.cli import main
from overhaul.planning.report import make_report
from overhaul.reading.grid import Grid
from overhaul.reading.workbook import read_workbook

from .cases import T59_DUE


def t59_sheets(**settings):
    """Rows by sheet name. A setting is named by its label, with _ for a space; None leaves it out."""
    given = {"First month": "1995-12", "Spares": 5, "Turnaround": 4, "Hours per month": 30}
    given |= {label.replace("_", " "): value for label, value in settings.items()}
    return {
        "Settings": [[label, value] for label, value in given.items() if value is not None],
        "Due": [["Month", "Due", "Purchases"], ["1996-07", None, 1], *([str(m), n] for m, n in T59_DUE.items())],
    }


def grids(sheets):
    made = [Grid(name) for name in sheets]
    for grid, rows in zip(made, sheets.values(), strict=True):
        for row, values in enumerate(rows, 1):
            for column, value in enumerate(values, 1):
                grid.put(row, column, value)
    return made


def read(sheets):
    return read_workbook(grids(sheets))


def report_of(sheets, **options):
    return make_report("book.xlsx", grids(sheets), **options)


def found(book, severity="error"):
    """Each finding as (key, cell)."""
    return [(f.message.key, str(f.place) if f.place else None) for f in book.findings if f.severity == severity]


def workbook_of(sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def write(path, sheets=None):
    path.parent.mkdir(parents=True, exist_ok=True)
    workbook_of(sheets or t59_sheets()).save(path)
    return path


def parts(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(named_parts):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in named_parts.items():
            archive.writestr(name, data)
    return buffer.getvalue()


def values(path):
    """Filled cells by sheet and address."""
    return {
        sheet.title: {
            cell.coordinate: cell.value.date() if isinstance(cell.value, datetime) else cell.value
            for row in sheet.iter_rows()
            for cell in row
            if cell.value not in (None, "")
        }
        for sheet in openpyxl.load_workbook(path, data_only=True).worksheets
    }


def validator_errors(path):
    return [str(fault) for fault in OpenXmlValidator().validate(path).errors if fault.severity.value == "error"]


def run(*arguments):
    """The exit code and the standard output of the `overhaul` command."""
    with redirect_stdout(io.StringIO()) as output:
        code = main([str(argument) for argument in arguments])
    return code, output.getvalue()


def converted(path, *options, out=None):
    """The JSON line of each source. The results go into `out`, beside the path."""
    _, output = run("convert", path, "-o", out or path.parent / "out", "--json", *options)
    return {result["source"]: result for result in map(json.loads, output.splitlines())}


def answer(path, *options):
    """One file's lost hours, or else the text of its errors."""
    result = converted(path, *options)[path.name]
    errors = [f"{p['sheet']}!{p['cell']}: {p['message']}" for p in result["problems"] if p["severity"] == "error"]
    return result["plans"][0]["lost_hours"] if result["plans"] else "\n".join(errors)
