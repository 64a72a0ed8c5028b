"""What a heading means: by the user's own answers, by our labels, or by its words."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

from ...data.inputs import inputs_in
from ...data.quantities import HISTORY, MONTH, SERIAL
from ..account import IGNORE
from ..cells.shapes import shape_of
from ..cells.statuses import status_alone
from ..cells.text import plain, spaced, squeezed
from ..layout.table import Guide
from . import rules
from .labels import BRACKETS, LONGEST, Label, label_of, label_within
from .phrases import Phrase, phrase_of
from .workings import IN_CYCLES, READABLE, SETTINGS

Context = Literal["list", "months", "setting"]
Holds = Literal["#date", "#number", "#text", "#empty"]

COUNTS = tuple(row.name for row in inputs_in(MONTH).values())
_OF_A_LIST = {name for name, row in READABLE.items() if row.where & {SERIAL, HISTORY}}
_NAMES: dict[Context, set[str]] = {
    "list": {*_OF_A_LIST, "module", "note"},
    "months": {*COUNTS, "month", "year", "module", "note", "quantity", "status"},
    "setting": set(SETTINGS),
}
_ANSWERS = {"setting": {"purchases", "returns"}}
_PERIODS = {"year": "yearly", "week": "weekly", "day": "daily", "quarter": "quarterly"}
_COUNTED = frozenset(("used", "since", "running"))
_ALLOWED = frozenset(("limit", "max", "life"))
_OF_UNITS = {"hours", "month", "year", "day", "week", "date", "per", "engine", "money", "scale", "quantity", "average"}


class Sense(NamedTuple):
    name: str = ""
    """An input, a working, or a role such as `type` or `idle`. Empty if the heading is not understood."""
    unit: str = ""
    trust: Literal["answered", "label", "words", "strange", "guess"] = "guess"
    """`strange`: the words fit, but some are unknown."""
    phrase: Phrase = Phrase(frozenset(), ())

    @property
    def is_sure(self) -> bool:
        return self.trust in ("answered", "label", "words")

    def says(self, *ideas: str) -> bool:
        return not self.phrase.ideas.isdisjoint(ideas)


class _Rule(NamedTuple):
    name: str
    needs: list[frozenset[str]]
    bars: frozenset[str]


def _compiled(listed: list[tuple[str, str]]) -> list[_Rule]:
    return [
        _Rule(
            name,
            [frozenset(term.split("|")) for term in terms.split() if term[0] != "-"],
            frozenset(idea for term in terms.split() if term[0] == "-" for idea in term[1:].split("|")),
        )
        for name, terms in listed
    ]


_RULES: dict[Context, list[_Rule]] = {
    "list": _compiled(rules.OF_A_LIST),
    "months": _compiled(rules.OF_MONTHS),
    "setting": _compiled(rules.OF_A_SETTING),
}


class Vocabulary:
    def __init__(self, answers: Mapping[str, str]) -> None:
        """`answers` are the user's own, as they were typed."""
        self._typed = {squeezed(heading) or heading: means for heading, means in answers.items()}
        self._answers = {heading: label for heading, means in self._typed.items() if (label := meaning_of(means))}
        self.guide = Guide(self._is_key, self._is_column, self.setting)

    def answer(self, text: str) -> Label | None:
        return self._answers.get(squeezed(text) or text) if self._answers else None

    def status(self, text: str) -> str:
        """The status that the user has given to a text, or `ignore`."""
        means = self._typed.get(squeezed(text) or text) if self._typed else None
        if means is None or (meaning_of(means) or Label("")).name == IGNORE:
            return IGNORE if means else ""
        return status_alone(means)

    def is_limit(self, value: object) -> bool:
        """Whether a text surely heads a column of limits."""
        senses = (self.sense([str(value)], "list", holds) for holds in _FIGURES)
        return any(sense.is_sure and sense.name in _LIMITS for sense in senses)

    def sense(self, path: Sequence[str], context: Context, holds: Holds) -> Sense:
        """`path` is a heading with those above it."""
        sense = _sense(tuple(map(spaced, path)), context, holds)
        for text in (" / ".join(path), *path[-1:]) if self._answers else ():
            label = self.answer(text)
            if label and (
                label.name in (IGNORE, "type") or label.name in _NAMES[context] | _ANSWERS.get(context, set())
            ):
                unit = label.unit or _unit(label.name, " ".join(path), sense.phrase)
                return Sense(label.name, unit, "answered", Phrase(frozenset(), (), (), sense.phrase.position))
        return sense

    def setting(self, value: object) -> str:
        """The setting that a text surely names."""
        if not _is_short_text(value):
            return ""
        if not self._answers:
            return _setting(str(value))
        return _sure_setting(self.sense([str(value)], "setting", holds) for holds in _FIGURES)

    def key(self, value: object) -> str:
        """`serial` or `month`, if the text can head the column that names a table's rows."""
        if not _is_short_text(value):
            return ""
        answer = self.answer(str(value))
        return (answer.name if answer.name in ("serial", "month") else "") if answer else _key(str(value))

    def _is_key(self, value: object) -> bool:
        return bool(self.key(value))

    def _is_column(self, value: object) -> bool:
        if not _is_short_text(value):
            return False
        text = [str(value)]
        senses = (self.sense(text, "list", "#number"), self.sense(text, "months", "#number"))
        if any(sense.trust in ("label", "answered") for sense in senses):
            return True
        is_setting = self.setting(value) not in ("", "hours_per_month", "overhaul_interval", "cycles_per_month")
        return not is_setting and any(sense.is_sure and sense.name in (*READABLE, "hours_used") for sense in senses)


@lru_cache(maxsize=4096)
def _setting(text: str) -> str:
    return _sure_setting(_sense((text,), "setting", holds) for holds in _FIGURES)


def _sure_setting(senses: Iterable[Sense]) -> str:
    return next((sense.name for sense in senses if sense.is_sure and sense.name in SETTINGS), "")


def meaning_of(means: str) -> Label | None:
    """What an answer on the Headings sheet says."""
    if squeezed(means) in ("ignore", "무시"):
        return Label(IGNORE)
    label = label_of(means) or label_within(means) or Label(means)
    if label.name in (*READABLE, "month", "year", "module"):
        return label
    return Label(status) if (status := status_alone(means)) else None


_LIMITS = ("hours_remaining", "hours_since_overhaul", "cycles_remaining", "due_month", "hours_due_at", "hours_used")
_FIGURES: tuple[Holds, ...] = ("#number", "#date")


def _is_short_text(value: object) -> bool:
    return (
        type(value) is str
        and len(value) <= LONGEST
        and (shape_of(value) == "words" or not value.isascii() or "/" in value or " " in value)
    )


@lru_cache(maxsize=4096)
def _key(text: str) -> str:
    label, phrase = label_of(text) or label_within(text), phrase_of(text)
    if "quantity" in phrase.ideas or re.search(r":\s*\S", text) or len(BRACKETS.sub("", text).split()) > 5:
        return ""
    if label and label.name in ("serial", "month"):
        return label.name
    if (
        not phrase.unknown
        and phrase.ideas & {"month", "quarter"}
        and phrase.ideas <= {"month", "quarter", "date", "year", "calendar", "fiscal"}
    ):
        return "month"
    sense = _sense((text,), "list", "#text")
    return "serial" if sense.name == "serial" and sense.says("serial", "number") and len(phrase.unknown) < 2 else ""


@lru_cache(maxsize=4096)
def _sense(path: tuple[str, ...], context: Context, holds: Holds) -> Sense:
    if not path:
        return Sense()
    if len(path) > 1 and "paper" in phrase_of(path[0]).ideas:  # the report's title, straight above its headings
        return _sense(path[1:], context, holds)
    text, parts = " ".join(path), [phrase_of(part) for part in path]
    if parts[-1].ideas & _COUNTED and parts[-1].ideas.isdisjoint(_ALLOWED):  # as "Used" is, under "Life limit"
        parts[:-1] = [part._replace(ideas=part.ideas - _ALLOWED) for part in parts[:-1]]
    phrase = Phrase(
        frozenset().union(*(part.ideas for part in parts)),
        tuple(word for part in parts for word in part.unknown),
        tuple(word for part in parts for word in part.aside),
        next((part.position for part in parts if part.position), ""),
    )
    label = None if context == "list" and "percent" in phrase.ideas else label_of(text)  # a label has no signs
    if label and label.name in _NAMES[context] and _suits(label.name, context, holds):
        return Sense(label.name, label.unit, "label", phrase)
    within = label_within(text)
    if within and within.name in _NAMES[context] and len(path) == 1 and _suits(within.name, context, holds):
        bracketed = phrase_of(" ".join(BRACKETS.findall(plain(text))))
        if _is_only_a_unit(within.name, bracketed, context):
            return Sense(
                within.name, _unit(within.name, text, phrase) or within.unit * (not bracketed.ideas), "label", phrase
            )
    name = _by_rule(phrase, text, context, holds)
    if len(path) > 1 and (leaf := _sense(path[-1:], context, holds)).name and _stands_alone(leaf, name, phrase):
        return leaf._replace(phrase=leaf.phrase._replace(position=phrase.position))
    if name.endswith("?"):
        return Sense(name[:-1], _unit(name[:-1], text, phrase), "guess", phrase)
    trust: Literal["strange", "words", "guess"] = "guess" if not name else "strange" if phrase.unknown else "words"
    return Sense(name, _unit(name, text, phrase), trust, phrase)


def _suits(name: str, context: Context, holds: Holds) -> bool:
    """ "Overhaul due" may head hours as well as dates, and "Installed on" dates as well as aircraft."""
    return not (context == "list" and (name, holds) in (("due_month", "#number"), ("aircraft", "#date")))


def _is_only_a_unit(name: str, bracketed: Phrase, context: Context) -> bool:
    kind = READABLE[name].kind if name in READABLE else ""
    if kind in ("hours", "cycles") and bracketed.ideas & {"month", "year", "day", "week"}:
        return False
    if kind == "items" and "hours" in bracketed.ideas:
        return False
    allowed = _OF_UNITS | ({"cycles"} if kind.startswith("cycles") else set())
    return bracketed.ideas <= allowed and (context != "list" or not bracketed.unknown)


def _stands_alone(leaf: Sense, name: str, phrase: Phrase) -> bool:
    """Whether the heading of a group, such as "Engine status", adds nothing to the one beneath it."""
    if phrase.ideas & {"other", "inspection", "part", "earlier", "assembly", "actual", "running"}:
        return False
    if leaf.name in ("serial", "aircraft", "position", "note", "type", "status", "unit", "place", "month", "year"):
        return not (leaf.name in ("serial", "type") and name in ("aircraft", "carrier"))
    is_same = leaf.is_sure and leaf.name in ("hours_since_overhaul", "total_hours") and name == leaf.name
    return not name or (is_same and "aircraft" not in phrase.ideas)


def _by_rule(phrase: Phrase, text: str, context: Context, holds: Holds) -> str:
    ideas = phrase.ideas | {holds}
    if holds == "#empty" and ideas & {"date", "month"} and not ideas & {"hours", "cycles", "remaining", "rate"}:
        ideas |= {"#date"} if context == "list" else set()
    fits = (r.name for r in _RULES[context] if r.bars.isdisjoint(ideas) and not any(map(ideas.isdisjoint, r.needs)))
    name = next(fits, "")
    if name == "cycles_per_hour":
        hours, cycles = (re.search(word, plain(text)) for word in (r"h(?:ou)?r|fh|시간", r"cyc|fc|[사싸]이클|land"))
        hours_first = bool(hours and cycles and hours.start() < cycles.start())
        return "hours_per_cycle" if hours_first != ("당" in text) else name
    if "cycles" in ideas and "hours" not in ideas - ({"hours"} if "시간" in text else set()):
        return IN_CYCLES.get(name.rstrip("?"), "idle" if "fit" in name else name.rstrip("?")) + "?" * name.endswith("?")
    return name


def _unit(name: str, text: str, phrase: Phrase) -> str:
    """What the heading says of its unit, in the words of `cells.units`."""
    kind, ideas = READABLE[name].kind if name in READABLE else "hours", phrase.ideas
    if kind == "money":
        said = re.findall(
            r"[$€£₩][km]?\b|[$€£₩]|\b(?:000s?|k|m|mn|thousands?|millions?|usd|krw|eur|gbp|won)\b"
            r"|[십백천만억]+ ?원|\(원|달러",
            plain(text),
        )
        return " ".join(said).replace("(", "")
    scale = " ".join(
        re.findall(r"\b(?:000s?|thousands?|minutes|mins)\b|(?<=\()(?:min|분)(?=\))|[백천](?=\s*시간)", plain(text))
    )
    scale += " thousand" * bool(re.search(r"[x×]\s*1,?000\b", plain(text))) + " 백" * bool(
        re.search(r"hundreds|[x×]\s*100\b", plain(text))
    )
    if kind == "months":
        if re.search(r"working|business|근무일|영업일", plain(text)):
            return "working days"
        return next((unit for unit in ("month", "week", "day", "year", "quarter") if unit in ideas), "")
    if kind.endswith("_a_month"):
        period = "" if "month" in ideas else next((word for idea, word in _PERIODS.items() if idea in ideas), "")
        return f"{period} {scale}".strip()
    if kind == "items_a_year":
        return "monthly" if "month" in ideas and "year" not in ideas else ""
    if kind == "items" and name.endswith("send_limit"):
        return "" if "month" in ideas else next((word for idea, word in _PERIODS.items() if idea in ideas), "")
    return scale.strip() if kind in ("hours", "cycles") else ""
