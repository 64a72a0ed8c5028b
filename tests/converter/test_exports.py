"""Exports named .xls that are really a web page, separated text or an XML spreadsheet."""

from datetime import date
from email.message import EmailMessage

import pytest

from overhaul.converter.formats.opening import open_book
from overhaul.reading.grid import Box, Fault
from tests.support.books import answer, t59_sheets, validator_errors, values

SETTINGS, DUE = t59_sheets().values()
WORKBOOK = (
    '<?xml version="1.0" encoding="utf-8"?><?mso-application progid="Excel.Sheet"?>\n'
    '<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" '
    'xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">{}</Workbook>'
)


def tagged(rows, row, cell):
    return "\n".join(row.format("".join(cell.format("" if v is None else v) for v in cells)) for cells in rows)


def table(rows):
    return f"<table>{tagged(rows, '<tr>{}</tr>', '<td>{}</td>')}</table>"


def page(*tables):
    return f'<html><meta charset="euc-kr"><body>{"".join(map(table, tables))}</body></html>'


def tabs(*tables):
    return "\r\n".join(tagged(rows, "{}\r", "{}\t") for rows in tables)


def xml(*tables):
    rows = [tagged(rows, "<Row>{}</Row>", '<Cell><Data ss:Type="String">{}</Data></Cell>') for rows in tables]
    sheet = '<Worksheet ss:Name="{}"><Table>{}</Table></Worksheet>'
    return WORKBOOK.format("".join(map(sheet.format, ["book", "Due"], rows)))


def archive(files):
    message = EmailMessage()
    for name, content in files.items():
        location = [f"Content-Location: file:///C:/book_files/{name}"]
        message.add_related(content, "text", "css" if name.endswith("css") else "html", headers=location)
    message["MIME-Version"] = "1.0"
    return message.as_bytes()


def grid_of(text):
    return open_book(text.encode(), "book.xls").grids[0]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp949"])
@pytest.mark.parametrize("form", ["page", "archive", "tabs", "xml"])
def test_an_export_gets_a_plan_and_a_result_workbook(tmp_path, form, encoding):
    data = {"tabs": tabs, "xml": xml}.get(form, page)([["Title", "창정비 R&O"], *SETTINGS], DUE).encode(encoding)
    (path := tmp_path / "book.xls").write_bytes(archive({"book.htm": data}) if form == "archive" else data)
    assert answer(path) == 450
    assert values(written := tmp_path / "out" / "book.plan.xlsx")["book"]["B1"] == "창정비 R&O"
    assert encoding != "utf-8" or validator_errors(written) == []


def test_a_page_as_excel_writes_it():
    grid = grid_of(r"""<html><head><meta name=Generator content="Microsoft Excel 11"><style><!--
        .xl1 {mso-number-format:"yyyy\0022년\0022\\ m\0022월\0022\;\@";}
        .xl2 {mso-number-format:"\[h\]\:mm"; text-line-through:single;}
        .xl3 {mso-number-format:Percent}  .xl4 {mso-number-format:"\@"}
        --></style><!--[if gte mso 9]><xml><x:Name>List</x:Name></xml><![endif]--></head><body>
        <table><col span=3><col style='display:none'>
        <tr><td rowspan=2>Serial<td colspan=2>Hours<br>
           left<td>Old
        <tr><td class=xl1 x:num="46388">2027년 1월<td class=xl2 x:num="51.4375">####
        <tr style='display:none'><td class=xl3 x:num="0.125">13%<td x:num="39.6">40<td class=xl4>417
        <tr><td colspan=2 style='mso-ignore:colspan'>Hours rem<span style='display:none'>aining</span><td>#REF!
        <![if supportMisalignedColumns]><tr style='display:none'><td></td></tr><![endif]></table></body></html>""")
    assert grid.cells == {
        (1, 1): "Serial",
        (1, 2): "Hours\nleft",
        (1, 4): "Old",
        (2, 2): date(2027, 1, 1),
        (2, 3): 51.4375,
        (3, 1): 0.125,
        (3, 2): 39.6,
        (3, 3): "417",
        (4, 1): "Hours remaining",
        (4, 3): Fault("#REF!"),
    }
    assert grid.merged == [Box(1, 1, 2, 1), Box(1, 2, 1, 3)]
    assert (grid.struck, grid.hidden_rows, grid.hidden_columns) == ({(2, 3)}, {3}, {4})
    assert (grid.formats[2, 3], grid.formats[3, 1]) == ("[h]:mm", "0.00%")


def test_a_page_as_a_web_application_writes_it():
    grid = grid_of("""<style>@media print { .a {color: red} .gone {display: none} }
        tr.gone td {text-decoration: line-through}</style><script>var a = "<td>1</td>"</script>
        <table><tr><td><h1>Engines</h1><table><caption>Wing&nbsp;1</caption>
        <tfoot><tr><td>Total</td></tr></tfoot><tbody>
        <tr class=gone><td>E-1</td><td><span style="display: none">0130</span>130</td></tr>
        <tr><td><del>E-2</del></td><td><s>300</s> 250</td></tr>
        <tr><td><table><tr><td>E-3</td></tr></table></td><td>130<sup>1</sup></td></tr>
        <tr><td><select><option>E-4<option selected>E-5</select></td><td><input value=7></td></tr>
        </tbody></table></td></tr></table>""")
    assert grid.cells == {
        (1, 1): "Engines",
        (2, 1): "Wing 1",
        (3, 1): "E-1",
        (3, 2): 130,
        (4, 1): "E-2",
        (4, 2): "300 → 250",
        (5, 1): "E-3",
        (5, 2): "130^1",
        (6, 1): "E-5",
        (6, 2): 7,
        (7, 1): "Total",
    }
    assert (grid.struck, grid.hidden_rows) == ({(3, 1), (3, 2), (4, 1)}, set())


@pytest.mark.parametrize(("number", "value"), [(46388, date(2027, 1, 1)), (44926, "Jan-27")], ids=["1900", "1904"])
def test_a_stored_date_is_believed_only_if_the_text_agrees(number, value):
    grid = grid_of(f'<table><tr><td sdval="{number}" sdnum="1033;0;MMM-YY">Jan-27</td></tr></table>')
    assert grid.cells == {(1, 1): value}


def test_the_sheets_of_a_single_file_web_page():
    entry = '<x:ExcelWorksheet><x:Name>{}</x:Name><x:WorksheetSource HRef="book_files/{}.htm"/></x:ExcelWorksheet>'
    files = {
        "book.htm": f"<html>{entry.format('설정', 1)}{entry.format('R&amp;O', 2)}<frameset></html>".encode(),
        "1.htm": b"<table><tr><td class=xl1>5</table>",
        "2.htm": b"<!--<x:Visible>SheetHidden</x:Visible>--><table><tr><td>6</table>",
        "tabstrip.htm": b"<table><tr><td>Tabs</table>",
        "stylesheet.css": b".xl1 {text-decoration: line-through}",
    }
    assert [(g.name, g.cells, g.struck, g.hidden) for g in open_book(archive(files), "book.xls").grids] == [
        ("설정", {(1, 1): 5}, {(1, 1)}, False),
        ("R&O", {(1, 1): 6}, set(), True),
    ]


def test_a_single_file_web_page_with_no_closing_boundary():
    head = 'MIME-Version: 1.0\nContent-Type: multipart/related; boundary="part"\n\n--part\nContent-Type: text/html\n\n'
    assert grid_of(head + page([["엔진", 5]])).cells == {(1, 1): "엔진", (1, 2): 5}


def test_an_xml_spreadsheet():
    grid = grid_of(
        WORKBOOK.format("""<Styles><Style ss:ID="s"><Font ss:StrikeThrough="1"/></Style>
        <Style ss:ID="h" ss:Parent="s"><NumberFormat ss:Format="[h]:mm"/></Style>
        <Style ss:ID="p"><NumberFormat ss:Format="Percent"/></Style></Styles>
        <Worksheet ss:Name="List"><Table><Column ss:Index="2" ss:Span="1" ss:Hidden="1"/>
        <Row><Cell ss:MergeAcross="1" ss:MergeDown="1"><Data ss:Type="String">001</Data>
            <Comment><Data>Checked</Data></Comment></Cell>
          <Cell ss:StyleID="h"><Data ss:Type="DateTime">1900-02-20T10:30:00.000</Data></Cell></Row>
        <Row><Cell ss:Index="3"><Data ss:Type="DateTime">2027-01-01T00:00:00.000</Data></Cell></Row>
        <Row ss:Index="5" ss:Hidden="1"><Cell ss:StyleID="p"><Data ss:Type="Number">0.125</Data></Cell>
          <Cell ss:Formula="=1+1"/><Cell><Data ss:Type="Error">#REF!</Data></Cell>
          <Cell><ss:Data ss:Type="String" xmlns="http://www.w3.org/TR/REC-html40"><S>E-<B>1</B></S></ss:Data></Cell>
        </Row></Table><WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions></Worksheet>""")
    )
    assert grid.cells == {
        (1, 1): "001",
        (1, 3): 51.4375,
        (2, 3): date(2027, 1, 1),
        (5, 1): 0.125,
        (5, 2): Fault(),
        (5, 3): Fault("#REF!"),
        (5, 4): "E-1",
    }
    assert (grid.merged, grid.struck) == ([Box(1, 1, 2, 2)], {(1, 3), (5, 4)})
    assert (grid.hidden, grid.hidden_rows, grid.hidden_columns) == (True, {5}, {2, 3})
    assert grid.formats == {(1, 3): "[h]:mm", (5, 1): "0.00%"}


@pytest.mark.parametrize("form", [page, tabs])
def test_shown_durations_and_percentages_become_what_a_workbook_stores(form):
    grid = grid_of(form([["1234:30", "1,234:30", "12.5%"], ["1234:75", "00417", "1996.10"]]))
    assert list(grid.cells.values()) == [51.4375, 51.4375, 0.125, "1234:75", "00417", "1996.10"]
    assert list(grid.formats.values()) == ["[h]:mm", "[h]:mm", "0.00%"]


@pytest.mark.parametrize("separator", "\t;|,")
def test_the_separator_is_found_with_no_label_to_go_by(separator):
    grid = grid_of("<Table 1>\nAlpha/Beta\n1/2\n3/4".replace("/", separator))
    assert list(grid.cells.values()) == ["<Table 1>", "Alpha", "Beta", 1, 2, 3, 4]


def test_tab_separated_text_need_not_be_quoted():
    assert list(grid_of('"A" flight\t1\n"B\t2\n').cells.values()) == ['"A" flight', 1, '"B', 2]


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (page(SETTINGS, DUE).encode()[:-60], "rows may be missing"),
        (archive({"book.htm": page(SETTINGS, DUE).encode()})[:-60], "rows may be missing"),
        (xml(SETTINGS, DUE).encode()[:-60], "damaged"),
        (b'<html><frameset><frame src="book_files/sheet001.htm"></frameset></html>', "separate folder"),
        (b"<!DOCTYPE html><html><body>Please sign in</body></html>", "no table"),
        (bytes(range(1, 256)) * 4, "not a workbook"),
    ],
    ids=["page cut short", "archive cut short", "xml cut short", "frames", "sign-in page", "binary"],
)
def test_what_cannot_be_read_is_refused_with_its_cause(tmp_path, data, cause):
    (path := tmp_path / "book.xls").write_bytes(data)
    assert cause in answer(path)
