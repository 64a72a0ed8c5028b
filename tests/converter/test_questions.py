"""A workbook that is rejected with questions comes back with a sheet for the answers, and those are used."""

import csv

import openpyxl
import pytest

from overhaul.converter import convert
from tests.support.books import converted, parts, run, t59_sheets, validator_errors, values, write
from tests.support.force import hours, write_depot


def puzzling(*headings, **settings):
    """The published case, with columns that could be limits."""
    sheets = t59_sheets(**settings)
    header, *rows = sheets["Due"]
    sheets["Due"] = [header + list(headings), *([*row, *[None] * (3 - len(row)), *[2] * len(headings)] for row in rows)]
    return sheets


def answer(path, means):
    book = openpyxl.load_workbook(path)
    book["Headings"]["B4"] = means
    book.save(path)
    return path


def test_the_users_workbook_comes_back_whole_and_goes_with_the_mail(tmp_path, post):
    source = write(tmp_path / "in" / "a.xlsx", puzzling("Gate cap"))
    (result,) = convert(source, tmp_path / "out")
    assert result.data["outputs"] == {"workbook": None, "html": "a.html", "questions": "a.questions.xlsx"}
    theirs, ours = parts(source.read_bytes()), parts(result.questions.read_bytes())
    assert all(ours[name] == theirs[name] for name in theirs if "worksheets" in name)
    assert (values(result.questions)["Headings"]["A4"], validator_errors(result.questions)) == (
        "Gate cap",
        validator_errors(source),
    )
    assert [part.get_filename() for _, message in post() for part in message.iter_attachments()] == ["a.questions.xlsx"]
    source.write_bytes(result.questions.read_bytes())
    assert list(values(convert(source, tmp_path / "out")[0].questions)) == ["Settings", "Due", "Headings"]
    assert hours(converted(answer(source, "ignore").parent)) == [450]
    assert not result.questions.exists()


@pytest.mark.parametrize(("language", "sheet"), [("en", "Headings"), ("ko", "머리글")])
def test_another_format_is_carried(tmp_path, language, sheet):
    with (tmp_path / "a.csv").open("w", newline="") as file:
        csv.writer(file).writerows(row for rows in puzzling("Gate cap").values() for row in [*rows, []])
    (result,) = convert(tmp_path / "a.csv", tmp_path / "out", language=language)
    assert list(values(result.questions)) == ["a", sheet]


def test_a_missing_setting_gets_a_cell_and_a_wrong_value_no_workbook(tmp_path):
    write(tmp_path / "in" / "a.xlsx", t59_sheets(Spares=None))
    write(tmp_path / "in" / "b.xlsx", t59_sheets(Spares=-1))
    asked, wrong = convert(tmp_path / "in", tmp_path / "out")
    assert (values(asked.questions)["More settings"]["A4"], wrong.questions) == ("Spares", None)


def test_a_headquarters_answers_for_every_unit_also_with_a_depot(tmp_path):
    for name in "ab":
        write(tmp_path / "in" / f"{name}.xlsx", puzzling("Gate cap"))
    answers = tmp_path / "in" / "answers.xlsx"
    for means, lost in (("ignore", [450, 450]), ("Send limit", None)):
        write(answers, {"Headings": [["Your heading", "Means"], ["Gate cap", means]]})
        results = converted(tmp_path / "in", "--headings", answers)
        assert hours(results) == (
            lost or hours(converted(write(tmp_path / "x" / "a.xlsx", puzzling("Send limit")))) * 2
        )
    depot = write_depot(tmp_path / "depot.xlsx", Shared_send_limit=9)
    assert hours(converted(tmp_path / "in", "--headings", answers, "--depot", depot)) == hours(results) != [450, 450]


def test_answers_given_where_the_questions_lie_are_never_replaced(tmp_path):
    write(tmp_path / "in" / "a.xlsx", puzzling("Gate cap", "Bay limit"))
    answers = answer(convert(tmp_path / "in", tmp_path / "out")[0].questions, "ignore")
    given = answers.read_bytes()
    for _ in range(2):
        (result,) = convert(tmp_path / "in", tmp_path / "out", headings=answers, force=True)
        assert (result.html.name, result.questions.name) == ("a.html", "a.more.questions.xlsx")
    assert (answers.read_bytes(), values(result.questions)["Headings"]["A4"]) == (given, "Bay limit")


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([["a", "b"]], "no sheet with the columns"),
        ([["Your heading", "Means"], ["Cap", "Zebra"]], "h.xlsx: Sheet!B2: "),
    ],
)
def test_answers_that_cannot_be_used_are_a_wrong_call(tmp_path, capsys, rows, words):
    answers = write(tmp_path / "h.xlsx", {"Sheet": rows})
    assert run("convert", write(tmp_path / "a.xlsx"), "-o", tmp_path / "out", "--headings", answers)[0] == 2
    assert words in capsys.readouterr().err
