"""Addresses and routes, as people write them."""

import pytest

from overhaul.converter.mail.addresses import addresses
from overhaul.converter.mail.recipients import Recipients
from overhaul.wording import Voice

A, B = "a@example.org", "b@example.org"


@pytest.mark.parametrize(
    "text",
    [
        f"{A}, {B};",
        f'Operations <{A}>; "Logistics; HQ (b@old)" <{B}>',
        f"Kim, Minsu (Maj) <{A}>; O'Neil, Pat <{B}>; ",
        f"정비과 <{A}>, 군수처<{B}>",
        f"'{A}'; '{B}' <{B}>",
        f'{A}, Desk <mailto:{B}> "{A.upper()}"',
    ],
)
def test_addresses_as_they_are_copied(text):
    assert addresses([text]) == [A, B]


@pytest.mark.parametrize("text", [f"Kim; Lee <{B}>", f"{A} Lee <{B}>", f"Lee <{B}", f"Lee <{A} {B}>", f'"Kim"; {A}'])
def test_nobody_is_dropped_in_silence(text):
    with pytest.raises(ValueError, match="is not a mail address"):
        addresses([text])


NAMES = ["[1st Wing] a.xlsx", "[HQ] b.xlsx", "[정비]c.xlsx", "training.xlsx", "wing1.xlsx", "wing3.xlsx", "hawk.xlsx"]


@pytest.mark.parametrize(
    ("pattern", "matched"),
    [
        ("[1st Wing]*", [0]),
        ("[[]1st wing]*", [0]),
        ("*[hq]*", [1]),
        ("[정비]*", [2]),
        ("wing[12]*", [4]),
        ("wing[1-3].xlsx", [4, 5]),
        ("[s-u]*", [3]),
        ("[2nd Wing]*", []),
        ("[TW]*", []),
        ("[T-59]*", []),
    ],
)
def test_brackets_of_a_name_match_as_typed_and_a_dead_route_is_told(tmp_path, pattern, matched):
    (routes := tmp_path / "routes.txt").write_text(f"\n{pattern} = Desk <{A}>", "utf-8")
    routed, dead = Recipients([], str(routes)).among(NAMES, [])
    assert [NAMES.index(name) for name, to in routed.items() if to == [A]] == matched
    assert [f"line 2: “{pattern}” matches no" in Voice("en").text(one) for one in dead] == [True] * (not matched)
