"""A sheet's charts as chart and drawing parts."""

from __future__ import annotations

from datetime import date

from ..report.sheets.sheet import CHART_COLORS, GREY, LINE, MONTH_FORMAT, NAVY, Chart, Sheet
from .markup import DECLARATION, Dialect, escape, letters, quoted
from .worksheet import serial

_EMU = 12700  # in a point


def drawing_xml(sheet: Sheet, dialect: Dialect) -> str:
    anchors = [
        f"<xdr:oneCellAnchor><xdr:from><xdr:col>{chart.at[1] - 1}</xdr:col><xdr:colOff>0</xdr:colOff>"
        f"<xdr:row>{chart.at[0] - 1}</xdr:row><xdr:rowOff>0</xdr:rowOff></xdr:from>"
        f'<xdr:ext cx="{chart.width * _EMU}" cy="{chart.height * _EMU}"/><xdr:graphicFrame macro="">'
        f'<xdr:nvGraphicFramePr><xdr:cNvPr id="{number + 1}" name="Chart {number}" descr="{escape(chart.title)}"/>'
        '<xdr:cNvGraphicFramePr/></xdr:nvGraphicFramePr><xdr:xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xdr:xfrm>'
        f'<a:graphic><a:graphicData uri="{dialect.drawing}/chart"><c:chart r:id="rId{number}"/></a:graphicData>'
        "</a:graphic></xdr:graphicFrame><xdr:clientData/></xdr:oneCellAnchor>"
        for number, chart in enumerate(sheet.charts, 1)
    ]
    namespaces = f'xmlns:xdr="{dialect.drawing}/spreadsheetDrawing" {_namespaces(dialect)}'
    return f"{DECLARATION}<xdr:wsDr {namespaces}>{''.join(anchors)}</xdr:wsDr>"


def chart_xml(sheet: Sheet, chart: Chart, dialect: Dialect, date1904: bool) -> str:
    box = chart.series
    by_month = isinstance(sheet.cells[box.top + 1, chart.categories], date)
    shown_as = MONTH_FORMAT if by_month else "0"
    categories = _cells(sheet, chart, chart.categories, shown_as, date1904)
    series = "".join(_series(sheet, chart, index, categories) for index in range(box.right - box.left + 1))
    axes = '<c:axId val="1"/><c:axId val="2"/>'
    if chart.kind == "column":
        plot = (
            f'<c:barChart><c:barDir val="col"/><c:grouping val="clustered"/><c:varyColors val="0"/>{series}'
            f'<c:gapWidth val="50"/>{axes}</c:barChart>'
        )
    else:
        plot = (
            f'<c:lineChart><c:grouping val="standard"/><c:varyColors val="0"/>{series}'
            f'<c:marker val="1"/>{axes}</c:lineChart>'
        )
    legend = f'<c:legend><c:legendPos val="b"/><c:overlay val="0"/>{_font()}</c:legend>' if box.right > box.left else ""
    highest = max(
        value
        for row in range(box.top + 1, box.bottom + 1)
        for column in range(box.left, box.right + 1)
        if isinstance(value := sheet.cells.get((row, column), 0), int | float)
    )
    whole_steps = '<c:majorUnit val="1"/>' if highest <= 8 else ""
    ticks = '<c:majorTickMark val="none"/><c:minorTickMark val="none"/><c:tickLblPos val="nextTo"/>'
    return (
        f'{DECLARATION}<c:chartSpace {_namespaces(dialect)}><c:date1904 val="{date1904:d}"/><c:roundedCorners val="0"/>'
        f'<c:chart><c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r><a:rPr sz="1100" b="1">{_solid(NAVY)}</a:rPr>'
        f'<a:t>{escape(chart.title)}</a:t></a:r></a:p></c:rich></c:tx><c:overlay val="0"/></c:title>'
        f'<c:autoTitleDeleted val="0"/><c:plotArea><c:layout/>{plot}'
        '<c:catAx><c:axId val="1"/><c:scaling><c:orientation val="minMax"/></c:scaling><c:delete val="0"/>'
        f'<c:axPos val="b"/><c:numFmt formatCode="{shown_as}" sourceLinked="0"/>{ticks}{_line(GREY)}'
        f'{_font(-45 * by_month)}<c:crossAx val="2"/><c:crosses val="autoZero"/><c:auto val="0"/></c:catAx>'
        '<c:valAx><c:axId val="2"/><c:scaling><c:orientation val="minMax"/><c:min val="0"/></c:scaling>'
        f'<c:delete val="0"/><c:axPos val="l"/><c:majorGridlines>{_line(LINE)}</c:majorGridlines>'
        f'<c:numFmt formatCode="#,##0" sourceLinked="0"/>{ticks}<c:spPr><a:ln><a:noFill/></a:ln></c:spPr>{_font()}'
        f'<c:crossAx val="1"/><c:crosses val="autoZero"/><c:crossBetween val="between"/>{whole_steps}</c:valAx>'
        f'</c:plotArea>{legend}<c:plotVisOnly val="1"/></c:chart>'
        f"<c:spPr>{_solid('FFFFFF')}<a:ln>{_solid(LINE)}</a:ln></c:spPr></c:chartSpace>"
    )


def _series(sheet: Sheet, chart: Chart, index: int, categories: str) -> str:
    column, top = chart.series.left + index, chart.series.top
    color = CHART_COLORS[chart.kind][index if chart.series.right > chart.series.left else -1]
    if chart.kind == "column":
        look, ending = f'<c:spPr>{_solid(color)}</c:spPr><c:invertIfNegative val="0"/>', ""
    else:
        dash = '<a:prstDash val="dash"/>' if index else ""
        look = (
            f'<c:spPr><a:ln w="25400">{_solid(color)}{dash}</a:ln></c:spPr><c:marker><c:symbol val="none"/></c:marker>'
        )
        ending = '<c:smooth val="0"/>'
    return (
        f'<c:ser><c:idx val="{index}"/><c:order val="{index}"/><c:tx><c:strRef>'
        f'<c:f>{escape(quoted(sheet.name))}!${letters(column)}${top}</c:f><c:strCache><c:ptCount val="1"/>'
        f'<c:pt idx="0"><c:v>{escape(str(sheet.cells[top, column]))}</c:v></c:pt></c:strCache></c:strRef></c:tx>{look}'
        f"<c:cat>{categories}</c:cat><c:val>{_cells(sheet, chart, column, 'General', False)}</c:val>{ending}</c:ser>"
    )


def _cells(sheet: Sheet, chart: Chart, column: int, shown_as: str, date1904: bool) -> str:
    """A reference with its values, which Protected View and previewers draw from."""
    first, last, letter = chart.series.top + 1, chart.series.bottom, letters(column)
    values = [sheet.cells.get((row, column), 0) for row in range(first, last + 1)]
    points = "".join(
        f'<c:pt idx="{index}"><c:v>{escape(str(serial(value, date1904) if isinstance(value, date) else value))}'
        "</c:v></c:pt>"
        for index, value in enumerate(values)
    )
    is_text = any(isinstance(value, str) for value in values)
    kind, code = ("str", "") if is_text else ("num", f"<c:formatCode>{shown_as}</c:formatCode>")
    return (
        f"<c:{kind}Ref><c:f>{escape(quoted(sheet.name))}!${letter}${first}:${letter}${last}</c:f><c:{kind}Cache>"
        f'{code}<c:ptCount val="{len(values)}"/>{points}</c:{kind}Cache></c:{kind}Ref>'
    )


def _namespaces(dialect: Dialect) -> str:
    return f'xmlns:c="{dialect.drawing}/chart" xmlns:a="{dialect.drawing}/main" xmlns:r="{dialect.relationships}"'


def _solid(color: str) -> str:
    return f'<a:solidFill><a:srgbClr val="{color}"/></a:solidFill>'


def _line(color: str) -> str:
    return f'<c:spPr><a:ln w="6350">{_solid(color)}</a:ln></c:spPr>'


def _font(degrees: int = 0) -> str:
    return (
        f'<c:txPr><a:bodyPr rot="{degrees * 60000}"/><a:p><a:pPr><a:defRPr sz="900">{_solid(GREY)}</a:defRPr></a:pPr>'
        '<a:endParaRPr lang="en-US"/></a:p></c:txPr>'
    )
