"""Both languages have every message, with the same placeholders."""

import ast
import re
from string import Formatter

import pytest

from overhaul.wording import Money, Voice
from overhaul.wording.voice import CATALOGUE
from tests.support.cases import ROOT, source_files


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name}


def keys_in_source():
    """Whole keys, and the beginnings of keys that are put together."""
    files = [path for path in source_files() if path.parent.name != "wording"]
    files += [*ROOT.glob("templates/*.j2"), *ROOT.glob("addin/*.xml"), *ROOT.glob("addin/*.bas")]
    text = "".join(path.read_text("utf-8") for path in files)
    return set(re.findall(r"""["'{]([a-z_]+(?:\.[a-z_]+)?)["'}]""", text)), set(
        re.findall(r'"([a-z_]+\.)(?:\{|" ~)', text)
    )


def test_both_languages_have_every_message_with_the_same_placeholders():
    assert [key for key, (en, ko) in CATALOGUE.items() if placeholders(en) != placeholders(ko)] == []
    assert [key for key, (en, _) in CATALOGUE.items() if re.search("[가-힣]", en) or not en] == []
    untranslated = {key for key, (_, ko) in CATALOGUE.items() if not re.search("[가-힣]", ko)}
    assert {key for key in untranslated if re.search("[a-z]{3}", re.sub(r"\{.*?\}", "", CATALOGUE[key][1]))} == set()


def test_every_message_is_used():
    whole, beginnings = keys_in_source()
    assert [key for key in CATALOGUE if key not in whole and not key.startswith(tuple(beginnings))] == []


def test_every_message_named_in_the_source_exists_and_gets_its_placeholders():
    calls = [
        node
        for path in source_files()
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call)
        and re.fullmatch(r"msg|error|warning|refusal|.*\.say", ast.unparse(node.func))
        and isinstance(node.args[0], ast.Constant)
    ]
    assert len(calls) > 200
    for call in calls:
        given = {keyword.arg for keyword in call.keywords}
        assert None in given or placeholders(CATALOGUE[call.args[0].value][0]) <= given, ast.unparse(call)


@pytest.mark.parametrize(
    ("amount", "currency", "english", "korean"),
    [
        (229_999_950, "KRW", "₩230 million", "2.3억원"),
        (1_125_000_000, "KRW", "₩1.125 billion", "11.25억원"),
        (999_999_999, "KRW", "₩1 billion", "10억원"),
        (511_111, "KRW", "₩511,111", "51.1만원"),
        (-12.5, "USD", "-$12.5", "-12.5 달러"),
        (90_000, "CHF", "90,000 CHF", "90,000 CHF"),
        (0, None, "0", "0"),
    ],
)
def test_money_is_written_as_people_read_it(amount, currency, english, korean):
    assert [Voice(language).show(Money(amount, currency)) for language in ("en", "ko")] == [english, korean]
