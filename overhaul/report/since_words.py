"""What `since.since_json` found, in sentences."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from datetime import date
from typing import Any, NamedTuple

from ..data.month import Month
from ..wording import Message, Money, msg

_KINDS = ("moved", "new", "gone")
_MOST_DETAILS, _MOST_IN_SUBJECT = 8, 2


class Lead(NamedTuple):
    """What a page and its subject open with."""

    subject: Message
    line: Message
    details: list[Message]


def lead_of(since: dict[str, Any]) -> Lead:
    if not since["source"]:
        return Lead(msg("since.first_short"), msg("since.first"), [])
    month = since["first_month"] and Month.parse(since["first_month"])
    run = msg(
        "since.what_if" if since["what_if"] else "since.from" if month else "since.file",
        name=since["source"],
        month=month,
    )
    if not since["changed"]:
        return Lead(msg("since.none_short"), msg("since.none", run=run), [])
    subject = msg("since.subject", changes=list(_changes(since))[:_MOST_IN_SUBJECT])
    return Lead(subject, msg("since.line", run=run, changes=gist(since)), details(since, _MOST_DETAILS))


def gist(since: dict[str, Any]) -> object:
    return list(_changes(since)) if since["source"] else msg("since.first")


def engine_counts(plans: Sequence[dict[str, Any]]) -> list[Message]:
    counts = {kind: sum(change["count"] for plan in plans for change in plan[kind]) for kind in _KINDS}
    return [msg(f"since.count_{kind}", count=count) for kind, count in counts.items() if count]


def details(since: dict[str, Any], most: int | None) -> list[Message]:
    """Each engine that changed, the soonest first."""
    changes = [(plan["module"], kind, change) for plan in since["plans"] for kind in _KINDS for change in plan[kind]]
    changes.sort(key=lambda one: min(filter(None, (one[2]["was"], one[2]["now"]))))
    lines = []
    for module, kind, change in changes[:most]:
        was, now = (month and Month.parse(month) for month in (change["was"], change["now"]))
        which = change["serial"] or msg("items.engines", count=change["count"])
        line = msg(f"since.{kind}", which=which, was=was, now=now)
        lines.append(msg("since.of_module", module=module, text=line) if module else line)
    return lines + [msg("list.and_more", count=len(changes) - len(lines))] * (len(changes) > len(lines))


def _changes(since: dict[str, Any]) -> Iterator[Message]:
    """The weightiest first."""
    plans = since["plans"]
    if status := since["status"]:
        yield msg("since.mended" if status == {"was": "rejected", "now": "planned"} else f"since.now_{status['now']}")
    yield from (
        msg(f"since.module_{one['state']}", module=one["module"] or msg("run.no_module"))
        for one in plans
        if one["state"] != "kept"
    )
    yield from engine_counts(plans)
    if any(plan["shop"] for plan in plans):
        yield msg("since.shop")
    for name in ("waiting", "lost_hours", "chance", "to_buy", "order_by", "lease_months", "saving"):
        for plan in [plan for plan in plans if plan.get(name)][:_MOST_DETAILS]:
            way = msg("since.up" if plan[name]["now"] > plan[name]["was"] else "since.down")
            text = msg(f"since.{name}", way=way, **{when: _figure(name, plan[name], when) for when in ("was", "now")})
            yield msg("since.in_module", module=plan["module"], text=text) if plan["module"] else text


def _figure(name: str, figures: dict[str, Any], when: str) -> object:
    value = figures[when]
    if name == "chance":
        return round(100 * value, 1)
    if name == "order_by":
        return date.fromisoformat(value)
    return Money(value, figures["currency"]) if name == "saving" else value
