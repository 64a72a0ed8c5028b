"""A sheet as a worksheet part."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import date
from itertools import groupby, product

from ..reading.grid import Position
from ..report.sheets.sheet import Sheet, Style, Validation
from .markup import DECLARATION, Dialect, cell_text, escape, letters, quoted, reference
from .styles import Stylesheet

_EPOCHS = {False: date(1899, 12, 30).toordinal(), True: date(1904, 1, 1).toordinal()}
_ROW_HEIGHT = 15
_HIDDEN = ' hidden="1"'


def serial(day: date, date1904: bool) -> int:
    return day.toordinal() - _EPOCHS[date1904]


def worksheet_xml(sheet: Sheet, styles: Stylesheet, dialect: Dialect, date1904: bool) -> str:
    numbers = _style_numbers(sheet, styles)
    merges = [
        f'<mergeCell ref="{reference(block.box._replace(top=row, bottom=row))}"/>'
        for block in sheet.blocks
        if block.merged
        for row in range(block.box.top, block.box.bottom + 1)
    ]
    merges += [f'<mergeCell ref="{reference(box)}"/>' for box in sheet.merged]
    marking = sheet.marking and escape("&C" + printed_marking(sheet))
    return "".join(
        [
            f'{DECLARATION}<worksheet xmlns="{dialect.main}" xmlns:r="{dialect.relationships}">',
            '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
            _view(sheet),
            f'<sheetFormatPr defaultRowHeight="{_ROW_HEIGHT}"/>',
            _columns(sheet),
            "<sheetData>",
            *_rows(sheet, numbers, date1904),
            "</sheetData>",
            f"<mergeCells>{''.join(merges)}</mergeCells>" if merges else "",
            _validations(sheet),
            '<pageMargins left="0.5" right="0.5" top="0.7" bottom="0.7" header="0.3" footer="0.3"/>',
            f'<pageSetup paperSize="9" fitToWidth="{sheet.pages_wide}" fitToHeight="0" '
            f'orientation="{"landscape" if sheet.landscape else "portrait"}"/>',
            f"<headerFooter><oddHeader>{marking}</oddHeader>" if marking else "<headerFooter>",
            f"<oddFooter>&amp;L&amp;A{marking}&amp;R&amp;P / &amp;N</oddFooter></headerFooter>",
            '<drawing r:id="rId1"/>' if sheet.charts else "",
            "</worksheet>",
        ]
    )


def printed_marking(sheet: Sheet) -> str:
    """In a page header, & starts a code, and all sections together hold 255 characters."""
    return sheet.marking[:100].replace("&", "&&")


def print_titles(sheet: Sheet) -> str | None:
    """The header row, and any frozen columns, as a defined name's formula."""
    rows, columns = sheet.frozen
    parts = [f"$A:${letters(columns)}"] * bool(columns) + [f"${rows}:${rows}"] * bool(rows)
    return ",".join(f"{quoted(sheet.name)}!{part}" for part in parts) or None


def _style_numbers(sheet: Sheet, styles: Stylesheet) -> dict[Position, int]:
    numbers = dict.fromkeys(sheet.cells, 0)
    by_number = {0: Style()}
    for box, style, _ in sheet.blocks:
        by_number[number := styles.number(style)] = style
        rows, columns = range(box.top, box.bottom + 1), range(box.left, box.right + 1)
        if style.fill or style.ruled:
            positions = list(product(rows, columns))
        elif len(rows) * len(columns) < len(sheet.cells):
            positions = [at for at in product(rows, columns) if at in numbers]
        else:
            positions = [at for at in sheet.cells if at[0] in rows and at[1] in columns]
        numbers.update(dict.fromkeys(positions, number))
    for mark in sheet.marks:
        plain = {numbers.get(at, 0) for at in mark.cells}
        marked = {number: styles.number(by_number[number]._replace(fill=mark.fill)) for number in sorted(plain)}
        numbers.update({at: marked[numbers.get(at, 0)] for at in mark.cells})
    return numbers


def _rows(sheet: Sheet, numbers: dict[Position, int], date1904: bool) -> Iterator[str]:
    cells, current = sheet.cells, 0
    for at in sorted(numbers):
        row, column = at
        if row != current:
            height = f' ht="{sheet.heights[row]}" customHeight="1"' if row in sheet.heights else ""
            yield f'{"</row>" if current else ""}<row r="{row}"{height}{_HIDDEN * (row in sheet.hidden_rows)}>'
            current = row
        value = cells.get(at)
        opening = f'<c r="{letters(column)}{row}" s="{numbers[at]}"'
        if value is None:
            yield f"{opening}/>"
        elif isinstance(value, str):
            yield f'{opening} t="inlineStr"><is><t xml:space="preserve">{cell_text(value)}</t></is></c>'
        else:
            yield f"{opening}><v>{serial(value, date1904) if isinstance(value, date) else value}</v></c>"
    if current:
        yield "</row>"


def _view(sheet: Sheet) -> str:
    rows, columns = sheet.frozen
    pane = ""
    if rows:
        split = f'xSplit="{columns}" ySplit="{rows}"' if columns else f'ySplit="{rows}"'
        active = "bottomRight" if columns else "bottomLeft"
        pane = f'<pane {split} topLeftCell="{letters(columns + 1)}{rows + 1}" activePane="{active}" state="frozen"/>'
    return (
        f'<sheetViews><sheetView showGridLines="{sheet.gridlines:d}" workbookViewId="0">{pane}</sheetView></sheetViews>'
    )


def _columns(sheet: Sheet) -> str:
    runs, first = [], 1
    for (width, hidden), run in groupby(
        (width, at in sheet.hidden_columns) for at, width in enumerate(sheet.widths, 1)
    ):
        last = first + len(list(run)) - 1
        runs.append(f'<col min="{first}" max="{last}" width="{width + 0.7:.1f}" customWidth="1"{_HIDDEN * hidden}/>')
        first = last + 1
    return f"<cols>{''.join(runs)}</cols>" if runs else ""


def _validations(sheet: Sheet) -> str:
    rules = [
        f'<dataValidation type="{rule.kind}" operator="greaterThanOrEqual" allowBlank="1" showErrorMessage="1" '
        f'error="{escape(rule.message)}" sqref="{reference(rule.box)}">'
        f"<formula1>{_allowed(rule)}</formula1></dataValidation>"
        for rule in sheet.validations
    ]
    return f"<dataValidations>{''.join(rules)}</dataValidations>" if rules else ""


def _allowed(rule: Validation) -> str:
    if box := rule.choices:
        return f"${letters(box.left)}${box.top}:${letters(box.right)}${box.bottom}"
    return str(rule.least)
