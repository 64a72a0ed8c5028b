"""Finding settings among the cells that no table has taken: a label with its value, or with one for each module."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

from ...data.findings import warning
from ..cells.shapes import is_figure, shape_of
from ..cells.spellings import days_in, month_alone, year_alone
from ..cells.text import is_blank, is_total
from ..cells.units import is_unit
from ..grid import Box, Cell, Position, Value
from ..layout.page import Page, Way
from .givens import TEXTS, Given, Judge
from .groups import Names
from .labels import label_of, label_within, name_of
from .ledger import Ledger
from .phrases import phrase_of
from .sentences import read_sentences
from .vocabulary import Vocabulary

_REACH = 6  # how far from its label a value may stand
_FAR_ABOVE = 70  # rows between a label and the headings of its list
_SIGNS = (":", "=", "：", "→", "~")


def find_settings(page: Page, names: Names, vocabulary: Vocabulary, ledger: Ledger) -> list[Given]:
    return list(_Finder(page, names, vocabulary, ledger).find())


class _Finder:
    def __init__(self, page: Page, names: Names, vocabulary: Vocabulary, ledger: Ledger) -> None:
        self.page, self.names, self.vocabulary, self.ledger = page, names, vocabulary, ledger
        self.judge = Judge(vocabulary, names, ledger)
        words = [at for at in page.words if at in page.free]
        self.struck: set[Position] = set()
        if words:
            rows, columns = zip(*words, strict=True)
            self._drop_struck(Box(min(rows), min(columns), max(rows) + 1, max(columns) + _REACH))
        self.words = [at for at in words if at in page.free and not self._is_a_sentence(at)]
        self.labels = {at for at in self.words if self.judge.is_label(str(page.free[at]))}
        beside = {(row + step, column) for row, column in self.labels for step in (-2, -1, 1, 2)}
        beside |= {
            (row, column + step)
            for row, column in self.labels
            for step in (-1, 1)
            if is_figure(page.free.get((row + 1, column + step)))
        }
        self.labels |= {
            at for at in beside.intersection(self.words) if self.judge.is_nearly_a_label(str(page.free[at]))
        }
        self.labels -= self._notes()
        self.labels -= {at for at in self.labels if self._is_a_value(at) or self._heads_groups(at)}

    def find(self) -> Iterator[Given]:
        lists: dict[tuple[bool, int], list[int]] = defaultdict(list)
        for at in self.words:
            if at in self.labels:
                way = self.page.ways[self._runs_across(at)]
                row, column = way.view.position(*at)
                lists[way.turned, column].append(row)
        for (turned, column), rows in sorted(lists.items()):
            yield from self._list(self.page.ways[turned], column, sorted(rows))
        yield from self._unknown_labels()
        yield from read_sentences(self.page, self.judge)

    def _drop_struck(self, box: Box) -> None:
        self.struck = self.page.grid.struck_in(box) & self.page.free.keys()
        for at in sorted(self.struck):
            cell = self.page.cell(at)
            self.page.take(cell)
            self.ledger.leave_out(cell, cell, cell.text, "struck")

    def _is_a_sentence(self, at: Position) -> bool:
        """Whether it holds its own value, as "Spares: 5" does."""
        text = str(self.page.free[at])
        if label_within(text) or not re.search(r"[\d:=：]", text):
            return False
        if re.search(r"[:=：]\s*\S", text) or (days_in(text) and self.vocabulary.setting(text) == "readings_as_of"):
            return True
        beside = [(at[0], at[1] + step) for step in range(1, 4)] + [(at[0] + 1, at[1])]
        return bool(re.search(r"\d", text)) and not any(_has_figure(self.page.free.get(one, "")) for one in beside)

    def _notes(self) -> set[Position]:
        """Under `Setting | Value | Note`, what explains a label is no label itself, whatever its words."""
        free = self.page.free
        heads = {
            column: row
            for row, column in reversed(self.words)
            if name_of(free[row, column]) == "note" and name_of(free.get((row, column - 1))) == "value"
        }
        return {(row, at) for row, at in self.labels if row > heads.get(at, row) and (row, at - 2) in self.labels}

    def _is_a_value(self, at: Position) -> bool:
        """A unit such as "hours per month" after a number, or a title that happens to spell a label."""
        (row, column), get = at, self.page.free.get
        if (row, column - 1) in self.labels and re.match(r"\d+(?![\d.)])", str(get(at))):
            return True
        if (row, column - 1) in self.labels and is_figure(get((row + 1, column - 1))):
            return False  # the labels run across
        if is_figure(get((row, column + 1))):
            return is_unit(get(at)) and (row, column - 1) in self.labels
        if is_figure(get((row + 1, column))) and not is_figure(get((row, column - 1))):
            return False
        if (row, column - 1) in self.labels:
            return name_of(get((row, column - 1))) in TEXTS or not label_of(get(at)) or is_unit(get(at))
        before = [step for step in (2, 3) if (row, column - step) in self.labels]
        return bool(before) and (is_unit(get(at)) or not label_of(get(at)))

    def _heads_groups(self, at: Position) -> bool:
        """As "Planning basis" does, with a type in each of the cells beside it."""
        beside = (self.page.free.get((at[0], at[1] + step)) for step in (1, 2))
        return all(
            shape_of(one) in ("words", "code") and self.names.exactly(str(one)) in self.names.spelt for one in beside
        )

    def _runs_across(self, at: Position) -> bool:
        (row, column), get = at, self.page.free.get
        beside, beneath = get((row, column + 1)), get((row + 1, column))
        if is_unit(beneath) and (row + 1, column) not in self.labels:
            beneath = get((row + 2, column))
        in_a_row = not self.labels.isdisjoint([(row, column - 1), (row, column + 1)])
        in_a_column = not self.labels.isdisjoint([(row - 1, column), (row + 1, column)])
        if in_a_column or in_a_row:
            return not in_a_column or (in_a_row and is_figure(beneath) and not is_figure(beside))
        if is_figure(beside):  # unless that is the next label's value, in a staggered row
            return False
        if name_of(get(at)) in TEXTS:
            return (
                beside is None
                and beneath is not None
                and not is_figure(get((row + 1, column + 1)))
                and get((row, column + 2)) is None
            )
        return is_figure(beneath) and (row + 1, column - 1) not in self.labels

    def _is_label(self, way: Way, row: int, column: int) -> bool:
        return way.view.position(row, column) in self.labels

    def _list(self, way: Way, column: int, every: list[int]) -> Iterator[Given]:
        """Labels that stand one under another."""
        for header, group in groupby(every, lambda row: self._header_above(way, row, column)):
            rows = list(group)
            values, unit_column = self._headed_columns(way, header, column, rows) if header else ({}, None)
            box = Box(rows[0], column + 1, rows[-1], max([column + _REACH, *values]))
            covered = way.view.covered_in(box) if len(values) > 1 else {}
            if hidden := sorted(way.view.hidden_in(box)[0].intersection(rows)):
                self.ledger.findings.append(
                    warning("table.hidden", way.view.cell(hidden[0], column).place, count=len(hidden))
                )
            columns = {row: values or {self._value_column(way, row, column, rows): None} for row in rows}
            if not values:
                self._second_values(way, {row: next(iter(columns[row])) for row in rows})
            for row in rows:
                label = way.view.cell(row, column)
                for at, scope in columns[row].items():
                    cell = covered.get((row, at)) or way.view.cell(row, at)
                    cell = cell if (row, at) in covered or way.get(row, at) is not None else cell._replace(value=None)
                    near = [unit_column] if unit_column else [at + 1, at - 1] if scope is None else []
                    units = [
                        str(way.get(row, c))
                        for c in near
                        if is_unit(way.get(row, c)) and not self._is_label(way, row, c)
                    ]
                    remark = (
                        way.get(row, at + 1 + bool(units))
                        if not self._is_label(way, row, at + 1 + bool(units))
                        else None
                    )
                    cell = self._whole(way, row, at, cell) if not values else cell
                    yield from self.judge.givens(
                        label, cell, " ".join(units), scope, remark if isinstance(remark, str) else ""
                    )
                self._take_row(way, row, column, list(columns[row]))
            for at in values:
                self.page.take(way.view.cell(header, at))

    def _whole(self, way: Way, row: int, at: int, cell: Cell) -> Cell:
        """A month may stand beside its year, and a last month beside the first."""
        after = way.get(row, at + 1)
        if (year := year_alone(cell.value)) and (month := month_alone(after)):
            return cell._replace(value=f"{year}-{month:02}")
        if (
            shape_of(cell.value) == "month"
            and after in ("~", "-", "–", "to")
            and shape_of(way.get(row, at + 2)) == "month"
        ):
            return cell._replace(value=f"{cell.text} ~ {way.view.cell(row, at + 2).text}")
        return cell

    def _take_row(self, way: Way, row: int, column: int, values: list[int]) -> None:
        """With its units and its note."""
        for at in range(min(column, *values), max(column, *values) + 1):
            if at == column or not self._is_label(way, row, at):
                self.page.take(way.view.cell(row, at))
        at = max(column, *values)
        for step in (1, 2, 3):
            value = way.get(row, at + step)
            if self._is_label(way, row, at + step) or (step > 1 and is_figure(way.get(row, at + step + 1))):
                break
            if value is not None and not self._gives_its_own(str(value)):
                self.page.take(way.view.cell(row, at + step))

    def _gives_its_own(self, text: str) -> bool:
        """Whether what stands where a note would is another setting, as "TAT: 4" is."""
        label, *value = re.split("[:=：]", text, maxsplit=1)
        return self.judge.is_label(label) and (bool(value) or bool(days_in(label)))

    def _header_above(self, way: Way, row: int, column: int) -> int:
        """The row of `Setting | Value | <module> ...`, or 0."""
        for above in range(row - 1, max(0, row - _FAR_ABOVE), -1):
            own = way.view.get(above, column)
            if own is not None and way.get(above, column) is None and not self._is_label(way, above, column):
                return 0
            cells = [
                way.view.cell(above, column + step) for step in range(1, 4) if way.get(above, column + step) is not None
            ]
            is_named = [cell for cell in cells if self.names.exactly(cell.text) in self.names.spelt]
            if self._is_label(way, above, column) and not (len(is_named) > 1 and not is_figure(is_named[0].value)):
                continue
            if is_named or any(name_of(cell.value) == "value" for cell in cells):
                return above
            if len(cells) > 1 and any(map(_is_former, cells)):
                return above
        return 0

    def _headed_columns(
        self, way: Way, header: int, column: int, rows: list[int]
    ) -> tuple[dict[int, str | None], int | None]:
        """The columns of values, each with the group that it holds for, and the column of units."""
        values: dict[int, str | None] = {}
        unit_column, unused, blanks, at = None, [], 0, column
        while blanks < 4:
            at += 1
            cell = way.view.cell(header, at)
            name = name_of(cell.value)
            blanks = 0 if cell.value is not None else blanks + 1
            if (cell.value is not None and way.get(header, at) is None) or (name == "setting" and values):
                break
            if cell.value is None:
                continue
            if any(self._is_label(way, row, at) for row in rows):
                break
            if (key := self.names.exactly(cell.text)) in self.names.spelt:
                values[at] = key
            elif name == "value":
                values[at] = None
            elif name == "unit":
                unit_column = at
            elif name == "note" or is_total(cell.value) or _is_former(cell):
                continue
            elif any(is_figure(way.get(row, at)) for row in rows):
                unused.append((at, cell))
        if len(unused) == 1 and not values:
            return {unused[0][0]: None}, unit_column
        for _, cell in unused:  # with a module that has no column, this is most likely its column, misspelt
            are_types = any(values.values()) and not self.names.modules
            if self.names.modules - set(values.values()) or not values or are_types:
                self.ledger.refuse("setting.unused_column", cell, text=cell.text[:60])
            else:
                self.ledger.findings.append(warning("setting.unused_column", cell.place, text=cell.text[:60]))
        return values, unit_column

    def _value_column(self, way: Way, row: int, column: int, rows: list[int]) -> int:
        """The first column with values for this label or its neighbours, so that a note is never taken for one."""
        index = rows.index(row)
        block = [other for number, other in enumerate(rows) if abs(other - row) <= abs(number - index) + 1]
        if self._stands_left(way, row, column):
            return column - 1
        is_text = name_of(way.get(row, column)) in TEXTS
        for at in range(column + 1, column + _REACH + 1):
            if at > column + 1 and any(self._is_label(way, other, at) for other in block):
                break
            if way.view.position(row, at) in self.struck and is_figure(way.get(row, at + 1)):
                continue
            if way.view.get(row, at) is not None and way.get(row, at) is None:
                break
            values = [way.view.get(other, at) for other in block]
            if any(value is not None and value not in _SIGNS and (is_text or not is_unit(value)) for value in values):
                is_explained = shape_of(way.get(row, at)) == "words" and not any(map(is_figure, values)) and not is_text
                if not (is_explained and is_figure(way.get(row, at + 1))):
                    return at
        return column + 1

    def _stands_left(self, way: Way, row: int, column: int) -> bool:
        """Whether each label of the row follows its value."""
        if not is_figure(way.get(row, column - 1)):
            return False
        last = first = column
        while is_figure(way.get(row, last + 1)) and self._is_label(way, row, last + 2):
            last += 2
        while self._is_label(way, row, first - 2) and is_figure(way.view.get(row, first - 3)):
            first -= 2
        after = [way.get(row, last + step) for step in (1, 2)]
        neighbours = [way.view.get(other, column - 1) for other in (row - 1, row + 1)]
        value = way.get(row, column - 1)
        is_numbered = (
            isinstance(value, int)
            and (neighbours[0] == value - 1 or neighbours[1] == value + 1)
            and any(is_figure(way.view.get(other, column + 1)) for other in (row - 1, row + 1))
        )
        return not any(map(is_figure, after)) and not self._is_label(way, row, first - 2) and not is_numbered

    def _second_values(self, way: Way, columns: dict[int, int]) -> None:
        """Two columns of figures, such as last year's and this year's, where no header says which one counts."""
        figures = [
            row for row, at in columns.items() if is_figure(way.get(row, at + 1)) and is_figure(way.get(row, at))
        ]
        figures = [
            row
            for row in figures
            if not self._is_label(way, row, columns[row] + 2) and not year_alone(way.get(row, columns[row]))
        ]
        differing = [row for row in figures if way.get(row, columns[row]) != way.get(row, columns[row] + 1)]
        if differing and 2 * len(figures) > len(columns):
            self.ledger.refuse("setting.two_columns", way.view.cell(differing[0], columns[differing[0]] + 1))

    def _unknown_labels(self) -> Iterator[Given]:
        """Any other words with a figure beside them. A misspelt setting must not pass for a note."""
        columns = {column for _, column in self.labels}
        rows = {row for row, _ in self.labels}
        for row, column in self.words:
            if (row, column) not in self.page.free or is_total(self.page.free[row, column]):
                continue
            places = [(row, column + 1), (row, column + 2), *[(row + 1, column)] * (row in rows)]
            filled = [at for at in places if at in self.page.free]
            at = next((at for at in filled if at[0] > row or at == filled[0] if _has_figure(self.page.free[at])), None)
            if at:
                label, cell = self.page.cell((row, column)), self.page.cell(at)
                is_among = (column in columns and any(abs(row - other) < 4 for other in rows)) or at[0] > row
                if given := list(self.judge.strangers(label, cell, among_settings=is_among)):
                    yield from given
                self.page.take(label)
                self.page.take(cell)


def _is_former(heading: Cell) -> bool:
    return len(heading.text) < 30 and bool(phrase_of(heading.text).ideas & {"earlier", "last"})


def _has_figure(value: Value) -> bool:
    return is_figure(value) or (
        isinstance(value, str)
        and len(value) < 40
        and not is_blank(value)
        and len(days_in(value)) > 0
        and ":" not in value
        and not phrase_of(value).ideas - {"to", "date", "month", "year", "day", "end", "start"}
    )
