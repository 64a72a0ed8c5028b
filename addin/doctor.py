"""Checking each link between the button and a plan."""

from __future__ import annotations

import subprocess
from collections.abc import Callable, Iterator

from overhaul.data.findings import InputError, SolverError, refusal
from overhaul.data.month import Month
from overhaul.data.problem import Problem
from overhaul.defaults import LANGUAGES
from overhaul.wording import Message, Voice, msg

from .build import what_runs
from .install import files_to_install
from .places import Choices, Places

_PUBLISHED_HOURS = 450
_NO_SUCH_PROGRAM = -2147221005  # CO_E_CLASSSTRING


def examine(places: Places, python: str) -> Iterator[tuple[bool, Message]]:
    """For each link: whether it holds, and what was found or how to mend it."""
    checks: list[Callable[[], Message]] = [lambda: _addin(places, python), lambda: _python(python), _solver]
    for check in checks + [_excel] * bool(places.addin):
        try:
            yield True, check()
        except InputError as fault:
            yield False, fault.findings[0].message
        except SolverError as fault:
            yield False, fault.message


def _addin(places: Places, python: str) -> Message:
    builds = [files_to_install(places, python, Voice(language)) for language in LANGUAGES]
    for path in builds[0]:
        if not path.is_file():
            raise refusal("doctor.missing", name=str(path))
        essence = what_runs if path == places.addin else bytes  # a site may have signed the add-in
        if essence(path.read_bytes()) not in [essence(build[path]) for build in builds]:
            raise refusal("doctor.outdated", name=str(path))
    if templates := places.choices().templates:
        from overhaul.report.pages.render import check_templates

        check_templates(templates)
    return msg("doctor.addin", name=str(places.addin))


def _python(python: str) -> Message:
    """Started as the button starts it."""
    try:
        done = subprocess.run(
            [python, "-E", "-P", "-c", "import overhaul.addin.buttons"], capture_output=True, timeout=120, check=False
        )
    except (OSError, subprocess.TimeoutExpired) as trouble:
        raise refusal("doctor.bad_python", python=python, detail=str(trouble)) from None
    if done.returncode:
        last_line = done.stderr.decode("utf-8", "replace").strip().rpartition("\n")[2]
        raise refusal("doctor.bad_python", python=python, detail=last_line)
    return msg("doctor.python", python=python)


def _solver() -> Message:
    from overhaul.planning.solve import solve

    first = Month(2028, 1)
    plan = solve(Problem(first_month=first, spares=1, turnaround=1, hours_per_month=1, due={first + 1: 2}))
    return msg("doctor.solver", solver=plan.solver)


def _excel() -> Message:
    """In an Excel of its own, so that no open workbook is touched."""
    try:
        from . import actions, connection
    except Exception as trouble:
        raise refusal("doctor.no_answer", detail=_told(trouble)) from None
    try:
        with connection.own_excel() as (excel, book):
            press = actions.Press(excel, book, Voice("en"), Choices())
            actions.add_inputs(press, "t59")
            actions.solve(press)
            report = actions.solve(press).report  # again, since filling differs from adding
            hours = report.outcomes[0].plan.lost_hours if report and report.outcomes else None
    except Exception as trouble:
        if connection.is_not_permitted(trouble):
            raise refusal("excel.not_permitted") from None
        if getattr(trouble, "hresult", None) == _NO_SUCH_PROGRAM:
            raise refusal("doctor.no_excel") from None
        raise refusal("doctor.no_answer", detail=_told(trouble)) from None
    if hours != _PUBLISHED_HOURS:
        raise refusal("doctor.wrong_answer", hours=hours, right=_PUBLISHED_HOURS)
    return msg("doctor.excel", hours=hours)


def _told(trouble: Exception) -> str:
    return f"{type(trouble).__name__}: {trouble}"[:200]
