"""Cells of a live LibreOffice sheet, behaving as Excel's do where the add-in could be caught out."""

from datetime import datetime, timedelta
from types import SimpleNamespace

from overhaul.reading.grid import Box
from overhaul.xlsx.markup import reference

from .calc_base import Counted, as_calc, as_excel, colour, mapped

_DATE, _BOOLEAN = 2, 1024
_FILLED = 1 | 2 | 4 | 16


class ErrorValue(str):
    pass


def box_at(address):
    return Box(address.StartRow + 1, address.StartColumn + 1, address.EndRow + 1, address.EndColumn + 1)


def _all_or_none(answers):
    answers = set(answers)
    return answers.pop() if len(answers) == 1 else None


class Range(Counted):
    max_cells_per_read = max_cells_per_write = None

    def __init__(self, sheet, box):
        self.sheet, self.box, self.office, self.document = sheet, box, sheet.book.app.office, sheet.book.uno
        self.uno = sheet.uno.getCellRangeByPosition(box.left - 1, box.top - 1, box.right - 1, box.bottom - 1)
        self.row, self.column, self.shape = box.top, box.left, (box.bottom - box.top + 1, box.right - box.left + 1)
        self.address = reference(box)

    def __len__(self):
        return self.shape[0] * self.shape[1]

    def __bool__(self):
        return True

    def __call__(self, row, column):
        return self.sheet.range((self.row + row - 1, self.column + column - 1))

    api = property(lambda self: self)
    font = property(lambda self: Font(self.uno))
    borders = conditional_formats = data_validation = api
    color = mapped("CellBackColor", colour)
    wrap_text = mapped("IsTextWrapped")
    horizontal_alignment = mapped("HoriJustify", ["", "left", "center", "right"].index)
    vertical_alignment = mapped("VertJustify", ["", "top", "center"].index)
    column_width = property(fset=lambda self, digits: setattr(self.uno.Columns, "Width", round(digits * 196 + 130)))
    row_height = property(fset=lambda self, points: setattr(self.uno.Rows, "Height", round(points * 35.28)))
    row_hidden = property(lambda self: _all_or_none(not row.IsVisible for row in self.uno.Rows))
    column_hidden = property(lambda self: _all_or_none(not column.IsVisible for column in self.uno.Columns))

    def _day_zero(self):
        day = self.document.NullDate
        return datetime(day.Year, day.Month, day.Day)

    @property
    def raw_value(self):
        rows = [list(row) for row in self.uno.DataArray]
        for row, values in enumerate(rows):
            for column, value in enumerate(values):
                if not isinstance(value, str):
                    values[column] = self._typed(self.uno.getCellByPosition(column, row), value)
        return rows[0][0] if len(self) == 1 else rows

    def _typed(self, cell, value):
        if value is None:
            return ErrorValue(cell.String)
        kind = self.document.NumberFormats.getByKey(cell.NumberFormat).Type
        return self._day_zero() + timedelta(value) if kind & _DATE else bool(value) if kind & _BOOLEAN else value

    @raw_value.setter
    def raw_value(self, rows):
        """As in Excel, text is read as if it were typed, unless it starts with an apostrophe."""
        rows, zero = rows if isinstance(rows, list | tuple) else [[rows]], self._day_zero()

        def stored(value):
            if isinstance(value, datetime):
                return float((value - zero).days)
            return value.removeprefix("'") if isinstance(value, str) else float(value)

        self.uno.DataArray = tuple(tuple(map(stored, values)) for values in rows)
        for row, values in enumerate(rows):
            for column, value in enumerate(values):
                if isinstance(value, str) and value and not value.startswith("'"):
                    self.uno.getCellByPosition(column, row).FormulaLocal = value

    @property
    def formula(self):
        rows = tuple(tuple(map(as_excel, row)) for row in self.uno.FormulaArray)
        return rows[0][0] if len(self) == 1 else rows

    @formula.setter
    def formula(self, text):
        self.uno.FormulaArray = ((as_calc(text),),)

    formula2 = formula

    @property
    def number_format(self):
        formats = self.document.NumberFormats
        return _all_or_none(formats.getByKey(part.NumberFormat).FormatString for part in self.uno.CellFormatRanges)

    @number_format.setter
    def number_format(self, code):
        english = self.office.struct("lang.Locale", Language="en", Country="US")
        self.uno.NumberFormat = self.document.NumberFormats.addNewConverted(code, english, english)

    @property
    def merge_area(self):
        cursor = self.sheet.uno.createCursorByRange(self.uno)
        cursor.collapseToMergedArea()
        return Range(self.sheet, box_at(cursor.RangeAddress))

    @property
    def merge_cells(self):
        """None for a mixture."""
        area = self.merge_area
        if len(self) == 1:
            return len(area) > 1
        return None if area.box != self.box or self.uno.IsMerged else False

    def merge(self, across):
        assert across
        for row in range(self.shape[0]):
            self.uno.getCellRangeByPosition(0, row, self.shape[1] - 1, row).merge(True)

    def select(self):
        assert self.sheet.book.sheets.active.name == self.sheet.name, "Excel selects only on the active sheet"
        self.document.CurrentController.select(self.uno)

    def set(self, sides, line_style, weight, color):
        self.uno.BottomBorder = self.office.struct("table.BorderLine", Color=colour(color), OuterLineWidth=18)

    def add_custom(self, spec):
        styles, name = self.document.StyleFamilies.CellStyles, f"fill {colour(spec['fill_color'])}"
        if not styles.hasByName(name):
            styles.insertByName(name, self.document.createInstance("com.sun.star.style.CellStyle"))
            styles.getByName(name).CellBackColor = colour(spec["fill_color"])
        rules = self.uno.ConditionalFormat
        rules.addNew(
            self.office.properties(
                Operator=self.office.uno.Enum("com.sun.star.sheet.ConditionOperator", "FORMULA"),
                Formula1=spec["formula"].removeprefix("="),
                StyleName=name,
                SourcePosition=self.document.CurrentSelection.CellAddress,  # as in Excel, from the active cell
            )
        )
        self.uno.ConditionalFormat = rules

    def set_rule(self, kind, operator, least, _):
        assert operator == "greater_than_or_equal"
        rule, enum = self.uno.Validation, self.office.uno.Enum
        rule.Type = enum("com.sun.star.sheet.ValidationType", kind.removesuffix("_number").upper())
        rule.setOperator(enum("com.sun.star.sheet.ConditionOperator", "GREATER_EQUAL"))
        rule.setFormula1(least.removeprefix("="))
        self.uno.Validation = rule

    def SpecialCells(self, _visible):
        return SimpleNamespace(
            Address=",".join(reference(box_at(a)) for a in self.uno.queryVisibleCells().RangeAddresses)
        )

    def filled(self):
        return self.uno.queryContentCells(_FILLED).Count


class Font(Counted):
    def __init__(self, uno):
        self.uno = uno

    size = mapped("CharHeight", float)
    bold = mapped("CharWeight", lambda bold: 150.0 if bold else 100.0)
    color = mapped("CharColor", colour)
