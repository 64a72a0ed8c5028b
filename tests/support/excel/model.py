"""An Excel in memory. It refuses what Excel's documentation says that Excel refuses, and counts the calls made."""

import io
import re
import shutil
from dataclasses import dataclass, field
from datetime import date, datetime, timedelta
from pathlib import Path
from typing import NamedTuple

import openpyxl
from openpyxl.styles.numbers import is_date_format
from openpyxl.utils.cell import range_boundaries
from openpyxl.utils.datetime import MAC_EPOCH, to_excel

from overhaul.reading.grid import Box
from overhaul.xlsx.markup import letters

LAST_ROW, LAST_COLUMN = 1_048_576, 16_384
_LOCAL_FORMATS = {
    "de": lambda code: code.translate(str.maketrans("yd.,", "JT,.")).replace("General", "Standard"),
    "ko": lambda code: code.replace("General", "G/표준"),
}


class Refused(Exception):
    """Each stand-in raises it as its own system's error."""


class Error(NamedTuple):
    code: str


class Cell(NamedTuple):
    value: object = None
    format: str = "General"
    struck: bool = False


def refuse_if(condition, why):
    if condition:
        raise Refused(why)


def box_at(address):
    left, top, right, bottom = range_boundaries(address.replace("$", ""))
    return Box(top or 1, left or 1, bottom or LAST_ROW, right or LAST_COLUMN)


def positions(box):
    return [(row, column) for row in range(box.top, box.bottom + 1) for column in range(box.left, box.right + 1)]


def _same(answers):
    answers = set(answers)
    return answers.pop() if len(answers) == 1 else None


class Desktop:
    """The machine: its Excels from the topmost down, and all that the add-in showed or opened."""

    def __init__(self, new_excel):
        self.new_excel, self.excels, self.alerts, self.opened = new_excel, [], [], []
        self.calls, self.refusals, self.fail_at, self.fails_for_good = [], [], None, False
        self.has_printer = self.allows_automation = True

    def start(self):
        self.excels.insert(0, excel := self.new_excel(self, 100 + len(self.excels)))
        return excel

    def running(self, pid):
        return next(excel for excel in self.excels if excel.pid == pid)

    def count(self, call):
        self.calls.append(call)
        if self.fail_at and len(self.calls) >= self.fail_at:
            refuse_if(self.fails_for_good or len(self.calls) == self.fail_at, "Excel stopped answering")


class Excel:
    def __init__(self, desktop, pid):
        self.desktop, self.pid, self.books, self.active = desktop, pid, [], None
        self.screen_updating = self.display_alerts = self.enable_events = self.copies_charts = self.visible = True
        self.language, self.is_manual, self.protected_view, self.has_quit = "en", False, None, False
        self.statuses, self.brings_charts, self.shows_r1c1 = [False], True, False

    def open(self, path=None):
        """With no path, a new workbook."""
        name = Path(path).name if path else f"Book{len(self.books) + 1}"
        refuse_if(any(book.name == name for book in self.books), "two workbooks of one name")
        self.books.append(book := self.load(name, path))
        self.active = book
        return book

    def load(self, name, path):
        book = Book(self, name, path and Path(path))
        file = path and openpyxl.load_workbook(io.BytesIO(book.path.read_bytes()), data_only=True)
        book.date1904 = bool(file) and file.epoch == MAC_EPOCH
        book.sheets = [_loaded(book, sheet) for sheet in file.worksheets] if file else [Sheet(book, "Sheet1")]
        book.selected = book.sheets[:1]
        return book

    def book(self, name):
        refuse_if(name not in [book.name for book in self.books], f"no workbook {name}")
        return next(book for book in self.books if book.name == name)

    def range(self, address):
        """Such as '[book]sheet'!A1."""
        book, sheet, cells = re.fullmatch(r"'\[(.+?)\](.+)'!(.+)", address).groups()
        return self.book(book).sheet(sheet.replace("''", "'")), box_at(cells)


class Book:
    def __init__(self, excel, name, path):
        self.excel, self.name, self.path = excel, name, path
        self.sheets, self.selected, self.chart_sheets = [], [], []
        self.date1904 = self.protected = False
        self.last_row = 65_536 if name.endswith(".xls") else LAST_ROW

    active = property(lambda self: self.selected[0])
    full_name = property(lambda self: str(self.path or self.name))
    names = property(lambda self: [sheet.name for sheet in self.sheets])

    def sheet(self, key):
        found = [sheet for at, sheet in enumerate(self.sheets, 1) if str(key).lower() in (str(at), sheet.name.lower())]
        refuse_if(not found, f"no sheet {key}")
        return found[0]

    def activate(self):
        self.excel.active = self

    def close(self):
        self.excel.books.remove(self)
        if self.excel.active is self:
            self.excel.active = next(iter(self.excel.books), None)

    def save_with_old_grid(self, path):
        """Only its name tells that the file is an .xls."""
        refuse_if(self.excel.display_alerts, "Excel would ask")
        self.name, self.path = Path(path).name, shutil.copy(self.path, Path(path))

    def links(self):
        return sorted({chart.link for sheet in self.sheets for chart in sheet.charts} - {None})

    def change_link(self, old, new):
        refuse_if(old not in self.links() or new != str(self.path), "no such file")
        refuse_if(any(sheet.protected for sheet in self.sheets), "a sheet is protected")
        for chart in (chart for sheet in self.sheets for chart in sheet.charts if chart.link == old):
            chart.link = None

    def add_copy(self, source, after):
        refuse_if(self.protected, "the structure is protected")
        refuse_if(source.book.last_row > self.last_row, "the destination has fewer rows")
        refuse_if(source.name.lower() in map(str.lower, self.names + self.chart_sheets), "Excel would rename it")
        copy = self.copied(source)
        self.sheets.insert(self.sheets.index(after) + 1, copy)
        self.selected, self.excel.active = [copy], self

    def copied(self, source):
        copy = Sheet(self, source.name, page=dict(source.page), frozen=source.frozen)
        copy.take(source, 1, LAST_ROW)
        copy.charts = [Chart(list(chart.series)) for chart in source.charts]
        return copy


@dataclass
class Chart:
    series: list
    """For each: the cells of its values."""
    link: str | None = None
    """The other workbook that they are in."""

    def plot(self, box):
        columns = map(letters, range(box.left, box.right + 1))
        self.series = [f"${column}${box.top + 1}:${column}${box.bottom}" for column in columns]

    def set_formula(self, number, formula):
        refuse_if(number > len(self.series), "no such series")
        self.series[number - 1] = formula.split(",")[2].rpartition("!")[2]
        if number == len(self.series):
            self.link = None


@dataclass(eq=False)
class Sheet:
    book: Book
    name: str
    cells: dict = field(default_factory=dict)
    merged: list = field(default_factory=list)
    lists: dict = field(default_factory=dict)
    """Where the entries of each drop-down are, by its box."""
    charts: list = field(default_factory=list)
    hidden_rows: set = field(default_factory=set)
    hidden_columns: set = field(default_factory=set)
    page: dict = field(default_factory=dict)
    frozen: tuple = (0, 0)
    visible: bool = True
    protected: bool = False
    selection: Box | None = None

    def __getitem__(self, address):
        return self.cell(box_at(address)[:2]).value

    def __setitem__(self, address, value):
        self.put(box_at(address)[:2], value)

    def cell(self, at):
        return self.cells.get(at, Cell())

    def put(self, at, value):
        self.cells[at] = self.cell(at)._replace(value=float(value) if type(value) is int else value)

    def used(self):
        rows, columns = zip(*[*self.cells, *(box[2:] for box in self.merged)] or [(1, 1)], strict=True)
        return Box(min(rows), min(columns), max(rows), max(columns))

    def filled(self, box):
        return [at for at, cell in self.cells.items() if cell.value is not None and box.holds(Box(*at, *at))]

    def values(self, box, dates=True):
        zero = datetime(1904, 1, 1) if self.book.date1904 else datetime(1899, 12, 30)

        def typed(cell):
            if not (dates and type(cell.value) is float and is_date_format(cell.format)):
                return cell.value
            refuse_if(not 0 <= cell.value < 2_958_466, "overflow: no such date")
            return zero + timedelta(cell.value)

        columns = range(box.left, box.right + 1)
        return [[typed(self.cell((row, column))) for column in columns] for row in range(box.top, box.bottom + 1)]

    def _within(self, box):
        """The box's cells, with one plain cell for all those that were never touched."""
        cells = [cell for at, cell in self.cells.items() if box.holds(Box(*at, *at))]
        return cells + [Cell()] * (len(cells) < (box.bottom - box.top + 1) * (box.right - box.left + 1))

    def number_format(self, box):
        code = _same(cell.format for cell in self._within(box))
        return code and _LOCAL_FORMATS.get(self.book.excel.language, str)(code)

    def struck(self, box):
        return _same(cell.struck for cell in self._within(box))

    def is_merged(self, box):
        return any(area.holds(box) for area in self.merged) or (None if any(map(box.meets, self.merged)) else False)

    def merge_area(self, box):
        return next((area for area in self.merged if area.holds(box)), box)

    def _targets(self):
        """What is written to one of a group lands in all."""
        targets = self.book.selected if self in self.book.selected else [self]
        refuse_if(any(sheet.protected for sheet in targets), "the sheet is protected")
        return targets

    def write(self, box, rows):
        for sheet in self._targets():
            for at, value in zip(positions(box), (value for row in rows for value in row), strict=True):
                sheet.put(at, value.removeprefix("'") if isinstance(value, str) else value)

    def paste(self, source, box, corner):
        assert (box.left, box.right, corner) == (1, LAST_COLUMN, Box(box.top, 1, box.top, 1)), "only whole rows"
        refuse_if(box.bottom > source.book.last_row or source.book.last_row > self.book.last_row, "not the same size")
        for sheet in self._targets():
            sheet.take(source, box.top, box.bottom)
            if self.book.excel.copies_charts and self.book.excel.brings_charts:
                sheet.charts += [Chart(list(chart.series), source.book.full_name) for chart in source.charts]

    def take(self, source, top, bottom):
        def mixed(own, theirs):
            return {at: one for at, one in own.items() if not top <= at[0] <= bottom} | {
                at: one for at, one in theirs.items() if top <= at[0] <= bottom
            }

        self.cells, self.lists = mixed(self.cells, source.cells), mixed(self.lists, source.lists)
        self.merged = list(mixed(dict.fromkeys(self.merged), dict.fromkeys(source.merged)))

    def chart(self, number):
        refuse_if(not 1 <= number <= len(self.charts), "no such chart")
        return self.charts[number - 1]

    def remove_charts(self, charts):
        refuse_if(self.protected or not charts, "nothing can be deleted")
        self.charts = [chart for chart in self.charts if not any(chart is going for going in charts)]

    def set_page(self, setting, value):
        refuse_if(not self.book.excel.desktop.has_printer, "no printer")
        self.page[setting] = value

    def activate(self):
        refuse_if(not self.visible, "the sheet is hidden")
        others = [sheet for sheet in self.book.selected if sheet is not self] * (self in self.book.selected)
        self.book.selected, self.book.excel.active = [self, *others], self.book

    def select(self, box=None):
        refuse_if(self.book.excel.active is not self.book or not self.visible, "not in the active workbook")
        refuse_if(box and self.book.active is not self, "not on the active sheet")
        self.book.selected, self.selection = self.book.selected if box else [self], box or self.selection


def _loaded(book, file):
    sheet = Sheet(book, file.title, visible=file.sheet_state == "visible", protected=bool(file.protection.sheet))
    for at, cell in file._cells.items():
        value = Error(cell.value) if cell.data_type == "e" else cell.value
        if isinstance(value, date | timedelta):
            value = to_excel(value, file.parent.epoch)
        sheet.cells[at] = Cell(None, cell.number_format, bool(cell.font and cell.font.strike))
        sheet.put(at, value)
    sheet.merged = [box_at(area.coord) for area in file.merged_cells.ranges]
    sheet.hidden_rows = {row for row, line in file.row_dimensions.items() if line.hidden}
    sheet.hidden_columns = {n for c in file.column_dimensions.values() if c.hidden for n in range(c.min, c.max + 1)}
    rules = file.data_validations.dataValidation
    sheet.lists = {box_at(str(rule.sqref)): rule.formula1 for rule in rules if rule.type == "list"}
    sheet.charts = [Chart([one.val.numRef.f.rpartition("!")[2] for one in chart.series]) for chart in file._charts]
    sheet.page = {"header": file.oddHeader.center.text or "", "title_rows": file.print_title_rows or ""}
    pane = file.sheet_view.pane
    sheet.frozen = (int(pane.ySplit or 0), int(pane.xSplit or 0)) if pane else (0, 0)
    return sheet
