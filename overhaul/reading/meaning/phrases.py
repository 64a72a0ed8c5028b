"""A heading taken apart into what its words say."""

from __future__ import annotations

import re
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from ..cells.spellings import days_in
from ..cells.text import spaced, squeezed, unbulleted
from .labels import BRACKETS
from .lexicon import WORDS

_SAYS = {word: frozenset(ideas.split()) for ideas, words in WORDS.items() for word in words.split()}
_TOKEN = re.compile(r"[a-z]+|[가-힣]+(?: +[가-힣]+)*|\d+|[^\W\d_]+|[%$€£₩@#]")
_SIGNS = {"%": "percent", "@": "at", "#": "number"}
_PERIODIC = re.compile(
    r"\d+[ -]*(?:h|hrs?|hours?|fh|시간)\W*(?:insp|check|service|검사|점검)|annual insp"
    r"|(?:to|next) (?:25|50|100|150|200|300|400|600)[ -]*(?:h|hrs?|hours?)\b"
)
_PLACE = re.compile(
    r"(?:\beng(?:ine)?|\bpos(?:ition|n)?|\bno|엔진)\.?\s*#?\s*([1-4])(?![\d,]|\s*(?:hr|h\b))|#\s*([1-4])\b"
    r"|\b([1-4])\s*번|\be([1-4])\b"
    r"|\b(l)(?:/?h|eft(?= eng| hand|$| s/?n| ser| ts| esn))\b(?<!hrs left)|\b(r)(?:/?h|ight)\b|^(l)(?:eft)?\b|^(r)\b"
    r"|\b(p)ort\b|\b(s)t(?:ar)?b(?:oar)?d\b|(좌)측?|(?<![가-힣])(우)(?!선)측?|\((l)\)|\((r)\)"
)
_FAMILIES = frozenset(("part", "assembly", "inspection"))
_LONGEST_PHRASE, _LONGEST_KOREAN = 4, 7


class Phrase(NamedTuple):
    ideas: frozenset[str]
    unknown: tuple[str, ...]
    """Words that the lexicon lacks, but for those in brackets."""
    aside: tuple[str, ...] = ()
    """Those in brackets."""
    position: str = ""
    """Which engine of an aircraft it names, if any."""


@lru_cache(maxsize=4096)
def phrase_of(text: str) -> Phrase:
    text = unbulleted(spaced(text))
    ideas: set[str] = {"minor", "inspection"} if _PERIODIC.search(text) else set()
    for day in days_in(text):
        text = text.replace(day, " ")
    position = ""
    if not re.search(r"(?:hrs?|hours|time|cycles|cyc|life|days|months|fh|fc)\.? left$", text) or _PLACE.match(text):
        if found := _PLACE.search(text):
            position = next(filter(None, found.groups()))
            engine = " engine " if re.match("eng|엔진|e[1-4]", found[0]) else " "
            text = text[: found.start()] + engine + text[found.end() :]
    elif found := _PLACE.search(text[:-4]):
        position, text = next(filter(None, found.groups())), text[: found.start()] + " " + text[found.end() :]
    if re.search(r"/\s*(?:mo|m\b|mth|y|w|d|h|fh|c|fc|eng|a/?c|월|년|연|주|일|시간|대)", text):
        ideas.add("per")
    text = re.sub(r"/\s*m\b", " month", text)
    unknown = _take_apart(BRACKETS.sub(" ", text), ideas)
    aside = _take_apart(" , ".join(BRACKETS.findall(text)), ideas)
    return Phrase(frozenset(ideas), unknown, aside, position)


@lru_cache(maxsize=1024)
def family_of(text: str) -> str:
    """The part or the inspection that a heading is about. Empty for the engine's own overhaul."""
    ideas = phrase_of(text[:200]).ideas & _FAMILIES
    letters = squeezed(text)
    words = [word for word, said in _SAYS.items() if said & ideas and word in letters] if ideas else []
    stems = sorted({word for word in words if not any(other != word and other in word for other in words)})
    return " ".join(stems + re.findall(r"(?:stg|stage) ?\d+|\d+단", text.casefold()) * bool(stems))


def _take_apart(text: str, ideas: set[str]) -> tuple[str, ...]:
    tokens, unknown, at = _TOKEN.findall(text), [], 0
    while at < len(tokens):
        token, size = tokens[at], 1
        if "가" <= token[0] <= "힣":
            unknown += _korean(token, ideas)
        elif not token[0].isalpha():
            ideas.update([] if token.isdigit() else [_SIGNS.get(token, "money")])
        else:
            sizes = range(min(_LONGEST_PHRASE, len(tokens) - at), 0, -1)
            size = next((size for size in sizes if _is_phrase(tokens[at : at + size])), 0)
            ideas |= _SAYS["".join(tokens[at : at + size])] if size else set()
            unknown += [token] if not size and len(token) > 1 else []
        at += size or 1
    return tuple(unknown)


def _is_phrase(tokens: list[str]) -> bool:
    """Letters run together only as in O/H, never as in "a D" or "to t"."""
    single = [len(token) == 1 for token in tokens]
    return "".join(tokens) in _SAYS and (all(single) or not any(single) or len("".join(tokens)) > 5)


def _korean(text: str, ideas: set[str]) -> list[str]:
    """Korean compounds have no spaces: the cut with the fewest unknown syllables, then the fewest words."""
    spaces = set(accumulate(map(len, text.split())))
    text = text.replace(" ", "")
    best: list[tuple[int, float, list[str]]] = [(0, 0, [])]
    for end in range(1, len(text) + 1):
        cuts = [(best[-1][0] + 1, best[-1][1] + 1, [*best[-1][2], text[end - 1]])]
        for start in range(max(0, end - _LONGEST_KOREAN), end):
            if text[start:end] in _SAYS:
                count = best[start][1] + 1 + 0.6 * sum(start < space < end for space in spaces)
                cuts.append((best[start][0], count, [*best[start][2], text[start:end]]))
        best.append(min(cuts, key=lambda cut: cut[:2]))
    words = best[-1][2]
    strange = [word not in _SAYS for word in words]
    for at, word in enumerate(words):
        # One syllable beside an unknown one is more likely part of that word than a word itself.
        if not strange[at] and not (len(word) == 1 and word not in "월총" and any(strange[max(0, at - 1) : at + 2])):
            ideas |= _SAYS[word]
    return ["".join(word for word in words if word not in _SAYS)] if any(strange) else []
