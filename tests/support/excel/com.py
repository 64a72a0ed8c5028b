"""Excel's COM interface over the model. Each property, method and step of a loop is a call; any other name fails."""

import re
from datetime import UTC, datetime
from types import MethodType

from overhaul.reading.grid import Box
from overhaul.xlsx.markup import letters

from .model import Chart, Error, Refused, box_at, positions, refuse_if

_ERRORS = {"#DIV/0!": 2007, "#VALUE!": 2015, "#REF!": 2023, "#N/A": 2042, "#SPILL!": 2045, "#CALC!": 2050}


class ComError(Exception):
    hresult = -2147352567

    def __init__(self, why):
        super().__init__(self.hresult, "Exception occurred.", (0, "Microsoft Excel", why, "", 0, -2146827284), None)


class Dispatch:
    def __init__(self, excel, it=None, part=None):
        vars(self).update(_excel=excel, _it=it, _part=part)

    def _call(self, name, work):
        try:
            self._excel.desktop.count(name)
            return work()
        except Refused as why:
            self._excel.desktop.refusals.append(f"{name}: {why}")
            raise ComError(str(why)) from None

    def __getattribute__(self, name):
        if name.startswith("_"):
            return super().__getattribute__(name)
        member = self._member(name)
        if isinstance(member, property):
            return self._call(name, lambda: member.fget(self))
        return MethodType(lambda _, *args, **named: self._call(name, lambda: member(self, *args, **named)), self)

    def __setattr__(self, name, value):
        self._call(f"{name}=", lambda: self._member(name).fset(self, _unwrapped(value)))

    def _member(self, name):
        """Not an AttributeError, which xlwings would try again for ever."""
        if not hasattr(type(self), name):
            raise NotImplementedError(f"{type(self).__name__}.{name}")
        return getattr(type(self), name)

    def _child(self, kind, it=None, part=None):
        return kind(self._excel, it, part)


def _unwrapped(value):
    """xlwings wraps each object, and pywin32 sees through that."""
    return vars(value)["_inner"] if type(value).__name__ == "COMRetryObjectWrapper" else value


def _kept(name, owner="_it"):
    return property(
        lambda self: getattr(getattr(self, owner), name), lambda self, value: setattr(getattr(self, owner), name, value)
    )


def _looks():
    """A property that the model does not keep."""
    return property(fset=lambda self, value: None)


def _absolute(box):
    first, last = f"${letters(box.left)}${box.top}", f"${letters(box.right)}${box.bottom}"
    return first if first == last else f"{first}:{last}"


def _runs(first, last, hidden):
    shown = [line for line in range(first, last + 1) if line not in hidden]
    starts = [line for line in shown if line == first or line - 1 in hidden]
    return zip(starts, [line for line in shown if line == last or line + 1 in hidden], strict=True)


class Collection(Dispatch):
    Count = property(lambda self: len(self._items()))

    def __call__(self, key):
        return self._call("Item", lambda: self._child(self._kind, self._item(key)))

    def __iter__(self):
        for item in self._call("_NewEnum", lambda: list(self._items())):
            yield self._call("Next", lambda item=item: self._child(self._kind, item))


class Application(Dispatch):
    Application = property(lambda self: self)
    Hwnd = property(lambda self: self._excel.pid)
    Workbooks = property(lambda self: self._child(Workbooks))
    ActiveWorkbook = property(lambda self: self._excel.active and self._child(Workbook, self._excel.active))
    ActiveWindow = property(lambda self: self._child(Window, self._excel.active.active, [0, 0]))
    ActiveProtectedViewWindow = _kept("protected_view", "_excel")
    Calculation = property(lambda self: -4135 if self._excel.is_manual else -4105)
    CopyObjectsWithCells = _kept("copies_charts", "_excel")
    DisplayAlerts = _kept("display_alerts", "_excel")
    EnableEvents = _kept("enable_events", "_excel")
    ScreenUpdating = _kept("screen_updating", "_excel")
    Visible = _kept("visible", "_excel")
    StatusBar = property(fset=lambda self, text: self._excel.statuses.append(text))
    WorksheetFunction = Application

    def CountA(self, cells):
        return float(len(_unwrapped(cells)._it.filled(_unwrapped(cells)._part)))

    def Range(self, address):
        return self._child(Range, *self._excel.range(address))

    def Quit(self):
        self._excel.has_quit = True


class Window(Dispatch):
    DisplayGridlines = ScrollRow = ScrollColumn = _looks()
    SplitRow = property(fset=lambda self, rows: self._part.__setitem__(0, rows))
    SplitColumn = property(fset=lambda self, columns: self._part.__setitem__(1, columns))
    FreezePanes = property(fset=lambda self, on: setattr(self._it, "frozen", tuple(self._part) if on else (0, 0)))


class Workbook(Dispatch):
    Name, FullName, Date1904, ProtectStructure = map(_kept, ("name", "full_name", "date1904", "protected"))
    Application = property(lambda self: self._child(Application))
    Excel8CompatibilityMode = property(lambda self: self._it.last_row == 65_536)
    Worksheets = Sheets = property(lambda self: self._child(Sheets, self._it))
    Charts = property(lambda self: self._child(ChartSheets, self._it))
    ActiveSheet = property(lambda self: self._child(Worksheet, self._it.active))
    CheckCompatibility = _looks()

    def Activate(self):
        self._it.activate()

    def Close(self, SaveChanges):
        self._it.close()

    def SaveAs(self, path, FileFormat):
        assert FileFormat == 56
        self._it.save_with_old_grid(path)

    def LinkSources(self, kind):
        return tuple(self._it.links()) or None

    def ChangeLink(self, old, new, kind):
        self._it.change_link(old, new)


class Workbooks(Collection):
    _kind = Workbook

    def _items(self):
        return self._excel.books

    def _item(self, name):
        return self._excel.book(name)

    def Open(self, path=None):
        return self._child(Workbook, self._excel.open(path))

    Add = Open


class Worksheet(Dispatch):
    Name, ProtectContents = _kept("name"), _kept("protected")
    Visible = property(lambda self: -1 if self._it.visible else 0)
    UsedRange = property(lambda self: self._child(Range, self._it, self._it.used()))
    PageSetup = property(lambda self: self._child(PageSetup, self._it))
    AutoFilterMode = _looks()

    def Range(self, address):
        return self._child(Range, self._it, box_at(address))

    def Rows(self, row):
        return self._child(Line, row in self._it.hidden_rows)

    def Columns(self, column):
        return self._child(Line, column in self._it.hidden_columns)

    def Evaluate(self, formula):
        if unseen := re.fullmatch(r"COUNTA\((.+)\)-SUBTOTAL\(103,\1\)", formula):
            return float(sum(row in self._it.hidden_rows for row, _ in self._it.filled(box_at(unseen[1]))))

        def text(value):
            too_long = len(str(value)) > 255
            return _variant(Error("#VALUE!")) if too_long or isinstance(value, Error) else str(value or "")

        if len(formula) > 255 or self._excel.shows_r1c1:
            return _variant(Error("#VALUE!"))
        assert re.fullmatch(r'CHOOSE\(\{[\d,]+\},.+\)&""', formula)
        columns = [
            self._it.book.sheet(name.replace("''", "'")).values(box_at(cells), False)
            for name, cells in re.findall(r",'(.+?)'!([A-Z\d:]+)", formula)
        ]
        return tuple(tuple(text(value) for (value,) in row) for row in zip(*columns, strict=True))

    def ChartObjects(self, number=None):
        if number:
            return self._child(ChartObject, self._it.chart(number), self._it)
        return self._child(ChartObjects, self._it)

    def Copy(self, Before, After):
        assert Before is None
        _unwrapped(After)._it.book.add_copy(self._it, _unwrapped(After)._it)

    def Activate(self):
        self._it.activate()

    def Select(self):
        self._it.select()


class Sheets(Collection):
    _kind = Worksheet

    def _items(self):
        return self._it.sheets

    def _item(self, key):
        return self._it.sheet(key)


class ChartSheet(Dispatch):
    Name = property(lambda self: self._it)


class ChartSheets(Collection):
    _kind = ChartSheet

    def _items(self):
        return self._it.chart_sheets


class Line(Dispatch):
    Hidden = property(lambda self: self._it)


def _page(setting):
    return property(lambda self: self._it.page.get(setting, ""), lambda self, value: self._it.set_page(setting, value))


class PageSetup(Dispatch):
    CenterHeader, CenterFooter, PrintTitleRows = map(_page, ("header", "footer", "title_rows"))
    Orientation, FitToPagesWide = map(_page, ("orientation", "pages_wide"))


def _variant(value):
    if isinstance(value, Error):
        return -2146828288 + _ERRORS[value.code]
    return value.replace(tzinfo=UTC) if isinstance(value, datetime) else value


class Range(Dispatch):
    Address = property(lambda self: _absolute(self._part))
    Value = property(lambda self: self._values(True), lambda self, rows: self._it.write(self._part, rows))
    Value2 = property(lambda self: self._values(False))
    NumberFormat = property(lambda self: self._it.number_format(self._part))
    MergeCells = property(lambda self: self._it.is_merged(self._part))
    MergeArea = property(lambda self: self._child(Range, self._it, self._it.merge_area(self._part)))
    Font = property(lambda self: self._child(Font, self._it, self._part))
    Height = property(lambda self: 15 * len({*range(self._part.top, self._part.bottom + 1)} - self._it.hidden_rows))
    Count = property(lambda self: len(positions(self._part)))
    Top = Left = property(lambda self: 0.0)

    def _values(self, dates):
        rows = tuple(tuple(map(_variant, row)) for row in self._it.values(self._part, dates))
        return rows[0][0] if self._part[:2] == self._part[2:] else rows

    def SpecialCells(self, kind):
        assert kind == 12
        sheet, box = self._it, self._part
        areas = [
            _absolute(Box(top, left, bottom, right))
            for top, bottom in _runs(box.top, box.bottom, sheet.hidden_rows)
            for left, right in _runs(box.left, box.right, sheet.hidden_columns)
        ]
        refuse_if(sheet.protected or not areas, "no cells were found")
        while len(",".join(areas)) > 255:
            areas.pop()
        return self._child(Areas, ",".join(areas))

    def Copy(self, Destination):
        _unwrapped(Destination)._it.paste(self._it, self._part, _unwrapped(Destination)._part)

    def Select(self):
        self._it.select(self._part)


class Areas(Dispatch):
    Address = property(lambda self: self._it)


class Font(Dispatch):
    Strikethrough = property(lambda self: self._it.struck(self._part))


class ChartObjects(Dispatch):
    Count = property(lambda self: len(self._it.charts))

    def Delete(self):
        self._it.remove_charts(self._it.charts)

    def Add(self, left, top, width, height):
        self._it.charts.append(chart := Chart([]))
        return self._child(ChartObject, chart, self._it)


class ChartObject(Dispatch):
    Chart = property(lambda self: self)
    ChartType = _looks()

    def SetSourceData(self, cells, plot_by):
        self._it.plot(_unwrapped(cells)._part)

    def SeriesCollection(self, number=None):
        return self._child(Series, (self._it, number)) if number else self._child(AllSeries, self._it)


class Series(Dispatch):
    Formula = property(fset=lambda self, formula: self._it[0].set_formula(self._it[1], formula))
    XValues = _looks()


class AllSeries(Collection):
    _kind = Series

    def _items(self):
        return self._it.series

    def _item(self, number):
        return self._it, number
