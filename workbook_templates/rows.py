"""A fleet's inputs as the rows of the form's tables. Which inputs there are comes from the table of inputs."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from overhaul.data.fleet import Depot, Fleet
from overhaul.data.inputs import INPUTS, inputs_in
from overhaul.data.month import Month
from overhaul.data.problem import Problem
from overhaul.data.quantities import MONTH, SERIAL, SETTING

from .entries import Row

APPROVALS = ("approved_month", "approved_sends")
"""These have a sheet of their own."""


def setting_columns(fleet: Fleet) -> tuple[Row, list[Row]]:
    """What holds for all modules, and what each has of its own. A default is left empty."""
    own = [_settings(problem) for problem in fleet.problems]
    common = {name: value for name, value in (own or [{}])[0].items() if all(o.get(name) == value for o in own)}
    rest: list[Row] = [{name: value for name, value in one.items() if name not in common} for one in own]
    shared = _settings(fleet.depot) | (
        {"fiscal_year_starts": fleet.depot.fiscal_year_starts} if fleet.depot.budget else {}
    )
    return shared | common, rest


def _settings(holder: Problem | Depot) -> dict[str, object]:
    given = ((row, getattr(holder, name, None)) for name, row in inputs_in(SETTING).items())
    return {row.name: value for row, value in given if value is not None and value != row.default}


def month_rows(fleet: Fleet) -> list[Row]:
    rows = [row for problem in fleet.problems for row in _months(problem)]
    shared = _by_month(fleet.depot)
    if len(fleet.problems) == 1 and not fleet.problems[0].module:
        own = {row["month"]: row for row in rows}
        months = sorted({*shared, *(month for month in own if isinstance(month, Month))})
        return [{**own.get(month, {}), **shared.get(month, {})} for month in months]
    return rows + [shared[month] for month in sorted(shared)]


def _months(problem: Problem) -> Iterator[Row]:
    rows, first = _by_month(problem), problem.first_month
    if any(engine.status == "at_shop" for engine in problem.engines) and _names_all_returns(problem):
        for row in rows.values():  # so that a late return is corrected in one place
            row.pop("returns", None)
    if dues := [month for month, count in problem.due.items() if count]:
        for at in range(max(dues) - first):
            rows.setdefault(first + at, {"month": first + at})
    elif not any(engine.status == "installed" for engine in problem.engines):  # a module with nothing left to do
        rows.setdefault(first, {"month": first})["due"] = 0
    return (row | {"module": problem.module} for _, row in sorted(rows.items()) if dues or len(row) > 1)


def _names_all_returns(problem: Problem) -> bool:
    return sum(engine.status == "at_shop" for engine in problem.engines) == sum(problem.returns.values())


def _by_month(holder: Problem | Depot) -> dict[Month, dict[str, object]]:
    rows: dict[Month, dict[str, object]] = {}
    for keyword, row in inputs_in(MONTH).items():
        for month, value in getattr(holder, keyword, {}).items() if row.name not in APPROVALS else ():
            if value or row.name != "due":
                rows.setdefault(month, {"month": month})[row.name] = value
    return rows


def serial_rows(problems: Sequence[Problem]) -> list[Row]:
    """A status is written only if some serial is not installed."""
    rows: list[dict[str, object]] = [
        {name: getattr(engine, name) for name in inputs_in(SERIAL) if name not in APPROVALS} | {"module": one.module}
        for one in problems
        for engine in one.engines
    ]
    is_plain = all(row["status"] == INPUTS["status"].default for row in rows)
    return [row | {"status": None} if is_plain else row for row in rows]


def budget_rows(depot: Depot) -> list[Row]:
    return [{"year": year, "budget": amount} for year, amount in sorted(depot.budget.items())]


def history_rows(problems: Sequence[Problem]) -> list[Row]:
    return [
        {"module": problem.module, "sent_on": sent, "returned_on": returned}
        for problem in problems
        for sent, returned in problem.past_overhauls
    ]
