"""Painting a sheet's description into Excel, with calls that do not grow with its rows."""

from __future__ import annotations

from datetime import date, datetime

import xlwings as xw

from overhaul.reading.grid import Box
from overhaul.report.sheets.sheet import (
    CHART_COLORS,
    LINE,
    MONTH_FORMAT,
    Block,
    Chart,
    Content,
    Mark,
    Sheet,
    Style,
    Validation,
)
from overhaul.xlsx.worksheet import ROW_HEIGHT, width_runs

from . import native
from .live_grid import cells


def paint(target: xw.Sheet, sheet: Sheet) -> None:
    """`target` is empty. It is left active."""
    target.activate()
    bottom, right = (max(at[axis] for at in sheet.cells) for axis in (0, 1))
    values: list[list[object]] = [[None] * right for _ in range(bottom)]
    for (row, column), value in sheet.cells.items():
        values[row - 1][column - 1] = _as_written(value)
    target.range("A1").value = values
    bottom, right = max(bottom, *(b.box.bottom for b in sheet.blocks)), max(right, len(sheet.widths))
    everything = cells(target, Box(1, 1, bottom, right))
    everything.font.size = Style().size
    everything.vertical_alignment = "center"
    for first, last, width in width_runs(sheet.widths):
        cells(target, Box(1, first, 1, last)).column_width = width
    for block in sheet.blocks:
        _style(cells(target, block.box), block)
    for row, height in sheet.heights.items():
        target.range(f"A{row}").row_height = height
    for mark in sheet.marks:
        _mark(target, mark)
    for rule in sheet.validations:
        _validate(cells(target, rule.box), rule)
    for chart in sheet.charts:
        _chart(target, sheet, chart)
    target.range("A1").select()
    target.show_gridlines = sheet.gridlines
    if any(sheet.frozen):
        native.freeze(target, *sheet.frozen)
    native.set_up_page(target, sheet)


def _as_written(value: Content) -> object:
    if isinstance(value, str):
        return f"'{value}" if value else None  # or Excel would read =..., 001 and 1-2 as if they were typed
    if isinstance(value, date):
        return datetime(value.year, value.month, value.day)
    return None if value is None else float(value)


def _style(area: xw.Range, block: Block) -> None:
    style = block.style
    if block.merged:
        area.merge(across=True)
    if style.size != Style().size:
        area.font.size = style.size
    if style.bold:
        area.font.bold = True
    if style.color:
        area.font.color = f"#{style.color}"
    if style.fill:
        area.color = f"#{style.fill}"
    if style.number_format:
        _number_format(area, style.number_format)
    if style.align:
        area.horizontal_alignment = style.align
    if style.wrap:
        area.wrap_text = True
    if style.ruled:
        _rule(area, inside=block.box.bottom > block.box.top)


# What follows is only for looks, and is either new in xlwings or varies with Excel's language.


@native.softly
def _number_format(area: xw.Range, code: str) -> None:
    area.number_format = code


@native.softly
def _rule(area: xw.Range, *, inside: bool) -> None:
    area.borders.set(
        ["edge_bottom", "inside_horizontal"] if inside else "edge_bottom", line_style="continuous", color=f"#{LINE}"
    )


@native.softly
def _mark(target: xw.Sheet, mark: Mark) -> None:
    target.range(mark.box[:2]).select()  # Excel takes the formula as written for the active cell
    cells(target, mark.box).conditional_formats.add_custom(mark.formula, fill_color=f"#{mark.fill}")


@native.softly
def _validate(area: xw.Range, rule: Validation) -> None:
    validation = area.data_validation
    setter = {"whole": validation.set_whole_number, "decimal": validation.set_decimal, "date": validation.set_date}
    setter[rule.kind]("greater_than_or_equal", str(rule.least))


def _chart(target: xw.Sheet, sheet: Sheet, chart: Chart) -> None:
    beside = Box(*chart.at, chart.at[0] + chart.height // ROW_HEIGHT, chart.at[1])
    cells(target, beside).row_height = ROW_HEIGHT  # a workbook's own rows may be lower than the chart needs
    drawn = target.charts.add(
        width=chart.width,
        height=chart.height,
        chart_type="column_clustered" if chart.kind == "column" else "line",
        source=cells(target, chart.series),
        plot_by="columns",
        anchor=target.range(chart.at),
        style=None,
    )
    labels = Box(chart.series.top + 1, chart.categories, chart.series.bottom, chart.categories)
    try:
        drawn.set_x_axis_values(cells(target, labels))
    except Exception:
        drawn.delete()  # bars numbered 1, 2, 3 would be read as the wrong months or counts
        return
    _dress(drawn, chart, by_month=isinstance(sheet.cells[labels[:2]], date))


@native.softly
def _dress(drawn: xw.Chart, chart: Chart, *, by_month: bool) -> None:
    count = chart.series.right - chart.series.left + 1
    drawn.title = chart.title
    drawn.legend.visible = count > 1
    if count > 1:
        drawn.legend.position = "bottom"
    for number, color in enumerate(CHART_COLORS[chart.kind][-count:], 1):
        if chart.kind == "column":
            drawn.series(number).fill_color = f"#{color}"
        else:
            drawn.series(number).line_color = f"#{color}"
    if by_month:
        drawn.category_axis.number_format = MONTH_FORMAT
