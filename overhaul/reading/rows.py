"""What the monthly and the engine table share: the module of each row, and choosing among rivals."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable

from ..data.findings import Finding, error, warning
from .grid import Cell, Fault
from .labels import plain
from .numbers import is_blank
from .tables import Table


def module_key(name: str) -> str:
    return "".join(plain(name).split())


def modules_of(table: Table, rows: list[int]) -> list[str | None]:
    """Each row's module. A name that is written once, at the head of its rows, holds for them all."""
    if "module" not in table.columns:
        return [None] * len(rows)
    cells = [table.cell(row, "module") for row in rows]
    written = Counter(module_key(cell.text) for cell in cells if not is_blank(cell.value))
    heads_its_rows = max(written.values(), default=0) == 1
    modules: list[str | None] = []
    for cell in cells:
        if isinstance(cell.value, Fault):
            table.findings.append(cell.value.finding(cell.place))
        if not is_blank(cell.value):
            modules.append(cell.text)
        elif modules and modules[-1] and heads_its_rows:
            modules.append(modules[-1])
        else:
            modules.append(None)
            if written:
                table.findings.append(error("table.no_module", cell.place))
    return modules


def choose(
    tables: Iterable[Table],
    on_template_sheet: Callable[[Table], bool],
    continues: Callable[[Table, Table], bool],
    findings: list[Finding],
) -> list[Table]:
    """Of tables that say the same thing: those on the template's sheet, and all only if they continue each other."""
    ranked = sorted(tables, key=lambda table: not on_template_sheet(table))
    chosen: list[Table] = []
    for table in ranked:
        rival = next((other for other in chosen if not continues(other, table)), None)
        if rival is None:
            chosen.append(table)
        elif on_template_sheet(rival) and not on_template_sheet(table):
            findings.append(warning("table.passed_over", table.place, other=str(rival.place)))
        else:
            findings.append(error("table.two", table.place, other=str(rival.place)))
    return chosen


def same_columns(one: Table, other: Table) -> bool:
    """As when a header is repeated further down."""
    return one.view.grid is other.view.grid and one.view.turned == other.view.turned and one.columns == other.columns


def filled(cells: Iterable[Cell]) -> list[Cell]:
    return [cell for cell in cells if not is_blank(cell.value)]
