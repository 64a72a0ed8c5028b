"""The sheet on which the user says what their headings mean."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ...reading.account import Question
from ...reading.grid import Box
from ...reading.headings import MEANINGS, meaning_label
from ...wording import Voice
from .sheet import GREY, HEADER, PROSE, TEXT, TITLE, TO_FILL, Sheet, Validation

_CHOICES = 6  # the column that feeds the drop-down


def headings_sheet(voice: Voice, questions: Sequence[Question], earlier: Mapping[str, str]) -> Sheet:
    """The open questions, then the `earlier` answers, which `read_headings` gives."""
    asked = {question.heading: question for question in reversed(questions)}
    headings = list(dict.fromkeys([*(question.heading for question in questions), *earlier]))
    sheet = Sheet(voice.say("headings.sheet"), [36, 32, 32, 22, 3, 34], landscape=True)
    sheet.line(voice.say("headings.title"), TITLE)
    sheet.prose([voice.say("headings.help")], PROSE._replace(color=GREY), 4)
    left = HEADER._replace(align="left")
    sheet.across(sheet.row, _CHOICES, [voice.say("headings.choices")], left._replace(fill=GREY))
    sheet.headers([voice.say(f"headings.{key}") for key in ("yours", "means", "guess", "where")], left)
    top, text = sheet.row, TEXT._replace(number_format="@")
    sheet.frozen = (top - 1, 0)
    guesses = {heading: voice.text(meaning_label(one.guess)) for heading, one in asked.items() if one.guess}
    sheet.column(top, 1, headings, text)
    sheet.column(top, 2, map(earlier.get, headings), text._replace(fill=TO_FILL))
    sheet.column(top, 3, map(guesses.get, headings), text._replace(color=GREY))
    sheet.column(top, 4, (str(asked[h].place) if h in asked else None for h in headings), text._replace(color=GREY))
    choices = list(dict.fromkeys(voice.text(meaning_label(name)) for name in MEANINGS))
    sheet.column(top, _CHOICES, choices, text._replace(color=GREY, ruled=False))
    answers = Box(top, 2, top + max(len(headings), 1) - 1, 2)
    listed = Box(top, _CHOICES, top + len(choices) - 1, _CHOICES)
    sheet.validations.append(Validation(answers, "list", 0, voice.say("headings.pick"), listed))
    return sheet
