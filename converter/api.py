"""`overhaul convert` as a function."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from overhaul.data.findings import InputError
from overhaul.defaults import TIME_LIMIT

from .batch.options import Options, full_path
from .batch.run import Run


@dataclass(frozen=True, kw_only=True)
class Result:
    """What became of one workbook."""

    source: str
    status: Literal["planned", "infeasible", "rejected"]
    workbook: Path | None
    html: Path | None
    questions: Path | None = None
    """A rejected workbook, with the sheets on which to answer."""
    data: dict[str, Any] = field(repr=False)
    """The line that `--json` prints."""


def convert(
    paths: str | os.PathLike[str] | Iterable[str | os.PathLike[str]],
    out: str | os.PathLike[str],
    *,
    jobs: int | None = None,
    language: Literal["en", "ko"] | None = None,
    solver: Literal["cbc", "highs"] | None = None,
    settings: Mapping[str, object] | None = None,
    time_limit: float = TIME_LIMIT,
    force: bool = False,
    marking: str = "",
    templates: str | os.PathLike[str] | None = None,
    add: bool = False,
    headings: str | os.PathLike[str] | None = None,
    depot: str | os.PathLike[str] | None = None,
    since: str | os.PathLike[str] | None = None,
) -> list[Result]:
    """Plan every workbook in the files and folders given, and return the results sorted by source.

    A workbook that cannot be used is a `rejected` result. A wrong call, a joint plan that the solver cannot
    make, or a roll-up that cannot be written, raises `ValueError`.
    """
    given = [paths] if isinstance(paths, str | os.PathLike) else paths
    overrides = {label: "" if value is None else str(value) for label, value in (settings or {}).items()}
    files = (full_path(templates), full_path(headings), full_path(depot), full_path(since))
    options = Options(language, solver, overrides, time_limit, marking, *files)
    with Run([Path(path) for path in given], Path(out), options, add=add) as run:
        run.finish(jobs, force=force)
        if run.troubles:
            raise InputError(run.troubles)
        return [_result(json.loads(record.line), Path(out)) for record, _ in run.results()]


def _result(data: dict[str, Any], out: Path) -> Result:
    outputs = {kind: out / name if name else None for kind, name in data["outputs"].items()}
    return Result(source=data["source"], status=data["status"], data=data, **outputs)
