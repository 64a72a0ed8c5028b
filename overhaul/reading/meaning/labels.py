"""Whole labels: ours, their synonyms, and near misses."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Container
from functools import lru_cache
from typing import NamedTuple

from ...data.inputs import INPUTS
from ..cells.text import plain, squeezed, unbulleted
from .synonyms import HEADINGS, SYNONYMS, TEMPLATE_SHEETS
from .workings import WORKINGS

LONGEST = 90
BRACKETS = re.compile(r"[(\[]([^)\]]*)[)\]]")
_FILLER = re.compile(r"\b(?:number|no|qty|quantity|count|of|the|engines?|modules?|items?|units)\b|수량$|대수$|수$")


class Label(NamedTuple):
    name: str
    unit: str = ""


def _known() -> dict[str, Label]:
    known = {}
    for name, synonyms in (SYNONYMS | HEADINGS).items():
        for synonym in synonyms:
            words, _, unit = synonym.partition("(")
            known[squeezed(words)] = Label(name, unit.rstrip(")"))
    for row in INPUTS.values():
        for text in row.label:
            known.setdefault(squeezed(BRACKETS.sub("", text)), Label(row.name))
            known.setdefault(squeezed(text), Label(row.name))
    for row in WORKINGS.values():
        for text in row.label:
            known.setdefault(squeezed(text), Label(row.name))
    return known


_KNOWN = _known()


def label_of(value: object) -> Label | None:
    """The label that a text spells exactly."""
    return _label(value) if isinstance(value, str) and len(value) <= LONGEST else None


def name_of(value: object) -> str:
    label = label_of(value)
    return label.name if label else ""


@lru_cache(maxsize=4096)
def _label(text: str) -> Label | None:
    text = unbulleted(text)
    if label := _KNOWN.get(squeezed(text)):
        return label
    korean, english = (_KNOWN.get(squeezed(re.sub(other, "", text))) for other in ("[a-z]", "[가-힣]"))
    return korean if korean == english else None  # as in "소요 / Due"


def label_within(text: str) -> Label | None:
    """The label that is left without its brackets and words such as "number of"."""
    words = BRACKETS.sub(" ", unbulleted(text))
    label = label_of(words) or label_of(_FILLER.sub("", words.strip()))
    return label and Label(label.name, " ".join([label.unit, *BRACKETS.findall(plain(text))]).strip())


def near_miss(text: str, names: Container[str]) -> str | None:
    """Which of `names` the text most nearly spells, if any comes close."""
    from difflib import get_close_matches

    def letters(word: str) -> str:  # a Korean syllable is two or three letters
        return unicodedata.normalize("NFD", word)

    spellings = {letters(word): label.name for word, label in _KNOWN.items() if label.name in names}
    close = get_close_matches(letters(squeezed(BRACKETS.sub("", plain(text[:LONGEST])))), spellings, 1, 0.8)
    return spellings[close[0]] if close else None


def is_template_sheet(sheet: str, kind: str) -> bool:
    return plain(sheet) in TEMPLATE_SHEETS[kind]
