"""One module's settings and rows put together into a problem, with the cell that each input came from."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ..data.findings import Finding, InputError, Place, Subject, error, warning
from ..data.inputs import inputs_in, label_for
from ..data.lots import ON_AIRCRAFT
from ..data.month import Month
from ..data.problem import Problem
from ..data.quantities import MONTH, SERIAL, SETTING
from ..data.validation import doubts
from ..wording import msg
from .account import Missing
from .meaning.entries import Counts, counts_by_month
from .meaning.groups import key_of
from .meaning.items import Item
from .meaning.ledger import meaning_label
from .meaning.limits import Listed, Working
from .meaning.pools import Pool
from .meaning.stock import count_stock
from .meaning.values import Setting
from .meaning.whereabouts import OFF_AIRCRAFT
from .meaning.workings import READ_AS

MONTHLY = {keyword: row.name for keyword, row in inputs_in(MONTH, shared=False).items()}
REQUIRED = ("first_month", "spares", "turnaround")
_OWN_SETTINGS = inputs_in(SETTING, shared=False).keys() - {"title", "organisation"}
_OF_A_ROW = [name for name, row in READ_AS.items() if row.where >= {SETTING, SERIAL}]


@dataclass
class Sources:
    """Where each input stands."""

    module: str | None
    settings: dict[str, Setting]
    counts: Counts
    engines: list[Listed]
    history: list[Item] = field(default_factory=list)

    def place(self, subject: Subject) -> Place | None:
        match subject:
            case ("engines", int(row), str(column)):
                return self.engines[row].place(column)
            case ("past_overhauls", int(row), str(column)):
                return self.history[row].facts[column, ""].cell.place
            case (str(name), Month() as month) if month in self.counts.get(MONTHLY.get(name, ""), ()):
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


def assemble(pool: Pool, history: list[Item], working: Working, missing: list[Missing]) -> Module | None:
    """None if something is missing or wrong, which `working.ledger` then says."""
    ledger, settings = working.ledger, pool.settings
    findings = ledger.findings
    counts = counts_by_month(pool.entries, findings)
    count_stock(pool, counts, ledger)
    values = {key: setting.value for key, setting in settings.items() if setting.value is not None}
    if "horizon" in values and "first_month" in values and "last_month" not in values:
        values["last_month"] = values["first_month"] + max(0, values["horizon"] - 1)
        settings["last_month"] = settings["horizon"]._replace(value=values["last_month"])
    rows = list(_engines(pool, values, working))
    sources = Sources(pool.name, settings, counts, [row for row in rows if row.engine], history)
    fields = {key: value for key, value in values.items() if key in _OWN_SETTINGS}
    explained = {key for key, setting in settings.items() if setting.faulty}
    explained |= {question.guess for question in ledger.questions}
    is_listed = any(item.status not in OFF_AIRCRAFT for item in pool.items)
    lacking = [key for key in (*REQUIRED, *_needed(sources, is_listed)) if key not in fields]
    for key in lacking:
        if key not in explained:
            place = sources.place((key,))
            findings.append(
                sources.locate(
                    error("setting.empty" if place else "setting.missing", None, (key,), label=label_for(key))
                )
            )
            missing.append(Missing(key, pool.name, place))
    if (
        lacking
        or (explained & {"hours_per_month", "overhaul_interval", "last_month", "cycles_per_month"}) - fields.keys()
    ):
        return None
    fields |= _currency(settings, findings)
    for keyword, column in MONTHLY.items():
        fields[keyword] = {month: count for month, (count, _) in counts[column].items()}
    # Spares that were fitted since add to a Due column. Only installed serials take its place.
    by_month = fields.pop("due") if any(item.status not in (*OFF_AIRCRAFT, "fitted") for item in pool.items) else {}
    fields["past_overhauls"] = [(one.facts["sent_on", ""].value, one.facts["returned_on", ""].value) for one in history]
    try:
        problem = Problem(module=pool.name, engines=[row.engine for row in sources.engines if row.engine], **fields)
    except InputError as fault:
        findings += map(sources.locate, fault.findings)
        return None
    if not ledger.has_errors:
        findings += map(sources.locate, [*doubts(problem), *_disagreement(problem, by_month, sources)])
    return Module(problem, sources)


def _engines(pool: Pool, values: dict[str, Any], working: Working) -> Iterator[Listed]:
    for (name, _), setting in pool.partial.items():
        if name in _OF_A_ROW and pool.items:
            continue
        if values.setdefault(name, setting.value) != setting.value or name == "spares":
            working.ledger.findings.append(error("setting.by_group", setting.place, label=meaning_label(name)))
        pool.settings.setdefault(name, setting)
    for item in pool.items:
        keys = [key_of(name) for name in item.tags.names] if pool.partial else []
        own = {
            name: pool.partial[name, key].value
            for key in keys[::-1]
            for name in _OF_A_ROW
            if (name, key) in pool.partial
        }
        if item.status != "ordered" and (item.serial or item.status not in OFF_AIRCRAFT):
            yield Listed(working.engine(item, values, own), item)


def _needed(sources: Sources, is_listed: bool) -> Iterator[str]:
    """The settings that the table calls for. One that every row lacks is asked for once, not for each row."""
    flying = [row.engine for row in sources.engines if row.engine and row.engine.status in ON_AIRCRAFT]
    if not is_listed or (flying and not any(engine.hours_per_month for engine in flying)):
        yield "hours_per_month"
    if any(one.hours_since_overhaul is not None for one in flying) and not any(one.overhaul_interval for one in flying):
        yield "overhaul_interval"
    if any(one.cycles_remaining is not None for one in flying) and not any(one.cycles_per_month for one in flying):
        yield "cycles_per_month"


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
