"""What a label and the value beside it give."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

from ...data.findings import warning
from ...data.inputs import label_for
from ..account import IGNORE
from ..cells.shapes import is_figure, shape_of
from ..cells.spellings import days_in, readings
from ..cells.text import plain
from ..grid import Cell
from .groups import Names
from .labels import LONGEST, near_miss
from .ledger import Ledger
from .phrases import Phrase, phrase_of
from .vocabulary import Holds, Sense, Vocabulary
from .workings import SETTINGS

TEXTS = ("title", "organisation", "currency")
NEEDED = ("first_month", "spares", "turnaround", "hours_per_month")
HINTS = ("dated", "at_shop", "fleet_rate", "hours_limit", "cycles_limit", "purchases", "returns", "doubt")
"""Not settings, but held against the rest of the workbook once that is read."""

_BOUNDS = ("max", "min", "must", "limit", "can")
_NOT_OURS = ("other", "minor", "money", "budget", "paper", "idle", "percent", "earlier", "inspection")
_DECIMAL_MONTH = re.compile(r"(?:19|20|21)\d\d(?:\.\d\d?|[01]\d(?:[0-3]\d)?)|[3-6]\d{4}")
_ANOTHER_VALUE = re.compile(r"\W*(?:or|또는|혹은) ?\d")
_QUALIFIED = {
    "spares": re.compile(r"\bincl|of which|of them|포함|그 ?중|unserviceable|u/s"),
    "turnaround": re.compile(
        r"(?:days?|weeks?|일|주) ?(?:/|or|또는) ?(?:weeks?|months?|주|개?월)|months? ?(?:/|or) ?(?:week|day)"
    ),
    "hours_per_month": re.compile(r"(?:whole|entire|total|all) (?:fleet|aircraft|engines)|fleet total|전체|합계|총"),
}


class Given(NamedTuple):
    """A setting's cell, which may be empty."""

    name: str
    cell: Cell
    unit: str
    label: Cell
    scope: str | None = None
    """The key of the module, unit or sheet that it holds for."""
    is_exact: bool = True
    guess: str = ""
    """What it seems to be, if some of its words are not known. It then gives way to any other."""


class Judge:
    def __init__(self, vocabulary: Vocabulary, names: Names, ledger: Ledger) -> None:
        self.vocabulary, self.names, self.ledger = vocabulary, names, ledger

    def is_label(self, text: str) -> bool:
        return len(text) <= LONGEST and bool(
            self.vocabulary.setting(text) or self.vocabulary.setting(self.names.within(text)[1])
        )

    def is_nearly_a_label(self, text: str) -> bool:
        """Whether it names a setting that no plan can do without, with a word or two that we do not know."""
        return any(_fits(self.vocabulary.sense([text], "setting", holds)) for holds in ("#number", "#date"))

    def sense(self, text: str, cell: Cell, unit: str = "") -> tuple[Sense, str | None]:
        """With the group that the label names, if it does."""
        holds = _holds(text, cell)
        sense = self.vocabulary.sense([text], "setting", holds)
        if sense.trust in ("label", "answered") and not self.names.within(text)[0]:
            return _by_value(sense, cell, unit), None
        scope, rest = (None, text) if sense.trust == "answered" else self.names.within(text)
        scope = scope if scope in self.names.spelt else None
        sense = self.vocabulary.sense([rest], "setting", holds)
        if sense.trust != "label" and (own := f"{unit} {_words_of(cell)}".strip()) and holds == "#number":
            whole = self.vocabulary.sense([f"{rest} ({own})"], "setting", holds)
            sense = (
                whole._replace(unit=sense.unit * (whole.name == sense.name))
                if whole.name in SETTINGS or not sense.name
                else sense
            )
        return _by_value(sense, cell, unit), scope

    def givens(
        self, label: Cell, cell: Cell, unit: str = "", scope: str | None = None, remark: str = ""
    ) -> Iterator[Given]:
        sense, own_scope = self.sense(label.text, cell, unit)
        name, is_exact = sense.name, sense.trust in ("label", "answered")
        if name == IGNORE:
            self.ledger.leave_out(label, cell, label.text, "ignored")
        elif name not in SETTINGS or not (sense.is_sure or (_fits(sense) and not near_miss(label.text, SETTINGS))):
            if is_figure(cell.value) or days_in(cell.text):
                yield from self.strangers(label, cell, among_settings=True)
        elif is_exact or name in TEXTS or cell.value is None or re.search(r"\d", cell.text) or is_figure(cell.value):
            if (
                (name in _QUALIFIED and _QUALIFIED[name].search(plain(f"{remark} {cell.text} {label.text}")))
                or (name in NEEDED and _ANOTHER_VALUE.match(plain(remark)))
            ) and not self.vocabulary.answer(remark or label.text):
                self.ledger.ask("ask.qualified", cell, remark or label.text, label=label_for(name))
            given = Given(
                name,
                cell,
                f"{sense.unit} {unit}".strip() if unit != sense.unit else unit,
                label,
                scope or own_scope,
                is_exact,
                name * (not sense.is_sure),
            )
            days = days_in(cell.text) if isinstance(cell.value, str) and not readings(cell.value) else []
            parts = re.split(r"\s*(?:/|\bor\b|또는)\s*(?=\d)", cell.text) if "interval" in name else []
            if len(parts) > 1:  # whichever comes first
                for part in parts:
                    own = cell._replace(value=re.sub(r",? *\(?whichever.*|(?:중|선도래).*", "", part))
                    yield given._replace(name=_by_value(Sense("overhaul_interval"), own, "").name, cell=own, unit="")
            elif name == "first_month" and len(days) == 2:
                yield given._replace(cell=cell._replace(value=days[0]))
                yield given._replace(name="last_month", cell=cell._replace(value=days[1]))
            elif name in ("first_month", "last_month", "readings_as_of") and len(days) == 1:
                yield given._replace(cell=cell._replace(value=days[0]))
            elif is_exact or cell.value is not None:
                yield given

    def strangers(self, label: Cell, cell: Cell, *, among_settings: bool) -> Iterator[Given]:
        """A figure beside words that are not surely one of our settings."""
        text = label.text
        sense, scope = self.sense(text[:200], cell)
        name = sense.name
        meant = near_miss(text, SETTINGS) if among_settings and sense.phrase.unknown else None
        if name in SETTINGS and sense.is_sure:
            yield from self.givens(label, cell)
        elif meant and meant not in TEXTS:
            self.ledger.ask("label.near_miss", label, text, meant, label=label_for(meant))
            yield Given("doubt", cell, "", label, guess=meant)
        elif name in HINTS and (sense.trust == "answered" or name not in ("purchases", "returns")):
            yield Given(name, cell, sense.unit, label, scope, sense.is_sure)
        elif among_settings and name in ("", "idle") and could_be_a_rule(sense.phrase):
            yield Given("doubt", cell, sense.unit, label, scope, guess="rule")
        elif label.place == cell.place and name in ("", "idle") and _is_hours_of_some_engines(sense):
            yield Given("doubt", cell, sense.unit, label, scope, guess="some_interval")
        elif name in ("idle", "type", IGNORE, *TEXTS):
            self.ledger.leave_out(label, cell, text, "ignored" if name == IGNORE else "idle")
        elif name:
            yield Given("doubt", cell, sense.unit, label, scope, among_settings, name)
        else:
            self.ledger.leave_out(label, cell, text, "idle")
            if among_settings:
                self.ledger.findings.append(warning("setting.unknown", label.place, text=text[:60]))


def could_be_a_rule(label: Phrase) -> bool:
    """Whether it sets some bound, in words that we know only in part."""
    return bool(label.unknown) and not label.ideas.isdisjoint(_BOUNDS) and label.ideas.isdisjoint(_NOT_OURS)


def _is_hours_of_some_engines(note: Sense) -> bool:
    return {"hours", "engine"} <= note.phrase.ideas and not note.says(*_NOT_OURS, "remaining", "total", "average")


def _fits(sense: Sense) -> bool:
    is_short = len(sense.phrase.unknown) <= 2 and len(sense.phrase.ideas) <= 6
    return sense.trust == "strange" and is_short and sense.name in (*NEEDED, "overhaul_interval", "readings_as_of")


def _holds(label: str, cell: Cell) -> Holds:
    shape = shape_of(cell.value)
    if shape == "number" and _DECIMAL_MONTH.fullmatch(cell.text) and readings(cell.value):
        ideas = phrase_of(label[:200]).ideas
        is_dated = ideas & {"start", "date", "asof", "basis", "end", "period"} and not ideas & {
            "money",
            "interval",
            "limit",
        }
        return "#date" if is_dated else "#number"
    if shape == "month" or (shape in ("words", "code") and days_in(cell.text[:200])):
        return "#date"
    return "#number" if shape in ("number", "empty") or re.match(r"\W*\d", cell.text) else "#text"


def _words_of(cell: Cell) -> str:
    return re.sub(r"[\d.,]+|\(.*\)", " ", cell.value).strip() if isinstance(cell.value, str) else ""


def _by_value(sense: Sense, cell: Cell, unit: str) -> Sense:
    """An interval is in hours, unless its unit is one of cycles or of the calendar."""
    ideas = phrase_of(f"{unit} {_words_of(cell)}"[:90]).ideas
    if sense.name == "overhaul_interval" and "hours" not in ideas:
        if "cycles" in ideas:
            return sense._replace(name="cycle_interval")
        if ideas & {"month", "year"}:
            return sense._replace(name="calendar_interval")
    if sense.name == "hours_per_month" and "cycles" in ideas and "hours" not in ideas:
        return sense._replace(name="cycles_per_month")
    if sense.name == "shop_capacity" and "month" in ideas:
        return sense._replace(name="send_limit")
    return sense
