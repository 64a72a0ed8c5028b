"""One module's settings and rows put together into a problem, with the cell that each input came from."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ..data.findings import Finding, InputError, Place, Subject, error, warning
from ..data.inputs import INPUTS, inputs_in, label_for
from ..data.month import Month
from ..data.problem import Problem
from ..data.quantities import MONTH
from ..data.validation import doubts
from ..wording import msg
from .engines import Listed
from .monthly import Entry, counts_by_month
from .values import Setting

MONTHLY = {keyword: row.name for keyword, row in inputs_in(MONTH, shared=False).items()}
REQUIRED = ("first_month", "spares", "turnaround")


@dataclass
class Sources:
    """Where each input stands."""

    module: str | None
    settings: dict[str, Setting]
    counts: dict[str, dict[Month, tuple[int, Place]]]
    engines: list[Listed]

    def place(self, subject: Subject) -> Place | None:
        match subject:
            case ("engines", int(row), str(column)):
                return self.engines[row].place(column)
            case (str(name), Month() as month):
                return self.counts[MONTHLY[name]][month][1]
            case (str(name),) if name in self.settings:
                return self.settings[name].place
        return None

    def locate(self, finding: Finding) -> Finding:
        """The finding with its cell, and with its module where the cell alone would not say."""
        message = finding.message
        if self.module and len(finding.subject) < 2:
            message = msg("in_module", module=self.module, text=message)
        return finding._replace(message=message, place=finding.place or self.place(finding.subject))


@dataclass
class Module:
    problem: Problem
    sources: Sources


def assemble(
    name: str | None, settings: dict[str, Setting], entries: list[Entry], rows: list[Listed], findings: list[Finding]
) -> Module | None:
    sources = Sources(name, settings, counts_by_month(entries, findings), [row for row in rows if row.engine])
    fields: dict[str, Any] = {
        key: setting.value
        for key, setting in settings.items()
        if setting.value is not None and key not in ("title", "organisation") and not INPUTS[key].shared
    }
    explained = {key for key, setting in settings.items() if setting.faulty}
    explained |= {str(f.subject[0]) for f in findings if f.message.key == "label.near_miss" and f.subject}
    required = REQUIRED if rows else (*REQUIRED, "hours_per_month")
    missing = [key for key in required if key not in fields]
    for key in missing:
        if key not in explained:
            fault = "setting.empty" if sources.place((key,)) else "setting.missing"
            findings.append(sources.locate(error(fault, None, (key,), label=label_for(key))))
    if missing or explained & {"hours_per_month", "overhaul_interval", "last_month"} - fields.keys():
        return None
    fields |= _currency(settings, findings)
    for field, column in MONTHLY.items():
        fields[field] = {month: count for month, (count, _) in sources.counts.get(column, {}).items()}
    by_month = fields.pop("due") if rows else {}
    try:
        problem = Problem(module=name, engines=[row.engine for row in sources.engines if row.engine], **fields)
    except InputError as fault:
        findings += map(sources.locate, fault.findings)
        return None
    if not any(finding.severity == "error" for finding in findings):
        findings += map(sources.locate, [*doubts(problem), *_disagreement(problem, by_month, sources)])
    return Module(problem, sources)


def _currency(settings: dict[str, Setting], findings: list[Finding]) -> dict[str, object]:
    """The currency that the prices carry, if no setting names one. Prices in two currencies cannot be added."""
    currency = settings["currency"].value if "currency" in settings else None
    for setting in settings.values():
        other_dollars = setting.currency == "USD" and str(currency).endswith("D")  # which are written $ too
        if setting.currency and currency and setting.currency != currency and not other_dollars:
            findings.append(error("setting.two_currencies", setting.place, one=setting.currency, other=currency))
        currency = currency or setting.currency
    return {"currency": currency}


def _disagreement(problem: Problem, by_month: dict[Month, int], sources: Sources) -> Iterator[Finding]:
    """Where both serials and a Due column are given, the serials are planned."""
    if any(by_month.values()):
        by_serial = Counter(problem.first_month + lot.due for lot in problem.listed)
        differing = [month for month in {*by_month, *by_serial} if by_month.get(month, 0) != by_serial[month]]
        if differing:
            month = min(differing)
            place = sources.place(("due", month if month in by_month else min(by_month)))
            yield warning("engine.disagree", place, month=month, due=by_month.get(month, 0), serials=by_serial[month])
