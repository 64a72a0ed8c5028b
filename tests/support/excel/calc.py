"""The model over a live LibreOffice, which really opens, copies, pastes and calculates.

It keeps the model's refusals. Charts are only counted, since LibreOffice has no links to mend.
"""

from overhaul.reading.grid import Box

from . import model
from .model import Cell, Chart, Error

_FILLED = 1 | 2 | 4 | 16
_BOOLEAN = 1024


def _box(address):
    return Box(address.StartRow + 1, address.StartColumn + 1, address.EndRow + 1, address.EndColumn + 1)


class Excel(model.Excel):
    def __init__(self, office, desktop, pid):
        super().__init__(desktop, pid)
        self.office = office

    def load(self, name, path):
        book = Book(self, name, path)
        book.uno = self.office.open(path)
        book.date1904 = book.uno.NullDate.Year == 1904
        book.sheets = [Sheet(book, sheet) for sheet in book.uno.Sheets]
        book.selected = book.sheets[:1]
        return book


class Book(model.Book):
    def close(self):
        super().close()
        self.uno.close(True)

    def copied(self, source):
        at = self.uno.Sheets.importSheet(source.book.uno, source.name, len(self.sheets))
        return Sheet(self, self.uno.Sheets.getByIndex(at))


class Sheet(model.Sheet):
    def __init__(self, book, uno):
        super().__init__(book, uno.Name, visible=uno.IsVisible, protected=uno.isProtected())
        self.uno = uno
        self.charts = [Chart([None] * len(chart.EmbeddedObject.Data.ColumnDescriptions)) for chart in uno.Charts]
        used = self.used()
        shown = [_box(address) for address in self._range(used).queryVisibleCells().RangeAddresses]
        rows = range(used.top, min(used.bottom, 1000) + 1)
        self.hidden_rows = {row for row in rows if not any(box.top <= row <= box.bottom for box in shown)}

    def _range(self, box):
        return self.uno.getCellRangeByPosition(box.left - 1, box.top - 1, box.right - 1, box.bottom - 1)

    def _format(self, cells):
        return self.book.uno.NumberFormats.getByKey(cells.NumberFormat)

    def cell(self, at):
        cell = self.uno.getCellByPosition(at[1] - 1, at[0] - 1)
        value = Error(cell.String) if cell.getError() else cell.DataArray[0][0]
        if not isinstance(value, float):
            return Cell(value or None)
        code = self._format(cell)
        return Cell(bool(value) if code.Type & _BOOLEAN else value, code.FormatString)

    def values(self, box, dates=True):
        """Only filled cells are asked about one by one."""
        self.cells = {at: self.cell(at) for at in self.filled(box)}
        return model.Sheet(self.book, self.name, self.cells).values(box, dates)

    def put(self, at, value):
        self._range(Box(*at, *at)).DataArray = ((value,),)

    def used(self):
        cursor = self.uno.createCursor()
        cursor.gotoStartOfUsedArea(False)
        cursor.gotoEndOfUsedArea(True)
        return _box(cursor.RangeAddress)

    def filled(self, box):
        areas = self._range(box).queryContentCells(_FILLED).RangeAddresses
        return [at for area in areas for at in model.positions(_box(area))]

    def _within(self, box):
        parts = self._range(box).CellFormatRanges
        return [Cell(None, self._format(part).FormatString, bool(part.CharStrikeout)) for part in parts]

    def merge_area(self, box):
        cursor = self.uno.createCursorByRange(self._range(box))
        cursor.collapseToMergedArea()
        return _box(cursor.RangeAddress)

    def is_merged(self, box):
        area = self.merge_area(box)
        if box[:2] == box[2:]:
            return area != box
        return None if area != box or self._range(box).IsMerged else False

    def take(self, source, top, bottom):
        rows = Box(top, 1, bottom, model.LAST_COLUMN)
        self._range(rows).merge(False)
        self._range(rows).clearContents(_FILLED | 32)  # or LibreOffice would ask
        giver, taker = source.book.uno.CurrentController, self.book.uno.CurrentController
        giver.select(source._range(rows))
        taker.select(self._range(Box(top, 1, top, 1)))
        taker.insertTransferable(giver.getTransferable())

    def remove_charts(self, charts):
        super().remove_charts(charts)
        for name in self.uno.Charts.ElementNames:
            self.uno.Charts.removeByName(name)
