"""The charts of a sheet that has been filled anew."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from overhaul.reading.grid import Box
from overhaul.report.sheets.sheet import CHART_COLORS, Chart, Sheet
from overhaul.xlsx.markup import letters, quoted, reference

from .native import Workbook, Worksheet, softly

if TYPE_CHECKING:
    import xlwings as xw


def point_charts(book: Workbook, source: Workbook, filled: Sequence[tuple[Worksheet, Sheet]]) -> None:
    """They came with the cells, and still read the staged workbook. One call mends all, except in a workbook that was
    never saved or has a protected sheet. Where Excel brought none, they are drawn call by call."""
    charted = [(target, sheet) for target, sheet in filled if sheet.charts]
    if not charted or softly(_relink, book, source):
        return
    for target, sheet in charted:
        try:
            for number, chart in enumerate(sheet.charts, 1):
                target.set_series(number, _series(sheet.name, chart))
        except Exception:
            target.remove_charts()
            for chart in sheet.charts:
                _draw(target.wrapped(), sheet, chart)


def _relink(book: Workbook, source: Workbook) -> bool:
    (link,) = (link for link in book.links() if link.endswith(source.name))
    book.link_to_itself(link)
    return link not in book.links()


def _series(sheet: str, chart: Chart) -> list[str]:
    box, name = chart.series, quoted(sheet)

    def below(column: int) -> str:
        return f"{name}!${letters(column)}${box.top + 1}:${letters(column)}${box.bottom}"

    return [
        f"=SERIES({name}!${letters(column)}${box.top},{below(chart.categories)},{below(column)},{order})"
        for order, column in enumerate(range(box.left, box.right + 1), 1)
    ]


def _draw(target: xw.Sheet, sheet: Sheet, chart: Chart) -> None:
    drawn = target.charts.add(
        width=chart.width,
        height=chart.height,
        chart_type="column_clustered" if chart.kind == "column" else "line",
        source=target.range(reference(chart.series)),
        plot_by="columns",
        anchor=target.range(reference(Box(*chart.at, *chart.at))),
        style=None,
    )
    labels = Box(chart.series.top + 1, chart.categories, chart.series.bottom, chart.categories)
    try:
        drawn.set_x_axis_values(target.range(reference(labels)))
    except Exception:
        drawn.delete()  # bars numbered 1, 2, 3 would be read as the wrong months or counts
        return
    softly(_dress, drawn, chart)


def _dress(drawn: xw.Chart, chart: Chart) -> None:
    """Only for looks. The axis takes its number format from the cells."""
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
