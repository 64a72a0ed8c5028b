"""The tables of a web page, as rows of cells. End tags may be missing, as HTML allows."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from overhaul.data.findings import refusal
from overhaul.reading.grid import MAX_CELLS

from .css import StyleSheet, is_hidden, is_struck, number_format
from .stored import Run

_BREAKS = {"br", "p", "div", "li", "hr", "caption", "h1", "h2", "h3", "h4", "h5", "h6"}
_EMPTY = {"br", "hr", "img", "input", "meta", "link", "wbr", "frame"}
_NOT_SHOWN = {"script", "style", "title", "xml", "comment", "noscript", "button"}
_DEEPEST = 40


@dataclass(slots=True)
class Cell:
    facts: dict[str, str] = field(default_factory=dict)
    code: str = ""
    struck: bool = False
    hidden: bool = False
    merges: bool = True
    """Excel also spans columns for a long text that merely runs on to the right."""
    content: list[Run | Table] = field(default_factory=list)


@dataclass(slots=True)
class Row:
    struck: bool = False
    hidden: bool = False
    footer: bool = False
    cells: list[Cell] = field(default_factory=list)


@dataclass(slots=True)
class Table:
    rows: list[Row] = field(default_factory=list)
    hidden_columns: list[bool] = field(default_factory=list)
    footer: bool = False
    cell: Cell | None = None


def page_of(html: str, styles: StyleSheet) -> Cell:
    """The whole page, as one cell that holds text and tables."""
    parser = _Parser(styles, by_excel=bool(re.search(r"""(?i)content=["']?Microsoft Excel""", html[:4096])))
    try:
        parser.feed(re.sub(r"<!\[(?:if[^\]<>]*|endif)\]>", "", html))
        parser.close()
    except AssertionError:  # how the parser meets a declaration that it does not know
        raise refusal("file.not_workbook") from None
    if parser.tables and not re.search(r"(?i)</(body|html)>", html[-4096:]):
        raise refusal("file.cut_short")
    return parser.page


def span(facts: dict[str, str], name: str) -> int:
    digits = re.match(r"\s*(\d{1,5})", facts.get(name, ""))
    return max(1, int(digits[1])) if digits else 1


class _Parser(HTMLParser):
    def __init__(self, styles: StyleSheet, by_excel: bool) -> None:
        super().__init__()
        self.page = Cell()
        self.tables: list[Table] = []
        self._styles, self._by_excel, self._room = styles, by_excel, 2 * MAX_CELLS
        self._open: list[tuple[str, bool | None, bool]] = []  # within the cell: tag, struck, unseen

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        facts = {name: value or "" for name, value in attrs}
        style = self._styles.of(tag, facts)
        if tag == "table":
            if len(self.tables) > _DEEPEST:
                raise refusal("file.not_workbook")
            self._content().append(table := Table())
            self.tables.append(table)
            self._open.clear()
        elif self.tables and tag in ("tr", "td", "th", "col", "thead", "tbody", "tfoot"):
            self._open.clear()
            self._table_part(self.tables[-1], tag, facts, style)
        else:
            self._inline(tag, facts, style)

    def _table_part(self, table: Table, tag: str, facts: dict[str, str], style: dict[str, str]) -> None:
        self._room -= 1
        if self._room < 0:
            raise refusal("limit.cells", most=MAX_CELLS)
        table.cell, hidden = None, is_hidden(style) or "hidden" in facts
        if tag == "col":
            table.hidden_columns += [hidden] * min(span(facts, "span"), 16_384 - len(table.hidden_columns))
        elif tag == "tr":
            table.rows.append(Row(bool(is_struck(style)), hidden, table.footer))
        elif tag in ("td", "th"):
            if not table.rows:
                table.rows.append(Row())
            row, struck = table.rows[-1], is_struck(style)
            if struck is None:  # Excel gives each cell its whole style
                struck = row.struck and not (self._by_excel and "class" in facts)
            merges = "colspan" not in style.get("mso-ignore", "")
            table.cell = Cell(facts, number_format(style), struck, hidden, merges)
            row.cells.append(table.cell)
        else:
            table.footer = tag == "tfoot"

    def _inline(self, tag: str, facts: dict[str, str], style: dict[str, str]) -> None:
        if tag in _BREAKS:
            self._add("\n")
        elif tag == "sup":
            self._add("^")  # 130 with a footnote 1 is not 1301
        elif tag == "input" and facts.get("type", "text").lower() in ("text", "number", "date", "month"):
            self._add(facts.get("value", ""))
        if tag == "option" and self._open and self._open[-1][0] == tag:
            self._open.pop()
        if tag not in _EMPTY and len(self._open) < _DEEPEST:
            _, struck, unseen = self._open[-1] if self._open else ("", None, False)
            # Pages hide sort keys in their cells, but Excel hides the end of a text that does not fit.
            unseen |= tag in _NOT_SHOWN or (is_hidden(style) and not self._by_excel)
            unseen |= tag == "option" and "selected" not in facts
            self._open.append((tag, tag in ("s", "strike", "del") or is_struck(style) or struck, unseen))

    def handle_endtag(self, tag: str) -> None:
        if self.tables and tag in ("table", "tr", "td", "th"):
            self._open.clear()
            self.tables[-1].cell = None
            if tag == "table":
                self.tables.pop()
            return
        if tag in _BREAKS:
            self._add("\n")
        for at in reversed(range(len(self._open))):
            if self._open[at][0] == tag:
                del self._open[at:]
                break

    def handle_data(self, data: str) -> None:
        if self._open and self._open[-1][0] == "style":
            self._styles.add(data)
        else:
            self._add(re.sub(r"\s+", " ", data))

    def _add(self, text: str) -> None:
        _, struck, unseen = self._open[-1] if self._open else ("", None, False)
        if unseen:
            return
        if not self.tables or self.tables[-1].cell:
            self._content().append((text, struck))
        elif text.strip():  # a caption, or stray text, which stands before its table
            content = self._content()
            content.insert(len(content) - 1, (text, struck))

    def _content(self) -> list[Run | Table]:
        return next((table.cell for table in reversed(self.tables) if table.cell), self.page).content
