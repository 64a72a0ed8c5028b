"""appscript over the model. A reference is a path of names, and each command is a call.

Every name must be in Excel's AppleScript dictionary, of which xlwings ships a copy.
"""

import re
import struct
from dataclasses import dataclass
from types import SimpleNamespace

from xlwings import mac_dict

from overhaul.xlsx.markup import reference

from .model import Book, Chart, Error, Excel, Refused, Sheet, box_at

_COMMANDS = {name: {parameter for parameter, _ in parameters} for name, _, parameters in mac_dict.commands}
_COMMANDS |= {"get": set(), "set": set()}
_NAMES = {name for name, _ in (*mac_dict.properties, *mac_dict.elements)}
_KEYWORDS = _NAMES | {name for name, _ in (*mac_dict.classes, *mac_dict.enums)} | {"missing_value"}
_PAGE = {"center_header": "header", "center_footer": "footer", "print_title_rows": "title_rows"}
_OPTIONS = {"screen_updating": "screen_updating", "display_alerts": "display_alerts", "enable_events": "enable_events"}
_OPTIONS["copy_objects_with_cells"] = "copies_charts"
_LOOKS = ("display_gridlines", "scroll_row", "scroll_column", "autofilter_mode", "chart_type", "xvalues")


class CommandError(Exception):
    def __init__(self, errornumber, why=""):
        super().__init__(errornumber, why)
        self.errornumber = errornumber


@dataclass(frozen=True)
class Keyword:
    name: str


class Keywords:
    def __getattr__(self, name):
        return Keyword(name)


k = Keywords()


def _or_missing(answer):
    return k.missing_value if answer is None else answer


class Reference:
    def __init__(self, excel, *path):
        self._excel, self._path = excel, path

    def __getattr__(self, name):
        if name == "AS_appdata":
            pid = SimpleNamespace(data=struct.pack("i", self._excel.pid))
            return SimpleNamespace(target=lambda: SimpleNamespace(addressdesc=SimpleNamespace(coerce=lambda _: pid)))
        if name not in _NAMES and name not in _COMMANDS:
            raise AttributeError(f"Unknown property, element or command: {name}")
        return Reference(self._excel, *self._path, name)

    def __getitem__(self, key):
        return Reference(self._excel, *self._path, key)

    def __call__(self, *args, timeout=None, **named):
        *path, command = self._path
        desktop = self._excel.desktop
        assert named.keys() <= _COMMANDS.get(command, set()), (command, named)
        assert all(word.name in _KEYWORDS for word in (*args, *named.values()) if isinstance(word, Keyword))
        if not desktop.allows_automation:
            raise CommandError(-1743, "Not authorized to send Apple events to Microsoft Excel.")
        try:
            desktop.count(name := " ".join(map(str, self._path[-2:])))
            answer = _answer(*_resolved(self._excel, path), command, *args, **named)
        except Refused as why:
            desktop.refusals.append(f"{name}: {why}")
            raise CommandError(-1728, str(why)) from None
        return answer


def _resolved(it, path):
    """The workbook, sheet or chart that the path leads to, any box of cells, and the rest of the path."""
    match it, path:
        case Excel(), ["workbooks", key, *rest]:
            return _resolved(it.books[key - 1] if isinstance(key, int) else it.book(key), rest)
        case Excel(), ["active_workbook", *rest]:
            return _resolved(it.active, rest)
        case Excel(), ["active_window", *rest]:
            return it.active.active, None, rest
        case Book(), ["worksheets" | "sheets", key, *rest]:
            return _resolved(it.sheet(key), rest)
        case Sheet(), ["cells", address, *rest]:
            return it, box_at(address), rest
        case Sheet(), ["used_range", *rest]:
            return it, it.used(), rest
        case Sheet(), ["chart_objects", key, "chart", *rest]:
            return it.chart(int(key)), None, rest
    return it, None, path


def _target(one):
    return _resolved(one._excel, one._path)


def _answer(it, box, path, command, *args, **named):
    words = [*path, command]
    if words[-1] == "set" and words[-2] in _LOOKS:
        return None
    if box:
        return _of_cells(it, box, words, *args, **named)
    return {Excel: _of_excel, Book: _of_book, Sheet: _of_sheet, Chart: _of_chart}[type(it)](it, words, *args, **named)


def _of_excel(excel, words, value=None, **named):
    match words:
        case [option, "get"] if option in _OPTIONS:
            return getattr(excel, _OPTIONS[option])
        case [option, "set"] if option in _OPTIONS:
            return setattr(excel, _OPTIONS[option], value)
        case ["status_bar", "set"]:
            return excel.statuses.append(value)
        case ["calculation", "get"]:
            return k.calculation_manual if excel.is_manual else k.calculation_automatic
        case ["count"]:
            return len(excel.books)
        case ["make" | "open_workbook"]:
            return Reference(excel, "workbooks", excel.open(named.get("workbook_file_name")).name)
        case ["evaluate"]:
            sheet, box = excel.range(re.fullmatch(r"COUNTA\((.+)\)", named["name"])[1])
            return float(len(sheet.filled(box)))
        case ["quit"]:
            return setattr(excel, "has_quit", True)
    raise NotImplementedError(words)


def _of_book(book, words, **named):
    match words:
        case ["name" | "date_1904" | "protect_structure" as name, "get"]:
            return {"name": book.name, "date_1904": book.date1904, "protect_structure": book.protected}[name]
        case ["properties"]:
            return {k.full_name: book.full_name, k.path: str(book.path.parent) if book.path else ""}
        case ["count"]:
            return len(book.chart_sheets if named["each"] == k.chart_sheet else book.sheets)
        case ["chart_sheets", number, "name", "get"]:
            return book.chart_sheets[number - 1]
        case ["windows", 1, "selected_sheets", "get"]:
            return list(book.selected)
        case ["exists"]:
            return True
        case ["link_sources"]:
            return book.links() or k.missing_value
        case ["change_link"]:
            return book.change_link(named["name"], named["new_name"])
        case ["save_workbook_as"]:
            assert named["file_format"] == k.Excel98to2004_file_format
            return book.save_with_old_grid(named["filename"])
        case ["activate_object"]:
            return book.activate()
        case ["close"]:
            return book.close()
    raise NotImplementedError(words)


def _of_sheet(sheet, words, value=None, **named):
    match words:
        case ["name", "get"]:
            return sheet.name
        case ["entry_index", "get"]:
            return sheet.book.sheets.index(sheet) + 1
        case ["visible", "get"]:
            return k.sheet_visible if sheet.visible else k.sheet_hidden
        case ["protect_contents", "get"]:
            return sheet.protected
        case ["count"]:
            return sheet.book.last_row if named["each"] == k.row else len(sheet.charts)
        case ["page_setup_object", setting, "get"]:
            return sheet.page.get(_PAGE[setting]) or k.missing_value
        case ["page_setup_object", setting, "set"]:
            return sheet.set_page(_PAGE.get(setting, setting), value)
        case ["split_row", "set"]:
            return setattr(sheet, "frozen", (value, sheet.frozen[1]))
        case ["split_column", "set"]:
            return setattr(sheet, "frozen", (sheet.frozen[0], value))
        case ["freeze_panes", "set"]:
            return None
        case ["chart_objects", number, "delete"]:
            return sheet.remove_charts([sheet.chart(number)])
        case ["chart_objects", name, "name", "get"]:
            return name
        case ["make"]:
            sheet.charts.append(Chart([]))
            return Reference(
                sheet.book.excel, "workbooks", sheet.book.name, "sheets", sheet.name, "chart_objects", len(sheet.charts)
            )
        case ["copy_worksheet"]:
            after = _target(named["after_"])[0]
            return after.book.add_copy(sheet, after)
        case ["activate_object"]:
            return sheet.activate()
    raise NotImplementedError(words)


def _of_chart(chart, words, value=None, **named):
    match words:
        case ["series_collection", number, "formula", "set"]:
            return chart.set_formula(number, value)
        case ["series_collection", "get"]:
            return [SimpleNamespace(xvalues=SimpleNamespace(set=id)) for _ in chart.series]
        case ["set_source_data"]:
            return chart.plot(_target(named["source"])[1])
    raise NotImplementedError(words)


def _of_cells(sheet, box, words, value=None, **named):
    match words:
        case ["value" | "value2" as kind, "get"]:
            return _shaped(sheet.values(box, kind == "value"), _value)
        case ["string_value", "get"]:
            return _shaped(sheet.values(box, False), lambda one: _text(one, sheet.book.excel.language))
        case ["value", "set"]:
            return sheet.write(box, value)
        case ["first_row_index" | "first_column_index" as index, "get"]:
            return box.top if "row" in index else box.left
        case ["count"]:
            return box.bottom - box.top + 1 if named["each"] == k.row else box.right - box.left + 1
        case ["get_address"]:
            return reference(box)
        case ["properties"]:
            return {k.top: 0.0, k.left_position: 0.0}
        case ["number_format", "get"]:
            return _or_missing(sheet.number_format(box))
        case ["merge_cells", "get"]:
            return _or_missing(sheet.is_merged(box))
        case ["merge_area", "get_address"]:
            return reference(sheet.merge_area(box))
        case ["font_object", "strikethrough", "get"]:
            return _or_missing(sheet.struck(box))
        case ["entire_row", "rows", "hidden", "get"]:
            return [row in sheet.hidden_rows for row in range(box.top, box.bottom + 1)]
        case ["entire_column", "columns", "hidden", "get"]:
            return [column in sheet.hidden_columns for column in range(box.left, box.right + 1)]
        case ["copy_range"]:
            target, corner, _ = _target(named["destination"])
            return target.paste(sheet, box, corner)
        case ["select"]:
            return sheet.select(box)
    raise NotImplementedError(words)


def _value(value):
    return k.missing_value if isinstance(value, Error) else "" if value is None else value


def _text(value, language):
    if isinstance(value, Error):
        return value.code.replace("VALUE", "WERT") if language == "de" else value.code
    return "" if value is None else str(value)


def _shaped(rows, convert):
    """As xlwings expects: one cell comes bare, and one row as a flat list."""
    rows = [list(map(convert, row)) for row in rows]
    return rows if len(rows) > 1 else rows[0] if len(rows[0]) > 1 else rows[0][0]
