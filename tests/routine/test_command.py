"""`overhaul next`."""

import pytest

from tests.support.books import converted, run, t59_sheets, validator_errors, values, write
from tests.support.cases import EXAMPLES, TABLE_3


def test_it_writes_a_valid_workbook_and_lists_what_to_confirm(tmp_path):
    source = write(tmp_path / "july.xlsx", t59_sheets(First_month="1996-07", Title="0059", Organisation="1 Wing"))
    before = source.read_bytes()
    code, said = run("next", source, "-o", new := tmp_path / "august.xlsx")
    assert (code, source.read_bytes(), validator_errors(new)) == (0, before, [])
    assert said.splitlines()[1:4] == [
        "    Sent to the shop: 1, to be back in Nov 1996. [Due: Returns]",
        "    New spares delivered: 1. [Due: Purchases]",
        "    Spares now on the shelf: 5. [Settings: Spares]",
    ]
    assert list(values(new)) == ["To confirm", "Settings", "Due", "Approved"]
    assert {"0059", "1 Wing"} <= set(values(new)["Settings"].values())
    result = converted(new)[new.name]
    (plan,) = result["plans"]
    assert (result["problems"], plan["changes"]["count"], plan["sends"] | {"1996-07": 1}) == ([], 0, TABLE_3)


@pytest.mark.parametrize(("options", "first_sheet"), [((), "확인 사항"), (("--lang", "en"), "To confirm")])
def test_the_language_is_the_workbooks_unless_one_is_given(tmp_path, options, first_sheet):
    run("next", EXAMPLES / "t59.ko.xlsx", "-o", tmp_path / "new.xlsx", *options)
    assert next(iter(values(tmp_path / "new.xlsx"))) == first_sheet


@pytest.mark.also_on_windows
@pytest.mark.parametrize(
    ("source", "target"), [("book.xlsx", "book.xlsx"), ("book.xlsx", "a.csv"), ("no.xlsx", "a.xlsx")]
)
def test_a_wrong_call_writes_nothing(tmp_path, source, target):
    before = write(tmp_path / "book.xlsx").read_bytes()
    assert run("next", tmp_path / source, "-o", tmp_path / target) == (2, "")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [before]


@pytest.mark.parametrize(
    ("settings", "fault"),
    [({"Spares": "many"}, "Settings!B2: "), ({"Last_month": "1995-12"}, "Settings!B5: The plan ends with Dec 1995")],
)
def test_a_workbook_with_no_next_month_names_the_cell(tmp_path, capsys, settings, fault):
    assert run("next", write(tmp_path / "book.xlsx", t59_sheets(**settings)), "-o", tmp_path / "new.xlsx") == (1, "")
    assert (fault in capsys.readouterr().err, (tmp_path / "new.xlsx").exists()) == (True, False)
