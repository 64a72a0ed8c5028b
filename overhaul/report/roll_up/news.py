"""What changed in the whole run since an earlier one."""

from __future__ import annotations

from collections import Counter
from collections.abc import Container

from ...wording import msg
from ..since_words import Lead, details, engine_counts, gist
from ..tables import Table, table
from .tally import Link, RollUp


def lead(roll_up: RollUp) -> Lead | None:
    """None if the run is compared with no other."""
    if not (compared := [entry.since for entry in roll_up.entries if entry.since]):
        return None
    changed = [since for since in compared if since["changed"]]
    if not (changed or roll_up.gone):
        return Lead(msg("since.none_short"), msg("since.none_at_all"), [])
    counts = Counter("units_changed" if since["source"] else "units_new" for since in changed)
    counts["units_gone"] = len(roll_up.gone)
    total = len(compared) + len(roll_up.gone)
    parts = [msg(f"since.{name}", count=count, total=total) for name, count in sorted(counts.items()) if count]
    engines = engine_counts([plan for since in changed for plan in since["plans"]])
    return Lead(msg("as_is", text=parts), msg("since.run", changes=parts + engines), [])


def changes(roll_up: RollUp, *, in_full: bool, told: Container[str] = ()) -> Table:
    """A unit whose result turned comes first, then those in which most engines changed. Those `told` are left out."""
    entries = (one for one in roll_up.entries if one.link.text not in told)
    changed = [(roll_up.short(one), one.since) for one in entries if one.since and one.since["changed"]]
    changed.sort(key=lambda pair: (pair[1]["status"] is None, -len(details(pair[1], None))))
    rows: list[list[object]] = [[Link(name, None), msg("since.unit_gone")] for name in roll_up.gone if name not in told]
    for link, since in changed:
        rows.append([link, gist(since)])
        rows += ([link, line] for line in (details(since, None) if in_full else ()))
    return table("unit what_changed", rows)
