"""The manual lists every label, and each is read in both languages."""

import pytest

from overhaul.reading.headings import MEANINGS, meaning_label
from overhaul.reading.meaning.vocabulary import Vocabulary, meaning_of
from overhaul.reading.meaning.workings import READABLE
from overhaul.wording import Voice
from tests.support.cases import ROOT

from .manual import PAGES, up_to_date

CONTEXTS = {"setting": "setting", "month": "months", "serial": "list", "history": "list"}


@pytest.mark.parametrize("page", PAGES)
def test_its_tables_are_those_of_the_inputs(page):
    assert (ROOT / page).read_text("utf-8") == up_to_date(page), "run: python -m tests.reading.manual"


@pytest.mark.parametrize("row", READABLE.values(), ids=READABLE)
def test_each_label_is_read_wherever_it_may_stand(row):
    holds = "#number" if row.is_number else "#date" if row.kind in ("month", "date") else "#text"
    for where in row.where & CONTEXTS.keys():
        assert {Vocabulary({}).sense([label], CONTEXTS[where], holds).name for label in row.label} == {row.name}


@pytest.mark.parametrize("language", ["en", "ko"])
def test_each_choice_of_the_headings_sheet_is_understood(language):
    for name in MEANINGS:
        means = Voice(language).text(meaning_label(name))
        assert name in (meaning_of(means).name, Vocabulary({"x": means}).status("x"))
