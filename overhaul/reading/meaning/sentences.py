"""Settings that share a cell with their labels, as in "Spares: 5; TAT: 4 months" or "(as of 30 Sep 2026)"."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...wording.voice import CATALOGUE
from ..cells.spellings import days_in
from ..cells.text import plain, unbulleted
from ..cells.units import is_unit
from ..grid import Cell
from ..layout.page import Page
from .givens import TEXTS, Given, Judge
from .labels import name_of
from .phrases import phrase_of

_LONGEST, _PROSE = 400, 160
_PARTS = re.compile(
    r"[;|\n·•]|,\s+(?!\d{4}|(?:in )?(?i:months|days|weeks|hours|hrs|개월|일)\s*[:=])|,(?=[^\d\s])|\s/\s(?=\D+\d)|\s{3,}"
    r"|(?<=[a-z가-힣)])\.\s+(?=[A-Z가-힣])|\s[-–—]\s(?=[^\W\d])"
)
_AS_OF = re.compile(
    r"(?:\bas (?:of|at|on)|\bcorrect (?:at|to)|\breadings? (?:at|of|on|taken|dated)|\b(?:hours|status|times"
    r"|position) (?:at|on))"
    r"\W*(?:the )?(?P<end>end(?: of)?|close of)?\W*$|기준\s*(?:일자?|시점)?\W*$"
)
_AS_OF_AFTER = re.compile(r"^\W*(?:일\s*)?(?:기준|현재)")
_FIGURE = re.compile(r"(?<![\w.,/#-])[$€£₩]?\d[\d,]*(?:[.:]\d+)?(?![\d-])|(?<=[가-힣])\d[\d,]*(?:\.\d+)?")
_SAYS_SOMETHING = re.compile(r"[\d:：=]|(?i:clos|shut|minute|thousand|hundred)|휴무|휴업|단위")
_YEARS = re.compile(r"(?<![\d'’.])1?\d[ -]*(?:years?|yrs?|년)")
_OURS = {text for key, texts in CATALOGUE.items() if key.startswith(("form.", "missing.")) for text in texts}


def read_sentences(page: Page, judge: Judge) -> Iterator[Given]:
    for at in page.texts:
        text = page.free.get(at)
        if not isinstance(text, str) or len(text) > _LONGEST or text in _OURS or not _SAYS_SOMETHING.search(text):
            continue
        cell = page.cell(at)
        answer = judge.vocabulary.answer(text)
        if answer and answer.name == "ignore":
            continue
        label, colon, rest = _at_colon(text)
        if colon and name_of(label) in TEXTS and not re.search("[:：]", rest):
            found = [Given(name_of(label), cell._replace(value=rest), "", cell._replace(value=label))] if rest else []
        else:
            found = [given for part in _PARTS.split(text) for given in _part(cell, part.strip(), judge)]
        if len(text) > _PROSE:  # instructions, with their examples
            found = [given for given in found if given.name != "doubt"]
        if found:
            page.take(cell)
            yield from found


def _at_colon(text: str) -> tuple[str, str, str]:
    found = re.search(r"(?<!\d):|:(?!\d)|[=：]", text)
    return (text[: found.start()].strip(), found[0], text[found.end() :].strip()) if found else (text, "", "")


def _part(cell: Cell, text: str, judge: Judge) -> Iterator[Given]:
    days = days_in(text)
    for day in days:
        before, _, after = plain(text).partition(day)
        said = _AS_OF.search(before)
        is_a_start = phrase_of(before[-90:]).ideas & {"start", "spare"} or re.search(r"계획\s*기준", before)
        if (said or _AS_OF_AFTER.match(after)) and not is_a_start:
            value = f"{day} 말" if said and said["end"] and not re.search(r"\d\D+\d+\D+\d|^\d\d?\D+\d", day) else day
            yield Given("readings_as_of", cell._replace(value=value), "", cell._replace(value=text))
            return
    label, colon, rest = _at_colon(re.sub(r"단위\s*[:：]\s*분", "시간 분단위", text))
    text = text if colon else label
    if colon and _at_colon(rest)[1]:
        yield from _run_together(cell, text, judge)
    elif colon and rest and name_of(label) in TEXTS:
        yield Given(name_of(label), cell._replace(value=rest), "", cell._replace(value=label))
    elif colon and re.search(r"\d", rest) and (judge.is_label(label) or len(rest) < 16):
        yield from _pair(cell, label, rest, judge)
    elif colon:
        yield from (
            _part(cell, rest, judge)
            if phrase_of(label[:90]).ideas <= {"note", "plan", "basis"}
            else _plain(cell, f"{label} {rest}", days, judge)
        )
    else:
        yield from _plain(cell, text, days, judge)


def _run_together(cell: Cell, text: str, judge: Judge) -> Iterator[Given]:
    """As in "Spares: 5 TAT: 4": each label is the longest run of words before its colon that is one."""
    pieces = re.split(r"(?<!\d):|:(?!\d)|[=：]", text)
    label = pieces[0].strip()
    for number, piece in enumerate(pieces[1:], 2):
        words = piece.split()
        cut = len(words)
        if number < len(pieces):
            starts = [at for at in range(len(words)) if not re.search(r"\d", " ".join(words[at:]))]
            if len(starts) > 1 and is_unit(words[starts[0]]) and judge.is_label(" ".join(words[starts[1] :])):
                del starts[0]  # the value's unit
            cut = next((at for at in starts if judge.is_label(" ".join(words[at:]))), starts[0] if starts else cut)
        if value := " ".join(words[:cut]):
            yield from _pair(cell, label, value, judge)
        label = " ".join(words[cut:])


def _pair(cell: Cell, label: str, value: str, judge: Judge) -> Iterator[Given]:
    value = value.rstrip(".)" if "(" not in value else ".")
    if judge.is_label(label):
        yield from judge.givens(cell._replace(value=label), cell._replace(value=value))
    elif label and re.search(r"\d", value):
        yield from judge.strangers(cell._replace(value=label), cell._replace(value=value), among_settings=False)


def _plain(cell: Cell, text: str, days: list[str], judge: Judge) -> Iterator[Given]:
    """Words with one figure among them. A title's month or year is not a setting, so the words must say more."""
    text = unbulleted(text)
    said = phrase_of(text[:200]).ideas
    if "scale" in said and (said & {"hours", "time"} or "in minutes" in text) and "money" not in said:
        yield Given("doubt", cell, "", cell, guess="scale")
        return
    if _YEARS.search(text) and said & {"overhaul", "interval", "life"} and said & {"hours", "calendar", "limit"}:
        yield Given("doubt", cell, "", cell, guess="calendar_interval")
        return
    if "closed" in said and said & {"shop", "in", "send"} and not days:
        yield Given("doubt", cell, "", cell, guess="send_limit")
        return
    if days:
        label = text
        for day in days:
            label = label.replace(day, " ")
        ideas = phrase_of(label[:200]).ideas
        if ideas & {"start", "period"} and not ideas & {"shop", "closed"} and judge.is_label(label.strip(" ~-()")):
            yield from judge.givens(cell._replace(value=label), cell._replace(value=" ~ ".join(days)))
        elif len(days) == 1 and ideas & {"status", "paper", "hours"} and ideas.isdisjoint(("plan", "forecast", "need")):
            yield Given("dated", cell._replace(value=days[0]), "", cell)
        elif ideas & {"closed", "back", "delivery", "purchase", "must", "booked", "in"}:
            yield from judge.strangers(cell._replace(value=text), cell._replace(value=days[0]), among_settings=False)
        return
    figures = [
        found for found in _FIGURE.finditer(text) if not re.fullmatch(r"(?:19|20)\d\d", found[0]) or "tbo" in text
    ]
    bounds = {"max", "min", "must", "limit", "together"}
    is_a_rule = bool(said & bounds and said & {"shop", "send", "in", "spare", "removal"})
    is_a_rule &= said.isdisjoint(("hours", "cycles", "percent", "money"))
    if len(figures) > 1 and is_a_rule:
        yield Given("doubt", cell, "", cell, guess="rule")
    if len(figures) != 1 or re.match(r"\s*(?:년|분기|월|차|호|%|st\b|nd\b|rd\b|th\b)", text[figures[0].end() :]):
        return
    before, after = text[: figures[0].start()], text[figures[0].end() :]
    unit = next(
        (
            found[0]
            for size in (4, 3, 2, 1)
            if (found := re.match(rf"\s*(?:[^\W\d]+\W*){{{size}}}", after)) and is_unit(found[0])
        ),
        "",
    )
    label = f"{before} {after}".strip()
    value = cell._replace(value=f"{figures[0][0]} {unit}".strip(" .,()"))
    if judge.is_label(label) and not phrase_of(label).ideas & {"minor", "inspection"}:
        yield from (given._replace(is_exact=False) for given in judge.givens(cell._replace(value=label), value))
    elif len(label) > 3:
        if is_a_rule:
            yield Given("doubt", value, "", cell, guess="rule")
        else:
            yield from judge.strangers(cell._replace(value=text), value, among_settings=False)
