"""What a result tells, as a checksum: a letter goes again only when that has changed."""

from __future__ import annotations

import json
from typing import Any, NamedTuple

from overhaul.data.month import Month

from .options import checksum
from .records import Record, record_key

_NOT_NEWS = {"format", "source", "outputs", "problems", "reading", "questions", "since", "solver", "gap", "message"}
"""Keys that say where a result lies, how it was found or how it is worded."""
_NOT_NEWS |= {"depot", "full_months", "spent_years"}
"""And those that tell of the other units. Any other key is news."""

_FIRST_SHORTAGES = 12


def told(record: Record) -> str:
    """Keys that are null or empty are left out, so that a later release may add some without sending all again."""
    digest = record.digest
    if not digest["plans"]:
        findings = [finding for finding in digest["findings"] if not finding.startswith("without.")]
        return digest_sum([digest.get("content"), findings])
    orders = [plan.get("orders") for plan in digest["plans"]]
    news = [_news(json.loads(record.line)), digest["organisation"], digest["findings"], orders]
    return digest_sum(news + [loan for plan in digest["plans"] for loan in plan.get("loans", ())])


def digest_sum(value: object) -> str:
    return checksum(json.dumps(value).encode())


def _news(value: Any) -> Any:
    if isinstance(value, dict):
        return [
            [key, _news(value[key])] for key in sorted(value.keys() - _NOT_NEWS) if value[key] not in (None, [], {})
        ]
    if isinstance(value, float):
        return round(value, 6)
    return [_news(item) for item in value] if isinstance(value, list) else value


class FirstRelease(NamedTuple):
    """A result as the first release recorded it. Its ledger holds only `plan`, which leaves the advice out."""

    plan: str
    advice: str
    source: str
    fingerprint: str
    key: str | None

    @classmethod
    def of(cls, record: Record, fingerprint: str) -> FirstRelease | None:
        if not is_of_first_release(record):
            return None
        return cls(plan_sum(record), _advice_sum(record), record.digest["source"], fingerprint, record.head.key)

    def was_made_from(self, content: str | None) -> bool:
        return content is not None and self.key == record_key(self.fingerprint, content, self.source)


def is_of_first_release(record: Record) -> bool:
    return "findings" not in record.digest


def as_first_release(record: Record, then: FirstRelease | None) -> str | None:
    """What that release's ledger would hold if this result were no news. None if it is news in any case."""
    now = plan_sum(record)
    if not then or is_of_first_release(record):
        return now
    same_file = then.was_made_from(record.digest["content"])
    if not record.digest["plans"]:  # its faults may be worded otherwise by now
        return then.plan if same_file and then.advice == _advice_sum(record) else None
    return now if same_file or then.plan != now or then.advice == _advice_sum(record) else None


def plan_sum(record: Record) -> str:
    """As the first release reckoned it, from the keys that it had."""
    result = json.loads(record.line)
    plans = [
        [
            plan["module"],
            plan["status"],
            plan["lost_hours"],
            [{key: move[key] for key in ("send", "due", "count", "serial")} for move in plan["moves"]],
            dict(list(plan["shortages"].items())[:_FIRST_SHORTAGES]),
            plan["spares"]["best_extra"],
        ]
        for plan in result["plans"]
    ]
    return digest_sum([plans, [] if plans else result["problems"], "overdue" in record.digest["attention"]])


def _advice_sum(record: Record) -> str:
    """The advice whose meaning is the same in every release."""
    advice = []
    for plan, kept in zip(json.loads(record.line)["plans"], record.digest["plans"], strict=True):
        spares, order = plan["spares"], kept["order_by"]
        if "lead_time" in kept:
            extra = spares["fewest_extra"] if spares["best_extra"] is None else spares["best_extra"]
            needed = next((one["needed_by"][0] for one in spares["options"] if extra and one["extra"] == extra), None)
            order = needed and str(Month.parse(needed) + -kept["lead_time"])
        staff = plan["staff"] and [plan["staff"]["valid"], plan["staff"]["lost_hours"]]
        advice.append([spares["fewest"], spares["fewest_extra"], order, plan["lost_cost"], staff])
    return digest_sum(advice)
