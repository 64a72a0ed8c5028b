"""Recognising labels, totals and near misses."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from ..data.inputs import INPUTS
from .synonyms import COLUMNS, HEADINGS, SETTINGS, TEMPLATE_SHEETS

_LONGEST = 80
_BRACKETS = re.compile(r"[(\[]([^)\]]*)[)\]]")
_NUMBERING = re.compile(r"^\s*(?:\d{1,2}|[a-z가나다라마바사아])[.)]\s+")
_TRAILING_UNIT = re.compile(r"[,\s]+(?:in\s+)?(months|years|days|weeks|hours|minutes|개월|일|년)\W*$")
_FILLER = re.compile(r"\b(?:number|no|qty|quantity|count|of|the|engines?|modules?|items?|units)\b|수량$|대수$|수$")
_RUNNING = re.compile(r"cumul|running|누계|누적")
_TOTAL = re.compile(r"\b(?:sub-?)?totals?\b|\bsum\b|[합소총누]\s*계|총\s*합|(?:^|[\s\d년기])계$|^합$", re.IGNORECASE)


class Label(NamedTuple):
    name: str
    unit: str = ""


def plain(text: str) -> str:
    """With full-width forms, odd spaces and letter case made ordinary."""
    return unicodedata.normalize("NFKC", text).casefold().strip()


def squeezed(text: str) -> str:
    return re.sub(r"[\W_]+", "", plain(text))


def _known() -> dict[str, Label]:
    known = {}
    for name, synonyms in (SETTINGS | COLUMNS | HEADINGS).items():
        for synonym in synonyms.split("|"):
            words, _, unit = synonym.partition("(")
            known[words.replace(" ", "").replace("/", "")] = Label(name, unit.rstrip(")"))
    for row in INPUTS.values():
        for text in row.label:
            known.setdefault(squeezed(_BRACKETS.sub("", text)), Label(row.name))
    return known


_KNOWN = _known()


def label_of(value: object) -> Label | None:
    return _label(value) if isinstance(value, str) and len(value) <= _LONGEST else None


def name_of(value: object) -> str:
    label = label_of(value)
    return label.name if label else ""


@lru_cache(maxsize=4096)
def _label(text: str) -> Label | None:
    text = _NUMBERING.sub("", plain(text))
    if label := _KNOWN.get(squeezed(text)):
        return label
    units = _BRACKETS.findall(text)
    if any(_RUNNING.search(unit) for unit in units):
        return None
    words = _BRACKETS.sub(" ", text).strip()
    label = _KNOWN.get(squeezed(words)) or _KNOWN.get(squeezed(_FILLER.sub("", words)))
    if not label and (trailing := _TRAILING_UNIT.search(words)):
        units.append(trailing[1])
        label = _KNOWN.get(squeezed(words[: trailing.start()]))
    label = label or _in_both_languages(words)
    return Label(label.name, " ".join([label.unit, *units]).strip()) if label else None


def _in_both_languages(words: str) -> Label | None:
    """As in "소요 / Due"."""
    korean, english = (_KNOWN.get(squeezed(re.sub(other, "", words))) for other in ("[a-z]", "[가-힣]"))
    return korean if korean == english else None


def near_miss(text: str, names: frozenset[str]) -> str | None:
    """Which of `names` the text most nearly spells, if any comes close."""
    from difflib import get_close_matches

    def letters(word: str) -> str:  # a Korean syllable is two or three letters
        return unicodedata.normalize("NFD", word)

    spellings = {letters(word): label.name for word, label in _KNOWN.items() if label.name in names}
    close = get_close_matches(letters(squeezed(_BRACKETS.sub("", plain(text[:_LONGEST])))), spellings, 1, 0.8)
    return spellings[close[0]] if close else None


def is_total(value: object) -> bool:
    return isinstance(value, str) and len(value) <= 40 and bool(_TOTAL.search(value))


def is_template_sheet(sheet: str, kind: str) -> bool:
    return plain(sheet) in TEMPLATE_SHEETS[kind].split("|")


def is_korean(value: object) -> bool:
    return isinstance(value, str) and bool(re.search("[가-힣]", unicodedata.normalize("NFC", value)))
