"""An engine for xlwings that drives LibreOffice. Names in CamelCase are those of Excel's COM interface."""

from types import SimpleNamespace

from overhaul.reading.grid import Box

from .calc_base import Counted, as_calc, as_excel, colour, mapped
from .calc_range import ErrorValue, Range, box_at


class Engine:
    name, type = "libreoffice", "desktop"

    def __init__(self, office):
        self.apps = [App(self, office)]

    def prepare_xl_data_element(self, value, options):
        return "" if value is None else value

    def clean_value_data(self, rows, datetime_builder, empty_as, number_builder, err_to_str):
        def cleaned(value):
            return empty_as if value == "" or (isinstance(value, ErrorValue) and not err_to_str) else value

        return [list(map(cleaned, values)) for values in rows]


class App(Counted):
    pid, calculation, status_bar = 1, "automatic", False
    screen_updating = display_alerts = enable_events = True
    ActiveProtectedViewWindow = None
    WorksheetFunction = SimpleNamespace(CountA=Range.filled)

    def __init__(self, engine, office):
        self.engine, self.office, self.api = engine, office, self
        self.books, self.alerts, self.ActiveWindow = Books(self), [], Window(self)

    def activate(self, steal_focus):
        """There is no window to bring to the front."""

    def alert(self, prompt, title, buttons, mode, callback):
        self.alerts.append(prompt)


class Window(Counted):
    def __init__(self, app):
        self.app = app

    def _freeze(self, _):
        self.app.books.active.uno.CurrentController.freezeAtPosition(self.SplitColumn, self.SplitRow)

    FreezePanes = property(fset=_freeze)


class Books(Counted, list):
    def __init__(self, app):
        self.app, self.active = app, None

    def add(self, path=None):
        self.active = Book(self.app, self.app.office.open(path), path)
        self.append(self.active)
        return self.active


class Book(Counted):
    def __init__(self, app, uno, path):
        self.app, self.uno, self.api = app, uno, self
        self.name = path.name if path else f"Book{len(app.books) + 1}"
        self.fullname = str(path or self.name)
        self.sheets = Sheets(self)

    ProtectStructure = property(lambda self: self.uno.isProtected())
    Date1904 = property(lambda self: self.uno.NullDate.Year == 1904)
    names = property(lambda self: self)

    def snapshot(self):
        return [(name.Name, Name(name)) for name in self.uno.NamedRanges]

    def activate(self):
        self.app.books.active = self


class Name(Counted):
    def __init__(self, uno):
        self.uno = uno

    @property
    def refers_to(self):
        return f"={as_excel(self.uno.Content)}"

    @refers_to.setter
    def refers_to(self, formula):
        self.uno.Content = as_calc(formula.removeprefix("="))


class Sheets(Counted):
    def __init__(self, book):
        self.book, self.uno = book, book.uno.Sheets

    active = property(lambda self: Sheet(self.book, self.book.uno.CurrentController.ActiveSheet))

    def __call__(self, key):
        return Sheet(self.book, self.uno.getByIndex(key - 1) if isinstance(key, int) else self.uno.getByName(key))

    def __len__(self):
        return self.uno.Count

    def __iter__(self):
        return iter([Sheet(self.book, uno) for uno in self.uno])

    def add(self, before, after, name):
        self.uno.insertNewByName(name, (before or after).uno.RangeAddress.Sheet + bool(after))
        return self(name)


class Sheet(Counted):
    def __init__(self, book, uno):
        self.book, self.uno = book, uno

    visible = property(lambda self: -1 if self.uno.IsVisible else 0)
    charts = property(lambda self: self)
    page_setup = property(lambda self: SimpleNamespace(api=SimpleNamespace()))
    show_gridlines = property(fset=lambda self, shown: setattr(self.book.uno.CurrentController, "ShowGrid", shown))

    @property
    def name(self):
        return self.uno.Name

    @name.setter
    def name(self, name):
        assert not self.book.uno.Sheets.hasByName(name), "Excel refuses a name that is taken"
        self.uno.Name = name

    def range(self, first, last=None):
        one, other = (self._box(corner) for corner in (first, last or first))
        return Range(self, Box(one.top, one.left, other.bottom, other.right))

    def _box(self, cells):
        if isinstance(cells, str):
            return box_at(self.uno.getCellRangeByName(cells).RangeAddress)
        return cells.box if isinstance(cells, Range) else Box(*cells, *cells)

    @property
    def used_range(self):
        cursor = self.uno.createCursor()
        cursor.gotoStartOfUsedArea(False)
        cursor.gotoEndOfUsedArea(True)
        return Range(self, box_at(cursor.RangeAddress))

    def activate(self):
        self.book.uno.CurrentController.ActiveSheet = self.uno

    def delete(self):
        assert not self.book.app.display_alerts, "Excel would ask"
        self.book.uno.Sheets.removeByName(self.name)

    def add(self, left, top, width, height, *, chart_type, source, anchor, **_):
        """A chart."""
        corner, name = anchor.impl.uno.Position, f"Chart {self.uno.RangeAddress.Sheet} {self.uno.Charts.Count}"
        size = {"X": corner.X, "Y": corner.Y, "Width": round(width * 35.28), "Height": round(height * 35.28)}
        name += f" {id(source)}"  # unique in the whole document
        frame = self.book.app.office.struct("awt.Rectangle", **size)
        self.uno.Charts.addNewByName(name, frame, (source.uno.RangeAddress,), True, False)
        return Chart(self.uno.Charts, name, source, chart_type)


class Chart(Counted):
    def __init__(self, charts, name, source, kind):
        self.charts, self.name, self.source, self.legend, self.category_axis = charts, name, source, self, self
        self.uno = charts.getByName(name).EmbeddedObject
        self.uno.Diagram = self.uno.createInstance(f"com.sun.star.chart.{'Line' if kind == 'line' else 'Bar'}Diagram")

    visible = mapped("HasLegend")

    series = property(lambda self: self._series)

    def _series(self, number):
        (plot,) = self.uno.FirstDiagram.CoordinateSystems[0].ChartTypes
        return Series(plot.DataSeries[number - 1])

    def set_x_axis_values(self, labels):
        chart = self.charts.getByName(self.name)
        with_header = labels.sheet.range((labels.row - 1, labels.column), labels)
        chart.Ranges, chart.HasRowHeaders = (with_header.uno.RangeAddress, self.source.uno.RangeAddress), True

    def _title(self, text):
        self.uno.HasMainTitle = True
        self.uno.Title.String = text

    title = property(fset=_title)

    def set(self, *, number_format, **_):
        """On the category axis, which LibreOffice shows as the cells are."""
        assert number_format

    def delete(self):
        self.charts.removeByName(self.name)


class Series(Counted):
    def __init__(self, uno):
        self.uno = uno

    def set(self, *, fill_color, line_color, **_):
        self.uno.Color = colour(next(given for given in (fill_color, line_color) if isinstance(given, tuple | str)))
