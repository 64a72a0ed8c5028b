"""The headquarters' page and workbook for a whole run, made from a small digest of each report."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from ..data.month import Month
from ..defaults import LANGUAGES
from ..reading.stamp import stamp
from ..wording import Message, Money, Voice, msg
from .force_json import left_out
from .pages.picture import fold
from .pages.summary import MOST_BYTES, Site, render
from .sheets.sheet import HEADING, RED, STAMP, TITLE, Sheet
from .tables import Table, table

Digest = dict[str, Any]
"""What `digest.digest_of` gives, with the source and its outputs."""

ATTENTION = ("infeasible", "rejected", "missing", "superseded", "overdue", "feasible")
_MOST_MODULE_COLUMNS = 4


class Link(NamedTuple):
    text: str
    target: str | None

    def __str__(self) -> str:
        return self.text


class RollUp:
    """Different modules, and different currencies, are never added together."""

    def __init__(self, digests: Iterable[Digest], missing: Sequence[str] = (), joint: Digest | None = None) -> None:
        self.statuses: Counter[str] = Counter()
        self._attention: dict[str, list[tuple[Link, dict[str, str]]]] = {kind: [] for kind in ATTENTION}
        self._units: list[list[object]] = []
        self._sends: dict[str, Counter[str]] = {}
        self._totals: dict[tuple[str, str | None], dict[str, float]] = {}
        self._module_names: dict[str, object] = {}
        self._languages: Counter[str] = Counter()
        self._what_ifs: list[dict[str, str]] = []
        for digest in digests:
            self._add(digest)
        for message in left_out(joint["without"]) if joint else ():
            self._attention["rejected"].append((Link("", None), _in_both(message)))
        self._attention["missing"] = [(Link(name, None), _in_both(msg("run.missing_why"))) for name in missing]

    @property
    def language(self) -> str:
        return "ko" if self._languages["ko"] > self._languages["en"] else "en"

    @property
    def headline(self) -> Message:
        counts = {status: self.statuses[status] for status in ("planned", "infeasible", "rejected")}
        total = self.statuses.total()
        result = msg("run.all_planned" if counts["planned"] == total else "run.some", total=total, **counts)
        missing = len(self._attention["missing"])
        return msg("run.with_missing", result=result, count=missing) if missing else result

    def subject(self, voice: Voice) -> str:
        result = f"{voice.say('run.title')}: {voice.text(self.headline)}"
        return " · ".join(filter(None, [voice.show(self._what_if(voice, "what_if.subject")), result]))

    def _what_if(self, voice: Voice, key: str = "what_if.notice") -> Message | None:
        changes = list(dict.fromkeys(what_if[voice.language] for what_if in self._what_ifs))
        return msg(key, changes=changes) if changes else None

    def _add(self, digest: Digest) -> None:
        if digest.get("what_if"):
            self._what_ifs.append(digest["what_if"])
        if digest["plans"]:
            self._languages[digest["language"]] += 1
        name = " · ".join(filter(None, [digest["organisation"], digest["source"]]))
        page, workbook = digest["outputs"]["html"], digest["outputs"]["workbook"]
        if newer := digest.get("superseded_by"):
            self._attention["superseded"].append((Link(name, page), _in_both(msg("run.superseded", name=newer))))
            return
        self.statuses[digest["status"]] += 1
        for kind, why in digest["attention"].items():
            self._attention[kind].append((Link(name, page), why))
        if not digest["plans"]:
            self._units.append([Link(name, page), None, msg("status.rejected"), None, None, None, None, None])
        for plan in digest["plans"]:
            key = "".join((plan["module"] or "").casefold().split())
            self._module_names.setdefault(key, plan["module"] or msg("run.no_module"))
            self._sends.setdefault(key, Counter()).update(plan["sends"])
            totals = self._totals.setdefault((key, plan["currency"]), {})
            for figure in ("items", "lost_hours", "lost_cost", "to_buy", "buy_cost"):
                if plan[figure] is not None:
                    totals[figure] = totals.get(figure, 0) + plan[figure]
            self._units.append(
                [
                    Link(name, page),
                    plan["module"],
                    msg(f"status.{plan['status']}"),
                    plan["lost_hours"],
                    _money(plan["lost_cost"], plan["currency"]),
                    plan["to_buy"],
                    plan["order_by"] and Month.parse(plan["order_by"]),
                    workbook and Link(workbook.rpartition(".")[2], workbook),
                ]
            )

    def tables(self, voice: Voice, *, folded: bool) -> dict[str, Table]:
        attention = [
            [link, msg(f"status.{kind}"), why[voice.language]]
            for kind, listed in self._attention.items()
            for link, why in listed
        ]
        totals = [
            [
                self._module_names[module],
                sums.get("items"),
                sums.get("lost_hours"),
                _money(sums.get("lost_cost"), currency),
                sums.get("to_buy"),
                _money(sums.get("buy_cost"), currency),
            ]
            for (module, currency), sums in self._totals.items()
        ]
        return {
            "attention": table("workbook result why", attention),
            "units": table("workbook module result lost_hours lost_cost to_buy order_by file", self._units),
            "totals": table("module sent lost_hours lost_cost to_buy spares_cost", totals),
            "sends": self._sends_table(folded),
        }

    def _sends_table(self, folded: bool) -> Table:
        sends = {module: counts for module, counts in self._sends.items() if counts}
        keys = sorted({month for counts in sends.values() for month in counts})
        months = [Month.parse(key) for key in keys]
        periods = fold(months, 36) if folded else [(month, [at]) for at, month in enumerate(months)]
        rows: list[list[object]] = [
            [label, *(sum(counts[keys[at]] for at in positions) or None for counts in sends.values())]
            for label, positions in periods
        ]
        names = [msg("as_is", text=self._module_names[module]) for module in sends]
        if folded and len(names) > _MOST_MODULE_COLUMNS:  # too wide for a page: a line for each period and module
            long = [[row[0], name, count] for row in rows for name, count in zip(names, row[1:], strict=True) if count]
            return table("period module sent", long)
        return Table([msg("column.period" if folded else "column.month"), *names], rows)

    def page(self, voice: Voice, site: Site, workbook: str | None) -> str:
        """With no `workbook` to link to, it is the page for mail: no links, and small enough not to be clipped."""
        tables = self.tables(voice, folded=True)
        for most in (None,) if workbook else (100, 50, 25, 10, 2):
            page = render(
                "index.html.j2",
                voice,
                site,
                subject=self.subject(voice),
                status="planned" if not tables["attention"].rows else "infeasible",
                title=voice.say("run.title"),
                byline=[],
                headline=self.headline,
                what_if=self._what_if(voice),
                overdue=None,
                tables=tables,
                workbook=workbook,
                most=most,
            )
            if workbook or len(page.encode("utf-8", "replace")) <= MOST_BYTES:
                break
        return page

    def sheets(self, voice: Voice, marking: str) -> list[Sheet]:
        sheets = []
        widths = {"attention": [44, 14, 90], "units": [44]}
        for name, listed in self.tables(voice, folded=False).items():
            listed = _with_currency_column(listed)
            lead = widths.get(name, [22])
            sheet = Sheet(voice.say(f"run.{name}"), [*lead, *[16] * (len(listed.headers) - len(lead))], marking=marking)
            sheet.line(f"{voice.say('run.title')} · {sheet.name}", TITLE)
            sheet.line(stamp(sheet.name, voice.say("run.stamp")), STAMP)
            if what_if := self._what_if(voice):
                sheet.line(voice.text(what_if), HEADING._replace(size=10, color=RED))
            sheet.line(" · ".join(filter(None, [marking, voice.text(self.headline)])), HEADING._replace(size=10))
            if listed.rows:
                sheet.frozen, sheet.landscape = (sheet.table(listed, voice).top, 0), True
                sheets.append(sheet)
        return sheets


def _in_both(message: Message) -> dict[str, str]:
    return {language: Voice(language).text(message) for language in LANGUAGES}


def _money(amount: float | None, currency: str | None) -> Money | None:
    return None if amount is None else Money(amount, currency)


def _with_currency_column(listed: Table) -> Table:
    """In a sheet money is a bare number, so each row names its currency. A link to a file says nothing there."""
    if listed.headers[-1] == msg("column.file"):
        listed = Table(listed.headers[:-1], [row[:-1] for row in listed.rows])
    currencies = [next((cell.currency for cell in row if isinstance(cell, Money)), None) for row in listed.rows]
    if not any(currencies):
        return listed
    rows = [
        [*(Money(cell.amount, None) if isinstance(cell, Money) else cell for cell in row), currency]
        for row, currency in zip(listed.rows, currencies, strict=True)
    ]
    return Table([*listed.headers, msg("label.currency")], rows)
